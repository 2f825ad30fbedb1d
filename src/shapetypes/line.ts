import { lerp, projection } from '../2d/components.js';
import { segmentAlloc, segmentNormal, segmentSet } from '../2d/segment.js';
import type { Segment, SegmentIn, SegmentOut } from '../2d/types.js';
import { vecAlloc } from '../2d/vec.js';
import { clamp } from '../core/scalar.js';
import { line, type Intersectable } from './any-shape.js';
import { BoundingBox } from './bounding-box.js';
import { Geometry } from './geometry.js';
import { lineLine } from './pairs.js';
import { Point } from './point.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew } from './unpack.js';
import { Vector } from './vector.js';

const segmentA = /* @__PURE__ */ segmentAlloc();
const vecA = /* @__PURE__ */ vecAlloc();

/** The segment from `from`, at parameter 0, to `to`, at 1. */
export class Line extends Geometry {
  /** The line along `direction`, by default as long as that. */
  static fromVector(from: Point, direction: Vector, length?: number): Line {
    return new Line(from, from.add(length === undefined ? direction : direction.withLength(length)));
  }

  static fromCoords(coords: readonly [readonly [number, number], readonly [number, number]]): Line {
    return new Line(Point.fromKernel(coords[0]), Point.fromKernel(coords[1]));
  }

  /** Copies a `Segment`. */
  static fromKernel(segment: SegmentIn): Line {
    return new Line(new Point(segment[0] + 0, segment[1] + 0), new Point(segment[2] + 0, segment[3] + 0));
  }

  declare private readonly _from: Point;
  declare private readonly _to: Point;

  constructor(from: Point, to: Point) {
    super();
    this._from = from;
    this._to = to;
  }

  get boundingBox(): BoundingBox {
    return BoundingBox.fromCorners(this._from, this._to);
  }
  /** The vector from start to end. */
  get direction(): Vector {
    return Vector.fromPoints(this._from, this._to);
  }
  get from(): Point {
    return this._from;
  }
  get length(): number {
    return this._from.distanceTo(this._to);
  }
  get to(): Point {
    return this._to;
  }
  /** The unit normal to the left, despite the name. */
  get unitTangent(): Vector {
    return Vector.fromKernel(segmentNormal(vecA, this.toKernel(segmentA)));
  }

  closestParameter(testPoint: Point, limitToFiniteSegment = true): number {
    const { x, y } = this._from;
    const u = projection(testPoint.x - x, testPoint.y - y, this._to.x - x, this._to.y - y) + 0;
    return limitToFiniteSegment ? clamp(u, 0, 1) : u;
  }

  closestPoint(testPoint: Point, limitToFiniteSegment = true): Point {
    return this.pointAt(this.closestParameter(testPoint, false), limitToFiniteSegment);
  }

  /** The least distance. Without the limit, both lines are endless. */
  distanceTo(geometry: Point | Line, limitToFiniteSegment = true): number {
    if (geometry instanceof Point) return this.closestPoint(geometry, limitToFiniteSegment).distanceTo(geometry);
    if (lineLine(this, geometry, limitToFiniteSegment).intersects) return 0;
    return Math.min(
      distanceToEnds(this, geometry, limitToFiniteSegment),
      distanceToEnds(geometry, this, limitToFiniteSegment),
    );
  }

  equals(otherLine: Line, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return this._from.equals(otherLine._from, tolerance) && this._to.equals(otherLine._to, tolerance);
  }
  /** Moves each end outward by a distance. */
  extend(fromDistance: number, toDistance: number): Line {
    return new Line(this.pointAtLength(-fromDistance, false), this.pointAtLength(this.length + toDistance, false));
  }
  flip(): Line {
    return new Line(this._to, this._from);
  }
  /** The sorted parameters at which the line meets other shapes. */
  intersection(otherGeom: Intersectable): readonly number[] {
    return line(this, otherGeom);
  }

  pointAt(u: number, limitToFiniteSegment = true): Point {
    if (limitToFiniteSegment ? u <= 0 : u === 0) return this._from;
    if (limitToFiniteSegment ? u >= 1 : u === 1) return this._to;
    return new Point(lerp(this._from.x, this._to.x, u) + 0, lerp(this._from.y, this._to.y, u) + 0);
  }

  pointAtLength(distance: number, limitToFiniteSegment = true): Point {
    const length = this.length;
    return length === 0 ? this._from : this.pointAt(distance / length, limitToFiniteSegment);
  }

  /** `[from,to]` */
  override toString(): string {
    return `[${this._from.toString()},${this._to.toString()}]`;
  }
  withFrom(newFrom: Point): Line {
    return new Line(newFrom, this._to);
  }
  /** Moves the end. A negative distance puts it behind the start. */
  withLength(distance: number): Line {
    return Line.fromVector(this._from, this.direction, distance);
  }
  withTo(newTo: Point): Line {
    return new Line(this._from, newTo);
  }
  transform(change: Transform): this {
    return new Line(this._from.transform(change), this._to.transform(change)) as this;
  }

  /** Copies to a `Segment`. */
  toKernel<T extends SegmentOut = Segment>(out?: T): T {
    return segmentSet(orNew(out, segmentAlloc), this._from.x, this._from.y, this._to.x, this._to.y);
  }
}

function distanceToEnds(a: Line, { from, to }: Line, isFinite: boolean): number {
  return Math.min(a.closestPoint(from, isFinite).distanceTo(from), a.closestPoint(to, isFinite).distanceTo(to));
}
