import { seeded } from '../../test/support/random.js';
import { singleValue } from '../support/single-value.js';

const unit = (values) => values.map((value) => value / Math.hypot(...values));

/** Seeded numbers for each kind of argument. */
const NUMBERS = {
  vec3: (r) => r.numbers(3),
  quat: (r) => unit(r.numbers(4)),
  mat4: (r) => r.numbers(16),
  number: (r) => r.between(0, 1),
};

/** Each library, as its functions and a way to make its values. */
const LIBRARIES = {
  async shapekernel() {
    const k = await import('../../dist/index.js');
    return { library: k, make: (kind, values) => k[`${kind}Create`](...values) };
  },
  async 'gl-matrix'() {
    const library = await import('gl-matrix');
    // Its documentation recommends plain arrays for speed.
    library.glMatrix.setMatrixArrayType(Array);
    return { library, make: (kind, values) => library[kind].fromValues(...values) };
  },
  async 'wgpu-matrix'() {
    const library = await import('wgpu-matrix');
    return { library, make: (kind, values) => library[kind].create(...values) };
  },
  async mathcat() {
    const library = await import('mathcat');
    return { library, make: (kind, values) => library[kind].fromValues(...values) };
  },
  async three() {
    const { Matrix4, Quaternion, Vector3 } = await import('three');
    const types = { vec3: Vector3, quat: Quaternion, mat4: Matrix4 };
    return { make: (kind, values) => new types[kind]().fromArray(values) };
  },
};

/** `kinds` starts with that of `out`. `theirs` is the name in gl-matrix and its kin, of which wgpu-matrix has `out` last. */
function valueCase(name, theirs, kinds, three) {
  const [group, operation] = theirs.split('.');
  const contender = ([label, load]) => [
    label,
    async () => {
      const { library, make } = await load();
      const subject = label === 'three' ? three : label === 'shapekernel' ? library[name] : library[group][operation];
      const value = (r, kind) => (kind === 'number' ? NUMBERS.number(r) : make(kind, NUMBERS[kind](r)));
      const out = make(kinds[0], NUMBERS[kinds[0]](seeded(0)));
      const inputs = (r) => kinds.slice(1).map((kind) => value(r, kind));
      return [subject, (r) => (label === 'wgpu-matrix' ? [...inputs(r), out] : [out, ...inputs(r)])];
    },
  ];
  return singleValue(name, Object.fromEntries(Object.entries(LIBRARIES).map(contender)));
}

export default [
  valueCase('vec3Cross', 'vec3.cross', ['vec3', 'vec3', 'vec3'], (out, a, b) => out.crossVectors(a, b)),
  valueCase('vec3Normalize', 'vec3.normalize', ['vec3', 'vec3'], (out, a) => out.copy(a).normalize()),
  valueCase('vec3TransformBy', 'vec3.transformMat4', ['vec3', 'vec3', 'mat4'], (out, a, m) =>
    out.copy(a).applyMatrix4(m),
  ),
  valueCase('vec3TransformByQuat', 'vec3.transformQuat', ['vec3', 'vec3', 'quat'], (out, a, q) =>
    out.copy(a).applyQuaternion(q),
  ),
  valueCase('quatMultiply', 'quat.multiply', ['quat', 'quat', 'quat'], (out, a, b) => out.multiplyQuaternions(a, b)),
  valueCase('quatSlerp', 'quat.slerp', ['quat', 'quat', 'quat', 'number'], (out, a, b, t) =>
    out.slerpQuaternions(a, b, t),
  ),
  valueCase('mat4Multiply', 'mat4.multiply', ['mat4', 'mat4', 'mat4'], (out, a, b) => out.multiplyMatrices(a, b)),
  valueCase('mat4Invert', 'mat4.invert', ['mat4', 'mat4'], (out, a) => out.copy(a).invert()),
];
