// A convex outline is a flat list of its vertices, in either winding, open or closed. Convexity is not checked.
import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import type { BoxIn, CircleIn, ContactOut, RectIn } from '../types.js';
import { collideCircleOutline, collideOutlines, loadBox, loadOutline, loadRect } from './outlines.js';
import { flipContact } from './simple.js';

/** Whether a circle overlaps or touches a rect, and the shortest way to push `circle` out. */
export function circleCollideRect(out: ContactOut, circle: CircleIn, rect: RectIn): boolean {
  loadRect(1, rect);
  return collideCircleOutline(out, circle);
}

/** Whether a circle overlaps or touches a convex outline, and the shortest way to push `circle` out. */
export function circleCollideConvex(out: ContactOut, circle: CircleIn, convex: NumbersIn, count?: number): boolean {
  loadOutline(1, convex, itemCount('circleCollideConvex', convex, 2, count));
  return collideCircleOutline(out, circle);
}

/** Whether a box overlaps or touches a rect, and the shortest way to push `box` out. */
export function boxCollideRect(out: ContactOut, box: BoxIn, rect: RectIn): boolean {
  loadBox(0, box);
  loadRect(1, rect);
  return collideOutlines(out);
}

/** Whether a box overlaps or touches a convex outline, and the shortest way to push `box` out. */
export function boxCollideConvex(out: ContactOut, box: BoxIn, convex: NumbersIn, count?: number): boolean {
  loadBox(0, box);
  loadOutline(1, convex, itemCount('boxCollideConvex', convex, 2, count));
  return collideOutlines(out);
}

/** Whether a rect overlaps or touches a circle, and the shortest way to push `rect` out. */
export function rectCollideCircle(out: ContactOut, rect: RectIn, circle: CircleIn): boolean {
  loadRect(1, rect);
  return collideCircleOutline(out, circle) && flipContact(out);
}

/** Whether a rect overlaps or touches a box, and the shortest way to push `rect` out. */
export function rectCollideBox(out: ContactOut, rect: RectIn, box: BoxIn): boolean {
  loadRect(0, rect);
  loadBox(1, box);
  return collideOutlines(out);
}

/** Whether two rects overlap or touch, and the shortest way to push `a` out. */
export function rectCollideRect(out: ContactOut, a: RectIn, b: RectIn): boolean {
  loadRect(0, a);
  loadRect(1, b);
  return collideOutlines(out);
}

/** Whether a rect overlaps or touches a convex outline, and the shortest way to push `rect` out. */
export function rectCollideConvex(out: ContactOut, rect: RectIn, convex: NumbersIn, count?: number): boolean {
  loadRect(0, rect);
  loadOutline(1, convex, itemCount('rectCollideConvex', convex, 2, count));
  return collideOutlines(out);
}

/** Whether a convex outline overlaps or touches a circle, and the shortest way to push `convex` out. */
export function convexCollideCircle(out: ContactOut, convex: NumbersIn, circle: CircleIn, count?: number): boolean {
  loadOutline(1, convex, itemCount('convexCollideCircle', convex, 2, count));
  return collideCircleOutline(out, circle) && flipContact(out);
}

/** Whether a convex outline overlaps or touches a box, and the shortest way to push `convex` out. */
export function convexCollideBox(out: ContactOut, convex: NumbersIn, box: BoxIn, count?: number): boolean {
  loadOutline(0, convex, itemCount('convexCollideBox', convex, 2, count));
  loadBox(1, box);
  return collideOutlines(out);
}

/** Whether a convex outline overlaps or touches a rect, and the shortest way to push `convex` out. */
export function convexCollideRect(out: ContactOut, convex: NumbersIn, rect: RectIn, count?: number): boolean {
  loadOutline(0, convex, itemCount('convexCollideRect', convex, 2, count));
  loadRect(1, rect);
  return collideOutlines(out);
}

/** Whether two convex outlines overlap or touch, and the shortest way to push `a` out. */
export function convexCollideConvex(
  out: ContactOut,
  a: NumbersIn,
  b: NumbersIn,
  countA?: number,
  countB?: number,
): boolean {
  loadOutline(0, a, itemCount('convexCollideConvex', a, 2, countA));
  loadOutline(1, b, itemCount('convexCollideConvex', b, 2, countB));
  return collideOutlines(out);
}
