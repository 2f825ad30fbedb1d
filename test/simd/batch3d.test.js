import * as k from 'shapekernel';
import * as simd from 'shapekernel/simd';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { batchArguments, inArena, twinName } from '../3d/batch-inputs.js';
import { throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';

const SPECIAL = [0, -0, 1, -1, NaN, Infinity, -Infinity, 5e-324, 1e300];

function source(seed) {
  const random = seeded(seed),
    share = [0, 0.05, 0.6][seed % 3];
  const number = () => (random.between(0, 1) < share ? random.pick(SPECIAL) : random.between(-10, 10));
  return {
    random,
    numbers: (length) => Array.from({ length }, number),
    list: (length) => Float64Array.from({ length }, number),
  };
}

for (const [name, make] of Object.entries(batchArguments)) {
  const twin = simd[twinName(name)];

  test(`${twinName(name)} equals the plain batch bit for bit, with and without SIMD`, () => {
    const arenas = [simd.arenaCreate(16384), { ...simd.arenaCreate(16384), kernels: null }];
    assert.ok(arenas[0].simd);
    for (let seed = 0; seed < 600; seed++) {
      const g = source(seed),
        n = g.random.integer(0, 13),
        count = g.random.pick([undefined, g.random.integer(0, n)]);
      const args = make(g, n);
      arenas.forEach(simd.arenaClear);
      const copies = arenas.map((arena) => inArena(args, arena));
      const expected = k[name](...args, count);
      for (const copy of copies) {
        assert.is(twin(...copy, count), typeof expected === 'number' ? expected : copy[1]);
        assert.ok(
          args.every((array, at) => array.every((value, i) => Object.is(value, copy[at + 1][i]))),
          `seed ${seed}`,
        );
      }
    }
  });

  test(`${name} and its twin refuse a count too large, and the twin a foreign array`, () => {
    const args = make(source(0), 2);
    throwsError(() => k[name](...args, 3), RangeError, /needs length/);
    throwsError(() => twin(...inArena(args), 3), RangeError, /needs length/);
    throwsError(() => twin(simd.arenaCreate(64), ...args), TypeError, /from this arena/);
  });
}

test.run();
