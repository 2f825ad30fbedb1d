// Installs the package in an empty project, as a user would. It needs the npm registry or a warm npm cache.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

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

test('the packed package works under import and require, and its types hold', () => {
  // Packing a copy with no scripts leaves dist/ alone while other tests read it.
  const copy = join(folder, 'copy');
  for (const path of ['package.json', ...files]) cpSync(join(root, path), join(copy, path), { recursive: true });
  run(copy, 'npm', 'pkg', 'delete', 'scripts');
  const project = installInNewProject('packed', join(copy, run(copy, 'npm', 'pack', '--silent')));
  const imports = entryPoints.map((entryPoint) => `import '${entryPoint}';\n`).join('');
  writeFileSync(join(project, 'types.mts'), imports + readFileSync(new URL('types.mts', import.meta.url), 'utf8'));
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const flags = `--noEmit --strict --target es2022 --module ${module} --moduleResolution ${resolution} types.mts`;
    run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags.split(' '));
  }
});

// This installs the whole tool chain again and builds the last commit, so only CI does it.
(process.env.CI && existsSync(join(root, '.git')) ? test : test.skip)('the package installs from a git URL', () => {
  installInNewProject('git', `git+${pathToFileURL(root)}`);
});

test.run();
