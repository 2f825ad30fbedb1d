import { crossExact } from '../core/predicates.js';

const crossValue = /* @__PURE__ */ new Float64Array(1);

/**
 * Writes the point where two segments cross, right to a few float steps however shallow the angle. It lies within the
 * boxes of both, so a side along an axis gives that coordinate exactly.
 */
export function storeCrossing(
  out: Float64Array,
  outAt: number,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
): void {
  // A far end would swamp the digits of a point on the shorter segment.
  const sizeA = Math.abs(a[aAt + 2] - a[aAt]) + Math.abs(a[aAt + 3] - a[aAt + 1]),
    sizeB = Math.abs(b[bAt + 2] - b[bAt]) + Math.abs(b[bAt + 3] - b[bAt + 1]);
  if (sizeB < sizeA) return storeCrossing(out, outAt, b, bAt, a, aAt);
  crossExact(crossValue, a, aAt, b, bAt, b, bAt, b, bAt + 2);
  const along = crossValue[0];
  crossExact(crossValue, a, aAt, a, aAt + 2, b, bAt, b, bAt + 2);
  for (let axis = 0; axis < 2; axis++) {
    const a0 = a[aAt + axis],
      a1 = a[aAt + 2 + axis],
      b0 = b[bAt + axis],
      b1 = b[bAt + 2 + axis];
    const low = Math.max(Math.min(a0, a1), Math.min(b0, b1)),
      high = Math.min(Math.max(a0, a1), Math.max(b0, b1));
    out[outAt + axis] = Math.min(Math.max(a0 + ((a1 - a0) * along) / crossValue[0], low), high);
  }
}
