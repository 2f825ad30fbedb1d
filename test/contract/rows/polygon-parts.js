import * as k from 'shapekernel';
import { meshAlloc, meshClear } from 'shapekernel/mesh';

const star = (g, count, radius) =>
  Array.from({ length: count }, (_, i) =>
    k.vecRotate([], [radius * (1 + Math.abs(g.numbers(1)[0] % 0.2)), 0], (2 * Math.PI * i) / count),
  ).flat();
const washer = (g) => k.polygonFromRings(k.polygonAlloc(), [star(g, 40, 2), star(g, 9, 1)]);
/** Holes that touch the outline within an edge, and each other at a vertex. */
const TOUCHING = [
  [0.5, 0.5, 4.5, 0.5, 4.5, 4.5, 0.5, 4.5],
  [2.5, 0.5, 3.5, 1.5, 1.5, 1.5],
  [3.5, 1.5, 3.5, 3.5, 2.5, 3.5],
];
/** A hole that pokes through an upright edge by one float. */
const POKING = [TOUCHING[0], [0.49999999999999994, 2.5, 1.5, 2.1, 1.5, 3.1]];
const withRoom = (rings, options) => () => [new Uint32Array(200), k.polygonFromRings(k.polygonAlloc(), rings), options];
const inSpace = (ring) => Float64Array.from(ring.flatMap((value, i) => (i % 2 ? [value, 0.5] : value)));

export default {
  'polygonTriangulate: holes': (g) => [new Uint32Array(200), washer(g)],
  'polygonTriangulate: rings that touch': withRoom(TOUCHING),
  'polygonTriangulate: rings that cross by a hair': withRoom(POKING),
  'polygonTriangulate: Delaunay': (g) => [new Uint32Array(200), washer(g), { delaunay: true }],
  'polygonTriangulate: Delaunay on one circle': withRoom([[0.1, 0.1, 0.7, 0.1, 0.7, 0.9, 0.1, 0.9]], {
    delaunay: true,
  }),
  polygonConvexParts: (g) => [k.polylinesAlloc(), washer(g)],
  'polygonConvexParts: a limit': (g) => [k.polylinesAlloc(), washer(g), { maxVertices: 4 }],
  polygonSimplify: (g) => [k.polygonAlloc(), washer(g), 0.9],
  'meshAddFace: rings that touch': {
    args: () => [meshAlloc(), inSpace(TOUCHING[0]), TOUCHING.slice(1).map(inSpace)],
    reset: meshClear,
  },
};
