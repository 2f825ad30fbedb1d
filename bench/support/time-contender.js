// Times one contender of one case, and prints the result as JSON.
import { Bench } from 'tinybench';

const STEADY_ROUNDS = 6;
const TIME_LIMIT_MS = 2500;

const [suite, name, contender] = process.argv.slice(2);
const { default: cases } = await import(`../suites/${suite}.js`);
const { contenders, per = 1 } = cases.find((benchCase) => benchCase.name === name);
const work = await contenders[contender]();

// Keeping each result stops V8 from dropping the work.
const call = () => void (globalThis.benchResult = work());

function medianMilliseconds() {
  const [{ result }] = new Bench({ time: 25, iterations: 1, warmup: false, throws: true }).add(name, call).runSync();
  return result.latency.p50;
}

// Rounds go on while they get faster, which lets V8 finish optimising however long that takes.
const started = performance.now();
let best = Infinity;
for (let round = 0, steady = 0; steady < STEADY_ROUNDS; round++) {
  const time = medianMilliseconds();
  steady = time < 0.97 * best ? 0 : steady + 1;
  best = Math.min(best, time);
  if (round >= 2 && performance.now() - started > TIME_LIMIT_MS) break;
}

const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ nanoseconds: (best * 1e6) / per, megabytes }));
process.exit();
