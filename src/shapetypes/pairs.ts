// Where a line or ray meets one other shape. Lines reach the absolute tolerance past their ends.
import { lineRangeInBox, segmentRangeInBox } from '../2d/intersect/clip.js';
import { lineIntersectCircle } from '../2d/intersect/lists.js';
import { lineMeetLine, lineMeetSegment, segmentMeetSegment } from '../2d/intersect/points.js';
import { lineSet } from '../2d/line.js';
import { segmentWhichSide } from '../2d/segment.js';
import type { Line as KernelLine } from '../2d/types.js';
import { vecCross, vecDot } from '../2d/vec.js';
import { clamp } from '../core/scalar.js';
import type { BoundingBox } from './bounding-box.js';
import type { Circle } from './circle.js';
import { RayRange, inRayRange, type LineCircleIntersection } from './enums.js';
import { IntervalSorted } from './interval.js';
import type { Line } from './line.js';
import type { Point } from './point.js';
import type { Polyline } from './polyline.js';
import type { Ray } from './ray.js';
import { boxA, circleA, hit, intervalA, lineA, lineB, segmentA, segmentB, unpackRay, vecA, vecB } from './registers.js';
import { shapetypesSettings } from './settings.js';
import type { Vector } from './vector.js';

const hits = /* @__PURE__ */ new Float64Array(8);

/** Whether parameter `u` is on a line, or within tolerance of an end. */
function reaches(line: Line, u: number): boolean {
  return (u >= 0 && u <= 1) || (u < 0 ? -u : u - 1) * line.length <= shapetypesSettings.absoluteTolerance;
}

/** Whether two directions differ by no more than the rounding in making them, which would put a crossing far away. */
function areParallel(a: Vector, b: Vector): boolean {
  return Math.abs(vecCross(a.toKernel(vecA), b.toKernel(vecB))) <= 4 * Number.EPSILON * Math.abs(vecDot(vecA, vecB));
}

/** Where two lines cross. Parallel ones never do. */
export function lineLine(
  lineA: Line,
  lineB: Line,
  limitToFiniteSegment = true,
): { readonly intersects: boolean; readonly lineAU: number; readonly lineBU: number } {
  const intersects =
    segmentMeetSegment(hit, lineA.toKernel(segmentA), lineB.toKernel(segmentB)) &&
    (!limitToFiniteSegment || (reaches(lineA, hit[2]) && reaches(lineB, hit[3]))) &&
    !areParallel(lineA.direction, lineB.direction);
  return { intersects, lineAU: intersects ? hit[2] + 0 : 0, lineBU: intersects ? hit[3] + 0 : 0 };
}

/** Where a ray crosses a line. */
export function rayLine(
  ray: Ray,
  line: Line,
  range = RayRange.both,
): { readonly intersects: boolean; readonly rayU: number; readonly lineU: number } {
  const intersects =
    lineMeetSegment(hit, unpackRay(lineA, ray), line.toKernel(segmentB)) &&
    inRayRange(hit[2], range) &&
    reaches(line, hit[3]) &&
    !areParallel(ray.direction, line.direction);
  return { intersects, rayU: intersects ? hit[2] + 0 : 0, lineU: intersects ? clamp(hit[3], 0, 1) + 0 : 0 };
}

/** Where two rays cross. The range holds for both. */
export function rayRay(
  rayA: Ray,
  rayB: Ray,
  range = RayRange.both,
): { readonly intersects: boolean; readonly rayAU: number; readonly rayBU: number } {
  const intersects =
    lineMeetLine(hit, unpackRay(lineA, rayA), unpackRay(lineB, rayB)) &&
    inRayRange(hit[2], range) &&
    inRayRange(hit[3], range) &&
    !areParallel(rayA.direction, rayB.direction);
  return { intersects, rayAU: intersects ? hit[2] + 0 : 0, rayBU: intersects ? hit[3] + 0 : 0 };
}

/** The parameters between which a line or ray is in a box. A miss has the domain [0,0]. */
export interface BoxCrossing {
  readonly intersects: boolean;
  readonly domain: IntervalSorted;
}

/** The stretch of a line within a solid box. */
export function lineBox(line: Line, box: BoundingBox): BoxCrossing {
  const intersects = segmentRangeInBox(intervalA, line.toKernel(segmentA), box.toKernel(boxA));
  return { intersects, domain: intersects ? IntervalSorted.fromKernel(intervalA) : new IntervalSorted(0, 0) };
}

/** The stretch of a ray within a solid box. */
export function rayBox(ray: Ray, box: BoundingBox, range = RayRange.both): BoxCrossing {
  const intersects =
    lineRangeInBox(intervalA, unpackRay(lineA, ray), box.toKernel(boxA)) && inRayRange(intervalA[1], range);
  if (!inRayRange(intervalA[0], range)) intervalA[0] = 0;
  return { intersects, domain: intersects ? IntervalSorted.fromKernel(intervalA) : new IntervalSorted(0, 0) };
}

/** The parameters at which a line or ray meets a circle. A tangent meets it once. */
export interface CircleCrossing {
  readonly intersects: LineCircleIntersection;
  readonly u: readonly number[];
}

/** Where a line meets a circle. */
export function lineCircle(line: Line, circle: Circle): CircleCrossing {
  const { from, direction } = line;
  const u = crossCircle(lineSet(lineA, from.x, from.y, direction.x, direction.y), circle)
    .filter((t) => reaches(line, t))
    .map((t) => clamp(t, 0, 1));
  return { intersects: u.length, u };
}

/** Where a ray meets a circle. */
export function rayCircle(ray: Ray, circle: Circle, range = RayRange.both): CircleCrossing {
  const u = crossCircle(unpackRay(lineA, ray), circle).filter((t) => inRayRange(t, range));
  return { intersects: u.length, u };
}

function crossCircle(straight: KernelLine, circle: Circle): number[] {
  const count = lineIntersectCircle(hits, straight, circle.toKernel(circleA), shapetypesSettings.absoluteTolerance);
  return count === 0 ? [] : count === 1 ? [hits[2] + 0] : [hits[2] + 0, hits[6] + 0];
}

/** Whether the ray toward +x meets a line anywhere but at `start`. A horizontal line is never met. */
export function horizontalRayLine(start: Point, line: Line): boolean {
  const { from, to } = line;
  if (from.y === to.y || start.y < Math.min(from.y, to.y) || start.y > Math.max(from.y, to.y)) return false;
  return segmentWhichSide(line.toKernel(segmentA), start.toKernel(vecA)) === Math.sign(to.y - from.y);
}

/** The number of segments that pass {@link horizontalRayLine}. A shared point counts for both. */
export function horizontalRayPolyline(start: Point, polyline: Polyline): number {
  return polyline.segments.filter((segment) => horizontalRayLine(start, segment)).length;
}
