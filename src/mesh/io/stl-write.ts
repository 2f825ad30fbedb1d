import type { Mesh } from '../mesh.js';
import { areaNormal, normalizeAt } from '../vertex-normals.js';
import { STL_FACET_SIZE, STL_HEADER_SIZE } from './stl-read.js';
import { formatVector, safeName, type MeshFileOptions } from './text.js';

/** What {@link meshToSTL} takes. */
export interface STLOptions extends MeshFileOptions {
  /** Binary (the default) rounds coordinates to single precision. ASCII keeps every digit. */
  format?: 'binary' | 'ascii';
}

/** Writes the bytes of an STL file. The format has no face ids and no vertex normals. */
export function meshToSTL(mesh: Readonly<Mesh>, options: STLOptions = {}): Uint8Array<ArrayBuffer> {
  const { format = 'binary' } = options;
  if (format === 'binary') return writeBinary(mesh, safeName(options));
  if (format === 'ascii') return new TextEncoder().encode(writeAscii(mesh, safeName(options)));
  throw new RangeError(`meshToSTL: format must be 'binary' or 'ascii', not ${format}`);
}

/** Writes a triangle's unit normal and then its corners. */
function loadFacet(out: Float64Array, mesh: Readonly<Mesh>, triangle: number): void {
  areaNormal(out, 0, mesh, triangle);
  normalizeAt(out, 0);
  for (let i = 0; i < 9; i++) out[3 + i] = mesh.positions[3 * mesh.indices[3 * triangle + Math.floor(i / 3)] + (i % 3)];
}

function writeBinary(mesh: Readonly<Mesh>, name: string): Uint8Array<ArrayBuffer> {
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

function writeAscii(mesh: Readonly<Mesh>, name: string): string {
  const lines = [`solid ${name}`],
    facet = new Float64Array(12);
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    loadFacet(facet, mesh, triangle);
    const corners = [3, 6, 9].map((at) => `    vertex ${formatVector(facet, at)}\n`).join('');
    lines.push(`facet normal ${formatVector(facet, 0)}\n  outer loop\n${corners}  endloop\nendfacet`);
  }
  return `${lines.join('\n')}\nendsolid ${name}\n`;
}
