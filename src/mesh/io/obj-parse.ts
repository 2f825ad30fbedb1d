import { nextLine, nextOnLine, unexpectedWord, wordIs, wordNumber, wordOf, wordsOf, type Words } from './words.js';

const CALLER = 'meshFromOBJ';
const KNOWN_TO_SKIP = ['vt', 'o', 'g', 's', 'usemtl', 'mtllib'];
const CORNER = /^([+-]?\d+)(?:\/(?:[+-]?\d+)?(?:\/([+-]?\d+)?)?)?$/;
/** How C libraries print the normal of a triangle with no area. It is sticky, to look along the line in hand. */
const NOT_A_NUMBER = /[^\r\n#]*(nan|\.#(ind|qnan))/iy;

export const NO_NORMAL = -1;

/** The geometry of an OBJ file. Indices count from 0, and are in range. */
export interface ObjContents {
  positions: number[];
  normals: number[];
  /** The position and the normal of each corner of each face. */
  cornerPoints: number[];
  cornerNormals: number[];
  /** Where the corners of each face end. */
  faceEnds: number[];
}

/** Reads the `v`, `vn` and `f` statements, and skips the others. */
export function parseOBJ(text: string): ObjContents {
  if (text.trim() === '') throw new SyntaxError(`${CALLER}: the file is empty`);
  const contents: ObjContents = { positions: [], normals: [], cornerPoints: [], cornerNormals: [], faceEnds: [] };
  const words = wordsOf(CALLER, text, true),
    faceLines: number[] = [];
  let stranger: SyntaxError | undefined;
  do {
    if (!nextOnLine(words)) continue;
    if (wordIs(words, 'v')) readVector(contents.positions, words);
    else if (wordIs(words, 'vn')) readNormal(contents.normals, words);
    else if (wordIs(words, 'f')) {
      faceLines.push(words.line);
      readFace(contents, words);
    } else if (!KNOWN_TO_SKIP.some((keyword) => wordIs(words, keyword)))
      stranger ??= unexpectedWord(words, 'an OBJ statement');
  } while (nextLine(words));
  // Unknown statements are extensions, unless the file has nothing else.
  if (stranger && contents.positions.length === 0) throw stranger;
  requireDefined('vertex', contents.cornerPoints, contents.positions.length / 3, contents.faceEnds, faceLines);
  requireDefined('normal', contents.cornerNormals, contents.normals.length / 3, contents.faceEnds, faceLines);
  return contents;
}

/** Moves to the next word of the statement, which goes on after a line that ends in a backslash. */
function nextArgument(words: Words): boolean {
  while (nextOnLine(words)) {
    const { text, start, end } = words;
    if (text[end - 1] !== '\\') return true;
    if (end - start > 1) {
      // The backslash is left to be the next word.
      words.end--;
      return true;
    }
    if (nextOnLine(words)) return true;
    nextLine(words);
  }
  return false;
}

/** Reads three numbers, and skips a weight or a colour after them. */
function readVector(list: number[], words: Words): void {
  for (let axis = 0; axis < 3; axis++) {
    nextArgument(words);
    list.push(wordNumber(words));
  }
  while (nextArgument(words));
}

function readNormal(list: number[], words: Words): void {
  NOT_A_NUMBER.lastIndex = words.end;
  if (NOT_A_NUMBER.test(words.text)) list.push(0, 0, 0);
  else readVector(list, words);
}

function readFace({ positions, normals, cornerPoints, cornerNormals, faceEnds }: ObjContents, words: Words): void {
  const start = cornerPoints.length;
  while (nextArgument(words)) {
    const match = CORNER.exec(wordOf(words));
    if (!match) throw unexpectedWord(words, 'v, v/vt, v//vn or v/vt/vn');
    cornerPoints.push(resolve(words, Number(match[1]), positions));
    cornerNormals.push(match[2] ? resolve(words, Number(match[2]), normals) : NO_NORMAL);
  }
  if (cornerPoints.length - start < 3) throw unexpectedWord(words, 'at least 3 vertices');
  faceEnds.push(cornerPoints.length);
}

/** A file counts from 1, or back from the end of what it has listed so far. */
function resolve(words: Words, number: number, list: number[]): number {
  const index = number < 0 ? list.length / 3 + number : number - 1;
  if (index < 0) throw unexpectedWord(words, 'the index of a vertex or normal');
  return index;
}

/** A face may come before its vertices, so this waits for the end of the file. */
function requireDefined(kind: string, indices: number[], count: number, faceEnds: number[], lines: number[]): void {
  const corner = indices.findIndex((index) => index >= count);
  if (corner < 0) return;
  const line = lines[faceEnds.findIndex((end) => end > corner)];
  throw new SyntaxError(`${CALLER}: line ${line}: there is no ${kind} ${indices[corner] + 1}; the file has ${count}`);
}
