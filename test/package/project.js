// Packs the package and installs it in an empty project, as a user would.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const { exports, files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

export const entryPoints = Object.keys(exports)
  .filter((path) => exports[path].types)
  .map((path) => `shapekernel${path.slice(1)}`);

/** What a command prints. If it fails, that is in the error. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Runs a script of this repository's node_modules. */
export const runTool = (cwd, path, ...args) => run(cwd, process.execPath, join(root, 'node_modules', path), ...args);

/** Gives the path of a tarball, made within `folder`. */
export function pack(folder) {
  // Packing a copy with no scripts leaves dist/ alone while other tests read it.
  const copy = join(folder, 'copy');
  for (const path of ['package.json', 'README.md', 'LICENSE', ...files])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  run(copy, 'npm', 'pkg', 'delete', 'scripts');
  return join(copy, run(copy, 'npm', 'pack', '--silent'));
}

export function installInNewProject(project, source) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  return project;
}

/** Copies the engine of `shapekernel/cad` into a project. */
export function installEngine(project) {
  const path = 'node_modules/replicad-opencascadejs';
  const filter = (file) => !file.includes('replicad_multi');
  cpSync(join(root, path), join(project, path), { recursive: true, dereference: true, filter });
}
