import { measureAnySize, measured } from '../magnitude.js';
import { quatFromBasis } from '../quat/from-basis.js';
import type { Mat3, Mat4In, QuatOut, Vec3, Vec3Out } from '../types.js';
import { vec3Cross, vec3Dot } from '../vec3/algebra.js';
import { vec3Normalize } from '../vec3/measure.js';
import { measureTurn, turnAxis } from '../vec3/turn.js';
import { VEC3_X_AXIS, VEC3_Y_AXIS, VEC3_Z_AXIS, vec3Copy, vec3Load, vec3Store } from '../vec3/value.js';

// What `split` finds: the axes at unit length, and the scale along each.
const basis: Mat3 = [NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN, NaN];
const scales: Vec3 = [NaN, NaN, NaN];

const first: Vec3 = [NaN, NaN, NaN];
const second: Vec3 = [NaN, NaN, NaN];

/**
 * Splits `m` into the parts that {@link mat4FromRotationTranslationScale} takes, and returns the rotation.
 * A mirror shows as a negative x scale. The rotation has unit length even with a zero scale. Shear is lost.
 */
export function mat4Decompose<T extends QuatOut>(
  outRotation: T,
  outTranslation: Vec3Out,
  outScale: Vec3Out,
  m: Mat4In,
): T {
  split(m);
  mat4GetTranslation(outTranslation, m);
  vec3Copy(outScale, scales);
  return quatFromBasis(outRotation, basis, 3);
}

/** Where `m` takes the origin. */
export function mat4GetTranslation<T extends Vec3Out>(out: T, m: Mat4In): T {
  out[0] = m[12];
  out[1] = m[13];
  out[2] = m[14];
  return out;
}

/** The scale that {@link mat4Decompose} gives: negative in x if `m` mirrors. */
export function mat4GetScaling<T extends Vec3Out>(out: T, m: Mat4In): T {
  split(m);
  return vec3Copy(out, scales);
}

/** The unit quaternion that {@link mat4Decompose} gives. */
export function mat4GetRotation<T extends QuatOut>(out: T, m: Mat4In): T {
  split(m);
  return quatFromBasis(out, basis, 3);
}

function split(m: Mat4In): void {
  const m00 = m[0],
    m01 = m[1],
    m02 = m[2];
  const m10 = m[4],
    m11 = m[5],
    m12 = m[6];
  const m20 = m[8],
    m21 = m[9],
    m22 = m[10];
  const xSq = m00 * m00 + m01 * m01 + m02 * m02,
    ySq = m10 * m10 + m11 * m11 + m12 * m12,
    zSq = m20 * m20 + m21 * m21 + m22 * m22;
  if (!(xSq > 1e-180 && ySq > 1e-180 && zSq > 1e-180 && xSq + ySq + zSq < 1e180)) return splitCarefully(m);
  const mirrors = m00 * (m11 * m22 - m12 * m21) + m01 * (m12 * m20 - m10 * m22) + m02 * (m10 * m21 - m11 * m20) < 0;
  const overX = 1 / (scales[0] = mirrors ? -Math.sqrt(xSq) : Math.sqrt(xSq));
  const overY = 1 / (scales[1] = Math.sqrt(ySq));
  const overZ = 1 / (scales[2] = Math.sqrt(zSq));
  basis[0] = m00 * overX;
  basis[1] = m01 * overX;
  basis[2] = m02 * overX;
  basis[3] = m10 * overY;
  basis[4] = m11 * overY;
  basis[5] = m12 * overY;
  basis[6] = m20 * overZ;
  basis[7] = m21 * overZ;
  basis[8] = m22 * overZ;
}

/** For axes of extreme or zero length. */
function splitCarefully(m: Mat4In): void {
  let zeroCount = 0,
    lastZero = 0,
    lastKept = 0;
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < 3; i++) first[i] = m[4 * axis + i];
    measureAnySize(first, 3);
    scales[axis] = measured[0];
    vec3Store(basis, axis, vec3Normalize(first, first));
    if (scales[axis] === 0) {
      zeroCount++;
      lastZero = axis;
    } else lastKept = axis;
  }
  if (zeroCount === 0) {
    vec3Cross(first, vec3Load(first, basis, 0), vec3Load(second, basis, 1));
    if (vec3Dot(first, vec3Load(second, basis, 2)) < 0) {
      scales[0] = -scales[0];
      for (let i = 0; i < 3; i++) basis[i] = -basis[i];
    }
    return;
  }
  if (zeroCount === 3) vec3Store(basis, lastKept, VEC3_X_AXIS);
  if (zeroCount > 1) {
    // Lean the next axis toward where it would be with no rotation.
    const next = (lastKept + 1) % 3;
    measureTurn(vec3Load(first, basis, lastKept), next === 0 ? VEC3_X_AXIS : next === 1 ? VEC3_Y_AXIS : VEC3_Z_AXIS);
    vec3Store(basis, next, vec3Cross(second, turnAxis, first));
    lastZero = (lastKept + 2) % 3;
  }
  measureTurn(vec3Load(first, basis, (lastZero + 1) % 3), vec3Load(second, basis, (lastZero + 2) % 3));
  vec3Store(basis, lastZero, turnAxis);
}
