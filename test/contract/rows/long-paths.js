// The code that small or random arguments never reach. Each input is about the smallest that gets there.
import * as k from 'shapekernel';
import * as m from 'shapekernel/mesh';
import { arrangementAlloc } from '../../../dist/polygon/boolean/arrangement.js';
import { graphAlloc, graphClear, graphSort } from '../../../dist/polygon/boolean/graph.js';
import { loadPolygon } from '../../../dist/polygon/boolean/load.js';
import { applyRepairs, repairsAlloc, repairsReset } from '../../../dist/polygon/boolean/repair/repairs.js';
import { NO_LIMIT, sweepGraph } from '../../../dist/polygon/boolean/sweep.js';
import { polygonOf, polylinesOf, square } from '../../polygon/figures.js';
import { rectilinear, regular, rotated, shaken, toPolygon } from '../../polygon/skeleton/footprints.js';
import { seeded } from '../../support/random.js';
import { tuple } from '../inputs.js';

const range = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const flat = (count, item) => Float64Array.from(range(count, item).flat());
const ring = (count, radius) =>
  flat(count, (i) => [Math.cos, Math.sin].map((wave) => radius(i) * wave((2 * Math.PI * i) / count)));
const star = (g, count) => polygonOf([ring(count, (i) => (i % 2 ? 6 : 9) + g.fraction())]);
const comb = (teeth, shift) => flat(teeth, (i) => [i / 64 + 9 * (i % 2) + shift, i / 64 - 9 * (i % 2) + shift]);

const large = (args) => ({ args, large: true });
const intoPolygon = (operands) => large((g) => [k.polygonAlloc(), ...operands(g)]);
const intoMesh = (operands) => ({ ...large((g) => [m.meshAlloc(), ...operands(g)]), reset: m.meshClear });

/** Two blocks that a boolean left joined but for a crack as thin as rounding. */
const cracked = () => polygonOf([[0, 0, 4.5, 0, 4.5, 2.5, 2 + 1e-15, 2.5, 2, 1.1, 2 - 1e-15, 2.5, 0, 2.5]]);

/** A turned building whose corners are off by a little more than rounding. */
const noisy = () => toPolygon(shaken(seeded(4), rotated(seeded(4), rectilinear(seeded(4), 4, true), [1e3, 0]), 1e-11));

/** Each crosses each of the others eight times. */
const turnedSquares = () =>
  range(26, (i) => [
    ...k.rectToPolyline(new Float64Array(10), k.rectFromCenter(k.rectAlloc(), [0, 0], [2, 2], i / 17)),
  ]);

/** A face on tenths, whose corners are in line but for rounding. */
const onTenths = (...coords) => flat(coords.length / 2, (i) => [coords[2 * i] * 0.1, coords[2 * i + 1] * 0.1, 0]);

const LAST_ROUND = 16;

/** Hardly any input outlasts the gentle rounds of repair, so this starts the overlay's loop at the last. */
function snapRound({ graph, arcs, repairs }, polygon) {
  graphClear(graph);
  loadPolygon('test', 'a', graph, polygon);
  repairsReset(repairs, graph, false);
  repairs.round = LAST_ROUND;
  do {
    graphSort(graph);
    sweepGraph(arcs, graph, repairs, NO_LIMIT);
  } while (applyRepairs(repairs, graph));
}

export default {
  'mat4Invert: affine': (g) => [g.out(16), k.mat4FromRotation(k.mat4Alloc(), 0.5 + g.fraction(), [1, 2, 3])],
  'quatInvert: huge': (g) => [g.out(4), tuple(1e200, ...g.numbers(3))],
  'vec3Normalize: tiny': (g) => [g.out(3), tuple(...g.numbers(3).map((value) => value * 1e-200))],
  'vec3Slerp: opposite': (g) => [g.out(3), tuple(0.5, 1, 2), tuple(-0.5, -1, -2), g.fraction()],

  'boxIndexBuild: radix sort': { ...large((g) => [k.boxIndexAlloc(), flat(100, g.box)]), outs: [0] },
  'polylineIntersectPolyline: partition': large(() => [new Float64Array(8), comb(72, 0), comb(72, 1.25)]),
  'polylineIntersectLine: merge sort': large(() => [new Float64Array(160), comb(40, 0), tuple(9, -1, -1, -1.1)]),
  'wallsBuild: crowded cells': {
    ...large((g) => [
      k.wallsAddSegments(
        k.wallsAlloc(),
        flat(41, (i) => g.box().map((x) => (i === 0 ? 1e3 + x : x / 99))),
      ),
    ]),
    reset: (walls) => k.wallsAddSegments(walls, walls.segments, 0),
    outs: [0],
  },

  'polygonUnion: bucket sort': intoPolygon((g) => [
    star(g, 30),
    polygonOf([flat(32, (i) => [(i % 2) / 999 + (i > 29 ? 3 : 0), i > 29 ? 31 - i : i / 3])]),
  ]),
  'polygonDissolve: fan': intoPolygon(() => [polygonOf(...range(6, (i) => [[0, 0, 9.5, 2 * i, 9.5, 2 * i + 1]]))]),
  'polygonDissolve: cascade': intoPolygon(() => [polygonOf(...turnedSquares().map((corners) => [corners]))]),
  'polygonFromPolylines: cascade': intoPolygon(() => [polylinesOf(turnedSquares()), { fillRule: 'nonzero' }]),
  'polygonDissolve: snap rounding': {
    ...large((g) => [
      { graph: graphAlloc(), arcs: arrangementAlloc(), repairs: repairsAlloc() },
      polygonOf([g.list(14)]),
    ]),
    subject: snapRound,
    outs: [0],
  },
  'polygonOffset: smooth curve': intoPolygon(() => [polygonOf([ring(128, () => 9)]), 1.5, { join: 'round' }]),
  'polygonOffset: ragged curve': intoPolygon(() => [
    polygonOf([ring(64, (i) => 9 + (i % 2) / 5)]),
    4.1,
    { join: 'bevel' },
  ]),
  'polygonTriangulate: sweep': large((g) => [
    new Uint32Array(654),
    polygonOf([square(-0.5, -0.5, 9), ...range(36, (i) => square((i % 6) + g.fraction() / 4, Math.floor(i / 6), 0.5))]),
  ]),
  'polygonTriangulate: Delaunay, on a circle': large(() => [
    new Uint32Array(48),
    polygonOf([ring(16, () => 1.5)]),
    { delaunay: true },
  ]),
  'polygonTriangulate: no room for points in line': large(() => [
    new Uint32Array(6),
    polygonOf([[0, 0, 1.5, 0, 3.5, 0, 3.5, 1, 0, 1]]),
  ]),

  'polygonStraightSkeleton: events at once': large(() => [
    k.polylines3Alloc(),
    toPolygon(rotated(seeded(4), regular(seeded(4)))),
  ]),
  'polygonStraightSkeleton: periods': large((g) => [k.polylines3Alloc(), star(g, 38)]),
  'polygonStraightSkeleton: hairlines': large(() => [k.polylines3Alloc(), cracked()]),
  'meshAddSpotHeightRoof: given spots': intoMesh(() => [
    polygonOf([square(0, 0, 4.5)]),
    { spots: Float64Array.of(1.5, 2.5, 1.25, 3.25, 1.5, 0.75) },
  ]),
  'meshAddFreeFormRoof: slivers': intoMesh(() => [noisy(), { maxHeight: 0.3 }]),
  'meshAddFace: slivers': intoMesh(() => [onTenths(4, 0, 2, 1, 2, 1, 2, 2, 3, 2, 4, 4, 0, 0)]),
  'meshAddFace: swept twice': intoMesh(() => [onTenths(4, 1, 1, 2, 4, 3, 0, 2, 4, 1, 0, 4)]),
  'meshAddConvexHull: flat': intoMesh(() => [Float64Array.of(0, 0, 0, 1.5, 0, 0, 1, 1, 0, 0, 1, 0, 0.5, 0.5, 0)]),
  'meshAddSweep: closed and twisted': intoMesh(() => [
    tuple(0, 0, 0.2, 0, 0, 0.2),
    tuple(0, 0, 0, 5, 0, 0, 5, 5, 2, 0, 5, 0, 0, 0, 0),
  ]),
  'meshAddRoundedPrism: shallow step': intoMesh(() => [
    polygonOf([[0, 0, 6, 0, 6, 3, 3, 3, 3, 3.2, 0, 3.2]]),
    2,
    0.5,
    { segments: 8 },
  ]),
  'meshAddGableRoof: sloping base': intoMesh(() => [
    tuple(0, 0, 0.5, 4.1, 0, 0.5, 4.1, 3.1, 0.5, 0, 3.1, 0.5),
    { base: tuple(0.1, 0, 1, 1.5) },
  ]),
  'meshAddFace: many corners': intoMesh((g) => [
    flat(40, (i) => [
      ...k.vecLoad(
        [],
        ring(40, (j) => (j % 2 ? 6 : 9) + g.fraction()),
        i,
      ),
      0.5,
    ]),
  ]),
  'meshAddSweep: tight turn': intoMesh(() => [
    tuple(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5),
    tuple(0, 0, 0, 4.5, 0, 0, 4.5, 4.5, 0, 1, 4.5, 0.5, 0.2, 1.2, 0.3, -2.5, 0.8, 0.2),
    { refuseOverlap: true },
  ]),
};
