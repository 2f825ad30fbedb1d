import { boxAlloc } from '../2d/box.js';
import {
  circleAlloc,
  circleBounds,
  circleLocatePoint,
  circlePointAt,
  circleSet,
  circleThroughPoints,
  circleTransformBy,
} from '../2d/circle.js';
import { cross, dot } from '../2d/components.js';
import { solveCircumcenter } from '../2d/intersect/closed-form.js';
import { mat2dAlloc } from '../2d/mat2d/algebra.js';
import type { Circle as KernelCircle, CircleIn, CircleOut } from '../2d/types.js';
import { vecAlloc } from '../2d/vec.js';
import { BoundingBox } from './bounding-box.js';
import { PointContainment, containmentOf } from './enums.js';
import { Geometry } from './geometry.js';
import { Plane } from './plane.js';
import { Point } from './point.js';
import { approximatelyEqual, shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew } from './unpack.js';
import { Vector } from './vector.js';

const boxA = /* @__PURE__ */ boxAlloc();
const circleA = /* @__PURE__ */ circleAlloc();
const matrix = /* @__PURE__ */ mat2dAlloc();
const vecA = /* @__PURE__ */ vecAlloc();
const vecB = /* @__PURE__ */ vecAlloc();
const vecC = /* @__PURE__ */ vecAlloc();

/** A circle on a plane, whose x axis points to where the parameter is 0. */
export class Circle extends Geometry {
  static fromCenterStart(center: Point, start: Point): Circle {
    return new Circle(center.distanceTo(start), Plane.fromPoints(center, start));
  }

  /** The circle starts at `p1`. Throws if the points are in line. */
  static fromThreePoints(p1: Point, p2: Point, p3: Point): Circle {
    const isFound = solveCircumcenter(vecA, p1.toKernel(vecA), p2.toKernel(vecB), p3.toKernel(vecC));
    if (isFound) return Circle.fromCenterStart(Point.fromKernel(vecA), p1);
    if (!circleThroughPoints(circleA, vecA, vecB, vecC))
      throw new Error('Circle.fromThreePoints: the points are in line');
    return Circle.fromCenterStart(new Point(circleA[0] + 0, circleA[1] + 0), p1);
  }

  /** Copies a kernel `Circle`, which starts toward +x. */
  static fromKernel(circle: CircleIn): Circle {
    return new Circle(circle[2], new Point(circle[0], circle[1]));
  }

  declare private readonly _radius: number;
  declare private readonly _plane: Plane;

  /** Throws unless the radius is above 0. */
  constructor(radius: number, position: Point | Plane = Plane.worldXY()) {
    super();
    if (!(radius > 0)) throw new Error(`Circle: the radius must be above 0, but is ${radius}`);
    this._radius = radius;
    this._plane = position instanceof Plane ? position : new Plane(position);
  }

  get boundingBox(): BoundingBox {
    return BoundingBox.fromKernel(circleBounds(boxA, this.toKernel(circleA)));
  }
  get center(): Point {
    return this._plane.origin;
  }
  get plane(): Plane {
    return this._plane;
  }
  get radius(): number {
    return this._radius;
  }
  get diameter(): number {
    return 2 * this._radius;
  }
  get circumference(): number {
    return 2 * Math.PI * this._radius;
  }
  get area(): number {
    return Math.PI * this._radius * this._radius;
  }

  contains(testPoint: Point, tolerance = shapetypesSettings.absoluteTolerance): PointContainment {
    return containmentOf(circleLocatePoint(this.toKernel(circleA), testPoint.toKernel(vecA), tolerance));
  }

  /** The angle from the start to the nearest point, from 0 up to 2π. */
  closestParameter(testPoint: Point): number {
    const angle = this._plane.xAxis.angleSigned(Vector.fromPoints(this.center, testPoint));
    return angle < 0 ? angle + 2 * Math.PI : angle;
  }

  /** From the centre, the nearest point of the rim is the start. */
  closestPoint(testPoint: Point, includeInterior = false): Point {
    if (includeInterior && this.contains(testPoint, 0) !== PointContainment.outside) return testPoint;
    const outward = Vector.fromPoints(this.center, testPoint);
    return outward.length === 0 ? this.pointAt(0) : this.center.add(outward.withLength(this._radius));
  }

  equals(otherCircle: Circle, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return (
      approximatelyEqual(this._radius, otherCircle._radius, tolerance) &&
      this._plane.equals(otherCircle._plane, tolerance)
    );
  }

  /** The point `t` radians counter-clockwise from the start. */
  pointAt(t: number): Point {
    circlePointAt(vecA, circleSet(circleA, 0, 0, this._radius), t);
    return this._plane.pointAt(vecA[0], vecA[1]);
  }

  pointAtLength(distance: number): Point {
    return this.pointAt(distance / this._radius);
  }
  /** The counter-clockwise tangent, as long as the radius. */
  tangentAt(t: number): Vector {
    const { x, y, length } = this._plane.xAxis;
    circlePointAt(vecA, circleSet(circleA, 0, 0, this._radius), t);
    // Dividing by the length of the axis, which is 1 but for rounding, gives the last digits of shapetypes.
    const u = vecA[0] / length,
      v = vecA[1] / length;
    return new Vector(0 - dot(x, y, v, u), cross(x, y, v, u) + 0);
  }
  /** `[plane,radius]` */
  override toString(): string {
    return `[${this._plane.toString()},${this._radius}]`;
  }
  withArea(newArea: number): Circle {
    return this.withRadius(Math.sqrt(newArea / Math.PI));
  }
  withCircumference(newCircumference: number): Circle {
    return this.withRadius(newCircumference / (2 * Math.PI));
  }
  withDiameter(newDiameter: number): Circle {
    return this.withRadius(newDiameter / 2);
  }
  withRadius(newRadius: number): Circle {
    return new Circle(newRadius, this._plane);
  }
  withPlane(newPlane: Plane): Circle {
    return new Circle(this._radius, newPlane);
  }
  withCenter(newCenter: Point): Circle {
    return this.withPlane(this._plane.withOrigin(newCenter));
  }

  /** Throws if the result would be an ellipse. */
  transform(change: Transform): this {
    if (
      !circleTransformBy(circleA, this.toKernel(circleA), change.toKernel(matrix), shapetypesSettings.absoluteTolerance)
    )
      throw new Error('Circle.transform: an uneven scale or a shear would make an ellipse');
    return new Circle(circleA[2], this._plane.transform(change)) as this;
  }

  /** Copies to a kernel `Circle`, which loses the plane's rotation. */
  toKernel<T extends CircleOut = KernelCircle>(out?: T): T {
    return circleSet(orNew(out, circleAlloc), this.center.x, this.center.y, this._radius);
  }
}
