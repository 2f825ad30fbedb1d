// The two promises about arguments: a function changes none of its inputs, and `out` may be any of them.
import { isDeepStrictEqual } from 'node:util';
import { inputs, MODES } from './inputs.js';

const SEEDS = 12;

const isArray = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const isArena = (value) => value?.simd !== undefined;

/** A deep copy of arrays and records. An arena is working memory, and the arrays in it are arguments of their own. */
function snapshot(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (isArena(value)) return 'arena';
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.slice(0);
  if (Array.isArray(value)) return value.map(snapshot);
  // The generator among the options is there to be advanced.
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => key !== 'random')
      .map(([key, field]) => [key, snapshot(field)]),
  );
}

function sameKind(a, b) {
  if (typeof a !== 'object' || a?.constructor !== b?.constructor) return false;
  return isArray(a) ? typeof a[0] === typeof b[0] : String(Object.keys(a)) === String(Object.keys(b));
}

/** The positions of an `out` and an input that could be one value. */
export function aliasPairs({ args, outs }) {
  const sample = args(inputs('ordinary', 0));
  return outs.flatMap((outAt) =>
    sample.flatMap((value, at) => (!outs.includes(at) && sameKind(sample[outAt], value) ? [[outAt, at]] : [])),
  );
}

function outcome(subject, args, outAt) {
  try {
    const result = subject(...args);
    return { result: result === args[outAt] ? 'out' : result, out: snapshot(args[outAt]) };
  } catch (error) {
    return { error: String(error) };
  }
}

/** Compares a call whose `out` is the input with one whose `out` is an equal but separate value. */
function mayAlias({ subject, aliasThrows }, make, outAt, inputAt) {
  const separate = make(),
    aliased = make();
  // An array of an arena must come from that arena, so it is filled in place.
  const inPlace = isArena(separate[0]) && ArrayBuffer.isView(separate[outAt]);
  if (inPlace && separate[outAt].length !== separate[inputAt].length) return true;
  if (inPlace) separate[outAt].set(separate[inputAt]);
  else separate[outAt] = make()[inputAt];
  aliased[outAt] = aliased[inputAt];
  const expected = outcome(subject, separate, outAt),
    actual = outcome(subject, aliased, outAt);
  return (aliasThrows && /must not be the same/.test(actual.error)) || isDeepStrictEqual(actual, expected);
}

/** The position of an input that a call changes, or -1. */
function changedInput({ subject, outs }, args) {
  const before = args.map(snapshot);
  subject(...args);
  return args.findIndex((value, at) => !outs.includes(at) && !isDeepStrictEqual(snapshot(value), before[at]));
}

/** Says how a row breaks a promise, if it does. */
export function findAliasingFault(row) {
  const pairs = aliasPairs(row);
  for (const mode of row.large ? ['ordinary'] : MODES) {
    for (let seed = 0; seed < (row.large ? 1 : SEEDS); seed++) {
      const make = () => row.args(inputs(mode, seed));
      const changed = changedInput(row, make());
      if (changed >= 0) return `argument ${changed} changed, ${mode} seed ${seed}`;
      for (const [outAt, inputAt] of pairs)
        if (!mayAlias(row, make, outAt, inputAt)) return `out may not be argument ${inputAt}, ${mode} seed ${seed}`;
    }
  }
}
