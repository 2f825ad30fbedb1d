/** A finite double times 2¹⁰⁷⁴, which is always a whole number. */
export function exact(value) {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const exponent = (bits >> 52n) & 0x7ffn,
    fraction = bits & (2n ** 52n - 1n);
  const size = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return value < 0 ? -size : size;
}

export const sign = (big) => (big > 0n ? 1 : big < 0n ? -1 : 0);

/** 1 if `c` is left of the line from `a` to `b`, -1 if right, and 0 if on it. */
export function exactOrient(a, b, c) {
  const [ax, ay, bx, by, cx, cy] = [a[0], a[1], b[0], b[1], c[0], c[1]].map(exact);
  return sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
}
