import * as k from 'shapekernel/cad';
import { meshAddCuboid, meshAlloc, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { boundsOf, cad, cube, edgesWhere, frame, moved, square, topOf, withClosedMeshes } from './shapes.js';

const solidTest = withClosedMeshes(test);

const { PI } = Math;
const shifted = () => moved(cube(), 5, 0, 0);
const uprights = () => edgesWhere(cube(), ({ direction }) => direction[2] !== 0);
const hollowCube = () => k.cadHollow(cad, cube(), [], 2);
const corners = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const sides = [
  [0, 2, 1],
  [0, 1, 3],
  [0, 3, 2],
  [1, 2, 3],
];
const facets = sides.map((side) => side.map((i) => corners[i]));
const raise = (wire) => k.cadExtrude(cad, k.cadFace(cad, wire), [0, 0, 1]);
const roundedBox = (side, r) => side ** 3 + 6 * side ** 2 * r + 3 * PI * r ** 2 * side + (4 / 3) * PI * r ** 3;

/** A mesh of two cubes of side 2, the second at `[x, y]`. */
function twoCubes(x, y) {
  const mesh = meshAlloc();
  meshAddCuboid(mesh, 2);
  meshAddCuboid(mesh, 2, { placement: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, 0, 1] });
  return mesh;
}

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
  'open hollow': [() => k.cadHollow(cad, cube(), topOf(cube()), 1), 424],
  'closed hollow': [() => k.cadHollow(cad, cube(), [], 1), 488],
  arc: [() => raise(k.cadWire(cad, [[1, 0], { through: [0, 1], to: [-1, 0] }], { closed: true })), PI / 2],
  Bézier: [() => raise(k.cadWire(cad, [[1, 0], { controls: [[0, 2]], to: [-1, 0] }], { closed: true })), 4 / 3],
  revolve: [() => k.cadRevolve(cad, k.cadCircle(cad, 1), -PI, { axis: [0, 1, 0], about: [5, 0, 0] }), 5 * PI * PI],
  loft: [() => k.cadLoft(cad, [square(2), square(1, 3)]), 28],
  sweep: [() => k.cadSweep(cad, k.cadCircle(cad, 1), k.cadWire(cad, [0, 0, 0, 0, 0, 5, 5, 0, 5])), 10 * PI],
  twist: [() => k.cadExtrudeAndRotate(cad, square(1), 10, PI), 40, 1e-4],
  'scale and mirror': [() => k.cadMirror(cad, k.cadScale(cad, cube(), 2), [1, 1, 0]), 8000],
  duplicate: [() => k.cadCombine(cad, k.cadDuplicate(cad, cube(), [20, 20, 20], [1, 2, 0])), 5000],
  'wedge with a far end': [() => k.cadWedge(cad, 2, 3, 4, [1, 3], [0.5, 1.5]), 14],
  'union of crossing cylinders': [
    () => {
      const rod = () => k.cadCylinder(cad, 1, 4, { centered: true });
      return k.cadUnion(cad, [rod(), k.cadRotateY(cad, rod(), PI / 2)]);
    },
    8 * PI - 16 / 3,
    1e-6,
  ],
  'lens of two spheres': [
    () => k.cadIntersection(cad, [k.cadSphere(cad, 1), moved(k.cadSphere(cad, 1), 0, 0, 1)]),
    (5 / 12) * PI,
  ],
  'fillet with two radii': [
    () =>
      k.cadFillet(cad, cube(), [
        [1, uprights()[0]],
        [2, uprights()[1]],
      ]),
    1000 - 50 * (1 - PI / 4),
  ],
  'fillet that just misses a cavity': [() => k.cadFillet(cad, hollowCube(), 6, [0]), 784 - 360 * (1 - PI / 4)],
  'fillet that takes a whole cavity away': [
    () => {
      const body = k.cadDifference(cad, cube(), k.cadBoxByMinMax(cad, [0.5, 0.5, 4], [1, 1, 5]));
      return k.cadFillet(
        cad,
        body,
        5,
        edgesWhere(body, ({ center: [x, y] }) => x === 0 && y === 0),
      );
    },
    1000 - 250 * (1 - PI / 4),
  ],
  'offset with a cavity': [() => k.cadOffset(cad, hollowCube(), 0.5), roundedBox(10, 0.5) - 125],
  'offset of solids that then overlap': [
    () => k.cadOffset(cad, k.cadCombine(cad, [k.cadSphere(cad, 1), moved(k.cadSphere(cad, 1), 0, 0, 3)]), 1),
    (64 / 3 - 11 / 12) * PI,
  ],
  'walls outside': [() => k.cadHollow(cad, k.cadSphere(cad, 1), [], -1), (28 / 3) * PI],
  'very thin walls': [() => k.cadHollow(cad, k.cadCylinder(cad, 1, 1), [1], 1e-3), PI * (1 - 0.999 ** 3)],
  'ruled loft': [() => k.cadLoft(cad, [square(2), square(1, 3), square(2, 6)], { ruled: true }), 56],
  'extruded Polygon': [() => k.cadExtrude(cad, k.cadPolygon(cad, frame()), [1, 0, -2]), 192],
  'face of several wires': [() => raise(k.cadPolygon(cad, frame(), { outline: true })), 96],
  'sweep with a hole': [() => k.cadSweep(cad, k.cadPolygon(cad, frame()), k.cadWire(cad, [0, 0, 0, 0, 0, 3])), 288],
  'compound of equal shapes': [() => k.cadCombine(cad, [cube(), cube()]), 2000],
  'solid of a compound': [() => k.cadGetSolid(cad, k.cadCombine(cad, [cube(), k.cadBox(cad, 1, 2, 3)]), 1), 6],
  'solid of facets': [() => k.cadSolid(cad, facets), 1 / 6],
  'polyhedron of indexed faces': [() => k.cadPolyhedron(cad, { vertices: corners, faces: sides }), 1 / 6],
  'meshes that share an edge': [() => k.cadSolid(cad, twoCubes(2, 2)), 16],
  'meshes that share a face': [() => k.cadSolid(cad, twoCubes(2, 0)), 16],
  raw: [() => k.cadFromRaw(cad, k.cadToRaw(cad, k.cadRotateX(cad, cube(), 1))), 1000],
};
for (const [name, [build, volume, accuracy = 1e-7]] of Object.entries(volumes)) {
  solidTest(`${name} has its analytic volume, and so nearly has its mesh`, () => {
    const shape = build();
    near(k.cadVolume(cad, shape), volume, accuracy * volume);
    near(meshVolume(k.cadToMesh(meshAlloc(), cad, shape)), volume, 0.02 * volume);
  });
}

const tetrahedronArea = (3 + Math.sqrt(3)) / 2;
const areas = {
  circle: [() => k.cadCircle(cad, 2), 'face', 4 * PI],
  Polygon: [() => k.cadPolygon(cad, frame()), 'face', 96],
  'faceted shell': [() => k.cadFacetedShell(cad, facets), 'shell', tetrahedronArea],
  'indexed shell': [() => k.cadIndexedShell(cad, corners, sides.slice(0, 3)), 'shell', 1.5],
  'facet with a hole': [
    () =>
      k.cadIndexedShell(
        cad,
        [
          [0, 0],
          [9, 0],
          [0, 9],
          [1, 1],
          [2, 1],
          [1, 2],
        ],
        [
          {
            boundaries: [
              [0, 1, 2],
              [3, 4, 5],
            ],
          },
        ],
      ),
    'face',
    40,
  ],
  'shell of a mesh': [() => k.cadShell(cad, k.cadToMesh(meshAlloc(), cad, cube())), 'shell', 600],
  'face of a solid': [() => k.cadGetFace(cad, k.cadBox(cad, 1, 2, 3), 5), 'face', 2],
  'extruded wire': [() => k.cadExtrude(cad, k.cadCircle(cad, 1, { outline: true }), [0, 0, 2]), 'shell', 4 * PI],
};
for (const [name, [build, kind, area]] of Object.entries(areas)) {
  solidTest(`${name} has its analytic area`, () => {
    const shape = build();
    assert.is(shape.kind, kind);
    near([k.cadArea(cad, shape), k.cadVolume(cad, shape)], [area, 0], 1e-9);
  });
}

solidTest('shapes are put where they belong', () => {
  const brick = () => k.cadBox(cad, 1, 2, 3);
  for (const [shape, box] of [
    [k.cadRotateX(cad, brick(), PI / 2), [0, -3, 0, 1, 0, 2]],
    [k.cadRotateY(cad, brick(), PI / 2), [0, 0, -1, 3, 2, 0]],
    [k.cadRotateZ(cad, brick(), PI / 2), [-2, 0, 0, 0, 1, 3]],
    [k.cadRotate(cad, brick(), [1, 1, 1], (2 * PI) / 3), [0, 0, 0, 3, 1, 2]],
    [k.cadMirror(cad, brick(), [0, 1, 0]), [0, -2, 0, 1, 0, 3]],
    [
      k.cadOffset(cad, moved(k.cadDome(cad, 2), 0, 0, 3), -0.5),
      [-Math.SQRT2, -Math.SQRT2, 3.5, Math.SQRT2, Math.SQRT2, 4.5],
    ],
    [k.cadCone(cad, 1, 2, 4, { centered: true }), [-2, -2, -2, 2, 2, 2]],
    [k.cadOffset(cad, moved(k.cadCircle(cad, 1, { outline: true }), 5, 0, 1), 1), [3, -2, 1, 7, 2, 1]],
  ])
    near(boundsOf(shape), box, 1e-6);
});

solidTest('cadDistribute fills a grid row by row, with a nested list in one cell', () => {
  const placed = k.cadDistribute(cad, [cube(), [cube(), shifted()], cube()], [20, 30, 0], 2);
  near(
    placed.flatMap((shape) => boundsOf(shape).slice(0, 3)),
    [0, 0, 0, 20, 0, 0, 25, 0, 0, 0, 30, 0],
    1e-6,
  );
});

solidTest('cadWires gives a wire for each path', () => {
  const lengthOf = (wire) => k.cadEdges(cad, wire).reduce((sum, edge) => sum + edge.length, 0);
  const paths = [
    [
      [0, 0],
      [3, 0],
      [3, 4],
    ],
    Float64Array.of(0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1, 1),
  ];
  near(k.cadWires(cad, paths).map(lengthOf), [7, 2]);
  near(k.cadWires(cad, paths, { closed: true }).map(lengthOf), [12, 2 + Math.SQRT2]);
});

solidTest('cadRemoveInternalEdges merges the faces that a union kept apart', () => {
  const joined = k.cadUnion(cad, [cube(), shifted()], { keepEdges: true });
  assert.is(k.cadFaces(cad, joined).length, 14);
  assert.is(k.cadFaces(cad, k.cadRemoveInternalEdges(cad, joined)).length, 6);
});

solidTest('hulls and meshes become solids', () => {
  const unitCube = (x, y) => k.cadBoxByMinMax(cad, [x, y, 0], [x + 1, y + 1, 1]);
  near(k.cadVolume(cad, k.cadHull(cad, [unitCube(0, 0), [0, 0, 4]])), 2, 1e-9);
  near(k.cadVolume(cad, k.cadHullChain(cad, [unitCube(0, 0), unitCube(4, 0), unitCube(4, 4)])), 9, 1e-9);
  const balls = [k.cadSphere(cad, 1), k.cadTranslate(cad, k.cadSphere(cad, 1), [3, 0, 0])];
  near(k.cadVolume(cad, k.cadHull(cad, balls)), (13 / 3) * Math.PI, 0.6);
  const mesh = k.cadToMesh(meshAlloc(), cad, k.cadHollow(cad, unitCube(0, 0), [], 0.25));
  near(k.cadVolume(cad, k.cadSolid(cad, mesh)), 0.875, 1e-9);
});

solidTest('a mesh comes with face ids and edge paths', () => {
  const edges = { coords: new Float64Array(0), offsets: new Uint32Array(1), count: 0 };
  const mesh = k.cadToMesh(meshAlloc(), cad, cube(), { edges });
  assert.equal([mesh.faceCount, mesh.triangleCount, edges.count, edges.offsets[12]], [6, 12, 12, 24]);
  assert.match(k.cadToSTEP(cad, cube()), 'MANIFOLD_SOLID_BREP');
});

test.run();
