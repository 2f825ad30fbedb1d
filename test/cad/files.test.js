import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as k from 'shapekernel/cad';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, rejection } from '../support/assert.js';
import { readFixture, withFixtures } from '../support/fixtures.js';
import { cad, cube, moved, withClosedMeshes } from './shapes.js';

const solidTest = withClosedMeshes(test);

const volumeIn = async (file) => k.cadVolume(cad, await k.cadImport(cad, file));

for (const [name, volume, faces] of [
  ['featuretype.step', 190447.6592, 96],
  ['base_interface_AP203.step', 1257991.5256, 30],
  ['mayo_cube.iges', 1000, 6],
  ['angle_block.stl', 1.1455, 704],
  ['multibody.stl', 0.0074, 32],
  ['mayo_cube_ascii.stl', 1000, 12],
]) {
  withClosedMeshes(withFixtures(test))(`${name} is read whole, and refused when cut off`, async () => {
    const bytes = readFixture(`cad/${name}`);
    const shape = await k.cadImport(cad, bytes);
    near(k.cadVolume(cad, shape), volume, 1e-4 + 1e-6 * volume);
    assert.is(k.cadFaces(cad, shape).length, faces);
    assert.instance(await rejection(k.cadImport(cad, bytes.subarray(0, bytes.length * 0.7))), SyntaxError);
  });
}

solidTest('STEP goes out and comes in again, and foreign files are refused', async () => {
  for (const file of ['', '<html></html>', new Uint8Array(500).fill(200)])
    assert.match((await rejection(k.cadImport(cad, file))).message, /^cadImport: /);
  for (const radius of [1, 3]) {
    const shape = await k.cadImport(cad, k.cadToSTEP(cad, k.cadDome(cad, radius)));
    near(k.cadVolume(cad, shape), (2 / 3) * Math.PI * radius ** 3, 1e-6);
  }
});

solidTest('a model of several placed shapes goes through STEP', async () => {
  near(await volumeIn(k.cadToSTEP(cad, [cube(), moved(cube(), 20, 0, 0)])), 2000, 1e-6);
});

solidTest('STEP arrives in millimetres, and is refused if an entity is missing', async () => {
  const text = k.cadToSTEP(cad, cube());
  near(await volumeIn(text.replace('.MILLI.', '.CENTI.')), 1e6, 1e-3);
  assert.instance(await rejection(k.cadImport(cad, text.replace(/^#\d+ = PLANE.*$/m, ''))), SyntaxError);
});

/** A file as an editor on Windows saves it. */
const resaved = (text, encoding) => Buffer.from(`\ufeff${String(text).replace(/\r?\n/g, '\r\n')}\r\n`, encoding);

for (const encoding of ['utf8', 'utf16le']) {
  solidTest(`STEP in ${encoding} with a byte-order mark and CRLF`, async () => {
    near(await volumeIn(resaved(k.cadToSTEP(cad, cube()), encoding)), 1000, 1e-6);
  });
}

withClosedMeshes(withFixtures(test))('STL and IGES in UTF-16 with CRLF', async () => {
  for (const name of ['mayo_cube_ascii.stl', 'mayo_cube.iges'])
    near(await volumeIn(resaved(readFixture(`cad/${name}`), 'utf16le')), 1000, 1e-6, name);
});

withClosedMeshes(withFixtures(test))('IGES keeps its unit whatever its strings hold, or is refused', async () => {
  const text = String(readFixture('cad/mayo_cube.iges')).replace('2,2HMM', '6,1HM ');
  const named = (name) => text.replace('13HFilename.iges', `13H${name}`);
  near(await volumeIn(Buffer.from(named('立方体.igs'))), 1e12, 1e3);
  near(await volumeIn(Buffer.from(named('Würfel-1.iges').replaceAll(/\r?\n/g, ''), 'latin1')), 1e12, 1e3);
  for (const damaged of [text.replace('13HF', '14HF'), text.replace(/^.*G0000002\r?\n/m, '')])
    assert.match((await rejection(k.cadImport(cad, damaged))).message, 'global');
});

solidTest('text has holes, and the volume of its area', async () => {
  const path = createRequire(import.meta.url).resolve('@fontsource/roboto/files/roboto-latin-400-normal.woff2');
  const font = await k.cadLoadFont(readFileSync(path));
  const area = k.cadArea(cad, k.cadText(cad, 'Bo i8', font, 10, 0));
  near(k.cadVolume(cad, k.cadText(cad, 'Bo i8', font, 10, 2)), 2 * area, 1e-6);
  assert.is(k.cadGetWire(cad, k.cadGetFace(cad, k.cadText(cad, 'B', font, 10, 0)), 2).kind, 'wire');
});

solidTest('glyphs whose contours cross themselves are filled by the non-zero rule', async () => {
  const path = createRequire(import.meta.url).resolve('@fontsource/roboto/files/roboto-latin-400-normal.woff2');
  const font = await k.cadLoadFont(readFileSync(path));
  // The areas are those that manifold-3d finds for the flattened contours.
  for (const [text, area] of Object.entries({ e: 12.1534, 6: 13.894, R: 17.0192, '&': 17.7399 }))
    near(k.cadVolume(cad, k.cadText(cad, text, font, 10, 1)), area, 1e-3);
});

test.run();
