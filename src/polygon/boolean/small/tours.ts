import { lowestBit } from '../../../core/bits.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { findCrossing } from '../crossing.js';
import { FIRST_CROSSING, MOST_POINTS, RING_STRIDE, type RingPair } from './ring-pair.js';

/** Each ring of a pair as a closed tour of its vertices and crossings. A stop is `2·point + ring`. */
export interface Tours {
  /** The stop after each at `2·stop`, and the one before it at `2·stop + 1`. */
  links: Int32Array;
  /** For each crossing, 1 if ring 0 enters ring 1 there, and 0 if ring 1 enters ring 0. */
  enters: Int32Array;
  /** The point after the last crossing. */
  pointsEnd: number;
}

const crossing = /* @__PURE__ */ new Float64Array(2);
const toursSlot: Scratch<Tours> = { value: undefined };

function toursAlloc(): Tours {
  return { links: new Int32Array(4 * MOST_POINTS), enters: new Int32Array(MOST_POINTS), pointsEnd: 0 };
}

/** Adds the crossings to the points of the pair, and links both rings through them. */
export function linkTours({ points, sizes, leftOf, straddling }: RingPair): Tours {
  const tours = scratchRecord(toursSlot, toursAlloc),
    { links, enters } = tours;
  for (let ring = 0; ring < 2; ring++) {
    const first = 2 * RING_STRIDE * ring + ring,
      last = first + 2 * sizes[ring] - 2;
    for (let stop = first, before = last; stop <= last; before = stop, stop += 2) join(links, before, stop);
  }
  let point = FIRST_CROSSING;
  for (let edge = 0; edge < sizes[0]; edge++) {
    for (let candidates = straddling[edge]; candidates !== 0; candidates &= candidates - 1) {
      const other = RING_STRIDE + lowestBit(candidates);
      if (((straddling[other] >> edge) & 1) === 0) continue;
      findCrossing(crossing, points, 2 * edge, 2 * edge + 2, 2 * other, 2 * other + 2);
      points[2 * point] = crossing[0];
      points[2 * point + 1] = crossing[1];
      enters[point] = ~(leftOf[other] >> edge) & 1;
      insertStop(links, points, 2 * edge, 2 * point);
      insertStop(links, points, 2 * other + 1, 2 * point + 1);
      point++;
    }
  }
  tours.pointsEnd = point;
  return tours;
}

function join(links: Int32Array, from: number, to: number): void {
  links[2 * from] = to;
  links[2 * to + 1] = from;
}

/** Puts a crossing in its place among the others on the edge that starts at `vertex`. */
function insertStop(links: Int32Array, points: Float64Array, vertex: number, stop: number): void {
  let before = vertex,
    after = links[2 * vertex];
  for (; after >= 2 * FIRST_CROSSING; before = after, after = links[2 * after]) {
    const start = vertex & ~1;
    const ahead =
      (points[after & ~1] - points[stop & ~1]) * (points[start + 2] - points[start]) +
      (points[after | 1] - points[stop | 1]) * (points[start + 3] - points[start + 1]);
    if (ahead > 0) break;
  }
  join(links, before, stop);
  join(links, stop, after);
}
