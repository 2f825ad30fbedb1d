// Ordinary models on which OpenCascade's first try fails, or which are hard to check.
import * as k from 'shapekernel/cad';
import { meshAlloc } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { cad, topOf, withClosedMeshes } from './shapes.js';

const solidTest = withClosedMeshes(test);

const { PI, sqrt } = Math;
const hasVolume = (shape, volume, share = 1e-6) => near(k.cadVolume(cad, shape) / volume, 1, share);
const onSide = (shape) => k.cadRotateX(cad, shape, PI / 2);
const cone = () => k.cadCone(cad, 1, 0, 2);

solidTest('a cone is offset inward and hollowed', () => {
  const coneOfHeight = (height) => (PI * height ** 3) / 12;
  const tip = 2 - 0.1 * sqrt(5);
  hasVolume(k.cadOffset(cad, cone(), -0.1), coneOfHeight(tip - 0.1));
  const base = k.cadFaces(cad, cone()).find(({ kind }) => kind === 'plane');
  hasVolume(k.cadHollow(cad, cone(), [base.index], 0.1), coneOfHeight(2) - coneOfHeight(tip));
});

solidTest('the tip of an oblong pyramid becomes a ridge when offset inward', () => {
  const width = 2 - 0.1 * (1 + sqrt(5)),
    depth = 3 - 0.1 * 4;
  hasVolume(k.cadOffset(cad, k.cadPyramid(cad, 2, 3, 2), -0.1), width ** 2 * (depth / 2 - width / 4));
});

solidTest('a wall may be a thousandth of a unit thick', () => {
  const can = k.cadCylinder(cad, 0.01, 0.03);
  hasVolume(k.cadHollow(cad, can, topOf(can), 0.001), PI * (0.01 ** 2 * 0.03 - 0.009 ** 2 * 0.029));
});

test('a right boolean is not refused for the faults of its mesh', () => {
  hasVolume(k.cadUnion(cad, [k.cadSphere(cad, 1), onSide(k.cadSphere(cad, 1))]), (4 * PI) / 3);
});

test('a mesh that misses much of a face is refused, and a coarse one is not', () => {
  const twice = k.cadUnion(cad, [k.cadSphere(cad, 1), onSide(k.cadSphere(cad, 1))]);
  assert.throws(() => k.cadToMesh(meshAlloc(), cad, twice), /cadToMesh: OpenCascade meshed face 0 wrongly/);
  for (const shape of [k.cadSphere(cad, 1), cone(), k.cadCone(cad, 1, 0.999, 1e-3), k.cadCone(cad, 0.01, 0, 50)]) {
    for (const tolerance of [0.003, 0.05, 0.3, 10]) {
      for (const angle of [0.5, 1.5, 3])
        assert.ok(k.cadToMesh(meshAlloc(), cad, shape, { tolerance, angle }).triangleCount > 0);
    }
  }
});

solidTest('cones that meet at a tangent are cut', () => {
  // Each level cuts the upright cone in a disc, and the other in a region whose width is known.
  const steps = 1000;
  let common = 0;
  for (let i = 0.5; i < steps; i++) {
    for (let j = 0.5; j < steps; j++) {
      const y = i / steps,
        z = j / steps;
      const halfWidthSq = Math.min((1 - z / 2) ** 2 - y ** 2, (1 - y / 2) ** 2 - z ** 2);
      common += (2 * sqrt(Math.max(halfWidthSq, 0))) / steps ** 2;
    }
  }
  hasVolume(k.cadDifference(cad, cone(), onSide(cone())), (2 * PI) / 3 - common, 1e-3);
});

solidTest('a circle that leans against its path is swept round a corner', () => {
  const path = k.cadWire(cad, [0, 0, 0, 3, 0, 4, 13, 0, 4]);
  hasVolume(k.cadSweep(cad, k.cadCircle(cad, 1), path), 0.8 * PI * 15, 1e-4);
});

test.run();
