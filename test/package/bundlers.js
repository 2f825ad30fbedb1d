// Each bundles `entry` for a browser into `folder`/main.mjs, set up as docs/cad.md advises.
import { dirname, join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';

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
  esbuild: (entry, folder) =>
    esbuild.build({
      entryPoints: [entry],
      bundle: true,
      format: 'esm',
      external: ['node:*'],
      outfile: join(folder, 'main.mjs'),
    }),
  async Rollup(entry, folder) {
    const bundle = await rollup({
      input: entry,
      plugins: [nodeResolve({ browser: true }), commonjs()],
      logLevel: 'silent',
    });
    await bundle.write({ ...output, dir: folder });
  },
};
