/** The shortest text that gives a single-precision value back. */
export function formatValue(value: number): string {
  if (!Number.isFinite(value) || Number.isInteger(value)) return formatNumber(value);
  let digits = 6;
  while (digits < 17 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return String(Number(value.toPrecision(digits)));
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
