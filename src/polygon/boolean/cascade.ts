// A cascaded union. One overlay of n parts that all overlap would hold n² crossings, nearly all buried in the result.
// Where the outlines of two dissolved halves cross, their union has a vertex, so uniting by halves buries none.
import { momentsAlloc, ringMoments } from '../../2d/polyline/moments.js';
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { polygonAlloc, polygonClear, polygonCopy, verticesEnd, type Polygon } from '../polygon.js';
import { appendRings, storeRingBounds } from '../ring.js';
import { DIFFERENCE, UNION } from './classify.js';
import { overlayFull, overlayLoad } from './overlay-full.js';
import { overlaySmall } from './small/overlay-small.js';
import { NO_LIMIT } from './sweep.js';

/** With up to this many crossings beyond two for each edge, one overlay is quicker than a cascade. */
export const SPARE_CROSSINGS = 2048;
/** A part is fat if its area is at least this share of the squared diagonal of its box. */
const FAT = 1 / 32;
/** A part with more holes than this has them united by halves too. */
const FEW_HOLES = 8;

/** The parts to unite. Each is known by its first ring, and so is a hole that is taken as a part. */
interface Cascade {
  /** The parts, in the order of their halves. After them is room for the holes of one. */
  order: Int32Array;
  partCount: number;
  /** For each part, the ring after its last. */
  ends: Int32Array;
  boxes: Float64Array;
  keys: Float64Array;
  /** The union of the fat parts, which is laid over thin ones that cross too often. */
  blanket: Polygon;
}

const cascadeSlot: Scratch<Cascade> = { value: undefined };
const halvesSlot: Scratch<Polygon[]> = { value: undefined };
const moments = /* @__PURE__ */ momentsAlloc();
const bounds = /* @__PURE__ */ new Float64Array(4);

function cascadeAlloc(): Cascade {
  const ids = new Int32Array(0),
    numbers = new Float64Array(0);
  return { order: ids, partCount: 0, ends: ids, boxes: numbers, keys: numbers, blanket: polygonAlloc() };
}

const noHalves = (): Polygon[] => [];

/** The place for a half that waits while `depth` others do. */
export function halfAt(depth: number): Polygon {
  const halves = scratchRecord(halvesSlot, noHalves);
  while (halves.length <= depth) halves.push(polygonAlloc());
  return halves[depth];
}

/** Combines results of earlier overlays, and welds their seams. Returns false if they cross too often. */
export function mergeHalves(
  caller: string,
  out: Polygon,
  rule: number,
  a: Readonly<Polygon>,
  b: Readonly<Polygon>,
  spareCrossings: number,
): boolean {
  if (overlaySmall(out, rule, a, b)) return true;
  const overlay = overlayLoad(caller, a, b);
  overlay.spareCrossings = spareCrossings;
  overlay.welds = true;
  return overlayFull(out, overlay, rule, a, b);
}

/** Dissolves a polygon whose offsets and coordinates are sound. */
export function uniteParts(caller: string, out: Polygon, polygon: Readonly<Polygon>): Polygon {
  const cascade = scratchRecord(cascadeSlot, cascadeAlloc),
    fatCount = listParts(cascade, polygon);
  // The union of fat shapes has few vertices for their number. That of thin ones may have many, which fat ones bury.
  const blanket = polygonClear(cascade.blanket);
  polygonCopy(blanket, uniteRange(caller, cascade, polygon, 0, fatCount, 0));
  const thin = uniteRange(caller, cascade, polygon, fatCount, cascade.partCount, 0);
  mergeHalves(caller, out, UNION, thin, blanket, NO_LIMIT);
  return out;
}

/** Lists the fat parts and then the thin ones, and returns how many are fat. */
function listParts(cascade: Cascade, polygon: Readonly<Polygon>): number {
  const { partOffsets, partCount } = polygon,
    ringsEnd = partOffsets[partCount] | 0;
  const order = (cascade.order = grow(cascade.order, 2 * ringsEnd));
  cascade.keys = grow(cascade.keys, 2 * ringsEnd);
  cascade.ends = grow(cascade.ends, ringsEnd);
  cascade.boxes = grow(cascade.boxes, 4 * ringsEnd);
  let count = 0,
    fatCount = 0;
  for (let part = 0; part < partCount; part++) {
    const outer = partOffsets[part] | 0,
      end = partOffsets[part + 1] | 0;
    if (outer === end || !listPart(cascade, polygon, count, outer, end)) continue;
    if (isFat(cascade, polygon, outer)) {
      order[count] = order[fatCount];
      order[fatCount++] = outer;
    }
    count++;
  }
  cascade.partCount = count;
  return fatCount;
}

/** Puts the part of rings `outer` up to `end` at a place in the order. Returns false if it has no vertices. */
function listPart(cascade: Cascade, polygon: Readonly<Polygon>, place: number, outer: number, end: number): boolean {
  cascade.order[place] = outer;
  cascade.ends[outer] = end;
  storeRingBounds(bounds, polygon, outer);
  for (let side = 0; side < 4; side++) cascade.boxes[4 * outer + side] = bounds[side];
  return polygon.ringOffsets[outer] < polygon.ringOffsets[outer + 1];
}

function isFat({ ends, boxes }: Cascade, { coords, ringOffsets }: Readonly<Polygon>, outer: number): boolean {
  let area = 0;
  for (let ring = outer; ring < ends[outer]; ring++) {
    const size = Math.abs(ringMoments(moments, coords, ringOffsets[ring], ringOffsets[ring + 1]).doubleArea) / 2;
    area += ring === outer ? size : -size;
  }
  const width = boxes[4 * outer + 2] - boxes[4 * outer],
    height = boxes[4 * outer + 3] - boxes[4 * outer + 1];
  return area >= FAT * (width * width + height * height);
}

/** Gives the region of the parts from `from` up to `to` in the order, with perhaps the blanket, as half `depth`. */
function uniteRange(
  caller: string,
  cascade: Cascade,
  polygon: Readonly<Polygon>,
  from: number,
  to: number,
  depth: number,
): Polygon {
  if (to === from) return polygonClear(halfAt(depth));
  if (to === from + 1) return takePart(caller, cascade, polygon, cascade.order[from], depth);
  sortByWidestSpread(cascade, from, to);
  const middle = (from + to) >> 1,
    blanket = cascade.blanket;
  const low = uniteRange(caller, cascade, polygon, from, middle, depth),
    high = uniteRange(caller, cascade, polygon, middle, to, depth + 1);
  if (blanket.partCount > 0 && from < cascade.partCount) {
    if (mergeHalves(caller, low, UNION, low, high, SPARE_CROSSINGS + verticesEnd(blanket))) return low;
    mergeHalves(caller, low, UNION, low, blanket, NO_LIMIT);
    mergeHalves(caller, high, UNION, high, blanket, NO_LIMIT);
  }
  mergeHalves(caller, low, UNION, low, high, NO_LIMIT);
  return low;
}

function takePart(caller: string, cascade: Cascade, polygon: Readonly<Polygon>, outer: number, depth: number): Polygon {
  const end = cascade.ends[outer],
    part = polygonClear(halfAt(depth));
  if (end - outer <= 1 + FEW_HOLES) return appendRings(part, polygon, outer, end);
  let holesEnd = cascade.partCount;
  for (let hole = outer + 1; hole < end; hole++) if (listPart(cascade, polygon, holesEnd, hole, hole + 1)) holesEnd++;
  const holes = uniteRange(caller, cascade, polygon, cascade.partCount, holesEnd, depth + 1);
  mergeHalves(caller, part, DIFFERENCE, appendRings(part, polygon, outer, outer + 1), holes, NO_LIMIT);
  return part;
}

/** Sorts parts by that side of their boxes which varies most, as a k-d tree of boxes does. */
function sortByWidestSpread({ order, boxes, keys }: Cascade, from: number, to: number): void {
  let widest = 0,
    widestSpread = 0;
  for (let side = 0; side < 4; side++) {
    let min = Infinity,
      max = -Infinity;
    for (let i = from; i < to; i++) {
      min = Math.min(min, boxes[4 * order[i] + side]);
      max = Math.max(max, boxes[4 * order[i] + side]);
    }
    if (max - min <= widestSpread) continue;
    widest = side;
    widestSpread = max - min;
  }
  for (let i = from; i < to; i++) keys[i] = boxes[4 * order[i] + widest];
  sortByKey(keys, order, from, to);
}
