// Each span of interior on the sweep line has a front: a list of passed vertices from its lower chain to its upper,
// behind which all is filled. A new vertex joins an end of a front, and takes the triangles that it sees.
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { addTriangle, LOWER, turn, UPPER, type Triangulation } from './triangulation.js';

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
  const { coords, vertices, inward } = mesh;
  let near = end;
  for (let far = inward[2 * near + side]; far !== NONE; near = far, far = inward[2 * far + side]) {
    const lower = vertices[side === UPPER ? far : near],
      upper = vertices[side === UPPER ? near : far];
    if (turn(coords, lower, vertex, upper) <= 0) break;
    addTriangle(mesh, lower, vertex, upper);
  }
  const node = mesh.nodeCount++;
  vertices[node] = vertex;
  inward[2 * node + side] = near;
  inward[2 * node + 1 - side] = NONE;
  inward[2 * near + 1 - side] = node;
  return node;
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
