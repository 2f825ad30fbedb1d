import { readFileSync } from 'node:fs';
import * as k from 'shapekernel/cad';
import { meshAlloc, meshIsClosed, meshSlice, meshVolume } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { emptyPaths, isManifold, pathsOf } from '../mesh/shapes.js';
import { near, same } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { cad, moved } from './shapes.js';

const meshOf = (shape, options) => k.cadToMesh(meshAlloc(), cad, shape, options);

test('the union of a turned box and another is closed, and so is its slice', () => {
  const mesh = meshOf(k.cadUnion(cad, [k.cadRotateZ(cad, k.cadBox(cad, 4, 2, 3), 0.3), k.cadBox(cad, 3, 3, 1)]));
  assert.ok(isManifold(mesh));
  const paths = emptyPaths();
  assert.is(meshSlice(paths, mesh, [0, 0, 1, -0.5]), 1);
  const [loop] = pathsOf(paths);
  same(loop[0], loop.at(-1));
});

test('placed solids with seams and poles are closed, however coarse the mesh', () => {
  const random = seeded(7);
  const placed = (shape) =>
    moved(k.cadRotate(cad, shape, random.numbers(3, -1, 1), random.numbers(1, 0, 6)[0]), ...random.numbers(3, -1, 1));
  for (const tool of [k.cadSphere(cad, 2), k.cadCone(cad, 2, 0, 5), k.cadCylinder(cad, 1, 9), k.cadDome(cad, 2.5)]) {
    for (const combine of [k.cadUnion, (cad, [a, b]) => k.cadDifference(cad, a, b)]) {
      const shape = placed(combine(cad, [placed(k.cadBox(cad, 4, 4, 4, { centered: true })), placed(tool)]));
      assert.ok(isManifold(meshOf(shape)));
      for (const tolerance of [0.3, 10]) assert.ok(meshIsClosed(meshOf(shape, { tolerance, angle: 2 })));
    }
  }
});

test('a face whose seam is tilted by noise is healed', async () => {
  const text = readFileSync(new URL('samples/countersink.step', import.meta.url), 'utf8');
  for (const noise of [1e-14, -3e-15, 1e-11, -3e-8]) {
    const scaled = (number) => ((number * noise) / 1e-14).toExponential(14).toUpperCase();
    const shape = await k.cadImport(cad, text.replace(/-?[\d.]+E-1[45]/g, scaled));
    for (const options of [undefined, { tolerance: 0.01 }]) {
      const mesh = meshOf(shape, options);
      assert.ok(isManifold(mesh));
      assert.is(mesh.faceCount, 5);
      near(meshVolume(mesh), 2093.35, 8);
    }
  }
});

test.run();
