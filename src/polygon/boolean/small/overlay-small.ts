// A short cut for what games clip most: two small rings in general position. As in Greiner and Hormann's method, an
// outline follows one ring to a crossing and goes on along the other. It gives what the full overlay would.
import { locateByChain } from '../../../2d/polyline/chain.js';
import { placeProbe, probeAlloc } from '../../../2d/polyline/probe.js';
import { INSIDE } from '../../../core/location.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { polygonRefill, type Polygon } from '../../polygon.js';
import { comesBefore } from '../../ring.js';
import { UNION } from '../classify.js';
import { FIRST_CROSSING, loadRingPair, MOST_POINTS, RING_STRIDE, type RingPair } from './ring-pair.js';
import { linkTours, type Tours } from './tours.js';

const probe = /* @__PURE__ */ probeAlloc();

// A step is `2·stop`, plus 1 if it goes backward, so it is also the place of its link.
const FORWARD = 0;
const BACKWARD = 1;
const NOT_KEPT = -1;

/** For each outline of the result, the step that leaves its lowest point. */
const outlineStarts: Scratch<Int32Array> = { value: undefined };
/** For each step, the next one of its outline, or `NOT_KEPT` if none has taken it. */
const nextSteps: Scratch<Int32Array> = { value: undefined };

/** Returns false, with `out` untouched, if the operands need the full overlay. */
export function overlaySmall(out: Polygon, rule: number, a: Readonly<Polygon>, b: Readonly<Polygon>): boolean {
  const pair = loadRingPair(a, b);
  if (pair === null) return false;
  const tours = linkTours(pair),
    starts = scratchInt32(outlineStarts, MOST_POINTS),
    next = scratchInt32(nextSteps, 4 * MOST_POINTS);
  let count = 0,
    isOnePart = rule === UNION;
  if (tours.pointsEnd === FIRST_CROSSING) {
    isOnePart = false;
    for (let ring = 0; ring < 2; ring++) {
      const way = keptWay(rule, ring, isInsideOther(pair, ring));
      if (way === BACKWARD) isOnePart = true;
      if (way !== NOT_KEPT)
        starts[count++] = followOutline(next, pair, tours, rule, 4 * RING_STRIDE * ring + 2 * ring + way);
    }
  }
  for (let point = FIRST_CROSSING; point < tours.pointsEnd; point++) next[4 * point] = next[4 * point + 1] = NOT_KEPT;
  // Every outline through a crossing runs along ring 0 somewhere.
  for (let point = FIRST_CROSSING; point < tours.pointsEnd; point++) {
    for (let way = FORWARD; way <= BACKWARD; way++) {
      const step = 4 * point + way;
      if (keptWay(rule, 0, tours.enters[point] ^ way) === way && next[step] === NOT_KEPT) {
        starts[count++] = followOutline(next, pair, tours, rule, step);
      }
    }
  }
  sortOutlines(starts, count, pair.points);
  polygonRefill(out, count, count, pair.sizes[0] + pair.sizes[1] + 2 * (tours.pointsEnd - FIRST_CROSSING) + count);
  writeOutlines(out, starts, count, next, pair.points, isOnePart);
  return true;
}

/** The way in which the result's outline runs along a stretch of a ring that is inside (1) or outside (0) the other. */
function keptWay(rule: number, ring: number, insideOther: number): number {
  const onRight = insideOther << (1 - ring),
    onLeft = onRight | (1 << ring);
  const keepsLeft = (rule >> onLeft) & 1;
  return keepsLeft === ((rule >> onRight) & 1) ? NOT_KEPT : BACKWARD - keepsLeft;
}

function isInsideOther({ points, sizes }: RingPair, ring: number): number {
  const other = RING_STRIDE * (1 - ring);
  placeProbe(probe, points, 2 * RING_STRIDE * ring);
  return +(locateByChain(probe, points, other, other + sizes[1 - ring]) === INSIDE);
}

/** Links the steps of one outline in `next`, and returns the one that leaves its lowest point. */
function followOutline(
  next: Int32Array,
  { points }: RingPair,
  { links, enters }: Tours,
  rule: number,
  first: number,
): number {
  // At a crossing a union has three of the four corners, and turns right. The others have one at a time, and turn left.
  const turnsRight = +(rule === UNION);
  let step = first,
    lowest = first;
  do {
    const stop = links[step];
    let after = 2 * stop + (step & 1);
    if (stop >= 2 * FIRST_CROSSING) after ^= 2 | (enters[stop >> 1] ^ (stop & 1) ^ turnsRight);
    step = next[step] = after;
    if (comesBefore(points, pointOffset(step), pointOffset(lowest))) lowest = step;
  } while (step !== first);
  return lowest;
}

function pointOffset(step: number): number {
  return (step >> 2) << 1;
}

function sortOutlines(starts: Int32Array, count: number, points: Float64Array): void {
  for (let i = 1; i < count; i++) {
    const start = starts[i];
    let at = i;
    for (; at > 0 && comesBefore(points, pointOffset(start), pointOffset(starts[at - 1])); at--)
      starts[at] = starts[at - 1];
    starts[at] = start;
  }
}

function writeOutlines(
  out: Polygon,
  starts: Int32Array,
  count: number,
  next: Int32Array,
  points: Float64Array,
  isOnePart: boolean,
): void {
  const { coords, ringOffsets, partOffsets } = out;
  for (let ring = 0, at = 0; ring < count; ring++) {
    const start = at;
    let step = starts[ring];
    do {
      coords[at++] = points[pointOffset(step)];
      coords[at++] = points[pointOffset(step) + 1];
      step = next[step];
    } while (step !== starts[ring]);
    coords[at++] = coords[start];
    coords[at++] = coords[start + 1];
    ringOffsets[ring + 1] = at >> 1;
    partOffsets[isOnePart ? 1 : ring + 1] = ring + 1;
  }
  out.partCount = isOnePart ? 1 : count;
}
