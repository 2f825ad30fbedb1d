import { seeded } from '../../test/support/random.js';

/** Calls in one timed pass: enough to hide the timer, few enough to stay in the cache. */
const CALLS = 256;
const PASSES = 16;

/**
 * A case that times one small function. Each contender is `async () => [subject, makeArguments]`, where
 * `makeArguments(random)` gives one list of arguments. Every contender gets the same seeded numbers.
 */
export function singleValue(name, contenders, target = 1) {
  const prepare = ([contender, load]) => [contender, async () => loopOver(name, ...(await load()))];
  return {
    name,
    small: true,
    per: CALLS * PASSES,
    target,
    contenders: Object.fromEntries(Object.entries(contenders).map(prepare)),
  };
}

let loopCount = 0;

function loopOver(name, subject, makeArguments) {
  const sets = Array.from({ length: CALLS }, (_, seed) => makeArguments(seeded(seed)));
  const columns = sets[0].map((first, at) =>
    (typeof first === 'number' ? Float64Array : Array).from(sets, (set) => set[at]),
  );
  const names = columns.map((_, at) => `column${at}`);
  const call = `subject(${names.map((column) => `${column}[i]`)})`;
  // Generated source gives a direct call with no spread, which V8 can inline as it would in a user's loop. The comment
  // keeps V8 from sharing one compiled loop between subjects.
  const source = `// ${name} ${loopCount++}
  function pass(subject, kept, ${names}) {
    let sum = 0;
    for (let i = 0; i < ${CALLS}; i++) ${consume(call, subject(...sets[0]), sets[0])};
    return sum;
  }
  return () => {
    let sum = 0;
    for (let round = 0; round < ${PASSES}; round++) sum += pass(subject, kept, ${names});
    return sum;
  }`;
  return new Function('subject', 'kept', ...names, source)(subject, [null], ...columns);
}

/** A statement that makes the call, and uses a result such as this one so that V8 cannot drop the work. */
function consume(call, result, args) {
  if (typeof result === 'number') return `sum += ${call}`;
  if (typeof result === 'boolean') return `if (${call}) sum++`;
  // A function that returns its `out` has had its effect already.
  return result === undefined || args.includes(result) ? call : `kept[0] = ${call}`;
}
