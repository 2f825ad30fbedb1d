import { polygonAlloc, polygonFromRings, polylinesAlloc, randomCreate } from 'shapekernel';
import { meshAddCuboid, meshAddFace, meshAddMesh, meshAlloc, meshClear, profileFromPath } from 'shapekernel/mesh';
import { tuple } from '../inputs.js';

const size = (g) => 1.1 + g.size();
const sizes = (g) => tuple(size(g), size(g), size(g));
const quad = (g) => tuple(0, 0, 0.5, 4.1 + g.fraction(), 0, 0.5, 4.1, 3.1 + g.fraction(), 0.5, 0, 4.1, 0.5);
const dart = (g) => tuple(0, 0, 3 + g.size(), 0, 1.1, 1.1, 0, 3 + g.size());
const footprint = (g) => polygonFromRings(polygonAlloc(), [dart(g), tuple(0.4, 0.4, 0.7, 0.4, 0.4, 0.7)]);
const pinched = (g) => polygonFromRings(polygonAlloc(), [dart(g), tuple(0.5, 0, 0.7, 0.4, 0.4, 0.7)]);
const path = (g) => [
  ['move', 0.5, 0.1],
  ['line', 1.5, 0.1],
  ['arc', 1.5, 0.6, 1.1 + g.fraction() / 4],
  ['quadratic', 0.9, 0.5, 0.5, 1.5],
];
const profile = (g) => profileFromPath(polylinesAlloc(), path(g), 2);
const placement = (g) => tuple(-size(g), 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...g.numbers(3), 1);

const appends = (rest) => ({ args: (g) => [meshAlloc(), ...rest(g)], outs: [0], reset: meshClear });
const cube = (mesh) => (meshAddCuboid(meshClear(mesh), 2), mesh);
const fromFaces = (rest) => ({ args: (g) => [cube(meshAlloc()), ...rest(g)], outs: [0], reset: cube });
const sheets = meshAlloc();
meshAddFace(sheets, [0, 0, 0, 2.5, 0, 0, 1, 1, 0, 0, 2.5, 0]);
meshAddFace(sheets, [0, 0, 1, 1.5, 0, 1, 1.5, 1.5, 1, 0, 1.5, 1]);
meshAddFace(sheets, [0, 0, 2, 1.5, 0, 2, 0, 1.5, 2]);
meshAddFace(sheets, [3, 3, 3, 0, 3, 3, 0, 0, 3, 1, 0, 3, 1, 2, 3, 2, 2, 3, 2, 0, 3, 3, 0, 3]);
meshAddFace(sheets, [0, 0, 4, 3, 0, 4, 3, 3, 4, 2, 3, 4, 2, 1, 4, 1, 1, 4, 1, 3, 4, 0, 3, 4]);
const withSheets = (mesh) => (meshAddMesh(meshClear(mesh), sheets), mesh);
const oneOf = (g, ...choices) => g.random.pick(choices);
const pitch = (g) => 0.3 + g.fraction() / 2;
const share = (g) => 0.1 + g.fraction() / 2;
// Each option comes in up to four shapes of object, and is missing from others. Past four, V8 boxes what it reads.
const roof = (own = () => ({})) =>
  appends((g) => [
    quad(g),
    oneOf(
      g,
      {},
      { form: 'surfaces' },
      { angle: pitch(g) },
      { angle: pitch(g), height: size(g), base: 0.1 },
      { form: 'ceiling', angle: pitch(g), thickness: 0.1 },
      { form: 'ceiling', ceilingStyle: 'normal', angle: pitch(g), eavesWidth: 0.2, eavesDepth: 0.3 },
      own(g),
    ),
  ]);

export default {
  meshAddCuboid: appends((g) => [sizes(g), { placement: placement(g) }]),
  meshAddWedge: appends((g) => [sizes(g), oneOf(g, { taperWidth: tuple(0.1, size(g)) }, { taperHeight: share(g) })]),
  meshAddCylinder: appends((g) => [
    size(g),
    size(g),
    oneOf(g, { segments: 4, fillet: 0.25, angle: 2.1 + g.fraction() }, { segments: 3, chamfer: 0.25, startAngle: 0.5 }),
  ]),
  meshAddSphere: appends((g) => [sizes(g), { segments: 4 }]),
  meshAddDome: appends((g) => [size(g), { segments: 4 }]),
  meshAddGeodesicDome: appends((g) => [size(g), { detail: 0 }]),
  meshAddPrism: appends((g) => [g.degenerate ? pinched(g) : footprint(g), size(g)]),
  meshAddRoundedPrism: appends((g) => [
    footprint(g),
    size(g),
    0.1,
    oneOf(g, { segments: 4 }, { segments: 3, offset: 0.01, smoothAngle: 0.1 }),
  ]),
  profileFromPath: (g) => [polylinesAlloc(), path(g), 2],
  meshAddRevolution: appends((g) => [profile(g), { segments: 3, angle: 1.5 }]),
  meshAddSweep: appends((g) => [
    tuple(0, 0, 0.5, 0, 0.1, 0.1, 0, 0.5),
    tuple(0, 0, 0, 9.5, 0, g.fraction(), 9.5, 9.5, 0, 0, 1.5, 0),
    { refuseOverlap: true },
  ]),
  meshAddSubdividedQuad: appends((g) => [quad(g), 2.9, { variation: 0.1, random: randomCreate(1) }]),
  meshAddSubdividedTriangle: appends((g) => [quad(g).slice(0, 9), 2.9]),
  meshExtrudeFace: fromFaces((g) => [5, -size(g)]),
  meshLoftFaces: {
    args: (g) => [withSheets(meshAlloc()), ...oneOf(g, [0, 1], [0, 2], [3, 4])],
    outs: [0],
    reset: withSheets,
  },
  meshOffsetFaces: fromFaces((g) => [[1, 5], size(g)]),
  meshAddSkirt: fromFaces((g) => [
    5,
    oneOf(g, { depth: size(g) }, { level: 2.5, upward: true }, { depth: 0.5, footprint: footprint(g), tolerance: 0.1 }),
  ]),
  meshReverseFaces: fromFaces(() => [1, 3]),
  meshAddGableRoof: roof(),
  meshAddHipRoof: roof(),
  meshAddHippedGableRoof: roof((g) => ({ fraction: share(g) })),
  meshAddGambrelRoof: roof(() => ({ angleLower: 1.2, heightLower: 0.5 })),
  meshAddMansardRoof: roof((g) => ({ heightLower: 0.5, dutchGable: share(g) })),
  meshAddButterflyRoof: roof(),
  meshAddPavilionRoof: roof(),
  meshAddBarrelRoof: roof(() => ({ facets: 3, heightFactor: 0.7 })),
};
