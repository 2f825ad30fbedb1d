import { readFileSync } from 'node:fs';
import * as gl from 'gl-matrix';
import * as k from 'shapekernel';
import * as three from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { COUNTERPARTS, drawArguments, findIn, toThree } from './counterparts/index.js';

gl.glMatrix.setMatrixArrayType(Array);

const SEEDS = Array.from({ length: 60 }, (_, seed) => seed);

/** Takes depths from -1 and 1 to 1 and 0. */
const REVERSE_DEPTH = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -0.5, 0, 0, 0, 0.5, 1];

/** Calls `subject` on values that `make` builds, and lists what it wrote to them or, failing that, its result. */
function outcome(subject, drawn, make, extra = []) {
  const args = drawn.map(({ type, values }) => (type === 'number' ? values : make(values, type)));
  const result = subject(...args, ...extra);
  const numbers = (value) => (typeof value === 'object' ? [...(value.toArray?.() ?? value)] : [Number(value)]);
  const written = args.filter((_, at) => drawn[at].isOut);
  return [...written, ...(written.length === 0 || typeof result === 'number' ? [result] : [])].flatMap(numbers);
}

const plain = (values) => [...values];
const close = (actual, expected, relative, context) =>
  near(actual, expected, relative * Math.max(1, ...expected.map(Math.abs)), context);

function agrees(row, theirOutcome, tolerance = 1e-11) {
  for (const seed of SEEDS) {
    const drawn = drawArguments(row.args, row.type, seeded(seed));
    close(outcome(k[row.name], drawn, plain), theirOutcome(drawn), tolerance, `seed ${seed}`);
  }
}

for (const row of COUNTERPARTS) {
  const inGlMatrix = findIn(gl[row.type], row.gl);
  if (inGlMatrix) {
    test(`${row.name} agrees with gl-matrix`, () =>
      agrees(row, (drawn) => outcome(inGlMatrix, drawn, plain), row.tolerance));
  }
  if (row.three) {
    const extra = row.threeNeeds ? [new three[row.threeNeeds]()] : [];
    const make = (values, type) => toThree(three, type, values);
    test(`${row.name} agrees with three`, () => agrees(row, (drawn) => outcome(row.three, drawn, make, extra)));
  }
}

test('each function of gl-matrix is compared, but for short aliases and those tested below or with no fixed result', () => {
  const leftOut = /^(mul|sub|div|len|dist|sqrLen|sqrDist|perspective|ortho|str|random|forEach|create)$/;
  const below = [
    'quat.equals',
    'quat.setAxes',
    'quat.fromEuler',
    'quat2.fromRotationTranslationValues',
    'mat4.perspectiveFromFieldOfView',
  ];
  const compared = new Set([...below, ...COUNTERPARTS.map((row) => `${row.type}.${row.gl}`)]);
  for (const type of new Set(COUNTERPARTS.map((row) => row.type))) {
    const missing = Object.keys(gl[type]).filter((name) => !leftOut.test(name) && !compared.has(`${type}.${name}`));
    assert.equal(missing, [], type);

    assert.equal(k[`${type}Create`](), gl[type].create());
  }
});

test('the migration guide has a row for everything in gl-matrix', () => {
  const guide = readFileSync(new URL('../../docs/migration/gl-matrix.md', import.meta.url), 'utf8');
  const names = Object.entries(gl.default).flatMap(([type, members]) =>
    Object.keys(members).map((name) => `${type}.${name}`),
  );
  assert.ok(names.length > 300);
  assert.equal(
    names.filter((name) => !guide.includes(`| \`${name}\` `)),
    [],
  );
});

test('the recipes for gl-matrix functions with other arguments give its results', () => {
  for (const seed of SEEDS) {
    const r = seeded(seed),
      q = k.quatNormalize([], r.numbers(4)),
      shift = r.numbers(3);
    near(k.quat2FromRotationTranslation([], q, shift), gl.quat2.fromRotationTranslationValues(...q, ...shift));
    for (const other of [k.quatNegate([], q), k.quatRotateX([], q, 0.002), k.quatRotateX([], q, 0.004)])
      assert.is(k.quatAngle(q, other) <= 0.0028, gl.quat.equals(q, other));

    const [right, up, back] = [k.VEC3_X_AXIS, k.VEC3_Y_AXIS, k.VEC3_Z_AXIS].map((a) => k.vec3TransformByQuat([], a, q));
    const theirs = k.quatNormalize([], gl.quat.setAxes([], k.vec3Negate([], back), right, up));
    near(k.quatAngle(k.quatConjugate([], k.quatFromAxes([], right, up, back)), theirs), 0, 1e-6);

    const degrees = r.numbers(4, 10, 70),
      [upDegrees, downDegrees, leftDegrees, rightDegrees] = degrees;
    near(
      k.mat4PerspectiveFromFieldOfViewZO([], ...degrees.map(gl.glMatrix.toRadian), 0.5, 30),
      gl.mat4.perspectiveFromFieldOfView([], { upDegrees, downDegrees, leftDegrees, rightDegrees }, 0.5, 30),
    );
    for (const depth of ['NO', 'ZO'])
      near(k[`mat4Perspective${depth}`]([], 1, 2, 0.5), gl.mat4[`perspective${depth}`]([], 1, 2, 0.5, null));
  }
});

test('Euler angles in each order, and the decomposition of uneven and mirrored scales, agree with three', () => {
  for (let seed = 0; seed < 300; seed++) {
    const r = seeded(seed),
      angles = r.numbers(3),
      order = r.pick(['xyz', 'xzy', 'yxz', 'yzx', 'zxy', 'zyx']);
    const theirs = new three.Quaternion().setFromEuler(new three.Euler(...angles, order.toUpperCase())),
      q = theirs.toArray();
    const theirAngles = new three.Euler().setFromQuaternion(theirs, order.toUpperCase());
    near(k.quatFromEuler([], ...angles, order), q);
    near(k.quatFromEuler([], ...angles, order), gl.quat.fromEuler([], ...angles.map(gl.glMatrix.toDegree), order));
    near(k.quatToEuler([], q, order), theirAngles.toArray().slice(0, 3), 1e-9);

    const m = k.mat4FromRotationTranslationScale([], q, r.numbers(3), r.numbers(3));
    const [position, rotation, scale] = [new three.Vector3(), new three.Quaternion(), new three.Vector3()];
    new three.Matrix4().fromArray(m).decompose(position, rotation, scale);
    near(k.quatAngle(k.mat4GetRotation([], m), rotation.toArray()), 0, 1e-11);
    near(k.mat4GetScaling([], m), scale.toArray());
  }
});

test('pixels and directions agree with three', () => {
  const camera = new three.PerspectiveCamera(50, 1.5, 0.1, 100);
  for (const seed of SEEDS) {
    const r = seeded(seed),
      point = new three.Vector3(...r.numbers(3)),
      pixel = [];
    camera.position.set(...r.numbers(3, 20, 30));
    camera.lookAt(0, 0, 0);
    camera.updateMatrixWorld();
    const m = k.mat4Multiply([], camera.projectionMatrix.elements, camera.matrixWorldInverse.elements);
    const device = point.clone().project(camera);
    assert.ok(k.vec3ToScreen(pixel, point.toArray(), m, [0, 0, 600, 400]));
    near(pixel, [300 + 300 * device.x, 200 - 200 * device.y, device.z], 1e-10);
    near(
      k.vec3Normalize([], k.vec3TransformDirection([], point.toArray(), m)),
      point.transformDirection(new three.Matrix4().fromArray(m)).toArray(),
    );
    near(
      k.mat4PerspectiveReversedZO([], gl.glMatrix.toRadian(50), 1.5, 0.1, 100),
      k.mat4Multiply([], REVERSE_DEPTH, camera.projectionMatrix.elements),
    );
  }
});

for (const { name, args, type } of COUNTERPARTS) {
  test(`${name} takes Float32Array and Float64Array, as input and as out`, () => {
    for (const seed of SEEDS.slice(0, 10)) {
      const drawn = drawArguments(args, type, seeded(seed));
      const inDoubles = outcome(k[name], drawn, (values) => values.map(Math.fround));
      close(
        outcome(k[name], drawn, (values) => Float32Array.from(values)),
        inDoubles,
        1e-6,
      );
      near(
        outcome(k[name], drawn, (values) => Float64Array.from(values, Math.fround)),
        inDoubles,
        0,
      );
    }
  });
}

test.run();
