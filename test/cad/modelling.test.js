import * as k from 'shapekernel/cad';
import { meshAlloc, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';

const { PI } = Math;
const cad = await k.cadOpen();
const cube = () => k.cadBox(cad, 10, 10, 10);
const shifted = () => k.cadTranslate(cad, cube(), [5, 0, 0]);
const square = (half, z = 0) =>
  k.cadPolygon(cad, [
    [-half, -half, z],
    [half, -half, z],
    [half, half, z],
    [-half, half, z],
  ]);
const top = () =>
  k
    .cadFaces(cad, cube())
    .filter((face) => face.normal[2] > 0.9)
    .map((face) => face.index);
const uprights = () =>
  k
    .cadEdges(cad, cube())
    .filter((edge) => edge.direction[2] !== 0)
    .map((edge) => edge.index);
const raise = (wire) => k.cadExtrude(cad, k.cadFace(cad, wire), [0, 0, 1]);
const roundedBox = (side, r) => side ** 3 + 6 * side ** 2 * r + 3 * PI * r ** 2 * side + (4 / 3) * PI * r ** 3;

const volumes = {
  box: [() => k.cadBoxByMinMax(cad, [1, 2, 3], [2, 4, 6]), 6],
  cylinder: [() => k.cadCylinder(cad, 2, 3), 12 * PI],
  cone: [() => k.cadCone(cad, 2, 0, 3), 4 * PI],
  frustum: [() => k.cadCone(cad, 2, 1, 3), 7 * PI],
  sphere: [() => k.cadSphere(cad, 3), 36 * PI],
  dome: [() => k.cadDome(cad, 3), 18 * PI],
  torus: [() => k.cadTorus(cad, 5, 1), 10 * PI * PI],
  capsule: [() => k.cadCapsule(cad, 3, 10), 72 * PI],
  prism: [() => k.cadPrism(cad, 2, 6, 1), 6 * Math.sqrt(3)],
  pyramid: [() => k.cadPyramid(cad, 4, 3, 4, 0.5), 14],
  wedge: [() => k.cadWedge(cad, 2, 4, 3), 12],
  union: [() => k.cadUnion(cad, [cube(), shifted()]), 1500],
  'union with itself': [() => k.cadUnion(cad, [cube(), cube()]), 1000],
  difference: [() => k.cadDifference(cad, cube(), k.cadCylinder(cad, 2, 10)), 1000 - 10 * PI],
  'difference with itself': [() => k.cadDifference(cad, cube(), cube()), 0],
  intersection: [() => k.cadIntersection(cad, [cube(), shifted(), k.cadBox(cad, 7, 1, 1)]), 2],
  fillet: [() => k.cadFillet(cad, cube(), 1), roundedBox(8, 1)],
  'fillet that uses up the faces': [() => k.cadFillet(cad, cube(), 5), (500 / 3) * PI],
  chamfer: [() => k.cadChamfer(cad, cube(), 1, uprights()), 980],
  'outward offset': [() => k.cadOffset(cad, cube(), 1), roundedBox(10, 1)],
  'inward offset': [() => k.cadOffset(cad, cube(), -1), 512],
  'wire offset': [() => raise(k.cadOffset(cad, k.cadGetWire(cad, square(1)), 1)), 12 + PI],
  'open hollow': [() => k.cadHollow(cad, cube(), top(), 1), 424],
  'closed hollow': [() => k.cadHollow(cad, cube(), [], 1), 488],
  arc: [() => raise(k.cadWire(cad, [[1, 0], { through: [0, 1], to: [-1, 0] }], { closed: true })), PI / 2],
  Bézier: [() => raise(k.cadWire(cad, [[1, 0], { controls: [[0, 2]], to: [-1, 0] }], { closed: true })), 4 / 3],
  revolve: [() => k.cadRevolve(cad, k.cadCircle(cad, 1), -PI, { axis: [0, 1, 0], about: [5, 0, 0] }), 5 * PI * PI],
  loft: [() => k.cadLoft(cad, [square(2), square(1, 3)]), 28],
  sweep: [() => k.cadSweep(cad, k.cadCircle(cad, 1), k.cadWire(cad, [0, 0, 0, 0, 0, 5, 5, 0, 5])), 10 * PI],
  twist: [() => k.cadExtrudeAndRotate(cad, square(1), 10, PI), 40, 1e-4],
  'scale and mirror': [() => k.cadMirror(cad, k.cadScale(cad, cube(), 2), [1, 1, 0]), 8000],
  duplicate: [() => k.cadCombine(cad, k.cadDuplicate(cad, cube(), [20, 20, 20], [1, 2, 0])), 5000],
  raw: [() => k.cadFromRaw(cad, k.cadToRaw(cad, k.cadRotateX(cad, cube(), 1))), 1000],
};
for (const [name, [build, volume, accuracy = 1e-7]] of Object.entries(volumes)) {
  test(`${name} has its analytic volume, and so nearly has its mesh`, () => {
    const shape = build();
    near(k.cadVolume(cad, shape), volume, accuracy * volume);
    near(meshVolume(k.cadToMesh(meshAlloc(), cad, shape)), volume, 0.02 * volume);
  });
}

test('a result that is wrong throws, and leaves the model as it was', () => {
  const shape = cube(),
    openings = top(),
    before = [...cad.model];
  throwsError(() => k.cadFillet(cad, shape, 6), Error, /^cadFillet: a radius of 6 is too large/);
  throwsError(() => k.cadHollow(cad, shape, openings, 6), Error, /^cadHollow: /);
  throwsError(() => k.cadOffset(cad, shape, -6), Error, /^cadOffset: /);
  throwsError(() => k.cadFillet(cad, shape, 1, [12]), RangeError, /no edge 12/);
  throwsError(() => k.cadBox(cad, 1, NaN, 1), RangeError, /^cadBox: depth/);
  assert.equal(cad.model, before);
});

test('a result replaces its inputs, which stay usable after their memory is freed', () => {
  k.cadRemove(cad, cad.model);
  const first = cube(),
    moved = k.cadRotateZ(cad, first, PI / 2);
  assert.ok(cad.model.length === 1 && cad.model[0] === moved);
  k.cadClearCache(cad);
  near(k.cadBounds([], cad, first), [0, 0, 0, 10, 10, 10], 1e-6);
  near(k.cadBounds([], cad, k.cadScale(cad, moved, 2, { keep: true })), [-20, 0, 0, 0, 20, 20], 1e-6);
  assert.is(cad.model.length, 2);
});

test('a mesh comes with face ids and edge paths', () => {
  const edges = { coords: new Float64Array(0), offsets: new Uint32Array(1), count: 0 };
  const mesh = k.cadToMesh(meshAlloc(), cad, cube(), { edges });
  assert.equal([mesh.faceCount, mesh.triangleCount, edges.count, edges.offsets[12]], [6, 12, 12, 24]);
  assert.match(k.cadToSTEP(cad, cube()), 'MANIFOLD_SOLID_BREP');
});

test.run();
