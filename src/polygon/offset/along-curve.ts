// Picks the stretches of a polygon's outline that came from one curve. An overlay rounds crossings and joins sides
// that are in line, so the two are matched by where they lie.
import { boxIndexQueryRay } from '../../2d/box-index/along-ray.js';
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import type { Polylines } from '../../2d/types.js';
import { grow } from '../../core/grow.js';
import { pathsAlloc, pathsReserve } from '../../core/paths.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { copyNumbers } from '../../core/tuple.js';
import { ringsEnd, type Polygon } from '../polygon.js';
import { storeSegmentBoxes } from '../segment-boxes.js';

/** How far rounding may have moved the outline, over the largest coordinate. */
const DRIFT = 2 ** -40;

interface Matching {
  tolerance: number;
  boxes: Float64Array;
  index: BoxIndex;
  /** The segments of the curve that lie along one side of the outline, and how far along it each starts. */
  segments: Int32Array;
  starts: Float64Array;
  /** The stretches found so far, each a path. */
  runs: Polylines;
  /** For each vertex of those, where on the curve the side that ends there starts. */
  places: Float64Array;
  order: Int32Array;
}

const slot: Scratch<Matching> = { value: undefined };
const ray = /* @__PURE__ */ new Float64Array(4);

function matchingAlloc(): Matching {
  const ids = new Int32Array(0),
    numbers = new Float64Array(0);
  return {
    tolerance: NaN,
    boxes: numbers,
    index: boxIndexAlloc(),
    segments: ids,
    starts: numbers,
    runs: pathsAlloc(),
    places: numbers,
    order: ids,
  };
}

/** Writes the stretches of the rings that run along the first `count` vertices of `curve`, in its order. */
export function keepAlongCurve(out: Polylines, polygon: Readonly<Polygon>, curve: Float64Array, count: number): void {
  const matching = scratchRecord(slot, matchingAlloc),
    { coords, ringOffsets } = polygon;
  indexCurve(matching, curve, count - 1);
  matching.runs.count = 0;
  for (let ring = 0; ring < ringsEnd(polygon); ring++) {
    const firstRun = matching.runs.count;
    for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1] - 2; at += 2)
      matchSide(matching, curve, coords, at, firstRun);
    if (matching.runs.count > firstRun) mendSeam(matching, firstRun);
  }
  writeInOrder(out, matching);
}

function indexCurve(matching: Matching, curve: Float64Array, segmentCount: number): void {
  let largest = 0;
  for (let at = 0; at < 2 * segmentCount + 2; at++) largest = Math.max(largest, Math.abs(curve[at]));
  matching.tolerance = DRIFT * largest;
  const boxes = (matching.boxes = grow(matching.boxes, 4 * segmentCount));
  storeSegmentBoxes(boxes, curve, segmentCount);
  for (let at = 0; at < 4 * segmentCount; at++) boxes[at] += at & 2 ? matching.tolerance : -matching.tolerance;
  boxIndexBuild(matching.index, boxes, segmentCount);
  matching.segments = grow(matching.segments, segmentCount);
  matching.starts = grow(matching.starts, segmentCount);
}

/** Adds to the runs what the curve covers of the side at offset `at`. Those of its ring start with `firstRun`. */
function matchSide(matching: Matching, curve: Float64Array, coords: Float64Array, at: number, firstRun: number): void {
  const { segments, starts, runs, tolerance } = matching;
  const x = (ray[0] = coords[at]),
    y = (ray[1] = coords[at + 1]),
    dx = (ray[2] = coords[at + 2] - x),
    dy = (ray[3] = coords[at + 3] - y);
  const length = Math.sqrt(dx * dx + dy * dy),
    nearCount = boxIndexQueryRay(segments, matching.index, ray, 1);
  let count = 0;
  for (let i = 0; i < nearCount; i++) {
    const from = 2 * segments[i];
    const start = ((curve[from] - x) * dx + (curve[from + 1] - y) * dy) / length,
      end = ((curve[from + 2] - x) * dx + (curve[from + 3] - y) * dy) / length;
    if (!(Math.min(end, length) - Math.max(start, 0) > tolerance)) continue;
    const startsOnIt =
        start > 0 ? isOnLine(matching, coords, at, curve, from) : isOnLine(matching, curve, from, coords, at),
      endsOnIt =
        end < length
          ? isOnLine(matching, coords, at, curve, from + 2)
          : isOnLine(matching, curve, from, coords, at + 2);
    if (!startsOnIt || !endsOnIt) continue;
    segments[count] = from >> 1;
    starts[count++] = start;
  }
  sortByKey(starts, segments, 0, count);
  for (let i = 0, reached = -Infinity; i < count; i++) {
    const from = 2 * segments[i],
      end = ((curve[from + 2] - x) * dx + (curve[from + 3] - y) * dy) / length;
    if (end <= reached) continue;
    if (starts[i] <= reached + tolerance) runs.offsets[runs.count]--;
    else if (starts[i] > tolerance) startRun(matching, curve, from);
    else if (runs.count === firstRun || !endsNear(matching, coords, at)) startRun(matching, coords, at);
    const isNewSide = starts[i] > reached + tolerance,
      vertex = end < length - tolerance ? extendRun(matching, curve, from + 2) : extendRun(matching, coords, at + 2);
    // Sides that share a segment start at different distances into it.
    if (isNewSide) matching.places[vertex] = segments[i] + (starts[i] < 0 ? starts[i] / (starts[i] - end) : 0);
    reached = end;
  }
}

/** Whether a point is on the line of the segment at offset `from`. */
function isOnLine({ tolerance }: Matching, line: Float64Array, from: number, point: Float64Array, at: number): boolean {
  const dx = line[from + 2] - line[from],
    dy = line[from + 3] - line[from + 1];
  const cross = dx * (point[at + 1] - line[from + 1]) - dy * (point[at] - line[from]);
  return Math.abs(cross) <= tolerance * (Math.abs(dx) + Math.abs(dy));
}

/** Whether the last run ends at a point, but for sides too short to be matched. */
function endsNear({ runs, tolerance }: Matching, point: Float64Array, at: number): boolean {
  const last = 2 * runs.offsets[runs.count] - 2;
  return Math.abs(runs.coords[last] - point[at]) + Math.abs(runs.coords[last + 1] - point[at + 1]) <= 8 * tolerance;
}

function startRun(matching: Matching, point: Float64Array, at: number): void {
  const runs = matching.runs;
  pathsReserve(runs, runs.count + 1, 0);
  runs.offsets[runs.count + 1] = runs.offsets[runs.count];
  runs.count++;
  extendRun(matching, point, at);
}

/** Adds a vertex to the last run, and returns its number. */
function extendRun(matching: Matching, point: Float64Array, at: number): number {
  const runs = matching.runs,
    vertex = runs.offsets[runs.count]++ | 0;
  pathsReserve(runs, runs.count, 2 * vertex + 2);
  matching.places = grow(matching.places, vertex + 1);
  runs.coords[2 * vertex] = point[at];
  runs.coords[2 * vertex + 1] = point[at + 1];
  return vertex;
}

/** Joins the last run of a ring to its first if they meet. A run that goes all the way round gets its earliest start. */
function mendSeam(matching: Matching, firstRun: number): void {
  const { runs } = matching,
    start = runs.offsets[firstRun] | 0,
    end = runs.offsets[firstRun + 1] | 0;
  if (!endsNear(matching, runs.coords, 2 * start)) return;
  if (runs.count === firstRun + 1) {
    let earliest = start + 1;
    for (let i = earliest; i < end; i++) if (matching.places[i] < matching.places[earliest]) earliest = i;
    startRun(matching, runs.coords, 2 * earliest - 2);
    repeatVertices(matching, earliest, end);
    repeatVertices(matching, start + 1, earliest);
    copyNumbers(runs.coords, 2 * runs.offsets[runs.count] - 2, runs.coords, 2 * earliest - 2, 2);
  } else repeatVertices(matching, start + 1, end);
  matching.places[start + 1] = Infinity;
}

function repeatVertices(matching: Matching, from: number, to: number): void {
  for (let i = from; i < to; i++) {
    const vertex = extendRun(matching, matching.runs.coords, 2 * i);
    matching.places[vertex] = matching.places[i];
  }
}

/** Runs that were repeated elsewhere have an infinite place, and are left out. */
function writeInOrder(out: Polylines, matching: Matching): void {
  const { coords, offsets, count } = matching.runs;
  const order = (matching.order = grow(matching.order, count)),
    keys = (matching.starts = grow(matching.starts, count));
  let keptCount = 0;
  for (let run = 0; run < count; run++) {
    keys[keptCount] = matching.places[offsets[run] + 1];
    if (keys[keptCount] < Infinity) order[keptCount++] = run;
  }
  sortByKey(keys, order, 0, keptCount);
  pathsReserve(out, keptCount, 2 * offsets[count]);
  out.offsets[0] = 0;
  for (let i = 0; i < keptCount; i++) {
    const start = offsets[order[i]] | 0,
      length = (offsets[order[i] + 1] - start) | 0;
    copyNumbers(out.coords, 2 * out.offsets[i], coords, 2 * start, 2 * length);
    out.offsets[i + 1] = out.offsets[i] + length;
  }
  out.count = keptCount;
}
