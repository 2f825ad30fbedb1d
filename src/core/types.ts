/** Tells apart types of one layout at compile time. The property never exists at run time. */
export interface Tag<Kind extends string> {
  readonly __kind?: Kind;
}

/** Any array of numbers that is only read: a tuple, `number[]` or typed array. */
export interface NumbersIn {
  readonly [index: number]: number;
  readonly length: number;
}

/** Any array of numbers that may be written. */
export interface NumbersOut {
  [index: number]: number;
  readonly length: number;
  /** Never needed by callers: its presence keeps read-only arrays out. */
  fill(value: number, start?: number, end?: number): unknown;
}

/** A small value that is only read. */
export type TupleIn<Kind extends string> = NumbersIn & Tag<Kind>;

/** A small value that is written. */
export type TupleOut<Kind extends string> = NumbersOut & Tag<Kind>;

/** Options of a raycast. */
export interface RaycastOptions {
  /** The greatest `t` on the ray, which is a distance if its direction is a unit vector. Default: no limit. */
  maxDistance?: number;
}

/** Options of a query that takes a tolerance. */
export interface ToleranceOptions {
  /** A distance. Each function states its default. */
  tolerance?: number;
}
