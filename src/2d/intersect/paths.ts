// Two paths meet only where the boxes of their edges do, and two box indexes find those pairs, unless they are too many.
import { itemCount } from '../../core/check.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../box-index/box-index.js';
import { pairsBetween } from '../box-index/overlap.js';
import { boxToPolyline } from '../box.js';
import type { BoxIn } from '../types.js';
import { gatherEdgePair } from './edge-pair.js';
import { beginHits, isIdleEdge, writeHits } from './hit-list.js';
import { gatherByPartition } from './partition.js';
import { outlineCount } from './straight-path.js';

/** Beyond this many pairs of boxes for each edge, lines part the edges better. */
const MOST_PAIRS_AN_EDGE = 32;

const outline = /* @__PURE__ */ new Float64Array(10);
const secondOutline = /* @__PURE__ */ new Float64Array(10);
const edgeBoxes: Scratch<Float64Array> = { value: undefined };
const edgePairs: Scratch<Int32Array> = { value: undefined };
const indexOfA: Scratch<BoxIndex> = { value: undefined };
const indexOfB: Scratch<BoxIndex> = { value: undefined };

/** The hits of two polylines, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectPolyline(
  outHits: NumbersOut,
  a: NumbersIn,
  b: NumbersIn,
  countA?: number,
  countB?: number,
): number {
  const caller = 'polylineIntersectPolyline';
  return intersectPaths(outHits, a, itemCount(caller, a, 2, countA), b, itemCount(caller, b, 2, countB));
}

/** The hits of a polyline and a box's outline, sorted by `t0`. Returns the total, which may be more than fit. */
export function polylineIntersectBox(outHits: NumbersOut, polyline: NumbersIn, box: BoxIn, count?: number): number {
  const n = itemCount('polylineIntersectBox', polyline, 2, count);
  return intersectPaths(outHits, polyline, n, boxToPolyline(outline, box), outlineCount(box));
}

/** The hits of a box's outline and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectPolyline(outHits: NumbersOut, box: BoxIn, polyline: NumbersIn, count?: number): number {
  const n = itemCount('boxIntersectPolyline', polyline, 2, count);
  return intersectPaths(outHits, boxToPolyline(outline, box), outlineCount(box), polyline, n);
}

/** The hits of two outlines, sorted by `t0`. Returns the total. For the shared area, see `boxIntersection`. */
export function boxIntersectBox(outHits: NumbersOut, a: BoxIn, b: BoxIn): number {
  return intersectPaths(
    outHits,
    boxToPolyline(outline, a),
    outlineCount(a),
    boxToPolyline(secondOutline, b),
    outlineCount(b),
  );
}

function intersectPaths(outHits: NumbersOut, a: NumbersIn, countA: number, b: NumbersIn, countB: number): number {
  const edgesA = indexEdges(indexOfA, a, countA),
    edgesB = indexEdges(indexOfB, b, countB);
  const limit = MOST_PAIRS_AN_EDGE * (countA + countB);
  let pairs = scratchInt32(edgePairs, 0);
  const pairCount = pairsBetween(pairs, edgesA, edgesB, limit);
  if (pairCount > limit) return writeHits(outHits, gatherByPartition(beginHits(), a, countA, b, countB), false);
  if (2 * pairCount > pairs.length)
    pairsBetween((pairs = scratchInt32(edgePairs, 2 * pairCount)), edgesA, edgesB, limit);
  const hits = beginHits();
  for (let at = 0; at < 2 * pairCount; at += 2) gatherEdgePair(hits, a, countA, pairs[at], b, countB, pairs[at + 1]);
  return writeHits(outHits, hits, false);
}

function indexEdges(slot: Scratch<BoxIndex>, coords: NumbersIn, n: number): BoxIndex {
  const edgeCount = n > 1 ? n - 1 : n,
    boxes = scratchFloat64(edgeBoxes, 4 * edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const from = 2 * edge,
      to = n > 1 ? from + 2 : from;
    boxes[4 * edge] = Math.min(coords[from], coords[to]);
    boxes[4 * edge + 1] = Math.min(coords[from + 1], coords[to + 1]);
    boxes[4 * edge + 2] = Math.max(coords[from], coords[to]);
    boxes[4 * edge + 3] = Math.max(coords[from + 1], coords[to + 1]);
    if (n > 1 && isIdleEdge(coords, 0, n, edge)) boxes[4 * edge] = NaN;
  }
  return boxIndexBuild(scratchRecord(slot, boxIndexAlloc), boxes, edgeCount);
}
