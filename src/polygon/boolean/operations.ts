import type { Polygon } from '../polygon.js';
import { DIFFERENCE, INTERSECTION, UNION, XOR } from './classify.js';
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
