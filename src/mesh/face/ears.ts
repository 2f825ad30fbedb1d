// Ear clipping, for the faces that the sweep gives up on: those with rings that touch within an edge, or nearly touch.
// Earcut skips vertices that lie in line with their neighbours, which would open a crack against the next face.
// So the gaps between its result and the rings are closed with flat triangles, and Delaunay flips then remove those.
import earcut, { refine } from 'earcut';
import { firstAtSamePosition } from '../topology.js';

/** Gaps with more than this share of a face's area are no rounding error. */
const GAP_SHARE = 1e-9;
/** Flips take quadratic time on round outlines, so a face with more corners gets them only if it has gaps. */
const MOST_CORNERS_TO_POLISH = 3000;

/** Triangulates rings of 3D `coords` by their projection `flat`. Gives nothing if they bound no region. */
export function clipEars(coords: Float64Array, flat: Float64Array, offsets: number[]): number[] | undefined {
  const first = firstAtSamePosition(coords, flat.length / 2);
  const rounding = roundingArea(flat, coords);
  // Ear clipping can go astray among vertices that are nearly in line, but not on a grid where its sums are exact.
  // The true coordinates are for faces with detail that is finer than that grid.
  const onGrid = clip(snapToGrid(flat), offsets, first, 0);
  if (onGrid && strayArea(flat, onGrid, (area) => -area) <= rounding) return onGrid;
  return clip(flat, offsets, first, rounding);
}

function clip(flat: Float64Array, offsets: number[], first: Int32Array, rounding: number): number[] | undefined {
  const clipped = earcut(flat, offsets.slice(1, -1)).map((vertex) => first[vertex]);
  const area = signedArea(flat, clipped);
  if (area < 0) clipped.reverse();
  const gaps = coverGaps(flat, missingEdges(flat, offsets, first, clipped));
  if (strayArea(flat, gaps, Math.abs) > GAP_SHARE * Math.abs(area) + rounding) return undefined;
  const triangles = clipped.concat(gaps);
  if (triangles.length <= MOST_CORNERS_TO_POLISH || gaps.length > 0) refine(triangles, flat);
  return triangles;
}

/** Whole numbers small enough for products of their differences to be exact. */
function snapToGrid(flat: Float64Array): Float64Array {
  const relative = flat.map((value, i) => value - flat[i % 2]);
  const size = relative.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-300);
  const scale = 2 ** (24 - Math.ceil(Math.log2(size)));
  return relative.map((value) => Math.round(value * scale));
}

/** The sum of what is positive in `measure` of each triangle's signed area. */
function strayArea(flat: Float64Array, triangles: number[], measure: (area: number) => number): number {
  let sum = 0;
  for (let at = 0; at < triangles.length; at += 3)
    sum += Math.max(measure(turn(flat, triangles[at], triangles[at + 1], triangles[at + 2])), 0);
  return sum;
}

function turn(flat: Float64Array, a: number, b: number, c: number): number {
  const x = flat[2 * a],
    y = flat[2 * a + 1];
  return (flat[2 * b] - x) * (flat[2 * c + 1] - y) - (flat[2 * b + 1] - y) * (flat[2 * c] - x);
}

function signedArea(flat: Float64Array, triangles: number[]): number {
  let sum = 0;
  for (let at = 0; at < triangles.length; at += 3)
    sum += turn(flat, triangles[at], triangles[at + 1], triangles[at + 2]);
  return sum;
}

/** The area that vertices in one line can seem to have after their coordinates were rounded. */
function roundingArea(flat: Float64Array, coords: Float64Array): number {
  let reach = 0,
    size = 0;
  for (let at = 0; at < 1.5 * flat.length; at++) {
    reach = Math.max(reach, Math.abs(coords[at]));
    size = Math.max(size, Math.abs(coords[at] - coords[at % 3]));
  }
  return 4 * Number.EPSILON * flat.length * reach * size;
}

/** The edges that the rings have and the triangles lack, as the ends reached from each vertex. They form loops. */
function missingEdges(flat: Float64Array, offsets: number[], first: Int32Array, triangles: number[]): number[][] {
  const ends = Array.from({ length: flat.length / 2 }, (): number[] => []);
  const add = (from: number, to: number): void => {
    const opposite = ends[to].lastIndexOf(from);
    if (opposite >= 0) ends[to].splice(opposite, 1);
    else if (from !== to) ends[from].push(to);
  };
  for (let at = 0; at < triangles.length; at += 3) {
    for (let corner = 0; corner < 3; corner++) add(triangles[at + ((corner + 1) % 3)], triangles[at + corner]);
  }
  for (let ring = 0; ring + 1 < offsets.length; ring++) {
    const start = offsets[ring],
      end = offsets[ring + 1];
    let area = 0;
    for (let vertex = start + 1; vertex + 1 < end; vertex++) area += turn(flat, start, vertex, vertex + 1);
    const isBackward = ring > 0 && area > 0;
    for (let from = end - 1, to = start; to < end; from = to++) {
      if (isBackward) add(first[to], first[from]);
      else add(first[from], first[to]);
    }
  }
  return ends;
}

/** Walks the missing edges, and covers each loop with a fan as soon as it closes. */
function coverGaps(flat: Float64Array, ends: number[][]): number[] {
  const triangles: number[] = [];
  const placeOnPath = new Int32Array(ends.length).fill(-1);
  for (let start = 0; start < ends.length; start++) {
    const path = [start];
    placeOnPath[start] = 0;
    for (let from = start, at = start; ends[at].length > 0;) {
      const to = takeStraightest(flat, from, at, ends[at]);
      from = at;
      at = to;
      if (placeOnPath[to] < 0) {
        placeOnPath[to] = path.push(to) - 1;
        continue;
      }
      const loop = path.splice(placeOnPath[to] + 1);
      for (let i = 1; i < loop.length; i++) triangles.push(to, loop[i - 1], loop[i]);
      for (const vertex of loop) placeOnPath[vertex] = -1;
    }
    placeOnPath[start] = -1;
  }
  return triangles;
}

/** Removes and gives the end most in line with the last step. Gaps meet at corners, and each is flat only by itself. */
function takeStraightest(flat: Float64Array, from: number, at: number, ends: number[]): number {
  const bends = ends.map((to) => Math.abs(turn(flat, from, at, to)));
  return ends.splice(bends.indexOf(Math.min(...bends)), 1)[0];
}
