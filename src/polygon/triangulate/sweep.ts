// An exact triangulation for the valid parts that ear clipping gets wrong, which have rings that touch or nearly so.
// The edges on a sweep line pair up round stretches of interior. Behind each stretch lies a front of passed vertices,
// from its lower edge to its upper, and each new vertex takes the triangles that it sees there.
import { samePoint } from '../../2d/measure.js';
import { orient } from '../../core/predicates.js';
import type { Polygon } from '../polygon.js';
import { comesBefore } from '../ring.js';

/** Vertices are offsets in `coords` throughout. */
interface Edge {
  left: number;
  right: number;
  /** The front of the stretch above, if that is interior. */
  front: number[];
}

interface Sweep {
  coords: Float64Array;
  /** The edges on the sweep line, from the bottom. The interior lies above those at even places. */
  edges: Edge[];
  triangles: number[];
}

/** Gives the vertex numbers of the triangles of a valid part. */
export function sweepTriangles({ coords, ringOffsets, partOffsets }: Readonly<Polygon>, part: number): number[] {
  const ends: { at: number; toward: number }[] = [];
  for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
    for (let at = 2 * ringOffsets[ring]; at < 2 * ringOffsets[ring + 1] - 2; at += 2)
      if (!samePoint(coords, at, at + 2)) ends.push({ at, toward: at + 2 }, { at: at + 2, toward: at });
  }
  ends.sort((a, b) => coords[a.at] - coords[b.at] || coords[a.at + 1] - coords[b.at + 1] || a.at - b.at);
  const sweep: Sweep = { coords, edges: [], triangles: [] };
  for (let from = 0, to = 0; from < ends.length; from = to) {
    const vertex = ends[from].at;
    while (to < ends.length && samePoint(coords, vertex, ends[to].at)) to++;
    passVertex(
      sweep,
      vertex,
      ends.slice(from, to).map(({ toward }) => toward),
    );
  }
  return sweep.triangles;
}

function passVertex(sweep: Sweep, vertex: number, neighbours: number[]): void {
  const { coords, edges } = sweep;
  const low = countEdgesBelow(sweep, vertex);
  let high = low;
  while (high < edges.length && sideOf(coords, edges[high], vertex) === 0) high++;
  const arriving = edges.slice(low, high);
  // An edge that passes through goes on as a new one.
  const leaving = [...neighbours, ...arriving.map(({ right }) => right)]
    .filter((end) => comesBefore(coords, vertex, end))
    .sort((a, b) => orient(coords, vertex, coords, b, coords, a))
    .map((right): Edge => ({ left: vertex, right, front: [vertex] }));

  let below = low % 2 === 1 ? edges[low - 1].front : [],
    above = high % 2 === 1 ? edges[high - 1].front : [];
  if (low === high && low % 2 === 1) {
    const newest = below.reduce((best, at, i) => (comesBefore(coords, below[best], at) ? i : best), 0);
    above = below.slice(newest);
    below = below.slice(0, newest + 1);
  }
  for (let place = low + (low % 2); place < high - 1; place += 2) joinAtTop(sweep, edges[place].front, vertex);
  joinAtTop(sweep, below, vertex);
  joinAtBottom(sweep, above, vertex);

  if (low % 2 === 1) edges[low - 1].front = leaving.length === 0 ? below.concat(above.slice(1)) : below;
  if (high % 2 === 1 && leaving.length > 0) leaving[leaving.length - 1].front = above;
  edges.splice(low, high - low);
  leaving.forEach((edge, i) => edges.splice(low + i, 0, edge));
}

function sideOf(coords: Float64Array, { left, right }: Edge, vertex: number): number {
  return orient(coords, left, coords, right, coords, vertex);
}

function countEdgesBelow({ coords, edges }: Sweep, vertex: number): number {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sideOf(coords, edges[middle], vertex) > 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function joinAtTop(sweep: Sweep, front: number[], vertex: number): void {
  while (front.length > 1 && cutTriangle(sweep, front[front.length - 2], vertex, front[front.length - 1])) front.pop();
  front.push(vertex);
}

function joinAtBottom(sweep: Sweep, front: number[], vertex: number): void {
  while (front.length > 1 && cutTriangle(sweep, front[0], vertex, front[1])) front.shift();
  front.unshift(vertex);
}

/** Adds a triangle if it runs counter-clockwise, and says whether it did. */
function cutTriangle({ coords, triangles }: Sweep, a: number, b: number, c: number): boolean {
  if (orient(coords, a, coords, b, coords, c) <= 0) return false;
  triangles.push(a >> 1, b >> 1, c >> 1);
  return true;
}
