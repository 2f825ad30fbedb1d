// Uses the packed package from an empty project, in Node. test/browser/bundled.browser.js does so in a browser.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ALLOCATION_FLAGS } from '../support/allocation.js';
import { bundlers } from './bundlers.js';
import { entryPoints, installEngine, installInNewProject, pack, root, run, runTool } from './project.js';

const folder = mkdtempSync(join(tmpdir(), 'shapekernel-'));
const packed = join(folder, 'packed');
const installed = (path) => join(packed, 'node_modules/shapekernel', path);
let tarball;

test.before(() => installInNewProject(packed, (tarball = pack(folder))));
test.after(() => rmSync(folder, { recursive: true, force: true }));

function assertLoads(project) {
  for (const [file, load] of [
    ['use.mjs', 'await import'],
    ['use.cjs', 'require'],
  ]) {
    const program = `${entryPoints.map((entryPoint) => `${load}('${entryPoint}');`).join('')}
      console.log((${load}('shapekernel')).vecAdd([], [1, 2], [3, 4]).join(), String((${load}('shapekernel/simd')).arenaCreate(8).simd));`;
    writeFileSync(join(project, file), program);
    assert.is(run(project, process.execPath, file), '4,6 true');
  }
}

test('it works under import and require, and brings no other package', () => {
  assertLoads(packed);
  assert.equal(
    readdirSync(join(packed, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['shapekernel'],
  );
});

test('a program that imports and requires it has one copy, in Node and in a bundle', async () => {
  writeFileSync(join(packed, 'required.cjs'), `module.exports = [${entryPoints.map((name) => `require('${name}')`)}];`);
  const program = `import required from './required.cjs';
    ${entryPoints.map((name, i) => `import * as entry${i} from '${name}';`).join('')}
    const imported = [${entryPoints.map((_, i) => `entry${i}`)}];
    console.log(imported.map((entry, i) => Object.keys(entry).every((name) => entry[name] === required[i][name])).join());`;
  writeFileSync(join(packed, 'both.mjs'), program);
  await bundlers.esbuild(join(packed, 'both.mjs'), join(folder, 'both'));
  for (const file of [join(packed, 'both.mjs'), join(folder, 'both/main.mjs')])
    assert.is(run(packed, process.execPath, file), entryPoints.map(() => true).join(), file);
});

for (const [file, flags] of [
  ['types.mts', '--module nodenext'],
  ['types.mts', '--module esnext --moduleResolution bundler'],
  ['types.cts', '--module node16'],
  ['types.ts', '--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0'],
]) {
  test(`its types hold in ${file} with ${flags}`, () => {
    const imports = entryPoints.map((name, i) => `export * as entry${i} from '${name}';\n`).join('');
    writeFileSync(join(packed, file), imports + readFileSync(new URL('types.mts', import.meta.url), 'utf8'));
    runTool(packed, 'typescript/bin/tsc', ...`--noEmit --strict --target es2022 ${flags} ${file}`.split(' '));
  });
}

test('Are The Types Wrong finds no problem', () => {
  assert.match(
    runTool(folder, '@arethetypeswrong/cli/dist/index.js', tarball, '--no-definitely-typed'),
    'No problems found',
  );
});

test('each link in the README and the manual leads to a packed file', () => {
  const pages = readdirSync(installed('.'), { recursive: true }).filter((file) => file.endsWith('.md'));
  const links = pages.flatMap((page) =>
    [...readFileSync(installed(page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  assert.ok(pages.includes('README.md') && links.includes(join('docs', 'conventions.md')));
  assert.equal(
    links.filter((link) => !existsSync(installed(link))),
    [],
  );
});

test('each copy of concaveman has its licence notices', () => {
  const notices = ['concaveman', 'point-in-polygon', 'quickselect', 'rbush', 'robust-predicates', 'tinyqueue'].map(
    (name) => readFileSync(join(root, 'node_modules', name, 'LICENSE'), 'utf8').trim(),
  );
  const words = (text) => text.replace(/\s+/g, ' ');
  for (const file of ['vendor/concaveman.js', 'cjs/index.js', 'shapekernel.min.js']) {
    const code = words(readFileSync(installed(`dist/${file}`), 'utf8'));
    assert.ok(
      notices.every((notice) => code.includes(words(notice))),
      file,
    );
  }
});

// Webpack's output needs a page, so it runs in the browser's tests.
for (const name of ['Vite', 'esbuild', 'Rollup']) {
  test(`every entry point bundles and runs under ${name}`, async () => {
    const entry = join(packed, 'app.mjs');
    const program = `${entryPoints.map((entryPoint, i) => `import * as entry${i} from '${entryPoint}';`).join('')}
      const all = Object.assign({}, ${entryPoints.map((_, i) => `entry${i}`)});
      const cube = all.meshAlloc();
      all.meshAddCuboid(cube, 2);
      console.log(all.vecAdd([], [1, 2], [3, 4]).join(), String(all.arenaCreate(8).simd), all.meshVolume(cube).toFixed(), typeof all.cadOpen);
      console.log(Object.keys(all).sort().join());`;
    writeFileSync(entry, program);
    // Out here, the bundle cannot fall back on node_modules.
    await bundlers[name](entry, join(folder, name));
    const printed = run(folder, process.execPath, join(name, 'main.mjs'));
    assert.is(printed.split('\n')[0], '4,6 true 8 function');
    assert.is(printed, run(packed, process.execPath, entry));
  });
}

test('without its peers, cad names the command that installs them', () => {
  const program = `import { cadLoadFont, cadOpen, cadRunScript } from 'shapekernel/cad';
    for (const start of [cadOpen, () => cadRunScript(''), cadLoadFont]) await start().catch((error) => console.log(error.message));`;
  const messages = run(packed, process.execPath, '--input-type=module', '--eval', program).split('\n');
  assert.equal(
    messages.map((message) => message.split('npm install ')[1]),
    ['replicad-opencascadejs@1.1', 'replicad-opencascadejs@1.1', 'fontkit'],
  );
});

test('the root brings in nothing of cad', async () => {
  const reachesCad = async (entryPoint) => {
    const stdin = { contents: `export * from '${entryPoint}';`, resolveDir: packed };
    const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
    return Object.keys(metafile.inputs).some((path) => /dist\/cad\/|opencascade|occt|fontkit/.test(path));
  };
  for (const entryPoint of entryPoints)
    assert.is(await reachesCad(entryPoint), entryPoint === 'shapekernel/cad', entryPoint);
});

test('an index and an octree answer the same in a worker, without allocating', () => {
  cpSync(join(root, 'test/package/send-to-worker.mjs'), join(packed, 'send-to-worker.mjs'));
  cpSync(join(root, 'test/support/allocation.js'), join(packed, 'allocation.mjs'));
  const { here, there, bytes } = JSON.parse(run(packed, process.execPath, ...ALLOCATION_FLAGS, 'send-to-worker.mjs'));
  assert.ok(here.ids.every((ids) => ids.length === 20) && here.hits.every(Boolean));
  assert.equal(there, here);
  assert.equal(bytes, [0, 0]);
});

test('it works under Jest with no configuration', () => {
  const project = installInNewProject(join(folder, 'jest'), tarball);
  installEngine(project);
  cpSync(new URL('under-jest.cjs', import.meta.url), join(project, 'use.test.js'));
  const report = JSON.parse(runTool(project, 'jest/bin/jest.js', '--json', '--cacheDirectory', join(folder, 'cache')));
  assert.is(report.numPassedTests, 4);
});

// This installs the whole tool chain again and builds the last commit, so only CI does it.
(process.env.CI && existsSync(join(root, '.git')) ? test : test.skip)('the package installs from a git URL', () => {
  assertLoads(installInNewProject(join(folder, 'git'), `git+${pathToFileURL(root)}`));
});

test.run();
