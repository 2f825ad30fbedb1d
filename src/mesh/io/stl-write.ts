import { aboveLimit } from '../../core/limit.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { areaNormal, normalizeAt } from '../vertex-normals.js';
import { chunksOfLines } from './lines.js';
import { STL_FACET_SIZE, STL_HEADER_SIZE } from './stl-read.js';
import { formatVector, safeName, type MeshFileOptions } from './text.js';

/** With these, a file stays below 4 GiB. */
const MAX_BINARY_TRIANGLES = 2 ** 26;
const MAX_ASCII_TRIANGLES = 2 ** 23;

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
  const facet = new Float64Array(12),
    encoder = new TextEncoder();
  const facetText = (triangle: number): string => {
    loadFacet(facet, mesh, triangle);
    let text = `facet normal ${formatVector(facet, 0)}\n  outer loop\n`;
    for (let at = 3; at < 12; at += 3) {
      if (!(Number.isFinite(facet[at]) && Number.isFinite(facet[at + 1]) && Number.isFinite(facet[at + 2])))
        throw new RangeError(`meshToSTL: triangle ${triangle} has a coordinate that is not a finite number`);
      text += `    vertex ${formatVector(facet, at)}\n`;
    }
    return `${text}  endloop\nendfacet`;
  };
  const chunks = [encoder.encode(`solid ${name}\n`)];
  for (const chunk of chunksOfLines(mesh.triangleCount, facetText)) chunks.push(encoder.encode(chunk));
  chunks.push(encoder.encode(`endsolid ${name}\n`));
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  for (let i = 0, at = 0; i < chunks.length; at += chunks[i++].length) bytes.set(chunks[i], at);
  return bytes;
}
