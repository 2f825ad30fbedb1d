// The textbook closed forms, in plain floating point. They are quick, and round as other libraries do. Each first
// tests that it will keep about twelve digits, and otherwise leaves the answer to the careful function that it names.
import { HIT_T0, HIT_T1 } from '../slots.js';
import type { CircleIn, HitOut, IntervalOut, LineIn, VecIn, VecOut } from '../types.js';

/** The least share of its terms' size that a difference must keep. */
const KEPT = 1e-4;

/** Cramer's rule for the two parameters of a `Hit`. Returns false for nearly parallel lines: see `lineMeetLine`. */
export function solveLineLine(out: HitOut, a: LineIn, b: LineIn): boolean {
  const ax = a[2],
    ay = a[3],
    bx = b[2],
    by = b[3];
  const divisor = ax * by - ay * bx;
  if (!(Math.abs(divisor) > KEPT * Math.abs(ax * bx + ay * by))) return false;
  const x = b[0] - a[0],
    y = b[1] - a[1];
  out[HIT_T0] = (x * by - y * bx) / divisor;
  out[HIT_T1] = (x * ay - y * ax) / divisor;
  return true;
}

/**
 * The quadratic formula for the increasing parameters at which a line cuts a circle. Returns their number, 0 or 2.
 * Returns -1 within about `tolerance` of a tangent, or from far away: see `lineIntersectCircle`.
 */
export function solveLineCircle(out: IntervalOut, line: LineIn, circle: CircleIn, tolerance: number): number {
  const x = line[0] - circle[0],
    y = line[1] - circle[1],
    dx = line[2],
    dy = line[3],
    radius = circle[2];
  const lengthSq = dx * dx + dy * dy,
    along = x * dx + y * dy,
    distanceSq = x * x + y * y;
  // This is `lengthSq` times the square of half the chord. Its root halves the digits that it loses.
  const discriminant = along * along - lengthSq * (distanceSq - radius * radius);
  const doubt = KEPT * KEPT * (distanceSq + radius * radius) + tolerance * (2 * radius + tolerance);
  if (!(Math.abs(discriminant) > lengthSq * doubt)) return -1;
  if (discriminant < 0) return 0;
  const root = Math.sqrt(discriminant);
  out[0] = (-along - root) / lengthSq;
  out[1] = (root - along) / lengthSq;
  return 2;
}

/**
 * The point where the bisectors of a triangle's sides meet. Returns false for one that is flat, or small for its
 * distance from the origin: see `circleThroughPoints`.
 */
export function solveCircumcenter(out: VecOut, a: VecIn, b: VecIn, c: VecIn): boolean {
  const abX = a[0] - b[0],
    abY = a[1] - b[1],
    bcX = b[0] - c[0],
    bcY = b[1] - c[1];
  const aSq = a[0] * a[0] + a[1] * a[1],
    bSq = b[0] * b[0] + b[1] * b[1],
    cXSq = c[0] * c[0],
    cYSq = c[1] * c[1];
  const divisor = abX * bcY - bcX * abY;
  if (!(Math.abs(divisor) > KEPT * (aSq + bSq + cXSq + cYSq))) return false;
  const offsetAB = (aSq - bSq) / 2,
    offsetBC = (bSq - cXSq - cYSq) / 2;
  out[0] = (offsetAB * bcY - offsetBC * abY) / divisor;
  out[1] = (offsetBC * abX - offsetAB * bcX) / divisor;
  return true;
}
