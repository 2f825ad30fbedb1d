import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import type { Polygon } from '../polygon.js';
import { DIFFERENCE, INTERSECTION, POSITIVE, UNION, XOR } from './classify.js';
import { overlay } from './overlay.js';

/** The area in either polygon, as a valid polygon. The operands need not be valid. */
export function polygonUnion(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonUnion', out, UNION, a, b, null, 0);
}

/** The area in both polygons, as a valid polygon. The operands need not be valid. */
export function polygonIntersection(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonIntersection', out, INTERSECTION, a, b, null, 0);
}

/** The area in `a` and not in `b`, as a valid polygon. The operands need not be valid. */
export function polygonDifference(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonDifference', out, DIFFERENCE, a, b, null, 0);
}

/** The area in just one of the polygons, as a valid polygon. The operands need not be valid. */
export function polygonXor(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonXor', out, XOR, a, b, null, 0);
}

/** Unites all parts of `a` and repairs self-crossings, giving a valid polygon of the same points. */
export function polygonDissolve(out: Polygon, a: Readonly<Polygon>): Polygon {
  return overlay('polygonDissolve', out, UNION, a, null, null, 0);
}

/**
 * Cuts the polygon along a polyline. Each piece is a part of `out`, valid on its own; neighbours share their cut.
 * A cut that ends inside a piece leaves it whole.
 */
export function polygonSplit(out: Polygon, polygon: Readonly<Polygon>, polyline: NumbersIn, count?: number): Polygon {
  return overlay('polygonSplit', out, UNION, polygon, null, polyline, itemCount('polygonSplit', polyline, 2, count));
}

/** The area that the rings, as directed, wind around more than zero times. */
export function polygonFillPositive(out: Polygon, rings: Readonly<Polygon>): Polygon {
  return overlay('polygonOffset', out, POSITIVE, rings, null, null, 0);
}
