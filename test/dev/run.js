// Usage: npm run dev -- [filter…] [--watch]
// Runs the tests whose path contains a filter on the development build, and with --watch again after each edit.
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import { parseArgs } from 'node:util';
import { buildForDevelopment } from './build.js';

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { watch: { type: 'boolean' } },
});
const redirect = new URL('redirect.js', import.meta.url);
const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --enable-source-maps --import=${redirect}`;
// These judge the real build: its allocations, and what it packs.
const needRealBuild = ['allocation', 'package'].map((part) => `--skip=${part}`);

async function buildAndTest() {
  try {
    await buildForDevelopment();
  } catch (error) {
    // esbuild has printed its own errors.
    if (!error.errors) console.error(error.message);
    return 1;
  }
  const options = { stdio: 'inherit', env: { ...process.env, NODE_OPTIONS } };
  return spawnSync(process.execPath, ['test/run.js', ...needRealBuild, ...filters], options).status ?? 1;
}

process.exitCode = await buildAndTest();

if (flags.watch) {
  let timer;
  let latest = Promise.resolve();
  // Editors write a file in several steps.
  const schedule = () => {
    clearTimeout(timer);
    timer = setTimeout(() => (latest = latest.then(buildAndTest)), 50);
  };
  for (const folder of ['src', 'test', 'examples']) watch(folder, { recursive: true }, schedule);
  console.log('Watching for edits.');
}
