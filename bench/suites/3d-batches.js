import { seeded } from '../../test/support/random.js';

const MATRIX = [0.36, 0.48, -0.8, 0, -0.8, 0.6, 0, 0, 0.48, 0.64, 0.6, 0, 1.5, -2.5, 3.5, 1];

const items = (count, size, seed) => {
  const random = seeded(seed);
  return Array.from({ length: count }, () => random.numbers(size, -0.5, 0.5));
};

/** Each node hangs from a random earlier one. */
function parentList(count) {
  const random = seeded(3);
  return Int32Array.from({ length: count }, (_, node) => (node === 0 ? -1 : random.integer(0, node - 1)));
}

/** An arena, and a way to copy a list of items into it. */
async function inArena() {
  const simd = await import('../../dist/simd/index.js'),
    arena = simd.arenaCreate(1 << 22);
  const load = (list, make = simd.arenaFloat64) => {
    const numbers = Array.from(list).flat(),
      array = make(arena, numbers.length);
    array.set(numbers);
    return array;
  };
  return { simd, arena, load };
}

/** Each peer's matrix product and point transform with `out` first, and its own kind of value. */
const PEERS = {
  async 'gl-matrix'() {
    const { mat4, vec3 } = await import('gl-matrix');
    return { multiply: mat4.multiply, transform: vec3.transformMat4, make: (values) => [...values] };
  },
  async mathcat() {
    const { mat4, vec3 } = await import('mathcat');
    return { multiply: mat4.multiply, transform: vec3.transformMat4, make: (values) => [...values] };
  },
  async 'wgpu-matrix'() {
    const { mat4, vec3 } = await import('wgpu-matrix');
    return {
      multiply: (out, a, b) => mat4.multiply(a, b, out),
      transform: (out, point, m) => vec3.transformMat4(point, m, out),
      make: (values) => Float32Array.from(values),
    };
  },
  async three() {
    const { Matrix4, Vector3 } = await import('three');
    return {
      multiply: (out, a, b) => out.multiplyMatrices(a, b),
      transform: (out, point, m) => out.copy(point).applyMatrix4(m),
      make: (values) => new (values.length === 3 ? Vector3 : Matrix4)().fromArray(values),
    };
  },
};

const batchCase = (name, target, ours, loop) => ({
  name,
  target,
  contenders: {
    shapekernel: async () => ours(await inArena()),
    ...Object.fromEntries(Object.entries(PEERS).map(([peer, load]) => [peer, async () => loop(await load())])),
  },
});

export default [
  batchCase(
    '1,000 matrix products, SIMD',
    3,
    ({ simd, arena, load }) => {
      const [out, a, b] = [0, 1, 2].map((seed) => load(items(1000, 16, seed)));
      return () => simd.simdMat4sMultiply(arena, out, a, b);
    },
    ({ multiply, make }) => {
      const [out, a, b] = [0, 1, 2].map((seed) => items(1000, 16, seed).map(make));
      return () => {
        for (let i = 0; i < out.length; i++) multiply(out[i], a[i], b[i]);
        return out;
      };
    },
  ),
  batchCase(
    'transform 10,000 points, SIMD',
    5,
    ({ simd, arena, load }) => {
      const [out, points] = [0, 1].map((seed) => load(items(10_000, 3, seed)));
      return () => simd.simdPoints3TransformBy(arena, out, points, MATRIX);
    },
    ({ transform, make }) => {
      const [out, points] = [0, 1].map((seed) => items(10_000, 3, seed).map(make)),
        m = make(MATRIX);
      return () => {
        for (let i = 0; i < out.length; i++) transform(out[i], points[i], m);
        return out;
      };
    },
  ),
  batchCase(
    'a hierarchy of 10,000 nodes, SIMD',
    3,
    ({ simd, arena, load }) => {
      const [out, locals] = [0, 1].map((seed) => load(items(10_000, 16, seed))),
        parents = load(parentList(10_000), simd.arenaInt32);
      return () => simd.simdMat4sFromHierarchy(arena, out, locals, parents);
    },
    ({ multiply, make }) => {
      const [out, locals] = [0, 1].map((seed) => items(10_000, 16, seed).map(make)),
        parents = parentList(10_000);
      out[0] = locals[0];
      return () => {
        for (let i = 1; i < out.length; i++) multiply(out[i], out[parents[i]], locals[i]);
        return out;
      };
    },
  ),
];
