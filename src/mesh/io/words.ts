// Reads text word by word and counts its lines, with no list of either.
import { parseDecimal, unexpected } from './text.js';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const HASH = 35;
const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** A place in a text: the word in hand runs from `start` up to `end`. It is empty if there was no more to read. */
export interface Words {
  /** The name for errors. */
  readonly caller: string;
  readonly text: string;
  /** Whether `#` hides the rest of its line. */
  readonly hasComments: boolean;
  start: number;
  end: number;
  /** Counted from 1. */
  line: number;
  /** Whether a number so far had a decimal point. */
  hasPoint: boolean;
  /** The error for the first number such as 1,234, which beside decimal points may be in thousands. */
  ambiguity: SyntaxError | undefined;
}

export function wordsOf(caller: string, text: string, hasComments: boolean): Words {
  return { caller, text, hasComments, start: 0, end: 0, line: 1, hasPoint: false, ambiguity: undefined };
}

/** Moves to the next word of this line, and gives whether there is one. */
export function nextOnLine(words: Words): boolean {
  const { text, hasComments } = words;
  let at = words.end;
  while (at < text.length && isSpace(text.charCodeAt(at)) && !isLineEnd(text.charCodeAt(at))) at++;
  words.start = at;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isSpace(code) || (code === HASH && hasComments)) break;
  }
  words.end = at;
  return at > words.start;
}

/** Drops the rest of the line, and gives whether another follows. */
export function nextLine(words: Words): boolean {
  const { text } = words;
  let at = words.end;
  while (at < text.length && !isLineEnd(text.charCodeAt(at))) at++;
  if (at < text.length) at += text.startsWith('\r\n', at) ? 2 : 1;
  words.start = words.end = at;
  if (at === text.length) return false;
  words.line++;
  return true;
}

/** Moves to the next word on any line, and gives whether there is one. */
export function nextWord(words: Words): boolean {
  while (!nextOnLine(words)) if (!nextLine(words)) return false;
  return true;
}

export function wordOf({ text, start, end }: Words): string {
  return text.slice(start, end);
}

/** Whether the word in hand starts with the lower-case letters of `prefix`, in either case. */
export function wordStarts({ text, start, end }: Words, prefix: string): boolean {
  if (end - start < prefix.length) return false;
  for (let i = 0; i < prefix.length; i++)
    if ((text.charCodeAt(start + i) | SPACE) !== prefix.charCodeAt(i)) return false;
  return true;
}

/** Whether the word in hand is `keyword`, in either case. */
export function wordIs(words: Words, keyword: string): boolean {
  return words.end - words.start === keyword.length && wordStarts(words, keyword);
}

/** The word in hand as a finite number. Throws if it is none. */
export function wordNumber(words: Words): number {
  const word = wordOf(words),
    value = parseDecimal(word);
  if (Number.isNaN(value)) throw unexpectedWord(words, 'a finite number');
  words.hasPoint ||= word.includes('.');
  if (word.length > 4 && word[word.length - 4] === ',' && THOUSANDS.test(word))
    words.ambiguity ??= unexpectedWord(words, 'a decimal point, as elsewhere in the file, and no thousands separator');
  if (words.hasPoint && words.ambiguity) throw words.ambiguity;
  return value;
}

/** Matches a sticky `pattern` from offset `at`, and gives the offset at which the match ends, or -1. */
export function matchEnd({ text }: Words, pattern: RegExp, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function unexpectedWord(words: Words, expected: string): SyntaxError {
  return unexpected(words.caller, words.line, expected, wordOf(words) || undefined);
}

function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

function isSpace(code: number): boolean {
  if (code > SPACE) return code > 127 && /\s/.test(String.fromCharCode(code));
  return code === SPACE || (code >= 9 && code <= CARRIAGE_RETURN);
}
