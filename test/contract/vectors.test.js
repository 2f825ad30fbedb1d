// A circle, a sweep or a contact may be passed where a vector is read, so no function may mind what follows its numbers.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inputs, MODES } from './inputs.js';
import { functions, loadRows, parameterNames } from './table.js';

const reports = ['shapekernel', 'simd', 'mesh']
  .map((name) => readFileSync(new URL(`../../api/${name}.api.md`, import.meta.url), 'utf8'))
  .join('');

/** The positions of the parameters that the API reports declare as vectors that are read. */
function vectorPositions(name) {
  const signature = new RegExp(`^export function ${name}\\b.*`, 'm').exec(reports)?.[0] ?? '';
  const names = parameterNames(functions[name]);
  return Array.from(signature.matchAll(/(\w+)\??: (?:number \| )?Vec3?In\b/g), ([, name]) => names.indexOf(name));
}

function outcome(subject, args, positions, tail) {
  const isVector = (at) => positions.includes(at) && typeof args[at] === 'object';
  const result = subject(...args.map((value, at) => (isVector(at) ? [...value, ...tail] : value)));
  return [result, args.filter((value) => value?.simd === undefined)];
}

function mindsLength({ subject, args }, positions) {
  return MODES.some((mode) =>
    [[7], [NaN, -3, Infinity, 2, 5]].some((tail, seed) => {
      const run = (numbers) => outcome(subject, args(inputs(mode, seed)), positions, numbers);
      return !isDeepStrictEqual(run(tail), run([]));
    }),
  );
}

const readers = Object.values(await loadRows())
  .flat()
  .filter((row) => row.name in functions)
  .map((row) => [row, vectorPositions(row.name)])
  .filter(([, positions]) => positions.length > 0);

test('no reader of a vector depends on its length', () => {
  assert.ok(readers.length > 200, `only ${readers.length} functions`);
  assert.equal(
    readers
      .filter(([row, positions]) => positions.includes(-1) || mindsLength(row, positions))
      .map(([row]) => row.name),
    [],
  );
});

test('the check catches one that does', () => {
  assert.ok(mindsLength({ subject: (a) => Math.hypot(...a), args: (g) => [g.numbers(2)] }, [0]));
});

test.run();
