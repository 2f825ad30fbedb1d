import * as k from 'shapekernel/cad';
import { meshAlloc } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

test('2,000 rounds of building and releasing do not grow the memory of the engine', async () => {
  const cad = await k.cadOpen();
  const mesh = meshAlloc();
  let settled;
  for (let round = 0; round < 2000; round++) {
    let shape = k.cadBox(cad, 10 + round / 1000, 10, 10);
    if (round % 4 === 0) shape = k.cadDifference(cad, shape, k.cadCylinder(cad, 2, 10));
    if (round % 4 === 1) shape = k.cadFillet(cad, shape, 1, [0]);
    if (round % 4 === 2) k.cadToMesh(mesh, cad, shape);
    k.cadRemove(cad, shape);
    if (round === 400) settled = cad.oc.wasmMemory.buffer.byteLength;
  }
  assert.is(cad.oc.wasmMemory.buffer.byteLength, settled);
});

test.run();
