// Each span of interior on the sweep line has a front: a list of passed vertices from its lower chain to its upper,
// behind which all is filled. A new vertex joins an end of a front, and takes the triangles that it sees.
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { CROSS_ERROR } from '../../core/predicates.js';
import { addTriangle, LOWER, turn, turnExact, UPPER, type Triangulation } from './triangulation.js';

/** Makes room for the nodes and triangles of this many more vertices. */
export function reserveFronts(mesh: Triangulation, count: number): void {
  mesh.vertices = grow(mesh.vertices, mesh.nodeCount + 3 * count);
  mesh.inward = grow(mesh.inward, 2 * mesh.vertices.length);
  // Each triangle uses up a link between two nodes, and no node brings more than one link.
  mesh.corners = grow(mesh.corners, mesh.cornerCount + 3 * (mesh.nodeCount + 3 * count));
}

/** Makes a front of one node. */
export function startFront(mesh: Triangulation, vertex: number): number {
  const node = mesh.nodeCount++;
  mesh.vertices[node] = vertex;
  mesh.inward[2 * node + LOWER] = mesh.inward[2 * node + UPPER] = NONE;
  return node;
}

/** Adds `vertex` beyond the node `end` on one side of a front, cuts the triangles it sees, and gives the new end. */
export function extendFront(mesh: Triangulation, end: number, vertex: number, side: number): number {
  const { coords, vertices, inward, corners } = mesh;
  const x = coords[vertex << 1],
    y = coords[(vertex << 1) | 1];
  let near = end,
    nearVertex = vertices[near],
    at = mesh.cornerCount;
  let nearX = coords[nearVertex << 1] - x,
    nearY = coords[(nearVertex << 1) | 1] - y;
  for (let far = inward[(near << 1) | side]; far !== NONE; far = inward[(far << 1) | side]) {
    const farVertex = vertices[far];
    const farX = coords[farVertex << 1] - x,
      farY = coords[(farVertex << 1) | 1] - y;
    const left = farX * nearY,
      right = farY * nearX;
    const cross = side === LOWER ? left - right : right - left,
      margin = CROSS_ERROR * (Math.abs(left) + Math.abs(right));
    if (!(cross > margin) && (cross <= -margin || turnExact(coords, nearVertex, vertex, farVertex) !== 1 - 2 * side))
      break;
    corners[(at + 2 * side) | 0] = nearVertex;
    corners[(at + 1) | 0] = vertex;
    corners[(at + 2 - 2 * side) | 0] = farVertex;
    at = (at + 3) | 0;
    near = far;
    nearVertex = farVertex;
    nearX = farX;
    nearY = farY;
  }
  mesh.cornerCount = at;
  const node = mesh.nodeCount++;
  vertices[node] = vertex;
  inward[(node << 1) | side] = near;
  inward[(node << 1) | (side ^ 1)] = NONE;
  inward[(near << 1) | (side ^ 1)] = node;
  return node;
}

/** Extends the front beside `chain` by all vertices of its two chains that come before `limit`. */
export function advanceSpan(mesh: Triangulation, chain: number, limit: number): void {
  const { coords, status, neighbours, tips, ends } = mesh;
  const floor = (chain & 1) === LOWER ? chain : status.below[chain],
    ceiling = status.above[floor];
  const limitX = coords[2 * limit];
  let low = tips[floor],
    high = tips[ceiling];
  let lowX = coords[2 * low],
    highX = coords[2 * high];
  if (lowX > limitX && highX > limitX) return;
  let lowEnd = ends[floor],
    highEnd = ends[ceiling];
  for (;;) {
    const isLow = lowX < highX || (lowX === highX && coords[2 * low + 1] < coords[2 * high + 1]);
    const vertex = isLow ? low : high,
      x = isLow ? lowX : highX;
    if (x >= limitX && (x > limitX || coords[2 * vertex + 1] >= coords[2 * limit + 1])) break;
    const node = extendFront(mesh, isLow ? lowEnd : highEnd, vertex, isLow ? LOWER : UPPER);
    if (isLow) {
      lowEnd = node;
      low = neighbours[2 * low + LOWER];
      lowX = coords[2 * low];
    } else {
      highEnd = node;
      high = neighbours[2 * high + UPPER];
      highX = coords[2 * high];
    }
  }
  tips[floor] = low;
  tips[ceiling] = high;
  ends[floor] = lowEnd;
  ends[ceiling] = highEnd;
}

/** Fills all that is left between `vertex` and the front with the lower end `node`. */
export function closeFront(mesh: Triangulation, node: number, vertex: number): void {
  const { coords, vertices, inward } = mesh;
  for (let next = inward[2 * node + LOWER]; next !== NONE; node = next, next = inward[2 * next + LOWER]) {
    if (turn(coords, vertices[node], vertex, vertices[next]) <= 0) mesh.hasDegenerate = true;
    addTriangle(mesh, vertices[node], vertex, vertices[next]);
  }
}

/** Makes one front of that above the chain `floor` and the next, whose facing ends are nodes of one vertex. */
export function joinFronts(mesh: Triangulation, floor: number, upperEnd: number, lowerEnd: number): void {
  const { inward } = mesh;
  const above = inward[2 * lowerEnd + LOWER];
  inward[2 * upperEnd + LOWER] = above;
  inward[2 * above + UPPER] = upperEnd;
  mesh.merges[floor] = upperEnd;
}

/**
 * Parts the front between two chains at its newest node, which any vertex in the span can see. Gives the upper end of
 * the lower part. The lower end of the upper part is the last node made.
 */
export function splitFront(mesh: Triangulation, floor: number, ceiling: number): number {
  const { ends, inward } = mesh;
  const newest = Math.max(ends[floor], ends[ceiling], mesh.merges[floor]);
  const twin = startFront(mesh, mesh.vertices[newest]),
    above = inward[2 * newest + LOWER];
  inward[2 * newest + LOWER] = NONE;
  inward[2 * twin + LOWER] = above;
  if (above === NONE) ends[ceiling] = twin;
  else inward[2 * above + UPPER] = twin;
  return newest;
}
