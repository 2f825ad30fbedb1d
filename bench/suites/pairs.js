import { awkwardLayouts, evenBoxes, isQuadratic } from '../../test/support/box-layouts.js';
import { gridPairs } from '../support/grid-pairs.js';
import { importRelease, RELEASE_0_2_0 } from '../support/release.js';

const ROOM = 2_000_000;

/** Takes the lists in turn. Given one short list again and again, a processor learns its branches by heart. */
function inTurn(lists, search) {
  let turn = 0;
  return () => search(lists[turn++ % lists.length]);
}

const searches = {
  async plain(lists) {
    const { boxesPairs } = await import('../../dist/index.js'),
      out = new Uint32Array(ROOM);
    return inTurn(lists, (boxes) => boxesPairs(out, boxes));
  },
  async SIMD(lists) {
    const simd = await import('../../dist/simd/index.js'),
      arena = simd.arenaCreate(4 * ROOM + (lists.length + 1) * lists[0].byteLength + 51_000);
    const out = simd.arenaUint32(arena, ROOM),
      copies = lists.map((boxes) => simd.arenaFloat64(arena, boxes.length));
    copies.forEach((copy, i) => copy.set(lists[i]));
    return inTurn(copies, (boxes) => simd.simdBoxesPairs(arena, out, boxes));
  },
  async '0.2.0'(lists) {
    const k = await importRelease(RELEASE_0_2_0, 'dist/index.js'),
      index = k.boxIndexAlloc(),
      out = new Uint32Array(ROOM);
    return inTurn(lists, (boxes) => k.boxIndexPairs(out, k.boxIndexBuild(index, boxes)));
  },
  'hand-written grid'(lists) {
    const count = lists[0].length / 4,
      search = gridPairs(count, Math.sqrt(count), 1),
      out = new Uint32Array(ROOM);
    return inTurn(lists, (boxes) => search(out, boxes));
  },
};

function pairsCase(name, layout, count, form, rival, target) {
  const lists = () => Array.from({ length: count > 10_000 ? 1 : 4 }, (_, i) => layout(count, 2 + i));
  return {
    name: `${name}, ${form}`,
    target,
    notes: { 'hand-written grid': 'is told the cell size, and takes no box that is larger' },
    contenders: { shapekernel: () => searches[form](lists()), [rival]: () => searches[rival](lists()) },
  };
}

export default [
  ...[10_000, 100_000].flatMap((count) => {
    const name = `among ${count.toLocaleString('en')} boxes`;
    return [
      pairsCase(name, evenBoxes, count, 'SIMD', '0.2.0', 3.5),
      pairsCase(name, evenBoxes, count, 'plain', 'hand-written grid', 1),
    ];
  }),
  ...Object.entries(awkwardLayouts).flatMap(([name, layout]) =>
    ['SIMD', 'plain'].map((form) => pairsCase(name, layout, isQuadratic(name) ? 1000 : 10_000, form, '0.2.0', 1)),
  ),
];
