import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { entryPoints } from '../contract/table.js';

const pathOf = (entryPoint) => fileURLToPath(import.meta.resolve(entryPoint));
const reexport = (name, entryPoint) => `export { ${name} } from ${JSON.stringify(pathOf(entryPoint))};`;

/** Bundles each source on its own. */
async function withEsbuild(sources) {
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'source' }));
    bundler.onLoad({ filter: /./, namespace: 'source' }, ({ path }) => ({ contents: sources[path], resolveDir: '.' }));
  };
  const options = {
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    outdir: 'build',
    plugins: [{ name: 'sources', setup }],
  };
  const { outputFiles } = await build({ entryPoints: Object.keys(sources), ...options });
  return outputFiles.map((file) => file.text);
}

async function withRollup([source]) {
  const virtual = { resolveId: (id) => (id === 'entry' ? id : null), load: (id) => (id === 'entry' ? source : null) };
  const { output } = await (
    await rollup({ input: 'entry', plugins: [virtual, nodeResolve()] })
  ).generate({ format: 'es' });
  return [(await transform(output[0].code, { minify: true, format: 'esm' })).code];
}

for (const bundle of [withEsbuild, withRollup]) {
  for (const [name, limit] of [
    ['vecAdd', 150],
    ['segmentIntersectSegment', 5000],
  ]) {
    test(`${name} alone is under ${limit} bytes, ${bundle.name}`, async () => {
      const [code] = await bundle([reexport(name, 'shapekernel')]);
      assert.ok(code.includes(name) && code.length < limit, `${code.length} bytes`);
    });
  }

  test(`only shapekernel/simd brings WebAssembly, ${bundle.name}`, async () => {
    for (const entryPoint of Object.keys(entryPoints)) {
      const [code] = await bundle([`export * from ${JSON.stringify(pathOf(entryPoint))};`]);
      assert.is(code.includes('WebAssembly'), entryPoint === 'shapekernel/simd', entryPoint);
    }
  });
}

test('no export on a small value drags in more than a few kilobytes', async () => {
  const small = /^(vec|mat|quat|interval|box(?!Index|esPairs|Intersect|Sweep|Collide)|frame)/;
  const names = Object.keys(entryPoints.shapekernel).filter((name) => small.test(name));
  const bundles = await withEsbuild(names.map((name) => reexport(name, 'shapekernel')));
  assert.equal(
    names.filter((_, i) => bundles[i].length > 4000),
    [],
  );
});

test.run();
