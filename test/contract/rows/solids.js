import { polygonAlloc, polygonFromPolyline, polylinesAlloc, randomCreate } from 'shapekernel';
import { meshAddCuboid, meshAlloc, meshClear, profileFromPath } from 'shapekernel/mesh';
import { tuple } from '../inputs.js';

// Outlines are convex here: the flat ends of any other come from earcut, which allocates.
const size = (g) => 1.1 + g.size();
const sizes = (g) => tuple(size(g), size(g), size(g));
const quad = (g) => tuple(0, 0, 0.5, 4.1 + g.fraction(), 0, 0.5, 4.1, 3.1 + g.fraction(), 0.5, 0, 4.1, 0.5);
const footprint = (g) => polygonFromPolyline(polygonAlloc(), tuple(0, 0, size(g), 0, 0, size(g)));
const path = (g) => [
  ['move', 0.5, 0.1],
  ['line', 1.5, 0.1],
  ['arc', 1.5, 0.6, 1.1 + g.fraction() / 4],
  ['quadratic', 1.9, 1.5, 0.5, 1.5],
];
const profile = (g) => profileFromPath(polylinesAlloc(), path(g), 2);
const placement = (g) => tuple(-size(g), 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...g.numbers(3), 1);

const appends = (rest) => ({ args: (g) => [meshAlloc(), ...rest(g)], outs: [0], reset: meshClear });
const cube = (mesh) => (meshAddCuboid(meshClear(mesh), 2), mesh);
const fromFaces = (rest) => ({ args: (g) => [cube(meshAlloc()), ...rest(g)], outs: [0], reset: cube });
// All roofs get options of one shape: V8 boxes a fraction that it reads from objects of more than four.
const roof = appends((g) => [
  quad(g),
  {
    form: g.degenerate ? 'ceiling' : 'solid',
    angle: 0.3 + g.fraction() / 2,
    height: size(g),
    thickness: 0.1,
    fraction: 0.1 + g.fraction() / 2,
    angleLower: 1.2,
    heightLower: 0.5,
    dutchGable: 0.1 + g.fraction() / 2,
    facets: 3,
    heightFactor: 0.7,
  },
]);

export default {
  meshAddCuboid: appends((g) => [sizes(g), { placement: placement(g) }]),
  meshAddWedge: appends((g) => [sizes(g), { taperWidth: tuple(0.1, size(g)) }]),
  meshAddCylinder: appends((g) => [size(g), size(g), { segments: 4, fillet: 0.25, angle: 2.1 + g.fraction() }]),
  meshAddSphere: appends((g) => [sizes(g), { segments: 4 }]),
  meshAddDome: appends((g) => [size(g), { segments: 4 }]),
  meshAddGeodesicDome: appends((g) => [size(g), { detail: 0 }]),
  meshAddPrism: appends((g) => [footprint(g), size(g)]),
  meshAddRoundedPrism: appends((g) => [footprint(g), size(g), 0.1, { segments: 4 }]),
  profileFromPath: (g) => [polylinesAlloc(), path(g), 2],
  meshAddRevolution: appends((g) => [profile(g), { segments: 3 }]),
  meshAddSweep: appends((g) => [tuple(0, 0, 0.5, 0, 0, 0.5), tuple(0, 0, 0, 9.5, 0, g.fraction(), 9.5, 9.5, 0)]),
  meshAddSubdividedQuad: appends((g) => [quad(g), 2.9, { variation: 0.1, random: randomCreate(1) }]),
  meshAddSubdividedTriangle: appends((g) => [quad(g).slice(0, 9), 2.9]),
  meshExtrudeFace: fromFaces((g) => [5, -size(g)]),
  meshLoftFaces: fromFaces(() => [0, 5]),
  meshOffsetFaces: fromFaces((g) => [[1, 5], size(g)]),
  meshAddSkirt: fromFaces((g) => [5, { depth: size(g) }]),
  meshAddGableRoof: roof,
  meshAddHipRoof: roof,
  meshAddHippedGableRoof: roof,
  meshAddGambrelRoof: roof,
  meshAddMansardRoof: roof,
  meshAddButterflyRoof: roof,
  meshAddPavilionRoof: roof,
  meshAddBarrelRoof: roof,
};
