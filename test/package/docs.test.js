// Each `ts` block of the manual is a whole program. A line `console.log(x); // => text` must print that text.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const root = fileURLToPath(new URL('../..', import.meta.url)),
  folder = join(root, 'build/samples');
const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
const pages = ['README.md', ...docs.map((file) => join('docs', file))].map((path) => ({
  path,
  text: readFileSync(join(root, path), 'utf8'),
}));
const samples = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^```ts( no-run)?\n(.*?)^```/gms)].map(([, noRun, code], i) => ({
    name: `${path.replace(/\W/g, '-')}-${i}`,
    noRun,
    code,
  })),
);

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

test('the samples type-check', () => {
  for (const { name, code } of samples) writeFileSync(join(folder, `${name}.mts`), code);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: ['node'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder],
    { encoding: 'utf8' },
  );
  assert.is(status, 0, stdout);
});

for (const { name, code } of samples.filter((sample) => !sample.noRun)) {
  test(`${name} prints what it says`, () => {
    writeFileSync(join(folder, `${name}.mjs`), transformSync(code, { loader: 'ts' }).code);
    const printed = execFileSync(process.execPath, [`${name}.mjs`], { cwd: folder, encoding: 'utf8' }).split('\n');
    for (const [, text] of code.matchAll(/^console\.log.*\/\/ => (.*)$/gm))
      assert.ok(printed.includes(text), `"${text}" is not in ${printed.join(' | ')}`);
  });
}

test('each link between pages leads to a file', () => {
  const links = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(path), target)),
  );
  assert.ok(links.length > 0);
  assert.equal(
    links.filter((link) => !existsSync(join(root, link))),
    [],
  );
});

test('each name in the migration tables is exported', async () => {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const modules = await Promise.all(
    Object.keys(exports)
      .filter((path) => exports[path].types)
      .map((path) => import(`shapekernel${path.slice(1)}`)),
  );
  const tables = pages.flatMap(({ text }) => text.match(/^\| Theirs +\| Ours .*\n(\|.*\n)+/gm) ?? []);
  const cells = tables.flatMap((table) =>
    table
      .trim()
      .split('\n')
      .map((row) => row.split('|')[2]),
  );
  const names = cells.flatMap((cell) => [...cell.matchAll(/`(\w+)[`(]/g)].map((match) => match[1]));
  assert.ok(names.length > 0);
  assert.equal(
    names.filter((name) => !modules.some((module) => name in module)),
    [],
  );
});

test.run();
