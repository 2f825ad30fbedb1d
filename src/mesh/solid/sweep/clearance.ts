// Checks that a sweep has room for its profile. Legs are compared by descending a binary tree of boxes round runs of
// them. Node 1 holds all legs, and the halves of node `n` are nodes `2n` and `2n + 1`.
import { grow } from '../../../core/grow.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { Outline } from '../skin/outline.js';
import { AXES, STATION, TURN, type Stations } from '../skin/stations.js';
import { entersLeg, layRails, type Rails } from './overlap.js';

interface Search {
  /** Six numbers for each node. */
  boxes: Float64Array;
  /** For each node, its first and its last leg. */
  runs: Int32Array;
  /** For each leg, how far the path has turned in all since the first. */
  turned: Float64Array;
  /** How far a ring turns in all. It is infinite for an open path, which has no other way round. */
  fullTurn: number;
  readonly rails: Rails;
  /** The two legs found to overlap. */
  readonly clash: Int32Array;
}

const slot: Scratch<Search> = { value: undefined };
const allocSearch = (): Search => ({
  boxes: new Float64Array(0),
  runs: new Int32Array(0),
  turned: new Float64Array(0),
  fullTurn: NaN,
  rails: { coords: new Float64Array(0), extent: new Float64Array(4), margin: NaN },
  clash: new Int32Array(2),
});

/** Throws if a point of the outline would move backward on some leg, turning the solid inside out. */
export function requireRoom(caller: string, outline: Outline, { data, count }: Stations): void {
  const coords = outline.polygon.coords;
  for (let leg = 0, at = 0; leg < count - 1; leg++, at += STATION) {
    let lengthSq = 0,
      perX = 0,
      perY = 0;
    for (let i = at; i < at + 3; i++) {
      const step = data[i + STATION] - data[i];
      lengthSq += step * step;
      perX += step * (data[i + STATION + AXES] - data[i + AXES]);
      perY += step * (data[i + STATION + AXES + 3] - data[i + AXES + 3]);
    }
    for (let i = 0; i < 2 * outline.count; i += 2) {
      if (lengthSq + perX * coords[i] + perY * coords[i + 1] < -1e-12 * lengthSq)
        throw new RangeError(`${caller}: segment ${leg} of the path is too short for the profile to turn its corners`);
    }
  }
}

/** Throws if two legs overlap. The sweep must have passed {@link requireRoom}, and not be smoothed yet. */
export function requireClearance(caller: string, outline: Outline, { data, count }: Stations, isRing: boolean): void {
  const search = scratchRecord(slot, allocSearch),
    legs = count - 1;
  const turned = (search.turned = grow(search.turned, count));
  for (let station = 1; station < count; station++)
    turned[station] = turned[station - 1] + data[STATION * station + TURN];
  search.fullTurn = isRing ? turned[legs] : Infinity;
  layRails(search.rails, outline, data);
  search.boxes = grow(search.boxes, 24 * legs);
  search.runs = grow(search.runs, 8 * legs);
  enclose(search, data, 1, 0, legs - 1);
  if (!findClash(search, outline, data, 1, 1)) return;
  throw new RangeError(`${caller}: the solid runs into itself at segments ${search.clash.join(' and ')} of the path`);
}

function enclose(search: Search, data: Float64Array, node: number, first: number, last: number): void {
  const { boxes, runs } = search;
  runs[2 * node] = first;
  runs[2 * node + 1] = last;
  if (first === last) return encloseLeg(boxes, 6 * node, search.rails, data, first);
  const middle = (first + last) >> 1;
  enclose(search, data, 2 * node, first, middle);
  enclose(search, data, 2 * node + 1, middle + 1, last);
  for (let i = 0, low = 12 * node, high = low + 6; i < 3; i++) {
    boxes[6 * node + i] = Math.min(boxes[low + i], boxes[high + i]);
    boxes[6 * node + 3 + i] = Math.max(boxes[low + 3 + i], boxes[high + 3 + i]);
  }
}

function encloseLeg(outBoxes: Float64Array, to: number, { extent }: Rails, data: Float64Array, leg: number): void {
  for (let i = 0; i < 3; i++) {
    let least = Infinity,
      greatest = -Infinity;
    for (let at = STATION * leg + i; at < STATION * (leg + 2); at += STATION) {
      const x = data[at + AXES],
        y = data[at + AXES + 3];
      least = Math.min(least, data[at] + x * extent[x < 0 ? 2 : 0] + y * extent[y < 0 ? 3 : 1]);
      greatest = Math.max(greatest, data[at] + x * extent[x < 0 ? 0 : 2] + y * extent[y < 0 ? 1 : 3]);
    }
    outBoxes[to + i] = least;
    outBoxes[to + 3 + i] = greatest;
  }
}

/** Whether a leg of node `a` overlaps one of node `b`, which is the same node or holds later legs. */
function findClash(search: Search, outline: Outline, data: Float64Array, a: number, b: number): boolean {
  if (areApart(search, a, b)) return false;
  const { runs, rails, clash } = search;
  const sizeA = runs[2 * a + 1] - runs[2 * a],
    sizeB = runs[2 * b + 1] - runs[2 * b];
  if (a === b) {
    return (
      findClash(search, outline, data, 2 * a, 2 * a) ||
      findClash(search, outline, data, 2 * a, 2 * a + 1) ||
      findClash(search, outline, data, 2 * a + 1, 2 * a + 1)
    );
  }
  if (sizeA > sizeB)
    return findClash(search, outline, data, 2 * a, b) || findClash(search, outline, data, 2 * a + 1, b);
  if (sizeB > 0) return findClash(search, outline, data, a, 2 * b) || findClash(search, outline, data, a, 2 * b + 1);
  clash[0] = runs[2 * a];
  clash[1] = runs[2 * b];
  return entersLeg(outline, rails, data, clash[0], clash[1]) || entersLeg(outline, rails, data, clash[1], clash[0]);
}

function areApart({ boxes, runs, turned, fullTurn }: Search, a: number, b: number): boolean {
  // Until the path has turned by a right angle, all that follows a station stays ahead of it.
  if (turned[runs[2 * b + 1]] - turned[runs[2 * a]] < Math.PI / 2) return true;
  if (fullTurn - (turned[runs[2 * b]] - turned[runs[2 * a + 1]]) < Math.PI / 2) return true;
  for (let i = 0; i < 3; i++)
    if (boxes[6 * a + i] > boxes[6 * b + 3 + i] || boxes[6 * b + i] > boxes[6 * a + 3 + i]) return true;
  return false;
}
