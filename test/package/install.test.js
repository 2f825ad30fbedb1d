// Installs the package in an empty project, as a user would. It needs the npm registry or a warm npm cache.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ALLOCATION_FLAGS } from '../support/allocation.js';
import { bundlers } from './bundlers.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const { exports, files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entryPoints = Object.keys(exports)
  .filter((path) => exports[path].types)
  .map((path) => `shapekernel${path.slice(1)}`);
const folder = mkdtempSync(join(tmpdir(), 'shapekernel-'));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

function installInNewProject(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  for (const [file, load] of [
    ['use.mjs', 'await import'],
    ['use.cjs', 'require'],
  ]) {
    const program = `${entryPoints.map((entryPoint) => `${load}('${entryPoint}');`).join('')}
      console.log((${load}('shapekernel')).vecAdd([], [1, 2], [3, 4]).join(), String((${load}('shapekernel/simd')).arenaCreate(8).simd));`;
    writeFileSync(join(project, file), program);
    assert.is(run(project, process.execPath, file), '4,6 true');
  }
  return project;
}

test.after(() => rmSync(folder, { recursive: true, force: true }));

let packed;

test('the packed package works under import and require, and its types hold', () => {
  // Packing a copy with no scripts leaves dist/ alone while other tests read it.
  const copy = join(folder, 'copy');
  for (const path of ['package.json', ...files]) cpSync(join(root, path), join(copy, path), { recursive: true });
  run(copy, 'npm', 'pkg', 'delete', 'scripts');
  packed = installInNewProject('packed', join(copy, run(copy, 'npm', 'pack', '--silent')));
  const imports = entryPoints.map((entryPoint) => `import '${entryPoint}';\n`).join('');
  writeFileSync(join(packed, 'types.mts'), imports + readFileSync(new URL('types.mts', import.meta.url), 'utf8'));
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const flags = `--noEmit --strict --target es2022 --module ${module} --moduleResolution ${resolution} types.mts`;
    run(packed, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags.split(' '));
  }
});

for (const [name, bundle] of Object.entries(bundlers)) {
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
    await bundle(entry, join(folder, name));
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

// This installs the whole tool chain again and builds the last commit, so only CI does it.
(process.env.CI && existsSync(join(root, '.git')) ? test : test.skip)('the package installs from a git URL', () => {
  installInNewProject('git', `git+${pathToFileURL(root)}`);
});

test.run();
