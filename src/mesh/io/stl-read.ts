import { meshAddTriangles } from '../add.js';
import { meshClear, type Mesh } from '../mesh.js';
import { bytesOf, textOf, type FileContents } from './text.js';
import { nextLine, nextWord, unexpectedWord, wordIs, wordNumber, wordsOf, wordStarts, type Words } from './words.js';

const CALLER = 'meshFromSTL';
export const STL_HEADER_SIZE = 84;
export const STL_FACET_SIZE = 50;

/**
 * Replaces `out` with the triangles of a binary or ASCII STL file, all its solids together. Each triangle is a face
 * with its own vertices (see `meshWeld`), and its normal comes from its winding. Throws a SyntaxError with the line
 * or offset of a fault, and then leaves `out` as it was.
 */
export function meshFromSTL(out: Mesh, contents: FileContents): Mesh {
  const bytes = typeof contents === 'string' ? undefined : bytesOf(CALLER, contents);
  const positions = bytes && isBinary(bytes) ? readBinary(bytes) : readAscii(textOf(CALLER, contents));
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
  return start.includes('\0') || (bytes[82] === 0 && bytes[83] === 0 && !/endsolid/i.test(start));
}

function readBinary(bytes: Uint8Array): Float64Array {
  const cutOff = `${CALLER}: the file ends at offset ${bytes.length}`;
  if (bytes.length < STL_HEADER_SIZE) throw new SyntaxError(`${cutOff}, inside the header`);
  const view = viewOf(bytes);
  // Writers that stream their output leave the count at 0.
  const count = view.getUint32(80, true) || Math.ceil((bytes.length - STL_HEADER_SIZE) / STL_FACET_SIZE);
  const size = STL_HEADER_SIZE + STL_FACET_SIZE * count;
  if (size > bytes.length) throw new SyntaxError(`${cutOff}, but its ${count} triangles need ${size} bytes`);
  const positions = new Float64Array(9 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    for (let i = 0; i < 9; i++) {
      const offset = STL_HEADER_SIZE + STL_FACET_SIZE * triangle + 12 + 4 * i;
      const value = view.getFloat32(offset, true);
      if (!Number.isFinite(value)) throw new SyntaxError(`${CALLER}: offset ${offset}: a coordinate is ${value}`);
      positions[9 * triangle + i] = value;
    }
  }
  return positions;
}

function readAscii(text: string): number[] {
  const words = wordsOf(CALLER, text, false),
    positions: number[] = [];
  if (!nextWord(words)) throw new SyntaxError(`${CALLER}: line 1: the file is empty`);
  do {
    if (!wordStarts(words, 'solid')) throw unexpectedWord(words, '"solid"');
    nextLine(words);
    while (nextWord(words) && wordIs(words, 'facet')) readFacet(positions, words);
    if (!wordStarts(words, 'endsolid')) throw unexpectedWord(words, '"facet" or "endsolid"');
    nextLine(words);
  } while (nextWord(words));
  return positions;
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
  expect(words, 'endloop');
  expect(words, 'endfacet');
}

function expect(words: Words, keyword: string): void {
  nextWord(words);
  if (!wordIs(words, keyword)) throw unexpectedWord(words, `"${keyword}"`);
}
