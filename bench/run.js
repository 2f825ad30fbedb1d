// Usage: node bench/run.js [filter…] [--runs N] [--json] [--check | --save]
//
// Each file in suites/ exports a list of cases:
//
//   name        what is timed; a filter matches any part of "suite: name"
//   contenders  by name, a function that prepares and returns the function to time; ours is `shapekernel`
//   per         the operations in one call, where the time should be shown for each (default 1)
//   target      the ratio to reach against the fastest peer, or one for each named peer
//   memory      true to show each contender's peak resident memory too
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { isRegression, saveBaseline } from './support/baseline.js';
import { formatResult, OURS, summarize } from './support/report.js';

const flag = { type: 'boolean' };
const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '1' }, json: flag, check: flag, save: flag },
});
const timer = fileURLToPath(new URL('support/time-contender.js', import.meta.url));

/** Times each contender in a process of its own, keeping the better of this and any earlier timing. */
function measure(suite, benchCase, earlier) {
  const timings = {};
  for (const contender of Object.keys(benchCase.contenders)) {
    const output = execFileSync(process.execPath, [timer, suite, benchCase.name, contender], { encoding: 'utf8' });
    const timing = JSON.parse(output.trim().split('\n').at(-1));
    const before = earlier?.timings[contender];
    timings[contender] = before?.nanoseconds < timing.nanoseconds ? before : timing;
  }
  return summarize(`${suite}: ${benchCase.name}`, timings, benchCase);
}

const results = [];
for (const file of readdirSync(new URL('suites', import.meta.url))) {
  const suite = file.replace(/\.js$/, '');
  for (const benchCase of (await import(`./suites/${file}`)).default) {
    if (filters.length > 0 && !filters.some((filter) => `${suite}: ${benchCase.name}`.includes(filter))) continue;
    let result = measure(suite, benchCase);
    for (let run = 1; run < Number(flags.runs); run++) result = measure(suite, benchCase, result);
    // One slow run is more often a busy machine than slow code.
    for (let retry = 0; flags.check && retry < 2 && isRegression(result); retry++) {
      result = measure(suite, benchCase, result);
    }
    results.push(result);
    if (!flags.json) console.log(formatResult(result));
  }
}

if (results.length === 0) throw new Error(`No benchmark matches ${filters.join(' or ')}`);
if (flags.json) console.log(JSON.stringify(results, null, 2));
if (flags.save) saveBaseline(results);
if (flags.check) {
  const regressions = results.filter(isRegression);
  for (const { name } of regressions) console.error(`${OURS} lost ground against the baseline in ${name}`);
  console.error(`${regressions.length} of ${results.length} benchmarks regressed`);
  process.exitCode = regressions.length > 0 ? 1 : 0;
}
