import { LINE_BREAK, parseDecimal, unexpected } from './text.js';

const CALLER = 'meshFromOBJ';

/** The geometry of an OBJ file. Indices count from 0, and are in range. */
export interface ObjContents {
  positions: number[];
  normals: number[];
  /** For each face, the position and the normal (or -1) of each corner. */
  faces: { line: number; points: number[]; normals: number[] }[];
}

/** Reads the `v`, `vn` and `f` statements, and skips the others. */
export function parseOBJ(text: string): ObjContents {
  if (text.trim() === '') throw new SyntaxError(`${CALLER}: the file is empty`);
  const contents: ObjContents = { positions: [], normals: [], faces: [] };
  const lines = text.split(LINE_BREAK);
  let stranger: SyntaxError | undefined;
  for (let next = 0; next < lines.length;) {
    const line = next + 1;
    const words = wordsOf(lines[next++]);
    const keyword = words.shift()?.toLowerCase();
    if (keyword === undefined) continue;
    if (keyword !== 'v' && keyword !== 'vn' && keyword !== 'f') {
      if (!/^(o|g|s|vt|mtllib|usemtl)$/.test(keyword))
        stranger ??= unexpected(CALLER, line, 'an OBJ statement', keyword);
      continue;
    }
    while (words.at(-1)?.endsWith('\\') && next < lines.length) {
      for (const word of wordsOf(`${words.pop()?.slice(0, -1)} ${lines[next++]}`)) words.push(word);
    }
    if (keyword === 'f') addFace(contents, words, line);
    else if (keyword === 'v') addVector(contents.positions, words, line);
    // Writers give "nan" as the normal of a flat triangle.
    else
      addVector(
        contents.normals,
        words.map((word) => (/nan/i.test(word) ? '0' : word)),
        line,
      );
  }
  // Unknown statements are extensions, unless the file has nothing else.
  if (stranger && contents.positions.length === 0) throw stranger;
  for (const { line, points, normals } of contents.faces) {
    requireDefined(line, 'vertex', points, contents.positions);
    requireDefined(line, 'normal', normals, contents.normals);
  }
  return contents;
}

function wordsOf(line: string): string[] {
  return line.split('#', 1)[0].match(/\S+/g) ?? [];
}

/** Reads three numbers. A weight or a colour may follow them. */
function addVector(list: number[], words: string[], line: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const value = parseDecimal(words[axis]);
    if (Number.isNaN(value)) throw unexpected(CALLER, line, 'a finite number', words[axis]);
    list.push(value);
  }
}

function addFace(contents: ObjContents, words: string[], line: number): void {
  if (words.length < 3) throw unexpected(CALLER, line, 'at least 3 vertices', undefined);
  const resolve = (word: string, list: number[]): number => {
    const index = word[0] === '-' ? list.length / 3 + Number(word) : Number(word) - 1;
    if (index < 0 || Number(word) === 0) throw unexpected(CALLER, line, 'the index of a vertex or normal', word);
    return index;
  };
  const face: ObjContents['faces'][number] = { line, points: [], normals: [] };
  for (const word of words) {
    const match = /^([+-]?\d+)(?:\/(?:[+-]?\d+)?(?:\/([+-]?\d+)?)?)?$/.exec(word);
    if (!match) throw unexpected(CALLER, line, 'v, v/vt, v//vn or v/vt/vn', word);
    face.points.push(resolve(match[1], contents.positions));
    face.normals.push(match[2] ? resolve(match[2], contents.normals) : -1);
  }
  contents.faces.push(face);
}

function requireDefined(line: number, kind: string, indices: number[], list: number[]): void {
  for (const index of indices) {
    if (3 * index >= list.length)
      throw new SyntaxError(
        `${CALLER}: line ${line}: there is no ${kind} ${index + 1}; the file has ${list.length / 3}`,
      );
  }
}
