import { checkCompose, checkHierarchy, checkMap, checkSkin } from '../3d/batch/check.js';
import { box3sCull, spheresCull } from '../3d/batch/cull.js';
import { mat4sCompose, mat4sFromHierarchy, mat4sMultiply } from '../3d/batch/mat4s.js';
import { numbersToFloat32 } from '../3d/batch/pack.js';
import { points3Bounds, points3TransformBy } from '../3d/batch/points3.js';
import { points3Skin } from '../3d/batch/skin.js';
import type { Box3Out, FrustumIn, Mat4In } from '../3d/types.js';
import { itemCount, requireLength } from '../core/check.js';
import { copyNumbers } from '../core/tuple.js';
import { addressOf } from './address.js';
import type { Arena } from './arena.js';

/** `points3TransformBy` on arrays of the arena. */
export function simdPoints3TransformBy<T extends Float64Array>(
  arena: Arena,
  out: T,
  points: Float64Array,
  m: Mat4In,
  count?: number,
): T {
  const caller = 'simdPoints3TransformBy';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const pointsAt = addressOf(caller, arena, 'points', points, Float64Array);
  const n = checkMap(caller, out, points, 3, count);
  if (arena.kernels === null) return points3TransformBy(out, points, m, n);
  copyNumbers(arena.operands, 0, m, 0, 16);
  arena.kernels.points3TransformBy(outAt, pointsAt, n);
  return out;
}

/** `points3Bounds` on an array of the arena. */
export function simdPoints3Bounds<T extends Box3Out>(arena: Arena, out: T, points: Float64Array, count?: number): T {
  const caller = 'simdPoints3Bounds';
  const pointsAt = addressOf(caller, arena, 'points', points, Float64Array);
  const n = itemCount(caller, points, 3, count);
  if (arena.kernels === null) return points3Bounds(out, points, n);
  arena.kernels.points3Bounds(pointsAt, n);
  copyNumbers(out, 0, arena.operands, 0, 6);
  return out;
}

/** `points3Skin` on arrays of the arena. `out` must not be `quat2s`. */
export function simdPoints3Skin<T extends Float64Array>(
  arena: Arena,
  out: T,
  points: Float64Array,
  quat2s: Float64Array,
  joints: Uint16Array,
  weights: Float64Array,
  count?: number,
): T {
  const caller = 'simdPoints3Skin';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const pointsAt = addressOf(caller, arena, 'points', points, Float64Array);
  const quat2sAt = addressOf(caller, arena, 'quat2s', quat2s, Float64Array);
  const jointsAt = addressOf(caller, arena, 'joints', joints, Uint16Array);
  const weightsAt = addressOf(caller, arena, 'weights', weights, Float64Array);
  const n = checkSkin(caller, out, points, quat2s, joints, weights, count);
  if (arena.kernels === null) return points3Skin(out, points, quat2s, joints, weights, n);
  arena.kernels.points3Skin(outAt, pointsAt, quat2sAt, jointsAt, weightsAt, n);
  return out;
}

/** `mat4sMultiply` on arrays of the arena. */
export function simdMat4sMultiply<T extends Float64Array>(
  arena: Arena,
  out: T,
  a: Float64Array,
  b: Float64Array,
  count?: number,
): T {
  const caller = 'simdMat4sMultiply';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const aAt = addressOf(caller, arena, 'a', a, Float64Array);
  const bAt = addressOf(caller, arena, 'b', b, Float64Array);
  const n = checkMap(caller, out, a, 16, count);
  requireLength(caller, 'b', b, 16 * n);
  if (arena.kernels === null) return mat4sMultiply(out, a, b, n);
  arena.kernels.mat4sMultiply(outAt, aAt, bAt, n);
  return out;
}

/** `mat4sFromHierarchy` on arrays of the arena. */
export function simdMat4sFromHierarchy<T extends Float64Array>(
  arena: Arena,
  out: T,
  locals: Float64Array,
  parents: Int32Array,
  count?: number,
): T {
  const caller = 'simdMat4sFromHierarchy';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const localsAt = addressOf(caller, arena, 'locals', locals, Float64Array);
  const parentsAt = addressOf(caller, arena, 'parents', parents, Int32Array);
  const n = checkHierarchy(caller, out, locals, parents, count);
  if (arena.kernels === null) return mat4sFromHierarchy(out, locals, parents, n);
  arena.kernels.mat4sFromHierarchy(outAt, localsAt, parentsAt, n);
  return out;
}

/** `mat4sCompose` on arrays of the arena. `out` must not be one of the other lists. */
export function simdMat4sCompose<T extends Float64Array>(
  arena: Arena,
  out: T,
  translations: Float64Array,
  rotations: Float64Array,
  scales: Float64Array,
  count?: number,
): T {
  const caller = 'simdMat4sCompose';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array);
  const translationsAt = addressOf(caller, arena, 'translations', translations, Float64Array);
  const rotationsAt = addressOf(caller, arena, 'rotations', rotations, Float64Array);
  const scalesAt = addressOf(caller, arena, 'scales', scales, Float64Array);
  const n = checkCompose(caller, out, translations, rotations, scales, count);
  if (arena.kernels === null) return mat4sCompose(out, translations, rotations, scales, n);
  arena.kernels.mat4sCompose(outAt, translationsAt, rotationsAt, scalesAt, n);
  return out;
}

/** `box3sCull` on arrays of the arena. */
export function simdBox3sCull(
  arena: Arena,
  outIds: Uint32Array | Int32Array,
  boxes: Float64Array,
  frustum: FrustumIn,
  count?: number,
): number {
  const caller = 'simdBox3sCull';
  const idsAt = addressOf(caller, arena, 'outIds', outIds, outIds instanceof Int32Array ? Int32Array : Uint32Array);
  const boxesAt = addressOf(caller, arena, 'boxes', boxes, Float64Array);
  const n = itemCount(caller, boxes, 6, count);
  if (arena.kernels === null) return box3sCull(outIds, boxes, frustum, n);
  passPlanes(arena, frustum);
  return arena.kernels.box3sCull(idsAt, outIds.length, boxesAt, n);
}

/** `spheresCull` on arrays of the arena. */
export function simdSpheresCull(
  arena: Arena,
  outIds: Uint32Array | Int32Array,
  spheres: Float64Array,
  frustum: FrustumIn,
  count?: number,
): number {
  const caller = 'simdSpheresCull';
  const idsAt = addressOf(caller, arena, 'outIds', outIds, outIds instanceof Int32Array ? Int32Array : Uint32Array);
  const spheresAt = addressOf(caller, arena, 'spheres', spheres, Float64Array);
  const n = itemCount(caller, spheres, 4, count);
  if (arena.kernels === null) return spheresCull(outIds, spheres, frustum, n);
  passPlanes(arena, frustum);
  return arena.kernels.spheresCull(idsAt, outIds.length, spheresAt, n);
}

/** Interleaves the planes two by two, one for each lane. */
function passPlanes({ operands }: Arena, frustum: FrustumIn): void {
  for (let pair = 0; pair < 24; pair += 8) {
    for (let i = 0; i < 4; i++) {
      operands[pair + 2 * i] = frustum[pair + i];
      operands[pair + 2 * i + 1] = frustum[pair + 4 + i];
    }
  }
}

/** `numbersToFloat32` on arrays of the arena. */
export function simdNumbersToFloat32<T extends Float32Array>(
  arena: Arena,
  out: T,
  numbers: Float64Array,
  count?: number,
): T {
  const caller = 'simdNumbersToFloat32';
  const outAt = addressOf(caller, arena, 'out', out, Float32Array);
  const numbersAt = addressOf(caller, arena, 'numbers', numbers, Float64Array);
  const n = checkMap(caller, out, numbers, 1, count);
  if (arena.kernels === null) return numbersToFloat32(out, numbers, n);
  arena.kernels.numbersToFloat32(outAt, numbersAt, n);
  return out;
}
