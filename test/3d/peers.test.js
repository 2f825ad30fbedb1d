import * as gl from 'gl-matrix';
import * as k from 'shapekernel';
import * as three from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';

gl.glMatrix.setMatrixArrayType(Array);

const unitQuat = (r) => gl.quat.normalize([], r.numbers(4));
// A letter for each kind of argument. A digit is that many numbers.
const kinds = {
  o: () => [],
  n: (r) => r.between(-3, 3),
  t: (r) => r.between(0.1, 0.9),
  u: (r) => gl.vec3.normalize([], r.numbers(3)),
  q: unitQuat,
  d: (r) => gl.quat2.fromRotationTranslation([], unitQuat(r), r.numbers(3)),
  m: (r) => r.numbers(16),
  r: (r) => gl.mat4.fromRotationTranslation([], unitQuat(r), r.numbers(3)),
  R: (r) => gl.mat3.fromQuat([], unitQuat(r)),
};
const vector = (
  s,
) => `add:o${s}${s} subtract:o${s}${s} multiply:o${s}${s} divide:o${s}${s} min:o${s}${s} max:o${s}${s} ceil:o${s} floor:o${s} round:o${s}
  copy:o${s} clone:${s} zero:${s} negate:o${s} inverse=Reciprocal:o${s} scale:o${s}n scaleAndAdd:o${s}${s}n lerp:o${s}${s}t dot:${s}${s} length:${s}
  squaredLength=LengthSq:${s} distance:${s}${s} squaredDistance=DistanceSq:${s}${s} normalize:o${s} normalize=NormalizeOrZero:o${s}
  transformMat4=TransformBy:o${s}m transformQuat=TransformByQuat:o${s}q fromValues=Create:${'n'.repeat(s)}`;
const matrix = (
  s,
) => `add:o${s}${s} subtract:o${s}${s} multiply:o${s}${s} multiplyScalar:o${s}n multiplyScalarAndAdd:o${s}${s}n copy:o${s}
  clone:${s} identity:o transpose:o${s} invert:o${s} adjoint:o${s} determinant:${s} frob=FrobeniusNorm:${s} fromQuat:oq create:`;
// Each entry is `theirs=Ours:arguments`.
const shared = {
  vec3: `${vector(3)} cross:o33 angle:33 slerp:ouut bezier:o3333t hermite:o3333t transformMat3=TransformByMat3:o39 rotateX:o33n rotateY:o33n rotateZ:o33n`,
  vec4: `${vector(4)} cross:o444`,
  quat: `add:o44 scale:o4n multiply:o44 dot:44 length:4 squaredLength=LengthSq:4 normalize:o4 invert:o4 conjugate:o4 calculateW:oq
    lerp:o44t slerp:oqqt exp:oq ln:o4 pow:oqn getAngle=Angle:qq getAxisAngle:oq setAxisAngle=FromAxisAngle:oun
    rotateX:oqn rotateY:oqn rotateZ:oqn fromMat3:oR identity:o create: clone:4`,
  quat2: `add:o88 scale:o8n multiply:o88 dot:88 length:8 squaredLength=LengthSq:8 normalize:o8 invert:od conjugate:o8 lerp:oddt
    getReal:o8 getDual:o8 setReal:84 setDual:84 getTranslation:od translate:od3 rotateX:odn rotateY:odn rotateZ:odn
    rotateAroundAxis:od3n rotateByQuatAppend:odq rotateByQuatPrepend:oqd fromRotation:oq fromTranslation:o3
    fromRotationTranslation:oq3 fromMat4:or identity:o create: clone:8`,
  mat3: `${matrix(9)} fromMat4:om fromMat2d:o6 fromRotation:on fromScaling:o2 fromTranslation:o2 rotate:o9n scale:o92
    translate:o92 projection:ott fromValues=Create:${'n'.repeat(9)}`,
  mat4: `${matrix('m')} translate:om3 scale:om3 rotate:omn3 rotateX:omn rotateY:omn rotateZ:omn fromTranslation:o3
    fromScaling:o3 fromRotation:on3 fromXRotation:on fromYRotation:on fromZRotation:on fromRotationTranslation:oq3
    fromRotationTranslationScale:oq33 fromRotationTranslationScaleOrigin:oq333 fromQuat2:od getTranslation:om
    getScaling:or getRotation:or decompose:ooor lookAt:o333 targetTo:o333 perspectiveNO:otttn perspectiveNO:ottt
    perspectiveZO:otttn perspectiveZO:ottt frustum=FrustumNO:onnnntn orthoNO:onnnnnn orthoZO:onnnnnn fromValues=Create:${'n'.repeat(16)}`,
};

const close = (actual, expected, relative, context) =>
  near(actual, expected, relative * Math.max(1, ...[expected].flat().map(Math.abs)), context);

for (const [type, entries] of Object.entries(shared)) {
  for (const entry of entries.split(/\s+/)) {
    const [names, letters] = entry.split(':');
    const [theirs, ours = theirs[0].toUpperCase() + theirs.slice(1)] = names.split('=');
    const subject = k[type + ours];
    const valueOf = (result, args) => (result === true ? args[0] : result);

    test(`${type}${ours} agrees with gl-matrix, and takes Float32Array`, () => {
      for (let seed = 0; seed < 100; seed++) {
        const r = seeded(seed),
          args = [...letters].map((letter) => kinds[letter]?.(r) ?? r.numbers(Number(letter)));
        const theirArgs = structuredClone(args),
          expected = gl[type][theirs](...theirArgs);
        const singles = args.map((arg, i) =>
          typeof arg === 'number'
            ? arg
            : letters[i] === 'o'
              ? new Float32Array(theirArgs[i].length)
              : Float32Array.from(arg),
        );
        const rounded = singles.map((arg) => (typeof arg === 'number' ? arg : [...arg]));
        close(valueOf(subject(...args), args), expected, 1e-11, `seed ${seed}`);
        args.forEach((arg, i) => close(arg, theirArgs[i], 1e-11));
        close(valueOf(subject(...singles), singles), valueOf(subject(...rounded), rounded), 1e-6);
      }
    });
  }
}

test('rotations, decomposition and normal matrices agree with three', () => {
  const sameRotation = (a, b) => near(k.quatAngle(a, b.toArray()), 0, 1e-11);
  for (let seed = 0; seed < 300; seed++) {
    const r = seeded(seed),
      angles = r.numbers(3),
      order = r.pick(['xyz', 'xzy', 'yxz', 'yzx', 'zxy', 'zyx']);
    const theirs = new three.Quaternion().setFromEuler(new three.Euler(...angles, order.toUpperCase())),
      q = theirs.toArray();
    near(k.quatFromEuler([], ...angles, order), q);
    near(
      k.quatToEuler([], q, order),
      new three.Euler().setFromQuaternion(theirs, order.toUpperCase()).toArray().slice(0, 3),
      1e-9,
    );
    const from = kinds.u(r),
      to = kinds.u(r);
    sameRotation(
      k.quatFromUnitVectors([], from, to),
      new three.Quaternion().setFromUnitVectors(new three.Vector3(...from), new three.Vector3(...to)),
    );
    const m = k.mat4FromRotationTranslationScale([], q, r.numbers(3), r.numbers(3)),
      matrix4 = new three.Matrix4().fromArray(m);
    const position = new three.Vector3(),
      rotation = new three.Quaternion(),
      scale = new three.Vector3(),
      normal = [];
    matrix4.decompose(position, rotation, scale);
    sameRotation(k.mat4GetRotation([], m), rotation);
    near(k.mat4GetScaling([], m), scale.toArray());
    assert.ok(k.mat3NormalFromMat4(normal, m));
    close(normal, new three.Matrix3().getNormalMatrix(matrix4).elements, 1e-11);
    near(
      k.vec3Reflect([], angles, k.vec3Scale([], to, 3)),
      new three.Vector3(...angles).reflect(new three.Vector3(...to)).toArray(),
    );
    near(
      k.vec3ProjectOnto([], from, angles),
      new three.Vector3(...from).projectOnVector(new three.Vector3(...angles)).toArray(),
    );
    near(k.vec3ClampLength([], angles, 6, 10), new three.Vector3(...angles).clampLength(6, 10).toArray());
    near(
      k.vec3RotateAroundAxis([], angles, [0, 0, 0], to, 2),
      new three.Vector3(...angles).applyAxisAngle(new three.Vector3(...to), 2).toArray(),
    );
    const controls = [q, unitQuat(r), unitQuat(r), unitQuat(r)];
    // gl-matrix rounds the steps between to single precision.
    near(k.quatSqlerp([], ...controls, 0.3), gl.quat.sqlerp([], ...controls, 0.3), 1e-5);
  }
});

test.run();
