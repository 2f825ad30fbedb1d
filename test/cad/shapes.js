// A context, and the shapes that the tests start from.
import { polygonAlloc, polygonFromRings } from 'shapekernel';
import * as k from 'shapekernel/cad';

export const cad = await k.cadOpen();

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
