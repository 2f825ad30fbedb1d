// Lengths and directions between points given as array and offset. A result that is a double goes through memory,
// because V8 would box it on return.
import { measureAnySize, normalizeAnySize } from '../core/magnitude.js';
import { copyNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';

const measured = /* @__PURE__ */ new Float64Array(1);
const gap = [NaN, NaN];

/** Slot 0 of the result is the distance from `a` to `b`, safe from overflow and underflow. */
export function rescaledDistance(a: NumbersIn, aAt: number, b: NumbersIn, bAt: number): Float64Array {
  const dx = b[bAt] - a[aAt],
    dy = b[bAt + 1] - a[aAt + 1];
  const lengthSq = dx * dx + dy * dy;
  if (lengthSq > 1e-290 && lengthSq < 1e290) {
    measured[0] = Math.sqrt(lengthSq);
    return measured;
  }
  gap[0] = dx;
  gap[1] = dy;
  return measureAnySize(gap, 2);
}

/** Writes the unit vector from `a` toward `b`, or NaN if they are equal. */
export function storeDirection(
  out: NumbersOut,
  outAt: number,
  a: NumbersIn,
  aAt: number,
  b: NumbersIn,
  bAt: number,
): void {
  const dx = b[bAt] - a[aAt],
    dy = b[bAt + 1] - a[aAt + 1];
  const lengthSq = dx * dx + dy * dy;
  if (lengthSq > 1e-290 && lengthSq < 1e290) {
    const length = Math.sqrt(lengthSq);
    out[outAt] = dx / length;
    out[outAt + 1] = dy / length;
  } else {
    gap[0] = dx;
    gap[1] = dy;
    copyNumbers(out, outAt, normalizeAnySize(gap, gap, 2), 0, 2);
  }
}

/** Writes the angle of `point` as seen from `center`, from 0 up to 2π. */
export function storeAngle(out: NumbersOut, outAt: number, center: NumbersIn, point: NumbersIn): void {
  const angle = Math.atan2(point[1] - center[1] + 0, point[0] - center[0] + 0);
  const wrapped = angle < 0 ? angle + 2 * Math.PI : angle;
  out[outAt] = wrapped === 2 * Math.PI ? 0 : wrapped;
}

/** Whether the points at two offsets coincide. */
export function samePoint(coords: NumbersIn, a: number, b: number): boolean {
  return coords[a] === coords[b] && coords[a + 1] === coords[b + 1];
}

/** Slot 0 of the result is the length of the path through vertices `start` up to `end`. */
export function pathLength(coords: NumbersIn, start: number, end: number): Float64Array {
  let length = 0;
  for (let at = 2 * start + 2; at < 2 * end; at += 2) {
    const dx = coords[at] - coords[at - 2],
      dy = coords[at + 1] - coords[at - 1];
    length += Math.sqrt(dx * dx + dy * dy);
  }
  measured[0] = length;
  return measured;
}
