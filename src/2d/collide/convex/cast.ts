// When a moving shape is first blocked by another: a ray against their difference. Rounding is allowed for in three
// ways, each a few slops wide. An overlap that stays within one does not block. The fraction stops one short. And of
// the sides that the shapes are that near, the normal is that of the one least against the move, so that the corner
// of the next floor tile is felt as floor.
import { locate, SIDE, type Difference } from './difference.js';
import { NORMAL_X, NORMAL_Y } from './shape.js';

/** Shapes that overlap by up to this many slops only touch. */
export const TOUCHING = 4;
/** Shapes that are together thinner than this many slops are given it as a radius, so that they cannot cross. */
export const THIN = 16;

/** The distance that {@link enter} looks for. */
const level = /* @__PURE__ */ new Float64Array(1);

/** Whether one side keeps the shapes apart for the whole move. */
export function staysApart({ sides, end, radius, slop, moveX, moveY }: Readonly<Difference>): boolean {
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y];
    const before = -(nx * sides[at] + ny * sides[at + 1]) - radius,
      change = nx * moveX + ny * moveY;
    if (before >= -TOUCHING * slop && (change >= -slop || before + change >= -slop)) return true;
  }
  return false;
}

/** Whether the move is blocked, for a difference that is located at the start. If so, it is then located at the block. */
export function findBlock(difference: Difference): boolean {
  const { distance, slop, moveX, moveY } = difference;
  // The distance is a convex function of time, so it stays above its tangent.
  if (difference.normalX * moveX + difference.normalY * moveY >= -slop) return false;
  level[0] = Math.min(distance, 0) - slop;
  if (!enter(difference, level) || difference.fraction > 1) return false;
  level[0] = slop;
  if (distance <= slop || !enter(difference, level)) difference.fraction = 0;
  locate(difference);
  takeNearSide(difference, 1);
  return difference.normalX * moveX + difference.normalY * moveY < 0;
}

/**
 * Whether the distance between the shapes ever falls to slot 0 of `distance`, from above. If so, sets `fraction` to
 * that moment, which may be beyond the move.
 */
export function enter(difference: Difference, distance: Float64Array): boolean {
  const { sides, end, slop, moveX, moveY } = difference;
  const radius = difference.radius + distance[0];
  const isSharp = radius <= 0 || difference.radius === 0;
  const length = Math.sqrt(moveX * moveX + moveY * moveY);
  let first = isSharp ? 0 : Infinity,
    last = Infinity;
  for (let at = 0; at < end; at += SIDE) {
    const x = sides[at],
      y = sides[at + 1],
      nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y];
    const height = -(nx * x + ny * y) - radius,
      closing = -(nx * moveX + ny * moveY);
    if (isSharp) {
      // Clip the ray to each side's half-plane (Cyrus and Beck, 1978).
      if (closing > 0) first = Math.max(first, height / closing);
      else if (height > 0) return false;
      else if (closing < 0) last = Math.min(last, height / closing);
      continue;
    }
    const endX = sides[at + SIDE],
      endY = sides[at + SIDE + 1];
    if (closing > 0 && height >= -slop / 2) {
      const time = Math.max(height, 0) / closing,
        along = nx * (time * moveY - y) - ny * (time * moveX - x);
      if (along >= 0 && along <= nx * (endY - y) - ny * (endX - x)) {
        difference.fraction = time;
        return true;
      }
    }
    if (x === endX && y === endY && at > 0) continue;
    const aside = (moveX * y - moveY * x) / length,
      ahead = (moveX * x + moveY * y) / length;
    if (Math.abs(aside) <= radius && ahead > 0)
      first = Math.min(first, Math.max(ahead - Math.sqrt((radius - aside) * (radius + aside)), 0) / length);
  }
  if (!(first <= last && first < Infinity)) return false;
  difference.fraction = first;
  return true;
}

/**
 * Of the sides that the located point is on but for rounding, takes the normal that is most along the move, or with
 * a `sense` of -1 most against it.
 */
export function takeNearSide(difference: Difference, sense: 1 | -1): void {
  const { sides, end, slop, moveX, moveY } = difference;
  const x = difference.fraction * moveX,
    y = difference.fraction * moveY,
    outlineDistance = difference.distance + difference.radius;
  const lowest = (difference.radius === 0 ? Math.min(outlineDistance, 0) : outlineDistance) - TOUCHING * slop;
  let most = -Infinity;
  for (let at = 0; at < end; at += SIDE) {
    const nx = sides[at + NORMAL_X],
      ny = sides[at + NORMAL_Y],
      leaving = sense * (nx * moveX + ny * moveY);
    if (leaving <= most || nx * (x - sides[at]) + ny * (y - sides[at + 1]) < lowest) continue;
    most = leaving;
    difference.normalX = nx;
    difference.normalY = ny;
  }
}
