import { polygonAlloc } from 'shapekernel';
import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import { assertRefused } from '../../support/solids.js';
import { BOW_TIE, box, ELL, polygon } from './shapes.js';

test('bad input is named, and leaves the mesh as it was', () => {
  const triangle = [0, 0, 0, 1, 0, 0, 0, 1, 0];
  for (const [name, args, pattern, type] of [
    ['AddCuboid', [[1, 0, 1]], /size must be positive/],
    ['AddCuboid', [1, { placement: Array(16).fill(NaN) }], /placement/],
    ['AddWedge', [1, { taperWidth: [2, 1] }], /taperWidth/],
    ['AddWedge', [1, { taperHeight: -1 }], /taperHeight/],
    ['AddCylinder', [1, 1, { chamfer: [0.1] }], /chamfer/],
    ['AddCylinder', [1, -1], /height/],
    ['AddCylinder', [1, 1, { angle: 90 }], /angle/],
    ['AddCylinder', [1, 1, { fillet: 0.6 }], /too large/],
    ['AddCylinder', [1, 1, { fillet: 0.1, chamfer: 0.1 }], /both/],
    ['AddSphere', [NaN], /radius/],
    ['AddDome', [1, { segments: 2 }], /segments/],
    ['AddGeodesicDome', [1, { detail: 0.5 }], /detail/],
    ['AddPrism', [polygon(BOW_TIE), 1], /cross/],
    ['AddPrism', [polygonAlloc(), 1], /empty/],
    ['AddRoundedPrism', [polygon(ELL), 3, 1.5], /radius is too large/],
    ['AddRoundedPrism', [polygon(box(0, 0, 2, 2)), 3, 0.5, { offset: -3 }], /offset or radius is too large/],
    ['AddRoundedPrism', [polygon(ELL), 3, 0.5, { offset: NaN }], /offset must be/],
    ['AddRevolution', [box(-1, 0, 1, 1)], /axis/],
    ['AddRevolution', [BOW_TIE], /cross/],
    ['AddSweep', [ELL, [0, 0, 0, 1, 0, 0, 0.5, 0, 0]], /doubles back/],
    ['AddSweep', [ELL, [0, 0, 0, 1, 0, 0, 1, -1, 0]], /too short/],
    ['ExtrudeFace', [6, 1], /no face 6/],
    ['ExtrudeFace', [0, 0], /depth/],
    ['LoftFaces', [0, 0], /plane/],
    ['OffsetFaces', [[0, 9], 1], /no face 9/],
    ['AddSkirt', [5, { level: 2 }], /level/],
    ['AddSkirt', [5, { level: 0, upward: true }], /level must be at or above/],
    ['AddSkirt', [5, { depth: -1 }], /depth must be positive/],
    ['AddSkirt', [5, { depth: 1, footprint: ELL }], /must be a Polygon/, TypeError],
    ['AddSkirt', [5, { depth: 1, footprint: polygon(ELL), tolerance: -1 }], /tolerance/],
    ['ReverseFaces', [7], /no face 7/],
    ['ReverseFaces', [2, 5], /count/],
    ['AddSkirt', [5, {}], /level or a depth/, TypeError],
    ['AddSubdividedTriangle', [triangle, 1e-9], /size is so small/],
    ['AddSubdividedTriangle', [triangle, 1, { variation: 1 }], /random/, TypeError],
    ['AddSubdividedQuad', [[0, 0, 0, 6, 0, 0, 1, 1, 0, 0, 4, 0], 1], /concave/],
  ])
    assertRefused((mesh) => api[`mesh${name}`](mesh, ...args), pattern, type);
});

test.run();
