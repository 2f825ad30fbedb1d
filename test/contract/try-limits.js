// The child process of limits.test.js. It prints a line before each call, and one with what came of it.
import { writeSync } from 'node:fs';
import { cadOpen } from 'shapekernel/cad';
import { CAD_LIMITS, EXTREMES, KERNEL_LIMITS, namedParameters, subjectOf } from './limits.js';

const isCad = process.argv[2] === 'cad';
const context = isCad ? await cadOpen() : undefined;

function attempt(label, name, args) {
  writeSync(1, `${label}\t`);
  let outcome = 'accepted';
  try {
    subjectOf(name)(...args);
  } catch (error) {
    outcome = `${error.name}: ${error.message.slice(0, 200)}`;
  }
  writeSync(1, `${outcome}\n`);
}

(isCad ? CAD_LIMITS : KERNEL_LIMITS).forEach(([name, , argsWith, beyond, accepted], row) => {
  for (const [kind, value] of Object.entries({ beyond, ...(accepted === null ? {} : EXTREMES) }))
    attempt(`${row} ${name} ${kind}`, name, argsWith(value, context));
});

for (const [name, parameter, argsWith] of isCad ? [] : await namedParameters()) {
  for (const [kind, value] of Object.entries({ ...EXTREMES, large: 2 ** 31 - 1 }))
    attempt(`any ${name} ${parameter} ${kind}`, name, argsWith(value));
}
