// Triangulation in one plane sweep (Hertel and Mehlhorn, 1983), from left to right with ties from bottom to top.
// Every decision is an exact predicate on the given points. Whatever the rings do, the triangles have them for their
// boundary, if clockwise ones count as negative; where the rings are valid, none is clockwise.
import { samePoint } from '../../2d/measure.js';
import { ringAreaSign } from '../../2d/polyline/moments.js';
import { NONE } from '../../core/none.js';
import type { NumbersIn } from '../../core/types.js';
import { sortPoints } from '../../core/sort-points.js';
import { statusRemove } from '../sweep-status.js';
import { chainBelow, edgeFrom, isFloor, sideOf, startChain } from './chains.js';
import { advanceSpan, closeFront, extendFront, joinFronts, reserveFronts, splitFront, startFront } from './fronts.js';
import { passJunction } from './junction.js';
import { clipSpikes, dropCollinear, linkRing, listVertices } from './rings.js';
import { LOWER, turn, UPPER, type Triangulation } from './triangulation.js';

/** Valid rings need less than one detour for each vertex. A scribble could need their number squared. */
const DETOURS_PER_VERTEX = 16;

/**
 * Adds the triangles of an outline and its holes, stopping only at cusps. That does not see where rings touch, but then
 * some triangle fails to run counter-clockwise, and it gives false.
 */
export function sweepCusps(mesh: Triangulation, offsets: NumbersIn, firstRing: number, endRing: number): boolean {
  const { events, chainOf } = mesh;
  linkRings(mesh, offsets, firstRing, endRing);
  const count = mesh.eventCount;
  sortPoints(events, mesh.coords, count);
  reserveFronts(mesh, offsets[endRing] - offsets[firstRing]);
  for (let i = 0; i < count; i++) {
    const vertex = events[i],
      lower = chainOf[2 * vertex + LOWER],
      upper = chainOf[2 * vertex + UPPER];
    if (lower === NONE) {
      if (!passLeftCusp(mesh, vertex)) return false;
      continue;
    }
    advanceSpan(mesh, lower, vertex);
    if (mesh.status.above[lower] !== upper) advanceSpan(mesh, upper, vertex);
    if (!passRightCusp(mesh, vertex, lower, upper)) return false;
  }
  return !mesh.hasDegenerate;
}

/** As {@link sweepCusps} for any rings, stopping at every vertex. False if it gave up on rings that cross everywhere. */
export function sweepVertices(
  mesh: Triangulation,
  offsets: NumbersIn,
  firstRing: number,
  endRing: number,
  clipsSpikes: boolean,
): boolean {
  const { coords, events, chainOf } = mesh;
  const start = offsets[firstRing] | 0,
    end = offsets[endRing] | 0;
  linkRings(mesh, offsets, firstRing, endRing);
  if (clipsSpikes) clipSpikes(mesh, start, end);
  if (mesh.dropsCollinear) dropCollinear(mesh, start, end);
  listVertices(mesh, start, end);
  const count = mesh.eventCount;
  sortPoints(events, coords, count);
  reserveFronts(mesh, count);
  for (let from = 0, to = 1; from < count; from = to++) {
    const vertex = events[from];
    while (to < count && samePoint(coords, 2 * vertex, 2 * events[to])) to++;
    if (to === from + 1) {
      const lower = chainOf[2 * vertex + LOWER],
        upper = chainOf[2 * vertex + UPPER];
      if ((lower === NONE) !== (upper === NONE)) {
        if (passRegular(mesh, vertex, Math.max(lower, upper))) continue;
      } else if (lower === NONE ? passLeftCusp(mesh, vertex) : passRightCusp(mesh, vertex, lower, upper)) continue;
    }
    passJunction(mesh, from, to);
    if (mesh.detourCount > DETOURS_PER_VERTEX * count) return false;
  }
  return true;
}

function linkRings(mesh: Triangulation, offsets: NumbersIn, firstRing: number, endRing: number): void {
  mesh.eventCount = mesh.nodeCount = mesh.detourCount = 0;
  mesh.status.root = mesh.status.bottom = NONE;
  for (let ring = firstRing; ring < endRing; ring++) {
    const start = offsets[ring] | 0,
      end = offsets[ring + 1] | 0;
    linkRing(mesh, start, end, ring > firstRing && ringAreaSign(mesh.coords, start, end) > 0);
  }
}

// The three common cases of `passJunction`. Each changes nothing and gives false if the vertex touches another edge.

/** One edge of `chain` takes over from another. */
function passRegular(mesh: Triangulation, vertex: number, chain: number): boolean {
  const side = chain & 1;
  const across = side === LOWER ? mesh.status.above[chain] : mesh.status.below[chain];
  if (sideOf(mesh, across, vertex) !== 2 * side - 1) return false;
  const edge = edgeFrom(mesh, vertex, side);
  mesh.ends[chain] = extendFront(mesh, mesh.ends[chain], vertex, side);
  mesh.tips[chain] = edge >> 1;
  mesh.chainOf[edge] = chain;
  return true;
}

/** Two chains start, and open a span or split one. */
function passLeftCusp(mesh: Triangulation, vertex: number): boolean {
  const lower = edgeFrom(mesh, vertex, LOWER),
    upper = edgeFrom(mesh, vertex, UPPER);
  const floor = chainBelow(mesh, vertex),
    isInside = isFloor(floor);
  if (turn(mesh.coords, vertex, lower >> 1, upper >> 1) !== (isInside ? -1 : 1)) return false;
  if (isInside) {
    const ceiling = mesh.status.above[floor];
    if (!isBetween(mesh, floor, ceiling, vertex)) return false;
    const lowerPart = splitFront(mesh, floor, ceiling),
      upperPart = mesh.nodeCount - 1;
    startChain(mesh, upper, extendFront(mesh, lowerPart, vertex, UPPER), floor);
    startChain(mesh, lower, extendFront(mesh, upperPart, vertex, LOWER), upper);
  } else {
    const node = startFront(mesh, vertex);
    startChain(mesh, lower, node, floor);
    startChain(mesh, upper, node, lower);
  }
  return true;
}

/** Two chains end, and close a span or merge two. */
function passRightCusp(mesh: Triangulation, vertex: number, lower: number, upper: number): boolean {
  const { status, ends } = mesh;
  if (status.above[lower] === upper) closeFront(mesh, ends[lower], vertex);
  else {
    const floor = status.below[upper];
    if (status.above[upper] !== lower || !isBetween(mesh, floor, status.above[lower], vertex)) return false;
    joinFronts(
      mesh,
      floor,
      extendFront(mesh, ends[upper], vertex, UPPER),
      extendFront(mesh, ends[lower], vertex, LOWER),
    );
  }
  statusRemove(status, lower);
  statusRemove(status, upper);
  return true;
}

function isBetween(mesh: Triangulation, floor: number, ceiling: number, vertex: number): boolean {
  return sideOf(mesh, floor, vertex) > 0 && sideOf(mesh, ceiling, vertex) < 0;
}
