import * as k from 'shapekernel/cad';
import { meshAlloc } from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

/** The bytes that the engine has written to. Its memory starts at 100 MB, so the mere size would hide a leak. */
function bytesUsed({ oc }) {
  const words = new Int32Array(oc.wasmMemory.buffer);
  let blocks = 0;
  for (let at = 0; at < words.length; at += 256) if (words.subarray(at, at + 256).some(Boolean)) blocks++;
  return 1024 * blocks;
}

test('2,000 rounds of building and releasing do not grow the memory of the engine', async () => {
  const cad = await k.cadOpen();
  const mesh = meshAlloc();
  const uses = [
    (box) => k.cadDifference(cad, box, k.cadCylinder(cad, 2, 10)),
    (box) => k.cadFillet(cad, box, 1, [0]),
    (box) => k.cadToMesh(mesh, cad, box),
    (box) => k.cadEdges(cad, k.cadRotateX(cad, box, 1)),
    (box) => k.cadToSTEP(cad, box),
    (box) => k.cadExtrude(cad, k.cadGetFace(cad, box), [1, 0, 0]),
    (box) => assert.throws(() => k.cadFillet(cad, box, 20, [0])),
    (box) => k.cadVolume(cad, box),
  ];
  let settled;
  for (let round = 0; round < 2000; round++) {
    uses[round % uses.length](k.cadBox(cad, 10 + round / 1000, 10, 10));
    k.cadRemove(cad, cad.model);
    if (round === 999) settled = bytesUsed(cad);
  }
  const growth = bytesUsed(cad) - settled;
  assert.ok(growth < 200_000, `the last 1,000 rounds took ${growth} bytes more`);
});

test.run();
