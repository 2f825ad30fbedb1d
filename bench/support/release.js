// Builds any commit of this repository, so that an earlier release can be a rival.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The commit that was released as 0.2.0. */
export const RELEASE_0_2_0 = '5244b58';

const root = fileURLToPath(new URL('../..', import.meta.url));
const cache = join(root, 'build', 'releases');
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

function commitOf(ref) {
  try {
    return run(root, 'git', 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`);
  } catch (cause) {
    throw new Error(`Git finds no commit ${ref} here. A shallow clone needs "git fetch --unshallow".`, { cause });
  }
}

function linkModules(folder) {
  for (const modules of ['node_modules', 'bench/node_modules']) {
    if (existsSync(join(folder, modules, '..'))) symlinkSync(join(root, modules), join(folder, modules), 'junction');
  }
}

/** Gives the folder that holds the files of a git ref and their `dist`. Each commit is built once, with today's tools. */
export function releaseFolder(ref) {
  const commit = commitOf(ref);
  const folder = join(cache, commit);
  if (existsSync(folder)) return folder;
  // The folder gets its name last, so a build that was cut short is never taken for a whole one.
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, 'draft-'));
  try {
    run(root, 'git', 'archive', '--output', join(draft, 'files.tar'), commit);
    run(draft, 'tar', '-xf', 'files.tar');
    rmSync(join(draft, 'files.tar'));
    linkModules(draft);
    run(draft, process.execPath, join(root, 'node_modules/rollup/dist/bin/rollup'), '--config');
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** Imports a file of a git ref, such as `dist/index.js`. An example of that ref gets that ref's `shapekernel`. */
export function importRelease(ref, path) {
  return import(pathToFileURL(join(releaseFolder(ref), path)).href);
}

/** Calls `use(folder)` with a copy of today's benchmarks, and of what they import, around the `dist` of a git ref. */
export async function withBenchmarksOn(ref, use) {
  const dist = join(releaseFolder(ref), 'dist'),
    folder = mkdtempSync(join(cache, 'bench-'));
  try {
    for (const path of ['package.json', 'bench/package.json', 'bench/suites', 'bench/support', 'examples', 'test']) {
      cpSync(join(root, path), join(folder, path), { recursive: true });
    }
    linkModules(folder);
    symlinkSync(dist, join(folder, 'dist'), 'junction');
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
