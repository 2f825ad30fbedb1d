import { boxesCull, boxesTransformBy } from '../2d/batch/boxes.js';
import { pointsBounds, pointsScaleAndAdd, pointsTransformBy } from '../2d/batch/points.js';
import { segmentsRaycast } from '../2d/batch/segments.js';
import { beginCast, endCast, offerSegment, raycastAlloc } from '../2d/intersect/first-hit.js';
import { HIT_T1 } from '../2d/slots.js';
import type { BoxIn, BoxOut, HitOut, Mat2dIn, RayIn } from '../2d/types.js';
import { itemCount, numberOf, optionsOf, requireLength } from '../core/check.js';
import { copy4 } from '../core/tuple.js';
import type { RaycastOptions } from '../core/types.js';
import { addressOf, addressOfIntegers, setOperands } from './address.js';
import type { Arena } from './arena.js';

const cast = /* @__PURE__ */ raycastAlloc();

/** `pointsTransformBy` on arrays of the arena. */
export function simdPointsTransformBy<T extends Float64Array>(
  arena: Arena,
  out: T,
  points: Float64Array,
  m: Mat2dIn,
  count?: number,
): T {
  const caller = 'simdPointsTransformBy';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const pointsAt = addressOf(caller, arena, 'points', points, Float64Array);
  const n = itemCount(caller, points, 2, count);
  requireLength(caller, 'out', out, 2 * n);
  if (arena.kernels === null) return pointsTransformBy(out, points, m, n);
  setOperands(arena, m, 6);
  arena.kernels.pointsTransformBy(outAt, pointsAt, n);
  return out;
}

/** `pointsBounds` on an array of the arena. `out` may be any array. */
export function simdPointsBounds<T extends BoxOut>(arena: Arena, out: T, points: Float64Array, count?: number): T {
  const pointsAt = addressOf('simdPointsBounds', arena, 'points', points, Float64Array);
  const n = itemCount('simdPointsBounds', points, 2, count);
  if (arena.kernels === null) return pointsBounds(out, points, n);
  arena.kernels.pointsBounds(pointsAt, n);
  copy4(out, 0, arena.operands, 0);
  return out;
}

/** `pointsScaleAndAdd` on arrays of the arena. */
export function simdPointsScaleAndAdd<T extends Float64Array>(
  arena: Arena,
  out: T,
  a: Float64Array,
  b: Float64Array,
  scale: number,
  count?: number,
): T {
  const caller = 'simdPointsScaleAndAdd';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const aAt = addressOf(caller, arena, 'a', a, Float64Array),
    bAt = addressOf(caller, arena, 'b', b, Float64Array);
  const n = itemCount(caller, a, 2, count);
  requireLength(caller, 'b', b, 2 * n);
  requireLength(caller, 'out', out, 2 * n);
  if (arena.kernels === null) return pointsScaleAndAdd(out, a, b, scale, n);
  arena.operands[0] = scale;
  arena.kernels.pointsScaleAndAdd(outAt, aAt, bAt, n);
  return out;
}

/** `boxesTransformBy` on arrays of the arena. */
export function simdBoxesTransformBy<T extends Float64Array>(
  arena: Arena,
  out: T,
  boxes: Float64Array,
  m: Mat2dIn,
  count?: number,
): T {
  const caller = 'simdBoxesTransformBy';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const boxesAt = addressOf(caller, arena, 'boxes', boxes, Float64Array);
  const n = itemCount(caller, boxes, 4, count);
  requireLength(caller, 'out', out, 4 * n);
  if (arena.kernels === null) return boxesTransformBy(out, boxes, m, n);
  setOperands(arena, m, 6);
  arena.kernels.boxesTransformBy(outAt, boxesAt, n);
  return out;
}

/** `boxesCull` on arrays of the arena. */
export function simdBoxesCull(
  arena: Arena,
  outIds: Uint32Array | Int32Array,
  boxes: Float64Array,
  view: BoxIn,
  count?: number,
): number {
  const idsAt = addressOfIntegers('simdBoxesCull', arena, 'outIds', outIds);
  const boxesAt = addressOf('simdBoxesCull', arena, 'boxes', boxes, Float64Array);
  const n = itemCount('simdBoxesCull', boxes, 4, count);
  if (arena.kernels === null) return boxesCull(outIds, boxes, view, n);
  setOperands(arena, view, 4);
  return arena.kernels.boxesCull(idsAt, outIds.length, boxesAt, n);
}

/** `segmentsRaycast` on an array of the arena. SIMD passes over the segments that miss, and exact tests do the rest. */
export function simdSegmentsRaycast(
  arena: Arena,
  out: HitOut,
  segments: Float64Array,
  ray: RayIn,
  count?: number | Readonly<RaycastOptions>,
  maxDistance?: number | Readonly<RaycastOptions>,
): boolean {
  const segmentsAt = addressOf('simdSegmentsRaycast', arena, 'segments', segments, Float64Array);
  const n = itemCount('simdSegmentsRaycast', segments, 4, numberOf(count)),
    kernels = arena.kernels;
  if (kernels === null) return segmentsRaycast(out, segments, ray, n, optionsOf(count, maxDistance) ?? maxDistance);
  beginCast(cast, ray);
  const options = optionsOf(count, maxDistance);
  cast.best[HIT_T1] = options ? (options.maxDistance ?? Infinity) : +(numberOf(maxDistance) ?? Infinity);
  copy4(arena.operands, 0, ray, 0);
  for (let i = 0; (i = kernels.nextSegmentAcross(segmentsAt, i, n)) < n; i++) offerSegment(cast, segments, 4 * i, i);
  return endCast(out, cast, true);
}
