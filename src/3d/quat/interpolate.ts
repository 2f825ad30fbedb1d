import type { Quat, QuatIn, QuatOut } from '../types.js';

/** Interpolates each component. It neither normalizes nor takes the shorter way: see {@link quatSlerp}. */
export function quatLerp<T extends QuatOut>(out: T, a: QuatIn, b: QuatIn, t: number): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  out[0] = x + (b[0] - x) * t;
  out[1] = y + (b[1] - y) * t;
  out[2] = z + (b[2] - z) * t;
  out[3] = w + (b[3] - w) * t;
  return out;
}

/** Turns from one unit quaternion to another at a steady rate, by the shorter way. `t` is not clamped. */
export function quatSlerp<T extends QuatOut>(out: T, a: QuatIn, b: QuatIn, t: number): T {
  fraction[0] = t;
  return slerpByFraction(out, a, b, fraction);
}

// A number as an argument would be boxed wherever V8 does not inline the call.
const fraction = /* @__PURE__ */ new Float64Array(1);

function slerpByFraction<T extends QuatOut>(out: T, a: QuatIn, b: QuatIn, at: Float64Array): T {
  const t = at[0];
  const ax = a[0],
    ay = a[1],
    az = a[2],
    aw = a[3];
  const bx = b[0],
    by = b[1],
    bz = b[2],
    bw = b[3];
  const dot = ax * bx + ay * by + az * bz + aw * bw,
    cos = Math.abs(dot);
  let ofA = 1 - t,
    ofB = t;
  if (cos < 1) {
    // Near 0 the angle has few right digits, but the weights hardly depend on it.
    const half = Math.acos(cos) * t * 0.5,
      halfSin = Math.sin(half);
    // For `t` from 0 to 1, the square root is as accurate as the cosine, and faster.
    const halfCos = Math.abs(half) < 0.8 ? Math.sqrt(1 - halfSin * halfSin) : Math.cos(half);
    ofB = (2 / Math.sqrt((1 - cos) * (1 + cos))) * halfSin * halfCos;
    ofA = 1 - 2 * halfSin * halfSin - cos * ofB;
  }
  if (dot < 0) ofB = -ofB;
  out[0] = ax * ofA + bx * ofB;
  out[1] = ay * ofA + by * ofB;
  out[2] = az * ofA + bz * ofB;
  out[3] = aw * ofA + bw * ofB;
  return out;
}

const betweenEnds: Quat = [NaN, NaN, NaN, NaN];
const betweenControls: Quat = [NaN, NaN, NaN, NaN];

/** Shoemake's spherical quadrangle interpolation: a smooth curve of rotations, shaped by two controls. */
export function quatSqlerp<T extends QuatOut>(
  out: T,
  start: QuatIn,
  control0: QuatIn,
  control1: QuatIn,
  end: QuatIn,
  t: number,
): T {
  fraction[0] = t;
  slerpByFraction(betweenEnds, start, end, fraction);
  slerpByFraction(betweenControls, control0, control1, fraction);
  fraction[0] = 2 * t * (1 - t);
  return slerpByFraction(out, betweenEnds, betweenControls, fraction);
}

/** The exponential. */
export function quatExp<T extends QuatOut>(out: T, a: QuatIn): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const angle = Math.sqrt(x * x + y * y + z * z),
    length = Math.exp(w);
  const scale = angle === 0 ? length : (length * Math.sin(angle)) / angle;
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = length * Math.cos(angle);
  return out;
}

/** The natural logarithm. That of a negative real number is taken about x. */
export function quatLn<T extends QuatOut>(out: T, a: QuatIn): T {
  const x = a[0],
    y = a[1],
    z = a[2],
    w = a[3];
  const vectorSq = x * x + y * y + z * z,
    vectorLength = Math.sqrt(vectorSq);
  const scale = vectorLength !== 0 ? Math.atan2(vectorLength, w) / vectorLength : w > 0 ? 1 / w : 0;
  out[0] = vectorLength === 0 && w < 0 ? Math.PI : x * scale;
  out[1] = y * scale;
  out[2] = z * scale;
  out[3] = Math.log(vectorSq + w * w) / 2;
  return out;
}

const logarithm: Quat = [NaN, NaN, NaN, NaN];

/** `a` to a power. For a unit quaternion, this multiplies the angle of rotation by `exponent`. */
export function quatPow<T extends QuatOut>(out: T, a: QuatIn, exponent: number): T {
  quatLn(logarithm, a);
  logarithm[0] *= exponent;
  logarithm[1] *= exponent;
  logarithm[2] *= exponent;
  logarithm[3] *= exponent;
  return quatExp(out, logarithm);
}
