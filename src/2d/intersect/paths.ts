// Two paths meet only where the boxes of their edges do, and two box indexes find those pairs.
import { itemCount } from '../../core/check.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../box-index/box-index.js';
import { boxIndexPairsBetween } from '../box-index/overlap.js';
import type { BoxIn } from '../types.js';
import { addHit, isIdleEdge, placeOnPath, writeHits } from './hit-list.js';
import { boxOutline, loadEdge, outlineCount } from './straight-path.js';
import { A, B, meetStraights, SEGMENT } from './straight.js';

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
  return intersectPaths(outHits, polyline, n, boxOutline(box, false), outlineCount(box));
}

/** The hits of a box's outline and a polyline, sorted by `t0`. Returns the total, which may be more than fit. */
export function boxIntersectPolyline(outHits: NumbersOut, box: BoxIn, polyline: NumbersIn, count?: number): number {
  const n = itemCount('boxIntersectPolyline', polyline, 2, count);
  return intersectPaths(outHits, boxOutline(box, false), outlineCount(box), polyline, n);
}

/** The hits of two outlines, sorted by `t0`. Returns the total. For the shared area, see `boxIntersection`. */
export function boxIntersectBox(outHits: NumbersOut, a: BoxIn, b: BoxIn): number {
  return intersectPaths(outHits, boxOutline(a, false), outlineCount(a), boxOutline(b, true), outlineCount(b));
}

function intersectPaths(outHits: NumbersOut, a: NumbersIn, countA: number, b: NumbersIn, countB: number): number {
  const edgesA = indexEdges(indexOfA, a, countA),
    edgesB = indexEdges(indexOfB, b, countB);
  let pairs = scratchInt32(edgePairs, 0);
  const pairCount = boxIndexPairsBetween(pairs, edgesA, edgesB);
  if (2 * pairCount > pairs.length)
    boxIndexPairsBetween((pairs = scratchInt32(edgePairs, 2 * pairCount)), edgesA, edgesB);
  let found = 0;
  for (let pair = 0; pair < pairCount; pair++) {
    const edgeA = pairs[2 * pair],
      edgeB = pairs[2 * pair + 1];
    loadEdge(A, a, edgeA, countA);
    loadEdge(B, b, edgeB, countB);
    const bits = meetStraights(SEGMENT, SEGMENT, true);
    if (bits === 0) continue;
    placeOnPath(2, a, 0, countA, edgeA, (bits >> 1) & 3);
    placeOnPath(3, b, 0, countB, edgeB, (bits >> 3) & 3);
    found = addHit(found, bits > 1);
  }
  return writeHits(outHits, found, false);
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
