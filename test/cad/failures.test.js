import * as k from 'shapekernel/cad';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { cad, cube, edgesWhere, moved, square, topOf, withClosedMeshes } from './shapes.js';

const solidTest = withClosedMeshes(test);

const { PI } = Math;
const fillet = (shape, radius) => [
  k.cadFillet,
  shape,
  radius,
  edgesWhere(shape, ({ center: [x, y] }) => x === 0 && y === 0),
];
const hollow = (shape, thickness) => [k.cadHollow, shape, topOf(shape), thickness];
const triangle = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** Calls for which OpenCascade reports success, each with a part of the message that has to come in its place. */
const wrongShapes = {
  'a fillet larger than the faces': [() => [k.cadFillet, cube(), 6], 'a radius of 6 is too large'],
  'a fillet through a cavity': [() => fillet(k.cadHollow(cad, cube(), [], 0.2), 3), 'too large'],
  'a fillet through a thin wall': [() => fillet(k.cadHollow(cad, cube(), topOf(cube()), 0.2), 3), 'too large'],
  'a fillet through a pocket': [
    () => fillet(k.cadDifference(cad, cube(), k.cadBoxByMinMax(cad, [1, 1, 3], [11, 3, 6])), 5),
    'too large',
  ],
  'walls that meet': [() => hollow(cube(), 6), 'too large'],
  'a round wall thicker than its radius': [() => hollow(k.cadCylinder(cad, 2, 10), 3), 'too large'],
  'an offset that turns inside out': [() => [k.cadOffset, cube(), -6], 'too large'],
  'an offset that closes a ring': [() => [k.cadOffset, k.cadTorus(cad, 3, 1), 3], 'too large'],
  'an offset of a solid and a face': [() => [k.cadOffset, k.cadCombine(cad, [cube(), square(1, 20)]), 1], 'mixes'],
  'a sweep round too tight a bend': [
    () => [k.cadSweep, k.cadCircle(cad, 3), k.cadWire(cad, [[0, 0, 0], { through: [1, 0, 1], to: [2, 0, 0] }])],
    'bends',
  ],
  'a sweep that crosses itself': [
    () => [k.cadSweep, square(0.5), k.cadWire(cad, [0, 0, 0, 0, 0, 10, 5, 0, 10, 5, 0, 5, -5, 0, 5])],
    'meet itself',
  ],
  'a sweep along two wires': [
    () => [
      k.cadSweep,
      square(1),
      k.cadCombine(
        cad,
        k.cadWires(cad, [
          [0, 0, 0, 0, 0, 3],
          [0, 0, 5, 0, 0, 9],
        ]),
      ),
    ],
    'one wire',
  ],
  'a loft out of order': [() => [k.cadLoft, [square(1), square(2, 5), square(1.5, 2)]], 'in order'],
  'an extrusion with one face on edge': [
    () => [k.cadExtrude, k.cadCombine(cad, [square(1), k.cadRotateX(cad, square(1, 9), PI / 2)]), [0, 0, 1]],
    'out of the plane',
  ],
  'a solid with no inside': [() => [k.cadSolid, [triangle, triangle.toReversed()]], 'no volume'],
  'a scale down to a point': [() => [k.cadScale, k.cadBox(cad, 0.01, 0.01, 0.01), 2e-7], 'too small'],
  'an intersection that the engine overlooks': [
    () => [
      k.cadIntersection,
      [
        moved(k.cadRotateX(cad, k.cadCone(cad, 2, 1, 1), PI / 4), -1, 0, 2),
        moved(k.cadRotateZ(cad, k.cadCylinder(cad, 1, 2), PI / 2), 0, 0, 1),
      ],
    ],
    'overlooked',
  ],
};
for (const [name, [prepare, cause]] of Object.entries(wrongShapes)) {
  solidTest(`${name} throws, and leaves the model as it was`, () => {
    const [operation, ...args] = prepare();
    const before = [...cad.model];
    assert.throws(() => operation(cad, ...args), new RegExp(`^${operation.name}: .*${cause}`));
    assert.ok(cad.model.length === before.length && before.every((shape, i) => shape === cad.model[i]));
  });
}

solidTest('bad arguments are named, and the context stays usable', () => {
  throwsError(() => k.cadFillet(cad, cube(), 1, [12]), RangeError, /no edge 12/);
  throwsError(() => k.cadBox(cad, 1, NaN, 1), RangeError, /^cadBox: depth/);
  throwsError(() => k.cadBox(cad, 1e200, 1, 1), Error, /^cadBox: OpenCascade failed with .*Infinite/);
  throwsError(() => k.cadSolid(cad, [triangle]), Error, /do not close up/);
  throwsError(() => k.cadPolyhedron(cad, 'xC'), SyntaxError, /"xC"/);
  near(k.cadVolume(cad, k.cadChamfer(cad, cube(), 1, [0])), 995, 1e-9);
});

test.run();
