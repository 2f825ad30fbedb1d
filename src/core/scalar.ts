/** The default distance for "are these equal" and "is this point on that curve". */
export const DEFAULT_TOLERANCE = 1e-6;

/** Limits `value` to the range from `min` to `max`. NaN passes through. */
export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** The relative unevenness that a long chain of products may leave in a matrix meant to keep angles. */
export const MATRIX_ROUNDING = 1e-12;

/**
 * What casts allow for rounding, as a share of the size of the coordinates: 2⁻⁴⁶, or 64 units in the last place.
 * An overlap within this slop does not block, and a cast stops short by it.
 */
export const SLOP = 1.4210854715202004e-14;
