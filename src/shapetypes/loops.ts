// Where shapetypes starts each ring of a boolean's result, and the order in which it lists them.
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../2d/box-index/box-index.js';
import { boxIndexQuery } from '../2d/box-index/overlap.js';
import { boxAlloc, boxStore } from '../2d/box.js';
import { segmentIntersectSegment } from '../2d/intersect/points.js';
import { hitAlloc } from '../2d/results.js';
import { segmentAlloc, segmentBounds } from '../2d/segment.js';
import { HIT_T0, HIT_T1 } from '../2d/slots.js';
import type { Segment } from '../2d/types.js';
import { orient } from '../core/predicates.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../core/scratch.js';
import { copy4 } from '../core/tuple.js';
import { comesBefore } from '../polygon/ring.js';

const boxA = /* @__PURE__ */ boxAlloc();
const hit = /* @__PURE__ */ hitAlloc();
const segmentA = /* @__PURE__ */ segmentAlloc();
const segmentB = /* @__PURE__ */ segmentAlloc();

/** A closed ring, and the offset of the vertex at which it is to start. */
export interface Loop {
  readonly coords: Float64Array;
  readonly start: number;
}

const boxesSlot: Scratch<Float64Array> = { value: undefined };
const idsSlot: Scratch<Int32Array> = { value: undefined };
const indexSlot: Scratch<BoxIndex> = { value: undefined };

/** The ring from its vertex of least x, and then least y. */
export function fromLeastVertex(coords: Float64Array): Loop {
  let start = 0;
  for (let at = 2; at < coords.length; at += 2) if (comesBefore(coords, at, start)) start = at;
  return { coords, start };
}

/** Compares the starts by x and then y. Of two loops from one point, the one that leaves it lower comes first. */
export function byStart({ coords: a, start: aAt }: Loop, { coords: b, start: bAt }: Loop): number {
  return a[aAt] - b[bAt] || a[aAt + 1] - b[bAt + 1] || orient(a, aAt, b, bAt + 2, a, aAt + 2);
}

/**
 * First come the holes that touch the boundary, directly or through other holes. A walk along the boundary goes round
 * each as it meets it, so each starts at its touch, and they are listed as they are completed. The rest follow.
 */
export function orderHoles(boundary: Loop, holes: readonly Loop[]): Loop[] {
  if (holes.length === 0) return [];
  const unmet = new Set(holes.map(({ coords }) => coords));
  const meetHolesOn = holeFinder(unmet);
  const walked: Loop[] = [],
    pending = [boundary];
  for (let loop = pending.pop(); loop !== undefined; loop = pending.pop()) {
    walked.push(loop);
    for (const hole of meetHolesOn(loop)) pending.push(hole);
  }
  // The stack takes the last hole first and a hole before those on it, which is the reverse of completing them.
  return [...walked.slice(1).reverse(), ...holes.filter(({ coords }) => unmet.has(coords)).sort(byStart)];
}

/** Gives a function that takes from `unmet` the holes that touch a loop, and lists them in order along it. */
function holeFinder(unmet: Set<Float64Array>): (loop: Loop) => Loop[] {
  const edges: Loop[] = [];
  for (const coords of unmet) for (let start = 0; start < coords.length - 2; start += 2) edges.push({ coords, start });
  const boxes = scratchFloat64(boxesSlot, 4 * edges.length),
    ids = scratchInt32(idsSlot, edges.length);
  edges.forEach(({ coords, start }, i) => boxStore(boxes, i, segmentBounds(boxA, loadEdge(segmentA, coords, start))));
  const index = boxIndexBuild(scratchRecord(indexSlot, boxIndexAlloc), boxes, edges.length);
  return ({ coords, start }) => {
    const touches: { hole: Loop; along: number }[] = [];
    for (let step = 0, end = coords.length - 2; step < end && unmet.size > 0; step += 2) {
      const count = boxIndexQuery(ids, index, segmentBounds(boxA, loadEdge(segmentA, coords, (start + step) % end)));
      for (let i = 0; i < count; i++) {
        const hole = edges[ids[i]];
        if (
          !unmet.has(hole.coords) ||
          !segmentIntersectSegment(hit, segmentA, loadEdge(segmentB, hole.coords, hole.start))
        )
          continue;
        // A touch at a vertex counts for the loop's edge that ends there, and the hole's that starts there.
        if (hit[HIT_T0] === 0 || hit[HIT_T1] === 1) continue;
        unmet.delete(hole.coords);
        touches.push({ hole, along: step / 2 + hit[HIT_T0] });
      }
    }
    return touches.sort((a, b) => a.along - b.along || byStart(b.hole, a.hole)).map(({ hole }) => hole);
  };
}

function loadEdge(out: Segment, coords: Float64Array, at: number): Segment {
  copy4(out, 0, coords, at);
  return out;
}
