// The one way in which everything is timed. It runs in every engine.
import { Bench } from 'tinybench';

/** A sample must be long beside the tick of a browser's clock. */
const SAMPLE_MS = 0.2;
/** A contender that has used this much time takes no more turns, once it has had three. */
const LIMIT_MS = 2000;

/** How long a turn lasts, and for how many turns a contender must get no faster. */
export const paceOf = ({ small }) => (small ? { turnMs: 1, steadyTurns: 20 } : { turnMs: 10, steadyTurns: 15 });

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Gives a function that calls `work` for one turn, and returns the milliseconds of one call. */
export function turnTaker(work, { turnMs }) {
  let calls = 1;
  function sample() {
    // Keeping each result stops the compiler from dropping the work.
    for (let i = 0; i < calls; i++) globalThis.benchResult = work();
  }
  return () => {
    const bench = new Bench({ time: turnMs, iterations: 1, warmup: false, throws: true });
    const time = bench.add('', sample, { async: false }).runSync()[0].result.latency.p50 / calls;
    calls = Math.min(2 * calls, Math.ceil(SAMPLE_MS / time));
    return time;
  };
}

/**
 * Lets the contenders take turns, so that a busy machine slows them alike, until none is getting faster. That lets a
 * compiler finish however long it takes. Gives for each the times of its last turns.
 */
export async function takeTurns(takers, { steadyTurns }) {
  const entrants = takers.map((take) => ({ take, times: [], best: Infinity, steady: 0, spent: 0 }));
  const hasTime = ({ times, spent }) => times.length < 3 || spent < LIMIT_MS;
  while (entrants.some((entrant) => hasTime(entrant) && entrant.steady < steadyTurns)) {
    for (const entrant of entrants.filter(hasTime)) {
      const started = performance.now(),
        time = await entrant.take();
      entrant.spent += performance.now() - started;
      entrant.steady = time < 0.95 * entrant.best ? 0 : entrant.steady + 1;
      entrant.best = Math.min(entrant.best, time);
      entrant.times.push(time);
    }
  }
  return entrants.map(({ times }) => times.slice(-Math.min(steadyTurns, Math.ceil((2 * times.length) / 3))));
}

/** The time of one operation of a case. The best turn would reward whoever met the one calm moment. */
export const nanosecondsOf = (times, { per = 1 }) => (median(times) * 1e6) / per;

/** Times all contenders of a case here, and gives their timings by name. */
export async function timeTogether(benchCase, afterPreparing) {
  const pace = paceOf(benchCase),
    takers = [];
  for (const prepare of Object.values(benchCase.contenders)) takers.push(turnTaker(await prepare(), pace));
  afterPreparing?.();
  const times = await takeTurns(takers, pace);
  const timing = (name, i) => [name, { nanoseconds: nanosecondsOf(times[i], benchCase) }];
  return Object.fromEntries(Object.keys(benchCase.contenders).map(timing));
}
