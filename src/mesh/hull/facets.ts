// The triangles of a hull under construction. Half-edge `3f + i` runs from corner `i` of facet `f` to the next.
import { DETERMINANT, determinantExact, exactMatrixAlloc, setRow } from '../../3d/determinant.js';
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';

const matrix = /* @__PURE__ */ exactMatrixAlloc();

/** The rounding error of a height, as a share of the sum of the sizes of its terms. */
const HEIGHT_ERROR = 1e-15;

/** The points of a hull and its facets, which run counter-clockwise from outside. */
export interface Hull {
  coords: Float64Array;
  /** The extent of the points along each axis. */
  size: Float64Array;
  facetCount: number;
  /** The point at the start of each half-edge. */
  corners: Int32Array;
  /** For each half-edge, the one that runs against it. */
  twins: Int32Array;
  /** For each facet, its rounded normal and the greatest error of a height found with that. */
  planes: Float64Array;
  isRemoved: Uint8Array;
  /** For each facet, the highest of the points that wait above it. `nextWaiting` leads on to the others. */
  firstWaiting: Int32Array;
  highest: Float64Array;
  nextWaiting: Int32Array;
  /** What {@link sideOf} last measured, in proportion to the height above the facet. */
  lastHeight: number;
}

export function hullAlloc(): Hull {
  return {
    coords: new Float64Array(0),
    size: new Float64Array(3),
    facetCount: 0,
    corners: new Int32Array(0),
    twins: new Int32Array(0),
    planes: new Float64Array(0),
    isRemoved: new Uint8Array(0),
    firstWaiting: new Int32Array(0),
    highest: new Float64Array(0),
    nextWaiting: new Int32Array(0),
    lastHeight: NaN,
  };
}

/** Adds a facet with no neighbours yet, and gives its number. It may replace the arrays of `hull`. */
export function addFacet(hull: Hull, a: number, b: number, c: number): number {
  const facet = hull.facetCount++;
  if (facet === hull.isRemoved.length) reserveFacets(hull, 2 * facet + 64);
  const { coords, corners, planes, size } = hull;
  corners[3 * facet] = a;
  corners[3 * facet + 1] = b;
  corners[3 * facet + 2] = c;
  hull.isRemoved[facet] = 0;
  hull.firstWaiting[facet] = NONE;
  let terms = 0;
  for (let axis = 0, u = 1, v = 2; axis < 3; u = v, v = axis++) {
    const left = (coords[3 * b + u] - coords[3 * a + u]) * (coords[3 * c + v] - coords[3 * a + v]),
      right = (coords[3 * b + v] - coords[3 * a + v]) * (coords[3 * c + u] - coords[3 * a + u]);
    planes[4 * facet + axis] = left - right;
    terms += (Math.abs(left) + Math.abs(right)) * size[axis];
  }
  planes[4 * facet + 3] = HEIGHT_ERROR * terms;
  return facet;
}

function reserveFacets(hull: Hull, count: number): void {
  hull.corners = grow(hull.corners, 3 * count);
  hull.twins = grow(hull.twins, 3 * count);
  hull.planes = grow(hull.planes, 4 * count);
  hull.firstWaiting = grow(hull.firstWaiting, count);
  hull.highest = grow(hull.highest, count);
  // Last, since its length says that all have room.
  hull.isRemoved = grow(hull.isRemoved, count);
}

export function pairHalfEdges({ twins }: Hull, one: number, other: number): void {
  twins[one] = other;
  twins[other] = one;
}

/** Exactly: 1 if `point` is above the plane of `facet`, -1 if below, and 0 if in it. */
export function sideOf(hull: Hull, facet: number, point: number): number {
  const { coords, planes } = hull;
  const from = 3 * hull.corners[3 * facet],
    to = 3 * point;
  const height =
    planes[4 * facet] * (coords[to] - coords[from]) +
    planes[4 * facet + 1] * (coords[to + 1] - coords[from + 1]) +
    planes[4 * facet + 2] * (coords[to + 2] - coords[from + 2]);
  hull.lastHeight = height;
  if (Math.abs(height) > planes[4 * facet + 3]) return height > 0 ? 1 : -1;
  return exactSideOf(hull, facet, point);
}

function exactSideOf(hull: Hull, facet: number, point: number): number {
  const { coords, corners } = hull;
  const from = 3 * corners[3 * facet];
  setRow(matrix, 0, coords, 3 * point, coords, from);
  setRow(matrix, 1, coords, 3 * corners[3 * facet + 1], coords, from);
  setRow(matrix, 2, coords, 3 * corners[3 * facet + 2], coords, from);
  const side = determinantExact(matrix);
  hull.lastHeight = matrix[DETERMINANT];
  return side;
}
