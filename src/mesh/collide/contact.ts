// The contact between one triangle and a capsule. A sphere is a capsule whose two centres are the same.
import { edgeCross } from '../../3d/corners.js';
import { closest, closestToSegment } from '../../3d/triangle-distance.js';
import type { CapsuleIn, SphereIn, Vec3In } from '../../3d/types.js';

/** The capsule that is being tested. */
export const body = /* @__PURE__ */ new Float64Array(7);

/**
 * The result of the last {@link findContact}: a `Contact3` without its triangle, then the rounding error of a length,
 * then 1 if the normal had to be invented and else 0.
 */
export const contact = /* @__PURE__ */ new Float64Array(9);

const ROUNDING_BOUND = 1e-15;
/** The triangle that is being tested, with its corners in order of position. */
const corners = /* @__PURE__ */ new Float64Array(9);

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
export function findContact(triangle: Float64Array, capsule: Float64Array): void {
  const winding = sortCorners(triangle);
  closestToSegment(corners, capsule);
  let size = 0;
  for (let i = 0; i < 6; i++) size += Math.abs(capsule[i]) + Math.abs(corners[3 + i] - corners[i]);
  const distance = Math.sqrt(closest[6]);
  contact[4] = closest[0];
  contact[5] = closest[1];
  contact[6] = closest[2];
  contact[7] = ROUNDING_BOUND * size;
  contact[8] = 0;
  // An offset as small as its own rounding error has no direction.
  if (distance <= contact[7]) return pushOffFace(capsule, winding);
  contact[0] = closest[3] / distance;
  contact[1] = closest[4] / distance;
  contact[2] = closest[5] / distance;
  contact[3] = capsule[6] - distance;
}

/**
 * Fills `corners`, so that even the rounding of a contact, which may decide a tie, is the same for any order of the
 * vertices. Gives -1 if that turns the triangle over, and else 1.
 */
function sortCorners(triangle: Float64Array): number {
  const bBeforeA = precedes(triangle, 3, 0),
    cBeforeA = precedes(triangle, 6, 0),
    cBeforeB = precedes(triangle, 6, 3);
  const a = 3 * (bBeforeA + cBeforeA),
    c = 3 * (2 - cBeforeA - cBeforeB);
  for (let axis = 0; axis < 3; axis++) {
    corners[a + axis] = triangle[axis];
    corners[9 - a - c + axis] = triangle[3 + axis];
    corners[c + axis] = triangle[6 + axis];
  }
  return 1 - 2 * (bBeforeA ^ cBeforeA ^ cBeforeB);
}

/** 1 if one corner comes before another by x, then y, then z, and else 0. */
function precedes(triangle: Float64Array, one: number, other: number): number {
  const axis = triangle[one] !== triangle[other] ? 0 : triangle[one + 1] !== triangle[other + 1] ? 1 : 2;
  return +(triangle[one + axis] < triangle[other + axis]);
}

/** For an axis that meets the triangle: the shorter way out along the normal, or the front if both are alike. */
function pushOffFace(capsule: Float64Array, winding: number): void {
  const hasArea = edgeCross[0] !== 0 || edgeCross[1] !== 0 || edgeCross[2] !== 0;
  if (!hasArea) inventNormal(capsule);
  const x = edgeCross[0],
    y = edgeCross[1],
    z = edgeCross[2];
  const length = Math.sqrt(x * x + y * y + z * z);
  const ax = corners[0],
    ay = corners[1],
    az = corners[2];
  const start = ((capsule[0] - ax) * x + (capsule[1] - ay) * y + (capsule[2] - az) * z) / length;
  const end = ((capsule[3] - ax) * x + (capsule[4] - ay) * y + (capsule[5] - az) * z) / length;
  const front = hasArea ? winding : 1;
  const side = front * (start + end) < -2 * contact[7] ? -front : front;
  // Adding 0 turns -0 into 0.
  contact[0] = (side * x) / length + 0;
  contact[1] = (side * y) / length + 0;
  contact[2] = (side * z) / length + 0;
  contact[3] = capsule[6] + Math.max(0, -side * start, -side * end);
}

/** Gives a triangle of zero area a normal, square to its line and to the capsule's axis. */
function inventNormal(capsule: Float64Array): void {
  contact[8] = 1;
  const ex = corners[6] - corners[0],
    ey = corners[7] - corners[1],
    ez = corners[8] - corners[2];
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
