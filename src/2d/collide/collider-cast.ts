// A moving collider, or a ray, against a collider.
import { ORIGIN } from '../../core/predicates.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { polylineRaycast } from '../intersect/raycast.js';
import { HIT_T1, SWEEP_FRACTION, SWEEP_X, SWEEP_Y } from '../slots.js';
import type { RayIn, SweepOut, VecIn } from '../types.js';
import { requireCollider, requireFinite } from './collider.js';
import { enter, findBlock, staysApart, takeNearSide, THIN } from './convex/cast.js';
import { locate, storeTouch, subtract } from './convex/difference.js';
import { finiteShape } from './convex/finite.js';
import { overlaps, scratchPair, subtractPair, type Pair } from './convex/overlap.js';
import { setPoint, storeVertices, type Collider } from './convex/shape.js';

const ringSlot: Scratch<Float64Array> = { value: undefined };
const line = /* @__PURE__ */ new Float64Array(4);
const hit = /* @__PURE__ */ new Float64Array(4);
const reach = /* @__PURE__ */ new Float64Array(2);
const touching = /* @__PURE__ */ new Float64Array(1);

/**
 * Whether `b` blocks `a` as it makes `move`: the first moment at which going on would make them overlap, or overlap
 * more deeply. The fraction errs on the near side. For two that move, pass the difference of their moves.
 */
export function colliderCastCollider(
  out: SweepOut,
  a: Readonly<Collider>,
  move: VecIn,
  b: Readonly<Collider>,
): boolean {
  requireCollider('colliderCastCollider', a);
  requireCollider('colliderCastCollider', b);
  requireFinite('colliderCastCollider', 'move', move, 2);
  if (a.edges < 0 || b.edges < 0) return false;
  const difference = subtractPair(scratchPair(), a, move, b);
  const thin = THIN * difference.slop;
  if (a.width + b.width + difference.radius < thin) difference.radius = thin;
  if (staysApart(difference)) return false;
  locate(difference);
  if (!findBlock(difference)) return false;
  storeTouch(out, difference);
  out[SWEEP_FRACTION] = difference.fraction;
  return true;
}

/**
 * Where a ray first touches a collider, no further than `maxDistance` directions. The fraction is `t` on the ray.
 * A ray that starts inside hits at its origin, with the normal of the shortest way out. Exact where there is no radius.
 */
export function colliderRaycast(
  out: SweepOut,
  collider: Readonly<Collider>,
  ray: RayIn,
  maxDistance = Infinity,
): boolean {
  requireCollider('colliderRaycast', collider);
  requireFinite('colliderRaycast', 'ray', ray, 4);
  if (Number.isNaN(maxDistance)) throw new RangeError('colliderRaycast: maxDistance is not a number');
  if (collider.edges < 0 || maxDistance < 0) return false;
  const pair = scratchPair(),
    { difference } = pair;
  for (let i = 0; i < 4; i++) line[i] = ray[i];
  setPoint(pair.first, line, 0);
  const startsInside = overlaps(pair, pair.first, collider);
  if (!startsInside) {
    const shape = finiteShape(pair.secondStandIn, collider, pair.first, storeReach(reach, collider, line));
    if (!findHit(pair, shape, line) || difference.fraction > maxDistance) return false;
  }
  out[0] = difference.normalX;
  out[1] = difference.normalY;
  out[SWEEP_FRACTION] = difference.fraction;
  out[SWEEP_X] = line[0] + difference.fraction * line[2];
  out[SWEEP_Y] = line[1] + difference.fraction * line[3];
  return true;
}

/** How far a ray goes before it has passed each finite side of an infinite box. */
function storeReach(out: Float64Array, box: Readonly<Collider>, ray: Float64Array): NumbersIn {
  if (box.extent < Infinity) return ORIGIN;
  const acrossX = ((ray[2] > 0 ? box.minX : box.maxX) + box.x - ray[0]) / ray[2],
    acrossY = ((ray[3] > 0 ? box.minY : box.maxY) + box.y - ray[1]) / ray[3];
  const t = Math.max(acrossX < Infinity ? acrossX : 0, acrossY < Infinity ? acrossY : 0, 0);
  out[0] = t * ray[2];
  out[1] = t * ray[3];
  return out;
}

/** Sets the pair's difference to the first hit of a ray that starts outside. */
function findHit({ difference, first }: Pair, shape: Readonly<Collider>, ray: Float64Array): boolean {
  const isSharp = shape.radius === 0;
  if (isSharp) {
    const ring = storeVertices(scratchFloat64(ringSlot, 2 * shape.edges + 2), shape);
    if (!polylineRaycast(hit, ring, ray, shape.edges + 1)) return false;
  }
  difference.moveX = difference.moveY = 0;
  subtract(difference, shape, first);
  difference.moveX = ray[2];
  difference.moveY = ray[3];
  if (isSharp) difference.fraction = hit[HIT_T1];
  else if (!enter(difference, touching)) return false;
  locate(difference);
  if (isSharp) takeNearSide(difference, -1);
  return true;
}
