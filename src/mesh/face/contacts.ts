// Where rings share a vertex, the face has several wedges at one place. Each copy of the vertex is linked to the two
// edges of one wedge, which joins those rings into one, as if the wedges had drawn a little apart.
import { samePoint } from '../../2d/measure.js';
import { orient } from '../../core/predicates.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';

/** The sweep line leans, because real faces have rows of vertices along the axes and at round angles. */
export const LEAN = 0.3819660112501051;

const wedgeStages: Scratch<Float64Array> = { value: undefined };

/**
 * Relinks the vertices that coincide, and puts them in an order that the sweep can follow. `links` has the vertex
 * before and the one after each, and `order` is that of the sweep. Gives the number of rings that this does away with.
 */
export function openContacts(links: Int32Array, order: Int32Array, flat: Float64Array, count: number): number {
  let joined = 0;
  for (let start = 0, end = 1; start < count; start = end++) {
    while (end < count && samePoint(flat, 2 * order[start], 2 * order[end])) end++;
    if (end === start + 1) continue;
    for (let i = start; i < end - 1; i++) linkWedge(links, order, flat, i, end);
    sortWedges(links, order, flat, start, end);
    joined += end - start - 1;
  }
  return joined;
}

/** Gives the copy at `order[at]` the first edge that arrives counter-clockwise from the one that leaves it. */
function linkWedge(links: Int32Array, order: Int32Array, flat: Float64Array, at: number, end: number): void {
  const vertex = order[at],
    after = links[2 * vertex + 1];
  for (let i = at + 1; i < end; i++) {
    const other = order[i],
      own = links[2 * vertex],
      theirs = links[2 * other];
    const isOwnLeft = orient(flat, 2 * vertex, flat, 2 * after, flat, 2 * own) > 0,
      isTheirsLeft = orient(flat, 2 * vertex, flat, 2 * after, flat, 2 * theirs) > 0;
    if (isOwnLeft !== isTheirsLeft ? isOwnLeft : orient(flat, 2 * vertex, flat, 2 * own, flat, 2 * theirs) > 0)
      continue;
    links[2 * vertex] = theirs;
    links[2 * theirs + 1] = vertex;
    links[2 * other] = own;
    links[2 * own + 1] = other;
  }
}

/** Wedges that end a stretch come first, then those that join two, pass by, split one and start one. */
function sortWedges(links: Int32Array, order: Int32Array, flat: Float64Array, start: number, end: number): void {
  const stages = scratchFloat64(wedgeStages, end);
  for (let i = start; i < end; i++) {
    const vertex = order[i],
      before = links[2 * vertex],
      after = links[2 * vertex + 1];
    const aheadCount = +isAhead(flat, before, vertex) + +isAhead(flat, after, vertex),
      isConvex = orient(flat, 2 * before, flat, 2 * vertex, flat, 2 * after) > 0;
    stages[i] = (aheadCount - 1) * (isConvex ? 2 : 1);
  }
  sortByKey(stages, order, start, end);
}

function isAhead(flat: Float64Array, vertex: number, other: number): boolean {
  return flat[2 * vertex] - flat[2 * other] + LEAN * (flat[2 * vertex + 1] - flat[2 * other + 1]) > 0;
}
