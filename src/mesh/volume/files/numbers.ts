/** Ten to this power and below are exact doubles. */
const MOST_PLACES = 22;

/** The number of fewest digits that a `Float32Array` rounds to `value`. Whole numbers stay as they are. */
export function shortestSingle(value: number): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return value;
  const exponent = Math.floor(Math.log10(Math.abs(value)));
  for (let digits = 6; digits <= 9; digits++) {
    const places = digits - 1 - exponent;
    const rounded =
      places >= 0 && places <= MOST_PLACES
        ? Math.round(value * 10 ** places) / 10 ** places
        : Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

/** As `String`, but keeps the sign of zero. */
export function formatNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Whether `text` is one of the values that JSON has no number for. */
export function isSpecialValue(text: unknown): boolean {
  return text === 'NaN' || text === 'Infinity' || text === '-Infinity' || text === '-0';
}

/** Whether a finite number would turn infinite in a `Float32Array`. */
export function overflowsSingle(value: number): boolean {
  return Number.isFinite(value) && !Number.isFinite(Math.fround(value));
}
