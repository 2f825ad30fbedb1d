import { arenaCreate, arenaFloat64, arenaUint32 } from 'shapekernel/simd';
import { takes } from '../inputs-2d.js';

const ids = (g, length, limit) => Uint32Array.from(g.random.integers(length, 0, limit - 1));
const radii = (g) => (g.degenerate ? 2 : Float64Array.from({ length: 20 }, g.size));

/** Enough boxes to be cut into slabs. */
const manyBoxes = (g) =>
  Float64Array.from(
    Array.from({ length: 400 }).flatMap(() => {
      const [x, y] = g.numbers(2);
      return [x, y, x + 0.25, y + 0.25];
    }),
  );
const pairs = (g) =>
  g.degenerate
    ? takes('ids boxes count')(g)
    : [new Uint32Array(64), manyBoxes(g), { layers: ids(g, 400, 4), masks: ids(g, 400, 4) }];
const bounds = (g) => [new Float64Array(80), g.list(40), radii(g)];
const contacts = (g) => [new Uint32Array(16), new Float64Array(40), g.list(40), radii(g), ids(g, 16, 20)];

const inArena = (args) => (g) => {
  const arena = arenaCreate(1 << 17);
  const moveIn = (value) => {
    if (value.layers) return { layers: moveIn(value.layers), masks: moveIn(value.masks) };
    if (!ArrayBuffer.isView(value)) return value;
    const copy = (value instanceof Float64Array ? arenaFloat64 : arenaUint32)(arena, value.length);
    copy.set(value);
    return copy;
  };
  return [arena, ...args(g).map(moveIn)];
};

export default {
  boxesPairs: { args: pairs, aliasThrows: true },
  simdBoxesPairs: { args: inArena(pairs), aliasThrows: true },
  circlesBounds: { args: bounds, aliasThrows: true },
  simdCirclesBounds: { args: inArena(bounds), aliasThrows: true },
  circlesCollidePairs: { args: contacts, aliasThrows: true },
  simdCirclesCollidePairs: { args: inArena(contacts), aliasThrows: true },
  contactLoad: takes('outContact list index'),
  contactStore: { args: takes('list index contact'), outs: [0] },
};
