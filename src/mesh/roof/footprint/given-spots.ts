// Spots that the caller gives. Each becomes a point of the surface, and sets how steep the roof is around it.
import { grow } from '../../../core/grow.js';
import { nextHalfEdge } from '../../../core/half-edges.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import type { NumbersIn } from '../../../core/types.js';
import { flipToDelaunay, twinsOf } from './flip.js';
import { addTriangle, isOnOutline, type Surface } from './surface.js';

const spotPoints: Scratch<Int32Array> = { value: undefined };
const spotSteepness: Scratch<Float64Array> = { value: undefined };

/** Throws in the name of `caller` unless `spots` are whole finite points above the eaves. */
export function requireSpots(caller: string, surface: Surface, spots: NumbersIn): void {
  if (spots?.length % 3 !== 0 || (spots.length > 0 && typeof spots[0] !== 'number'))
    throw new TypeError(`${caller}: spots must be a flat list of numbers, the x, y and z of each spot`);
  for (let at = 0; at < spots.length; at++) {
    if (!Number.isFinite(spots[at])) throw badSpot(caller, Math.floor(at / 3), 'is not finite');
    if (at % 3 === 2 && spots[at] <= surface.eaves) throw badSpot(caller, Math.floor(at / 3), 'is not above the eaves');
  }
}

function badSpot(caller: string, spot: number, fault: string): RangeError {
  return new RangeError(`${caller}: spot ${spot} ${fault}`);
}

/** Gives each spot a point, whose z is yet to be set. The result lists them, and is working memory. */
export function insertSpots(caller: string, surface: Surface, spots: NumbersIn): Int32Array {
  const inserted = scratchInt32(spotPoints, spots.length / 3);
  const firstNew = surface.pointCount;
  for (let spot = 0; 3 * spot < spots.length; spot++) {
    const at = 3 * surface.pointCount;
    const points = (surface.points = grow(surface.points, at + 3));
    points[at] = spots[3 * spot];
    points[at + 1] = spots[3 * spot + 1];
    points[at + 2] = surface.rounding;
    const triangle = triangleUnder(surface, at);
    if (triangle < 0) throw badSpot(caller, spot, 'is not inside the footprint');
    const point = (inserted[spot] = insertPoint(surface, triangle, at));
    const earlier = inserted.indexOf(point);
    if (earlier < spot) throw badSpot(caller, spot, `is at the same place as spot ${earlier}`);
  }
  // A spot on a ridge, or close to one, must be free to flip it.
  flipToDelaunay(surface, twinsOf(surface), firstNew);
  return inserted;
}

/** The triangle that the point at `at` is deepest in, or -1. */
function triangleUnder(surface: Surface, at: number): number {
  const { corners, points, rounding } = surface;
  let best = -1,
    bestDepth = -rounding;
  for (let triangle = 0; triangle < surface.triangleCount; triangle++) {
    let depth = Infinity;
    for (let side = 3 * triangle; side < 3 * triangle + 3 && depth > bestDepth; side++) {
      const from = corners[side],
        to = corners[nextHalfEdge(side)];
      const dx = points[3 * to] - points[3 * from],
        dy = points[3 * to + 1] - points[3 * from + 1];
      const area = dx * (points[at + 1] - points[3 * from + 1]) - dy * (points[at] - points[3 * from]);
      depth = Math.min(depth, area / Math.sqrt(dx * dx + dy * dy));
    }
    if (depth > bestDepth) {
      best = triangle;
      bestDepth = depth;
    }
  }
  return best;
}

/** Divides a triangle at the point at `at`, or moves a corner onto that if it is all but there. Gives the point. */
function insertPoint(surface: Surface, triangle: number, at: number): number {
  const { corners, points, rounding } = surface;
  for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
    const corner = 3 * corners[side];
    if (Math.abs(points[corner] - points[at]) + Math.abs(points[corner + 1] - points[at + 1]) > 2 * rounding) continue;
    if (isOnOutline(surface, corners[side])) continue;
    points[corner] = points[at];
    points[corner + 1] = points[at + 1];
    return corners[side];
  }
  const point = surface.pointCount++;
  const a = corners[3 * triangle],
    b = corners[3 * triangle + 1],
    c = corners[3 * triangle + 2];
  corners[3 * triangle + 2] = point;
  addTriangle(surface, b, c, point, surface.faceIds[triangle]);
  addTriangle(surface, c, a, point, surface.faceIds[triangle]);
  return point;
}

/**
 * Scales each z, which must be the distance from the outline, so that the roof goes through the spots. Between them
 * the factor is a mean weighted by inverse square distance (Shepard's method).
 */
export function fitToSpots(caller: string, surface: Surface, spots: NumbersIn, inserted: Int32Array): void {
  const { points, eaves, slope } = surface;
  const count = spots.length / 3,
    steepness = scratchFloat64(spotSteepness, count);
  for (let spot = 0; spot < count; spot++) {
    const distance = points[3 * inserted[spot] + 2];
    if (distance <= surface.rounding) throw badSpot(caller, spot, 'is on the outline');
    steepness[spot] = (spots[3 * spot + 2] - eaves) / slope / distance;
  }
  for (let at = 0; at < 3 * surface.pointCount; at += 3) {
    let sum = 0,
      weights = 0;
    for (let spot = 0; spot < count; spot++) {
      const dx = points[at] - spots[3 * spot],
        dy = points[at + 1] - spots[3 * spot + 1];
      const weight = 1 / (dx * dx + dy * dy);
      if (weight === Infinity) {
        sum = steepness[spot];
        weights = 1;
        break;
      }
      sum += weight * steepness[spot];
      weights += weight;
    }
    points[at + 2] *= sum / weights;
  }
}
