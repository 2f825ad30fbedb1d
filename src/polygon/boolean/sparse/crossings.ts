// Sweep and prune over the boxes of the chains, and a walk along each two whose boxes meet.
import { samePoint } from '../../../2d/measure.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { comesBefore } from '../../ring.js';
import { findCrossing } from '../crossing.js';
import { wayOf, type Chains } from './chains.js';
import { addBend, type Rings } from './rings.js';

/** The tasks: note two bends for each crossing, or make sure that no chains cross, or none of those at bends. */
export const FIND = 0;
export const CHECK_ALL = 1;
export const CHECK_BENT = 2;

/** How far a vertex must be from an edge, over the largest coordinate. That is well beyond the rounding of the test. */
const CLEARANCE = 2 ** -47;
/** The search may take this many steps for each vertex, a step being one comparison of boxes. */
const STEPS_PER_VERTEX = 32;
const STEPS_PER_CROSSING = 128;
const FAILED = -1;

const activeSlot: Scratch<Int32Array> = { value: undefined };
const crossing = /* @__PURE__ */ new Float64Array(2);

/** Does a task. Returns false if chains touch other than tip to tip, or nearly do, or if the search takes too long. */
export function tryPairs(rings: Rings, chains: Readonly<Chains>, task: number): boolean {
  const { order, points, heights, bent, count } = chains,
    active = scratchInt32(activeSlot, count);
  let stepsLeft = STEPS_PER_VERTEX * rings.vertexCount;
  for (let i = 0, activeCount = 0; i < 2 * count; i++) {
    if ((order[i] & 1) === 1) continue;
    const chain = order[i] >> 1,
      bottom = heights[2 * chain],
      top = heights[2 * chain + 1];
    stepsLeft -= activeCount;
    for (let at = activeCount - 1; at >= 0; at--) {
      const other = active[at];
      if (!comesBefore(points, 4 * chain, 4 * other + 2)) active[at] = active[--activeCount];
      else if (heights[2 * other] <= top && heights[2 * other + 1] >= bottom) {
        if (task === CHECK_BENT && (bent[chain] | bent[other]) === 0) continue;
        const steps = walkPair(rings, chains, other, chain, task === FIND);
        if (steps === FAILED) return false;
        stepsLeft -= steps;
      }
    }
    if (stepsLeft < 0) return false;
    active[activeCount++] = chain;
  }
  return true;
}

/** Tries the edges of two chains that lie over each other, and returns the steps taken. Chain `a` starts no later. */
function walkPair(rings: Rings, chains: Readonly<Chains>, a: number, b: number, mayCross: boolean): number {
  const { vertices, heights } = chains,
    coords = rings.coords;
  const stepA = 2 * wayOf(chains, a),
    stepB = 2 * wayOf(chains, b),
    startA = 2 * vertices[2 * a],
    startB = 2 * vertices[2 * b],
    endA = 2 * vertices[2 * a + 1],
    endB = 2 * vertices[2 * b + 1];
  // Chains that part from a shared tip, or only graze, have few edges at each other's height.
  const stopA = firstInBand(coords, endA, startA, -stepA, heights, b),
    stopB = firstInBand(coords, endB, startB, -stepB, heights, a);
  let p = firstInBand(coords, startA, stopA, stepA, heights, b),
    q = firstInBand(coords, startB, stopB, stepB, heights, a),
    steps = 0;
  while (p !== stopA && coords[p + stepA] < coords[q]) p += stepA;
  while (q !== stopB && coords[q + stepB] < coords[p]) q += stepB;
  while (p !== stopA && q !== stopB) {
    const p1 = p + stepA,
      q1 = q + stepB;
    steps++;
    if (heightsMeet(coords, p, p1, q, q1)) {
      let crosses: number;
      if (p === startA && q === startB && samePoint(coords, p, q))
        crosses = sideOf(rings, p, p1, q1) === 0 ? FAILED : 0;
      else if (p1 === endA && q1 === endB && samePoint(coords, p1, q1))
        crosses = sideOf(rings, p, p1, q) === 0 ? FAILED : 0;
      else crosses = crossingCount(rings, p, p1, q, q1);
      if (crosses === FAILED || (crosses === 1 && !mayCross)) return FAILED;
      if (crosses === 1) {
        findCrossing(crossing, coords, p, p1, q, q1);
        addBend(rings, Math.min(p, p1) >> 1, crossing);
        addBend(rings, Math.min(q, q1) >> 1, crossing);
        steps += STEPS_PER_CROSSING;
      }
    }
    if (comesBefore(coords, p1, q1)) p = p1;
    else q = q1;
  }
  return steps;
}

/** Goes from offset `from` toward `to`, past the edges that lie wholly above or below a chain. */
function firstInBand(
  coords: Float64Array,
  from: number,
  to: number,
  step: number,
  heights: Float64Array,
  chain: number,
): number {
  const bottom = heights[2 * chain],
    top = heights[2 * chain + 1];
  if (coords[from + 1] < bottom) while (from !== to && coords[from + step + 1] < bottom) from += step;
  else if (coords[from + 1] > top) while (from !== to && coords[from + step + 1] > top) from += step;
  return from;
}

function heightsMeet(coords: Float64Array, p0: number, p1: number, q0: number, q1: number): boolean {
  const a = coords[p0 + 1],
    b = coords[p1 + 1],
    c = coords[q0 + 1],
    d = coords[q1 + 1];
  return !((a < c && a < d && b < c && b < d) || (a > c && a > d && b > c && b > d));
}

/** 1 if two edges clearly cross, 0 if they are clearly apart, and otherwise `FAILED`. */
function crossingCount(rings: Readonly<Rings>, p0: number, p1: number, q0: number, q1: number): number {
  const sidesOfQ = Math.imul(sideOf(rings, p0, p1, q0), sideOf(rings, p0, p1, q1));
  if (sidesOfQ > 0) return 0;
  const sidesOfP = Math.imul(sideOf(rings, q0, q1, p0), sideOf(rings, q0, q1, p1));
  if (sidesOfP > 0) return 0;
  return sidesOfQ < 0 && sidesOfP < 0 ? 1 : FAILED;
}

/** 1 if a point is clearly left of a line, -1 if clearly right, and otherwise 0. All three are offsets. */
function sideOf({ coords, largest }: Readonly<Rings>, from: number, to: number, at: number): number {
  const dx = coords[to] - coords[from],
    dy = coords[to + 1] - coords[from + 1];
  const cross = dx * (coords[at + 1] - coords[from + 1]) - dy * (coords[at] - coords[from]),
    margin = CLEARANCE * largest * (Math.abs(dx) + Math.abs(dy));
  return +(cross > margin) - +(cross < -margin);
}
