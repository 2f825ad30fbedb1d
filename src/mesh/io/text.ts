import { aboveLimit } from '../../core/limit.js';

/** The contents of a file: its bytes, or its text if that is already decoded. */
export type FileContents = Uint8Array | ArrayBuffer | string;

/** What the mesh writers take. */
export interface MeshFileOptions {
  /** The name of the object. Characters that could end or continue its line become `_`. Default: `mesh`. */
  name?: string;
}

/** The longest string of V8, which has the shortest of the common engines. */
export const MAX_TEXT_LENGTH = 2 ** 29 - 24;

/** Views binary contents as bytes, or throws a TypeError in the name of `caller`. */
export function bytesOf(caller: string, contents: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(contents)) return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
  if (typeof contents?.byteLength === 'number') return new Uint8Array(contents);
  throw new TypeError(`${caller}: expected a Uint8Array, an ArrayBuffer or a string`);
}

/** Decodes UTF-8 or UTF-16, without a byte-order mark or an end mark. All that we read is ASCII in any code page. */
export function textOf(caller: string, contents: FileContents): string {
  const text = typeof contents === 'string' ? contents : decode(caller, bytesOf(caller, contents));
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end).replace(/^\ufeff+/, '');
}

function decode(caller: string, bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  const isLittle = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0);
  if (bytes.length > (isLittle || isBig ? 2 : 1) * MAX_TEXT_LENGTH)
    throw aboveLimit(caller, 'the file', bytes.length, 'bytes of text', MAX_TEXT_LENGTH);
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8').decode(bytes);
}

export const LINE_BREAK = /\r\n?|\n/;

/** A finite decimal number, with a point or a comma, or else NaN. `word` has no space at its ends. */
export function parseDecimal(word: string): number {
  // Number also reads nothing as 0, and 0x, 0o and 0b as other bases.
  if (word === '' || (word[0] === '0' && word.length > 1 && 'xXoObB'.includes(word[1]))) return NaN;
  let value = Number(word);
  // Fortran writes a D for the exponent of a double.
  if (Number.isNaN(value)) value = Number(word.replace(',', '.').replace(/d(?=[+-])/i, 'e'));
  return Number.isFinite(value) ? value : NaN;
}

/** The error for a line, counted from 1, that has `found` in place of what was expected. */
export function unexpected(caller: string, line: number, expected: string, found: string | undefined): SyntaxError {
  const shown = found === undefined ? 'nothing more' : JSON.stringify(found.slice(0, 40));
  return new SyntaxError(`${caller}: line ${line}: expected ${expected}, but found ${shown}`);
}

/** A name that stays on its line in every reader. */
export function safeName({ name = 'mesh' }: MeshFileOptions): string {
  return String(name).replace(/[\p{Cc}\p{Zl}\p{Zp}\\#]/gu, '_');
}

/** Three numbers from `at`, with all their digits. */
export function formatVector(vectors: Float64Array, at: number): string {
  return `${vectors[at]} ${vectors[at + 1]} ${vectors[at + 2]}`;
}
