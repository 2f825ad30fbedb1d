import { blend } from '../2d/components.js';
import {
  intervalAlloc,
  intervalFromValues,
  intervalGrow,
  intervalIntersection,
  intervalLocateValue,
  intervalSet,
  intervalUnion,
} from '../2d/interval.js';
import type { Interval as KernelInterval, IntervalIn, IntervalOut } from '../2d/types.js';
import { containmentOf, type PointContainment } from './enums.js';
import { orNew } from './unpack.js';

const intervalA = /* @__PURE__ */ intervalAlloc();
const intervalB = /* @__PURE__ */ intervalAlloc();

/** The numbers from `T0` to `T1`, which may decrease. */
export class Interval {
  /** From the least of the values to the greatest. */
  static fromValues(values: readonly number[]): Interval {
    return intervalFromValues(intervalA, values) ? Interval.fromKernel(intervalA) : new Interval(Infinity, -Infinity);
  }

  static union(a: Interval, b: Interval): Interval {
    return Interval.fromKernel(intervalUnion(intervalA, a.toKernel(intervalA), b.toKernel(intervalB)));
  }

  /** The shared range, if there is one. Touching counts. */
  static intersection(a: Interval, b: Interval): Interval | undefined {
    return intervalIntersection(intervalA, a.toKernel(intervalA), b.toKernel(intervalB))
      ? Interval.fromKernel(intervalA)
      : undefined;
  }

  /** Copies a kernel `Interval`. */
  static fromKernel(value: IntervalIn): Interval {
    return new Interval(value[0] + 0, value[1] + 0);
  }

  declare private readonly _T0: number;
  declare private readonly _T1: number;

  constructor(T0: number, T1: number) {
    this._T0 = T0;
    this._T1 = T1;
  }

  get T0(): number {
    return this._T0;
  }
  get T1(): number {
    return this._T1;
  }
  get isDecreasing(): boolean {
    return this._T0 > this._T1;
  }
  get isIncreasing(): boolean {
    return this._T0 < this._T1;
  }
  get isSingleton(): boolean {
    return this._T0 === this._T1;
  }
  get min(): number {
    return Math.min(this._T0, this._T1);
  }
  get mid(): number {
    return blend(this._T0, this._T1, 0.5) + 0;
  }
  get max(): number {
    return Math.max(this._T0, this._T1);
  }
  /** Negative if the interval decreases. */
  get length(): number {
    return this._T1 - this._T0;
  }
  get lengthAbs(): number {
    return Math.abs(this.length);
  }

  asSorted(): IntervalSorted {
    return new IntervalSorted(this._T0, this._T1);
  }

  /** `strict` leaves out the ends, and ignores the tolerance. */
  contains(value: number, strict = false, tolerance = 0): boolean {
    const { min, max } = this;
    return strict ? min < value && value < max : min - tolerance <= value && value <= max + tolerance;
  }

  containsPoint(value: number, tolerance = 0): PointContainment {
    return containmentOf(intervalLocateValue(this.toKernel(intervalA), value, tolerance));
  }

  /** Whether both ends are exactly equal. */
  equals(otherInterval: Interval): boolean {
    return this._T0 === otherInterval._T0 && this._T1 === otherInterval._T1;
  }

  /** Extends to take in a value. A plain singleton comes out decreasing. */
  grow(toInclude: number): Interval {
    if (this.contains(toInclude)) return this;
    const movesT0 = this.isIncreasing ? toInclude < this._T0 : toInclude > this._T0;
    return movesT0 ? this.withT0(toInclude) : this.withT1(toInclude);
  }

  /** The inverse of {@link Interval.valueAt}. Not finite for a singleton. */
  remapToInterval(value: number): number {
    return (value - this._T0) / this.length + 0;
  }
  /** Negates and exchanges the ends. */
  reverse(): Interval {
    return new Interval(0 - this._T1, 0 - this._T0);
  }
  swap(): Interval {
    return new Interval(this._T1, this._T0);
  }
  /** `[T0,T1]` */
  toString(): string {
    return `[${this._T0},${this._T1}]`;
  }

  /** The value that is `T0` at 0 and `T1` at 1. */
  valueAt(t: number): number {
    return blend(this._T0, this._T1, t) + 0;
  }

  withT0(newT0: number): Interval {
    return new Interval(newT0, this._T1);
  }
  withT1(newT1: number): Interval {
    return new Interval(this._T0, newT1);
  }

  /** Copies to a kernel `Interval`. */
  toKernel<T extends IntervalOut = KernelInterval>(out?: T): T {
    return intervalSet(orNew(out, intervalAlloc), this._T0, this._T1);
  }
}

/** An interval whose ends are put in order. */
export class IntervalSorted extends Interval {
  /** Throws a RangeError for a negative width. */
  static fromCenter(center: number, width: number): IntervalSorted {
    if (width < 0) throw new RangeError(`IntervalSorted.fromCenter: the width must not be negative, but is ${width}`);
    return new IntervalSorted(center - width / 2 + 0, center + width / 2 + 0);
  }

  /** Copies a kernel `Interval`, and sorts it. */
  static override fromKernel(value: IntervalIn): IntervalSorted {
    return new IntervalSorted(value[0] + 0, value[1] + 0);
  }

  constructor(T0: number, T1: number) {
    super(T0 < T1 ? T0 : T1, T0 < T1 ? T1 : T0);
  }

  /** Always true, even for a singleton. */
  override get isIncreasing(): boolean {
    return !this.isDecreasing;
  }

  /** Moves each end outward. Shrinking stops at the middle. */
  inflate(amount: number): IntervalSorted {
    return IntervalSorted.fromKernel(intervalGrow(intervalA, this.toKernel(intervalA), amount));
  }

  /** Throws a RangeError above the maximum. */
  withMin(newMin: number): IntervalSorted {
    if (newMin > this.max) throw new RangeError(`IntervalSorted.withMin: ${newMin} is above the maximum, ${this.max}`);
    return new IntervalSorted(newMin, this.max);
  }

  /** Throws a RangeError below the minimum. */
  withMax(newMax: number): IntervalSorted {
    if (newMax < this.min) throw new RangeError(`IntervalSorted.withMax: ${newMax} is below the minimum, ${this.min}`);
    return new IntervalSorted(this.min, newMax);
  }
}

/** The interval itself, if it is of the sorted class. */
export function sorted(interval: Interval): IntervalSorted {
  return interval instanceof IntervalSorted ? interval : interval.asSorted();
}
