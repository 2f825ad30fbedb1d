// Where a line or ray meets one other shape. Lines reach the absolute tolerance past their ends.
import { boxAlloc } from '../2d/box.js';
import { circleAlloc } from '../2d/circle.js';
import { cross, dot } from '../2d/components.js';
import { lineRangeInBox, segmentRangeInBox } from '../2d/intersect/clip.js';
import { solveLineCircle, solveLineLine } from '../2d/intersect/closed-form.js';
import { lineIntersectCircle } from '../2d/intersect/lists.js';
import { lineMeetLine, lineMeetSegment, segmentIntersectSegment, segmentMeetSegment } from '../2d/intersect/points.js';
import { intervalAlloc, intervalSet } from '../2d/interval.js';
import { lineAlloc } from '../2d/line.js';
import { hitAlloc } from '../2d/results.js';
import { segmentAlloc, segmentWhichSide } from '../2d/segment.js';
import { HIT_T0, HIT_T1 } from '../2d/slots.js';
import type { Hit, Interval, Line as KernelLine } from '../2d/types.js';
import { vecAlloc } from '../2d/vec.js';
import { clamp } from '../core/scalar.js';
import type { BoundingBox } from './bounding-box.js';
import type { Circle } from './circle.js';
import { RayRange, inRayRange, type LineCircleIntersection } from './enums.js';
import { IntervalSorted } from './interval.js';
import type { Line } from './line.js';
import type { Point } from './point.js';
import type { Polyline } from './polyline.js';
import type { Ray } from './ray.js';
import { shapetypesSettings } from './settings.js';
import { unpackLine, unpackRay } from './unpack.js';

const boxA = /* @__PURE__ */ boxAlloc();
const circleA = /* @__PURE__ */ circleAlloc();
const hit = /* @__PURE__ */ hitAlloc();
const intervalA = /* @__PURE__ */ intervalAlloc();
const segmentA = /* @__PURE__ */ segmentAlloc();
const segmentB = /* @__PURE__ */ segmentAlloc();
const straightA = /* @__PURE__ */ lineAlloc();
const straightB = /* @__PURE__ */ lineAlloc();
const vecA = /* @__PURE__ */ vecAlloc();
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

/** Whether the hit of two endless lines is on both. Where rounding may have moved it off, the exact test decides. */
function isOnBoth(crossing: Hit, a: Line, b: Line): boolean {
  if (reaches(a, crossing[HIT_T0]) && reaches(b, crossing[HIT_T1])) return true;
  const isInDoubt = overshoot(crossing[HIT_T0]) < PARAMETER_DOUBT && overshoot(crossing[HIT_T1]) < PARAMETER_DOUBT;
  return isInDoubt && segmentIntersectSegment(crossing, a.toKernel(segmentA), b.toKernel(segmentB));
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
  const intersects = meets && (!limitToFiniteSegment || isOnBoth(hit, lineA, lineB));
  return { intersects, lineAU: intersects ? hit[HIT_T0] + 0 : 0, lineBU: intersects ? hit[HIT_T1] + 0 : 0 };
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
  const intersects = meets && inRayRange(hit[HIT_T0], range) && reaches(line, hit[HIT_T1]);
  return { intersects, rayU: intersects ? hit[HIT_T0] + 0 : 0, lineU: intersects ? clamp(hit[HIT_T1], 0, 1) + 0 : 0 };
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
  const intersects = meets && inRayRange(hit[HIT_T0], range) && inRayRange(hit[HIT_T1], range);
  return { intersects, rayAU: intersects ? hit[HIT_T0] + 0 : 0, rayBU: intersects ? hit[HIT_T1] + 0 : 0 };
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
  const count = findRoots(roots, unpackLine(straightA, line), circle);
  const keepsFirst = count > 0 && reaches(line, roots[0]),
    keepsSecond = count > 1 && reaches(line, roots[1]);
  intervalSet(roots, clamp(roots[0], 0, 1), clamp(roots[1], 0, 1));
  return crossingAtRoots(roots, keepsFirst, keepsSecond);
}

/** Where a ray meets a circle. */
export function rayCircle(ray: Ray, circle: Circle, range = RayRange.both): CircleCrossing {
  const count = findRoots(roots, unpackRay(straightA, ray), circle);
  return crossingAtRoots(roots, count > 0 && inRayRange(roots[0], range), count > 1 && inRayRange(roots[1], range));
}

function crossingAtRoots(at: Interval, keepsFirst: boolean, keepsSecond: boolean): CircleCrossing {
  const first = at[0] + 0,
    second = at[1] + 0;
  const u = keepsFirst && keepsSecond ? [first, second] : keepsFirst ? [first] : keepsSecond ? [second] : [];
  return { intersects: u.length, u };
}

/** Writes the parameters at which an endless line meets a circle, and returns their number. */
function findRoots(out: Interval, straight: KernelLine, circle: Circle): number {
  const tolerance = shapetypesSettings.absoluteTolerance;
  const solved = solveLineCircle(out, straight, circle.toKernel(circleA), tolerance);
  if (solved >= 0) return solved;
  const count = lineIntersectCircle(hits, straight, circleA, tolerance);
  intervalSet(out, hits[HIT_T0], hits[4 + HIT_T0]);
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
