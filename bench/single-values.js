// Usage: node bench/single-values.js [filter…]
//
// Times every operation on 2D and 3D values that a peer has too. A process for each contender, as in run.js, would take
// many minutes. Here the contenders take turns, each in a loop of its own, so a busy machine slows them alike.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import cases2d from './suites/2d-values.js';
import { OURS } from './support/report.js';
import { VALUE_CASES } from './support/values-3d.js';

const WARM_UP_MS = 10;
const TURNS = 80;
/** The same code differs by about this much from one compilation to the next. */
const NOISE = 0.1;

// Making the arguments would otherwise teach V8 that every new value is long-lived.
setFlagsFromString('--no-allocation-site-pretenuring');
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function millisecondsOf(work) {
  const started = performance.now();
  globalThis.benchResult = work();
  return performance.now() - started;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Each contender's median time for one operation. The best time would reward whoever met the one calm moment. */
async function takeTurns({ contenders, per }) {
  const entrants = [];
  for (const [name, prepare] of Object.entries(contenders)) entrants.push({ name, work: await prepare(), times: [] });
  // This packs the arguments together, without the garbage that was made between them.
  collectGarbage();
  for (const { work } of entrants) for (let spent = 0; spent < WARM_UP_MS;) spent += millisecondsOf(work);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { work, times } of entrants) times.push(millisecondsOf(work));
  }
  return entrants.map(({ name, times }) => ({ name, nanoseconds: (median(times) * 1e6) / per }));
}

const filters = process.argv.slice(2);
const ratios = [];
for (const benchCase of [...cases2d, ...VALUE_CASES]) {
  if (filters.length > 0 && !filters.some((filter) => benchCase.name.includes(filter))) continue;
  const timings = (await takeTurns(benchCase)).sort((a, b) => a.nanoseconds - b.nanoseconds);
  const ours = timings.find(({ name }) => name === OURS),
    rival = timings.find(({ name }) => name !== OURS);
  const ratio = rival.nanoseconds / ours.nanoseconds;
  ratios.push(ratio);
  const time = `${ours.nanoseconds.toFixed(1)} ns`.padStart(9);
  console.log(`${benchCase.name.padEnd(40)}${time}  ${ratio.toFixed(2)}× ${rival.name}`);
}

if (ratios.length === 0) throw new Error(`No operation matches ${filters.join(' or ')}`);
const ahead = ratios.filter((ratio) => ratio > 1 + NOISE).length,
  behind = ratios.filter((ratio) => ratio < 1 - NOISE).length;
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(
  `Against the fastest peer of each: ${ahead} ahead, ${ratios.length - ahead - behind} level, ${behind} behind`,
);
console.log(`The geometric mean is ${mean.toFixed(2)}×`);
