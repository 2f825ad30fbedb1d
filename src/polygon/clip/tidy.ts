// The form in which the booleans give their results: each ring starts at its least vertex by x and then y, has no
// vertex in line with its neighbours, and comes in the order of those first vertices.
import { samePoint } from '../../2d/measure.js';
import { orient } from '../../core/predicates.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { polygonClear, ringsEnd, type Polygon } from '../polygon.js';
import { comesBefore, ringAddAsIs, ringBegin, ringCopy } from '../ring.js';
import { sortPoints } from '../../core/sort-points.js';

const NONE = -1;

const startSlot: Scratch<Float64Array> = { value: undefined };
const orderSlot: Scratch<Int32Array> = { value: undefined };
const nextSlot: Scratch<Int32Array> = { value: undefined };

/** Adds the ring through vertices `start` up to `end`, one at least, as a part of its own. */
export function addTidyRing(out: Polygon, source: Float64Array, start: number, end: number): void {
  let least = 2 * start;
  for (let at = least + 2; at < 2 * end; at += 2) if (comesBefore(source, at, least)) least = at;
  const first = ringBegin(out, end - start + 1),
    coords = out.coords;
  let to = first;
  for (let step = start, at = least; step <= end; step++, at = at + 2 === 2 * end ? 2 * start : at + 2) {
    while (to - first >= 4 && orient(coords, to - 4, coords, to - 2, source, at) === 0) to -= 2;
    coords[to] = source[at] + 0;
    coords[to + 1] = source[at + 1] + 0;
    if (to === first || !samePoint(coords, to, to - 2)) to += 2;
  }
  ringAddAsIs(out, (to - first) >> 1, false);
}

/** Writes tidy rings in their order, each hole in the part of the outer ring that `outers` names. */
export function arrangeRings(out: Polygon, rings: Readonly<Polygon>, outers: Int32Array): Polygon {
  const count = ringsEnd(rings);
  const starts = scratchFloat64(startSlot, 2 * count),
    order = scratchInt32(orderSlot, count),
    next = scratchInt32(nextSlot, count);
  for (let ring = 0; ring < count; ring++) {
    starts[2 * ring] = rings.coords[2 * rings.ringOffsets[ring]];
    starts[2 * ring + 1] = rings.coords[2 * rings.ringOffsets[ring] + 1];
    order[ring] = ring;
    next[ring] = NONE;
  }
  sortPoints(order, starts, count);
  for (let i = count - 1; i >= 0; i--) {
    const ring = order[i];
    if (outers[ring] === ring) continue;
    next[ring] = next[outers[ring]];
    next[outers[ring]] = ring;
  }
  polygonClear(out);
  for (let i = 0; i < count; i++) {
    if (outers[order[i]] !== order[i]) continue;
    for (let ring = order[i]; ring !== NONE; ring = next[ring]) ringCopy(out, rings, ring, ring !== order[i]);
  }
  return out;
}
