// Runs shapekernel/cad from a project that has it and its engine installed, set up as docs/cad.md advises.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as assert from 'uvu/assert';
import { createServer, preview } from 'vite';
import { bundlers } from '../package/bundlers.js';
import { browserSuite } from './session.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const project = mkdtempSync(join(tmpdir(), 'shapekernel-'));
const installed = (path) => join(project, 'node_modules', path);
const test = browserSuite('bundled');

test.before(() => {
  for (const path of ['package.json', 'dist'])
    cpSync(join(root, path), installed(`shapekernel/${path}`), { recursive: true });
  for (const name of ['replicad-opencascadejs', 'robust-predicates'])
    cpSync(join(root, 'node_modules', name), installed(name), { recursive: true, dereference: true });
  writeFileSync(join(project, 'package.json'), '{ "dependencies": { "shapekernel": "*" } }');
});
test.after(() => rmSync(project, { recursive: true, force: true }));

function writeApp(options) {
  const program = `
    import { cadBox, cadOpen, cadRunScript, cadVolume } from 'shapekernel/cad';
    const options = ${JSON.stringify(options)};
    const cad = await cadOpen(options);
    const { volume } = await cadRunScript('CAD.addBox(2, 3, 4)', options);
    document.body.textContent = [cadVolume(cad, cadBox(cad, 1, 2, 3)), volume].map(Math.round).join();`;
  writeFileSync(join(project, 'app.mjs'), program);
  return join(project, 'app.mjs');
}

function writePage(folder, script) {
  writeFileSync(
    join(folder, 'index.html'),
    `<link rel="icon" href="data:,"><script type="module" src="${script}"></script>`,
  );
}

async function assertRuns(open, server) {
  try {
    const page = await open(server.resolvedUrls.local[0]);
    assert.is(await page.locator('body', { hasText: ',' }).textContent(), '6,24');
    await page.close();
  } finally {
    await server.close();
  }
}

const settings = { root: project, configFile: false, logLevel: 'error', worker: { format: 'es' } };

test("under Vite's development server", async ({ open }) => {
  writeApp({});
  writePage(project, 'app.mjs');
  await assertRuns(open, await (await createServer(settings)).listen());
});

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`bundled by ${name}`, async ({ open }) => {
    const outDir = join(project, name);
    if (name === 'Vite') await bundle(writeApp({}), outDir);
    else {
      await bundle(writeApp({ wasmUrl: 'engine.wasm', workerUrl: 'worker/main.mjs' }), outDir);
      await bundle(installed('shapekernel/dist/cad/script/worker.js'), join(outDir, 'worker'));
      cpSync(installed('replicad-opencascadejs/dist/replicad_single.wasm'), join(outDir, 'engine.wasm'));
    }
    writePage(outDir, 'main.mjs');
    await assertRuns(open, await preview({ ...settings, build: { outDir } }));
  });
}

test.run();
