// Concaveman's outline now and then touches itself or leaves a point out. Dropping a dent only adds area, so dropping
// the nearest one to each such place mends it, and ends with the convex hull at worst.
import { orient } from '../../core/predicates.js';
import { polygonFromPolyline } from '../build.js';
import { polygonContainsPoint } from '../locate.js';
import { polygonAlloc, polygonVertexCount, type Polygon } from '../polygon.js';
import { polygonPrepare, preparedPolygonAlloc, preparedPolygonContainsPoint } from '../prepared/prepared.js';
import { polygonValidate } from '../validity/validate.js';

export type Point = [x: number, y: number];

/** Gives an outline of some of these corners that is simple and holds all `points`, or null if there is none. */
export function mendOutline(corners: number[], points: Point[]): Polygon | null {
  let outline = polygonFromPolyline(polygonAlloc(), corners);
  for (let flaw = findFlaw(outline, points); flaw !== undefined; flaw = findFlaw(outline, points)) {
    const dent = nearestDent(outline, flaw);
    if (dent < 0) return null;
    outline = withoutCorner(outline, dent);
  }
  return outline;
}

function findFlaw(outline: Readonly<Polygon>, points: Point[]): Point | undefined {
  const fault = polygonValidate(outline);
  if (fault !== null) return [fault.x, fault.y];
  const prepared = polygonPrepare(preparedPolygonAlloc(), outline);
  const rounding = ([x, y]: Point): number => 4 * Number.EPSILON * (Math.abs(x) + Math.abs(y));
  return points.find((point) => !preparedPolygonContainsPoint(prepared, point, rounding(point)));
}

/** The offset of the nearest corner that the outline would still hold without it, or -1. */
function nearestDent(outline: Readonly<Polygon>, [x, y]: Point): number {
  const coords = outline.coords,
    end = 2 * polygonVertexCount(outline) - 2;
  const distanceSq = (at: number): number => (coords[at] - x) ** 2 + (coords[at + 1] - y) ** 2;
  const isDent = (at: number): boolean => {
    const turn = orient(coords, (at === 0 ? end : at) - 2, coords, at, coords, at + 2);
    // The tip of a spike makes no turn, whether it points in or out.
    return turn === 0 ? polygonContainsPoint(withoutCorner(outline, at), [coords[at], coords[at + 1]]) : turn < 0;
  };
  const corners = Array.from({ length: end / 2 }, (_, i) => 2 * i);
  return corners.sort((a, b) => distanceSq(a) - distanceSq(b)).find(isDent) ?? -1;
}

function withoutCorner(outline: Readonly<Polygon>, at: number): Polygon {
  const corners = outline.coords.slice().copyWithin(at, at + 2);
  return polygonFromPolyline(polygonAlloc(), corners, polygonVertexCount(outline) - 2);
}
