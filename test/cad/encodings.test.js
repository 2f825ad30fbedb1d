import * as k from 'shapekernel/cad';
import { test } from 'uvu';
import { near } from '../support/assert.js';
import { readFixture, withFixtures } from '../support/fixtures.js';

const cad = await k.cadOpen();

/** Asserts that a 10 mm cube is still read after an editor on Windows has saved it. */
async function survivesSaving(text) {
  const marked = '\ufeff' + text.replace(/\r?\n/g, '\r\n') + '\r\n';
  for (const encoding of ['utf8', 'utf16le']) {
    near(k.cadVolume(cad, await k.cadImport(cad, Buffer.from(marked, encoding))), 1000, 1e-6, encoding);
  }
}

test('STEP with a byte-order mark and CRLF', () => survivesSaving(k.cadToSTEP(cad, k.cadBox(cad, 10, 10, 10))));
for (const name of ['mayo_cube.iges', 'mayo_cube_ascii.stl']) {
  withFixtures(test)(`${name} with a byte-order mark and CRLF`, () =>
    survivesSaving(String(readFixture(`cad/${name}`))),
  );
}

test.run();
