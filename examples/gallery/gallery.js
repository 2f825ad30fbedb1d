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
const slopes = (mesh) => sk.meshAddGableRoof(mesh, quad, { form: 'surfaces' });

const BLUE = [150, 196, 240],
  TILE = [236, 132, 98],
  PLASTER = [250, 240, 220];
const green = (face) => [120 + ((face * 37) % 50), 190 + ((face * 53) % 45), 110];

function picture(build, colourOf = () => BLUE, turn = 0.65, tilt = 0.55) {
  const mesh = sk.meshAlloc();
  build(mesh);
  return { mesh, colourOf, turn, tilt };
}

/** The slopes have the first face ids, so building them alone says which faces to colour as tiles. */
function roof(add, footprint, options, turn = 0.9, tilt = 0.45) {
  const alone = sk.meshAlloc();
  add(alone, footprint, { ...options, form: 'surfaces' });
  return picture(
    (mesh) => add(mesh, footprint, options),
    (face) => (face < alone.faceCount ? TILE : PLASTER),
    turn,
    tilt,
  );
}

const givenFaces = (count) => (face) => (face < count ? TILE : BLUE);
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
const shortQuad = [0, 0, 0, 2, 0, 0, 2, 4, 0, 0, 4, 0];

const pictures = [
  picture((mesh) => sk.meshAddCuboid(mesh, [3, 2, 2])),
  picture((mesh) => sk.meshAddWedge(mesh, [3, 4, 2], { taperHeight: 0.5, taperWidth: [1, 2] }), undefined, 2.1),
  picture((mesh) => sk.meshAddCylinder(mesh, 1, 2, { fillet: [0, 0.4], chamfer: [0.2, 0], angle: 1.5 * Math.PI })),
  picture((mesh) => sk.meshAddSphere(mesh, [1, 1, 1.3])),
  picture((mesh) => sk.meshAddDome(mesh, 1)),
  picture((mesh) => sk.meshAddGeodesicDome(mesh, 1)),
  picture((mesh) => sk.meshAddPrism(mesh, court, 2)),
  picture((mesh) => sk.meshAddRoundedPrism(mesh, court, 2, 0.6)),

  picture((mesh) => sk.meshAddRevolution(mesh, vase, { angle: 1.5 * Math.PI })),
  picture((mesh) => sk.meshAddSweep(mesh, moulding, [4, 4, 0, 4, 0, 0, 0, 0, 0, 0, 2, 0]), undefined, 2.6),
  picture((mesh) => sk.meshExtrudeFace(mesh, sk.meshAddFace(mesh, ring(5, 2, 0), [ring(6, 0.8, 0)]), 1), givenFaces(1)),
  picture(
    (mesh) => sk.meshLoftFaces(mesh, sk.meshAddFace(mesh, ring(4, 2, 0)), sk.meshAddFace(mesh, ring(16, 1, 2))),
    givenFaces(2),
    0.4,
  ),
  picture((mesh) => sk.meshOffsetFaces(mesh, [slopes(mesh), 1], 1), givenFaces(2), 0.9),
  picture((mesh) => sk.meshAddSkirt(mesh, [slopes(mesh), 1], { level: -2 }), givenFaces(2), 0.9),
  picture((mesh) => sk.meshAddSubdividedQuad(mesh, quad, 0.8, varied), green, 0.4, 0.8),
  picture((mesh) => sk.meshAddSubdividedTriangle(mesh, ring(3, 3.5, 0), 1, varied), green, 0.8, 0.8),

  ...roofs.map((add) => roof(add, quad, { height: 1 })),
  ...roofs.map((add) => roof(add, quad, { form: 'ceiling', angle: 0.8, thickness: 0.25 }, 1.1, -0.25)),

  ...['flat', 'gutter', 'normal', 'horizontal', 'vertical'].map((ceilingStyle) =>
    roof(sk.meshAddGableRoof, shortQuad, { form: 'ceiling', ceilingStyle, thickness: 0.4, eavesDepth: 0.7 }, 1.3, 0.15),
  ),
  roof(sk.meshAddMansardRoof, [0, 0, 0, 7, 0, 0, 6, 5, 0, 1, 3.5, 0], { height: 1, dutchGable: 1 }),
  roof(sk.meshAddFreeFormRoof, court, { height: 1, angle: 0.7 }, 0.9, 0.7),
  roof(sk.meshAddSpotHeightRoof, court, { height: 1, angle: 0.7, gridDensity: 8 }, 0.9, 0.7),
];
writeFileSync(process.argv[2] ?? 'gallery.png', renderSheet(pictures, 8));
