import { measureAnySize, measured, rescale } from '../magnitude.js';
import type { Vec3, Vec3In, Vec3Out } from '../types.js';
import { vec3Normalize } from './measure.js';

/** The unit axis of the last {@link measureTurn}. */
export const turnAxis: Vec3 = [NaN, NaN, NaN];

/** The sine and the cosine of the last {@link measureTurn}. */
export const turn = /* @__PURE__ */ new Float64Array(2);

const SPLITTER = 134217729; // 2²⁷ + 1
const from: Vec3 = [NaN, NaN, NaN];
const to: Vec3 = [NaN, NaN, NaN];

/**
 * Finds the shortest turn from direction `a` to direction `b`, to full precision however nearly they line up.
 * Parallel and opposite directions turn about a perpendicular of `a`. A zero vector gives a NaN sine and cosine.
 */
export function measureTurn(a: Vec3In, b: Vec3In): void {
  rescale(from, a, 3);
  rescale(to, b, 3);
  let dot = 0,
    fromSq = 0,
    toSq = 0;
  for (let i = 0; i < 3; i++) {
    dot += from[i] * to[i];
    fromSq += from[i] * from[i];
    toSq += to[i] * to[i];
    crossComponent(i);
  }
  const lengths = Math.sqrt(fromSq * toSq);
  measureAnySize(turnAxis, 3);
  turn[0] = measured[0] / lengths;
  turn[1] = dot / lengths;
  if (measured[0] === 0) vec3Perpendicular(turnAxis, from);
  else vec3Normalize(turnAxis, turnAxis);
}

/** One component of `from × to`. Dekker's splitting recovers what rounding takes from the two products. */
function crossComponent(axis: number): void {
  const next = (axis + 1) % 3,
    last = (axis + 2) % 3;
  let difference = 0,
    correction = 0;
  for (let term = 0; term < 2; term++) {
    const a = term === 0 ? from[next] : -from[last],
      b = term === 0 ? to[last] : to[next];
    const aHigh = a * SPLITTER - (a * SPLITTER - a),
      aLow = a - aHigh;
    const bHigh = b * SPLITTER - (b * SPLITTER - b),
      bLow = b - bHigh;
    const product = a * b;
    difference += product;
    correction += aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }
  turnAxis[axis] = difference + correction;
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
