import { frustumAlloc, frustumFromMat4, mat4Alloc, mat4PerspectiveNO } from 'shapekernel';
import { arenaCreate, arenaFloat32, arenaFloat64, arenaInt32, arenaUint16, arenaUint32 } from 'shapekernel/simd';

const frustum = () => frustumFromMat4(frustumAlloc(), mat4PerspectiveNO(mat4Alloc(), 2, 1.5, 0.1, 8));
const lastRow = { 3: 0, 7: 0, 11: 0, 15: 1 };

/** By batch, its arguments for `n` items, from a source `g` like that of the contract rows. */
export const batchArguments = {
  points3TransformBy: (g, n) => [
    g.list(3 * n),
    g.list(3 * n),
    Object.assign(g.numbers(16), g.random.pick([lastRow, {}])),
  ],
  points3Bounds: (g, n) => [g.numbers(6), g.list(3 * n)],
  points3Skin: (g, n) => [
    g.list(3 * n),
    g.list(3 * n),
    g.list(24),
    Uint16Array.from(g.random.integers(4 * n, 0, 2)),
    g.list(4 * n).map(Math.abs),
  ],
  mat4sMultiply: (g, n) => [g.list(16 * n), g.list(16 * n), g.list(16 * n)],
  mat4sFromHierarchy: (g, n) => [
    g.list(16 * n),
    g.list(16 * n),
    Int32Array.from({ length: n }, (_, i) => g.random.integer(-1, i - 1)),
  ],
  mat4sCompose: (g, n) => [g.list(16 * n), g.list(3 * n), g.list(4 * n), g.list(3 * n)],
  box3sCull: (g, n) => [
    new Uint32Array(2),
    g.list(6 * n).map((value, i) => (i % 6 < 3 ? value : value + 8)),
    frustum(),
  ],
  spheresCull: (g, n) => [new Uint32Array(2), g.list(4 * n), frustum()],
  numbersToFloat32: (g, n) => [new Float32Array(n), g.list(n)],
};

export const twinName = (name) => `simd${name[0].toUpperCase()}${name.slice(1)}`;

const takers = {
  Float64Array: arenaFloat64,
  Float32Array: arenaFloat32,
  Int32Array: arenaInt32,
  Uint32Array: arenaUint32,
  Uint16Array: arenaUint16,
};

/** The arguments of the SIMD twin: the arena, then copies of `args` with the typed arrays inside it. */
export function inArena(args, arena = arenaCreate(16384)) {
  const copy = (value) => {
    if (!ArrayBuffer.isView(value)) return value.slice();
    const array = takers[value.constructor.name](arena, value.length);
    array.set(value);
    return array;
  };
  return [arena, ...args.map(copy)];
}
