import * as k from 'shapekernel';
import { inputs } from '../inputs.js';
import { makes, takes } from '../inputs-2d.js';

function hull(g) {
  const points = g.list(16);
  return points.slice(0, 2 * k.pointsConvexHull(points, points));
}

const builders = [
  (out, g) => k.colliderFromCircle(out, takes('circle')(g)[0]),
  (out, g) => k.colliderFromBox(out, g.box()),
  (out, g) => k.colliderFromRect(out, takes('rect')(g)[0]),
  (out, g) => k.colliderFromCapsule(out, g.numbers(4), g.size()),
  (out, g) => k.colliderFromConvex(out, hull(g), g.random.pick([0, g.size()])),
];
const collider = (g) => g.random.pick(builders)(k.colliderAlloc(), g);

/** Walls that the bodies meet in every way, but are seldom buried in: finding a way out of that takes long. */
function level(g) {
  const walls = k.wallsAddBoxes(k.wallsAlloc(), Float64Array.of(-30, -40, 30, -9.5, 9.5, -9.5, 30, -9.25));
  k.wallsAddSegments(walls, g.list(4));
  return k.wallsBuild(k.wallsAddSegments(walls, g.list(4), { oneWay: true }));
}

/** A small body anywhere in the level. */
function body(g) {
  const shape = collider(inputs('degenerate', g.random.integer(0, 999)));
  return k.colliderTranslate(shape, shape, g.numbers(2));
}

const into = (signature) => (g) => [k.colliderAlloc(), ...takes(signature)(g)];
const reads = (length) => (g) => [g.numbers(length)];
const readsVector = (length) => (g) => [g.out(2), g.numbers(length)];

export default {
  colliderAlloc: makes(''),
  colliderCopy: (g) => [k.colliderAlloc(), collider(g)],
  colliderBounds: (g) => [g.out(4), collider(g)],
  colliderCenter: (g) => [g.out(2), collider(g)],
  colliderFromCircle: into('circle'),
  colliderFromBox: into('box'),
  colliderFromRect: into('rect'),
  colliderFromCapsule: into('segment size'),
  colliderFromConvex: (g) => [k.colliderAlloc(), hull(g), g.size()],
  colliderTranslate: (g) => [k.colliderAlloc(), collider(g), g.numbers(2)],
  colliderPlace: (g) => [k.colliderAlloc(), collider(g), ...takes('frame')(g)],
  colliderCollideCollider: (g) => [g.out(5), collider(g), collider(g)],
  colliderManifold: (g) => [new Float64Array(10), collider(g), collider(g)],
  colliderNearestCollider: (g) => [g.out(5), collider(g), collider(g)],
  colliderCastCollider: (g) => [g.out(5), collider(g), g.numbers(2), collider(g)],
  colliderRaycast: (g) => [g.out(5), collider(g), g.numbers(4), 0.5 + g.size()],
  wallsCollide: (g) => [g.out(6), level(g), body(g), 3],
  wallsCast: (g) => [g.out(6), level(g), body(g), g.numbers(2), 3],
  wallsMove: (g) => [
    g.out(5),
    level(g),
    body(g),
    g.numbers(2),
    { up: k.vecCreate(0, 1), stepHeight: 0.3, snapDistance: 0.4 },
  ],
  nearestPairAlloc: makes(''),
  nearestPairPoint0: readsVector(5),
  nearestPairPoint1: readsVector(5),
  nearestPairDistance: reads(5),
  wallContactAlloc: makes(''),
  wallContactWall: reads(6),
  wallCastAlloc: makes(''),
  wallCastLoad: (g) => [g.out(6), g.list(24), 2],
  wallCastWall: reads(6),
  moveAlloc: makes(''),
  moveDisplacement: readsVector(5),
  moveGroundNormal: readsVector(5),
  moveFlags: reads(5),
};
