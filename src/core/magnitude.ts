// The rare paths for lengths whose squares overflow or underflow. Callers take the plain square root when the squared
// length lies between 1e-290 and 1e290. They write those bounds out, because V8 would load a shared constant each time.
import type { NumbersIn, NumbersOut } from './types.js';

const measured = /* @__PURE__ */ new Float64Array(1);

interface Rescaled {
  /** A factor that brings the squared length into range. */
  factor: number;
  /** The length after scaling by it. */
  length: number;
}

const rescaled: Rescaled = { factor: NaN, length: NaN };

function rescale(out: Rescaled, a: NumbersIn, size: number): Rescaled {
  let lengthSq = 0;
  for (let i = 0; i < size; i++) lengthSq += a[i] * a[i];
  // Powers of two scale without rounding.
  const factor = lengthSq < 1e-290 ? 2 ** 600 : lengthSq > 1e290 ? 2 ** -600 : 1;
  lengthSq = 0;
  for (let i = 0; i < size; i++) lengthSq += a[i] * factor * (a[i] * factor);
  out.factor = factor;
  out.length = Math.sqrt(lengthSq);
  return out;
}

/** Slot 0 of the result is the length of the first `size` numbers. V8 would box a double on return. */
export function measureAnySize(a: NumbersIn, size: number): Float64Array {
  const { factor, length } = rescale(rescaled, a, size);
  measured[0] = length / factor;
  return measured;
}

/** Scales the first `size` numbers to unit length. Zero gives NaN. */
export function normalizeAnySize<T extends NumbersOut>(out: T, a: NumbersIn, size: number): T {
  const { factor, length } = rescale(rescaled, a, size);
  for (let i = 0; i < size; i++) out[i] = (a[i] * factor) / length;
  return out;
}
