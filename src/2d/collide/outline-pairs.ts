// A convex outline is a flat list of its vertices, in either winding, open or closed. Convexity is not checked.
import { itemCount } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import { pointsBounds } from '../batch/points.js';
import { circleIntersectsBox } from '../intersect/proximity.js';
import type { BoxIn, CircleIn, ContactOut, RectIn } from '../types.js';
import { collideShapes, scratchPair } from './convex/overlap.js';
import { setBox, setCircle, setOutline, setRect } from './convex/shape.js';

const bounds = /* @__PURE__ */ new Float64Array(4);

/** Whether a circle overlaps or touches a rect, and the shortest way to push `circle` out. */
export function circleCollideRect(out: ContactOut, circle: CircleIn, rect: RectIn): boolean {
  const pair = scratchPair();
  setCircle(pair.first, circle, 0);
  setRect(pair.second, rect);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a circle overlaps or touches a convex outline, and the shortest way to push `circle` out. */
export function circleCollideConvex(out: ContactOut, circle: CircleIn, convex: NumbersIn, count?: number): boolean {
  const used = itemCount('circleCollideConvex', convex, 2, count),
    pair = scratchPair();
  if (!circleIntersectsBox(circle, pointsBounds(bounds, convex, used))) return false;
  setCircle(pair.first, circle, 0);
  setOutline(pair.second, convex, used);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a box overlaps or touches a rect, and the shortest way to push `box` out. */
export function boxCollideRect(out: ContactOut, box: BoxIn, rect: RectIn): boolean {
  const pair = scratchPair();
  setBox(pair.first, box, 0);
  setRect(pair.second, rect);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a box overlaps or touches a convex outline, and the shortest way to push `box` out. */
export function boxCollideConvex(out: ContactOut, box: BoxIn, convex: NumbersIn, count?: number): boolean {
  const pair = scratchPair();
  setBox(pair.first, box, 0);
  setOutline(pair.second, convex, itemCount('boxCollideConvex', convex, 2, count));
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a rect overlaps or touches a circle, and the shortest way to push `rect` out. */
export function rectCollideCircle(out: ContactOut, rect: RectIn, circle: CircleIn): boolean {
  const pair = scratchPair();
  setRect(pair.first, rect);
  setCircle(pair.second, circle, 0);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a rect overlaps or touches a box, and the shortest way to push `rect` out. */
export function rectCollideBox(out: ContactOut, rect: RectIn, box: BoxIn): boolean {
  const pair = scratchPair();
  setRect(pair.first, rect);
  setBox(pair.second, box, 0);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether two rects overlap or touch, and the shortest way to push `a` out. */
export function rectCollideRect(out: ContactOut, a: RectIn, b: RectIn): boolean {
  const pair = scratchPair();
  setRect(pair.first, a);
  setRect(pair.second, b);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a rect overlaps or touches a convex outline, and the shortest way to push `rect` out. */
export function rectCollideConvex(out: ContactOut, rect: RectIn, convex: NumbersIn, count?: number): boolean {
  const pair = scratchPair();
  setRect(pair.first, rect);
  setOutline(pair.second, convex, itemCount('rectCollideConvex', convex, 2, count));
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a convex outline overlaps or touches a circle, and the shortest way to push `convex` out. */
export function convexCollideCircle(out: ContactOut, convex: NumbersIn, circle: CircleIn, count?: number): boolean {
  const used = itemCount('convexCollideCircle', convex, 2, count),
    pair = scratchPair();
  if (!circleIntersectsBox(circle, pointsBounds(bounds, convex, used))) return false;
  setOutline(pair.first, convex, used);
  setCircle(pair.second, circle, 0);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a convex outline overlaps or touches a box, and the shortest way to push `convex` out. */
export function convexCollideBox(out: ContactOut, convex: NumbersIn, box: BoxIn, count?: number): boolean {
  const pair = scratchPair();
  setOutline(pair.first, convex, itemCount('convexCollideBox', convex, 2, count));
  setBox(pair.second, box, 0);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether a convex outline overlaps or touches a rect, and the shortest way to push `convex` out. */
export function convexCollideRect(out: ContactOut, convex: NumbersIn, rect: RectIn, count?: number): boolean {
  const pair = scratchPair();
  setOutline(pair.first, convex, itemCount('convexCollideRect', convex, 2, count));
  setRect(pair.second, rect);
  return collideShapes(out, pair, pair.first, pair.second);
}

/** Whether two convex outlines overlap or touch, and the shortest way to push `a` out. */
export function convexCollideConvex(
  out: ContactOut,
  a: NumbersIn,
  b: NumbersIn,
  countA?: number,
  countB?: number,
): boolean {
  const pair = scratchPair();
  setOutline(pair.first, a, itemCount('convexCollideConvex', a, 2, countA));
  setOutline(pair.second, b, itemCount('convexCollideConvex', b, 2, countB));
  return collideShapes(out, pair, pair.first, pair.second);
}
