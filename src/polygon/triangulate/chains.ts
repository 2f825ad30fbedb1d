// The monotone chains on the sweep line. From the bottom, they are lower and upper sides of spans by turns.
import { NONE } from '../../core/none.js';
import { statusInsert, statusNext } from '../sweep-status.js';
import { advanceSpan } from './fronts.js';
import { LOWER, turn, type Triangulation } from './triangulation.js';

/** Whether there is interior just above `chain`, which may be `NONE`. */
export function isFloor(chain: number): boolean {
  return chain !== NONE && (chain & 1) === LOWER;
}

/** The number of the edge that leaves `vertex` on `side`. */
export function edgeFrom(mesh: Triangulation, vertex: number, side: number): number {
  return 2 * mesh.neighbours[2 * vertex + side] + side;
}

/** 1 if `vertex` is above the present edge of `chain`, -1 if below, and 0 if on its line. */
export function sideOf(mesh: Triangulation, chain: number, vertex: number): number {
  return turn(mesh.coords, mesh.vertices[mesh.ends[chain]], mesh.tips[chain], vertex);
}

/** Starts a chain with `edge`, from the node `end`, just above the chain `below`. */
export function startChain(mesh: Triangulation, edge: number, end: number, below: number): void {
  mesh.chainOf[edge] = edge;
  mesh.tips[edge] = edge >> 1;
  mesh.ends[edge] = mesh.merges[edge] = end;
  statusInsert(mesh.status, edge, below);
}

/** The highest chain below `vertex`, where one that passes through it is below if the edges from there go above. */
export function chainBelow(mesh: Triangulation, vertex: number): number {
  const { status } = mesh;
  let found = NONE;
  for (let chain = status.root; chain !== NONE;) {
    const isBelow = passesBelow(mesh, chain, vertex);
    if (isBelow) found = chain;
    chain = status.children[2 * chain + +isBelow];
  }
  let next = statusNext(status, found);
  for (; next !== NONE && passesBelow(mesh, next, vertex); next = status.above[next]) found = next;
  return found;
}

function passesBelow(mesh: Triangulation, chain: number, vertex: number): boolean {
  advanceSpan(mesh, chain, vertex);
  let side = sideOf(mesh, chain, vertex);
  for (let at = 2 * vertex; side === 0 && at < 2 * vertex + 2; at++) side = sideOf(mesh, chain, mesh.neighbours[at]);
  return side > 0;
}
