// Where a line, ray or polyline meets any shapes. These are told apart by their members, because an `instanceof` would
// bring every class, and with Polygon the boolean engine, into each bundle.
import { boxIntersectsBox } from '../2d/box.js';
import { segmentBounds } from '../2d/segment.js';
import type { BoundingBox } from './bounding-box.js';
import type { Circle } from './circle.js';
import { RayRange, inRayRange } from './enums.js';
import type { Line } from './line.js';
import { lineCircle, lineLine, rayCircle, rayLine, rayRay } from './pairs.js';
import type { Point } from './point.js';
import type { Polygon } from './polygon.js';
import type { Polyline } from './polyline.js';
import type { Ray } from './ray.js';
import type { Rectangle } from './rectangle.js';
import { boxA, segmentA } from './registers.js';
import { shapetypesSettings } from './settings.js';

/** Any shape that has an outline. */
export type Shape = Point | Line | Ray | BoundingBox | Circle | Rectangle | Polyline | Polygon;
/** A shape, or a list of them. */
export type Intersectable = Shape | readonly Shape[];

type Piece = Point | Line | Ray | Circle;

const VERTEX_ROUNDING = 1e-13;

const ascending = (a: number, b: number): number => a - b;

function piecesOf(shape: Intersectable): readonly Piece[] {
  if ('flatMap' in shape) return shape.flatMap(piecesOf);
  if ('boundary' in shape) return piecesOf([shape.boundary, ...shape.holes]);
  if ('segments' in shape) return shape.segments;
  return 'getEdges' in shape ? shape.getEdges() : [shape];
}

/** The sorted parameters at which a line meets outlines. A corner counts for both of its edges. */
export function line(theLine: Line, otherGeom: Intersectable): readonly number[] {
  const found: number[] = [];
  for (const piece of piecesOf(otherGeom)) meetLine(found, theLine, piece);
  return found.sort(ascending);
}

function meetLine(found: number[], theLine: Line, piece: Piece): void {
  if ('to' in piece) {
    const { intersects, lineAU } = lineLine(theLine, piece);
    if (intersects) found.push(lineAU);
  } else if ('direction' in piece) {
    const { intersects, lineU } = rayLine(piece, theLine);
    if (intersects) found.push(lineU);
  } else if ('radius' in piece) found.push(...lineCircle(theLine, piece).u);
  else if (theLine.closestPoint(piece).equals(piece)) found.push(theLine.closestParameter(piece));
}

/** The sorted distances at which a ray meets outlines. A corner counts for both of its edges. */
export function ray(theRay: Ray, otherGeom: Intersectable, range = RayRange.both): readonly number[] {
  const found: number[] = [];
  for (const piece of piecesOf(otherGeom)) {
    if ('to' in piece) {
      const { intersects, rayU } = rayLine(theRay, piece, range);
      if (intersects) found.push(rayU);
    } else if ('direction' in piece) {
      const { intersects, rayAU } = rayRay(theRay, piece, range);
      if (intersects) found.push(rayAU);
    } else if ('radius' in piece) found.push(...rayCircle(theRay, piece, range).u);
    else if (theRay.closestPoint(piece).equals(piece) && inRayRange(theRay.closestParameter(piece), range))
      found.push(theRay.closestParameter(piece));
  }
  return found.sort(ascending);
}

/** The sorted parameters at which a polyline meets outlines. Each shape gives a parameter once; a seam has two. */
export function polyline(thePolyline: Polyline, otherGeom: Intersectable): readonly number[] {
  if ('flatMap' in otherGeom) return otherGeom.flatMap((shape) => polyline(thePolyline, shape)).sort(ascending);
  const pieces = piecesOf(otherGeom),
    found: number[] = [];
  const reach =
    'boundingBox' in otherGeom && pieces.length > 0
      ? otherGeom.boundingBox.inflate(2 * shapetypesSettings.absoluteTolerance).toKernel()
      : undefined;
  thePolyline.segments.forEach((segment, index) => {
    if (reach !== undefined && !boxIntersectsBox(reach, segmentBounds(boxA, segment.toKernel(segmentA)))) return;
    const first = found.length;
    for (const piece of pieces) meetLine(found, segment, piece);
    for (let i = first; i < found.length; i++) {
      // A crossing at a vertex may miss it by rounding.
      const u = found[i];
      found[i] = index + (u < VERTEX_ROUNDING ? 0 : u > 1 - VERTEX_ROUNDING ? 1 : u);
    }
  });
  // One crossing at a shared point comes from both segments, and may differ by rounding.
  return found.sort(ascending).filter((u, i) => i === 0 || u - found[i - 1] > 1e-14 * (1 + u));
}
