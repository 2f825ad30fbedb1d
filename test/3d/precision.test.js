import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { seeded } from '../support/random.js';

const { SQRT1_2 } = Math;
const unitQuat = (r) => k.quatNormalize([], r.numbers(4));
const scaled = (values, factor) => values.map((value) => value * factor);

function property(name, check) {
  test(name, () => {
    for (let seed = 0; seed < 300; seed++) check(seeded(seed));
  });
}

test('a vector along an axis normalizes to exactly 1', () => {
  for (let length = 1; length < 200; length++) {
    same(k.vecNormalize([], [0, -length]), [0, -1]);
    same(k.vec3Normalize([], [length, 0, 0]), [1, 0, 0]);
    same(k.vec3NormalizeOrZero([], [0, length, 0]), [0, 1, 0]);
    same(k.vec3Direction([], [1, 2, 0], [1, 2, length]), [0, 0, 1]);
    same(k.vec3SetLength([], [0, 0, length], 7), [0, 0, 7]);
  }
});

test('the smallest and the largest doubles have a direction', () => {
  for (const size of [Number.MIN_VALUE, 1e-160, 1e160, Number.MAX_VALUE]) {
    near(k.vecNormalize([], [size, size]), [SQRT1_2, SQRT1_2], 3e-16);
    near(k.vecDirection([], [0, 0], [size, -size]), [SQRT1_2, -SQRT1_2], 3e-16);
    near(k.vec3Normalize([], [size, size, size]), Array(3).fill(Math.sqrt(1 / 3)), 3e-16);
    near(k.quatNormalize([], [size, size, size, size]), [0.5, 0.5, 0.5, 0.5], 3e-16);
    near(k.vec3Angle([size, 0, 0], [size, size, 0]), Math.PI / 4, 3e-16);
  }
});

property('lengths, norms and inverses scale with their input, however far', (r) => {
  const factor = 2 ** r.pick([-900, -520, -200, 200, 520, 900]);
  const sizes = {
    vecLength: 2,
    vec3Length: 3,
    vec4Length: 4,
    quatLength: 4,
    quat2Length: 8,
    mat3FrobeniusNorm: 9,
    mat4FrobeniusNorm: 16,
  };
  for (const [name, size] of Object.entries(sizes)) {
    const a = r.numbers(size);
    near(k[name](scaled(a, factor)) / factor, k[name](a), 1e-14, name);
  }
  const q = r.numbers(4),
    inverse = [];
  assert.ok(k.quatInvert(inverse, scaled(q, factor)));
  near(k.quatMultiply([], scaled(q, factor), inverse), [0, 0, 0, 1], 1e-15);
  const a = r.numbers(3),
    b = r.numbers(3);
  near(
    scaled(k.vec3Slerp([], scaled(a, factor), scaled(b, factor), 0.3), 1 / factor),
    k.vec3Slerp([], a, b, 0.3),
    1e-13,
  );
});

property('the inverse of an affine matrix is exactly affine', (r) => {
  const m = Object.assign(r.numbers(16), { 3: 0, 7: 0, 11: 0, 15: 1 }),
    inverse = [];
  assert.ok(k.mat4Invert(inverse, m));
  same(
    [3, 7, 11, 15].map((at) => inverse[at]),
    [0, 0, 0, 1],
  );
  near(k.mat4Multiply([], m, inverse), k.mat4Create(), 1e-10);
  k.mat4Invert(m, m);
  same(m, inverse);
});

test('an affine matrix that is flat or not finite has no inverse', () => {
  const out = [];
  assert.not(k.mat4Invert(out, k.mat4FromScaling([], [1, 0, 1])));
  for (const x of [NaN, Infinity]) assert.not(k.mat4Invert(out, k.mat4FromTranslation([], [x, 0, 0])));
  same(out, []);
});

property('slerp turns at a steady rate, also by tiny angles and beyond its ends', (r) => {
  const axis = k.vec3Normalize([], r.numbers(3)),
    angle = r.pick([0, 1e-9, 1e-5, 3.14, r.between(0, 3)]),
    t = r.pick([0, 1, r.between(0, 1), r.between(-3, 4)]);
  const start = unitQuat(r),
    at = (part) => k.quatMultiply([], start, k.quatFromAxisAngle([], axis, angle * part));
  near(k.quatSlerp([], start, scaled(at(1), r.pick([1, -1])), t), at(t), 1e-14);
  const spoke = k.vec3Perpendicular([], axis),
    grown = (part) => scaled(k.vec3RotateAroundAxis([], spoke, [0, 0, 0], axis, angle * part), 4 + part);
  near(k.vec3Slerp([], grown(0), grown(1), t), grown(t), 1e-11);
});

property('the scale alone is that of the decomposition', (r) => {
  const scale = r.numbers(3).map((value) => value * r.pick([1, 1, 0, 1e-120, 1e120]));
  const m = k.mat4FromRotationTranslationScale([], unitQuat(r), r.numbers(3), scale),
    [rotation, translation, found] = [[], [], []];
  k.mat4Decompose(rotation, translation, found, m);
  same(k.mat4GetScaling([], m), found);
  same(k.mat4GetRotation([], m), rotation);
  found.forEach((value, axis) => near(Math.abs(value), Math.abs(scale[axis]), 1e-14 * Math.abs(scale[axis])));
});

property('a Mat3 moves a 2D point as its Mat2d does, at any homogeneous scale', (r) => {
  const m = r.numbers(6),
    point = r.numbers(2);
  near(
    k.vecTransformByMat3([], point, scaled(k.mat3FromMat2d([], m), r.pick([1, -3]))),
    k.vecTransformBy([], point, m),
  );
});

test('equal infinities are equal, and NaN equals nothing', () => {
  for (const [type, size] of Object.entries({ vec3: 3, vec4: 4, quat: 4, quat2: 8, mat3: 9, mat4: 16 })) {
    for (let at = 0; at < size; at++) {
      const holding = (value) => Array(size).fill(1).with(at, value);
      for (const equals of [k[`${type}Equals`], k[`${type}ExactEquals`]]) {
        assert.ok(equals(holding(Infinity), holding(Infinity)));
        assert.not(equals(holding(NaN), holding(NaN)) || equals(holding(2), holding(3)));
      }
    }
  }
});

test.run();
