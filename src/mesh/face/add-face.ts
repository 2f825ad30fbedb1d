import { itemCount } from '../../core/check.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { appendTriangle, appendVertex, requireFiniteVertices } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { addRingNormal, triangulateFace } from './triangulate.js';
import { normalizeAt } from '../vertex-normals.js';

const ringCoords: Scratch<Float64Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);

/**
 * Appends a planar face and gives its id. Each ring is a list of 3D coordinates that may repeat its first vertex.
 * The front is the side from which `outline` runs counter-clockwise; holes may run either way. Every vertex is kept,
 * collinear ones too, so faces that share their edges make a closed mesh. A warped outline is triangulated as seen
 * along its mean normal. Throws a RangeError if the rings bound no region, as when a hole lies outside.
 */
export function meshAddFace(mesh: Mesh, outline: NumbersIn, holes: readonly NumbersIn[] = []): number {
  const offsets = [0];
  let coords = appendRing(offsets, outline, 'meshAddFace: outline');
  for (let i = 0; i < holes.length; i++) coords = appendRing(offsets, holes[i], `meshAddFace: hole ${i}`);
  addRingNormal(normal.fill(0), coords, 0, offsets[1]);
  const triangles = triangulateFace(coords, offsets, normal);
  if (!triangles) throw new RangeError('meshAddFace: the rings cross, or a hole lies outside the outline');

  normalizeAt(normal, 0);
  const first = mesh.vertexCount;
  for (let at = 0; at < 3 * offsets[offsets.length - 1]; at += 3)
    appendVertex(mesh, coords[at], coords[at + 1], coords[at + 2], normal[0], normal[1], normal[2]);
  for (let at = 0; at < triangles.length; at += 3)
    appendTriangle(mesh, first + triangles[at], first + triangles[at + 1], first + triangles[at + 2], mesh.faceCount);
  return mesh.faceCount++;
}

/** Checks a ring and gathers its vertices, without those that repeat the one after. Gives all gathered so far. */
function appendRing(offsets: number[], ring: NumbersIn, name: string): Float64Array {
  if (typeof ring?.length !== 'number') throw new TypeError(`${name} must be an array of coordinates`);
  const count = itemCount(name, ring, 3, undefined);
  if (count < 3) throw new RangeError(`${name} needs at least 3 vertices, but has ${count}`);
  requireFiniteVertices(name, ring, 3 * count);
  let end = 3 * offsets[offsets.length - 1];
  const coords = scratchFloat64(ringCoords, end + 3 * count);
  for (let at = 0; at < 3 * count; at += 3) {
    const next = (at + 3) % (3 * count);
    if (ring[at] === ring[next] && ring[at + 1] === ring[next + 1] && ring[at + 2] === ring[next + 2]) continue;
    for (let axis = 0; axis < 3; axis++) coords[end++] = ring[at + axis];
  }
  // A hole that has shrunk to a point is no hole.
  if (offsets.length === 1 || end > 3 * offsets[offsets.length - 1]) offsets.push(end / 3);
  return coords;
}
