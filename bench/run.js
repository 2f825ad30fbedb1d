// Usage: node bench/run.js [filter…] [--json] [--runs N] [--engine chromium|firefox|bun|node]
//        node bench/run.js [filter…] [--json] --check [--against <git ref, by default HEAD>]
//
// Each file in suites/ exports a list of cases:
//
//   name        what is timed; a filter matches any part of "suite: name"
//   contenders  by name, a function that prepares and returns the function to time; ours is `shapekernel`
//   per         the operations in one call, where the time should be shown for each (default 1)
//   target      the ratio to reach against the fastest peer, or one for each named peer
//   notes       by peer, how its work differs from ours
//   memory      true to show each contender's peak resident memory too
//   small       true for one of many short calls, which share a process and take shorter turns
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkSuite, formatCheck } from './support/check.js';
import { timeSuite } from './support/hosts.js';
import { withBenchmarksOn } from './support/release.js';
import { formatResult, formatTally, summarize, titleOf } from './support/report.js';
import { median } from './support/turns.js';

const [flag, text] = [{ type: 'boolean' }, { type: 'string' }];
const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { runs: { ...text, default: '1' }, json: flag, check: flag, against: text, engine: text },
});
const isCheck = flags.check || flags.against !== undefined;
if (!/^[1-9]\d*$/.test(flags.runs)) throw new Error(`--runs takes a whole number from 1, not ${flags.runs}`);
if (isCheck && flags.engine) throw new Error('The check runs in Node only, so it takes no --engine');

const print = (line) => flags.json || console.log(line);

/** Of lists of cases, those that match a filter. */
function select(suites) {
  const isWanted = (benchCase) => filters.length === 0 || filters.some((part) => titleOf(benchCase).includes(part));
  const selected = suites.map((cases) => cases.filter(isWanted)).filter((cases) => cases.length > 0);
  if (selected.length === 0) throw new Error(`No benchmark matches ${filters.join(' or ')}`);
  return selected;
}

async function loadSuites() {
  const suites = [];
  for (const file of readdirSync(new URL('suites', import.meta.url))) {
    const { default: cases } = await import(`./suites/${file}`);
    suites.push(cases.map((benchCase) => ({ ...benchCase, suite: file.replace(/\.js$/, '') })));
  }
  return suites;
}

/** For each contender, the timing of its median run. */
function middleTimings(runs) {
  const middle = (name) => {
    const nanoseconds = median(runs.map((timings) => timings[name].nanoseconds));
    return runs.find((timings) => timings[name].nanoseconds === nanoseconds)[name];
  };
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, middle(name)]));
}

/** `time(cases)` yields the timings of each case in turn. */
async function report(suites, time) {
  const results = [];
  for (const cases of suites) {
    const runs = cases.map(() => []);
    for (let left = Number(flags.runs); left > 0; left--) {
      let i = 0;
      for await (const timings of time(cases)) {
        runs[i].push(timings);
        if (left === 1) print(formatResult(results[results.push(summarize(cases[i], middleTimings(runs[i]))) - 1]));
        i++;
      }
    }
    if (cases.length > 1 && cases.every(({ small }) => small))
      print(formatTally(cases[0].suite, results.slice(-cases.length)));
  }
  return results;
}

async function check(suites, ref, folder) {
  const checks = [];
  for (const cases of suites) {
    for await (const result of checkSuite(cases, folder)) {
      checks.push(result);
      print(formatCheck(result, ref));
    }
  }
  const [failed, skipped] = ['failed', 'skipped'].map((key) => checks.filter((result) => result[key]).length);
  print(`${failed} of ${checks.length - skipped} checks failed, and ${skipped} were skipped`);
  // A run that compared nothing has shown nothing.
  process.exitCode = failed > 0 || skipped === checks.length ? 1 : 0;
  return checks;
}

async function run() {
  if (isCheck) {
    const suites = select(await loadSuites()),
      ref = flags.against ?? 'HEAD';
    return withBenchmarksOn(ref, (folder) => check(suites, ref, folder));
  }
  if (!flags.engine) return report(select(await loadSuites()), timeSuite);
  const { ENGINE_SUITES, withEngineTimer } = await import('./engines/timer.js');
  const suites = select(ENGINE_SUITES);
  return withEngineTimer(flags.engine, (time) => report(suites, time));
}

const results = await run();
if (flags.json) console.log(JSON.stringify(results, null, 2));
