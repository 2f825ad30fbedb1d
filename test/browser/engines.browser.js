// The kernel gives the same answers in Chromium and Firefox as in Node.
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { withEngine } from './engines.js';
import { WALKS } from './portable/walks.js';

const KNOWN_VALUES = [
  'core/lengths',
  'core/predicates',
  '2d/values',
  '2d/polyline',
  '2d/intersect',
  '3d/values',
  '3d/shapes',
];
const here = import.meta.dirname;
const test = suite('engines');

// Known values find an `out` parameter by its name, which a minifier would change.
const FOR_TESTS = {
  minify: false,
  ignoreAnnotations: true,
  plugins: [
    {
      name: 'portable-uvu',
      setup: (build) => build.onResolve({ filter: /^uvu$/ }, () => ({ path: join(here, 'portable/uvu.js') })),
    },
  ],
};

for (const engine of ['chromium', 'firefox']) {
  test(`the known values hold in ${engine}`, () =>
    withEngine(engine, async ({ bundle, call }) => {
      for (const file of KNOWN_VALUES) {
        const source = `import '../${file}.test.js'; export { runAll as default } from 'uvu';`;
        const { count, failures } = await call(await bundle(source, here, FOR_TESTS));
        assert.ok(count > 0, `${file} has no tests`);
        assert.equal(failures, [], file);
      }
    }));

  test(`long walks end on the same bits in ${engine} as in Node`, () =>
    withEngine(engine, async ({ bundle, call }) => {
      const walks = await bundle(`export { default } from './portable/walks.js';`, here);
      for (const [name, walk] of Object.entries(WALKS)) {
        const inNode = walk();
        assert.ok(
          Math.min(...Object.values(inNode.touched)) > 20,
          `${name} met little: ${JSON.stringify(inNode.touched)}`,
        );
        assert.equal(await call(walks, name), inNode, name);
      }
    }));
}

test.run();
