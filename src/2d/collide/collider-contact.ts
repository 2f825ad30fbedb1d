// Two colliders at rest.
import { ORIGIN } from '../../core/predicates.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { CONTACT_DEPTH, CONTACT_X, CONTACT_Y, PAIR_DISTANCE, PAIR_SECOND } from '../slots.js';
import type { ContactOut, NearestPairOut } from '../types.js';
import { requireCollider } from './collider.js';
import { locate, SIDE, storeSource, type Difference } from './convex/difference.js';
import { finiteShape } from './convex/finite.js';
import { collideShapes, scratchPair, subtractPair } from './convex/overlap.js';
import { CORNER, NORMAL_X, NORMAL_Y, type Collider } from './convex/shape.js';

const CONTACT_LENGTH = 5;

const contacts = /* @__PURE__ */ new Float64Array(2 * CONTACT_LENGTH);
const sources = /* @__PURE__ */ new Float64Array(4);
// The two ends of an edge, each as its place across the normal and its height along it.
const faceOfA = /* @__PURE__ */ new Float64Array(4);
const faceOfB = /* @__PURE__ */ new Float64Array(4);

/** Whether two colliders overlap or touch, and the shortest way to push `a` out. Exact where neither has a radius. */
export function colliderCollideCollider(out: ContactOut, a: Readonly<Collider>, b: Readonly<Collider>): boolean {
  requireCollider('colliderCollideCollider', a);
  requireCollider('colliderCollideCollider', b);
  return collideShapes(out, scratchPair(), a, b);
}

/**
 * Lists the contacts of two colliders, and returns their number: two where an edge lies on an edge, as in a stack.
 * They share one normal, and the deeper is first. `out` is a flat list of `Contact`s, so length 10 holds them all.
 */
export function colliderManifold(out: NumbersOut, a: Readonly<Collider>, b: Readonly<Collider>): number {
  requireCollider('colliderManifold', a);
  requireCollider('colliderManifold', b);
  const pair = scratchPair();
  if (!collideShapes(contacts, pair, a, b)) return 0;
  let count = 1;
  if (a.edges > 0 && b.edges > 0) {
    storeFace(faceOfA, finiteShape(pair.firstStandIn, a, b, ORIGIN), pair.difference, -1);
    storeFace(faceOfB, finiteShape(pair.secondStandIn, b, a, ORIGIN), pair.difference, 1);
    if (clipFaces(contacts, faceOfA, faceOfB, pair.difference)) count = 2;
  }
  const room = Math.floor(out.length / CONTACT_LENGTH);
  copyNumbers(out, 0, contacts, 0, CONTACT_LENGTH * Math.min(count, room));
  return count;
}

/** Writes the edge that most nearly faces along the normal times `sign`, with its ends in order across the normal. */
function storeFace(out: Float64Array, shape: Readonly<Collider>, difference: Difference, sign: number): void {
  const { corners } = shape,
    { normalX, normalY } = difference;
  let face = 0,
    most = -Infinity;
  for (let at = 0; at < CORNER * shape.edges; at += CORNER) {
    const facing = sign * (corners[at + NORMAL_X] * normalX + corners[at + NORMAL_Y] * normalY);
    if (facing <= most) continue;
    most = facing;
    face = at;
  }
  for (let end = 0; end < 2; end++) {
    const at = face + CORNER * (sign > 0 ? end : 1 - end);
    const x = corners[at] + shape.x,
      y = corners[at + 1] + shape.y;
    out[2 * end] = normalX * y - normalY * x;
    out[2 * end + 1] = normalX * x + normalY * y;
  }
}

/** Writes a contact for each end of the stretch where two edges face each other, if both ends touch. */
function clipFaces(out: Float64Array, a: Float64Array, b: Float64Array, difference: Difference): boolean {
  const { normalX, normalY, radius, slop } = difference;
  const low = Math.max(a[0], b[0]),
    high = Math.min(a[2], b[2]);
  if (!(high - low > 4 * slop)) return false;
  const slopeA = (a[3] - a[1]) / (a[2] - a[0]),
    slopeB = (b[3] - b[1]) / (b[2] - b[0]);
  const lowHeight = b[1] + slopeB * (low - b[0]),
    highHeight = b[1] + slopeB * (high - b[0]);
  const lowDepth = lowHeight - (a[1] + slopeA * (low - a[0])) + radius,
    highDepth = highHeight - (a[1] + slopeA * (high - a[0])) + radius;
  if (Math.min(lowDepth, highDepth) < -slop) return false;
  for (let at = 0; at < 2 * CONTACT_LENGTH; at += CONTACT_LENGTH) {
    const isLow = (at === 0) === lowDepth >= highDepth;
    const across = isLow ? low : high,
      height = (isLow ? lowHeight : highHeight) + difference.baseRadius;
    out[at] = normalX;
    out[at + 1] = normalY;
    out[at + CONTACT_DEPTH] = Math.max(isLow ? lowDepth : highDepth, 0);
    out[at + CONTACT_X] = normalX * height - normalY * across + 0;
    out[at + CONTACT_Y] = normalY * height + normalX * across + 0;
  }
  return true;
}

/**
 * The nearest point of each collider to the other, and their distance. Colliders that overlap give one point of
 * both, at distance 0. An empty one gives NaN at an infinite distance.
 */
export function colliderNearestCollider<T extends NearestPairOut>(
  out: T,
  a: Readonly<Collider>,
  b: Readonly<Collider>,
): T {
  requireCollider('colliderNearestCollider', a);
  requireCollider('colliderNearestCollider', b);
  if (a.edges < 0 || b.edges < 0) {
    out[0] = out[1] = out[PAIR_SECOND] = out[PAIR_SECOND + 1] = NaN;
    out[PAIR_DISTANCE] = Infinity;
    return out;
  }
  const difference = subtractPair(scratchPair(), a, ORIGIN, b);
  locate(difference);
  storeSource(sources, 0, difference);
  const { distance, radius, normalX, normalY } = difference;
  const between = distance + radius;
  if (between < 0) findCommonPoint(sources, difference);
  // Where only the radii overlap, each gives way in proportion.
  const toB = distance > 0 ? b.radius : between > 0 ? (between * b.radius) / radius : 0,
    toA = distance > 0 ? toB + distance : toB;
  out[0] = sources[0] + toA * normalX;
  out[1] = sources[1] + toA * normalY;
  out[PAIR_SECOND] = sources[0] + toB * normalX;
  out[PAIR_SECOND + 1] = sources[1] + toB * normalY;
  out[PAIR_DISTANCE] = Math.max(distance, 0);
  return out;
}

/**
 * Moves the first point of `points`, the deepest contact of two outlines, to a point of both. The origin lies on a
 * chord of their difference, and divides the sources of its ends in the same ratio.
 */
function findCommonPoint(points: Float64Array, difference: Difference): void {
  const { sides, end, normalX, normalY } = difference;
  const depth = -difference.distance - difference.radius;
  let back = Infinity;
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y],
      leaving = -(nx * normalX + ny * normalY);
    if (leaving > 0) back = Math.min(back, Math.max(nx * sides[at] + ny * sides[at + 1], 0) / leaving);
  }
  difference.moveX = -normalX;
  difference.moveY = -normalY;
  difference.fraction = back;
  locate(difference);
  storeSource(points, 2, difference);
  for (let axis = 0; axis < 2; axis++) points[axis] += ((points[2 + axis] - points[axis]) * depth) / (depth + back);
}
