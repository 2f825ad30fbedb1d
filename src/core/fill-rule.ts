/**
 * Which points a set of rings fills, by the number of times that they wind round each: an odd number, any but zero,
 * above zero, or below zero. A turn from +x toward +y counts as positive.
 */
export type FillRule = 'evenodd' | 'nonzero' | 'positive' | 'negative';

/** How rings that cross and nest are filled. */
export interface FillOptions {
  /** The default is `'nonzero'`, as in SVG and Canvas. */
  fillRule?: FillRule;
}
