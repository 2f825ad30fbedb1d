// Each function that has a parameter after `count`. `leading` makes the arguments before the count, of which `count`
// is all. `options` must change the result. `positional` is the same as arguments, if the function takes it so too.
import * as k from 'shapekernel';
import { meshAddCuboid, meshAlloc, octreeAlloc, octreeBuild } from 'shapekernel/mesh';
import { arenaCreate, arenaFloat64, arenaUint32 } from 'shapekernel/simd';
import { tuple } from './inputs.js';

const list = (...values) => Float64Array.from(values);
const hit = k.hitAlloc;
const hits = () => new Float64Array(16);
const square = () => list(0, 0, 4, 0, 4, 4, 0, 4);
const block = () => k.polygonFromPolyline(k.polygonAlloc(), square());
const sides = () => list(0, 0, 0, 4, 4, 0, 4, 4);
const ray = () => tuple(-1, 1, 1, 0);
const nearCircle = () => tuple(2, -1.25, 1);
const nearPoint = () => tuple(2, -0.25);
const walls = () => k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), sides()));
const raysAtWalls = () => [hits(), list(...ray()), walls()];
const circlesAtWalls = () => [new Uint32Array(1), hits(), list(2, 2), 0.5, list(5, 0), walls()];
const twoBoxes = () => list(0, 0, 2, 2, 1, 1, 3, 3);

function cubeTree() {
  const mesh = meshAlloc();
  meshAddCuboid(mesh, 2);
  return octreeBuild(octreeAlloc(), mesh);
}

/** Puts an arena first, and moves the typed arrays into it. */
function inArena(...args) {
  const arena = arenaCreate(65_536);
  const moveIn = (values) => {
    const array = (values instanceof Uint32Array ? arenaUint32 : arenaFloat64)(arena, values.length);
    array.set(values);
    return array;
  };
  return [arena, ...args.map((value) => (ArrayBuffer.isView(value) ? moveIn(value) : value))];
}

function withoutSIMD(args) {
  args[0].kernels = null;
  return args;
}

/** Its options are arrays of the arena, so all calls share one. */
function simdBoxesPairs() {
  const [arena, ids, boxes, layers] = inArena(new Uint32Array(2), twoBoxes(), Uint32Array.of(1, 2));
  return { leading: () => [arena, ids, boxes], count: 2, options: { layers, masks: layers } };
}

const numbers = (leading, count, options) => ({ leading, count, options, positional: Object.values(options) });
const tolerant = (leading, tolerance = 0.5) => numbers(leading, 4, { tolerance });
const limited = (leading, count) => numbers(leading, count, { maxDistance: 0.5 });
const tagged = (shapes, count) => ({ leading: () => [k.wallsAlloc(), shapes()], count, options: { tag: 7 } });
const onSphere = (leading) => numbers(leading, 4, { radius: 2.5, dome: true });

export default {
  circleIntersectPolyline: tolerant(() => [hits(), nearCircle(), square()]),
  polylineIntersectCircle: tolerant(() => [hits(), square(), nearCircle()]),
  polylineContainsPoint: tolerant(() => [square(), nearPoint()]),
  polylineEnclosesPoint: tolerant(() => [square(), nearPoint()]),
  polylineLocatePoint: tolerant(() => [square(), nearPoint()]),
  polylineIsClosed: tolerant(() => [square()], 4.5),
  polylineRaycast: limited(() => [hit(), square(), ray()], 4),
  segmentsRaycast: limited(() => [hit(), sides(), ray()], 2),
  simdSegmentsRaycast: limited(() => inArena(hit(), sides(), ray()), 2),
  'simdSegmentsRaycast: without SIMD': limited(() => withoutSIMD(inArena(hit(), sides(), ray())), 2),
  octreeRaycasts: limited(() => [hits(), cubeTree(), list(0.5, 0.25, 9, 0, 0, -1)], 1),
  polylineMergeCollinearSegments: numbers(() => [hits(), list(2, 0, 4, 0, 4.1, 2, 4, 4, 0, 4, 0, 0, 2, 0)], 7, {
    angleTolerance: 0.25,
    mergeSeam: true,
  }),
  points3Fibonacci: onSphere(() => [new Float64Array(12)]),
  points3Random: onSphere(() => [new Float64Array(12), k.randomCreate(1)]),
  pointsConcaveHull: {
    leading: () => [hits(), list(0, 0, 4, 0, 4, 4, 0, 4, 2, 0.5)],
    count: 5,
    options: { concavity: Infinity },
  },
  raysCastWalls: { leading: raysAtWalls, count: 1, options: { maxDistance: 0.5 } },
  simdRaysCastWalls: { leading: () => inArena(...raysAtWalls()), count: 1, options: { maxDistance: 0.5 } },
  circlesCastWalls: { leading: circlesAtWalls, count: 1, options: { mask: 0 } },
  simdCirclesCastWalls: { leading: () => inArena(...circlesAtWalls()), count: 1, options: { mask: 0 } },
  boxesPairs: { leading: () => [new Uint32Array(2), twoBoxes()], count: 2, options: { layers: [1, 2], masks: [1, 2] } },
  simdBoxesPairs: simdBoxesPairs(),
  pathAddSpline: { leading: () => [k.pathAlloc(), square()], count: 4, options: { closed: true } },
  wallsAddPolyline: tagged(square, 4),
  wallsAddSegments: tagged(sides, 2),
  wallsAddBoxes: tagged(() => list(0, 0, 1, 1, 2, 2, 3, 3), 2),
  polygonSplit: {
    leading: () => [k.polygonAlloc(), k.polygonSplit(k.polygonAlloc(), block(), list(2, -1, 2, 5)), list(-1, 2, 5, 2)],
    count: 2,
    options: { keepParts: true },
  },
  polylineOffset: { leading: () => [k.polylinesAlloc(), square(), -1], count: 4, options: { join: 'bevel' } },
  polylineStroke: { leading: () => [k.polygonAlloc(), square(), 1], count: 4, options: { cap: 'square' } },
  polylineClipToPolygon: numbers(() => [k.polylinesAlloc(), list(-1, 1, 5, 1), block()], 2, { keep: 'outside' }),
};
