// The sweep of Shamos and Hoey, from left to right with ties from bottom to top. It stops at the first crossing, so
// the edges on the sweep line always have an order, and it needs no computed point. Edge `e` runs from vertex `e` to
// vertex `e + 1`; edges of no length take no part. The interior lies above an edge that runs forward.
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../polygon.js';
import { samePoint } from '../../2d/measure.js';
import { storeCrossing } from '../crossing.js';
import { comesBefore } from '../ring.js';
import { sortPoints } from '../sort-points.js';
import {
  NONE,
  stackAlloc,
  stackInsert,
  stackNext,
  stackRemove,
  stackReplace,
  stackReset,
  type EdgeStack,
} from './edge-stack.js';
import { faultPlace, noteFault, type PolygonFaultKind } from './fault.js';

interface Sweep {
  stack: EdgeStack;
  /** The start vertices of the edges, in the order of the sweep. */
  events: Int32Array;
  /** By edge: the one before it in its ring, the offsets of its left and right ends, and its ring. */
  previous: Int32Array;
  left: Int32Array;
  right: Int32Array;
  ringOf: Int32Array;
  /** By ring: its part, the last point at which it met others, and its parent among the rings that it touches. */
  partOf: Int32Array;
  lastMet: Int32Array;
  touchParent: Int32Array;
  /** By ring: whether the sweep has reached it. */
  reached: Uint8Array;
  /** By part: the last of its rings to meet others. */
  lastRing: Int32Array;
  /** The edges around the current point, clockwise from below. An edge that passes through is there twice. */
  fan: Int32Array;
  /** The first fault of winding or nesting. It counts only if no rings cross, as a crossing can be its cause. */
  pending: PolygonFaultKind | null;
}

const slot: Scratch<Sweep> = { value: undefined };

function sweepAlloc(): Sweep {
  const none = new Int32Array(0);
  return {
    stack: stackAlloc(),
    events: none,
    previous: none,
    left: none,
    right: none,
    ringOf: none,
    partOf: none,
    lastMet: none,
    touchParent: none,
    reached: new Uint8Array(0),
    lastRing: none,
    fan: none,
    pending: null,
  };
}

/** Finds a fault in how the rings of some parts lie. They must be closed and finite, with three sides or more. */
export function sweepParts(polygon: Readonly<Polygon>, firstPart: number, endPart: number): PolygonFaultKind | null {
  const sweep = scratchRecord(slot, sweepAlloc);
  reserve(sweep, polygon);
  const count = listEdges(sweep, polygon, firstPart, endPart);
  const coords = polygon.coords,
    events = sweep.events;
  sortPoints(events, coords, count);
  for (let from = 0, to = 0; from < count; from = to) {
    to++;
    while (to < count && samePoint(coords, 2 * events[from], 2 * events[to])) to++;
    if (to - from === 1 && passPlainVertex(sweep, coords, events[from])) continue;
    const fault = passPoint(sweep, polygon, from, to);
    if (fault !== null) return fault;
  }
  return sweep.pending;
}

function reserve(sweep: Sweep, polygon: Readonly<Polygon>): void {
  const vertexCount = polygonVertexCount(polygon),
    ringCount = polygonRingCount(polygon);
  stackReset(sweep.stack, vertexCount);
  sweep.events = grow(sweep.events, vertexCount);
  sweep.previous = grow(sweep.previous, vertexCount);
  sweep.left = grow(sweep.left, vertexCount);
  sweep.right = grow(sweep.right, vertexCount);
  sweep.ringOf = grow(sweep.ringOf, vertexCount);
  sweep.fan = grow(sweep.fan, 2 * vertexCount);
  sweep.partOf = grow(sweep.partOf, ringCount);
  sweep.lastMet = grow(sweep.lastMet, ringCount);
  sweep.touchParent = grow(sweep.touchParent, ringCount);
  sweep.reached = grow(sweep.reached, ringCount);
  sweep.lastRing = grow(sweep.lastRing, polygon.partCount);
  sweep.pending = null;
}

function listEdges(sweep: Sweep, polygon: Readonly<Polygon>, firstPart: number, endPart: number): number {
  const coords = polygon.coords;
  let count = 0;
  for (let part = firstPart; part < endPart; part++) {
    sweep.lastRing[part] = NONE;
    for (let ring = polygon.partOffsets[part]; ring < polygon.partOffsets[part + 1]; ring++) {
      sweep.partOf[ring] = part;
      sweep.lastMet[ring] = NONE;
      sweep.touchParent[ring] = ring;
      sweep.reached[ring] = 0;
      const first = count;
      for (let edge = polygon.ringOffsets[ring]; edge < polygon.ringOffsets[ring + 1] - 1; edge++) {
        if (samePoint(coords, 2 * edge, 2 * edge + 2)) continue;
        const forward = comesBefore(coords, 2 * edge, 2 * edge + 2);
        sweep.left[edge] = forward ? 2 * edge : 2 * edge + 2;
        sweep.right[edge] = forward ? 2 * edge + 2 : 2 * edge;
        sweep.ringOf[edge] = ring;
        sweep.events[count++] = edge;
      }
      for (let i = first; i < count; i++)
        sweep.previous[sweep.events[i]] = sweep.events[i === first ? count - 1 : i - 1];
    }
  }
  return count;
}

function runsForward(sweep: Sweep, edge: number): boolean {
  return sweep.left[edge] === 2 * edge;
}

/** 1 if the point at offset `at` is above the line of `edge`, -1 if below, and 0 if on it. */
function sideOf(sweep: Sweep, coords: Float64Array, edge: number, at: number): number {
  const right = sweep.right[edge];
  return samePoint(coords, right, at) ? 0 : orient(coords, sweep.left[edge], coords, right, coords, at);
}

/**
 * The common case of {@link passPoint}: one edge takes over from another, well clear of its neighbours.
 * Changes nothing and returns false in any other case.
 */
function passPlainVertex(sweep: Sweep, coords: Float64Array, vertex: number): boolean {
  const stack = sweep.stack,
    previous = sweep.previous[vertex],
    forward = runsForward(sweep, vertex);
  if (forward !== runsForward(sweep, previous)) return false;
  const arriving = forward ? previous : vertex,
    leaving = forward ? vertex : previous;
  const lower = stack.below[arriving],
    upper = stack.above[arriving];
  if (lower !== NONE && !isWhollyBelow(coords, lower, leaving)) return false;
  if (upper !== NONE && !isWhollyBelow(coords, leaving, upper)) return false;
  stackReplace(stack, arriving, leaving);
  return true;
}

function isWhollyBelow(coords: Float64Array, lower: number, upper: number): boolean {
  const low0 = coords[2 * lower + 1],
    low1 = coords[2 * lower + 3],
    high0 = coords[2 * upper + 1],
    high1 = coords[2 * upper + 3];
  return (+(low0 < high0) & +(low0 < high1) & +(low1 < high0) & +(low1 < high1)) === 1;
}

/** Moves the sweep line past the point that the events from `from` up to `to` share. */
function passPoint(sweep: Sweep, polygon: Readonly<Polygon>, from: number, to: number): PolygonFaultKind | null {
  const coords = polygon.coords,
    stack = sweep.stack,
    fan = sweep.fan;
  const at = 2 * sweep.events[from];
  const floor = edgeBelow(sweep, coords, sweep.events[from]);

  let arriving = 0,
    passing = NONE,
    ceiling = stackNext(stack, floor);
  while (ceiling !== NONE && sideOf(sweep, coords, ceiling, at) === 0) {
    fan[arriving++] = ceiling;
    if (samePoint(coords, sweep.right[ceiling], at)) stackRemove(stack, ceiling);
    else if (passing === NONE) passing = ceiling;
    // Edges that end here may have kept these two from ever being neighbours.
    else return noteFault('crossing', coords, at, sweep.ringOf[passing], sweep.ringOf[ceiling]);
    ceiling = stack.above[ceiling];
  }
  for (let i = 2 * from; i < 2 * to; i++) {
    const edge = i & 1 ? sweep.events[i >> 1] : sweep.previous[sweep.events[i >> 1]];
    if (!samePoint(coords, sweep.left[edge], at)) continue;
    const lower = stackNext(stack, floor) === ceiling ? floor : search(sweep, coords, at, sweep.right[edge]);
    const upper = stackNext(stack, lower);
    if (upper !== ceiling && sideOf(sweep, coords, upper, sweep.right[edge]) === 0)
      return noteFault('overlap', coords, at, sweep.ringOf[edge], sweep.ringOf[upper]);
    stackInsert(stack, edge, lower);
  }

  let leaving = 0,
    top = floor;
  for (let edge = stackNext(stack, floor); edge !== ceiling; edge = stack.above[edge]) {
    if (sweep.reached[sweep.ringOf[edge]] === 0) checkNewRing(sweep, polygon, edge, top);
    top = edge;
    leaving++;
  }
  if (arriving + leaving > 2) {
    for (let i = 0, edge = top; i < leaving; i++, edge = stack.below[edge]) fan[arriving + i] = edge;
    const fault = checkMeeting(sweep, coords, at, arriving + leaving);
    if (fault !== null) return fault;
  }
  return (
    checkCrossing(sweep, coords, floor, stackNext(stack, floor)) ??
    (leaving > 0 ? checkCrossing(sweep, coords, top, ceiling) : null)
  );
}

/** The highest edge strictly below `vertex`. An edge that ends there saves the search. */
function edgeBelow(sweep: Sweep, coords: Float64Array, vertex: number): number {
  let edge = runsForward(sweep, vertex) ? sweep.previous[vertex] : vertex;
  if (!samePoint(coords, sweep.right[edge], 2 * vertex)) return search(sweep, coords, 2 * vertex, 2 * vertex);
  while (edge !== NONE && sideOf(sweep, coords, edge, 2 * vertex) === 0) edge = sweep.stack.below[edge];
  return edge;
}

/** The highest edge below the point at `at`, where an edge through it is below if it passes under `toward`. */
function search(sweep: Sweep, coords: Float64Array, at: number, toward: number): number {
  const stack = sweep.stack;
  let found = NONE;
  for (let edge = stack.root; edge !== NONE;) {
    const isBelow = passesBelow(sweep, coords, edge, at, toward);
    if (isBelow) found = edge;
    edge = stack.children[isBelow ? 2 * edge + 1 : 2 * edge];
  }
  let next = stackNext(stack, found);
  for (; next !== NONE && passesBelow(sweep, coords, next, at, toward); next = stack.above[next]) found = next;
  return found;
}

function passesBelow(sweep: Sweep, coords: Float64Array, edge: number, at: number, toward: number): boolean {
  return (sideOf(sweep, coords, edge, at) || sideOf(sweep, coords, edge, toward)) > 0;
}

/** Checks the winding and nesting of a ring, from the lower edge at its leftmost corner and the edge below that. */
function checkNewRing(sweep: Sweep, polygon: Readonly<Polygon>, edge: number, lower: number): void {
  const ring = sweep.ringOf[edge],
    part = sweep.partOf[ring];
  const isOuter = ring === polygon.partOffsets[part];
  const host = lower !== NONE && runsForward(sweep, lower) ? sweep.partOf[sweep.ringOf[lower]] : NONE;
  const at = sweep.left[edge];
  sweep.reached[ring] = 1;
  if (runsForward(sweep, edge) !== isOuter) sweep.pending ??= noteFault('winding', polygon.coords, at, ring, NONE);
  else if (!isOuter && host !== part) sweep.pending ??= noteFault('strayHole', polygon.coords, at, ring, NONE);
  else if (isOuter && host !== NONE)
    sweep.pending ??= noteFault('nestedPart', polygon.coords, at, ring, polygon.partOffsets[host]);
}

/** Checks a point that rings pass more than once in all. Passes that only touch nest in the fan like brackets. */
function checkMeeting(sweep: Sweep, coords: Float64Array, at: number, count: number): PolygonFaultKind | null {
  const fan = sweep.fan;
  // The front of the fan serves as the stack of the passes that have shown one of their two edges.
  let open = 0,
    twice = NONE;
  for (let i = 0; i < count; i++) {
    const edge = fan[i];
    const pass = samePoint(coords, 2 * edge, at) ? sweep.previous[edge] : edge;
    if (open === 0 || fan[open - 1] !== pass) {
      fan[open++] = pass;
      continue;
    }
    open--;
    const ring = sweep.ringOf[pass];
    if (sweep.lastMet[ring] === at) twice = ring;
    else noteTouch(sweep, coords, at, ring);
  }
  if (open > 0) return noteFault('crossing', coords, at, sweep.ringOf[fan[0]], sweep.ringOf[fan[1]]);
  return twice === NONE ? null : noteFault('selfTouch', coords, at, twice, twice);
}

/** Links `ring` to the others of its part at this point. A loop of such links cuts off a piece of the interior. */
function noteTouch(sweep: Sweep, coords: Float64Array, at: number, ring: number): void {
  const other = sweep.lastRing[sweep.partOf[ring]];
  if (other !== NONE && sweep.lastMet[other] === at) {
    const root = touchRoot(sweep.touchParent, ring),
      otherRoot = touchRoot(sweep.touchParent, other);
    if (root === otherRoot)
      sweep.pending ??= noteFault('splitPart', coords, at, Math.max(ring, other), Math.min(ring, other));
    sweep.touchParent[root] = otherRoot;
  }
  sweep.lastMet[ring] = at;
  sweep.lastRing[sweep.partOf[ring]] = ring;
}

function touchRoot(parent: Int32Array, ring: number): number {
  while (parent[ring] !== ring) ring = parent[ring] = parent[parent[ring]];
  return ring;
}

/** Checks whether two neighbours cross between their ends. Any other contact is at a vertex, and is found there. */
function checkCrossing(sweep: Sweep, coords: Float64Array, lower: number, upper: number): PolygonFaultKind | null {
  if (lower === NONE || upper === NONE || isWhollyBelow(coords, lower, upper)) return null;
  const lowerEnd = sweep.right[lower],
    upperEnd = sweep.right[upper];
  const swapped = comesBefore(coords, lowerEnd, upperEnd)
    ? sideOf(sweep, coords, upper, lowerEnd) > 0
    : sideOf(sweep, coords, lower, upperEnd) < 0;
  if (!swapped) return null;
  storeCrossing(faultPlace, 0, coords, 2 * lower, coords, 2 * upper);
  return noteFault('crossing', faultPlace, 0, sweep.ringOf[lower], sweep.ringOf[upper]);
}
