// An argument limits the run to the files of rows whose name contains it.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { aliasPairs, findAliasingFault } from './aliasing.js';
import { loadRows } from './table.js';

for (const row of Object.values(await loadRows(process.argv[2])).flat()) {
  test(`${row.name} leaves its inputs alone${aliasPairs(row).length > 0 ? ', and out may be any of them' : ''}`, () => {
    const fault = findAliasingFault(row);
    assert.not(fault, fault);
  });
}

const polygon = (g) => k.polygonFromPolyline(k.polygonAlloc(), g.list(8));
const reads = (make, subject) => ({ subject, args: (g) => [make(g)], outs: [] });
const writes = (make, subject) => ({ subject, args: (g) => [make(g), make(g)], outs: [0] });
const vec = (g) => g.numbers(2);

const CONTROLS = {
  'writes to a tuple': [reads(vec, (a) => k.vecNegate(a, a)), /argument 0 changed/],
  'writes to an array of a record': [reads(polygon, (a) => k.polygonArea(a) + a.coords[3]++), /argument 0 changed/],
  'writes to a count of a record': [reads(polygon, (a) => (a.partCount = 0)), /argument 0 changed/],
  'writes to an array in a list': [
    reads(
      (g) => [g.list(6)],
      ([ring]) => ring.reverse(),
    ),
    /argument 0 changed/,
  ],
  'reads a tuple after it wrote out': [
    writes(vec, (out, a) => void ((out[0] = a[1]), (out[1] = a[0]))),
    /may not be argument 1/,
  ],
  'reads a record after it cleared out': [
    writes(polygon, (out, a) => k.polygonCopy(k.polygonClear(out), a)),
    /may not be argument 1/,
  ],
};

for (const [name, [row, fault]] of Object.entries(CONTROLS))
  test(`the check catches a function that ${name}`, () => assert.match(findAliasingFault(row) ?? 'no fault', fault));

test.run();
