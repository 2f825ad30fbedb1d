// The general step of the sweep, at a point where any number of edges meet. An edge that passes through the point, or
// on its wrong side, makes a detour through it, and a triangle fills the gap. That keeps the chains in order.
import { samePoint } from '../../2d/measure.js';
import { NONE } from '../../core/none.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { statusNext, statusRemove } from '../sweep-status.js';
import { chainBelow, edgeFrom, isFloor, sideOf, startChain } from './chains.js';
import { closeFront, extendFront, joinFronts, reserveFronts, splitFront, startFront } from './fronts.js';
import { addTriangle, doubleArea, LOWER, turn, UPPER, type Triangulation } from './triangulation.js';

const leavingSlot: Scratch<Int32Array> = { value: undefined };
const slopeSlot: Scratch<Float64Array> = { value: undefined };
/** The chains next below and above all that meet the point. */
const bounds = /* @__PURE__ */ new Int32Array(2);

/** Moves the sweep line past the point that the events from `from` up to `to` share. */
export function passJunction(mesh: Triangulation, from: number, to: number): void {
  const { events, chainOf, status, ends } = mesh;
  const vertex = events[from],
    leaving = scratchInt32(leavingSlot, mesh.eventCount);
  let count = 0,
    arriving = NONE;
  for (let i = from; i < to; i++) {
    mesh.standIns[events[i]] = vertex;
    for (let side = LOWER; side <= UPPER; side++) {
      const chain = chainOf[2 * events[i] + 1 - side];
      if (chain === NONE) leaving[count++] = edgeFrom(mesh, events[i], side);
      else arriving = chain;
    }
  }
  if (arriving === NONE) boundNewPoint(mesh, vertex, leaving, count);
  else boundArrivals(mesh, vertex, arriving, 2 * (to - from) - count);
  let floor = bounds[LOWER],
    ceiling = bounds[UPPER];
  if (isFloor(floor) && sideOf(mesh, floor, vertex) <= 0) floor = status.below[floor];
  if (ceiling !== NONE && !isFloor(ceiling) && sideOf(mesh, ceiling, vertex) >= 0) ceiling = status.above[ceiling];

  const ownCount = count;
  for (let chain = statusNext(status, floor); chain !== ceiling; chain = status.above[chain])
    if (!endsAt(mesh, chain, vertex)) leaving[count++] = 2 * mesh.tips[chain] + (chain & 1);
  mesh.detourCount += count - ownCount;
  reserveFronts(mesh, mesh.eventCount - from + count - ownCount);

  // The fronts that reach the point from the spans below it and above it.
  let below = NONE,
    above = NONE;
  if (isFloor(floor) && status.above[floor] === ceiling) {
    below = splitFront(mesh, floor, ceiling);
    above = mesh.nodeCount - 1;
  }
  for (let chain = statusNext(status, floor), isFirst = true; chain !== ceiling; isFirst = false) {
    const next = status.above[chain];
    if (!endsAt(mesh, chain, vertex)) fillDetour(mesh, chain, vertex);
    if (!isFloor(chain)) below = isFirst ? ends[chain] : below;
    else if (next === ceiling) above = ends[chain];
    else closeFront(mesh, ends[chain], vertex);
    statusRemove(status, chain);
    chain = next;
  }
  if (below !== NONE) below = extendFront(mesh, below, vertex, UPPER);
  if (above !== NONE) above = extendFront(mesh, above, vertex, LOWER);
  if (count > 0) startChains(mesh, vertex, leaving, count, floor, below, above);
  else if (below !== NONE) joinFronts(mesh, floor, below, above);
}

function endsAt(mesh: Triangulation, chain: number, vertex: number): boolean {
  return samePoint(mesh.coords, 2 * mesh.tips[chain], 2 * vertex);
}

/** Finds the bounds of the `count` chains that end at `vertex`, by walking both ways from one of them. */
function boundArrivals(mesh: Triangulation, vertex: number, chain: number, count: number): void {
  const { below, above } = mesh.status;
  let low = (bounds[LOWER] = below[chain]),
    high = (bounds[UPPER] = above[chain]);
  for (let found = 1; found < count && (low !== NONE || high !== NONE);) {
    if (low !== NONE) {
      if (endsAt(mesh, low, vertex)) {
        bounds[LOWER] = below[low];
        found++;
      }
      low = below[low];
    }
    if (high !== NONE) {
      if (endsAt(mesh, high, vertex)) {
        bounds[UPPER] = above[high];
        found++;
      }
      high = above[high];
    }
  }
}

/**
 * Finds the bounds of a point where edges only start. If they start a hole outside or an outline inside, then either
 * the point has strayed across a chain, or the edges across each other. It assumes whichever is out by less area.
 */
function boundNewPoint(mesh: Triangulation, vertex: number, leaving: Int32Array, count: number): void {
  const { coords, status, vertices, ends, tips } = mesh;
  const floor = (bounds[LOWER] = chainBelow(mesh, vertex)),
    ceiling = (bounds[UPPER] = statusNext(status, floor));
  sortByAngle(leaving, count, coords, vertex);
  if (isFloor(leaving[0]) !== isFloor(floor)) return;
  let other = 1;
  while (other < count - 1 && isFloor(leaving[other]) === isFloor(floor)) other++;
  const swapped = Math.abs(doubleArea(coords, vertex, leaving[0] >> 1, leaving[other] >> 1));
  const down = floor === NONE ? Infinity : Math.abs(doubleArea(coords, vertices[ends[floor]], tips[floor], vertex)),
    up = ceiling === NONE ? Infinity : Math.abs(doubleArea(coords, vertices[ends[ceiling]], tips[ceiling], vertex));
  if (down < swapped && down <= up) bounds[LOWER] = status.below[floor];
  else if (up < swapped) bounds[UPPER] = status.above[ceiling];
}

function fillDetour(mesh: Triangulation, chain: number, vertex: number): void {
  const start = mesh.vertices[mesh.ends[chain]],
    tip = mesh.tips[chain];
  if (isFloor(chain)) addTriangle(mesh, start, tip, vertex);
  else addTriangle(mesh, tip, start, vertex);
  mesh.hasDegenerate = true;
}

/** Starts a chain with each leaving edge, from the bottom, and lower and upper by turns even if the angles disagree. */
function startChains(
  mesh: Triangulation,
  vertex: number,
  leaving: Int32Array,
  count: number,
  floor: number,
  below: number,
  above: number,
): void {
  sortByAngle(leaving, count, mesh.coords, vertex);
  for (let i = 0, lower = 0, upper = 0, chain = floor, node = below; i < count; i++) {
    let edge: number;
    if (isFloor(chain)) {
      while (isFloor(leaving[upper])) upper++;
      edge = leaving[upper++];
    } else {
      while (!isFloor(leaving[lower])) lower++;
      edge = leaving[lower++];
      node = i === count - 1 ? above : startFront(mesh, vertex);
    }
    startChain(mesh, edge, node, chain);
    chain = edge;
  }
}

/** Sorts edges that leave `vertex` counter-clockwise: by rounded slope, which leaves little for the exact pass. */
function sortByAngle(edges: Int32Array, count: number, coords: Float64Array, vertex: number): void {
  const slopes = scratchFloat64(slopeSlot, count);
  for (let i = 0; i < count; i++) {
    const tip = edges[i] >> 1;
    slopes[i] = (coords[2 * tip + 1] - coords[2 * vertex + 1]) / Math.abs(coords[2 * tip] - coords[2 * vertex]);
  }
  sortByKey(slopes, edges, 0, count);
  for (let i = 1; i < count; i++) {
    const edge = edges[i];
    let at = i;
    for (; at > 0 && turn(coords, vertex, edges[at - 1] >> 1, edge >> 1) < 0; at--) edges[at] = edges[at - 1];
    edges[at] = edge;
  }
}
