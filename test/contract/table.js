// The contract table: one row for each function that the kernel's entry points export. Each file in rows/ exports
// an object of rows by function name; a further row of a function is named `function: what it adds`.
// A row is a function from `inputs()` to one list of arguments, or an object:
//
//   args         that function
//   outs         the positions of the arguments that are written (default: those named out…, or with `reset` the first)
//   allocates    why it may allocate; without this it must not
//   aliasThrows  true if it may refuse an `out` that is also an input
//   reset        called with the arguments before each call, for a function that appends to a record
//   large        true if a call takes long, so that one set of arguments is tried, and less often
//   subject      a stand-in for the function, where no arguments lead to the code in question
import { readdirSync } from 'node:fs';
import * as root from 'shapekernel';
import * as mesh from 'shapekernel/mesh';
import * as simd from 'shapekernel/simd';

export const entryPoints = { shapekernel: root, 'shapekernel/simd': simd, 'shapekernel/mesh': mesh };

export const functions = Object.fromEntries(
  Object.values(entryPoints)
    .flatMap(Object.entries)
    .filter(([, value]) => typeof value === 'function'),
);

export function parameterNames(subject) {
  return (/\(([^)]*)/.exec(subject)?.[1].split(',') ?? []).map((parameter) => /\w*/.exec(parameter.trim())[0]);
}

function outPositions(subject) {
  return parameterNames(subject).flatMap((name, position) => (name.startsWith('out') ? [position] : []));
}

/** The rows of each file in rows/, or of those whose name contains `only`. */
export async function loadRows(only = '') {
  const groups = {};
  for (const file of readdirSync(new URL('rows', import.meta.url)).filter((name) => name.includes(only))) {
    const { default: rows } = await import(`./rows/${file}`);
    groups[file] = Object.entries(rows).map(([name, row]) => {
      const subject = functions[name.split(':')[0]];
      return {
        name,
        subject,
        outs: row.reset ? [0] : outPositions(subject),
        ...(typeof row === 'function' ? { args: row } : row),
      };
    });
  }
  return groups;
}
