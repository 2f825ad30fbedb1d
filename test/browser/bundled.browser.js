// Uses the packed package from an empty project, in a browser, in each way that docs/loading.md gives.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pointsConcaveHull } from 'shapekernel';
import * as assert from 'uvu/assert';
import { createServer, preview } from 'vite';
import { bundlers } from '../package/bundlers.js';
import { entryPoints, installEngine, installInNewProject, pack } from '../package/project.js';
import { seeded } from '../support/random.js';
import { browserSuite } from './session.js';

const folder = mkdtempSync(join(tmpdir(), 'shapekernel-'));
const [bare, project] = ['bare', 'project'].map((name) => join(folder, name));
const installed = (path) => join(project, 'node_modules', path);
const WASM = 'replicad-opencascadejs/dist/replicad_single.wasm';
const settings = { root: project, configFile: false, logLevel: 'error', worker: { format: 'es' } };
const test = browserSuite('bundled');

test.before(() => {
  cpSync(installInNewProject(bare, pack(folder)), project, { recursive: true });
  installEngine(project);
});
test.after(() => rmSync(folder, { recursive: true, force: true }));

function write(where, file, text) {
  writeFileSync(join(where, file), text);
  return join(where, file);
}

function writePage(where, script, imports = {}) {
  const importMap = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
  write(
    where,
    'index.html',
    `<link rel="icon" href="data:,">${importMap}<script type="module" src="${script}"></script>`,
  );
}

/** Serves a folder's files as they are. */
const serve = (outDir) => preview({ ...settings, build: { outDir } });

/** The text that the page comes to show. */
async function shownBy(open, server) {
  try {
    const page = await open(server.resolvedUrls.local[0]);
    const text = await page.locator('body', { hasText: /\S/ }).textContent();
    await page.close();
    return text;
  } finally {
    await server.close();
  }
}

const cloud = seeded(1).numbers(400, 0, 100);
const hull = [...cloud];
hull.length = 2 * pointsConcaveHull(hull, cloud);

/** Uses each entry point but cad, from the exports in `all`. */
const useKernel = `
  const cloud = [${cloud}], hull = [...cloud], cube = all.meshAlloc();
  hull.length = 2 * all.pointsConcaveHull(hull, cloud);
  all.meshAddCuboid(cube, 2);
  document.body.textContent = [hull, all.arenaCreate(8).simd, all.meshVolume(cube).toFixed(), new all.Vector(3, 4).length].join();`;
const kernelGives = `${hull},true,8,5`;
const importAll = `${entryPoints.map((name, i) => `import * as entry${i} from '${name}';`).join('')}
  const all = Object.assign({}, ${entryPoints.map((_, i) => `entry${i}`)});`;
const importMap = Object.fromEntries(
  entryPoints.map((name) => [name, `/node_modules/${name.replace('shapekernel', '$&/dist')}/index.js`]),
);

const useCad = (options = {}) => `
  import { cadBox, cadOpen, cadRunScript, cadVolume } from 'shapekernel/cad';
  const options = ${JSON.stringify(options)};
  cadOpen(options).then(async (cad) => {
    const { volume } = await cadRunScript('CAD.addBox(2, 3, 4)', options);
    document.body.textContent = [cadVolume(cad, cadBox(cad, 1, 2, 3)), volume].map(Math.round).join();
  });`;

test('with no bundler, through an import map', async ({ open }) => {
  write(bare, 'app.mjs', importAll + useKernel);
  writePage(bare, 'app.mjs', importMap);
  assert.is(await shownBy(open, await serve(bare)), kernelGives);
});

test('the minified module needs no other file, and has every export but those of cad', async ({ open }) => {
  const site = join(folder, 'minified');
  cpSync(installed('shapekernel/dist/shapekernel.min.js'), join(site, 'shapekernel.min.js'));
  const listNames = `document.body.append(' ', Object.keys(all).sort());`;
  write(site, 'app.mjs', `import * as all from './shapekernel.min.js';${useKernel}${listNames}`);
  writePage(site, 'app.mjs');
  const modules = await Promise.all(entryPoints.filter((name) => !name.endsWith('cad')).map((name) => import(name)));
  const names = new Set(modules.flatMap(Object.keys));
  assert.is(await shownBy(open, await serve(site)), `${kernelGives} ${[...names].sort()}`);
});

test('every entry point bundled by webpack', async ({ open }) => {
  const site = join(folder, 'kernel');
  await bundlers.webpack(write(project, 'app.mjs', importAll + useKernel), site);
  writePage(site, 'main.mjs');
  assert.is(await shownBy(open, await serve(site)), kernelGives);
});

test('cad with no bundler', async ({ open }) => {
  const program = `import { cadBox, cadOpen, cadVolume } from 'shapekernel/cad';
    const cad = await cadOpen({ wasmUrl: '/node_modules/${WASM}' });
    document.body.textContent = Math.round(cadVolume(cad, cadBox(cad, 1, 2, 3)));`;
  write(project, 'app.mjs', program);
  writePage(project, 'app.mjs', {
    ...importMap,
    'replicad-opencascadejs': `/node_modules/${WASM.replace(/wasm$/, 'js')}`,
  });
  assert.is(await shownBy(open, await serve(project)), '6');
});

test("cad under Vite's development server", async ({ open }) => {
  write(project, 'app.mjs', useCad());
  writePage(project, 'app.mjs');
  assert.is(await shownBy(open, await (await createServer(settings)).listen()), '6,24');
});

for (const name of ['Vite', 'webpack']) {
  test(`cad bundled by ${name}, which finds the engine and the worker`, async ({ open }) => {
    const site = join(folder, name);
    await bundlers[name](write(project, 'app.mjs', useCad()), site);
    writePage(site, 'main.mjs');
    assert.is(await shownBy(open, await serve(site)), '6,24');
  });
}

for (const [format, options] of [
  [undefined, {}],
  ['esm', { wasmUrl: 'engine.wasm' }],
]) {
  test(`cad bundled by esbuild in ${format ?? 'its default'} format, with the options ${JSON.stringify(options)}`, async ({
    open,
  }) => {
    const site = options.wasmUrl ? join(folder, 'deployed') : project;
    await bundlers.esbuild(write(project, 'app.mjs', useCad(options)), site, { format });
    if (options.wasmUrl) cpSync(installed(WASM), join(site, options.wasmUrl));
    writePage(site, 'main.mjs');
    assert.is(await shownBy(open, await serve(site)), '6,24');
  });
}

for (const [name, flags = {}] of [
  ['Rollup'],
  ['esbuild'],
  ['esbuild', { external: ['node:*'], conditions: ['production'] }],
]) {
  test(`cad bundled by ${name} ${JSON.stringify(flags)}, with the engine and the worker served apart`, async ({
    open,
  }) => {
    const site = mkdtempSync(join(folder, 'apart-'));
    const app = write(project, 'app.mjs', useCad({ wasmUrl: 'engine.wasm', workerUrl: 'worker/main.mjs' }));
    await bundlers[name](app, site, flags);
    await bundlers[name](installed('shapekernel/dist/cad/script/worker.js'), join(site, 'worker'), flags);
    cpSync(installed(WASM), join(site, 'engine.wasm'));
    writePage(site, 'main.mjs');
    assert.is(await shownBy(open, await serve(site)), '6,24');
  });
}

test.run();
