import { readFileSync } from 'node:fs';
import { volumeCreate, volumeFromCSV, volumeFromJSON, volumeToCSV, volumeToJSON, volumeToVOX } from 'shapekernel/mesh';
import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { fuzz, savedForms } from './files.js';

// Users have files like these two, so they must never change.
const [csv, json] = ['csv', 'json'].map((kind) =>
  readFileSync(new URL(`samples/volume-v1.${kind}`, import.meta.url), 'utf8'),
);
const sample = volumeCreate({
  cells: [3, 2, 1],
  min: [-1.5, 0, 0],
  max: [1.5, 2, 0.25],
  useCenter: true,
  threshold: 0.5,
  type: 7,
});
sample.data.set([0.1, -2, 1234.5, 1e-7, NaN, -Infinity]);
const plain = (volume) => ({ ...volume, data: [...volume.data] });
const assertSame = (actual, expected) => deepStrictEqual(plain(actual), plain(expected));

test('version 1 files open in any encoding, and are what is written', () => {
  for (const form of savedForms(csv)) assertSame(volumeFromCSV(form), sample);
  for (const form of savedForms(json)) assertSame(volumeFromJSON(form), sample);
  assert.is(volumeToCSV(sample), csv);
  assert.equal(volumeToJSON(sample), JSON.parse(json));
});

test('every single-precision value comes back', () => {
  const volume = volumeCreate({ cells: [10, 11, 12], min: [Math.PI, 1e-9, -1e22], max: [4, 1 / 3, 0] });
  new Uint32Array(volume.data.buffer).set(
    seeded(1)
      .integers(1320, 0, 2 ** 30)
      .map((bits, i) => 4 * bits + (i % 4)),
  );
  volume.data.set([-0, Infinity, 3.4028234663852886e38, 1e-45]);
  assertSame(volumeFromCSV(volumeToCSV(volume)), volume);
  assertSame(volumeFromJSON(JSON.stringify(volumeToJSON(volume))), volume);
  assertSame(volumeFromJSON(volumeToJSON(volume)), volume);
});

test('CSV opens as spreadsheets save it', () => {
  const german = csv.replaceAll(',', ';').replaceAll('.', ',');
  const lines = csv.trim().split('\n');
  for (const form of [
    `sep=;\nRoom 4; "north", 1.5 m\n;;;\n${german.replaceAll('\n', ';;\n;;;\n')}`,
    german.replace('1234,5', '1.234,5'),
    german.replaceAll(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
    csv.replace('1234.5', '"1,234.50"').toUpperCase(),
    csv.replaceAll(',', '\t'),
    [...lines.slice(0, 8), ...lines.slice(8).reverse()].join('\n'),
  ])
    assertSame(volumeFromCSV(form), sample);
});

test('faults are named, before a large grid is made', () => {
  const edited = (from, to) => () => volumeFromCSV(csv.replace(from, to));
  throwsError(edited('3,2,1', '1000,1000,1000'), SyntaxError, /line 14: the file ends after 6 of/);
  throwsError(edited('1234.5', '1234,5'), SyntaxError, /line 11: expected no more/);
  throwsError(edited('-2', ''), SyntaxError, /line 10: expected a number/);
  throwsError(edited('1,1,0', '0,1,0'), SyntaxError, /line 13: .* already/);
  throwsError(edited('volume,1', 'volume,2'), RangeError, /version 2/);
  const whole = volumeToCSV(volumeCreate({ cells: 1, value: 9 }));
  throwsError(() => volumeFromCSV(whole.replace('9', '"1,234"')), SyntaxError, /ambiguous/);
  throwsError(() => volumeFromJSON({ ...JSON.parse(json), version: 2 }), RangeError, /version 2/);
  throwsError(() => volumeFromJSON({ ...JSON.parse(json), cells: [999, 999, 999] }), RangeError, /has 6/);
  throwsError(() => volumeFromJSON(json.replace('-2', 'null')), TypeError, /data\[1\]/);
});

test('damaged files are read or refused by name', () => {
  fuzz('volumeFromCSV', csv, volumeFromCSV);
  fuzz('volumeFromJSON', json, volumeFromJSON);
});

test('VOX has the chunks of a MagicaVoxel file', () => {
  const bytes = Buffer.from(volumeToVOX(sample, 0));
  assert.equal(
    [0, 8, 20, 44].map((at) => bytes.toString('latin1', at, at + 4)),
    ['VOX ', 'MAIN', 'SIZE', 'XYZI'],
  );
  same(
    [4, 16, 32, 36, 40, 48, 56].map((at) => bytes.readUInt32LE(at)),
    [150, bytes.length - 20, 3, 2, 1, 16, 3],
  );
  same(bytes.subarray(60), [0, 0, 0, 1, 2, 0, 0, 1, 0, 1, 0, 1]);
  throwsError(() => volumeToVOX(volumeCreate({ cells: [257, 1, 1] })), RangeError, /256/);
});

test('odd settings come back, and those that could not are refused by the writers', () => {
  for (const odd of [-0, -1.5, 1e21, 2 ** 53, 5e-324, 1.234, -Number.MAX_VALUE]) {
    const volume = volumeCreate({ cells: 1, min: [-0, -1, 0], max: [1, -0, 1], threshold: odd, type: odd });
    assertSame(volumeFromCSV(volumeToCSV(volume)), volume);
    assertSame(volumeFromJSON(JSON.stringify(volumeToJSON(volume))), volume);
  }
  for (const write of [volumeToCSV, volumeToJSON]) {
    throwsError(() => write({ ...sample, type: NaN }), RangeError, /type must be a finite/);
    throwsError(() => write({ ...sample, type: 'a,b' }), TypeError, /type must be a number/);
  }
});

test('files open after a person or a script has edited them', () => {
  const noted = (note) => csv.replace('value', 'value,note').replace('1234.5', `1234.5,${note}`);
  for (const form of [
    csv.replace('value', '"Température\n(°C)"'),
    noted('"two\n0,0,0,""lines"""'),
    noted('a 5" pipe'),
    csv.replace('-Infinity', '-inf'),
  ])
    assertSame(volumeFromCSV(form), sample);
  assertSame(volumeFromJSON(json.replaceAll(/"(NaN|-Infinity)"/g, '$1')), sample);
  throwsError(() => volumeFromCSV(csv.replace('value', 'a,b')), SyntaxError, /column names/);
  throwsError(() => volumeFromCSV(csv.replace('-2', '0x10')), SyntaxError, /line 10/);
  throwsError(() => volumeFromCSV(csv.replace('1,0,0,-2', '')), SyntaxError, /ends after 5 of 6/);
  for (const read of [volumeFromCSV, volumeFromJSON]) throwsError(() => read('\n'), SyntaxError, /empty/);
});

test.run();
