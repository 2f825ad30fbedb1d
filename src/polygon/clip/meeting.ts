// A meeting is a run of contacts at one point. The edges there are its spokes, each from a tail to a tip.
import { crossSign } from '../../core/predicates.js';
import { copyNumbers } from '../../core/tuple.js';
import {
  ARRIVES,
  compareAlong,
  compareContacts,
  edgeOf,
  kindOf,
  LEAVES,
  PASSES,
  vertexOf,
  type Contacts,
} from './contacts.js';
import { storeCrossing } from '../crossing.js';

/**
 * The end of the meeting that starts with contact `from`. If the segment follows an edge from there, this takes in
 * the vertices that touch that edge on the way, as they change nothing.
 */
export function endOfMeeting(contacts: Contacts, coords: Float64Array, from: number): number {
  const { ids, count, segment } = contacts;
  let to = from + 1;
  while (to < count && compareContacts(segment, coords, ids[from], ids[to]) === 0) to++;
  const tip = followedTip(contacts, coords, from, to);
  if (tip < 0) return to;
  while (to < count && kindOf(ids[to]) !== PASSES && compareAlong(segment, coords, vertexOf(ids[to]), coords, tip) < 0)
    to++;
  return to;
}

/** Whether the segment goes on from a meeting into the polygon or along its boundary. */
export function goesInside(contacts: Contacts, coords: Float64Array, from: number, to: number): boolean {
  return followedTip(contacts, coords, from, to) >= 0 || nearestSpokeLeaves(contacts, coords, from, to);
}

/** The offset of the tip of the spoke that points the way of the segment, or -1. */
function followedTip({ ids, segment }: Contacts, coords: Float64Array, from: number, to: number): number {
  for (let i = from; i < to; i++) {
    const edge = edgeOf(ids[i]);
    if (crossSign(segment, 0, segment, 2, coords, edge, coords, edge + 2) !== 0) continue;
    const runsForward = compareAlong(segment, coords, edge, coords, edge + 2) < 0;
    if (kindOf(ids[i]) !== (runsForward ? ARRIVES : LEAVES)) return runsForward ? edge + 2 : edge;
  }
  return -1;
}

/** Whether the first spoke clockwise of the segment is an edge that leaves, which has the interior on its left. */
function nearestSpokeLeaves({ ids, segment }: Contacts, coords: Float64Array, from: number, to: number): boolean {
  let nearestTail = 0,
    nearestTip = 0,
    nearestSide = 2;
  for (let i = from; i < to; i++) {
    for (let kind = LEAVES; kind <= ARRIVES; kind += ARRIVES) {
      if (kindOf(ids[i]) !== kind && kindOf(ids[i]) !== PASSES) continue;
      const tail = edgeOf(ids[i]) + kind,
        tip = edgeOf(ids[i]) + ARRIVES - kind;
      const side = crossSign(segment, 0, segment, 2, coords, tail, coords, tip);
      if (side > nearestSide) continue;
      if (side === nearestSide && crossSign(coords, nearestTail, coords, nearestTip, coords, tail, coords, tip) < 0)
        continue;
      nearestTail = tail;
      nearestTip = tip;
      nearestSide = side;
    }
  }
  return nearestTail < nearestTip;
}

/** Writes the point of a meeting: a vertex of the polygon if there is one there, and otherwise the crossing. */
export function storeMeeting(
  out: Float64Array,
  { ids, segment }: Contacts,
  coords: Float64Array,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++)
    if (kindOf(ids[i]) !== PASSES) return copyNumbers(out, 0, coords, vertexOf(ids[i]), 2);
  storeCrossing(out, 0, segment, 0, coords, edgeOf(ids[from]));
}
