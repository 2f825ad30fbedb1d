import { pointsBounds, pointsTransformBy } from '../2d/batch/points.js';
import { polylineNormalAt, polylinePointAt } from '../2d/polyline/access.js';
import { polylineReverse, polylineTrim } from '../2d/polyline/edit.js';
import { polylineCenter, polylineLength } from '../2d/polyline/length.js';
import { polylineNearestPoint, polylineNearestVertex } from '../2d/polyline/proximity.js';
import { polylineDeleteShortSegments, polylineMergeCollinearSegments } from '../2d/polyline/reduce.js';
import { polylineLocatePoint, polylineSignedArea } from '../2d/polyline/region.js';
import { vecLoad, vecStore } from '../2d/vec.js';
import { itemCount, requireLength } from '../core/check.js';
import { copyNumbers, numbersEqual } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { polyline, type Intersectable } from './any-shape.js';
import { BoundingBox } from './bounding-box.js';
import { CurveOrientation, PointContainment, containmentOf } from './enums.js';
import { Geometry } from './geometry.js';
import type { Interval, IntervalSorted } from './interval.js';
import { Line } from './line.js';
import { Point } from './point.js';
import { boxA, matrix, nearest, orNew, vecA, vecC } from './registers.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { Vector } from './vector.js';

/** The positions of a path, as in GeoJSON. */
export type Ring = [number, number][];

/** A path through points. Its parameter 2.5 is the middle of segment 2. */
export class Polyline extends Geometry {
  static fromCoords(coordinates: Ring, makeClosed = false): Polyline {
    return new Polyline(
      coordinates.map((position) => Point.fromKernel(position)),
      makeClosed,
    );
  }

  /** Copies `count` vertices of interleaved coordinates, by default all. */
  static fromKernel(coords: NumbersIn, count?: number): Polyline {
    const copy = new Float64Array(2 * itemCount('Polyline.fromKernel', coords, 2, count));
    copyNumbers(copy, 0, coords, 0, copy.length);
    return Polyline.adopt(copy);
  }

  private static adopt(coords: Float64Array): Polyline {
    const result = new Polyline([]);
    result.#points = undefined;
    result.#coords = coords;
    return result;
  }

  // Each of these is made from the other on first need.
  #points: readonly Point[] | undefined;
  #coords: Float64Array | undefined;
  #segments: readonly Line[] | undefined;
  #bounds: BoundingBox | undefined;
  #length: number | undefined;
  #signedArea: number | undefined;

  /** `makeClosed` repeats the first point, unless the last is within tolerance of it. */
  constructor(points: readonly Point[], makeClosed = false) {
    super();
    const addsPoint = makeClosed && points.length > 0 && !points[0].equals(points[points.length - 1]);
    this.#points = addsPoint ? [...points, points[0]] : points.slice();
  }

  /** @internal The packed points, which must not be written. */
  get coords(): Float64Array {
    if (this.#coords !== undefined) return this.#coords;
    const points = this.points,
      coords = new Float64Array(2 * points.length);
    for (let i = 0; i < points.length; i++) vecStore(coords, i, points[i].toKernel(vecC));
    return (this.#coords = coords);
  }

  /** 0 if open. */
  get area(): number {
    return this.isClosed ? Math.abs(this.signedArea) : 0;
  }
  get boundingBox(): BoundingBox {
    return (this.#bounds ??= BoundingBox.fromKernel(pointsBounds(boxA, this.coords)));
  }
  /** The number of points. */
  get count(): number {
    return this.#points?.length ?? this.coords.length / 2;
  }
  get from(): Point {
    return this.vertex(0);
  }
  /** Whether the ends are equal within tolerance. */
  get isClosed(): boolean {
    return this.count > 0 && this.from.equals(this.to);
  }
  get length(): number {
    return (this.#length ??= polylineLength(this.coords));
  }

  get points(): readonly Point[] {
    if (this.#points !== undefined) return this.#points;
    const points: Point[] = [];
    for (let i = 0, count = this.count; i < count; i++) points.push(this.vertex(i));
    return (this.#points = points);
  }

  get segmentCount(): number {
    return Math.max(0, this.count - 1);
  }
  get segments(): readonly Line[] {
    return (this.#segments ??= this.points.slice(1).map((to, i) => new Line(this.points[i], to)));
  }
  get to(): Point {
    return this.vertex(this.count - 1);
  }

  private get signedArea(): number {
    return (this.#signedArea ??= polylineSignedArea(this.coords));
  }

  private vertex(index: number): Point {
    return this.#points === undefined ? Point.fromKernel(vecLoad(vecC, this.coords, index)) : this.#points[index];
  }

  private requireParameter(method: string, u: number, max = this.count - 1): void {
    if (!(u >= 0 && u <= max)) throw new RangeError(`Polyline.${method}: ${u} is not between 0 and ${max}`);
  }

  private requireClosed(method: string): void {
    if (!this.isClosed) throw new Error(`Polyline.${method}: the polyline must be closed`);
  }

  /** Wraps the vertices that a kernel function writes, which are no more than there are now. */
  private edited(write: (out: Float64Array) => number): Polyline {
    const out = new Float64Array(this.coords.length);
    const length = 2 * write(out);
    return Polyline.adopt(length === out.length ? out : out.slice(0, length));
  }

  /** The mean of the segments' middles, weighted by length. */
  center(): Point {
    const length = this.length;
    if (length === 0) return Point.fromKernel(polylineCenter(vecA, this.coords));
    // Summed about the origin, so that the last digits are those of shapetypes. The kernel sums about the first point.
    return this.segments
      .reduce((sum, segment) => sum.add(segment.pointAt(0.5).multiply(segment.length)), Point.origin())
      .divide(length);
  }
  /** The index of the nearest of the points. */
  closestIndex(testPoint: Point): number {
    return polylineNearestVertex(nearest, this.coords, testPoint.toKernel(vecA))[2];
  }
  closestParameter(testPoint: Point): number {
    return polylineNearestPoint(nearest, this.coords, testPoint.toKernel(vecA))[2];
  }

  /** Only a closed polyline has an interior. */
  closestPoint(testPoint: Point, includeInterior = false): Point {
    if (includeInterior && this.isClosed && this.contains(testPoint, 0) === PointContainment.inside) return testPoint;
    return Point.fromKernel(polylineNearestPoint(nearest, this.coords, testPoint.toKernel(vecA)));
  }

  /** Drops points until no segment is this short or shorter. Both ends stay. */
  deleteShortSegments(minimumSegmentSize = shapetypesSettings.absoluteTolerance): Polyline {
    return this.edited((out) => polylineDeleteShortSegments(out, this.coords, minimumSegmentSize));
  }

  /** Whether the points match, in order. */
  equals(otherPolyline: Polyline, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return (
      this.count === otherPolyline.count && numbersEqual(this.coords, otherPolyline.coords, 2 * this.count, tolerance)
    );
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
    return this.edited((out) =>
      polylineMergeCollinearSegments(out, this.coords, undefined, angleTolerance, includeSeam),
    );
  }

  /** The unit normal: inward if closed, and otherwise to the left. At a point, it is the earlier segment's. */
  normalAt(u: number): Vector {
    this.requireParameter('normalAt', u);
    const left = Vector.fromKernel(polylineNormalAt(vecA, this.coords, u));
    return this.orientation() === CurveOrientation.clockwise ? left.reverse() : left;
  }

  /** `undefined` if open, and counter-clockwise if there is no area. */
  orientation(isYDown = false): CurveOrientation {
    if (!this.isClosed) return CurveOrientation.undefined;
    return (isYDown ? this.signedArea > 0 : this.signedArea < 0)
      ? CurveOrientation.clockwise
      : CurveOrientation.counterclockwise;
  }

  /** Throws a RangeError beyond the ends. */
  pointAt(u: number): Point {
    this.requireParameter('pointAt', u);
    return Point.fromKernel(polylinePointAt(vecA, this.coords, u));
  }

  /** Throws a RangeError if there is no such segment. */
  segmentAt(index: number): Line {
    const whole = Math.floor(index);
    this.requireParameter('segmentAt', whole, this.count - 2);
    return new Line(this.vertex(whole), this.vertex(whole + 1));
  }

  /** The piece between two parameters, reversed if they decrease. Throws a RangeError beyond the ends. */
  trim(domain: IntervalSorted | Interval): Polyline {
    this.requireParameter('trim', domain.min);
    this.requireParameter('trim', domain.max);
    if (domain.isSingleton && !Number.isInteger(domain.min))
      return new Polyline([this.pointAt(domain.min), this.pointAt(domain.min)]);
    const piece = this.edited((out) => polylineTrim(out, this.coords, domain.min, domain.max));
    return domain.isDecreasing ? piece.reverse() : piece;
  }

  reverse(): Polyline {
    return Polyline.adopt(polylineReverse(new Float64Array(this.coords.length), this.coords));
  }
  /** `[(x,y),(x,y),…]` */
  override toString(): string {
    return `[${this.points.join(',')}]`;
  }

  /** Locates a point by the even-odd rule. Throws if the polyline is open. */
  contains(point: Point, tolerance = shapetypesSettings.absoluteTolerance): PointContainment {
    this.requireClosed('contains');
    if (!this.boundingBox.contains(point, false, tolerance)) return PointContainment.outside;
    return containmentOf(polylineLocatePoint(this.coords, point.toKernel(vecA), undefined, tolerance));
  }

  /** Reverses if need be. Throws if the polyline is open. */
  withOrientation(goal: CurveOrientation, isYDown = false): Polyline {
    this.requireClosed('withOrientation');
    return goal === CurveOrientation.undefined || goal === this.orientation(isYDown) ? this : this.reverse();
  }

  asGeoJSON(): Ring {
    return this.points.map((point) => [point.x, point.y]);
  }
  transform(change: Transform): this {
    return Polyline.adopt(
      pointsTransformBy(new Float64Array(this.coords.length), this.coords, change.toKernel(matrix)),
    ) as this;
  }

  /** Copies to interleaved coordinates. Throws a RangeError if `out` is shorter than twice `count`. */
  toKernel<T extends NumbersOut = Float64Array>(out?: T): T {
    const coords = this.coords,
      target = orNew(out, () => new Float64Array(coords.length));
    requireLength('Polyline.toKernel', 'out', target, coords.length);
    copyNumbers(target, 0, coords, 0, coords.length);
    return target;
  }
}
