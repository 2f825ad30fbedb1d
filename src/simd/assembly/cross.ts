// `crossExact` of core/predicates.ts, step for step, so that it gives the same value to the last bit.

// Addresses of operands: four differences, each as its rounded value and its error, and then the expansion.
const FACTORS: usize = 128;
const EXPANSION: usize = 192;

/** `(b - a) × (d - c)`, with the right sign and to a few units in the last place. */
export function crossExact(a: v128, b: v128, c: v128, d: v128): f64 {
  storeDifferences(FACTORS, v128.shuffle<f64>(b, d, 0, 3), v128.shuffle<f64>(a, c, 0, 3));
  storeDifferences(FACTORS + 32, v128.shuffle<f64>(a, d, 1, 2), v128.shuffle<f64>(b, c, 1, 2));
  let end = EXPANSION;
  for (let term: usize = 0; term < 8; term++) {
    const product = FACTORS + ((term & 4) << 3),
      p = load<f64>(product + ((term & 1) << 3)),
      q = load<f64>(product + ((term & 2) << 2), 16);
    if (p * q === 0) continue;
    const error = productError(p, q);
    if (error !== 0) end = addPart(end, error);
    end = addPart(end, p * q);
  }
  let value: f64 = 0;
  for (let at = EXPANSION; at < end; at += 8) value += load<f64>(at);
  return value;
}

function storeDifferences(to: usize, minuends: v128, subtrahends: v128): void {
  const rounded = f64x2.sub(minuends, subtrahends),
    taken = f64x2.sub(minuends, rounded),
    errors = f64x2.add(f64x2.sub(minuends, f64x2.add(rounded, taken)), f64x2.sub(taken, subtrahends));
  v128.store(to, v128.shuffle<f64>(rounded, errors, 0, 2));
  v128.store(to, v128.shuffle<f64>(rounded, errors, 1, 3), 16);
}

function productError(p: f64, q: f64): f64 {
  const pHigh = 134217729 * p - (134217729 * p - p),
    qHigh = 134217729 * q - (134217729 * q - q);
  return (p - pHigh) * (q - qHigh) - (p * q - pHigh * qHigh - (p - pHigh) * qHigh - pHigh * (q - qHigh));
}

/** Adds a double to the expansion that ends at `end`, and returns its new end. */
function addPart(end: usize, carry: f64): usize {
  let kept = EXPANSION;
  for (let at = EXPANSION; at < end; at += 8) {
    const part = load<f64>(at),
      sum = carry + part,
      remainder = carry - (sum - (sum - carry)) + (part - (sum - carry));
    store<f64>(kept, remainder);
    if (remainder !== 0) kept += 8;
    carry = sum;
  }
  store<f64>(kept, carry);
  return carry === 0 ? kept : kept + 8;
}
