import {
  matchEnd,
  nextLine,
  nextOnLine,
  unexpectedWord,
  wordIs,
  wordNumber,
  wordOf,
  wordsOf,
  type Words,
} from './words.js';

const CALLER = 'meshFromOBJ';
const NO_GEOMETRY = ['vt', 'o', 'g', 's', 'usemtl', 'mtllib'];
const LINES = ['l', 'curv'];
const READ = ['v', 'vn', 'f'];
/** A statement with its numbers that has lost its space, or gained quotes, commas or other marks. */
const GARBLED = /[^\w\s#]*(v|vn|f)[^\w\r\n#]*\d[-+\d.e/]*([ \t,;"]+[-+\d.][-+\d.e/]*){2}/iy;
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

/** The first fault of each kind that only the whole file can decide on. */
interface Doubts {
  /** An unknown statement is an extension, unless the file has nothing else. */
  stranger?: SyntaxError;
  /** Lines and curves are no part of a surface, but may be all that the file has. */
  line?: SyntaxError;
  /** Faces may name normals that were never written, and then get averaged ones. */
  normal?: SyntaxError;
}

/** Reads the `v`, `vn` and `f` statements. Geometry of other kinds is an error, unless `isPartial`. */
export function parseOBJ(text: string, isPartial: boolean): ObjContents {
  if (text.trim() === '') throw new SyntaxError(`${CALLER}: the file is empty`);
  const contents: ObjContents = { positions: [], normals: [], cornerPoints: [], cornerNormals: [], faceEnds: [] };
  const words = wordsOf(CALLER, text, true),
    doubts: Doubts = {},
    faceLines: number[] = [];
  let faceEndLine = -1;
  do {
    if (!nextOnLine(words)) continue;
    if (wordIs(words, 'v')) readVector(contents.positions, words);
    else if (wordIs(words, 'vn')) readNormal(contents.normals, words);
    else if (wordIs(words, 'f') || wordIs(words, 'fo')) {
      faceLines.push(words.line);
      readFace(contents, words, doubts);
      faceEndLine = words.line;
    } else if (words.line === faceEndLine + 1 && CORNER.test(wordOf(words)))
      throw unexpectedWord(words, 'an OBJ statement, or a backslash at the end of the face above');
    else if (!isAnyOf(words, NO_GEOMETRY)) checkSkipped(words, doubts, isPartial);
  } while (nextLine(words));

  const { positions, normals, cornerPoints, cornerNormals, faceEnds } = contents;
  if (doubts.stranger && positions.length === 0) throw doubts.stranger;
  if (doubts.line && faceEnds.length === 0) throw doubts.line;
  if (normals.length === 0) cornerNormals.fill(NO_NORMAL);
  else if (doubts.normal) throw doubts.normal;
  requireDefined('vertex', cornerPoints, positions.length / 3, faceEnds, faceLines);
  requireDefined('normal', cornerNormals, normals.length / 3, faceEnds, faceLines);
  return contents;
}

function isAnyOf(words: Words, keywords: readonly string[]): boolean {
  return keywords.some((keyword) => wordIs(words, keyword));
}

/** Throws, or notes a doubt, if skipping the statement in hand would lose geometry. */
function checkSkipped(words: Words, doubts: Doubts, isPartial: boolean): void {
  // One lost vertex would shift the numbers of all that follow.
  if (matchEnd(words, GARBLED, words.start) >= 0) throw unexpectedWord(words, '"v", "vn" or "f", and then a space');
  if (!isPartial && wordIs(words, 'surf')) throw leftOut(words, 'a free-form surface cannot be read');
  if (!isPartial && wordIs(words, 'call')) throw leftOut(words, 'part of the model is in another file');
  if (!isPartial && isAnyOf(words, LINES)) doubts.line ??= leftOut(words, 'the file has lines or curves, and no faces');
  doubts.stranger ??= unexpectedWord(words, 'an OBJ statement');
}

function leftOut({ line }: Words, cause: string): SyntaxError {
  return new SyntaxError(`${CALLER}: line ${line}: ${cause}; { partial: true } reads the rest`);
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
  while (nextArgument(words)) if (isAnyOf(words, READ)) throw unexpectedWord(words, 'the end of the line');
}

function readNormal(list: number[], words: Words): void {
  if (matchEnd(words, NOT_A_NUMBER, words.end) >= 0) list.push(0, 0, 0);
  else readVector(list, words);
}

function readFace(
  { positions, normals, cornerPoints, cornerNormals, faceEnds }: ObjContents,
  words: Words,
  doubts: Doubts,
): void {
  const start = cornerPoints.length;
  while (nextArgument(words)) {
    const match = CORNER.exec(wordOf(words));
    if (!match) throw unexpectedWord(words, 'v, v/vt, v//vn or v/vt/vn');
    const point = resolve(Number(match[1]), positions),
      normal = match[2] ? resolve(Number(match[2]), normals) : NO_NORMAL;
    if (point < 0) throw unexpectedWord(words, 'the index of a vertex');
    if (match[2] && normal < 0) doubts.normal ??= unexpectedWord(words, 'the index of a normal');
    cornerPoints.push(point);
    cornerNormals.push(normal);
  }
  if (cornerPoints.length - start < 3) throw unexpectedWord(words, 'at least 3 vertices');
  faceEnds.push(cornerPoints.length);
}

/** A file counts from 1, or back from the end of what it has listed so far. */
function resolve(number: number, list: number[]): number {
  return number < 0 ? list.length / 3 + number : number - 1;
}

/** A face may come before its vertices, so this waits for the end of the file. */
function requireDefined(kind: string, indices: number[], count: number, faceEnds: number[], lines: number[]): void {
  const corner = indices.findIndex((index) => index >= count);
  if (corner < 0) return;
  const line = lines[faceEnds.findIndex((end) => end > corner)];
  throw new SyntaxError(`${CALLER}: line ${line}: there is no ${kind} ${indices[corner] + 1}; the file has ${count}`);
}
