import { boxAlloc, boxEquals, boxSet } from '../2d/box.js';
import { frameAlloc, framePointToLocal } from '../2d/frame.js';
import { mat2dAlloc } from '../2d/mat2d/algebra.js';
import { polylineNearestPoint } from '../2d/polyline/proximity.js';
import { rectAlloc, rectFromBox, rectTransformBy } from '../2d/rect.js';
import { nearestAlloc } from '../2d/results.js';
import type { Box, Rect, RectIn, RectOut } from '../2d/types.js';
import { vecAlloc, vecStore } from '../2d/vec.js';
import type { NumbersIn } from '../core/types.js';
import { BoundingBox, cornersOf, edgesOf } from './bounding-box.js';
import { PointContainment } from './enums.js';
import { Geometry } from './geometry.js';
import { IntervalSorted, sorted, type Interval } from './interval.js';
import type { Line } from './line.js';
import { Plane } from './plane.js';
import { Point } from './point.js';
import { Polyline } from './polyline.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew, unpackUV } from './unpack.js';

const boxA = /* @__PURE__ */ boxAlloc();
const boxB = /* @__PURE__ */ boxAlloc();
const frameA = /* @__PURE__ */ frameAlloc();
const matrix = /* @__PURE__ */ mat2dAlloc();
const nearest = /* @__PURE__ */ nearestAlloc();
const rectA = /* @__PURE__ */ rectAlloc();
const vecA = /* @__PURE__ */ vecAlloc();
const vecB = /* @__PURE__ */ vecAlloc();
const outline = /* @__PURE__ */ new Float64Array(10);

/** A box along the axes of a plane. */
export class Rectangle extends Geometry {
  /** The corners are in world coordinates. */
  static fromCorners(cornerA: Point, cornerB: Point, plane: Plane = Plane.worldXY()): Rectangle {
    const box = BoundingBox.fromCorners(plane.remapToPlaneSpace(cornerA), plane.remapToPlaneSpace(cornerB));
    return new Rectangle(plane, box.xRange, box.yRange);
  }

  /** Throws a RangeError for a negative width. */
  static fromCenter(center: Plane, x: number, y: number): Rectangle {
    return new Rectangle(center, IntervalSorted.fromCenter(0, x), IntervalSorted.fromCenter(0, y));
  }

  /** Copies a `Rect`. */
  static fromKernel(rect: RectIn): Rectangle {
    return new Rectangle(
      Plane.fromKernel(rect as NumbersIn),
      new IntervalSorted(rect[4] + 0, rect[6] + 0),
      new IntervalSorted(rect[5] + 0, rect[7] + 0),
    );
  }

  declare private readonly _plane: Plane;
  declare private readonly _x: IntervalSorted;
  declare private readonly _y: IntervalSorted;

  /** A number is the range from 0 to it. */
  constructor(plane: Plane, x: number | Interval, y: number | Interval) {
    super();
    this._plane = plane;
    this._x = typeof x === 'number' ? new IntervalSorted(0, x) : sorted(x);
    this._y = typeof y === 'number' ? new IntervalSorted(0, y) : sorted(y);
  }

  get area(): number {
    return this.widthX * this.widthY;
  }
  get boundingBox(): BoundingBox {
    return BoundingBox.fromPoints(this.getCorners());
  }
  get center(): Point {
    return this._plane.pointAt(this._x.mid, this._y.mid);
  }
  get circumference(): number {
    return 2 * (this.widthX + this.widthY);
  }
  get plane(): Plane {
    return this._plane;
  }
  get widthX(): number {
    return this.x.length;
  }
  get widthY(): number {
    return this.y.length;
  }
  get x(): IntervalSorted {
    return this._x;
  }
  get y(): IntervalSorted {
    return this._y;
  }

  /** Between edges equally near, the first of `getEdges` wins. */
  closestPoint(testPoint: Point, includeInterior = false): Point {
    if (includeInterior && this.contains(testPoint, 0) !== PointContainment.outside) return testPoint;
    const corners = this.getCorners();
    for (let i = 0; i < 5; i++) vecStore(outline, i, corners[i % 4].toKernel(vecA));
    return Point.fromKernel(polylineNearestPoint(nearest, outline, testPoint.toKernel(vecA)));
  }

  /** The tolerance holds along each axis. */
  contains(testPoint: Point, tolerance = shapetypesSettings.absoluteTolerance): PointContainment {
    framePointToLocal(vecA, this._plane.toKernel(frameA), testPoint.toKernel(vecA));
    const alongX = this._x.containsPoint(vecA[0], tolerance),
      alongY = this._y.containsPoint(vecA[1], tolerance);
    if (alongX === PointContainment.outside || alongY === PointContainment.outside) return PointContainment.outside;
    return alongX === alongY ? alongX : PointContainment.coincident;
  }

  corner(minX: boolean, minY: boolean): Point {
    return this._plane.pointAt(minX ? this._x.T0 : this._x.T1, minY ? this._y.T0 : this._y.T1);
  }

  equals(otherRectangle: Rectangle, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return (
      this._plane.equals(otherRectangle._plane, tolerance) &&
      boxEquals(unpackRanges(boxA, this), unpackRanges(boxB, otherRectangle), tolerance)
    );
  }

  /** Clockwise from the minimum. */
  getCorners(): readonly Point[] {
    return cornersOf(this);
  }
  getEdges(): readonly Line[] {
    return edgesOf(this.getCorners());
  }

  /** The point at fractions of the two widths. */
  pointAt(u: number, v: number): Point;
  pointAt(uvPoint: Point): Point;
  pointAt(u: Point | number, v?: number): Point {
    const uv = unpackUV(vecB, u, v);
    return this._plane.pointAt(this.x.valueAt(uv[0]), this.y.valueAt(uv[1]));
  }

  /** `[plane,widthX,widthY]` */
  override toString(): string {
    return `[${this._plane.toString()},${this.widthX},${this.widthY}]`;
  }
  toPolyline(): Polyline {
    return new Polyline(this.getCorners(), true);
  }
  withPlane(newPlane: Plane): Rectangle {
    return new Rectangle(newPlane, this.x, this.y);
  }
  withX(newX: IntervalSorted): Rectangle {
    return new Rectangle(this._plane, newX, this.y);
  }
  withY(newY: IntervalSorted): Rectangle {
    return new Rectangle(this._plane, this.x, newY);
  }

  /** Throws if the result would be a parallelogram. */
  transform(change: Transform): this {
    if (!rectTransformBy(rectA, this.toKernel(rectA), change.toKernel(matrix), shapetypesSettings.absoluteTolerance))
      throw new Error('Rectangle.transform: the corners would no longer be right angles');
    // Measured from the moved corners, which gives the last digits of shapetypes.
    const min = this.corner(true, true).transform(change),
      max = this.corner(false, false).transform(change);
    return Rectangle.fromCorners(min, max, this._plane.transform(change)) as this;
  }

  /** Copies to a `Rect`. */
  toKernel<T extends RectOut = Rect>(out?: T): T {
    return rectFromBox(orNew(out, rectAlloc), this._plane.toKernel(frameA), unpackRanges(boxA, this));
  }
}

function unpackRanges(out: Box, { x, y }: Rectangle): Box {
  return boxSet(out, x.T0, y.T0, x.T1, y.T1);
}
