import { measureAnySize, measured } from './magnitude.js';
import { measureTurn, turn, turnAxis } from './turn.js';
import type { Vec3, Vec3In, Vec3Out } from './types.js';
import { vec3Cross, vec3Normalize, vec3Subtract } from './vec3.js';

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
  measureTurn(a, b);
  return Math.atan2(turn[0], turn[1]);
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
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  const aSq = ax * ax + ay * ay + az * az,
    bSq = bx * bx + by * by + bz * bz;
  const aLength = Math.sqrt(aSq),
    bLength = Math.sqrt(bSq);
  const cos = (ax * bx + ay * by + az * bz) / (aLength * bLength);
  if (!(Math.abs(cos) < 0.99 && aSq + bSq < 1e290 && aSq > 1e-290 && bSq > 1e-290)) {
    fraction[0] = t;
    return slerpCarefully(out, a, b);
  }
  const angle = Math.acos(cos) * t,
    length = aLength + (bLength - aLength) * t;
  const across = Math.sin(angle) / Math.sqrt((1 - cos) * (1 + cos));
  const ofA = (Math.cos(angle) - cos * across) * (length / aLength),
    ofB = across * (length / bLength);
  out[0] = ax * ofA + bx * ofB;
  out[1] = ay * ofA + by * ofB;
  out[2] = az * ofA + bz * ofB;
  return out;
}

const fraction = /* @__PURE__ */ new Float64Array(1);

function slerpCarefully<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In): T {
  const t = fraction[0];
  measureAnySize(a, 3);
  const aLength = measured[0];
  measureAnySize(b, 3);
  const bLength = measured[0];
  if (aLength === 0 || bLength === 0) {
    for (let i = 0; i < 3; i++) out[i] = a[i] + (b[i] - a[i]) * t;
    return out;
  }
  measureTurn(a, b);
  vec3Cross(second, turnAxis, a);
  const angle = Math.atan2(turn[0], turn[1]) * t,
    growth = (aLength + (bLength - aLength) * t) / aLength;
  const along = Math.cos(angle) * growth,
    across = Math.sin(angle) * growth;
  for (let i = 0; i < 3; i++) out[i] = a[i] * along + second[i] * across;
  return out;
}

/** Rotates the point `a` about the line through `origin` along +x, turning +y toward +z. */
export function vec3RotateX<T extends Vec3Out>(out: T, a: Vec3In, origin: Vec3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const y = a[1] - origin[1],
    z = a[2] - origin[2];
  out[0] = a[0];
  out[1] = origin[1] + (y * cos - z * sin);
  out[2] = origin[2] + (y * sin + z * cos);
  return out;
}

/** Rotates the point `a` about the line through `origin` along +y, turning +z toward +x. */
export function vec3RotateY<T extends Vec3Out>(out: T, a: Vec3In, origin: Vec3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const x = a[0] - origin[0],
    z = a[2] - origin[2];
  out[0] = origin[0] + (z * sin + x * cos);
  out[1] = a[1];
  out[2] = origin[2] + (z * cos - x * sin);
  return out;
}

/** Rotates the point `a` about the line through `origin` along +z, turning +x toward +y. */
export function vec3RotateZ<T extends Vec3Out>(out: T, a: Vec3In, origin: Vec3In, angle: number): T {
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const x = a[0] - origin[0],
    y = a[1] - origin[1];
  out[0] = origin[0] + (x * cos - y * sin);
  out[1] = origin[1] + (x * sin + y * cos);
  out[2] = a[2];
  return out;
}

/** Rotates the point `a` about the line through `origin` along `axis`, of any length. A zero axis gives NaN. */
export function vec3RotateAroundAxis<T extends Vec3Out>(
  out: T,
  a: Vec3In,
  origin: Vec3In,
  axis: Vec3In,
  angle: number,
): T {
  vec3Normalize(first, axis);
  const nx = first[0],
    ny = first[1],
    nz = first[2];
  const x = a[0] - origin[0],
    y = a[1] - origin[1],
    z = a[2] - origin[2];
  const sin = Math.sin(angle),
    cos = Math.cos(angle);
  const along = (nx * x + ny * y + nz * z) * (1 - cos);
  out[0] = origin[0] + (x * cos + (ny * z - nz * y) * sin + nx * along);
  out[1] = origin[1] + (y * cos + (nz * x - nx * z) * sin + ny * along);
  out[2] = origin[2] + (z * cos + (nx * y - ny * x) * sin + nz * along);
  return out;
}

/** The axis that `a` has most of: ±1 for ±x, ±2 for ±y, ±3 for ±z. The earlier axis wins a tie, and zero gives 1. */
export function vec3MajorAxis(a: Vec3In): number {
  const x = Math.abs(a[0]),
    y = Math.abs(a[1]),
    z = Math.abs(a[2]);
  if (Number.isNaN(x + y + z)) return NaN;
  const axis = x >= y && x >= z ? 1 : y >= z ? 2 : 3;
  return a[axis - 1] < 0 ? -axis : axis;
}

/** Swaps the two components other than `axis`, which is ±1 for x, ±2 for y or ±3 for z. Any other value copies. */
export function vec3SwapAxis<T extends Vec3Out>(out: T, a: Vec3In, axis: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const kept = Math.abs(axis);
  out[0] = kept === 2 ? z : kept === 3 ? y : x;
  out[1] = kept === 1 ? z : kept === 3 ? x : y;
  out[2] = kept === 1 ? y : kept === 2 ? x : z;
  return out;
}
