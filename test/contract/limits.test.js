import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CAD_LIMITS, EXTREMES, KERNEL_LIMITS } from './limits.js';

const canCap = process.platform === 'linux';

/** Runs Node for at most a minute with a small heap, and if `isCapped` in 4 GB of address space. */
function runNode(args, isCapped) {
  const node = [process.execPath, '--max-old-space-size=400', ...args];
  const [command, ...rest] = isCapped ? ['sh', '-c', 'ulimit -v 4000000 && exec "$@"', 'sh', ...node] : node;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const { status, stdout, stderr } = spawnSync(command, rest, { cwd, encoding: 'utf8', timeout: 60_000 });
  assert.is(status, 0, `the process was stopped at: ${stdout.split('\n').at(-1)} ${stderr.slice(0, 500)}`);
  return stdout.trim();
}

const runs = {};

/** What came of each call, by its label. The engine's WebAssembly needs more address space, and has a cap of its own. */
function outcomesOf(group) {
  runs[group] ??= new Map();
  if (runs[group].size === 0) {
    runs[group].set('started', '');
    for (const line of runNode(['try-limits.js', group], canCap && group !== 'cad').split('\n'))
      runs[group].set(...line.split('\t'));
  }
  return runs[group];
}

const table = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8');

for (const [group, rows] of Object.entries({ kernel: KERNEL_LIMITS, cad: CAD_LIMITS })) {
  rows.forEach(([name, cause, , , accepted = []], row) => {
    test(`${name} has a limit that names ${cause}`, () => {
      assert.match(table, `\`${name}\``);
      for (const kind of ['beyond', ...Object.keys(accepted ? EXTREMES : {})]) {
        const outcome = outcomesOf(group).get(`${row} ${name} ${kind}`) ?? 'never tried';
        const expected = accepted?.includes(kind) ? /^accepted$/ : new RegExp(`^RangeError: ${name}: .*(${cause})`);
        assert.match(outcome, expected, `${kind}: ${outcome}`);
      }
    });
  });
}

test('any count, tolerance, spacing or depth is served, or refused by name', () => {
  const tried = [...outcomesOf('kernel')].filter(([label]) => label.startsWith('any '));
  const isSound = ([label, outcome]) => outcome === 'accepted' || outcome.includes(`Error: ${label.split(' ')[1]}: `);
  assert.ok(tried.length > 500);
  assert.equal(
    tried.filter((entry) => !isSound(entry)),
    [],
  );
});

(canCap ? test : test.skip)('an arena falls back to the plain batches where address space is short', () => {
  const code = `import { arenaCreate, arenaFloat64, simdPointsTransformBy } from 'shapekernel/simd';
    const arena = arenaCreate(1024), points = arenaFloat64(arena, 2).fill(1);
    simdPointsTransformBy(arena, points, points, [2, 0, 0, 3, 0, 0]);
    console.log(points.join());`;
  assert.is(runNode(['--input-type=module', '--eval', code], true), '2,3');
});

test.run();
