import { dot, lengthOf } from '../2d/components.js';
import type { Vec, VecIn, VecOut } from '../2d/types.js';
import { vecAlloc, vecSet } from '../2d/vec.js';
import { Geometry } from './geometry.js';
import { approximatelyEqual, shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew } from './unpack.js';
import type { Vector } from './vector.js';

/** A place in the plane. */
export class Point extends Geometry {
  static origin(): Point {
    return ORIGIN;
  }

  /** Copies a `Vec`. */
  static fromKernel(value: VecIn): Point {
    return new Point(value[0] + 0, value[1] + 0);
  }

  declare private readonly _x: number;
  declare private readonly _y: number;

  constructor(x: number, y: number) {
    super();
    this._x = x;
    this._y = y;
  }

  get x(): number {
    return this._x;
  }
  get y(): number {
    return this._y;
  }

  add(addend: Point | Vector): Point;
  add(x: number, y: number): Point;
  add(x: Point | Vector | number, y?: number): Point {
    return typeof x === 'number'
      ? new Point(this._x + x + 0, this._y + (y ?? x) + 0)
      : new Point(this._x + x.x + 0, this._y + x.y + 0);
  }

  subtract(subtrahend: Point | Vector): Point;
  subtract(x: number, y: number): Point;
  subtract(x: Point | Vector | number, y?: number): Point {
    return typeof x === 'number'
      ? new Point(this._x - x + 0, this._y - (y ?? x) + 0)
      : new Point(this._x - x.x + 0, this._y - x.y + 0);
  }

  multiply(factorX: number, factorY: number = factorX): Point {
    return new Point(this._x * factorX + 0, this._y * factorY + 0);
  }

  divide(denominatorX: number, denominatorY: number = denominatorX): Point {
    return new Point(this._x / denominatorX + 0, this._y / denominatorY + 0);
  }

  /** Whether x and y each differ by at most `tolerance`. */
  equals(other: Point, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return approximatelyEqual(this._x, other._x, tolerance) && approximatelyEqual(this._y, other._y, tolerance);
  }

  withX(newX: number): Point {
    return new Point(newX, this._y);
  }
  withY(newY: number): Point {
    return new Point(this._x, newY);
  }

  /** Copies to a `Vec`. */
  toKernel<T extends VecOut = Vec>(out?: T): T {
    return vecSet(orNew(out, vecAlloc), this._x, this._y);
  }

  distanceTo(point: Point): number {
    return lengthOf(point.x - this._x, point.y - this._y);
  }

  /** `(x,y)` */
  override toString(): string {
    return `(${this._x},${this._y})`;
  }

  transform(change: Transform): this {
    const { _x: x, _y: y } = this;
    return new Point(
      dot(change.M00, change.M10, x, y) + change.M20 + 0,
      dot(change.M01, change.M11, x, y) + change.M21 + 0,
    ) as this;
  }
}

const ORIGIN = /* @__PURE__ */ new Point(0, 0);
