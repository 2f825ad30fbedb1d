import * as k from 'shapekernel/cad';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { boundsOf, cad, cube, frame, square } from './shapes.js';

test('a result replaces its inputs, which stay usable after their memory is freed', () => {
  k.cadRemove(cad, cad.model);
  const first = cube();
  const turned = k.cadRotateZ(cad, first, Math.PI / 2);
  assert.ok(cad.model.length === 1 && cad.model[0] === turned);
  k.cadClearCache(cad);
  near(boundsOf(first), [0, 0, 0, 10, 10, 10], 1e-6);
  near(boundsOf(k.cadScale(cad, turned, 2, { keep: true })), [-20, 0, 0, 0, 20, 20], 1e-6);
  assert.is(cad.model.length, 2);
  k.cadAdd(cad, [first, turned, first]);
  assert.is(cad.model.length, 3);
});

test('a shape that is built again does not see later changes to its arguments', () => {
  const vector = [0, 0, 2];
  const edges = [0];
  const polygon = frame();
  const shapes = [k.cadExtrude(cad, k.cadPolygon(cad, polygon), vector), k.cadChamfer(cad, cube(), 1, edges)];
  vector[2] = 5;
  edges.push(1);
  polygon.coords.fill(0);
  k.cadRemove(cad, cad.model);
  k.cadClearCache(cad);
  near(
    shapes.map((shape) => k.cadVolume(cad, shape)),
    [192, 995],
    1e-9,
  );
});

test('the cache tells options apart', () => {
  const centered = [false, true].map((centered) => boundsOf(k.cadCylinder(cad, 1, 2, { centered }))[2]);
  near(centered, [0, -1], 1e-6);
  assert.equal(
    [false, true].map((outline) => k.cadCircle(cad, 1, { outline }).kind),
    ['face', 'wire'],
  );
  const loft = (ruled) => k.cadLoft(cad, [square(2), square(1, 3), square(2, 6)], { ruled });
  assert.equal(
    [false, true].map((ruled) => k.cadFaces(cad, loft(ruled)).length),
    [6, 10],
  );
});

test('a context logs, bounds its cache, obeys its signal, and closes', async () => {
  const stop = new AbortController();
  const other = await k.cadOpen({ cache: 2, logLevel: 3, signal: stop.signal });
  const [ball] = [1, 1, 2, 3, 1].map((radius) => k.cadSphere(other, radius));
  assert.equal(
    other.log.map(({ message }) => message.includes('cached')),
    [false, true, false, false, false],
  );
  throwsError(() => k.cadVolume(cad, ball), TypeError, /another context/);
  stop.abort(new Error('enough'));
  throwsError(() => k.cadSphere(other, 1), Error, /^enough$/);
  k.cadClose(other);
  k.cadClose(other);
  throwsError(() => k.cadVolume(other, ball), Error, /^cadVolume: the context is closed/);
});

test.run();
