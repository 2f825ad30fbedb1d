import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as k from 'shapekernel/cad';
import { meshAlloc, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { readFixture, withFixtures } from '../support/fixtures.js';

const cad = await k.cadOpen();
const rejection = (promise) =>
  promise.then(
    () => assert.unreachable('it should reject'),
    (error) => error,
  );

for (const [name, volume, faces] of [
  ['featuretype.step', 190447.6592, 96],
  ['base_interface_AP203.step', 1257991.5256, 30],
  ['mayo_cube.iges', 1000, 6],
  ['angle_block.stl', 1.1455, 704],
  ['multibody.stl', 0.0074, 32],
  ['mayo_cube_ascii.stl', 1000, 12],
]) {
  withFixtures(test)(`${name} is read whole, and refused when cut off`, async () => {
    const bytes = readFixture(`cad/${name}`);
    const shape = await k.cadImport(cad, bytes);
    near(k.cadVolume(cad, shape), volume, 1e-4 + 1e-6 * volume);
    assert.is(k.cadFaces(cad, shape).length, faces);
    assert.instance(await rejection(k.cadImport(cad, bytes.subarray(0, bytes.length * 0.7))), SyntaxError);
  });
}

test('STEP goes out and comes in again, and foreign files are refused', async () => {
  for (const file of ['', '<html></html>', new Uint8Array(500).fill(200)])
    assert.match((await rejection(k.cadImport(cad, file))).message, /^cadImport: /);
  for (const radius of [1, 3]) {
    const shape = await k.cadImport(cad, k.cadToSTEP(cad, k.cadDome(cad, radius)));
    near(k.cadVolume(cad, shape), (2 / 3) * Math.PI * radius ** 3, 1e-6);
  }
});

test('text has holes, and the volume of its area', async () => {
  const path = createRequire(import.meta.url).resolve('@fontsource/roboto/files/roboto-latin-400-normal.woff2');
  const font = await k.cadLoadFont(readFileSync(path));
  const area = k.cadArea(cad, k.cadText(cad, 'Bo i8', font, 10, 0));
  near(k.cadVolume(cad, k.cadText(cad, 'Bo i8', font, 10, 2)), 2 * area, 1e-6);
  assert.is(k.cadGetWire(cad, k.cadGetFace(cad, k.cadText(cad, 'B', font, 10, 0)), 2).kind, 'wire');
});

test('Conway notation gives the known numbers of faces and regular solids', () => {
  const counts = {
    T: 4,
    C: 6,
    O: 8,
    D: 12,
    I: 20,
    P5: 7,
    A7: 16,
    Y4: 5,
    tI: 32,
    sC: 38,
    bC: 26,
    jC: 12,
    kD: 60,
    t4daC: 18,
  };
  for (const [name, count] of Object.entries(counts))
    assert.is(k.cadFaces(cad, k.cadPolyhedron(cad, name)).length, count, name);
  near(k.cadVolume(cad, k.cadPolyhedron(cad, 'D')), (2 * (5 + Math.sqrt(5))) / (3 * Math.sqrt(3)), 1e-8);
});

test('hulls and meshes become solids', () => {
  const cube = (x, y) => k.cadBoxByMinMax(cad, [x, y, 0], [x + 1, y + 1, 1]);
  near(k.cadVolume(cad, k.cadHull(cad, [cube(0, 0), [0, 0, 4]])), 2, 1e-9);
  near(k.cadVolume(cad, k.cadHullChain(cad, [cube(0, 0), cube(4, 0), cube(4, 4)])), 9, 1e-9);
  const balls = [k.cadSphere(cad, 1), k.cadTranslate(cad, k.cadSphere(cad, 1), [3, 0, 0])];
  near(k.cadVolume(cad, k.cadHull(cad, balls)), (13 / 3) * Math.PI, 0.6);
  const mesh = k.cadToMesh(meshAlloc(), cad, k.cadHollow(cad, cube(0, 0), [], 0.25));
  near(k.cadVolume(cad, k.cadSolid(cad, mesh)), 0.875, 1e-9);
});

test('a script gets data, degrees and default sizes, and reports as it goes', async () => {
  const steps = [];
  const code =
    'const box = CAD.rotateZ(CAD.addBox(), 90); CAD.hollow(box, [CAD.getFace(box, 5, true)], data.wall); CAD.log("hi")';
  const result = await k.cadRunScript(code, {
    data: { wall: 100 },
    onProgress: ({ operation }) => steps.push(operation),
  });
  near([result.volume, meshVolume(result.mesh)], [424e6, 424e6], 1);
  assert.equal(steps, ['cadBox', 'cadRotateZ', 'cadGetFace', 'cadHollow']);
  assert.equal(result.log, [{ level: 1, message: 'hi' }]);
  assert.match((await rejection(k.cadRunScript('CAD.addFillet(CAD.addBox(), 600)'))).message, /^cadFillet: /);
});

test('a signal stops a script that never yields', async () => {
  const stop = new AbortController();
  const running = k.cadRunScript('CAD.progress(); for (;;);', { signal: stop.signal, onProgress: () => stop.abort() });
  assert.is((await rejection(running)).name, 'AbortError');
});

withFixtures(test)("the examples of PD's reference page run", async () => {
  const page = String(readFixture('../reference/pd-cad.txt'));
  const examples = [...page.matchAll(/^Examples?\n([^]*?)\n\n(?=\w+\()(?!CAD)/gm)]
    .flatMap(([, text]) => text.split(/^(?=\/\/\/)/m))
    .filter((code) => !code.includes('VectorFont'));
  assert.is(examples.length, 5);
  const { value } = await k.cadRunScript(examples.map((code) => `{${code}}`).join('\n') + 'return CAD.model.length');
  assert.is(value, 6);
});

test.run();
