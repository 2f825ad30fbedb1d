import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { functions, loadRows } from './table.js';

const names = Object.values(await loadRows()).flatMap((rows) => rows.map((row) => row.name));

test('every exported function has a row', () => {
  assert.equal(
    Object.keys(functions).filter((name) => !names.includes(name)),
    [],
  );
});

test('every row is of an exported function, and has a name of its own', () => {
  assert.equal(
    names.filter((name, i) => !(name.split(':')[0] in functions) || names.indexOf(name) !== i),
    [],
  );
});

test.run();
