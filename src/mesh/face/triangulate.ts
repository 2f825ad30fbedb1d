// Ear clipping skips vertices that lie in line with their neighbours, which would open a crack against the next face.
// So the gaps between its result and the rings are closed with flat triangles, and Delaunay flips then remove those.
import earcut, { refine } from 'earcut';
import { firstAtSamePosition } from '../topology.js';

/** Gaps with more than this share of a face's area are no rounding error. */
const GAP_SHARE = 1e-9;

/** Adds to `out` the normal of a ring, with twice its area as the length. */
export function addRingNormal(out: Float64Array, coords: Float64Array, start: number, end: number): void {
  const x = coords[3 * start],
    y = coords[3 * start + 1],
    z = coords[3 * start + 2];
  for (let at = 3 * start + 3; at + 3 < 3 * end; at += 3) {
    const ux = coords[at] - x,
      uy = coords[at + 1] - y,
      uz = coords[at + 2] - z;
    const vx = coords[at + 3] - x,
      vy = coords[at + 4] - y,
      vz = coords[at + 5] - z;
    out[0] += uy * vz - uz * vy;
    out[1] += uz * vx - ux * vz;
    out[2] += ux * vy - uy * vx;
  }
}

/**
 * Triangulates an outline and its holes as seen along `normal`, with every edge of every ring as a triangle's edge.
 * Ring `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. Gives nothing if the rings bound no region.
 */
export function triangulateFace(coords: Float64Array, offsets: number[], normal: Float64Array): number[] | undefined {
  const count = offsets[offsets.length - 1];
  const flat = project(coords, count, normal);
  if (offsets.length === 2 && count === 3) return [0, 1, 2];
  if (offsets.length === 2 && count === 4 && isConvexQuad(flat)) return [0, 1, 2, 0, 2, 3];

  const first = firstAtSamePosition(coords, count);
  const rounding = roundingArea(flat, coords);
  // Ear clipping can go astray among vertices that are nearly in line, but not on a grid where its sums are exact.
  // The true coordinates are for faces with detail that is finer than that grid.
  const onGrid = clip(snapToGrid(flat), offsets, first, 0);
  if (onGrid && strayArea(flat, onGrid, (area) => -area) <= rounding) return onGrid;
  return clip(flat, offsets, first, rounding);
}

function clip(flat: number[], offsets: number[], first: Int32Array, rounding: number): number[] | undefined {
  const clipped = earcut(flat, offsets.slice(1, -1)).map((vertex) => first[vertex]);
  const area = signedArea(flat, clipped);
  if (area < 0) clipped.reverse();
  const gaps = coverGaps(flat, missingEdges(flat, offsets, first, clipped));
  if (strayArea(flat, gaps, Math.abs) > GAP_SHARE * Math.abs(area) + rounding) return undefined;
  const triangles = clipped.concat(gaps);
  refine(triangles, flat);
  return triangles;
}

/** Whole numbers small enough for products of their differences to be exact. */
function snapToGrid(flat: number[]): number[] {
  const relative = flat.map((value, i) => value - flat[i % 2]);
  const size = relative.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-300);
  const scale = 2 ** (24 - Math.ceil(Math.log2(size)));
  return relative.map((value) => Math.round(value * scale));
}

/** The sum of what is positive in `measure` of each triangle's signed area. */
function strayArea(flat: number[], triangles: number[], measure: (area: number) => number): number {
  let sum = 0;
  for (let at = 0; at < triangles.length; at += 3)
    sum += Math.max(measure(turn(flat, triangles[at], triangles[at + 1], triangles[at + 2])), 0);
  return sum;
}

/** Drops the axis nearest to `normal`, so that rings that turn counter-clockwise about it still do. */
function project(coords: Float64Array, count: number, normal: Float64Array): number[] {
  const hasArea = normal[0] !== 0 || normal[1] !== 0 || normal[2] !== 0;
  const view = hasArea ? normal : widestCorner(coords, count);
  let axis = Math.abs(view[0]) > Math.abs(view[1]) ? 0 : 1;
  if (Math.abs(view[2]) >= Math.abs(view[axis])) axis = 2;
  const u = (axis + (view[axis] < 0 ? 2 : 1)) % 3,
    v = 3 - axis - u;
  const flat: number[] = [];
  for (let at = 0; at < 3 * count; at += 3) flat.push(coords[at + u], coords[at + v]);
  return flat;
}

/** The plane of a ring whose lobes cancel out, such as a bow tie. */
function widestCorner(coords: Float64Array, count: number): Float64Array {
  const corner = new Float64Array(3),
    widest = new Float64Array(3);
  for (let start = 0; start + 3 <= count; start++) {
    addRingNormal(corner.fill(0), coords, start, start + 3);
    for (let axis = 0; axis < 3; axis++) widest[axis] = Math.max(widest[axis], Math.abs(corner[axis]));
  }
  return widest;
}

function turn(flat: number[], a: number, b: number, c: number): number {
  const x = flat[2 * a],
    y = flat[2 * a + 1];
  return (flat[2 * b] - x) * (flat[2 * c + 1] - y) - (flat[2 * b + 1] - y) * (flat[2 * c] - x);
}

function signedArea(flat: number[], triangles: number[]): number {
  let sum = 0;
  for (let at = 0; at < triangles.length; at += 3)
    sum += turn(flat, triangles[at], triangles[at + 1], triangles[at + 2]);
  return sum;
}

/** Whether both halves have a fair share of the area, so that the first diagonal makes no sliver. */
function isConvexQuad(flat: number[]): boolean {
  const first = turn(flat, 0, 1, 2),
    second = turn(flat, 0, 2, 3);
  return Math.min(first, second) > 1e-3 * Math.abs(first + second);
}

/** The area that vertices in one line can seem to have after their coordinates were rounded. */
function roundingArea(flat: number[], coords: Float64Array): number {
  let reach = 0,
    size = 0;
  for (let at = 0; at < 1.5 * flat.length; at++) {
    reach = Math.max(reach, Math.abs(coords[at]));
    size = Math.max(size, Math.abs(coords[at] - coords[at % 3]));
  }
  return 4 * Number.EPSILON * flat.length * reach * size;
}

/** The edges that the rings have and the triangles lack, as the ends reached from each vertex. They form loops. */
function missingEdges(flat: number[], offsets: number[], first: Int32Array, triangles: number[]): number[][] {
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
function coverGaps(flat: number[], ends: number[][]): number[] {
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
function takeStraightest(flat: number[], from: number, at: number, ends: number[]): number {
  const bends = ends.map((to) => Math.abs(turn(flat, from, at, to)));
  return ends.splice(bends.indexOf(Math.min(...bends)), 1)[0];
}
