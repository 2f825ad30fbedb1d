import type { PointLocation } from '../core/location.js';

/** Where a point lies in a region. `coincident` is on its edge. */
export enum PointContainment {
  unset = 0,
  inside = 1,
  outside = 2,
  coincident = 3,
}

/** Which way a curve runs. An open one is `undefined`. */
export enum CurveOrientation {
  undefined = 0,
  clockwise = 1,
  counterclockwise = 2,
}

/** How much of a ray counts: what is ahead of its start, that and the start, or the whole line. */
export enum RayRange {
  positive = 0,
  positiveAndZero = 1,
  both = 2,
}

/** How often a line meets a circle. */
export enum LineCircleIntersection {
  none = 0,
  single = 1,
  multiple = 2,
}

/** Whether a distance along a ray is within `range`. */
export function inRayRange(distance: number, range: RayRange): boolean {
  return range === RayRange.positive ? distance > 0 : range !== RayRange.positiveAndZero || distance >= 0;
}

/** Translates the answer of a `…LocatePoint`. */
export function containmentOf(location: PointLocation): PointContainment {
  return location > 0 ? PointContainment.inside : location < 0 ? PointContainment.outside : PointContainment.coincident;
}
