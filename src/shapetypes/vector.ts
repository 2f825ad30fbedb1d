import type { Vec, VecIn, VecOut } from '../2d/types.js';
import {
  vecAdd,
  vecAlloc,
  vecCross,
  vecDivide,
  vecDot,
  vecLength,
  vecMultiply,
  vecNegate,
  vecNormalize,
  vecPerp,
  vecSet,
  vecSubtract,
  vecTransformDirection,
} from '../2d/vec.js';
import { Geometry } from './geometry.js';
import type { Point } from './point.js';
import { matrix, orNew, unpackPair, vecA, vecB } from './registers.js';
import { approximatelyEqual, shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';

/** A direction and a length. */
export class Vector extends Geometry {
  static fromPoints(from: Point, to: Point): Vector {
    return Vector.fromKernel(vecSubtract(vecA, to.toKernel(vecA), from.toKernel(vecB)));
  }
  static worldX(): Vector {
    return new Vector(1, 0);
  }
  static worldY(): Vector {
    return new Vector(0, 1);
  }

  /** Copies a `Vec`. */
  static fromKernel(value: VecIn): Vector {
    return new Vector(value[0] + 0, value[1] + 0);
  }

  // Declared only, so that V8 never sees `undefined` in them and stores plain doubles.
  declare private readonly _x: number;
  declare private readonly _y: number;

  constructor(x: number, y: number) {
    super();
    this._x = x;
    this._y = y;
  }

  get isUnit(): boolean {
    return approximatelyEqual(this.length, 1);
  }
  get isZero(): boolean {
    return approximatelyEqual(this.length, 0);
  }
  get length(): number {
    return vecLength(this.toKernel(vecA));
  }
  /** The part along x. */
  get xAxis(): Vector {
    return new Vector(this._x, 0);
  }
  /** The part along y. */
  get yAxis(): Vector {
    return new Vector(0, this._y);
  }

  get x(): number {
    return this._x;
  }
  get y(): number {
    return this._y;
  }

  add(addend: Vector): Vector;
  add(x: number, y: number): Vector;
  add(x: Vector | number, y?: number): Vector {
    return Vector.fromKernel(vecAdd(vecA, this.toKernel(vecA), unpackPair(x, y)));
  }

  subtract(subtrahend: Vector): Vector;
  subtract(x: number, y: number): Vector;
  subtract(x: Vector | number, y?: number): Vector {
    return Vector.fromKernel(vecSubtract(vecA, this.toKernel(vecA), unpackPair(x, y)));
  }

  multiply(factorX: number, factorY: number = factorX): Vector {
    return Vector.fromKernel(vecMultiply(vecA, this.toKernel(vecA), vecSet(vecB, factorX, factorY)));
  }

  divide(denominatorX: number, denominatorY: number = denominatorX): Vector {
    return Vector.fromKernel(vecDivide(vecA, this.toKernel(vecA), vecSet(vecB, denominatorX, denominatorY)));
  }

  /** Whether x and y each differ by at most `tolerance`. */
  equals(other: Vector, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return approximatelyEqual(this._x, other._x, tolerance) && approximatelyEqual(this._y, other._y, tolerance);
  }

  withX(newX: number): Vector {
    return new Vector(newX, this._y);
  }
  withY(newY: number): Vector {
    return new Vector(this._x, newY);
  }

  /** Copies to a `Vec`. */
  toKernel<T extends VecOut = Vec>(out?: T): T {
    return vecSet(orNew(out, vecAlloc), this._x, this._y);
  }

  /** The angle to `other`, from 0 to π. */
  angle(other: Vector): number {
    return Math.abs(this.angleSigned(other));
  }

  /** The counter-clockwise angle to `other`, from -π to π. */
  angleSigned(other: Vector): number {
    // Not vecSignedAngle, which gives +π for all opposite vectors: here their order decides.
    return Math.atan2(vecCross(this.toKernel(vecA), other.toKernel(vecB)), vecDot(vecA, vecB) + 0) + 0;
  }

  dotProduct(other: Vector): number {
    return vecDot(this.toKernel(vecA), other.toKernel(vecB)) + 0;
  }

  /** Opposite vectors count as parallel, and a zero vector is parallel to all. */
  isParallelTo(test: Vector, angleTolerance = shapetypesSettings.angleTolerance): boolean {
    const angle = this.angle(test);
    return angle <= angleTolerance || Math.PI - angle <= angleTolerance;
  }

  isPerpendicularTo(test: Vector, angleTolerance = shapetypesSettings.angleTolerance): boolean {
    return approximatelyEqual(this.angle(test), Math.PI / 2, angleTolerance);
  }
  isXAxis(): boolean {
    return this.isParallelTo(Vector.worldX());
  }
  isYAxis(): boolean {
    return this.isParallelTo(Vector.worldY());
  }

  /** This vector turned a quarter to the left. */
  perpendicular(): Vector {
    return Vector.fromKernel(vecPerp(vecA, this.toKernel(vecA)));
  }
  reverse(): Vector {
    return Vector.fromKernel(vecNegate(vecA, this.toKernel(vecA)));
  }

  /** `⟨x,y⟩` */
  override toString(): string {
    return `⟨${this._x},${this._y}⟩`;
  }

  /** A zero vector gives NaN. */
  unitize(): Vector {
    return Vector.fromKernel(vecNormalize(vecA, this.toKernel(vecA)));
  }
  /** A negative length reverses the vector. */
  withLength(newLength: number): Vector {
    return this.multiply(newLength / this.length);
  }

  /** Ignores the translation. */
  transform(change: Transform): this {
    return Vector.fromKernel(vecTransformDirection(vecA, this.toKernel(vecA), change.toKernel(matrix))) as this;
  }
}

/** A unit vector along `vector`. One that is a unit but for rounding is kept, so that copies of it stay equal. */
export function asDirection(vector: Vector): Vector {
  return Math.abs(vector.length - 1) <= 4 * Number.EPSILON ? vector : vector.unitize();
}
