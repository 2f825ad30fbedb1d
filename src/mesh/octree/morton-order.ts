// Sorts triangles along Morton's curve through their centres, on which each cell of an octree is one run.
//
// The work is done in `tree.corners`, which is filled only afterwards, so the sort needs no memory of its own. Its thirds
// hold the code of each slot, then a second list of codes and one of triangles for the passes of the sort.
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { insertionSort } from '../../core/sort.js';
import type { Mesh } from '../mesh.js';
import type { Octree } from './octree.js';

const DIGIT_BITS = 10;
const DIGITS = 1 << DIGIT_BITS;
/** Up to this many, sorting by insertion beats clearing the counts of a radix sort. */
const FEW = 96;

/** The low corner of the cube around the centres, and its side. */
const cube = /* @__PURE__ */ new Float64Array(4);
const SIDE = 3;
const digitStarts: Scratch<Int32Array> = { value: undefined };

/** Gives the working memory of {@link sortByMortonCode}. */
export function sortMemory(): Int32Array {
  return scratchInt32(digitStarts, DIGITS);
}

/** Gives the slots from `start` up to `end` new codes, as fine as their spread allows, and sorts them by those. */
export function sortByMortonCode(tree: Octree, mesh: Readonly<Mesh>, start: number, end: number): void {
  const { corners: work, triangles, triangleCount } = tree;
  encloseCentres(triangles, mesh, start, end);
  if (end - start <= FEW) {
    writeCodes(work, 0, triangles, mesh, start, end);
    insertionSort(work, triangles, start, end);
    return;
  }
  const spareCodes = triangleCount,
    spareTriangles = 2 * triangleCount;
  writeCodes(work, spareCodes, triangles, mesh, start, end);
  for (let slot = start; slot < end; slot++) work[spareTriangles + slot] = triangles[slot];
  sortByDigit(tree, 0, start, end);
  sortByDigit(tree, 1, start, end);
  sortByDigit(tree, 2, start, end);
}

/** Only the order of centres matters, so the sum of the corners stands for their mean. */
function encloseCentres(triangles: Int32Array, mesh: Readonly<Mesh>, start: number, end: number): void {
  const { positions, indices } = mesh;
  let minX = Infinity,
    minY = Infinity,
    minZ = Infinity,
    maxX = -Infinity,
    maxY = -Infinity,
    maxZ = -Infinity;
  for (let slot = start; slot < end; slot++) {
    const at = 3 * triangles[slot];
    const a = 3 * indices[at],
      b = 3 * indices[at + 1],
      c = 3 * indices[at + 2];
    const x = positions[a] + positions[b] + positions[c],
      y = positions[a + 1] + positions[b + 1] + positions[c + 1],
      z = positions[a + 2] + positions[b + 2] + positions[c + 2];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
  }
  cube[0] = minX;
  cube[1] = minY;
  cube[2] = minZ;
  cube[SIDE] = Math.max(maxX - minX, maxY - minY, maxZ - minZ);
}

function writeCodes(
  out: Int32Array,
  outAt: number,
  triangles: Int32Array,
  mesh: Readonly<Mesh>,
  start: number,
  end: number,
): void {
  const { positions, indices } = mesh;
  const minX = cube[0],
    minY = cube[1],
    minZ = cube[2],
    scale = (DIGITS - 0.5) / cube[SIDE];
  for (let slot = start; slot < end; slot++) {
    const at = 3 * triangles[slot];
    const a = 3 * indices[at],
      b = 3 * indices[at + 1],
      c = 3 * indices[at + 2];
    // A cube of no size gives NaN here, which becomes cell 0.
    const x = ((positions[a] + positions[b] + positions[c] - minX) * scale) | 0,
      y = ((positions[a + 1] + positions[b + 1] + positions[c + 1] - minY) * scale) | 0,
      z = ((positions[a + 2] + positions[b + 2] + positions[c + 2] - minZ) * scale) | 0;
    out[outAt + slot] = (spreadBits(x) << 2) | (spreadBits(y) << 1) | spreadBits(z);
  }
}

/** Puts two zeros between each of ten bits and the next. */
function spreadBits(cell: number): number {
  let bits = (cell | (cell << 16)) & 0x030000ff;
  bits = (bits | (bits << 8)) & 0x0300f00f;
  bits = (bits | (bits << 4)) & 0x030c30c3;
  return (bits | (bits << 2)) & 0x09249249;
}

/** One pass of a radix sort. Digits 0 and 2 go from the spare lists to the slots, and digit 1 goes back. */
function sortByDigit(tree: Octree, digit: number, start: number, end: number): void {
  const { corners: work, triangles, triangleCount } = tree;
  const isBack = digit === 1,
    shift = DIGIT_BITS * digit;
  const source = isBack ? triangles : work,
    target = isBack ? work : triangles;
  // Where the codes start. The triangles start at twice that, in `source` and `target`.
  const from = isBack ? 0 : triangleCount,
    to = triangleCount - from;
  const starts = sortMemory().fill(0);
  for (let slot = start; slot < end; slot++) starts[(work[from + slot] >> shift) & (DIGITS - 1)]++;
  for (let value = 0, next = start; value < DIGITS; value++) {
    const count = starts[value];
    starts[value] = next;
    next += count;
  }
  for (let slot = start; slot < end; slot++) {
    const code = work[from + slot];
    const place = starts[(code >> shift) & (DIGITS - 1)]++;
    work[to + place] = code;
    target[2 * to + place] = source[2 * from + slot];
  }
}
