// Times the core set in a named engine, bundled and minified as a game would be.
import { withEngine } from '../../test/browser/engines.js';
import { CORE_SUITES } from './core.js';
import { EVERYDAY_CASES, EVERYDAY_PROGRAMS } from './everyday.js';

export const ENGINE_SUITES = Object.entries({ everyday: EVERYDAY_CASES, ...CORE_SUITES }).map(([suite, cases]) =>
  cases.map((benchCase) => ({ ...benchCase, suite })),
);

/** What takes the place of modules that need Node. Only math2d is called by the core set. */
const STAND_INS = {
  'node:module': 'export const createRequire = () => {};',
  '../support/release.js': 'export let importRelease, RELEASE_0_2_0;',
  './math2d.js': "export * as default from 'math2d';",
  '../support/math2d.js': "export * as default from 'math2d';",
};

const standIns = {
  name: 'stand-ins',
  setup(build) {
    build.onResolve({ filter: /^node:|\.js$/ }, ({ path }) =>
      path in STAND_INS ? { path, namespace: 'stand-in' } : null,
    );
    build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: STAND_INS[path],
      resolveDir: import.meta.dirname,
    }));
  },
};

/** Calls `use(time)`, where `time(cases)` yields the timings of each case of one of `ENGINE_SUITES`. */
export function withEngineTimer(name, use) {
  return withEngine(name, ({ bundle, call }) => {
    const bundleFile = (file) =>
      bundle(`export { default } from './${file}';`, import.meta.dirname, { plugins: [standIns] });
    let everyday, core;

    async function bundleEveryday() {
      const libraries = [];
      for (const [library, source] of EVERYDAY_PROGRAMS)
        libraries.push([library, await bundle(source, import.meta.dirname)]);
      return [await bundleFile('time-everyday.js'), libraries];
    }

    return use(async function* (cases) {
      if (cases[0].suite === 'everyday') yield* await call(...(everyday ??= await bundleEveryday()), cases);
      else for (const { suite, name } of cases) yield call((core ??= await bundleFile('core.js')), suite, name);
    });
  });
}
