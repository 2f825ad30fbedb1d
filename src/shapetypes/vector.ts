import { cross, dot, lengthOf } from '../2d/components.js';
import type { Vec, VecIn, VecOut } from '../2d/types.js';
import { vecAlloc, vecSet } from '../2d/vec.js';
import { Geometry } from './geometry.js';
import type { Point } from './point.js';
import { approximatelyEqual, shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew } from './unpack.js';

const UNIT_ROUNDING = 1e-14;

/** A direction and a length. */
export class Vector extends Geometry {
  static fromPoints(from: Point, to: Point): Vector {
    return new Vector(to.x - from.x + 0, to.y - from.y + 0);
  }
  static worldX(): Vector {
    return WORLD_X;
  }
  static worldY(): Vector {
    return WORLD_Y;
  }

  /** Copies a `Vec`. */
  static fromKernel(value: VecIn): Vector {
    return new Vector(value[0] + 0, value[1] + 0);
  }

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
    return lengthOf(this._x, this._y);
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
    return typeof x === 'number'
      ? new Vector(this._x + x + 0, this._y + (y ?? x) + 0)
      : new Vector(this._x + x.x + 0, this._y + x.y + 0);
  }

  subtract(subtrahend: Vector): Vector;
  subtract(x: number, y: number): Vector;
  subtract(x: Vector | number, y?: number): Vector {
    return typeof x === 'number'
      ? new Vector(this._x - x + 0, this._y - (y ?? x) + 0)
      : new Vector(this._x - x.x + 0, this._y - x.y + 0);
  }

  multiply(factorX: number, factorY: number = factorX): Vector {
    return new Vector(this._x * factorX + 0, this._y * factorY + 0);
  }

  divide(denominatorX: number, denominatorY: number = denominatorX): Vector {
    return new Vector(this._x / denominatorX + 0, this._y / denominatorY + 0);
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
    // Not vecSignedAngle, which gives +π for all opposite vectors. Here the sign of the zero decides, as in shapetypes.
    return 0 - Math.atan2(cross(other.x, other.y, this._x, this._y), this.dotProduct(other));
  }

  dotProduct(other: Vector): number {
    return dot(this._x, this._y, other.x, other.y) + 0;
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
    return new Vector(0 - this._y, this._x);
  }
  reverse(): Vector {
    return new Vector(0 - this._x, 0 - this._y);
  }

  /** `⟨x,y⟩` */
  override toString(): string {
    return `⟨${this._x},${this._y}⟩`;
  }

  /** A zero vector gives NaN. One that is a unit but for rounding is kept, so that copies of it stay equal. */
  unitize(): Vector {
    const length = this.length;
    return Math.abs(length - 1) <= UNIT_ROUNDING ? this : this.divide(length);
  }
  /** A negative length reverses the vector. */
  withLength(newLength: number): Vector {
    return this.multiply(newLength / this.length);
  }

  /** Ignores the translation. */
  transform(change: Transform): this {
    const { _x: x, _y: y } = this;
    return new Vector(dot(change.M00, change.M10, x, y) + 0, dot(change.M01, change.M11, x, y) + 0) as this;
  }
}

const WORLD_X = /* @__PURE__ */ new Vector(1, 0);
const WORLD_Y = /* @__PURE__ */ new Vector(0, 1);
