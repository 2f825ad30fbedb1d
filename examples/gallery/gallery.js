// Draws every solid and roof builder. After `npm run build`: node examples/gallery/gallery.js docs/images/gallery.png
import { writeFileSync } from 'node:fs';
import { polygonAlloc, polygonFromRings, polylinesAlloc, randomCreate } from 'shapekernel';
import * as sk from 'shapekernel/mesh';
import { renderSheet } from './render.js';

const quad = [0, 0, 0, 6, 0, 0, 6, 4, 0, 0, 4, 0];
const court = polygonFromRings(polygonAlloc(), [
  [0, 0, 9, 0, 9, 4, 6, 4, 6, 7, 0, 7],
  [2, 2.5, 4, 2.5, 4, 4.5, 2, 4.5],
]);
const profile = (...path) => sk.profileFromPath(polylinesAlloc(), path);
const vase = profile(['move', 0, 0], ['line', 1, 0], ['cubic', 3, 1, 0, 3, 1.2, 4], ['line', 0, 4]);
const moulding = profile(
  ['move', 0, 0],
  ['line', 1, 0],
  ['line', 1, 0.4],
  ['arc', 1, 1.1, -Math.PI / 2],
  ['line', 0, 1.1],
);
const ring = (count, radius, z) =>
  Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count).flatMap((t) => [
    radius * Math.cos(t),
    radius * Math.sin(t),
    z,
  ]);
const varied = { variation: 0.4, random: randomCreate(1) };
const roofs = [
  sk.meshAddGableRoof,
  sk.meshAddHipRoof,
  sk.meshAddHippedGableRoof,
  sk.meshAddGambrelRoof,
  sk.meshAddMansardRoof,
  sk.meshAddButterflyRoof,
  sk.meshAddPavilionRoof,
  sk.meshAddBarrelRoof,
];
const slopes = (mesh) => sk.meshAddGableRoof(mesh, quad, { form: 'surfaces' });

const builders = [
  (mesh) => sk.meshAddCuboid(mesh, [3, 2, 2]),
  (mesh) => sk.meshAddWedge(mesh, [3, 4, 2], { taperHeight: 0.5, taperWidth: [1, 2] }),
  (mesh) => sk.meshAddCylinder(mesh, 1, 2, { fillet: [0, 0.4], chamfer: [0.2, 0], angle: 1.5 * Math.PI }),
  (mesh) => sk.meshAddSphere(mesh, [1, 1, 1.3]),
  (mesh) => sk.meshAddDome(mesh, 1),
  (mesh) => sk.meshAddGeodesicDome(mesh, 1),
  (mesh) => sk.meshAddPrism(mesh, court, 2),
  (mesh) => sk.meshAddRoundedPrism(mesh, court, 2, 0.7),

  (mesh) => sk.meshAddRevolution(mesh, vase, { angle: 1.5 * Math.PI }),
  (mesh) => sk.meshAddSweep(mesh, moulding, [0, 0, 0, 4, 0, 0, 4, 3, 0, 0, 3, 0]),
  (mesh) => sk.meshExtrudeFace(mesh, sk.meshAddFace(mesh, ring(5, 2, 0)), 1),
  (mesh) => sk.meshLoftFaces(mesh, sk.meshAddFace(mesh, ring(4, 2, 0)), sk.meshAddFace(mesh, ring(16, 1, 2))),
  (mesh) => sk.meshOffsetFaces(mesh, [slopes(mesh), 1], 0.7),
  (mesh) => sk.meshAddSkirt(mesh, [slopes(mesh), 1], { level: -2 }),
  (mesh) => sk.meshAddSubdividedQuad(mesh, quad, 0.8, varied),
  (mesh) => sk.meshAddSubdividedTriangle(mesh, quad.slice(0, 9), 1, varied),

  ...roofs.map((add) => (mesh) => add(mesh, quad, { height: 1 })),
  ...roofs.map((add) => (mesh) => add(mesh, quad, { form: 'ceiling', thickness: 0.25, dutchGable: 1 })),

  ...['flat', 'gutter', 'normal', 'horizontal', 'vertical'].map(
    (ceilingStyle) => (mesh) =>
      sk.meshAddGableRoof(mesh, [0, 0, 0, 1, 0, 0, 1, 4, 0, 0, 4, 0], {
        form: 'ceiling',
        ceilingStyle,
        thickness: 0.4,
        eavesDepth: 0.6,
      }),
  ),
  (mesh) => sk.meshAddHipRoof(mesh, [0, 0, 0, 7, 0, 0, 6, 5, 0, 1, 3, 0]),
  (mesh) => sk.meshAddFreeFormRoof(mesh, court, { height: 1 }),
  (mesh) => sk.meshAddSpotHeightRoof(mesh, court, { height: 1, gridDensity: 5 }),
];

const meshes = builders.map((build) => {
  const mesh = sk.meshAlloc();
  build(mesh);
  return mesh;
});
writeFileSync(process.argv[2] ?? 'gallery.png', renderSheet(meshes, 8));
