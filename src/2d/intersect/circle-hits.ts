import type { NumbersIn } from '../../core/types.js';
import { storeAngle } from '../measure.js';
import { HIT_T0, HIT_T1 } from '../slots.js';
import type { CircleIn } from '../types.js';
import { addHit, isIdleEdge, placeOnPath, type HitList } from './hit-list.js';
import { loadEdge, loadStraight } from './load.js';
import {
  AT_END,
  AT_NO_END,
  AT_START,
  HEAD,
  LINE,
  SEGMENT,
  START,
  straightAlloc,
  TAIL,
  type Straight,
} from './straight.js';

const straight = /* @__PURE__ */ straightAlloc();
const hit = /* @__PURE__ */ new Float64Array(4);

/**
 * Gathers the hits of a straight shape and a circle. The sides of the rim that its ends are on decide which
 * roots count, so that two edges agree about their shared vertex. `coords` is the path that `s` is an edge of, if any.
 */
function gatherRoots(
  list: HitList,
  s: Straight,
  kind: number,
  circle: CircleIn,
  coords: NumbersIn | null,
  end: number,
  edge: number,
): HitList {
  const radius = circle[2],
    tolerance = list.tolerance;
  const dx = s[HEAD] - s[TAIL],
    dy = s[HEAD + 1] - s[TAIL + 1];
  const x0 = s[START] - circle[0],
    y0 = s[START + 1] - circle[1],
    x1 = s[HEAD] - circle[0],
    y1 = s[HEAD + 1] - circle[1];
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
    let atEnd: number;
    if (!cuts) {
      atEnd = startGap === 0 ? AT_START : endGap === 0 ? AT_END : AT_NO_END;
      if (atEnd === AT_NO_END && !(Math.abs(height - radius) <= tolerance && foot >= min && foot <= max)) continue;
      if (atEnd === AT_NO_END && kind !== LINE) atEnd = foot === 0 ? AT_START : foot === max ? AT_END : AT_NO_END;
    } else if (root === 0) {
      if (!(startGap >= 0 && foot >= min && (endGap <= 0 || foot <= max))) continue;
      atEnd = startGap === 0 ? AT_START : endGap === 0 && foot > max ? AT_END : AT_NO_END;
    } else {
      if (!(endGap >= 0 && foot <= max && (startGap <= 0 || foot >= min))) continue;
      atEnd = endGap === 0 ? AT_END : startGap === 0 && foot < min ? AT_START : AT_NO_END;
    }
    const t =
      atEnd === AT_NO_END
        ? Math.min(max, Math.max(min, root === 0 ? foot - halfChord : foot + halfChord))
        : atEnd === AT_END
          ? 1
          : 0;
    hit[0] = atEnd === AT_END ? s[HEAD] : s[START] + t * dx;
    hit[1] = atEnd === AT_END ? s[HEAD + 1] : s[START + 1] + t * dy;
    hit[HIT_T0] = t;
    storeAngle(hit, HIT_T1, circle, hit);
    if (coords !== null) placeOnPath(hit, HIT_T0, coords, 0, end, edge, atEnd);
    addHit(list, hit, atEnd !== AT_NO_END);
  }
  return list;
}

/** Gathers the hits of a straight shape and a circle. */
export function gatherStraightCircle(list: HitList, kind: number, shape: NumbersIn, circle: CircleIn): HitList {
  return gatherRoots(list, loadStraight(straight, kind, shape, 0), kind, circle, null, 0, 0);
}

/** Gathers the hits of a path of `n` vertices and a circle. */
export function gatherPathCircle(list: HitList, coords: NumbersIn, n: number, circle: CircleIn): HitList {
  for (let edge = 0; edge < (n === 1 ? 1 : n - 1); edge++) {
    if (n > 1 && isIdleEdge(coords, 0, n, edge)) continue;
    gatherRoots(list, loadEdge(straight, coords, edge, n), SEGMENT, circle, coords, n, edge);
  }
  return list;
}

/** Gathers the hits of two circles. Equal circles meet at angle 0. */
export function gatherCircleCircle(list: HitList, a: CircleIn, b: CircleIn): HitList {
  const radiusA = a[2],
    radiusB = b[2],
    tolerance = list.tolerance;
  const dx = b[0] - a[0],
    dy = b[1] - a[1],
    distance = Math.sqrt(dx * dx + dy * dy);
  const outerGap = distance - (radiusA + radiusB),
    innerGap = Math.abs(radiusA - radiusB) - distance;
  if (!(outerGap <= tolerance && innerGap <= tolerance)) return list;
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
  for (let side = 1; side >= (touches ? 1 : -1); side -= 2) {
    hit[0] = a[0] + along * unitX - side * across * unitY;
    hit[1] = a[1] + along * unitY + side * across * unitX;
    storeAngle(hit, HIT_T0, a, hit);
    storeAngle(hit, HIT_T1, b, hit);
    addHit(list, hit, false);
  }
  return list;
}
