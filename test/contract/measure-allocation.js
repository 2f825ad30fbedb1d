// Prints, as JSON, how much too much each function of one file of rows allocates. See allocation.test.js.
import { bytesPerCall } from '../support/allocation.js';
import { inputs, MODES } from './inputs.js';
import { loadRows } from './table.js';

const BOXED_NUMBER_BYTES = 16;
const LARGE_CALLS_PER_ROUND = 16;
const file = process.argv[2];
const faults = {};

for (const { name, subject, args, allocates, reset, large } of (await loadRows(file))[file]) {
  if (allocates) continue;
  faults[name] = [];
  const call = reset ? (...values) => (reset(...values), subject(...values)) : subject;
  for (const mode of large ? ['ordinary'] : MODES) {
    const sets = Array.from({ length: large ? 1 : 16 }, (_, seed) => args(inputs(mode, seed)));
    // The one allowance: V8 boxes a fractional result when it does not inline the call.
    const isBoxed = (result) => typeof result === 'number' && !Object.is(result, result | 0);
    const allowed = sets.some((set) => isBoxed(call(...set))) ? BOXED_NUMBER_BYTES : 0;
    const bytes = bytesPerCall(call, sets, allowed, large ? LARGE_CALLS_PER_ROUND : undefined);
    if (bytes > allowed) faults[name].push(`${bytes} bytes a call on ${mode} input`);
  }
}
console.log(JSON.stringify(faults));
