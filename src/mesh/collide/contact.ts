// The contact between one triangle and a capsule. A sphere is a capsule whose two centres are the same.
import { edgeCross } from '../../3d/corners.js';
import { closest, closestToSegment } from '../../3d/triangle-distance.js';
import type { CapsuleIn, SphereIn, Vec3In } from '../../3d/types.js';

/** The capsule that is being tested. */
export const body = /* @__PURE__ */ new Float64Array(7);

/** The result of the last {@link findContact}: a `Contact3` without its triangle, then the rounding error of a length. */
export const contact = /* @__PURE__ */ new Float64Array(8);

const ROUNDING_BOUND = 1e-15;

/** Makes `point` the body, with a radius of zero. */
export function stagePoint(point: Vec3In): void {
  body[0] = body[3] = point[0];
  body[1] = body[4] = point[1];
  body[2] = body[5] = point[2];
  body[6] = 0;
}

/** Makes `sphere` the body. */
export function stageSphere(sphere: SphereIn): void {
  body[0] = body[3] = sphere[0];
  body[1] = body[4] = sphere[1];
  body[2] = body[5] = sphere[2];
  body[6] = sphere[3];
}

/** Makes `capsule` the body. */
export function stageCapsule(capsule: CapsuleIn): void {
  for (let i = 0; i < 7; i++) body[i] = capsule[i];
}

/** Fills {@link contact} for a triangle and a capsule. The depth is negative where they are apart. */
export function findContact(corners: Float64Array, at: number, capsule: Float64Array): void {
  closestToSegment(corners, at, capsule);
  let size = 0;
  for (let i = 0; i < 6; i++) size += Math.abs(capsule[i]) + Math.abs(corners[at + 3 + i] - corners[at + i]);
  const distance = Math.sqrt(closest[6]);
  contact[4] = closest[0];
  contact[5] = closest[1];
  contact[6] = closest[2];
  contact[7] = ROUNDING_BOUND * size;
  // An offset as small as its own rounding error has no direction.
  if (distance <= contact[7]) return pushOffFace(corners, at, capsule);
  contact[0] = closest[3] / distance;
  contact[1] = closest[4] / distance;
  contact[2] = closest[5] / distance;
  contact[3] = capsule[6] - distance;
}

/** For an axis that meets the triangle: the shorter way out along the normal, or the front if both are alike. */
function pushOffFace(corners: Float64Array, at: number, capsule: Float64Array): void {
  if (edgeCross[0] === 0 && edgeCross[1] === 0 && edgeCross[2] === 0) inventNormal(corners, at, capsule);
  const x = edgeCross[0],
    y = edgeCross[1],
    z = edgeCross[2];
  const length = Math.sqrt(x * x + y * y + z * z);
  const ax = corners[at],
    ay = corners[at + 1],
    az = corners[at + 2];
  const start = ((capsule[0] - ax) * x + (capsule[1] - ay) * y + (capsule[2] - az) * z) / length;
  const end = ((capsule[3] - ax) * x + (capsule[4] - ay) * y + (capsule[5] - az) * z) / length;
  const side = start + end < -2 * contact[7] ? -1 : 1;
  // Adding 0 turns -0 into 0.
  contact[0] = (side * x) / length + 0;
  contact[1] = (side * y) / length + 0;
  contact[2] = (side * z) / length + 0;
  contact[3] = capsule[6] + Math.max(0, -side * start, -side * end);
}

/** Gives a triangle of zero area a normal, square to its line and to the capsule's axis. */
function inventNormal(corners: Float64Array, at: number, capsule: Float64Array): void {
  const isRepeated =
    corners[at] === corners[at + 3] && corners[at + 1] === corners[at + 4] && corners[at + 2] === corners[at + 5];
  const to = isRepeated ? at + 6 : at + 3;
  const ex = corners[to] - corners[at],
    ey = corners[to + 1] - corners[at + 1],
    ez = corners[to + 2] - corners[at + 2];
  const dx = capsule[3] - capsule[0],
    dy = capsule[4] - capsule[1],
    dz = capsule[5] - capsule[2];
  edgeCross[0] = ey * dz - ez * dy;
  edgeCross[1] = ez * dx - ex * dz;
  edgeCross[2] = ex * dy - ey * dx;
  if (edgeCross[0] !== 0 || edgeCross[1] !== 0 || edgeCross[2] !== 0) return;
  // They are parallel, or one is a point.
  const isPoint = ex === 0 && ey === 0 && ez === 0;
  const x = isPoint ? dx : ex,
    y = isPoint ? dy : ey;
  edgeCross[0] = 0 - y;
  edgeCross[1] = x === 0 && y === 0 ? 1 : x;
}
