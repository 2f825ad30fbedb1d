import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { appendFace, requireFiniteVertices } from '../builder.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { normalizeAt } from '../vertex-normals.js';
import { addRingNormal, cutFace } from './triangulate.js';

const OUTLINE = -1;
const ringCoords: Scratch<Float64Array> = { value: undefined };
const ringOffsets: Scratch<Int32Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);

/**
 * Appends a planar face and gives its id. Each ring is a list of 3D coordinates that may repeat its first vertex.
 * The front is the side from which `outline` runs counter-clockwise; holes may run either way. Every vertex is kept,
 * collinear ones too, so faces that share their edges make a closed mesh. A warped outline is triangulated as seen
 * along its mean normal. Throws a RangeError if the rings bound no region, as when a hole lies outside.
 */
export function meshAddFace(mesh: Mesh, outline: NumbersIn, holes?: readonly NumbersIn[]): number {
  requireMesh('meshAddFace', mesh);
  const holeCount = holes ? holes.length : 0;
  const offsets = scratchInt32(ringOffsets, holeCount + 2);
  let ringCount = 1;
  offsets[1] = gatherRing(0, outline, OUTLINE);
  for (let hole = 0; holes && hole < holeCount; hole++) {
    const end = gatherRing(offsets[ringCount], holes[hole], hole);
    // A hole that has shrunk to a point is no hole.
    if (end > offsets[ringCount]) offsets[++ringCount] = end;
  }
  const coords = scratchFloat64(ringCoords, 0);
  normal[0] = normal[1] = normal[2] = 0;
  addRingNormal(normal, coords, 0, offsets[1]);
  const face = cutFace(coords, offsets, ringCount, normal);
  if (face === null) throw new RangeError('meshAddFace: the rings cross, or a hole lies outside the outline');
  normalizeAt(normal, 0);
  return appendFace(mesh, coords, offsets[ringCount], normal, face.corners, face.cornerCount);
}

/** Checks a ring, and gathers its vertices from `start` on, but those that repeat the one after. Gives their end. */
function gatherRing(start: number, ring: NumbersIn, hole: number): number {
  const length = ring?.length;
  if (!(length >= 9 && length % 3 === 0)) throw badRing(ring, hole);
  const coords = scratchFloat64(ringCoords, 3 * start + length);
  let end = 3 * start;
  for (let at = 0; at < length; at += 3) {
    const x = ring[at],
      y = ring[at + 1],
      z = ring[at + 2];
    if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)))
      requireFiniteVertices(ringName(hole), ring, length);
    const next = at + 3 < length ? at + 3 : 0;
    if (x === ring[next] && y === ring[next + 1] && z === ring[next + 2]) continue;
    coords[end++] = x;
    coords[end++] = y;
    coords[end++] = z;
  }
  return (end / 3) | 0;
}

function ringName(hole: number): string {
  return hole === OUTLINE ? 'meshAddFace: outline' : `meshAddFace: hole ${hole}`;
}

function badRing(ring: NumbersIn, hole: number): Error {
  const name = ringName(hole);
  if (typeof ring?.length !== 'number') return new TypeError(`${name} must be an array of coordinates`);
  if (ring.length % 3 !== 0) return new RangeError(`${name}: a length of ${ring.length} is not a multiple of 3`);
  return new RangeError(`${name} needs at least 3 vertices, but has ${ring.length / 3}`);
}
