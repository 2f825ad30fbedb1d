// The tokens of SVG path data.

export interface Scanner {
  text: string;
  /** The index of the next token. */
  index: number;
  /** Whether a comma came before it. */
  isAfterComma: boolean;
}

const SPACE = 0x20,
  PLUS = 0x2b,
  COMMA = 0x2c,
  MINUS = 0x2d,
  POINT = 0x2e,
  ZERO = 0x30,
  NINE = 0x39,
  LETTER_E = 0x65,
  LOWER_CASE = 0x20;
/** What {@link peek} gives at the end of the text. */
export const END = -1;

/** Whole numbers below this, and powers of ten up to it, are exact as doubles. So their quotient is rounded rightly. */
const EXACT_BELOW = 1e15;

/** The code of the character at `index`. V8 slows `charCodeAt` down for good once it has read past an end. */
function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : END;
}

/** The code of the next token's first character. */
export function peek(scanner: Scanner): number {
  return codeAt(scanner.text, scanner.index);
}

/** Whether the next token starts as a number does. */
export function isAtNumber(scanner: Scanner): boolean {
  const code = peek(scanner);
  return (code >= ZERO && code <= NINE) || code === MINUS || code === POINT || code === PLUS;
}

/** Moves to the first token from `index` on, past white space and, if `allowsComma`, one comma. */
export function skipTo(scanner: Scanner, index: number, allowsComma: boolean): void {
  scanner.isAfterComma = false;
  for (; ; index++) {
    const code = codeAt(scanner.text, index);
    if (code === COMMA && allowsComma && !scanner.isAfterComma) scanner.isAfterComma = true;
    // Besides the space: tab, line feed, form feed and carriage return.
    else if (code > SPACE || (code !== SPACE && code !== 9 && code !== 10 && code !== 12 && code !== 13)) break;
  }
  scanner.index = index;
}

/** Reads a number into slot `at`. */
export function scanNumber(out: Float64Array, at: number, scanner: Scanner): void {
  const text = scanner.text,
    sign = peek(scanner);
  const first = sign === MINUS || sign === PLUS ? scanner.index + 1 : scanner.index;
  let index = first,
    code = codeAt(text, index),
    digits = 0,
    divisor = 1;
  for (; code >= ZERO && code <= NINE; code = codeAt(text, ++index)) digits = 10 * digits + (code - ZERO);
  const hasWholePart = index > first;
  if (code === POINT) {
    for (code = codeAt(text, ++index); code >= ZERO && code <= NINE; code = codeAt(text, ++index)) {
      digits = 10 * digits + (code - ZERO);
      divisor *= 10;
    }
  }
  if (!hasWholePart && divisor === 1) throw unexpected(scanner, 'a number');
  const hasExponent = (code | LOWER_CASE) === LETTER_E;
  if (hasExponent) index = exponentEnd(scanner, index + 1);
  if (!hasExponent && digits < EXACT_BELOW && divisor <= EXACT_BELOW)
    out[at] = (sign === MINUS ? -digits : digits) / divisor;
  else if (!Number.isFinite((out[at] = Number(text.slice(scanner.index, index)))))
    throw unexpected(scanner, 'a finite number');
  skipTo(scanner, index, true);
}

function exponentEnd(scanner: Scanner, index: number): number {
  const text = scanner.text,
    first = codeAt(text, index) === MINUS || codeAt(text, index) === PLUS ? index + 1 : index;
  for (index = first; codeAt(text, index) >= ZERO && codeAt(text, index) <= NINE;) index++;
  if (index > first) return index;
  scanner.index = index;
  throw unexpected(scanner, 'the digits of an exponent');
}

/** Reads a flag of an arc, which needs nothing to part it from what follows. */
export function scanFlag(scanner: Scanner): boolean {
  const digit = peek(scanner) - ZERO;
  if (digit !== 0 && digit !== 1) throw unexpected(scanner, 'a flag, 0 or 1,');
  skipTo(scanner, scanner.index + 1, true);
  return digit === 1;
}

/** The error for a token that is not what was `expected`. */
export function unexpected({ text, index }: Scanner, expected: string): SyntaxError {
  const found = index < text.length ? JSON.stringify(text.slice(index, index + 12)) : 'the end';
  return new SyntaxError(`pathFromSVGPath: expected ${expected} at index ${index}, but found ${found}`);
}
