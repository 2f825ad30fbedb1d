// Runs each *.test.js whose path contains one of the arguments (default: all), each in a process of its own.
// --skip=text leaves out those whose path contains the text.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const folder = fileURLToPath(new URL('.', import.meta.url));
const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { skip: { type: 'string', multiple: true, default: [] } },
});
const queue = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.test.js') && !flags.skip.some((text) => file.includes(text)))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .sort();
const totals = { passed: 0, failed: 0, skipped: 0 };

function runFile(file) {
  const options = { env: { ...process.env, NO_COLOR: '1' }, maxBuffer: 1 << 26, timeout: 20 * 60_000 };
  return new Promise((resolve) => {
    execFile(process.execPath, [folder + file], options, (error, stdout, stderr) => resolve({ error, stdout, stderr }));
  });
}

async function work() {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const started = Date.now();
    const { error, stdout, stderr } = await runFile(file);
    const figure = (label) => Number(stdout.match(new RegExp(`^ +${label}: +(\\d+)`, 'm'))?.[1] ?? NaN);
    const passed = figure('Passed') || 0;
    const skipped = figure('Skipped') || 0;
    // A file that crashes, or ends without its summary, has failed whatever it counted.
    const failed = figure('Total') - passed || (error || Number.isNaN(figure('Total')) ? 1 : 0);
    totals.passed += passed;
    totals.failed += failed;
    totals.skipped += skipped;
    const seconds = ((Date.now() - started) / 1000).toFixed(1);
    console.log(
      `${failed ? 'FAIL' : 'ok  '} ${file} (${passed}${skipped ? `, skipped ${skipped}` : ''}; ${seconds} s)`,
    );
    if (failed) console.log(stdout + stderr);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`);
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
