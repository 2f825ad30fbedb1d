// The rare paths for lengths whose squares overflow or underflow. Callers take the plain square root when the squared
// length lies between 1e-290 and 1e290. They write those bounds out, because V8 would load a shared constant each time.
import type { NumbersIn, NumbersOut } from './types.js';

const measured = /* @__PURE__ */ new Float64Array(2);
const LENGTH = 0;
const FACTOR = 1;

/** Writes a factor that brings the squared length into range, and the length after scaling by it. */
function rescale(out: Float64Array, a: NumbersIn, size: number): void {
  let lengthSq = 0;
  for (let i = 0; i < size; i++) lengthSq += a[i] * a[i];
  // Powers of two scale without rounding.
  const factor = lengthSq < 1e-290 ? 2 ** 600 : lengthSq > 1e290 ? 2 ** -600 : 1;
  lengthSq = 0;
  for (let i = 0; i < size; i++) lengthSq += a[i] * factor * (a[i] * factor);
  out[FACTOR] = factor;
  out[LENGTH] = Math.sqrt(lengthSq);
}

/** Slot 0 of the result is the length of the first `size` numbers. V8 would box a double on return. */
export function measureAnySize(a: NumbersIn, size: number): Float64Array {
  rescale(measured, a, size);
  measured[LENGTH] /= measured[FACTOR];
  return measured;
}

/** Scales the first `size` numbers to unit length. Zero gives NaN. */
export function normalizeAnySize<T extends NumbersOut>(out: T, a: NumbersIn, size: number): T {
  rescale(measured, a, size);
  for (let i = 0; i < size; i++) out[i] = (a[i] * measured[FACTOR]) / measured[LENGTH];
  return out;
}
