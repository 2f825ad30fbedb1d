import { measureAnySize } from '../../core/magnitude.js';
import type { Vec3, Vec3In, Vec3Out } from '../types.js';
import { vec3Normalize } from './measure.js';
import { vec3Copy } from './value.js';

/** A rotation: its unit axis, and the sine and cosine of its angle. */
export interface Turn {
  readonly axis: Vec3;
  sin: number;
  cos: number;
}

export function turnAlloc(): Turn {
  return { axis: [NaN, NaN, NaN], sin: NaN, cos: NaN };
}

const STEP = 1.6069380442589903e60; // 2²⁰⁰
const SPLITTER = 134217729; // 2²⁷ + 1
const scaledFrom: Vec3 = [NaN, NaN, NaN];
const scaledTo: Vec3 = [NaN, NaN, NaN];

/**
 * Finds the shortest turn from direction `a` to direction `b`, to full precision however nearly they line up.
 * Parallel and opposite directions turn about a perpendicular of `a`. A zero vector gives a NaN sine and cosine.
 */
export function measureTurn(out: Turn, a: Vec3In, b: Vec3In): Turn {
  const axis = out.axis;
  const from = inRange(a, scaledFrom),
    to = inRange(b, scaledTo);
  crossExactly(axis, from, to);
  const ax = from[0],
    ay = from[1],
    az = from[2];
  const bx = to[0],
    by = to[1],
    bz = to[2];
  const x = axis[0],
    y = axis[1],
    z = axis[2];
  const lengths = Math.sqrt((ax * ax + ay * ay + az * az) * (bx * bx + by * by + bz * bz)),
    crossSq = x * x + y * y + z * z;
  const crossLength = crossSq > 1e-290 ? Math.sqrt(crossSq) : measureAnySize(axis, 3)[0];
  out.sin = crossLength / lengths;
  out.cos = (ax * bx + ay * by + az * bz) / lengths;
  if (crossLength === 0) vec3Perpendicular(axis, from);
  else vec3Normalize(axis, axis);
  return out;
}

/** `a`, or a copy in `spare` that is scaled by a power of two, such that a product of four components is in range. */
function inRange(a: Vec3In, spare: Vec3): Vec3In {
  const lengthSq = a[0] * a[0] + a[1] * a[1] + a[2] * a[2];
  if (lengthSq > 1e-80 && lengthSq < 1e80) return a;
  vec3Copy(spare, a);
  let largest = Math.max(Math.abs(a[0]), Math.abs(a[1]), Math.abs(a[2]));
  while (largest > 0 && largest < Infinity && (largest < 1e-40 || largest > 1e40)) {
    const factor = largest < 1 ? STEP : 1 / STEP;
    largest *= factor;
    for (let i = 0; i < 3; i++) spare[i] *= factor;
  }
  return spare;
}

/** `a × b` with no cancellation: Dekker's splitting recovers what rounding takes from each product. */
function crossExactly(out: Vec3, a: Vec3In, b: Vec3In): void {
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  const axHigh = ax * SPLITTER - (ax * SPLITTER - ax),
    axLow = ax - axHigh,
    ayHigh = ay * SPLITTER - (ay * SPLITTER - ay),
    ayLow = ay - ayHigh,
    azHigh = az * SPLITTER - (az * SPLITTER - az),
    azLow = az - azHigh;
  const bxHigh = bx * SPLITTER - (bx * SPLITTER - bx),
    bxLow = bx - bxHigh,
    byHigh = by * SPLITTER - (by * SPLITTER - by),
    byLow = by - byHigh,
    bzHigh = bz * SPLITTER - (bz * SPLITTER - bz),
    bzLow = bz - bzHigh;
  const yzLost = ayHigh * bzHigh - ay * bz + ayHigh * bzLow + ayLow * bzHigh + ayLow * bzLow,
    zyLost = azHigh * byHigh - az * by + azHigh * byLow + azLow * byHigh + azLow * byLow;
  const zxLost = azHigh * bxHigh - az * bx + azHigh * bxLow + azLow * bxHigh + azLow * bxLow,
    xzLost = axHigh * bzHigh - ax * bz + axHigh * bzLow + axLow * bzHigh + axLow * bzLow;
  const xyLost = axHigh * byHigh - ax * by + axHigh * byLow + axLow * byHigh + axLow * byLow,
    yxLost = ayHigh * bxHigh - ay * bx + ayHigh * bxLow + ayLow * bxHigh + ayLow * bxLow;
  out[0] = ay * bz - az * by + (yzLost - zyLost);
  out[1] = az * bx - ax * bz + (zxLost - xzLost);
  out[2] = ax * by - ay * bx + (xyLost - yxLost);
}

const unit: Vec3 = [NaN, NaN, NaN];

/** A unit vector at right angles to `a`: the nearest one to the axis that `a` has least of. Zero gives NaN. */
export function vec3Perpendicular<T extends Vec3Out>(out: T, a: Vec3In): T {
  vec3Normalize(unit, a);
  const x = Math.abs(unit[0]),
    y = Math.abs(unit[1]),
    z = Math.abs(unit[2]);
  const least = x <= y && x <= z ? 0 : y <= z ? 1 : 2;
  const along = unit[least];
  for (let i = 0; i < 3; i++) unit[i] = (i === least ? 1 : 0) - along * unit[i];
  return vec3Normalize(out, unit);
}
