// A context, and the shapes that the tests start from.
import { polygonAlloc, polygonFromRings } from 'shapekernel';
import * as k from 'shapekernel/cad';
import { meshAlloc, meshIsClosed } from 'shapekernel/mesh';
import * as assert from 'uvu/assert';

/** Every result is in the model when the next operation starts. */
const unchecked = new Set();
const collect = () => cad.model.forEach((shape) => unchecked.add(shape));
export const cad = await k.cadOpen({ onProgress: collect });

/** Gives a `test` that also checks that every solid which it built has a closed mesh. */
export const withClosedMeshes = (test) => (name, run) =>
  test(name, async () => {
    k.cadRemove(cad, cad.model);
    unchecked.clear();
    await run();
    collect();
    for (const shape of [...unchecked]) {
      const hasLooseFace = new cad.oc.TopExp_Explorer(k.cadToRaw(cad, shape), 'TopAbs_FACE', 'TopAbs_SOLID').More();
      if (!hasLooseFace) assert.ok(meshIsClosed(k.cadToMesh(meshAlloc(), cad, shape)), `a ${shape.kind} is cracked`);
    }
  });

export const cube = () => k.cadBox(cad, 10, 10, 10);
export const moved = (shape, x, y, z) => k.cadTranslate(cad, shape, [x, y, z]);
export const square = (half, z = 0) =>
  k.cadPolygon(cad, [-half, -half, z, half, -half, z, half, half, z, -half, half, z]);

/** A `Polygon` of 10 by 10 with a hole of 2 by 2. */
export const frame = () =>
  polygonFromRings(polygonAlloc(), [
    [0, 0, 10, 0, 10, 10, 0, 10],
    [2, 2, 4, 2, 4, 4, 2, 4],
  ]);

const indices = (entries) => entries.map(({ index }) => index);
export const edgesWhere = (shape, wanted) => indices(k.cadEdges(cad, shape).filter(wanted));
export const topOf = (shape) => indices(k.cadFaces(cad, shape).filter(({ normal }) => normal[2] > 0.9));
export const boundsOf = (shape) => k.cadBounds([], cad, shape);
