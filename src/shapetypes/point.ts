import type { Vec, VecIn, VecOut } from '../2d/types.js';
import {
  vecAdd,
  vecAlloc,
  vecDistance,
  vecDivide,
  vecMultiply,
  vecSet,
  vecSubtract,
  vecTransformBy,
} from '../2d/vec.js';
import { Geometry } from './geometry.js';
import { matrix, orNew, unpackPair, vecA, vecB } from './registers.js';
import { approximatelyEqual, shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import type { Vector } from './vector.js';

/** A place in the plane. */
export class Point extends Geometry {
  static origin(): Point {
    return new Point(0, 0);
  }

  /** Copies a `Vec`. */
  static fromKernel(value: VecIn): Point {
    return new Point(value[0] + 0, value[1] + 0);
  }

  // Declared only, so that V8 never sees `undefined` in them and stores plain doubles.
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
    return Point.fromKernel(vecAdd(vecA, this.toKernel(vecA), unpackPair(x, y)));
  }

  subtract(subtrahend: Point | Vector): Point;
  subtract(x: number, y: number): Point;
  subtract(x: Point | Vector | number, y?: number): Point {
    return Point.fromKernel(vecSubtract(vecA, this.toKernel(vecA), unpackPair(x, y)));
  }

  multiply(factorX: number, factorY: number = factorX): Point {
    return Point.fromKernel(vecMultiply(vecA, this.toKernel(vecA), vecSet(vecB, factorX, factorY)));
  }

  divide(denominatorX: number, denominatorY: number = denominatorX): Point {
    return Point.fromKernel(vecDivide(vecA, this.toKernel(vecA), vecSet(vecB, denominatorX, denominatorY)));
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
    return vecDistance(this.toKernel(vecA), point.toKernel(vecB));
  }

  /** `(x,y)` */
  override toString(): string {
    return `(${this._x},${this._y})`;
  }

  transform(change: Transform): this {
    return Point.fromKernel(vecTransformBy(vecA, this.toKernel(vecA), change.toKernel(matrix))) as this;
  }
}
