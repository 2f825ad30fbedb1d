// Clips each part by joining the chains of its rings along the window, as Weiler and Atherton do. Going round the
// window, each ring must pass in and out by turns, and no hole may be met outside the part or within another hole.
// Then the pieces are right provided that they are valid, even if the polygon was not.
import { locateByChain } from '../../2d/polyline/chain.js';
import { placeProbe, probeAlloc } from '../../2d/polyline/probe.js';
import { BOUNDARY, INSIDE, OUTSIDE } from '../../core/location.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../polygon.js';
import { addChains, chainsAlloc, chainsReset, type Chains } from './chains.js';
import { addTidyRing } from './tidy.js';
import { sideCount } from './window.js';

const probe = /* @__PURE__ */ probeAlloc();

/** Finding the piece of more holes than this, one by one, would cost more than a boolean. */
const MOST_HOLES_TO_PLACE = 32;

/** How a ring lies: wholly within the window, or else with the current place on the window on its left or right. */
const WITHIN = 0;
const ON_LEFT = 1;
const ON_RIGHT = 2;

const chainSlot: Scratch<Chains> = { value: undefined };
const stateSlot: Scratch<Int32Array> = { value: undefined };
const keySlot: Scratch<Float64Array> = { value: undefined };
const orderSlot: Scratch<Int32Array> = { value: undefined };
const rankSlot: Scratch<Int32Array> = { value: undefined };
const outlineSlot: Scratch<Float64Array> = { value: undefined };

/**
 * Adds each ring of the clipped part to `pieces`, and writes to `outers` the outer ring that it belongs to.
 * Returns false where that takes a boolean: for faulty rings, and for ties on the window.
 */
export function clipPart(
  pieces: Polygon,
  outers: Scratch<Int32Array>,
  polygon: Readonly<Polygon>,
  part: number,
  window: Readonly<Polygon>,
): boolean {
  const { coords, ringOffsets, partOffsets } = polygon;
  const outer = partOffsets[part],
    end = partOffsets[part + 1];
  const chains = scratchRecord(chainSlot, chainsAlloc),
    states = scratchInt32(stateSlot, end);
  chainsReset(chains, ringOffsets[end] - ringOffsets[outer]);
  let ringsOnRight = 0;
  for (let ring = outer; ring < end; ring++) {
    const gatesBefore = chains.gateCount;
    states[ring] = WITHIN;
    if (!addChains(chains, polygon, ring, window)) continue;
    placeProbe(probe, window.coords, 0);
    const location = locateByChain(probe, coords, ringOffsets[ring], ringOffsets[ring + 1] - 1);
    if (location === BOUNDARY) return false;
    states[ring] = (location === INSIDE) === (ring === outer) ? ON_LEFT : ON_RIGHT;
    if (states[ring] === ON_LEFT) continue;
    // The window is all outside the outer ring, or all in a hole.
    if (chains.gateCount === gatesBefore) return true;
    ringsOnRight++;
  }

  const firstPiece = polygonRingCount(pieces);
  if (chains.gateCount > 0) {
    if (states[outer] === WITHIN || !sortGates(chains, window, states, ringsOnRight)) return false;
    joinChains(pieces, chains, window);
  } else if (states[outer] === WITHIN) addTidyRing(pieces, coords, ringOffsets[outer], ringOffsets[outer + 1] - 1);
  else addTidyRing(pieces, window.coords, 0, sideCount(window));

  const endPiece = polygonRingCount(pieces);
  for (let hole = outer + 1; hole < end; hole++)
    if (states[hole] === WITHIN) addTidyRing(pieces, coords, ringOffsets[hole], ringOffsets[hole + 1] - 1);
  return placeHoles(scratchInt32(outers, polygonRingCount(pieces)), pieces, firstPiece, endPiece);
}

/** Orders the gates round the window, and says whether they are distinct and take their turns. */
function sortGates(
  chains: Readonly<Chains>,
  window: Readonly<Polygon>,
  states: Int32Array,
  ringsOnRight: number,
): boolean {
  const { coords, offsets, sides, rings, gateCount } = chains,
    corners = window.coords;
  const keys = scratchFloat64(keySlot, gateCount),
    order = scratchInt32(orderSlot, gateCount);
  for (let gate = 0; gate < gateCount; gate++) {
    const at = 2 * sides[gate];
    const axis = Math.abs(corners[at + 2] - corners[at]) > Math.abs(corners[at + 3] - corners[at + 1]) ? 0 : 1;
    keys[gate] =
      sides[gate] + (coords[offsets[gate] + axis] - corners[at + axis]) / (corners[at + 2 + axis] - corners[at + axis]);
    order[gate] = gate;
  }
  sortByKey(keys, order, 0, gateCount);
  for (let i = 0; i < gateCount; i++) {
    const gate = order[i],
      goesOut = (gate & 1) === 1;
    if (i > 0 && keys[i] === keys[i - 1]) return false;
    if (states[rings[gate]] !== (goesOut ? ON_RIGHT : ON_LEFT) || ringsOnRight !== (goesOut ? 1 : 0)) return false;
    states[rings[gate]] = goesOut ? ON_LEFT : ON_RIGHT;
    ringsOnRight = goesOut ? 0 : 1;
  }
  return true;
}

/** From where a chain goes out, a piece follows the window to the next gate. */
function joinChains(
  pieces: Polygon,
  { coords, offsets, sides, gateCount }: Readonly<Chains>,
  window: Readonly<Polygon>,
): void {
  const corners = window.coords,
    cornerCount = sideCount(window);
  const order = scratchInt32(orderSlot, gateCount),
    ranks = scratchInt32(rankSlot, gateCount),
    outline = scratchFloat64(outlineSlot, offsets[gateCount - 1] + 2 * polygonVertexCount(window));
  const USED = -1;
  for (let i = 0; i < gateCount; i++) ranks[order[i]] = i;
  for (let start = 0; start < gateCount; start += 2) {
    let to = 0;
    for (let gate = start; ranks[gate] !== USED;) {
      ranks[gate] = USED;
      for (let at = offsets[gate]; at < offsets[gate + 1] + 2; at++) outline[to++] = coords[at];
      const wraps = ranks[gate + 1] === gateCount - 1,
        next = order[wraps ? 0 : ranks[gate + 1] + 1];
      for (let corner = sides[gate + 1] + 1; corner <= sides[next] + (wraps ? cornerCount : 0); corner++) {
        outline[to++] = corners[2 * (corner % cornerCount)];
        outline[to++] = corners[2 * (corner % cornerCount) + 1];
      }
      gate = next;
    }
    if (to > 0) addTidyRing(pieces, outline, 0, to >> 1);
  }
}

/** Gives each ring from `endPiece` on to the piece that holds it. A wrong choice shows as an invalid result. */
function placeHoles(outers: Int32Array, pieces: Readonly<Polygon>, firstPiece: number, endPiece: number): boolean {
  const { coords, ringOffsets } = pieces,
    ringCount = polygonRingCount(pieces);
  if (endPiece - firstPiece > 1 && ringCount - endPiece > MOST_HOLES_TO_PLACE) return false;
  for (let piece = firstPiece; piece < endPiece; piece++) outers[piece] = piece;
  for (let hole = endPiece; hole < ringCount; hole++) {
    placeProbe(probe, coords, 2 * ringOffsets[hole]);
    let piece = firstPiece;
    while (
      piece < endPiece - 1 &&
      locateByChain(probe, coords, ringOffsets[piece], ringOffsets[piece + 1] - 1) === OUTSIDE
    )
      piece++;
    outers[hole] = piece;
  }
  return true;
}
