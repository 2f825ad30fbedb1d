// Pairs the edges of two paths where boxes do not help: long slanted edges side by side. A line parts the edges into
// those left of it, those right of it and those that touch it, and left never meets right.
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { gatherEdgePair } from './edge-pair.js';
import { isIdleEdge, type HitList } from './hit-list.js';

interface Path {
  coords: Float64Array;
  count: number;
  edges: Int32Array;
  /** After {@link partEdges}, where the edges left of the line end, and where those right of it do. */
  leftEnd: number;
  rightEnd: number;
}

/** With this few edges of either path, all pairs are tried. */
const FEW = 8;
/** A line must rule out this share of the pairs, which also bounds the depth of the recursion. */
const LEAST_SAVING = 1 / 8;

const splitter = /* @__PURE__ */ new Float64Array(4);
const pathA: Scratch<Path> = { value: undefined };
const pathB: Scratch<Path> = { value: undefined };

function pathAlloc(): Path {
  return { coords: new Float64Array(0), count: 0, edges: new Int32Array(0), leftEnd: 0, rightEnd: 0 };
}

/** Gathers the hits of two paths of two vertices or more. */
export function gatherByPartition(
  list: HitList,
  coordsA: NumbersIn,
  countA: number,
  coordsB: NumbersIn,
  countB: number,
): HitList {
  const a = scratchRecord(pathA, pathAlloc),
    b = scratchRecord(pathB, pathAlloc);
  gatherRanges(list, a, 0, loadPath(a, coordsA, countA), b, 0, loadPath(b, coordsB, countB));
  return list;
}

/** Returns the number of edges that matter. */
function loadPath(path: Path, coords: NumbersIn, count: number): number {
  path.coords = grow(path.coords, 2 * count);
  path.edges = grow(path.edges, count);
  path.count = count;
  copyNumbers(path.coords, 0, coords, 0, 2 * count);
  let edgeCount = 0;
  for (let edge = 0; edge < count - 1; edge++) if (!isIdleEdge(coords, 0, count, edge)) path.edges[edgeCount++] = edge;
  return edgeCount;
}

function gatherRanges(list: HitList, a: Path, fromA: number, toA: number, b: Path, fromB: number, toB: number): void {
  const sizeA = toA - fromA,
    sizeB = toB - fromB;
  // The attempts together cost less than trying all pairs.
  for (let attempt = 1; FEW * attempt < Math.min(sizeA, sizeB); attempt++) {
    if (attempt & 2) chooseLine(splitter, a, fromA, sizeA, attempt);
    else chooseLine(splitter, b, fromB, sizeB, attempt);
    partEdges(a, splitter, fromA, toA);
    partEdges(b, splitter, fromB, toB);
    const { leftEnd: leftA, rightEnd: rightA } = a,
      { leftEnd: leftB, rightEnd: rightB } = b;
    const saved = (leftA - fromA) * (rightB - leftB) + (rightA - leftA) * (leftB - fromB);
    if (saved < LEAST_SAVING * sizeA * sizeB) continue;
    // Each call shuffles its ranges, so the wider ones come last.
    gatherRanges(list, a, fromA, leftA, b, fromB, leftB);
    gatherRanges(list, a, leftA, rightA, b, leftB, rightB);
    gatherRanges(list, a, fromA, rightA, b, rightB, toB);
    return gatherRanges(list, a, rightA, toA, b, fromB, toB);
  }
  for (let i = fromA; i < toA; i++) {
    for (let j = fromB; j < toB; j++) {
      const edgeA = a.edges[i],
        edgeB = b.edges[j];
      if (sideOfEdge(a.coords, 2 * edgeA, b.coords, 2 * edgeB) !== 0) continue;
      gatherEdgePair(list, a.coords, a.count, edgeA, b.coords, b.count, edgeB);
    }
  }
}

/** 1 if the edge at offset `at` is all left of the line through the two points at `lineAt`, -1 if all right, or else 0. */
function sideOfEdge(line: Float64Array, lineAt: number, coords: Float64Array, at: number): number {
  const side = orient(line, lineAt, line, lineAt + 2, coords, at);
  return side === orient(line, lineAt, line, lineAt + 2, coords, at + 2) ? side : 0;
}

/** Takes turns at the line of an edge, which suits long ones, and the line from one edge to another. */
function chooseLine(out: Float64Array, { coords, edges }: Path, from: number, size: number, attempt: number): void {
  // Multiples of irrational numbers spread evenly over the range.
  const first = edges[from + ((((attempt * 0.6180339887) % 1) * size) | 0)],
    second = attempt & 1 ? first : edges[from + ((((attempt * 0.4142135623) % 1) * size) | 0)];
  copyNumbers(out, 0, coords, 2 * first, 2);
  copyNumbers(out, 2, coords, 2 * second + 2, 2);
}

/** Puts the edges left of the line first, then those right of it, and then the others. */
function partEdges(path: Path, line: Float64Array, from: number, to: number): void {
  const { coords, edges } = path;
  let leftEnd = from,
    rightEnd = from;
  for (let at = from; at < to; at++) {
    const edge = edges[at],
      side = sideOfEdge(line, 0, coords, 2 * edge);
    if (side === 0) continue;
    edges[at] = edges[rightEnd];
    if (side > 0) edges[rightEnd] = edges[leftEnd];
    edges[side > 0 ? leftEnd++ : rightEnd] = edge;
    rightEnd++;
  }
  path.leftEnd = leftEnd;
  path.rightEnd = rightEnd;
}
