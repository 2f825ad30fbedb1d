// Where a line or ray meets one other shape. Lines reach the absolute tolerance past their ends.
import { cross, dot } from '../2d/components.js';
import { lineRangeInBox, segmentRangeInBox } from '../2d/intersect/clip.js';
import { solveLineCircle, solveLineLine } from '../2d/intersect/closed-form.js';
import { lineIntersectCircle } from '../2d/intersect/lists.js';
import { lineMeetLine, lineMeetSegment, segmentIntersectSegment, segmentMeetSegment } from '../2d/intersect/points.js';
import { intervalAlloc, intervalSet } from '../2d/interval.js';
import { segmentWhichSide } from '../2d/segment.js';
import type { Line as KernelLine } from '../2d/types.js';
import { clamp } from '../core/scalar.js';
import type { BoundingBox } from './bounding-box.js';
import type { Circle } from './circle.js';
import { RayRange, inRayRange, type LineCircleIntersection } from './enums.js';
import { IntervalSorted } from './interval.js';
import type { Line } from './line.js';
import type { Point } from './point.js';
import type { Polyline } from './polyline.js';
import type { Ray } from './ray.js';
import {
  boxA,
  circleA,
  hit,
  intervalA,
  segmentA,
  segmentB,
  straightA,
  straightB,
  unpackLine,
  unpackRay,
  vecA,
} from './registers.js';
import { shapetypesSettings } from './settings.js';

const hits = /* @__PURE__ */ new Float64Array(8);
const roots = /* @__PURE__ */ intervalAlloc();

/** A parameter that passes an end by less than this may do so by rounding alone. */
const PARAMETER_DOUBT = 1e-9;

/** How far a parameter of a line is beyond its nearer end. It is negative within the line. */
function overshoot(u: number): number {
  return u < 0.5 ? -u : u - 1;
}

/** Whether parameter `u` is on a line, or within tolerance of an end. */
function reaches(line: Line, u: number): boolean {
  return overshoot(u) <= 0 || overshoot(u) * line.length <= shapetypesSettings.absoluteTolerance;
}

/** Whether two directions differ by more than the rounding in making them, which would put a crossing far away. */
function diverge(a: KernelLine, b: KernelLine): boolean {
  return Math.abs(cross(a[2], a[3], b[2], b[3])) > 4 * Number.EPSILON * Math.abs(dot(a[2], a[3], b[2], b[3]));
}

/** Whether the `hit` of two endless lines is on both. Where rounding may have moved it off, the exact test decides. */
function isOnBoth(a: Line, b: Line): boolean {
  if (reaches(a, hit[2]) && reaches(b, hit[3])) return true;
  const isInDoubt = overshoot(hit[2]) < PARAMETER_DOUBT && overshoot(hit[3]) < PARAMETER_DOUBT;
  return isInDoubt && segmentIntersectSegment(hit, a.toKernel(segmentA), b.toKernel(segmentB));
}

/** Where two lines cross. Parallel ones never do. */
export function lineLine(
  lineA: Line,
  lineB: Line,
  limitToFiniteSegment = true,
): { readonly intersects: boolean; readonly lineAU: number; readonly lineBU: number } {
  const meets =
    solveLineLine(hit, unpackLine(straightA, lineA), unpackLine(straightB, lineB)) ||
    (diverge(straightA, straightB) && segmentMeetSegment(hit, lineA.toKernel(segmentA), lineB.toKernel(segmentB)));
  const intersects = meets && (!limitToFiniteSegment || isOnBoth(lineA, lineB));
  return { intersects, lineAU: intersects ? hit[2] + 0 : 0, lineBU: intersects ? hit[3] + 0 : 0 };
}

/** Where a ray crosses a line. */
export function rayLine(
  ray: Ray,
  line: Line,
  range = RayRange.both,
): { readonly intersects: boolean; readonly rayU: number; readonly lineU: number } {
  const meets =
    solveLineLine(hit, unpackRay(straightA, ray), unpackLine(straightB, line)) ||
    (diverge(straightA, straightB) && lineMeetSegment(hit, straightA, line.toKernel(segmentB)));
  const intersects = meets && inRayRange(hit[2], range) && reaches(line, hit[3]);
  return { intersects, rayU: intersects ? hit[2] + 0 : 0, lineU: intersects ? clamp(hit[3], 0, 1) + 0 : 0 };
}

/** Where two rays cross. The range holds for both. */
export function rayRay(
  rayA: Ray,
  rayB: Ray,
  range = RayRange.both,
): { readonly intersects: boolean; readonly rayAU: number; readonly rayBU: number } {
  const meets =
    solveLineLine(hit, unpackRay(straightA, rayA), unpackRay(straightB, rayB)) ||
    (diverge(straightA, straightB) && lineMeetLine(hit, straightA, straightB));
  const intersects = meets && inRayRange(hit[2], range) && inRayRange(hit[3], range);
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
    lineRangeInBox(intervalA, unpackRay(straightA, ray), box.toKernel(boxA)) && inRayRange(intervalA[1], range);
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
  const count = findRoots(unpackLine(straightA, line), circle);
  const keepsFirst = count > 0 && reaches(line, roots[0]),
    keepsSecond = count > 1 && reaches(line, roots[1]);
  intervalSet(roots, clamp(roots[0], 0, 1), clamp(roots[1], 0, 1));
  return crossingAtRoots(keepsFirst, keepsSecond);
}

/** Where a ray meets a circle. */
export function rayCircle(ray: Ray, circle: Circle, range = RayRange.both): CircleCrossing {
  const count = findRoots(unpackRay(straightA, ray), circle);
  return crossingAtRoots(count > 0 && inRayRange(roots[0], range), count > 1 && inRayRange(roots[1], range));
}

function crossingAtRoots(keepsFirst: boolean, keepsSecond: boolean): CircleCrossing {
  const first = roots[0] + 0,
    second = roots[1] + 0;
  const u = keepsFirst && keepsSecond ? [first, second] : keepsFirst ? [first] : keepsSecond ? [second] : [];
  return { intersects: u.length, u };
}

/** Puts in `roots` the parameters at which an endless line meets a circle, and returns their number. */
function findRoots(straight: KernelLine, circle: Circle): number {
  const tolerance = shapetypesSettings.absoluteTolerance;
  const solved = solveLineCircle(roots, straight, circle.toKernel(circleA), tolerance);
  if (solved >= 0) return solved;
  const count = lineIntersectCircle(hits, straight, circleA, tolerance);
  intervalSet(roots, hits[2], hits[6]);
  return count;
}

/** Whether the ray toward +x meets a line anywhere but at `start`. A horizontal line is never met. */
export function horizontalRayLine(start: Point, line: Line): boolean {
  const { from, to } = line;
  if (from.y === to.y || start.y < Math.min(from.y, to.y) || start.y > Math.max(from.y, to.y)) return false;
  return segmentWhichSide(line.toKernel(segmentA), start.toKernel(vecA)) === Math.sign(to.y - from.y);
}

/** The number of segments that pass {@link horizontalRayLine}. A shared point counts for both. */
export function horizontalRayPolyline(start: Point, polyline: Polyline): number {
  let count = 0;
  for (const segment of polyline.segments) if (horizontalRayLine(start, segment)) count++;
  return count;
}
