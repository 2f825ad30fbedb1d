import { meshAddTriangles } from '../add.js';
import { meshGrow } from '../builder.js';
import { meshClear, type Mesh } from '../mesh.js';
import { bytesOf, textOf, type FileContents } from './text.js';
import {
  matchEnd,
  nextLine,
  nextOnLine,
  nextWord,
  unexpectedWord,
  wordIs,
  wordNumber,
  wordsOf,
  wordStarts,
  type Words,
} from './words.js';

const CALLER = 'meshFromSTL';
export const STL_HEADER_SIZE = 84;
export const STL_FACET_SIZE = 50;
/** A facet's normal comes before its corners, and two bytes that are not used come after them. */
const CORNERS_START = 12;
const CORNERS_END = 48;
/** The name of a solid, where a facet follows on the same line. */
const NAME_BEFORE_FACET = /[^\r\n]{0,256}?(?=\bfacet\s+(normal(\s+\S+){3}\s+)?outer\s+loop\s+vertex\s)/iy;

/**
 * Replaces `out` with the triangles of a binary or ASCII STL file, all its solids together. Each triangle is a face
 * with its own vertices (see `meshWeld`), and its normal comes from its winding. Throws a SyntaxError with the line
 * or offset of a fault, and then leaves `out` as it was.
 */
export function meshFromSTL(out: Mesh, contents: FileContents): Mesh {
  const bytes = typeof contents === 'string' ? undefined : bytesOf(CALLER, contents);
  const positions = bytes && isBinary(bytes) ? readBinary(bytes) : readAscii(textOf(CALLER, contents));
  meshGrow(out, positions.length / 3, positions.length / 9);
  meshAddTriangles(meshClear(out), positions);
  return out;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A binary header may start with "solid" too, so this goes by the size, and then by bytes that text never has. */
function isBinary(bytes: Uint8Array): boolean {
  if (
    bytes.length >= STL_HEADER_SIZE &&
    bytes.length === STL_HEADER_SIZE + STL_FACET_SIZE * viewOf(bytes).getUint32(80, true)
  )
    return true;
  // The last byte of any real count is zero. Only UTF-16 text has zeros too, and none are left once it is decoded.
  const start = textOf(CALLER, bytes.subarray(0, 512));
  if (!/^\s*solid/i.test(start)) return bytes.subarray(0, 512).includes(0);
  if (/outer\s+loop\s+vertex/i.test(start)) return false;
  return start.includes('\0') || (bytes[82] === 0 && bytes[83] === 0 && !/end\s*solid/i.test(start));
}

function readBinary(bytes: Uint8Array): Float64Array {
  const cutOff = `${CALLER}: the file ends at offset ${bytes.length}`;
  if (bytes.length < STL_HEADER_SIZE) throw new SyntaxError(`${cutOff}, inside the header`);
  const view = viewOf(bytes);
  // Writers that stream their output leave the count at 0.
  const count = view.getUint32(80, true) || Math.ceil((bytes.length - STL_HEADER_SIZE) / STL_FACET_SIZE);
  const size = STL_HEADER_SIZE + STL_FACET_SIZE * count;
  if (size > bytes.length) throw new SyntaxError(`${cutOff}, but its ${count} triangles need ${size} bytes`);
  // What follows may be more triangles, or a second file. It may also be left from an older file, so it is not read.
  if (holdsFacets(bytes.subarray(size)) || holdsFacets(bytes.subarray(size + STL_HEADER_SIZE))) {
    throw new SyntaxError(
      `${CALLER}: offset ${size}: more triangles follow the ${count} that the header counts; ` +
        'correct the count at offset 80, or cut the file here',
    );
  }
  const positions = new Float64Array(9 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    for (let i = 0; i < 9; i++) {
      const offset = STL_HEADER_SIZE + STL_FACET_SIZE * triangle + CORNERS_START + 4 * i;
      const value = view.getFloat32(offset, true);
      if (!Number.isFinite(value)) throw new SyntaxError(`${CALLER}: offset ${offset}: a coordinate is ${value}`);
      positions[9 * triangle + i] = value;
    }
  }
  return positions;
}

/** Tells triangles from the padding, text or other data that some writers put at the end. */
function holdsFacets(tail: Uint8Array): boolean {
  if (tail.length < CORNERS_END) return false;
  if (!/[^\P{Cc}\s]|\ufffd/u.test(textOf(CALLER, tail.subarray(0, 4096)))) return false;
  const view = viewOf(tail);
  let lead = 0;
  for (let start = 0; start + CORNERS_END <= tail.length; start += STL_FACET_SIZE) {
    let isPoint = true,
      isLikely = true;
    for (let at = start + CORNERS_START; at < start + CORNERS_END; at += 4) {
      const size = Math.abs(view.getFloat32(at, true));
      isLikely &&= size === 0 || (size > 1e-30 && size < 1e15);
      isPoint &&= at < start + 2 * CORNERS_START || view.getUint32(at) === view.getUint32(at - CORNERS_START);
    }
    if (!isPoint) lead += isLikely ? 1 : -1;
    if (lead > 0) return true;
  }
  return false;
}

function readAscii(text: string): number[] {
  const words = wordsOf(CALLER, text, false),
    positions: number[] = [];
  if (!nextWord(words)) throw new SyntaxError(`${CALLER}: line 1: the file is empty`);
  if (!wordStarts(words, 'solid')) throw unexpectedWord(words, '"solid"');
  for (;;) {
    if (!wordIs(words, 'facet')) skipName(words);
    for (; wordIs(words, 'facet'); nextWord(words)) readFacet(positions, words);
    const isEnd = wordIs(words, 'end')
      ? nextOnLine(words) && wordStarts(words, 'solid')
      : wordStarts(words, 'endsolid');
    if (!isEnd) throw unexpectedWord(words, '"facet" or "endsolid"');
    if (!skipName(words)) return positions;
    // Where files were joined with no line break, "solid" went with the name.
    if (!wordStarts(words, 'solid') && !wordIs(words, 'facet')) throw unexpectedWord(words, '"solid"');
  }
}

/** Moves to the word after the name of a solid, and gives whether there is one. */
function skipName(words: Words): boolean {
  const end = matchEnd(words, NAME_BEFORE_FACET, words.end);
  if (end < 0) nextLine(words);
  else words.end = end;
  return nextWord(words);
}

function readFacet(positions: number[], words: Words): void {
  nextWord(words);
  // The stored normal is not used, and writers put anything there for a flat triangle.
  if (wordIs(words, 'normal')) for (let i = 0; i < 4; i++) nextWord(words);
  if (!wordIs(words, 'outer')) throw unexpectedWord(words, '"outer"');
  expect(words, 'loop');
  for (let i = 0; i < 9; i++) {
    if (i % 3 === 0) expect(words, 'vertex');
    nextWord(words);
    positions.push(wordNumber(words));
  }
  expectEnd(words, 'loop', 'endloop');
  expectEnd(words, 'facet', 'endfacet');
}

/** Some writers make two words of `keyword`. */
function expectEnd(words: Words, block: string, keyword: string): void {
  nextWord(words);
  if (wordIs(words, 'end')) expect(words, block);
  else if (!wordIs(words, keyword)) throw unexpectedWord(words, `"${keyword}"`);
}

function expect(words: Words, keyword: string): void {
  nextWord(words);
  if (!wordIs(words, keyword)) throw unexpectedWord(words, `"${keyword}"`);
}
