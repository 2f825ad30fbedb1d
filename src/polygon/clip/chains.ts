// A chain is a stretch of ring within the window. Chain `i` comes in at gate `2i`, and goes out at gate `2i + 1`.
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import type { Polygon } from '../polygon.js';
import { storeCrossing } from '../crossing.js';
import { isBeyond, NO_SIDE, passesThrough, sideBeyond, sideCount } from './window.js';

export interface Chains {
  coords: Float64Array;
  /** The numbers in use in `coords`. */
  length: number;
  /** By gate: the offset of its point in `coords`, its side of the window, and its ring. */
  offsets: Int32Array;
  sides: Int32Array;
  rings: Int32Array;
  gateCount: number;
}

const edgePassage = /* @__PURE__ */ new Int32Array(2);

export function chainsAlloc(): Chains {
  const none = new Int32Array(0);
  return { coords: new Float64Array(0), length: 0, offsets: none, sides: none, rings: none, gateCount: 0 };
}

/** Empties the list, and makes room for the chains of rings of this many vertices. */
export function chainsReset(chains: Chains, vertexCount: number): void {
  chains.coords = grow(chains.coords, 4 * vertexCount);
  chains.offsets = grow(chains.offsets, 2 * vertexCount);
  chains.sides = grow(chains.sides, 2 * vertexCount);
  chains.rings = grow(chains.rings, 2 * vertexCount);
  chains.length = chains.gateCount = 0;
}

/** Adds the chains of a ring. Returns false, and adds none, if the ring is wholly within the window. */
export function addChains(
  chains: Chains,
  polygon: Readonly<Polygon>,
  ring: number,
  window: Readonly<Polygon>,
): boolean {
  const coords = polygon.coords,
    corners = window.coords,
    count = sideCount(window);
  const first = 2 * polygon.ringOffsets[ring],
    last = 2 * polygon.ringOffsets[ring + 1] - 2;
  // Starting outside keeps each chain in one piece.
  let at = first,
    beyond: number;
  while ((beyond = sideBeyond(corners, count, coords, at)) === NO_SIDE) if ((at += 2) === last) return false;
  for (let step = first; step < last; step += 2, at = at + 2 === last ? first : at + 2) {
    if (beyond !== NO_SIDE && isBeyond(corners, beyond, coords, at + 2)) continue;
    const startsWithin = beyond === NO_SIDE;
    beyond = sideBeyond(corners, count, coords, at + 2);
    const endsWithin = beyond === NO_SIDE;
    if (!(startsWithin && endsWithin) && !passesThrough(edgePassage, corners, count, coords, at)) continue;
    if (!startsWithin) addGate(chains, edgePassage, corners, coords, at, ring);
    if (endsWithin) addPoint(chains, coords, at + 2);
    else addGate(chains, edgePassage, corners, coords, at, ring);
  }
  return true;
}

function addPoint(chains: Chains, source: Float64Array, at: number): void {
  chains.coords[chains.length++] = source[at];
  chains.coords[chains.length++] = source[at + 1];
}

/** Adds the point where an edge comes in or goes out, whichever is due. A vertex or corner there is kept as it is. */
function addGate(
  chains: Chains,
  passage: Int32Array,
  corners: Float64Array,
  coords: Float64Array,
  at: number,
  ring: number,
): void {
  const gate = chains.gateCount++,
    side = passage[gate & 1],
    outerEnd = at + 2 * (gate & 1);
  chains.offsets[gate] = chains.length;
  chains.sides[gate] = side;
  chains.rings[gate] = ring;
  if (orient(corners, 2 * side, corners, 2 * side + 2, coords, outerEnd) === 0) addPoint(chains, coords, outerEnd);
  else if (orient(coords, at, coords, at + 2, corners, 2 * side + 2) === 0) addPoint(chains, corners, 2 * side + 2);
  else {
    storeCrossing(chains.coords, chains.length, coords, at, corners, 2 * side);
    chains.length += 2;
  }
}
