import { seeded } from '../../test/support/random.js';

/** Calls in one timed pass: enough to hide the timer, few enough to stay in the cache. */
export const CALLS = 256;
const PASSES = 16;

/**
 * A case that times one small function. Each contender is `async () => [subject, makeArguments]`, where
 * `makeArguments(random)` gives one list of arguments. Every contender gets the same seeded numbers.
 */
export function singleValue(name, contenders, target = 1) {
  const prepare = ([contender, load]) => [contender, async () => loopOver(...(await load()))];
  return { name, per: CALLS * PASSES, target, contenders: Object.fromEntries(Object.entries(contenders).map(prepare)) };
}

function loopOver(subject, makeArguments) {
  const sets = Array.from({ length: CALLS }, (_, seed) => makeArguments(seeded(seed)));
  const columns = sets[0].map((first, at) =>
    (typeof first === 'number' ? Float64Array : Array).from(sets, (set) => set[at]),
  );
  const names = columns.map((_, at) => `column${at}`);
  const call = `subject(${names.map((column) => `${column}[i]`)})`;
  const result = subject(...sets[0]);
  // A function that returns its `out` has had its effect already.
  const consume = { number: `sum += ${call}`, boolean: `sum += +${call}` }[typeof result] ?? call;
  // Generated source gives a direct call with no spread, which V8 can inline as it would in a user's loop.
  const source = `function pass(subject, ${names}) {
    let sum = 0;
    for (let i = 0; i < ${CALLS}; i++) ${consume};
    return sum;
  }
  return () => {
    let sum = 0;
    for (let round = 0; round < ${PASSES}; round++) sum += pass(subject, ${names});
    return sum;
  }`;
  return new Function('subject', ...names, source)(subject, ...columns);
}
