import { aboveLimit } from '../../core/limit.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { areaNormal, normalizeAt } from '../vertex-normals.js';
import { chunksOfLines } from './lines.js';
import { STL_FACET_SIZE, STL_HEADER_SIZE } from './stl-read.js';
import { formatVector, safeName, type MeshFileOptions } from './text.js';

/** With these, a file stays below 4 GiB. */
const MAX_BINARY_TRIANGLES = 2 ** 26;
const MAX_ASCII_TRIANGLES = 2 ** 23;
const CACHE_SIZE = 8192;

/** What {@link meshToSTL} takes. */
export interface STLOptions extends MeshFileOptions {
  /** Binary (the default) rounds coordinates to single precision. ASCII keeps every digit. */
  format?: 'binary' | 'ascii';
}

/**
 * Writes the bytes of an STL file. The format has no face ids and no vertex normals.
 * The limit is 2²⁶ triangles, or 2²³ as ASCII.
 */
export function meshToSTL(mesh: Readonly<Mesh>, options: STLOptions = {}): Uint8Array<ArrayBuffer> {
  const { format = 'binary' } = options;
  requireMesh('meshToSTL', mesh);
  if (format === 'binary') return writeBinary(mesh, safeName(options));
  if (format === 'ascii') return writeAscii(mesh, safeName(options));
  throw new RangeError(`meshToSTL: format must be 'binary' or 'ascii', not ${format}`);
}

function requireAtMost({ triangleCount }: Readonly<Mesh>, limit: number): void {
  if (triangleCount > limit) throw aboveLimit('meshToSTL', 'the mesh', triangleCount, 'facets', limit);
}

/** Writes a triangle's unit normal and then its corners. */
function loadFacet(out: Float64Array, mesh: Readonly<Mesh>, triangle: number): void {
  areaNormal(out, 0, mesh, triangle);
  normalizeAt(out, 0);
  for (let i = 0; i < 9; i++) out[3 + i] = mesh.positions[3 * mesh.indices[3 * triangle + Math.floor(i / 3)] + (i % 3)];
}

function writeBinary(mesh: Readonly<Mesh>, name: string): Uint8Array<ArrayBuffer> {
  requireAtMost(mesh, MAX_BINARY_TRIANGLES);
  const bytes = new Uint8Array(STL_HEADER_SIZE + STL_FACET_SIZE * mesh.triangleCount);
  const view = new DataView(bytes.buffer),
    facet = new Float64Array(12);
  // Some readers take any file that starts with "solid" for text.
  new TextEncoder().encodeInto(`STL ${name}`, bytes.subarray(0, 80));
  view.setUint32(80, mesh.triangleCount, true);
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    loadFacet(facet, mesh, triangle);
    for (let i = 0; i < 12; i++) {
      if (!Number.isFinite(Math.fround(facet[i])))
        throw new RangeError(`meshToSTL: triangle ${triangle} does not fit in single precision`);
      view.setFloat32(STL_HEADER_SIZE + STL_FACET_SIZE * triangle + 4 * i, facet[i], true);
    }
  }
  return bytes;
}

function writeAscii(mesh: Readonly<Mesh>, name: string): Uint8Array<ArrayBuffer> {
  requireAtMost(mesh, MAX_ASCII_TRIANGLES);
  const normal = new Float64Array(3),
    encoder = new TextEncoder();
  // Most of the time goes to digits, and neighbouring triangles share vertices.
  const cachedVertices = new Int32Array(CACHE_SIZE).fill(-1),
    cachedLines = new Array<string>(CACHE_SIZE).fill('');
  const vertexLine = (corner: number): string => {
    const vertex = mesh.indices[corner],
      slot = vertex % CACHE_SIZE;
    if (cachedVertices[slot] === vertex) return cachedLines[slot];
    for (let at = 3 * vertex; at < 3 * vertex + 3; at++) {
      if (!Number.isFinite(mesh.positions[at]))
        throw new RangeError(`meshToSTL: triangle ${Math.floor(corner / 3)} has a coordinate that is not finite`);
    }
    cachedVertices[slot] = vertex;
    return (cachedLines[slot] = `    vertex ${formatVector(mesh.positions, 3 * vertex)}\n`);
  };
  const facetText = (triangle: number): string => {
    areaNormal(normal, 0, mesh, triangle);
    normalizeAt(normal, 0);
    const corners = vertexLine(3 * triangle) + vertexLine(3 * triangle + 1) + vertexLine(3 * triangle + 2);
    return `facet normal ${formatVector(normal, 0)}\n  outer loop\n${corners}  endloop\nendfacet`;
  };
  const chunks = [encoder.encode(`solid ${name}\n`)];
  for (const chunk of chunksOfLines(mesh.triangleCount, facetText)) chunks.push(encoder.encode(chunk));
  chunks.push(encoder.encode(`endsolid ${name}\n`));
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  for (let i = 0, at = 0; i < chunks.length; at += chunks[i++].length) bytes.set(chunks[i], at);
  return bytes;
}
