import { pointsBounds } from '../2d/batch/points.js';
import { boxAlloc } from '../2d/box.js';
import { polylineNormalAt } from '../2d/polyline/access.js';
import { polylineReverse, polylineTrim } from '../2d/polyline/edit.js';
import { polylineLength } from '../2d/polyline/length.js';
import { storeWireCenter } from '../2d/polyline/moments.js';
import { polylineNearestPoint, polylineNearestVertex } from '../2d/polyline/proximity.js';
import { polylineDeleteShortSegments, polylineMergeCollinearSegments } from '../2d/polyline/reduce.js';
import { polylineLocatePoint, polylineSignedArea } from '../2d/polyline/region.js';
import { nearestAlloc } from '../2d/results.js';
import { NEAREST_T } from '../2d/slots.js';
import type { Nearest } from '../2d/types.js';
import { vecAlloc } from '../2d/vec.js';
import { itemCount, requireLength } from '../core/check.js';
import { ORIGIN } from '../core/predicates.js';
import { scratchFloat64, type Scratch } from '../core/scratch.js';
import { copyNumbers } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { polyline, type Intersectable } from './any-shape.js';
import { BoundingBox } from './bounding-box.js';
import { CurveOrientation, PointContainment, containmentOf } from './enums.js';
import { Geometry } from './geometry.js';
import type { Interval, IntervalSorted } from './interval.js';
import { Line } from './line.js';
import { emptyMemo, strayMemoOf, type Memo } from './memo.js';
import { Point } from './point.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew } from './unpack.js';
import { Vector } from './vector.js';
import {
  DEFERRED,
  SHORT,
  adoptPoints,
  coordsOf,
  copyCoords,
  countOf,
  transformVertices,
  vertexOf,
} from './vertices.js';

const boxA = /* @__PURE__ */ boxAlloc();
const nearest = /* @__PURE__ */ nearestAlloc();
const vecA = /* @__PURE__ */ vecAlloc();

/** The positions of a path, as in GeoJSON. */
export type Ring = [number, number][];

const editSlot: Scratch<Float64Array> = { value: undefined };

/** A path through points. Its parameter 2.5 is the middle of segment 2. */
export class Polyline extends Geometry {
  static fromCoords(coordinates: Ring, makeClosed = false): Polyline {
    const points = coordinates.map((position) => Point.fromKernel(position));
    return adoptPoints(makeClosed ? close(points) : points);
  }

  /** Copies `count` vertices of interleaved coordinates, by default all. */
  static fromKernel(coords: NumbersIn, count?: number): Polyline {
    return copyCoords(coords, itemCount('Polyline.fromKernel', coords, 2, count));
  }

  /** @internal */
  static memoOf(polyline: Polyline): Memo {
    return #memo in polyline ? (polyline.#memo ??= emptyMemo()) : strayMemoOf(polyline);
  }

  declare private readonly _points: readonly Point[];
  #memo: Memo | undefined;

  /** `makeClosed` repeats the first point, unless the last is within tolerance of it. */
  constructor(points: readonly Point[], makeClosed = false) {
    super();
    if (points !== DEFERRED) this._points = makeClosed ? close(points.slice()) : points.slice();
  }

  /** 0 if open. */
  get area(): number {
    return this.isClosed ? Math.abs(signedAreaOf(this)) : 0;
  }
  get boundingBox(): BoundingBox {
    return (Polyline.memoOf(this).bounds ??= BoundingBox.fromKernel(pointsBounds(boxA, coordsOf(this), this.count)));
  }
  /** The number of points. */
  get count(): number {
    return countOf(this);
  }
  get from(): Point {
    return vertexOf(this, 0);
  }
  /** Whether the ends are equal within tolerance. */
  get isClosed(): boolean {
    return (Polyline.memoOf(this).gap ??= gapOf(this)) <= shapetypesSettings.absoluteTolerance;
  }
  get length(): number {
    return (Polyline.memoOf(this).length ??= polylineLength(coordsOf(this), this.count));
  }

  get points(): readonly Point[] {
    return this._points;
  }
  get segmentCount(): number {
    return Math.max(0, this.count - 1);
  }
  get segments(): readonly Line[] {
    return (Polyline.memoOf(this).segments ??= segmentsOf(this._points));
  }
  get to(): Point {
    return vertexOf(this, this.count - 1);
  }

  /** The mean of the segments' middles, weighted by length. */
  center(): Point {
    // Summed about the origin, which gives the last digits of shapetypes.
    storeWireCenter(vecA, coordsOf(this), this.count, ORIGIN);
    return this.count === 0 ? new Point(NaN, NaN) : Point.fromKernel(vecA);
  }
  /** The index of the nearest of the points. */
  closestIndex(testPoint: Point): number {
    return polylineNearestVertex(nearest, coordsOf(this), testPoint.toKernel(vecA), this.count)[NEAREST_T];
  }
  closestParameter(testPoint: Point): number {
    return nearestOn(nearest, this, testPoint)[NEAREST_T];
  }

  /** Only a closed polyline has an interior. */
  closestPoint(testPoint: Point, includeInterior = false): Point {
    if (includeInterior && this.isClosed && this.contains(testPoint, 0) === PointContainment.inside) return testPoint;
    return Point.fromKernel(nearestOn(nearest, this, testPoint));
  }

  /** Drops points until no segment is this short or shorter. Both ends stay. */
  deleteShortSegments(minimumSegmentSize = shapetypesSettings.absoluteTolerance): Polyline {
    const out = editBuffer(this);
    return copyCoords(out, polylineDeleteShortSegments(out, coordsOf(this), minimumSegmentSize, this.count));
  }

  /** Whether the points match, in order. */
  equals(otherPolyline: Polyline, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    const count = this.count;
    if (count !== otherPolyline.count) return false;
    for (let i = 0; i < count; i++) if (!vertexOf(this, i).equals(vertexOf(otherPolyline, i), tolerance)) return false;
    return true;
  }

  /** The sorted parameters at which the polyline meets other shapes. */
  intersection(otherGeom: Intersectable): readonly number[] {
    return polyline(this, otherGeom);
  }
  makeClosed(): Polyline {
    return this.isClosed ? this : new Polyline(this.points, true);
  }

  /** Drops the points where the path turns by no more than the tolerance. With `includeSeam`, the start may be one. */
  mergeColinearSegments(angleTolerance = shapetypesSettings.angleTolerance, includeSeam = true): Polyline {
    const out = editBuffer(this);
    return copyCoords(
      out,
      polylineMergeCollinearSegments(out, coordsOf(this), this.count, angleTolerance, includeSeam),
    );
  }

  /** The unit normal: inward if closed, and otherwise to the left. At a point, it is the earlier segment's. */
  normalAt(u: number): Vector {
    requireParameter('normalAt', u, this.count - 1);
    const left = Vector.fromKernel(polylineNormalAt(vecA, coordsOf(this), u, this.count));
    return this.orientation() === CurveOrientation.clockwise ? left.reverse() : left;
  }

  /** `undefined` if open, and counter-clockwise if there is no area. */
  orientation(isYDown = false): CurveOrientation {
    if (!this.isClosed) return CurveOrientation.undefined;
    return (isYDown ? signedAreaOf(this) > 0 : signedAreaOf(this) < 0)
      ? CurveOrientation.clockwise
      : CurveOrientation.counterclockwise;
  }

  /** Throws a RangeError beyond the ends. */
  pointAt(u: number): Point {
    requireParameter('pointAt', u, this.count - 1);
    const index = Math.floor(u),
      from = vertexOf(this, index);
    return u === index ? from : new Line(from, vertexOf(this, index + 1)).pointAt(u - index);
  }

  /** Throws a RangeError if there is no such segment. */
  segmentAt(index: number): Line {
    const whole = Math.floor(index);
    requireParameter('segmentAt', whole, this.count - 2);
    return new Line(vertexOf(this, whole), vertexOf(this, whole + 1));
  }

  /** The piece between two parameters, reversed if they decrease. Throws a RangeError beyond the ends. */
  trim(domain: IntervalSorted | Interval): Polyline {
    requireParameter('trim', domain.min, this.count - 1);
    requireParameter('trim', domain.max, this.count - 1);
    if (domain.isSingleton && !Number.isInteger(domain.min))
      return new Polyline([this.pointAt(domain.min), this.pointAt(domain.min)]);
    const out = editBuffer(this),
      count = polylineTrim(out, coordsOf(this), domain.min, domain.max, this.count);
    return copyCoords(domain.isDecreasing ? polylineReverse(out, out, count) : out, count);
  }

  reverse(): Polyline {
    const last = this.count - 1;
    if (last < SHORT) return adoptPoints(this._points.map((_, i, points) => points[last - i]));
    return copyCoords(polylineReverse(editBuffer(this), coordsOf(this)), this.count);
  }
  /** `[(x,y),(x,y),…]` */
  override toString(): string {
    return `[${this._points.map((point) => point.toString()).join(',')}]`;
  }

  /** Locates a point by the even-odd rule. Throws if the polyline is open. */
  contains(point: Point, tolerance = shapetypesSettings.absoluteTolerance): PointContainment {
    requireClosed('contains', this);
    if (!this.boundingBox.contains(point, false, tolerance)) return PointContainment.outside;
    return containmentOf(polylineLocatePoint(coordsOf(this), point.toKernel(vecA), this.count, tolerance));
  }

  /** Reverses if need be. Throws if the polyline is open, unless the goal is `undefined`, which changes nothing. */
  withOrientation(goal: CurveOrientation, isYDown = false): Polyline {
    if (goal === CurveOrientation.undefined) return this;
    requireClosed('withOrientation', this);
    return goal === this.orientation(isYDown) ? this : this.reverse();
  }

  asGeoJSON(): Ring {
    return this.points.map((point) => [point.x, point.y]);
  }
  transform(change: Transform): this {
    return transformVertices(this, change) as this;
  }

  /** Copies to interleaved coordinates. Throws a RangeError if `out` is shorter than twice `count`. */
  toKernel<T extends NumbersOut = Float64Array>(out?: T): T {
    const length = 2 * this.count,
      target = orNew(out, () => new Float64Array(length));
    requireLength('Polyline.toKernel', 'out', target, length);
    copyNumbers(target, 0, coordsOf(this), 0, length);
    return target;
  }
}

/** Finds the point of a polyline nearest to `point`. */
export function nearestOn(out: Nearest, polyline: Polyline, point: Point): Nearest {
  return polylineNearestPoint(out, coordsOf(polyline), point.toKernel(vecA), polyline.count);
}

function close(points: Point[]): Point[] {
  if (points.length > 0 && !points[0].equals(points[points.length - 1])) points.push(points[0]);
  return points;
}

/** The least tolerance at which the ends are equal. */
function gapOf({ count, from, to }: Polyline): number {
  return count === 0 ? NaN : Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
}

function signedAreaOf(polyline: Polyline): number {
  return (Polyline.memoOf(polyline).signedArea ??= polylineSignedArea(coordsOf(polyline), polyline.count));
}

function segmentsOf(points: readonly Point[]): Line[] {
  const segments = new Array<Line>(Math.max(0, points.length - 1));
  for (let i = 0; i < segments.length; i++) segments[i] = new Line(points[i], points[i + 1]);
  return segments;
}

/** Room for a kernel function to write as many vertices as the polyline has. */
function editBuffer(polyline: Polyline): Float64Array {
  return scratchFloat64(editSlot, 2 * polyline.count);
}

function requireParameter(method: string, u: number, max: number): void {
  if (!(u >= 0 && u <= max)) throw new RangeError(`Polyline.${method}: ${u} is not between 0 and ${max}`);
}

function requireClosed(method: string, polyline: Polyline): void {
  if (!polyline.isClosed) throw new Error(`Polyline.${method}: the polyline must be closed`);
}
