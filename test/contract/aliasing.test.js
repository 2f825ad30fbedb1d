// An argument limits the run to the files of rows whose name contains it.
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inputs, MODES } from './inputs.js';
import { loadRows } from './table.js';

const isArray = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

function sameKind(a, b) {
  if (typeof a !== 'object' || a?.constructor !== b?.constructor) return false;
  return isArray(a) ? typeof a[0] === typeof b[0] : String(Object.keys(a)) === String(Object.keys(b));
}

function outcome(subject, args, outAt) {
  try {
    const result = subject(...args);
    return { result: result === args[outAt] ? 'out' : result, out: structuredClone(args[outAt]) };
  } catch (error) {
    return { error: String(error) };
  }
}

/** Compares a call whose `out` is the input with one whose `out` is an equal but separate value. */
function compare({ subject, args, aliasThrows }, mode, seed, outAt, inputAt) {
  const make = () => args(inputs(mode, seed));
  const separate = make(),
    aliased = make();
  // An array of an arena must come from that arena, so it is filled in place.
  const inPlace = separate[0]?.simd !== undefined && ArrayBuffer.isView(separate[outAt]);
  if (inPlace && separate[outAt].length !== separate[inputAt].length) return;
  if (inPlace) separate[outAt].set(separate[inputAt]);
  else separate[outAt] = make()[inputAt];
  aliased[outAt] = aliased[inputAt];
  const expected = outcome(subject, separate, outAt),
    actual = outcome(subject, aliased, outAt);
  if (aliasThrows && /must not be the same/.test(actual.error)) return;
  if (!isDeepStrictEqual(actual, expected)) assert.equal(actual, expected, `argument ${inputAt}, ${mode} seed ${seed}`);
}

for (const row of Object.values(await loadRows(process.argv[2])).flat()) {
  const sample = row.args(inputs('ordinary', 0));
  const pairs = row.outs.flatMap((outAt) =>
    sample.flatMap((value, at) => (!row.outs.includes(at) && sameKind(sample[outAt], value) ? [[outAt, at]] : [])),
  );

  test(`${row.name} leaves its inputs alone${pairs.length > 0 ? ', and out may be any of them' : ''}`, () => {
    for (const mode of MODES) {
      for (let seed = 0; seed < 12; seed++) {
        const args = row.args(inputs(mode, seed));
        const arraysIn = args.filter((value, at) => isArray(value) && !row.outs.includes(at));
        const before = arraysIn.map((array) => array.slice());
        row.subject(...args);
        assert.ok(isDeepStrictEqual(arraysIn, before), `an input changed, ${mode} seed ${seed}`);
        for (const [outAt, inputAt] of pairs) compare(row, mode, seed, outAt, inputAt);
      }
    }
  });
}

test.run();
