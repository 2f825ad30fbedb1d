import { glMatrix, mat2d, vec2 } from 'gl-matrix';
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { testKnownValues } from '../support/known-values.js';
import { seeded } from '../support/random.js';

glMatrix.setMatrixArrayType(Array);
const { PI, SQRT1_2 } = Math;
const EMPTY = [Infinity, Infinity, -Infinity, -Infinity],
  BOX = [0, 0, 4, 2],
  SHIFT = [1, 0, 0, 1, 3, 4];
const UPRIGHT = [1, 1, 0, 1],
  RECT = [...UPRIGHT, ...BOX];

testKnownValues(test, k, [
  ['vecNormalize', [1e-5, 0], [1, 0]],
  ['vecNormalize', [3e-200, 4e-200], [0.6, 0.8]],
  ['vecNormalize', [0, 0], [NaN, NaN]],
  ['vecNormalizeOrZero', [0, 0], [0, 0]],
  ['vecLength', [3 * 2 ** 700, 4 * 2 ** 700], 5 * 2 ** 700],
  ['vecZero', [0, 0]],
  ['vecManhattanLength', [-3, 4], 7],
  ['vecManhattanDistance', [1, 1], [-2, 5], 7],
  ['vecCross', [1, 0], [0, 2], 2],
  ['vecPerp', [1, 2], [-2, 1]],
  ['vecRotate', [1, 0], PI / 2, [0, 1]],
  ['vecFromAngle', PI, [-1, 0]],
  ['vecSignedAngle', [0, 1], [1, 0], -PI / 2],
  ['vecSignedAngle', [-1, 0], [1, 0], PI],
  ['vecAngle', [1, 0], [1, -1e-8], 1e-8],
  ['vecReflect', [1, -1], [0, 5], [1, 1]],
  ['vecProjectOnto', [2, 3], [5, 0], [2, 0]],
  ['vecDirection', [1, 1], [4, 5], [0.6, 0.8]],
  ['vecClampLength', [3, 4], 0, 1, [0.6, 0.8]],
  ['vecClampLength', [3, 4], 10, 20, [6, 8]],
  ['vecSetLength', [3, 4], 10, [6, 8]],
  ['vecTransformDirection', [1, 2], SHIFT, [1, 2]],
  ['vecBezier', [0, 0], [0, 4], [4, 4], [4, 0], 0.5, [2, 3]],
  ['mat2dMultiply', [1, 0, 0, 1, 0, 0], SHIFT, SHIFT],
  ['mat2dFromRotation', PI / 2, [0, 1, -1, 0, 0, 0]],
  ['mat2dPreRotate', [1, 0, 0, 1, 1, 0], PI / 2, [0, 1, -1, 0, 0, 1]],
  ['mat2dInvert', [0.001, 0, 0, 0.001, 0, 0], [1000, 0, 0, 1000, 0, 0]],
  ['mat2dInvert', [1, 2, 2, 4, 0, 0], false],
  ['mat2dIsOrthogonal', [0, 1, 1, 0, 3, 4], true],
  ['mat2dIsOrthogonal', [2, 0, 0, 2, 0, 0], false],
  ['mat2dIsTranslationOnly', SHIFT, true],
  ['mat2dIsTranslationOnly', [0, 1, -1, 0, 0, 0], false],
  ['mat2dFromRotationAbout', PI, [1, 2], [-1, 0, 0, -1, 2, 4]],
  ['mat2dFromScalingAbout', [2, 3], [1, 1], [2, 0, 0, 3, -1, -2]],
  ['mat2dFitBox', BOX, [0, 0, 8, 8], [2, 0, 0, 2, 0, 2]],
  ['mat2dFitBox', BOX, [0, 0, 8, 8], 'cover', [4, 0, 0, 4, -4, 0]],
  ['mat2dFitBox', BOX, [0, 0, 8, 8], 'stretch', [2, 0, 0, 4, 0, 0]],
  ['mat2dFitBox', [1, 1, 1, 1], BOX, false],
  ['intervalFromValues', [5, 3, 4], [3, 5]],
  ['intervalFromValues', [], false],
  ['intervalFromCenter', 1, 4, [-1, 3]],
  ['intervalMin', [5, 1], 1],
  ['intervalMax', [5, 1], 5],
  ['intervalCenter', [5, 1], 3],
  ['intervalLength', [5, 1], 4],
  ['intervalSignedLength', [5, 1], -4],
  ['intervalValueAt', [5, 1], 0.25, 4],
  ['intervalParameterAtValue', [5, 1], 4, 0.25],
  ['intervalContainsValue', [5, 1], 1, true],
  ['intervalContainsValue', [5, 1], 0, false],
  ['intervalLocateValue', [5, 1], 2, 1],
  ['intervalLocateValue', [5, 1], 6, 1, 0],
  ['intervalSort', [5, 1], [1, 5]],
  ['intervalEncapsulate', [5, 1], 7, [7, 1]],
  ['intervalGrow', [5, 1], 1, [6, 0]],
  ['intervalGrow', [1, 5], -3, [3, 3]],
  ['intervalUnion', [5, 1], [6, 7], [1, 7]],
  ['intervalIntersection', [5, 1], [5, 7], [5, 5]],
  ['intervalIntersection', [5, 1], [6, 7], false],
  ['boxContainsPoint', BOX, [4, 2], true],
  ['boxContainsPoint', BOX, [7, 6], 4.9, false],
  ['boxContainsPoint', BOX, [7, 6], 5, true],
  ['boxContainsPointHalfOpen', BOX, [4, 1], false],
  ['boxContainsPointHalfOpen', BOX, [0, 0], true],
  ['boxIntersectsBox', BOX, [4, 2, 5, 5], true],
  ['boxIntersectsBox', BOX, [2, 2, 1, 1], false],
  ['boxContainsBox', BOX, EMPTY, true],
  ['boxContainsBox', BOX, [1, 1, 5, 2], false],
  ['boxIsEmpty', [1, 1, 1, 1], false],
  ['boxScale', [1, 1, 2, 2], -1, [-2, -2, -1, -1]],
  ['boxTransformBy', [2, 2, 1, 1], SHIFT, EMPTY],
  ['boxTransformBy', [0, 0, Infinity, 1], SHIFT, [3, 4, Infinity, 5]],
  ['boxUnion', [0, 0, 1, 1], [9, 9, 8, 8], [0, 0, 1, 1]],
  ['boxUnion', BOX, [-1, 1, 0, 5], [-1, 0, 4, 5]],
  ['boxIntersection', BOX, [5, 0, 6, 1], EMPTY],
  ['boxIntersection', BOX, [3, 1, 6, 6], [3, 1, 4, 2]],
  ['boxGrow', BOX, 1, [-1, -1, 5, 3]],
  ['boxGrow', BOX, -1.5, EMPTY],
  ['boxTranslate', BOX, [1, 2], [1, 2, 5, 4]],
  ['boxOutCode', BOX, [-1, 3], 9],
  ['boxOutCode', BOX, [5, -1], 6],
  ['boxOutCode', BOX, [4, 0], 0],
  ['boxCorner', BOX, 3, [0, 2]],
  ['boxArea', BOX, 8],
  ['boxArea', EMPTY, 0],
  ['boxPerimeter', BOX, 12],
  ['boxSize', BOX, [4, 2]],
  ['boxCenter', BOX, [2, 1]],
  ['boxPointAt', BOX, [0.25, 1], [1, 2]],
  ['boxPointToUV', BOX, [1, 2], [0.25, 1]],
  ['boxLocatePoint', BOX, [4, 1], 0],
  ['boxNearestPoint', BOX, [7, 6], [4, 2, 2, 25]],
  ['boxNearestPoint', BOX, [3.5, 1], [3.5, 1, 1.5, 0]],
  ['boxNearestOutlinePoint', BOX, [0.5, 1], [0, 1, 3.5, 0.25]],
  ['boxNearestPoint', EMPTY, [0, 0], [NaN, NaN, NaN, Infinity]],
  ['segmentFromPoints', [1, 2], [3, 4], [1, 2, 3, 4]],
  ['segmentStart', BOX, [0, 0]],
  ['segmentEnd', BOX, [4, 2]],
  ['segmentLength', [1, 1, 4, 5], 5],
  ['segmentLengthSq', BOX, 20],
  ['segmentNormal', [0, 0, 2, 0], [0, 1]],
  ['segmentReverse', BOX, [4, 2, 0, 0]],
  ['segmentExtend', [0, 0, 3, 4], 5, 10, [-3, -4, 9, 12]],
  ['segmentTransformBy', BOX, SHIFT, [3, 4, 7, 6]],
  ['segmentNearestPoint', [1, 1, 1, 1], [4, 5], [1, 1, 0, 25]],
  ['segmentNearestPoint', [0, 0, 4, 0], [1, 2], [1, 0, 0.25, 4]],
  ['segmentProjectPoint', [0, 0, 4, 0], [6, 2], 1.5],
  ['segmentWhichSide', BOX, [0, 1], 1],
  ['segmentContainsPoint', BOX, [2, 1 + 1e-9], true],
  ['segmentContainsPoint', BOX, [2, 1 + 1e-15], 0, false],
  ['segmentContainsPoint', BOX, [6, 3], false],
  ['rayLookAt', [0, 0], [1e-5, 0], [0, 0, 1, 0]],
  ['rayNormalize', [1, 1, 3, 4], [1, 1, 0.6, 0.8]],
  ['rayTransformBy', [1, 1, 1, 0], [2, 0, 0, 2, 1, 0], [3, 2, 2, 0]],
  ['rayContainsPoint', [0, 0, 1, 0], [1, 1e-5], false],
  ['rayContainsPoint', [0, 0, 1, 0], [-1, 0], false],
  ['rayContainsPoint', [0, 0, 3, 1], [6, 2], 0, true],
  ['rayProjectPoint', [0, 0, 2, 0], [-4, 1], -2],
  ['rayNearestPoint', [0, 0, 2, 0], [-4, 3], [0, 0, 0, 25]],
  ['rayWhichSide', [0, 0, 2, 0], [1, -1e-300], -1],
  ['lineThroughPoints', [1, 1], [4, 5], [1, 1, 0.6, 0.8]],
  ['lineSignedDistanceToPoint', [0, 0, 2, 0], [1, -3], -3],
  ['lineProjectPoint', [0, 0, 1, 0], [3, 1], 3],
  ['lineNearestPoint', [0, 0, 2, 0], [-4, 3], [-4, 0, -2, 9]],
  ['lineContainsPoint', [0, 0, 3, 1], [-6, -2], 0, true],
  ['lineContainsPoint', [0, 0, 3, 1], [1, 1], false],
  ['circleThroughPoints', [0, 0], [5e-4, 0], [0, 5e-4], [2.5e-4, 2.5e-4, 5e-4 * SQRT1_2]],
  ['circleThroughPoints', [0, 0], [1, 1], [3, 3], false],
  ['circleArea', [0, 0, 2], 4 * PI],
  ['circlePerimeter', [0, 0, 3], 6 * PI],
  ['circleBounds', [1, 1, 2], [-1, -1, 3, 3]],
  ['circleLocatePoint', [0, 0, 5], [3, 4], 0],
  ['circleNearestOutlinePoint', [0, 0, 1], [0, 0], [1, 0, 0, 1]],
  ['circleNearestPoint', [0, 0, 1], [0, -5], [0, -1, 1.5 * PI, 16]],
  ['circleTransformBy', [0, 0, 1], [1, 0, 0.6, 0.8, 0, 0], false],
  ['circleTransformBy', [0, 0, 1], [0.1 + 0.2, 0, 0, -0.3, 1, 0], [1, 0, 0.3]],
  ['frameLookAt', [1, 1], [1, 9], UPRIGHT],
  ['framePointAt', UPRIGHT, [2, 1], [0, 3]],
  ['frameTransformBy', UPRIGHT, [2, 0, 0, 2, 0, 0], [2, 2, 0, 1]],
  ['rectFromCorners', UPRIGHT, [-1, 5], [1, 1], RECT],
  ['rectArea', RECT, 8],
  ['rectPerimeter', RECT, 12],
  ['rectCenter', RECT, [0, 3]],
  ['rectCorner', RECT, 2, [-1, 5]],
  ['rectBounds', RECT, [-1, 1, 1, 5]],
  ['rectPointAt', RECT, [1, 0.5], [0, 5]],
  ['rectPointToUV', RECT, [0, 5], [1, 0.5]],
  ['rectLocatePoint', RECT, [0, 2], 1],
  ['rectContainsPoint', RECT, [2, 2], false],
  ['rectNearestPoint', RECT, [0, 8], [0, 5, 1.5, 9]],
  ['rectNearestOutlinePoint', RECT, [0.5, 3], [1, 3, 0.5, 0.25]],
  ['rectTransformBy', RECT, [-1, 0, 0, 2, 0, 0], [-1, 2, 0, 1, 0, -2, 8, 0]],
  ['rectTransformBy', [0, 0, SQRT1_2, SQRT1_2, 0, 0, 1, 1], [2, 0, 0, 1, 0, 0], false],
]);

test('vectors and matrices agree with gl-matrix', () => {
  const random = seeded(1);
  const theirName = {
    FrobeniusNorm: 'frob',
    LengthSq: 'squaredLength',
    DistanceSq: 'squaredDistance',
    TransformBy: 'transformMat2d',
  };
  for (const [type, peer, signatures] of [
    [
      'mat2d',
      mat2d,
      'Add o66,Subtract o66,Multiply o66,MultiplyScalar o60,MultiplyScalarAndAdd o660,Rotate o60,Scale o62,Translate o62,FromRotation o0,FromScaling o2,FromTranslation o2,Identity o,Determinant 6,FrobeniusNorm 6',
    ],
    [
      'vec',
      vec2,
      'Add o22,Subtract o22,Multiply o22,Divide o22,Negate o2,Scale o20,ScaleAndAdd o220,Min o22,Max o22,Lerp o220,Normalize o2,TransformBy o26,Dot 22,Length 2,LengthSq 2,Distance 22,DistanceSq 22,Angle 22',
    ],
  ]) {
    for (const [name, kinds] of signatures.split(',').map((entry) => entry.split(' '))) {
      for (let i = 0; i < 50; i++) {
        const args = [...kinds].map((kind) =>
          kind === 'o' ? [] : kind === '0' ? random.between(-5, 5) : random.numbers(+kind),
        );
        near(
          k[type + name](...structuredClone(args)),
          peer[theirName[name] ?? name[0].toLowerCase() + name.slice(1)](...args),
          1e-11,
          name,
        );
      }
    }
  }
});

test('matrices invert, decompose, and map frames', () => {
  const random = seeded(2);
  for (let i = 0; i < 500; i++) {
    const m = i % 2 ? random.numbers(6) : random.integers(6, -1, 1),
      v = random.numbers(2),
      pivot = random.numbers(2),
      angle = random.between(-4, 4),
      inverse = [];
    if (k.mat2dInvert(inverse, m)) near(mat2d.multiply([], m, inverse), [1, 0, 0, 1, 0, 0], 1e-9);
    near(k.mat2dCompose([], k.mat2dDecompose([], m)), m);
    near(k.mat2dPreTranslate([], m, v), mat2d.multiply([], mat2d.fromTranslation([], v), m));
    near(k.mat2dPreScale([], m, v), mat2d.multiply([], mat2d.fromScaling([], v), m));
    near(k.mat2dPreRotate([], m, angle), mat2d.multiply([], mat2d.fromRotation([], angle), m));
    near(k.vecRotateAbout([], v, pivot, angle), vec2.rotate([], v, pivot, angle));
    const from = k.frameFromAngle([], pivot, angle),
      to = k.frameFromAngle([], random.numbers(2), m[0]),
      world = k.framePointAt([], from, v);
    near(k.vecTransformBy([], v, k.mat2dFromFrame([], from)), world);
    near(k.vecTransformBy([], world, k.mat2dFrameToFrame([], from, to)), k.framePointAt([], to, v));
    near(k.vecTransformBy([], v, k.mat2dChangeBasis([], from, to)), k.framePointToLocal([], to, world));
  }
});

test('the everyday functions of every type', () => {
  for (const type of ['vec', 'mat2d', 'interval', 'box', 'segment', 'ray', 'line', 'circle', 'frame', 'rect']) {
    const call = (name, ...args) => k[type + name](...args);
    assert.ok(call('Alloc').every(Number.isNaN));
    const values = call('Alloc').map((_, i) => i + 1),
      a = call('Create', ...values);
    same(call('Clone', Float32Array.from(a)), values);
    assert.is(call('ToString', a), `${type}(${values.join(', ')})`);
    for (let at = 0; at < a.length; at++) {
      const b = a.with(at, a[at] + 1e-7);
      assert.equal(
        [call('Equals', a, b), call('Equals', a, b, 1e-8), call('ExactEquals', a, b), call('ExactEquals', a, values)],
        [true, false, false, true],
      );
    }
    if (`${type}Load` in k) same(call('Load', [], call('Store', new Float64Array(30), 2, a), 2), values);
  }
  assert.ok(k.boxEquals(EMPTY, k.boxEmpty([])));
  same(k.hitClone(k.hitSet(k.hitAlloc(), 1, 2, 3, 4)), k.nearestClone(k.nearestSet(k.nearestAlloc(), 1, 2, 3, 4)));
});

test.run();
