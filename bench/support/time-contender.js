// Times one contender of one case, and prints the result as JSON.
import { Bench } from 'tinybench';

const [suite, name, contender] = process.argv.slice(2);
const { default: cases } = await import(`../suites/${suite}.js`);
const { contenders, per = 1 } = cases.find((benchCase) => benchCase.name === name);
const work = await contenders[contender]();

const started = performance.now();
// Keeping each result stops V8 from dropping the work.
globalThis.benchResult = work();
const firstCall = performance.now() - started;
// Long calls need several runs to get warm, and very long ones warm up within one.
const iterations = firstCall > 1500 ? 2 : firstCall > 300 ? 4 : 10;
const bench = new Bench({ time: 100, iterations, warmupTime: 60, warmupIterations: iterations / 2, throws: true });
bench.add(name, () => void (globalThis.benchResult = work()));
const [{ result }] = bench.runSync();

const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ nanoseconds: (result.latency.p50 * 1e6) / per, megabytes }));
process.exit();
