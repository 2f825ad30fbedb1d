import { cadRunScript } from 'shapekernel/cad';
import { meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, rejection } from '../support/assert.js';
import { readFixture, withFixtures } from '../support/fixtures.js';

const { PI } = Math;

/** Runs each snippet on an empty model, all in one worker, and gives the volume that each leaves. */
async function volumesOf(snippets) {
  const measure = 'volumes.push(CAD.volume(CAD.combine(CAD.model))); CAD.model = [];';
  const steps = snippets.map((code) => `{${code}\n} ${measure}`);
  return (await cadRunScript(`const volumes = []; ${steps.join('\n')} return volumes;`)).value;
}

test('a script gets data, degrees and default sizes, and reports as it goes', async () => {
  const steps = [];
  const code = `
    const box = CAD.rotateZ(CAD.addBox(), 90);
    CAD.hollow(box, [CAD.getFace(box, 5, true)], data.wall);
    CAD.log('hi');`;
  const options = { data: { wall: 100 }, step: true, onProgress: ({ operation }) => steps.push(operation) };
  const result = await cadRunScript(code, options);
  near([result.volume, meshVolume(result.mesh)], [424e6, 424e6], 1);
  assert.equal(steps, ['cadBox', 'cadRotateZ', 'cadGetFace', 'cadHollow']);
  assert.equal(result.log, [{ level: 1, message: 'hi' }]);
  assert.match(result.step, 'MANIFOLD_SOLID_BREP');
});

test('methods take what other methods and the raw engine give', async () => {
  const outline = (z) => `CAD.addPolygon([[0, 0, ${z}], [2, 0, ${z}], [0, 2, ${z}]], true)`;
  const raw = 'const raw = new oc.BRepPrimAPI_MakeBox(1, 2, 3).Shape();';
  const cases = [
    [`CAD.loft([${outline(0)}, ${outline(3)}])`, 6],
    [`CAD.extrudeAndRotate(${outline(0)}, 3, 0)`, 6],
    ['const box = CAD.addBox(2, 1, 1); CAD.union([box, CAD.duplicate(box, [1, 0, 0], 2)])', 4],
    ['CAD.revolve(CAD.addPolygon([[0, 0, 0], [2, 0, 0], [2, 0, 1], [0, 0, 1]]), 90)', PI],
    ['CAD.addChamfer(CAD.addBox(10, 10, 10), [1, 0])', 995],
    ['CAD.scale(CAD.addBox(1, 1, 1), 2, true)', 9],
    [`${raw} CAD.add(raw, null, [raw])`, 6],
    [`${raw} CAD.add(raw); CAD.remove(raw)`, 0],
    [`${raw} CAD.add(raw); CAD.scale(raw, 2)`, 48],
    ["CAD.addBox(1, 2, 3); const text = CAD.saveShapeSTEP(); CAD.importSTL('a', text)", 12],
    ["await CAD.evaluateCode({ code: 'CAD.addSphere(data.radius)', json: '{ \"radius\": 3 }' })", 36 * PI],
  ];
  near(
    await volumesOf(cases.map(([code]) => code)),
    cases.map(([, volume]) => volume),
    1e-6,
  );
});

withFixtures(test)("the examples of PD's reference page run, and CAD has each of its members", async () => {
  const page = String(readFixture('../reference/pd-cad.txt'));
  const examples = [...page.matchAll(/^Examples?\n([^]*?)\n\n(?=\w+\()(?!CAD)/gm)]
    .flatMap(([, text]) => text.split(/^(?=\/\/\/|CAD.addPyramid)/m))
    .filter((code) => code.trim() && !code.includes('VectorFont'));
  const members = [...page.matchAll(/^(\w+)(?:\(.*\))? <static>/gm)].map(([, name]) => name);
  assert.is(members.length, 75);
  const check = `for (const name of ${JSON.stringify(members)}) if (!(name in CAD)) throw new Error(name);`;
  const [, ...volumes] = await volumesOf([check, ...examples]);
  const wedge = (width, height) => (4000 / 6) * (3e6 + (2000 + width) * (1500 + height) + width * height);
  near(volumes.slice(1), [8e9, 14e9, wedge(2000, 0), wedge(1000, 375), wedge(750, 700)], 1);
  // The slab, less its four round corners and, to within their curvature, the rounding along its top.
  const lost = 1 - PI / 4;
  near(volumes[0], 4e8 - lost * (4 * 200 ** 2 * 100 + 100 ** 2 * (4 * 1600 + 2 * PI * 178)), 1e4);
});

test('whatever a script throws arrives as an error', async () => {
  const failure = (code, options) => rejection(cadRunScript(code, options));
  assert.instance(await failure('let = = 1'), SyntaxError);
  assert.instance(await failure('', { data: () => {} }), TypeError);
  assert.match((await failure('\n\nthrow new Error("mine", { cause: () => {} })')).stack, /mine\n.*cad-script.js:3:/);
  assert.match((await failure('new oc.gp_Dir(0, 0, 0)')).message, /^cadRunScript: OpenCascade failed with/);
  assert.match((await failure('CAD.cancelOperation(true); CAD.addBox()')).message, 'cancelled');
});

for (const [name, code, operation] of [
  ['a script that never yields', 'CAD.progress("loop"); for (;;);', 'loop'],
  ['a long operation', 'CAD.union(CAD.duplicate(CAD.addTorus(9, 1), [0.1, 0.1, 0.01], 200))', 'cadUnion'],
]) {
  test(`a signal stops ${name}`, async () => {
    const stop = new AbortController();
    const onProgress = (progress) => progress.operation === operation && setTimeout(() => stop.abort(), 100);
    assert.is((await rejection(cadRunScript(code, { signal: stop.signal, onProgress }))).name, 'AbortError');
  });
}

test.run();
