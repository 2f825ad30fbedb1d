import { measureAnySize } from '../../core/magnitude.js';
import { writeNumbers } from '../../core/tuple.js';
import type { Mat4, Mat4In, QuatOut, Vec3, Vec3In, Vec3Out } from '../types.js';
import { vec3Cross, vec3Dot } from '../vec3/algebra.js';
import { vec3Normalize } from '../vec3/measure.js';
import { measureTurn, turnAlloc } from '../vec3/turn.js';
import { VEC3_X_AXIS, VEC3_Y_AXIS, VEC3_Z_AXIS, vec3Copy } from '../vec3/value.js';
import { mat4Alloc } from './value.js';

const turn = /* @__PURE__ */ turnAlloc();
const basis = /* @__PURE__ */ mat4Alloc();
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
  const x = m[12],
    y = m[13],
    z = m[14];
  split(outRotation, outScale, m);
  outTranslation[0] = x;
  outTranslation[1] = y;
  outTranslation[2] = z;
  return outRotation;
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
  const volume = m00 * (m11 * m22 - m12 * m21) + m01 * (m12 * m20 - m10 * m22) + m02 * (m10 * m21 - m11 * m20);
  if (!(xSq * ySq * zSq > 1e-100 && xSq + ySq + zSq < 1e90)) {
    splitCarefully(basis, scales, m);
    return vec3Copy(out, scales);
  }
  out[0] = volume < 0 ? -Math.sqrt(xSq) : Math.sqrt(xSq);
  out[1] = Math.sqrt(ySq);
  out[2] = Math.sqrt(zSq);
  return out;
}

/** The unit quaternion that {@link mat4Decompose} gives. */
export function mat4GetRotation<T extends QuatOut>(out: T, m: Mat4In): T {
  return split(out, scales, m);
}

/**
 * The rotation comes from the axes over their lengths, by Shepperd's method as in `quatFromBasis`. That is written out
 * here, because handing nine numbers on through memory is slow.
 */
function split<T extends QuatOut>(out: T, outScale: Vec3Out, m: Mat4In): T {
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
  if (!(xSq * ySq * zSq > 1e-100 && xSq + ySq + zSq < 1e90) && m !== basis) {
    splitCarefully(basis, scales, m);
    split(out, first, basis);
    vec3Copy(outScale, scales);
    return out;
  }
  const volume = m00 * (m11 * m22 - m12 * m21) + m01 * (m12 * m20 - m10 * m22) + m02 * (m10 * m21 - m11 * m20);
  const scaleX = volume < 0 ? -Math.sqrt(xSq) : Math.sqrt(xSq),
    scaleY = Math.sqrt(ySq),
    scaleZ = Math.sqrt(zSq);
  outScale[0] = scaleX;
  outScale[1] = scaleY;
  outScale[2] = scaleZ;
  const overX = 1 / scaleX,
    overY = 1 / scaleY,
    overZ = 1 / scaleZ;
  const xx = m00 * overX,
    yy = m11 * overY,
    zz = m22 * overZ;
  let x, y, z, w;
  if (xx + yy + zz > 0) {
    x = m12 * overY - m21 * overZ;
    y = m20 * overZ - m02 * overX;
    z = m01 * overX - m10 * overY;
    w = 1 + xx + yy + zz;
  } else if (xx >= yy && xx >= zz) {
    x = 1 + xx - yy - zz;
    y = m01 * overX + m10 * overY;
    z = m20 * overZ + m02 * overX;
    w = m12 * overY - m21 * overZ;
  } else if (yy >= zz) {
    x = m01 * overX + m10 * overY;
    y = 1 - xx + yy - zz;
    z = m12 * overY + m21 * overZ;
    w = m20 * overZ - m02 * overX;
  } else {
    x = m20 * overZ + m02 * overX;
    y = m12 * overY + m21 * overZ;
    z = 1 - xx - yy + zz;
    w = m01 * overX - m10 * overY;
  }
  const scale = 1 / Math.sqrt(x * x + y * y + (z * z + w * w));
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = w * scale;
  return out;
}

/** Finds the axes at unit length and the scale along each, where some are of extreme or zero length. */
function splitCarefully(outBasis: Mat4, outScales: Vec3, m: Mat4In): void {
  let zeroCount = 0,
    lastZero = 0,
    lastKept = 0;
  for (let axis = 0; axis < 3; axis++) {
    outScales[axis] = measureAnySize(loadAxis(first, m, axis), 3)[0];
    storeAxis(outBasis, axis, vec3Normalize(first, first));
    if (outScales[axis] === 0) {
      zeroCount++;
      lastZero = axis;
    } else lastKept = axis;
  }
  if (zeroCount === 0) {
    vec3Cross(first, loadAxis(first, outBasis, 0), loadAxis(second, outBasis, 1));
    if (vec3Dot(first, loadAxis(second, outBasis, 2)) < 0) {
      outScales[0] = -outScales[0];
      for (let i = 0; i < 3; i++) outBasis[i] = -outBasis[i];
    }
    return;
  }
  if (zeroCount === 3) storeAxis(outBasis, lastKept, VEC3_X_AXIS);
  if (zeroCount > 1) {
    // Lean the next axis toward where it would be with no rotation.
    const next = (lastKept + 1) % 3;
    measureTurn(
      turn,
      loadAxis(first, outBasis, lastKept),
      next === 0 ? VEC3_X_AXIS : next === 1 ? VEC3_Y_AXIS : VEC3_Z_AXIS,
    );
    storeAxis(outBasis, next, vec3Cross(second, turn.axis, first));
    lastZero = (lastKept + 2) % 3;
  }
  measureTurn(turn, loadAxis(first, outBasis, (lastZero + 1) % 3), loadAxis(second, outBasis, (lastZero + 2) % 3));
  storeAxis(outBasis, lastZero, turn.axis);
}

function loadAxis(out: Vec3, m: Mat4In, axis: number): Vec3 {
  writeNumbers(out, 0, m, 4 * axis, 3);
  return out;
}

function storeAxis(outBasis: Mat4, axis: number, direction: Vec3In): void {
  writeNumbers(outBasis, 4 * axis, direction, 0, 3);
}
