import { measureAnySize } from '../../core/magnitude.js';
import type { Vec3, Vec3In, Vec3Out } from '../types.js';
import { vec3Cross, vec3Subtract } from './algebra.js';
import { measureTurn, turnAlloc } from './turn.js';

const turn = /* @__PURE__ */ turnAlloc();
const first: Vec3 = [NaN, NaN, NaN];
const second: Vec3 = [NaN, NaN, NaN];

/** The angle between two directions, from 0 to π, to full precision even near those ends. Zero gives NaN. */
export function vec3Angle(a: Vec3In, b: Vec3In): number {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  const aSq = ax * ax + ay * ay + az * az,
    bSq = bx * bx + by * by + bz * bz;
  const cos = (ax * bx + ay * by + az * bz) / Math.sqrt(aSq * bSq);
  // The arc cosine loses digits only near ±1.
  if (Math.abs(cos) < 0.99 && aSq + bSq < 1e140 && aSq > 1e-140 && bSq > 1e-140) return Math.acos(cos);
  measureTurn(turn, a, b);
  return Math.atan2(turn.sin, turn.cos);
}

/** The angle at `corner` between the ways to `a` and to `b`, from 0 to π. NaN if either is the corner itself. */
export function vec3AngleAt(a: Vec3In, corner: Vec3In, b: Vec3In): number {
  return vec3Angle(vec3Subtract(first, a, corner), vec3Subtract(second, b, corner));
}

/**
 * Turns from `a` toward `b` at a steady rate, while the length changes linearly.
 * Opposite vectors turn about a perpendicular. If either is zero, this is {@link vec3Lerp}.
 */
export function vec3Slerp<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, t: number): T {
  fraction[0] = t;
  return slerpByFraction(out, a, b, fraction);
}

// A number as an argument would be boxed wherever V8 does not inline the call.
const fraction = /* @__PURE__ */ new Float64Array(1);

function slerpByFraction<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, at: Float64Array): T {
  const t = at[0];
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  const aSq = ax * ax + ay * ay + az * az,
    bSq = bx * bx + by * by + bz * bz;
  const lengths = Math.sqrt(aSq * bSq);
  const cos = (ax * bx + ay * by + az * bz) / lengths;
  if (!(Math.abs(cos) < 0.99 && aSq + bSq < 1e140 && aSq > 1e-140 && bSq > 1e-140))
    return slerpCarefully(out, a, b, at);
  // The length of the result, as a multiple of that of `a` and of that of `b`.
  const timesA = 1 - t + (lengths / aSq) * t,
    timesB = (lengths / bSq) * (1 - t) + t;
  const half = Math.acos(cos) * t * 0.5,
    halfSin = Math.sin(half);
  // For a small angle, the square root is as accurate as the cosine, and faster.
  const halfCos = Math.abs(half) < 1 ? Math.sqrt(1 - halfSin * halfSin) : Math.cos(half);
  const across = (2 / Math.sqrt((1 - cos) * (1 + cos))) * halfSin * halfCos;
  const ofA = (1 - 2 * halfSin * halfSin - cos * across) * timesA,
    ofB = across * timesB;
  out[0] = ax * ofA + bx * ofB;
  out[1] = ay * ofA + by * ofB;
  out[2] = az * ofA + bz * ofB;
  return out;
}

function slerpCarefully<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, at: Float64Array): T {
  const t = at[0];
  const aLength = measureAnySize(a, 3)[0];
  const bLength = measureAnySize(b, 3)[0];
  if (aLength === 0 || bLength === 0) {
    for (let i = 0; i < 3; i++) out[i] = a[i] + (b[i] - a[i]) * t;
    return out;
  }
  measureTurn(turn, a, b);
  vec3Cross(second, turn.axis, a);
  const angle = Math.atan2(turn.sin, turn.cos) * t,
    growth = (aLength + (bLength - aLength) * t) / aLength;
  const along = Math.cos(angle) * growth,
    across = Math.sin(angle) * growth;
  for (let i = 0; i < 3; i++) out[i] = a[i] * along + second[i] * across;
  return out;
}
