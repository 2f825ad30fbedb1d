import {
  boxAlloc,
  boxContainsPoint,
  boxEmpty,
  boxEncapsulate,
  boxIntersection,
  boxIntersectsBox,
  boxIsEmpty,
  boxNearestOutlinePoint,
  boxNearestPoint,
  boxSet,
  boxTransformBy,
  boxUnion,
} from '../2d/box.js';
import { mat2dAlloc } from '../2d/mat2d/algebra.js';
import { nearestAlloc } from '../2d/results.js';
import { NEAREST_DISTANCE_SQ } from '../2d/slots.js';
import type { Box, BoxIn, BoxOut } from '../2d/types.js';
import { vecAlloc } from '../2d/vec.js';
import { Geometry } from './geometry.js';
import { IntervalSorted, sorted, type Interval } from './interval.js';
import { Line } from './line.js';
import { Point } from './point.js';
import { Polyline } from './polyline.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew, unpackUV } from './unpack.js';

const boxA = /* @__PURE__ */ boxAlloc();
const boxB = /* @__PURE__ */ boxAlloc();
const matrix = /* @__PURE__ */ mat2dAlloc();
const nearest = /* @__PURE__ */ nearestAlloc();
const vecA = /* @__PURE__ */ vecAlloc();
const vecB = /* @__PURE__ */ vecAlloc();

/** A box along the axes. */
export class BoundingBox extends Geometry {
  static fromCorners(cornerA: Point, cornerB: Point): BoundingBox {
    return new BoundingBox(new IntervalSorted(cornerA.x, cornerB.x), new IntervalSorted(cornerA.y, cornerB.y));
  }

  /** Throws a RangeError for no points. */
  static fromPoints(points: readonly Point[]): BoundingBox {
    boxEmpty(boxA);
    for (const point of points) boxEncapsulate(boxA, boxA, point.toKernel(vecA));
    return BoundingBox.fromKernel(boxA);
  }

  static union(a: BoundingBox, b: BoundingBox): BoundingBox {
    return BoundingBox.fromKernel(boxUnion(boxA, a.toKernel(boxA), b.toKernel(boxB)));
  }

  /** The shared box, if there is one. Touching counts. */
  static intersection(a: BoundingBox, b: BoundingBox): BoundingBox | undefined {
    return boxIsEmpty(boxIntersection(boxA, a.toKernel(boxA), b.toKernel(boxB)))
      ? undefined
      : BoundingBox.fromKernel(boxA);
  }

  /** Copies a `Box`. Throws a RangeError for an empty one. */
  static fromKernel(box: BoxIn): BoundingBox {
    if (boxIsEmpty(box)) throw new RangeError('BoundingBox: there are no points to bound');
    return new BoundingBox(new IntervalSorted(box[0] + 0, box[2] + 0), new IntervalSorted(box[1] + 0, box[3] + 0));
  }

  declare private readonly _xRange: IntervalSorted;
  declare private readonly _yRange: IntervalSorted;

  constructor(xRange: IntervalSorted | Interval, yRange: IntervalSorted | Interval) {
    super();
    this._xRange = sorted(xRange);
    this._yRange = sorted(yRange);
  }

  get area(): number {
    return this._xRange.length * this._yRange.length;
  }
  get center(): Point {
    return new Point(this._xRange.mid, this._yRange.mid);
  }
  get min(): Point {
    return this.corner(true, true);
  }
  get max(): Point {
    return this.corner(false, false);
  }
  get xRange(): IntervalSorted {
    return this._xRange;
  }
  get yRange(): IntervalSorted {
    return this._yRange;
  }

  /** Between edges equally near, a horizontal one wins, and then the one at the maximum. */
  closestPoint(testPoint: Point, includeInterior = true): Point {
    this.toKernel(boxA);
    testPoint.toKernel(vecA);
    if (includeInterior) return Point.fromKernel(boxNearestPoint(nearest, boxA, vecA));
    const { x, y } = testPoint;
    const distanceSq = boxNearestOutlinePoint(nearest, boxA, vecA)[NEAREST_DISTANCE_SQ];
    if (boxContainsPoint(boxA, vecA)) {
      if ((boxA[3] - y) ** 2 <= distanceSq) return new Point(x, boxA[3]);
    }
    return Point.fromKernel(nearest);
  }

  /** `strict` leaves out the edges, and ignores the tolerance. */
  contains(testPoint: Point, strict = false, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return (
      this._xRange.contains(testPoint.x, strict, tolerance) && this._yRange.contains(testPoint.y, strict, tolerance)
    );
  }

  corner(minX: boolean, minY: boolean): Point {
    return new Point(minX ? this._xRange.T0 : this._xRange.T1, minY ? this._yRange.T0 : this._yRange.T1);
  }
  /** Clockwise from the minimum. */
  getCorners(): readonly Point[] {
    return cornersOf(this);
  }
  getEdges(): readonly Line[] {
    return edgesOf(this.getCorners());
  }
  /** Moves each edge outward. Shrinking stops at the middle. */
  inflate(amountX: number, amountY: number = amountX): BoundingBox {
    return new BoundingBox(this._xRange.inflate(amountX), this._yRange.inflate(amountY));
  }
  /** Touching counts. */
  overlaps(otherBox: BoundingBox): boolean {
    return boxIntersectsBox(this.toKernel(boxA), otherBox.toKernel(boxB));
  }

  /** The point at fractions of the width and height. */
  pointAt(u: number, v: number): Point;
  pointAt(uvPoint: Point): Point;
  pointAt(u: Point | number, v?: number): Point {
    const uv = unpackUV(vecB, u, v);
    return new Point(this._xRange.valueAt(uv[0]), this._yRange.valueAt(uv[1]));
  }

  /** The inverse of `pointAt`. */
  remapToBox(point: Point): Point {
    return new Point(this._xRange.remapToInterval(point.x), this._yRange.remapToInterval(point.y));
  }
  /** Whether the ranges are exactly equal. */
  equals(otherBoundingBox: BoundingBox): boolean {
    return this._xRange.equals(otherBoundingBox._xRange) && this._yRange.equals(otherBoundingBox._yRange);
  }
  toPolyline(): Polyline {
    return new Polyline(this.getCorners(), true);
  }
  /** `[xRange,yRange]` */
  override toString(): string {
    return `[${this._xRange.toString()},${this._yRange.toString()}]`;
  }
  withXRange(newXRange: IntervalSorted): BoundingBox {
    return new BoundingBox(newXRange, this._yRange);
  }
  withYRange(newYRange: IntervalSorted): BoundingBox {
    return new BoundingBox(this._xRange, newYRange);
  }
  /** The box around the transformed corners. */
  transform(change: Transform): this {
    return BoundingBox.fromKernel(boxTransformBy(boxA, this.toKernel(boxA), change.toKernel(matrix))) as this;
  }

  /** Copies to a `Box`. */
  toKernel<T extends BoxOut = Box>(out?: T): T {
    return boxSet(orNew(out, boxAlloc), this._xRange.T0, this._yRange.T0, this._xRange.T1, this._yRange.T1);
  }
}

/** The corners of a box or rectangle, clockwise from the minimum. */
export function cornersOf(shape: Pick<BoundingBox, 'corner'>): Point[] {
  return [shape.corner(true, true), shape.corner(true, false), shape.corner(false, false), shape.corner(false, true)];
}

/** The lines from each of four corners to the next. */
export function edgesOf(corners: readonly Point[]): Line[] {
  const [a, b, c, d] = corners;
  return [new Line(a, b), new Line(b, c), new Line(c, d), new Line(d, a)];
}
