// The deepest contact of a shape with a list of segments. Segments that continue one another count as one, or a box
// that is sunk at a joint would be pushed sideways off each.
import { ORIGIN } from '../../core/predicates.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { copy4 } from '../../core/tuple.js';
import { CONTACT_DEPTH, CONTACT_X, CONTACT_Y } from '../slots.js';
import { locate } from './convex/difference.js';
import { overlaps, storeContact, subtractPair, type Pair } from './convex/overlap.js';
import { setSegment, type Collider } from './convex/shape.js';

const runSlot: Scratch<Int32Array> = { value: undefined };
const run = /* @__PURE__ */ new Float64Array(4);

/** Grows a box around a shape to hold each segment that can matter to its deepest contact. */
export function growForDeepest(box: Float64Array, shape: Readonly<Collider>): Float64Array {
  const margin = shape.maxX - shape.minX + (shape.maxY - shape.minY) + (shape.edges > 0 ? 2 * shape.radius : 0);
  box[0] -= margin;
  box[1] -= margin;
  box[2] += margin;
  box[3] += margin;
  return box;
}

/** Writes the deepest contact of a finite shape, and gives the segment that it is on, or -1. Uses `pair.second`. */
export function findDeepest(
  out: Float64Array,
  pair: Pair,
  shape: Readonly<Collider>,
  segments: Float64Array,
  count: number,
): number {
  const { difference, second } = pair;
  // For each segment, the one whose run it is part of, or -1.
  const runs = scratchInt32(runSlot, count).fill(-1, 0, count);
  let deepest = -1;
  for (let i = 0; i < count; i++) {
    if (runs[i] >= 0) continue;
    setSegment(second, segments, 4 * i, 4 * i + 2);
    if (!overlaps(pair, shape, second)) continue;
    runs[i] = i;
    const dx = segments[4 * i + 2] - segments[4 * i],
      dy = segments[4 * i + 3] - segments[4 * i + 1];
    const isOffEnd = Math.abs(dx * difference.normalX + dy * difference.normalY) > difference.slop;
    if (isOffEnd && shape.edges > 0 && extendRun(run, runs, i, segments, count, pair)) {
      setSegment(second, run, 0, 2);
      locate(subtractPair(pair, shape, ORIGIN, second));
    }
    if (deepest >= 0 && !(-difference.distance > out[CONTACT_DEPTH])) continue;
    storeContact(out, difference);
    deepest = i;
  }
  return deepest < 0 ? -1 : memberAt(out, runs, deepest, segments, count);
}

/** Writes segment `first`, lengthened by all that lie in line with it and join it. Says whether there are any. */
function extendRun(
  out: Float64Array,
  runs: Int32Array,
  first: number,
  segments: Float64Array,
  count: number,
  { difference }: Pair,
): boolean {
  copy4(out, 0, segments, 4 * first);
  const x = out[0],
    y = out[1],
    dx = out[2] - x,
    dy = out[3] - y;
  const lengthSq = dx * dx + dy * dy,
    tolerance = difference.slop / Math.sqrt(lengthSq);
  let low = 0,
    high = 1;
  // Passes go each way in turn, so that a path in order takes only three.
  for (let pass = 0, idle = 0; idle < 1; pass++, idle++) {
    for (let n = 0; n < count; n++) {
      const i = pass & 1 ? count - 1 - n : n,
        at = 4 * i;
      if (runs[i] >= 0) continue;
      const x0 = segments[at] - x,
        y0 = segments[at + 1] - y,
        x1 = segments[at + 2] - x,
        y1 = segments[at + 3] - y;
      const t0 = (x0 * dx + y0 * dy) / lengthSq,
        t1 = (x1 * dx + y1 * dy) / lengthSq;
      const isInLine =
        Math.abs(dx * y0 - dy * x0) <= tolerance * lengthSq * (1 + Math.abs(t0)) &&
        Math.abs(dx * y1 - dy * x1) <= tolerance * lengthSq * (1 + Math.abs(t1));
      const least = Math.min(t0, t1),
        most = Math.max(t0, t1);
      if (!isInLine || least > high + tolerance || most < low - tolerance) continue;
      runs[i] = first;
      idle = -1;
      for (let axis = 0; axis < 2; axis++) {
        if (least < low) out[axis] = segments[at + axis + (t0 < t1 ? 0 : 2)];
        if (most > high) out[2 + axis] = segments[at + axis + (t0 < t1 ? 2 : 0)];
      }
      low = Math.min(low, least);
      high = Math.max(high, most);
    }
  }
  return low < 0 || high > 1;
}

/** The segment of a run that holds the point of a contact. */
function memberAt(
  contact: Float64Array,
  runs: Int32Array,
  first: number,
  segments: Float64Array,
  count: number,
): number {
  const x = contact[CONTACT_X],
    y = contact[CONTACT_Y];
  let member = first,
    least = Infinity;
  for (let i = 0, at = 0; i < count; i++, at += 4) {
    if (runs[i] !== first) continue;
    const outside = (segments[at] - x) * (segments[at + 2] - x) + (segments[at + 1] - y) * (segments[at + 3] - y);
    if (outside >= least) continue;
    least = outside;
    member = i;
  }
  return member;
}
