import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { seeded } from '../support/random.js';

const { PI, SQRT1_2 } = Math;
const [X, Y, Z, O] = [k.VEC3_X_AXIS, k.VEC3_Y_AXIS, k.VEC3_Z_AXIS, k.VEC3_ORIGIN];
const IDENTITY = k.mat4Create(),
  QUARTER = [0, 0, SQRT1_2, SQRT1_2];
const unitQuat = (r) => k.quatNormalize([], r.numbers(4));
const motion = (r) => k.quat2FromRotationTranslation([], unitQuat(r), r.numbers(3));

function property(name, check) {
  test(name, () => {
    for (let seed = 0; seed < 400; seed++) check(seeded(seed));
  });
}

function written(subject, ...args) {
  const out = [];
  assert.is(subject(out, ...args), true);
  return out;
}

test('known values', () => {
  const rows = [
    [k.vec3Angle(X, [1, 1e-8, 0]) / 1e-8, 1],
    [k.vec3Angle([1, 1 + 2 ** -30, 0], [1 - 2 ** -30, 1, 0]) * 2 ** 61, 1],
    [k.vec3Angle([1e-200, 0, 0], [0, 1e200, 0]), PI / 2],
    [k.vec3Angle(X, O), NaN],
    [k.vec3AngleAt([2, 1, 1], [1, 1, 1], [2, 2, 1]), PI / 4],
    [
      [k.vec3Length([3e200, 4e200, 0]) / 1e200, k.vec3Distance(O, [3e-200, 4e-200, 0]) / 1e-200],
      [5, 5],
    ],
    [k.vec3Normalize([], [0, 5e-324, 0]), Y],
    [k.vec3Normalize([], O), [NaN, NaN, NaN]],
    [k.vec3NormalizeOrZero([], O), O],
    [k.vec3Direction([], X, [1, 5, 0]), Y],
    [k.vec3SetLength([], [3, 4, 0], 10), [6, 8, 0]],
    [
      [k.vec3DistanceXY, k.vec3DistanceXZ, k.vec3DistanceYZ, k.vec3ManhattanDistance].map((f) => f(O, [3, -4, 0])),
      [5, 3, 4, 7],
    ],
    [k.vec3Clamp([], [-1, 5, 2], O, [3, 3, 3]), [0, 3, 2]],
    [k.vec3ClampScalar([], [-1, 5, 2], 0, 3), [0, 3, 2]],
    [k.vec3Trunc([], k.vec3DivideScalar([], k.vec3AddScalar([], [-4, 2, 6], 1), 2)), [-1, 1, 3]],
    [k.vec3Slerp([], Z, Z, 0.5), Z],
    [k.vec3Slerp([], Z, [0, 0, -1], 0.5), Y.map((y) => -y)],
    [k.vec3Slerp([], O, X, 0.5), [0.5, 0, 0]],
    [
      [k.vec3MajorAxis([1, -3, 2]), k.vec3MajorAxis(Z)],
      [-2, 3],
    ],
    [[1, -2, 3].flatMap((axis) => k.vec3SwapAxis([], [1, 2, 3], axis)), [1, 3, 2, 3, 2, 1, 2, 1, 3]],
    [k.vec3Coerce([], ['1.5', NaN]), [1.5, 0, 0]],
    [k.vec3Coerce([], { x: 1, y: 2, z: 3 }, 7), [1, 2, 7]],
    [k.vec3FromObject([], { x: 1, y: 2 }), [1, 2, 0]],
    [k.vec3ToPolar([], [0, 2, 2]), [PI / 2, PI / 4, Math.sqrt(8)]],
    [k.points3ToPolar(new Float64Array(4), [0, 2, 0, -0, 0, 3]), [PI / 2, 0, 0, PI / 2]],
    [k.vecStereoFromPolar([], PI / 2, 0), [0, 1]],
    [k.vec3TransformDirection([], X, k.mat4FromRotationTranslation([], QUARTER, Z)), Y],
    [k.mat4FromMat3([], k.mat3FromQuat([], QUARTER)), k.mat4FromZRotation([], PI / 2)],
    [k.mat4FromRotation([], 1, O).slice(0, 3), [NaN, NaN, NaN]],
    [k.quatAngle(QUARTER, QUARTER), 0],
    [k.quatAngle([0, 0, 0, 1], [0, 0, -5e-10, -1]) / 1e-9, 1],
    [k.quatGetAxisAngle([], [0, 0, 0, 1 + 2 ** -52]), 0],
    [k.quatFromUnitVectors([], X, [Math.cos(1e-3), Math.sin(1e-3), 0]), k.quatFromAxisAngle([], Z, 1e-3)],
    [k.quatFromAxes([], Y, [-1, 0, 0], Z), QUARTER],
    [k.quatFromMat4([], k.mat4FromZRotation([], PI / 2)), QUARTER],
    [k.quatPow([], [0, 0, 0, -1], 1), [0, 0, 0, -1]],
    [k.quatSubtract([], k.quatNegate([], [1, 2, 3, 4]), [1, 1, 1, 1]), [-2, -3, -4, -5]],
    [written(k.quat2Invert, [0, 0, 0, 1, 0, 0, 0, 1]), [0, 0, 0, 1, 0, 0, 0, -1]],
    [k.quat2Normalize([], [0, 0, 0, 0, 1, 0, 0, 0]), Array(8).fill(NaN)],
    [k.quat2RotateX([], [0, 0, 0, 2, 1, 0, 0, 0], 0), [0, 0, 0, 2, 1, 0, 0, 0]],
    [k.quat2RotateAroundAxis([], k.quat2Create(), Z, 9e-7)[2], 4.5e-7],
    [k.quat2FromMat4([], k.mat4FromRotationTranslationScale([], QUARTER, O, [2, 1, 1])), [...QUARTER, 0, 0, 0, 0]],
    [k.mat4GetScaling([], k.mat4FromScaling([], [-1, 1, 1])), [-1, 1, 1]],
    [k.mat4GetRotation([], k.mat4FromScaling([], [0, 1, 1])), [0, 0, 0, 1]],
    [k.vec3TransformBy([], [10, 8, 2], k.mat4LookAt([], [10, 38, 2], [10, 8, 2], Y)), [0, 0, -30]],
    [written(k.segment3IntersectXY, [0, 0, 9, 2, 2, 9], [0, 2, 0, 2, 0, 4]), [1, 1, 2]],
    [k.segment3Normal([], k.segment3FromPoints([], O, X)), [0, -1, 0]],
    [k.segment3Normal([], [0, 0, 0, 0, 0, 2]), Y],
    [k.segment3NearestPoint([], [0, 0, 0, 4, 0, 0], [1, 0, 2]), [1, 0, 0, 0.25, 4]],
    [
      [...k.segment3PointAt([], [0, 0, 1, 4, 0, 4], 0.5), k.segment3Length([0, 0, 1, 4, 0, 4])],
      [2, 0, 2.5, 5],
    ],
  ];
  rows.forEach(([actual, expected], row) => near(actual, expected, 2e-15, `row ${row}`));
  const axis = [];
  near(k.quatGetAxisAngle(axis, k.quatFromAxisAngle([], Z, 1e-6)), 1e-6, 1e-21);
  same(axis, Z);
});

test('every type loads, stores, compares and prints', () => {
  for (const [type, size] of Object.entries({ vec3: 3, vec4: 4, quat: 4, quat2: 8, mat3: 9, mat4: 16, segment3: 6 })) {
    const values = seeded(size).numbers(size),
      nudged = values.with(-1, values.at(-1) + 1e-7);
    const list = k[`${type}Store`](new Float64Array(2 * size), 1, k[`${type}Create`](...values));
    same(k[`${type}Load`](k[`${type}Alloc`](), list, 1), values);
    assert.ok(k[`${type}Equals`](values, nudged) && k[`${type}ExactEquals`](values, list.slice(size)));
    assert.not(k[`${type}Equals`](values, nudged, 1e-8) || k[`${type}ExactEquals`](values, nudged));
    assert.is(k[`${type}ToString`](values), `${type}(${values.join(', ')})`);
  }
});

test('with no inverse, the result is false and out is untouched', () => {
  for (const invert of [k.mat3Invert, k.mat4Invert, k.quatInvert, k.quat2Invert, k.mat3NormalFromMat4]) {
    const out = [];
    for (const value of [0, NaN]) assert.is(invert(out, Array(16).fill(value)), false);
    same(out, []);
  }
});

property('a value times its inverse is the identity', (r) => {
  const m = k.mat4MultiplyScalar([], r.numbers(16), r.pick([1e-9, 1, 1e9])),
    dq = r.numbers(8);
  near(k.mat4Multiply([], m, written(k.mat4Invert, m)), IDENTITY, 1e-10);
  near(k.quat2Multiply([], dq, written(k.quat2Invert, dq)), k.quat2Create());
});

property('nearly parallel and opposite directions keep full precision', (r) => {
  const a = k.vec3Normalize([], r.numbers(3)),
    sign = r.pick([1, -1]);
  const b = k.vec3Normalize(
    [],
    k.vec3ScaleAndAdd([], k.vec3Scale([], a, sign), r.numbers(3), r.pick([0, 1e-16, 1e-12, 1e-8, 1e-4])),
  );
  near(k.vec3TransformByQuat([], a, k.quatFromUnitVectors([], a, b)), b, 3e-15);
  near(k.vec3Slerp([], a, b, 1), b, 3e-15);
  near(k.vec3Angle(a, k.vec3Slerp([], a, b, 0.25)), k.vec3Angle(a, b) / 4, 3e-15);
  near(k.vec3TransformByQuat([], Z, k.quatFromNormal([], a)), a);
  near(k.vec3TransformByQuat([], a, k.quatFromNormalToZ([], a)), Z);
  const eye = r.numbers(3),
    target = r.pick([eye, k.vec3ScaleAndAdd([], eye, a, 7)]),
    up = r.pick([b, b, O]);
  const view = k.mat4LookAt([], eye, target, up);
  near(k.mat4Multiply([], view, k.mat4TargetTo([], eye, target, up)), IDENTITY, 3e-14);
  near(k.mat4Determinant(view), 1);
  near(k.vec3TransformBy([], target, view), [0, 0, -k.vec3Distance(eye, target)]);
});

property('decomposition round-trips mirrored, zero and extreme scales', (r) => {
  const size = r.pick([1, 1, 1e-150, 1e150]),
    scale = r.numbers(3).map((value) => r.pick([value, value, 0]) * size);
  const m = k.mat4FromRotationTranslationScale([], unitQuat(r), r.numbers(3), scale),
    parts = [[], [], []];
  near(k.quatLength(k.mat4Decompose(...parts, m)), 1);
  near(k.mat4FromRotationTranslationScale([], ...parts), m, 1e-13 * size);
});

property('Euler angles round-trip at and near gimbal lock', (r) => {
  const order = r.pick(['xyz', 'xzy', 'yxz', 'yzx', 'zxy', 'zyx']),
    angles = r.numbers(3, -3, 3);
  angles['xyz'.indexOf(order[1])] = r.pick([1, -1]) * (PI / 2 - r.pick([0, 1e-12, 1e-8, 1e-4]));
  const q = k.quatFromEuler([], ...angles, order);
  near(k.quatAngle(q, k.quatFromEuler([], ...k.quatToEuler([], q, order), order)), 0, 1e-14);
});

property('a dual quaternion of any length and its matrix move points alike', (r) => {
  const q = unitQuat(r),
    shift = r.numbers(3),
    point = r.numbers(3);
  const dq = k.quat2Scale([], k.quat2FromRotationTranslation([], q, shift), r.pick([1, 2, -0.5]));
  near(k.mat4FromQuat2([], dq), k.mat4FromRotationTranslation([], q, shift));
  near(k.vec3TransformByQuat2([], point, dq), k.vec3TransformBy([], point, k.mat4FromQuat2([], dq)));
});

property('screw interpolation follows a helix, and an even blend is its middle', (r) => {
  const axis = k.vec3Normalize([], r.numbers(3)),
    centre = r.numbers(3),
    angle = r.pick([0, 1e-9, r.between(-3, 3)]);
  const start = motion(r),
    slide = r.between(-5, 5),
    t = r.between(-1, 2);
  const at = (part) => {
    const shift = k.vec3ScaleAndAdd([], k.vec3RotateAroundAxis([], O, centre, axis, angle * part), axis, slide * part);
    return k.quat2Multiply(
      [],
      start,
      k.quat2FromRotationTranslation([], k.quatFromAxisAngle([], axis, angle * part), shift),
    );
  };
  const end = k.quat2Scale([], at(1), r.pick([1, -1]));
  near(k.quat2Sclerp([], start, end, t), at(t));
  near(k.quat2Blend([], [...start, ...end], [3, 3]), at(0.5));
});

test('each projection puts near and far at its depths, also with far at infinity', () => {
  for (const far of [50, Infinity]) {
    const angles = [3, 1, 2, 4].map((side) => Math.atan(side / 2));
    for (const [range, nearDepth, farDepth] of [
      ['NO', -1, 1],
      ['ZO', 0, 1],
      ['ReversedZO', 1, 0],
    ]) {
      const window = k[`mat4Frustum${range}`]([], -2, 4, -1, 3, 2, far);
      near(k.vec3TransformBy([], [4, -1, -2], window), [1, -1, nearDepth]);
      near(k.vec3TransformBy([], [0, 0, -Math.min(far, 1e18)], window)[2], farDepth);
      near(k[`mat4Perspective${range}`]([], PI / 2, 2, 2, far), k[`mat4Frustum${range}`]([], -4, 4, -2, 2, 2, far));
    }
    near(k.mat4PerspectiveFromFieldOfViewZO([], ...angles, 2, far), k.mat4FrustumZO([], -2, 4, -1, 3, 2, far));
  }
});

property('a pixel leads back to its point, and its picking ray passes through it', (r) => {
  const camera = k.mat4PerspectiveNO([], 1, 1.5, 0.5, 100),
    viewport = [10, 20, 600, 400],
    point = [...r.numbers(2), -r.between(1, 50)];
  const pixel = written(k.vec3ToScreen, point, camera, viewport),
    ray = written(k.ray3FromScreen, pixel, camera, viewport);
  near(k.vec3FromScreen([], pixel, written(k.mat4Invert, camera), viewport), point, 1e-10);
  near(k.vec3Angle(ray.slice(3), point), 0);
  assert.is(pixel[1] < 220, point[1] > 0);
  assert.is(k.vec3ToScreen([], k.vec3Negate([], point), camera, viewport), false);
});

property('polar and stereographic forms agree', (r) => {
  const a = r.numbers(3),
    origin = r.numbers(3),
    [azimuth, altitude, radius] = k.vec3ToPolar([], a);
  near(k.vec3FromPolar([], azimuth, altitude, radius), a);
  near(k.vec3FromStereo([], k.vecStereoFromPolar([], azimuth, altitude)), k.vec3Normalize([], a));
  near(k.vec3TranslateByPolar([], origin, radius, azimuth, altitude), k.vec3Add([], origin, a));
  near(
    k.vec3RotateByPolar([], k.vec3ScaleAndAdd([], origin, X, radius), origin, azimuth, altitude),
    k.vec3Add([], origin, a),
  );
});

test('random values have the mean and variance of an even spread', () => {
  const random = k.randomCreate(3);
  const draws = [
    [() => k.vec3Random([], random), 0.5, 1 / 12],
    [() => k.vec3RandomColor([], random, 0.5), 0.75, 1 / 48],
    [() => k.vec3Jitter([], k.vec3Fill([], 5), 2, random), 5, 1 / 3],
    [() => k.vec3RandomDirection([], random), 0, 1 / 3],
    [() => k.quatRandom([], random), 0, 1 / 4],
  ];
  for (const [draw, mean, variance] of draws) {
    const samples = Array.from({ length: 8000 }, draw);
    for (const i of samples[0].keys()) {
      near(samples.reduce((sum, sample) => sum + sample[i], 0) / 8000, mean, 0.025);
      near(samples.reduce((sum, sample) => sum + (sample[i] - mean) ** 2, 0) / 8000, variance, variance / 20);
    }
  }
});

test.run();
