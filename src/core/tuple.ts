import type { NumbersIn, NumbersOut } from './types.js';

// Each copy is written twice, because V8 learns the kinds of array at each place in the source. One caller's `[]` as an
// `out` would otherwise make every copy into working memory box its numbers, throughout the library and for good.

/** Copies four numbers between offsets. */
export function copy4(target: NumbersOut, to: number, source: NumbersIn, from: number): void {
  if (!(target instanceof Float64Array)) return write4(target, to, source, from);
  target[to] = source[from];
  target[to + 1] = source[from + 1];
  target[to + 2] = source[from + 2];
  target[to + 3] = source[from + 3];
}

/** As {@link copy4} without its test, which measurably slows a function that only fills its caller's `out`. */
export function write4(target: NumbersOut, to: number, source: NumbersIn, from: number): void {
  target[to] = source[from];
  target[to + 1] = source[from + 1];
  target[to + 2] = source[from + 2];
  target[to + 3] = source[from + 3];
}

/** Copies `length` numbers between offsets, first to last. */
export function copyNumbers(target: NumbersOut, to: number, source: NumbersIn, from: number, length: number): void {
  if (!(target instanceof Float64Array)) return writeNumbers(target, to, source, from, length);
  for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** As {@link write4}, for `length` numbers. */
export function writeNumbers(target: NumbersOut, to: number, source: NumbersIn, from: number, length: number): void {
  for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** Whether the first `length` numbers differ by at most `tolerance` each. Equal infinities match. */
export function numbersEqual(a: NumbersIn, b: NumbersIn, length: number, tolerance: number): boolean {
  for (let i = 0; i < length; i++) {
    if (!(Math.abs(a[i] - b[i]) <= tolerance) && a[i] !== b[i]) return false;
  }
  return true;
}

/** As {@link numbersEqual} for the four numbers from offset `at`, with no loop. */
export function equal4(a: NumbersIn, b: NumbersIn, at: number, tolerance: number): boolean {
  return (
    (Math.abs(a[at] - b[at]) <= tolerance || a[at] === b[at]) &&
    (Math.abs(a[at + 1] - b[at + 1]) <= tolerance || a[at + 1] === b[at + 1]) &&
    (Math.abs(a[at + 2] - b[at + 2]) <= tolerance || a[at + 2] === b[at + 2]) &&
    (Math.abs(a[at + 3] - b[at + 3]) <= tolerance || a[at + 3] === b[at + 3])
  );
}

/** Whether the first `length` numbers are the same by `===`. */
export function numbersExactEqual(a: NumbersIn, b: NumbersIn, length: number): boolean {
  for (let i = 0; i < length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Formats the first `length` numbers as `name(1, 2)`. */
export function tupleToString(name: string, a: NumbersIn, length: number): string {
  return `${name}(${Array.from({ length }, (_, i) => a[i]).join(', ')})`;
}
