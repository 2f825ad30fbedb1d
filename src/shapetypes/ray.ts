import { projection } from '../2d/components.js';
import { rayAlloc, raySet } from '../2d/ray.js';
import type { Ray as KernelRay, RayIn, RayOut } from '../2d/types.js';
import { ray, type Intersectable } from './any-shape.js';
import { RayRange, inRayRange } from './enums.js';
import { Geometry } from './geometry.js';
import { Point } from './point.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew } from './unpack.js';
import { Vector } from './vector.js';

/** A start and a unit direction. Unless given a `RayRange`, methods take it as running both ways. */
export class Ray extends Geometry {
  static fromPoints(from: Point, pointOnRay: Point): Ray {
    return new Ray(from, Vector.fromPoints(from, pointOnRay));
  }
  /** Copies a kernel `Ray`, and makes its direction a unit. */
  static fromKernel(ray: RayIn): Ray {
    return new Ray(new Point(ray[0], ray[1]), new Vector(ray[2], ray[3]));
  }

  declare private readonly _from: Point;
  declare private readonly _direction: Vector;

  constructor(from: Point, direction: Vector) {
    super();
    this._from = from;
    this._direction = direction.unitize();
  }

  get from(): Point {
    return this._from;
  }
  get direction(): Vector {
    return this._direction;
  }

  /** The distance along the ray to its point nearest `testPoint`. */
  closestParameter(testPoint: Point, range = RayRange.both): number {
    const { x, y } = this._direction;
    const distance = projection(testPoint.x - this._from.x, testPoint.y - this._from.y, x, y) + 0;
    return inRayRange(distance, range) ? distance : 0;
  }

  closestPoint(testPoint: Point, range = RayRange.both): Point {
    return this.pointAt(this.closestParameter(testPoint, range));
  }

  equals(otherRay: Ray, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return this._from.equals(otherRay._from, tolerance) && this._direction.equals(otherRay._direction, tolerance);
  }

  /** The sorted distances at which the ray meets other shapes. */
  intersection(otherGeom: Intersectable, range = RayRange.both): readonly number[] {
    return ray(this, otherGeom, range);
  }

  pointAt(distance: number): Point {
    return this._from.add(this._direction.x * distance, this._direction.y * distance);
  }
  /** `[from,direction]` */
  override toString(): string {
    return `[${this._from.toString()},${this._direction.toString()}]`;
  }
  withFrom(newFrom: Point): Ray {
    return new Ray(newFrom, this._direction);
  }
  withDirection(newDirection: Vector): Ray {
    return new Ray(this._from, newDirection);
  }
  transform(change: Transform): this {
    return new Ray(this._from.transform(change), this._direction.transform(change)) as this;
  }

  /** Copies to a kernel `Ray`, which runs forward only. */
  toKernel<T extends RayOut = KernelRay>(out?: T): T {
    return raySet(orNew(out, rayAlloc), this._from.x, this._from.y, this._direction.x, this._direction.y);
  }
}
