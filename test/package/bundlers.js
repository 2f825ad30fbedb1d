// Each bundles `entry` for a browser into `folder`/main.mjs, with no more settings than docs/loading.md gives.
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

const output = { format: 'es', entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' };

export const bundlers = {
  Vite: (entry, folder) =>
    vite.build({
      root: dirname(entry),
      configFile: false,
      logLevel: 'error',
      worker: { format: 'es' },
      build: { outDir: folder, modulePreload: false, rolldownOptions: { input: entry, output } },
    }),
  esbuild: (entry, folder, flags) =>
    esbuild.build({ entryPoints: [entry], bundle: true, format: 'esm', outfile: join(folder, 'main.mjs'), ...flags }),
  async Rollup(entry, folder) {
    const bundle = await rollup({ input: entry, plugins: [nodeResolve({ browser: true })], logLevel: 'silent' });
    await bundle.write({ ...output, dir: folder });
  },
  async webpack(entry, folder) {
    const settings = {
      mode: 'production',
      context: dirname(entry),
      entry,
      output: { path: folder, filename: 'main.mjs', chunkFilename: '[id].js' },
    };
    const stats = await promisify(webpack)(settings);
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
};
