import type { NumbersIn } from '../../core/types.js';
import { storeAngle } from '../measure.js';
import type { CircleIn } from '../types.js';
import { addHit, isIdleEdge, placeOnPath } from './hit-list.js';
import { loadEdge } from './straight-path.js';
import { A, LINE, loadStraight, meeting, SEGMENT, straights } from './straight.js';

/** Slot 0 is the distance within which a near miss or a shallow cut of a circle counts as one touch. */
export const tangentTolerance = /* @__PURE__ */ new Float64Array(1);

/**
 * Gathers the hits of the shape loaded as A and a circle. The sides of the rim that its ends are on decide which
 * roots count, so that two edges agree about their shared vertex. `coords` is the path that A is an edge of, if any.
 */
function gatherLoaded(
  found: number,
  kind: number,
  circle: CircleIn,
  coords: NumbersIn | null,
  end: number,
  edge: number,
): number {
  const s = straights,
    radius = circle[2],
    tolerance = tangentTolerance[0];
  const dx = s[A + 4] - s[A + 2],
    dy = s[A + 5] - s[A + 3];
  const x0 = s[A] - circle[0],
    y0 = s[A + 1] - circle[1],
    x1 = s[A + 4] - circle[0],
    y1 = s[A + 5] - circle[1];
  const lengthSq = dx * dx + dy * dy,
    length = Math.sqrt(lengthSq);
  const isPoint = lengthSq === 0;
  const startGap = kind === LINE ? 1 : Math.sqrt(x0 * x0 + y0 * y0) - radius;
  const endGap = kind === SEGMENT ? Math.sqrt(x1 * x1 + y1 * y1) - radius : 1;
  const foot = isPoint ? 0 : (0 - (x0 * dx + y0 * dy)) / lengthSq;
  const height = isPoint ? Math.sqrt(x0 * x0 + y0 * y0) : Math.abs(x0 * dy - y0 * dx) / length;
  const min = kind === LINE ? -Infinity : 0,
    max = kind === SEGMENT ? 1 : Infinity;
  const cuts = !isPoint && (height < radius - tolerance || startGap < 0 || endGap < 0);
  const halfChord = cuts ? Math.sqrt(Math.max(0, (radius - height) * (radius + height))) / length : 0;
  for (let root = 0; root < (cuts ? 2 : 1); root++) {
    let ends: number;
    if (!cuts) {
      ends = startGap === 0 ? 1 : endGap === 0 ? 2 : 0;
      if (ends === 0 && !(Math.abs(height - radius) <= tolerance && foot >= min && foot <= max)) continue;
      if (ends === 0 && kind !== LINE) ends = foot === 0 ? 1 : foot === max ? 2 : 0;
    } else if (root === 0) {
      if (!(startGap >= 0 && foot >= min && (endGap <= 0 || foot <= max))) continue;
      ends = startGap === 0 ? 1 : endGap === 0 && foot > max ? 2 : 0;
    } else {
      if (!(endGap >= 0 && foot <= max && (startGap <= 0 || foot >= min))) continue;
      ends = endGap === 0 ? 2 : startGap === 0 && foot < min ? 1 : 0;
    }
    const t = ends === 0 ? Math.min(max, Math.max(min, root === 0 ? foot - halfChord : foot + halfChord)) : ends - 1;
    meeting[0] = ends === 2 ? s[A + 4] : s[A] + t * dx;
    meeting[1] = ends === 2 ? s[A + 5] : s[A + 1] + t * dy;
    meeting[2] = t;
    storeAngle(meeting, 3, circle, meeting);
    if (coords !== null) placeOnPath(2, coords, 0, end, edge, ends);
    found = addHit(found, ends !== 0);
  }
  return found;
}

/** Gathers the hits of a straight shape and a circle, and returns their number. */
export function gatherStraightCircle(kind: number, shape: NumbersIn, circle: CircleIn): number {
  loadStraight(A, kind, shape, 0);
  return gatherLoaded(0, kind, circle, null, 0, 0);
}

/** Gathers the hits of a path of `n` vertices and a circle, and returns their number. */
export function gatherPathCircle(coords: NumbersIn, n: number, circle: CircleIn): number {
  let found = 0;
  for (let edge = 0; edge < (n === 1 ? 1 : n - 1); edge++) {
    if (n > 1 && isIdleEdge(coords, 0, n, edge)) continue;
    loadEdge(A, coords, edge, n);
    found = gatherLoaded(found, SEGMENT, circle, coords, n, edge);
  }
  return found;
}

/** Gathers the hits of two circles, and returns their number. Equal circles meet at angle 0. */
export function gatherCircleCircle(a: CircleIn, b: CircleIn): number {
  const radiusA = a[2],
    radiusB = b[2],
    tolerance = tangentTolerance[0];
  const dx = b[0] - a[0],
    dy = b[1] - a[1],
    distance = Math.sqrt(dx * dx + dy * dy);
  const outerGap = distance - (radiusA + radiusB),
    innerGap = Math.abs(radiusA - radiusB) - distance;
  if (!(outerGap <= tolerance && innerGap <= tolerance)) return 0;
  const unitX = distance === 0 ? 1 : dx / distance,
    unitY = distance === 0 ? 0 : dy / distance;
  const touches = outerGap >= -tolerance || innerGap >= -tolerance;
  let along = distance > 0 && outerGap < innerGap && radiusA < radiusB ? -radiusA : radiusA,
    across = 0;
  if (!touches) {
    along = (distance + ((radiusA - radiusB) * (radiusA + radiusB)) / distance) / 2;
    // Heron's formula, in factors that do not cancel.
    across =
      Math.sqrt(outerGap * innerGap * (distance + radiusA + radiusB) * (distance + Math.abs(radiusA - radiusB))) /
      (2 * distance);
  }
  let found = 0;
  for (let side = 1; side >= (touches ? 1 : -1); side -= 2) {
    meeting[0] = a[0] + along * unitX - side * across * unitY;
    meeting[1] = a[1] + along * unitY + side * across * unitX;
    storeAngle(meeting, 2, a, meeting);
    storeAngle(meeting, 3, b, meeting);
    found = addHit(found, false);
  }
  return found;
}
