// The sweep of Shamos and Hoey (1976), from left to right with ties from bottom to top. It stops at the first crossing, so
// the edges on the sweep line always have an order, and it needs no computed point.
import { samePoint } from '../../2d/measure.js';
import { orient } from '../../core/predicates.js';
import { storeCrossing } from '../crossing.js';
import type { Polygon } from '../polygon.js';
import { comesBefore } from '../ring.js';
import { NONE } from '../../core/none.js';
import { statusInsert, statusNext, statusRemove, statusReplace } from '../sweep-status.js';
import { noteFault, type FaultPlace, type PolygonFaultKind } from './fault.js';
import { checkMeeting, checkNewRing } from './ring-relations.js';
import { runsForward, startSweep, type Sweep } from './sweep-state.js';

/** Finds a fault in how the rings of some parts lie. They must be closed and finite, with three sides or more. */
export function sweepParts(
  outPlace: FaultPlace,
  polygon: Readonly<Polygon>,
  firstPart: number,
  endPart: number,
): PolygonFaultKind | null {
  const sweep = startSweep(outPlace, polygon, firstPart, endPart),
    coords = polygon.coords;
  const { events, eventCount: count } = sweep;
  for (let from = 0, to = 0; from < count; from = to) {
    to++;
    while (to < count && samePoint(coords, 2 * events[from], 2 * events[to])) to++;
    if (to - from === 1 && passPlainVertex(sweep, coords, events[from])) continue;
    const fault = passPoint(sweep, polygon, from, to);
    if (fault !== null) return fault;
  }
  return sweep.pending;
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
  const status = sweep.status,
    previous = sweep.previous[vertex],
    forward = runsForward(sweep, vertex);
  if (forward !== runsForward(sweep, previous)) return false;
  const arriving = forward ? previous : vertex,
    leaving = forward ? vertex : previous;
  const lower = status.below[arriving],
    upper = status.above[arriving];
  if (lower !== NONE && !isWhollyBelow(coords, lower, leaving)) return false;
  if (upper !== NONE && !isWhollyBelow(coords, leaving, upper)) return false;
  statusReplace(status, arriving, leaving);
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
    status = sweep.status,
    fan = sweep.fan;
  const at = 2 * sweep.events[from];
  const floor = edgeBelow(sweep, coords, sweep.events[from]);

  let arriving = 0,
    passing = NONE,
    ceiling = statusNext(status, floor);
  while (ceiling !== NONE && sideOf(sweep, coords, ceiling, at) === 0) {
    fan[arriving++] = ceiling;
    if (samePoint(coords, sweep.right[ceiling], at)) statusRemove(status, ceiling);
    else if (passing === NONE) passing = ceiling;
    // Edges that end here may have kept these two from ever being neighbours.
    else return noteFault(sweep.place, 'crossing', coords, at, sweep.ringOf[passing], sweep.ringOf[ceiling]);
    ceiling = status.above[ceiling];
  }
  for (let i = 2 * from; i < 2 * to; i++) {
    const edge = i & 1 ? sweep.events[i >> 1] : sweep.previous[sweep.events[i >> 1]];
    if (!samePoint(coords, sweep.left[edge], at)) continue;
    const lower = statusNext(status, floor) === ceiling ? floor : search(sweep, coords, at, sweep.right[edge]);
    const upper = statusNext(status, lower);
    if (upper !== ceiling && sideOf(sweep, coords, upper, sweep.right[edge]) === 0)
      return noteFault(sweep.place, 'overlap', coords, at, sweep.ringOf[edge], sweep.ringOf[upper]);
    statusInsert(status, edge, lower);
  }

  let leaving = 0,
    top = floor;
  for (let edge = statusNext(status, floor); edge !== ceiling; edge = status.above[edge]) {
    if (sweep.reached[sweep.ringOf[edge]] === 0) checkNewRing(sweep, polygon, edge, top);
    top = edge;
    leaving++;
  }
  if (arriving + leaving > 2) {
    for (let i = 0, edge = top; i < leaving; i++, edge = status.below[edge]) fan[arriving + i] = edge;
    const fault = checkMeeting(sweep, coords, at, arriving + leaving);
    if (fault !== null) return fault;
  }
  return (
    checkCrossing(sweep, coords, floor, statusNext(status, floor)) ??
    (leaving > 0 ? checkCrossing(sweep, coords, top, ceiling) : null)
  );
}

/** The highest edge strictly below `vertex`. An edge that ends there saves the search. */
function edgeBelow(sweep: Sweep, coords: Float64Array, vertex: number): number {
  let edge = runsForward(sweep, vertex) ? sweep.previous[vertex] : vertex;
  if (!samePoint(coords, sweep.right[edge], 2 * vertex)) return search(sweep, coords, 2 * vertex, 2 * vertex);
  while (edge !== NONE && sideOf(sweep, coords, edge, 2 * vertex) === 0) edge = sweep.status.below[edge];
  return edge;
}

/** The highest edge below the point at `at`, where an edge through it is below if it passes under `toward`. */
function search(sweep: Sweep, coords: Float64Array, at: number, toward: number): number {
  const status = sweep.status;
  let found = NONE;
  for (let edge = status.root; edge !== NONE;) {
    const isBelow = passesBelow(sweep, coords, edge, at, toward);
    if (isBelow) found = edge;
    edge = status.children[isBelow ? 2 * edge + 1 : 2 * edge];
  }
  let next = statusNext(status, found);
  for (; next !== NONE && passesBelow(sweep, coords, next, at, toward); next = status.above[next]) found = next;
  return found;
}

function passesBelow(sweep: Sweep, coords: Float64Array, edge: number, at: number, toward: number): boolean {
  return (sideOf(sweep, coords, edge, at) || sideOf(sweep, coords, edge, toward)) > 0;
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
  storeCrossing(sweep.place.point, 0, coords, 2 * lower, coords, 2 * upper);
  return noteFault(sweep.place, 'crossing', sweep.place.point, 0, sweep.ringOf[lower], sweep.ringOf[upper]);
}
