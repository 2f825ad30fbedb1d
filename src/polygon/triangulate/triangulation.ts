import { grow } from '../../core/grow.js';
import { CROSS_ERROR, orient } from '../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { statusAlloc, statusReserve, type SweepStatus } from '../sweep-status.js';

/** The two sides of a span of interior. A ring runs forward along the lower, and back along the upper. */
export const LOWER = 0;
export const UPPER = 1;

/**
 * The triangles so far, and the sweep that cuts them. The edge that ends at vertex `v` on `side` has the number
 * `2v + side`. On the sweep line, a monotone chain of edges keeps the number of its first.
 */
export interface Triangulation {
  /** Three vertices for each triangle. */
  corners: Int32Array;
  cornerCount: number;
  /** Whether some triangles may be flat or clockwise, which takes rings that touch or cross. */
  hasDegenerate: boolean;
  /** Whether the vertices that lie in line between their neighbours are left out. */
  dropsCollinear: boolean;
  /** By vertex: the one at the same place that the triangles use instead. Small rings leave the others unset. */
  standIns: Int32Array;

  coords: Float64Array;
  /** The vertices in the order of the sweep. */
  events: Int32Array;
  eventCount: number;
  /** The vertex after `v` in its ring at `2v + LOWER`, and the one before it at `2v + UPPER`. */
  neighbours: Int32Array;
  status: SweepStatus;
  /** By edge: its chain, once it is on the sweep line. */
  chainOf: Int32Array;
  /** By chain: the vertex that it comes to next, and the node of the front where it is now. */
  tips: Int32Array;
  ends: Int32Array;
  /** By lower chain: the node at which the span above it last took in another. */
  merges: Int32Array;
  /** How often an edge was led through a vertex that is not its own. */
  detourCount: number;

  /** By node of a front: its vertex. Later nodes have higher numbers. */
  vertices: Int32Array;
  /** At `2 * node + side`, the next node away from that side of the front. */
  inward: Int32Array;
  nodeCount: number;
}

const slot: Scratch<Triangulation> = { value: undefined };

function triangulationAlloc(): Triangulation {
  const none = new Int32Array(0);
  return {
    corners: none,
    cornerCount: 0,
    hasDegenerate: false,
    dropsCollinear: false,
    standIns: none,
    coords: new Float64Array(0),
    events: none,
    eventCount: 0,
    neighbours: none,
    status: statusAlloc(),
    chainOf: none,
    tips: none,
    ends: none,
    merges: none,
    detourCount: 0,
    vertices: none,
    inward: none,
    nodeCount: 0,
  };
}

/** Gives working memory with no triangles, for rings on the first `vertexCount` points of `coords`. */
export function startTriangulation(coords: Float64Array, vertexCount: number, dropsCollinear: boolean): Triangulation {
  const mesh = scratchRecord(slot, triangulationAlloc);
  mesh.coords = coords;
  mesh.cornerCount = 0;
  mesh.hasDegenerate = false;
  mesh.dropsCollinear = dropsCollinear;
  if (mesh.events.length <= vertexCount) reserveVertices(mesh, vertexCount + 1);
  return mesh;
}

function reserveVertices(mesh: Triangulation, count: number): void {
  const room = Math.max(count, 2 * mesh.events.length);
  statusReserve(mesh.status, 2 * room);
  mesh.standIns = grow(mesh.standIns, room);
  mesh.neighbours = grow(mesh.neighbours, 2 * room);
  mesh.chainOf = grow(mesh.chainOf, 2 * room);
  mesh.tips = grow(mesh.tips, 2 * room);
  mesh.ends = grow(mesh.ends, 2 * room);
  mesh.merges = grow(mesh.merges, 2 * room);
  mesh.events = grow(mesh.events, room);
}

/** Adds a triangle, for which there must be room. */
export function addTriangle(mesh: Triangulation, a: number, b: number, c: number): void {
  const { corners, cornerCount } = mesh;
  corners[cornerCount] = a;
  corners[cornerCount + 1] = b;
  corners[cornerCount + 2] = c;
  mesh.cornerCount = cornerCount + 3;
}

/** `orient` for three vertices of one array, in a form that V8 inlines. */
export function turn(coords: Float64Array, a: number, b: number, c: number): number {
  const x = coords[2 * a],
    y = coords[2 * a + 1];
  const left = (coords[2 * b] - x) * (coords[2 * c + 1] - y),
    right = (coords[2 * b + 1] - y) * (coords[2 * c] - x);
  const margin = CROSS_ERROR * (Math.abs(left) + Math.abs(right));
  return left - right > margin ? 1 : right - left > margin ? -1 : margin > 0 ? turnExact(coords, a, b, c) : 0;
}

/** As {@link turn}, for when the quick test has failed. */
export function turnExact(coords: Float64Array, a: number, b: number, c: number): number {
  return orient(coords, 2 * a, coords, 2 * b, coords, 2 * c) | 0;
}

/** Twice the signed area of a triangle, rounded. */
export function doubleArea(coords: Float64Array, a: number, b: number, c: number): number {
  const x = coords[2 * a],
    y = coords[2 * a + 1];
  return (coords[2 * b] - x) * (coords[2 * c + 1] - y) - (coords[2 * b + 1] - y) * (coords[2 * c] - x);
}
