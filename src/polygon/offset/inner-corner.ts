// The plain curve goes from the end of one side back to an inner corner and out again, which makes many crossings.
// A short cut takes one off the winding number of the points that it passes by. Seen from such a point, the corner is
// a peak of the distance along the path, and each strip or wedge that holds the point is a dip. While every peak that
// is cut has such a dip on both sides, dips outnumber cuts and the point stays covered. That fails only if the cut
// peaks go all the way round, which takes a loop not much larger than the distance.
import { BEVEL, cornerAfter, cornerBefore, INNER, MITER, ROUND, type Loop } from './loop.js';

/** The ways past an inner corner: turn where the two sides cross, go straight from end to end, or visit the corner. */
export const AT_CROSSING = 0;
const END_TO_END = 1;
export const VIA_CORNER = 2;

/** The search for a dip gives up after this many sides. */
const MOST_SIDES = 8;

/** The triangle of the points whose dip is still to be found, measured from the corner that the search has reached. */
const pending = /* @__PURE__ */ new Float64Array(6);

/** Chooses the shortest safe way past inner corner `i`. */
export function wayPastInnerCorner(loop: Readonly<Loop>, i: number): number {
  if (crossesNearby(loop, i)) return AT_CROSSING;
  const { directions, lengths, pen } = loop,
    before = cornerBefore(loop, i);
  const cos = directions[2 * before] * directions[2 * i] + directions[2 * before + 1] * directions[2 * i + 1],
    sin = directions[2 * before] * directions[2 * i + 1] - directions[2 * before + 1] * directions[2 * i];
  if (!loop.isLarge || cos < 0) return VIA_CORNER;
  if (Math.abs(pen.distance * sin) <= Math.min(lengths[before], lengths[i])) return AT_CROSSING;
  return findsDip(loop, i, 1) && findsDip(loop, i, -1) ? END_TO_END : VIA_CORNER;
}

/** Whether the sides of inner corner `i` cross within the nearer half of both. That cuts no highest peak, so is always safe. */
export function crossesNearby(loop: Readonly<Loop>, i: number): boolean {
  const { directions, lengths, pen } = loop,
    before = cornerBefore(loop, i);
  const cos = directions[2 * before] * directions[2 * i] + directions[2 * before + 1] * directions[2 * i + 1],
    sin = directions[2 * before] * directions[2 * i + 1] - directions[2 * before + 1] * directions[2 * i];
  return 1 + cos > 1e-6 && 2 * Math.abs(pen.distance * sin) <= (1 + cos) * Math.min(lengths[before], lengths[i]);
}

/** Whether a strip or wedge further on (1) or further back (-1) holds each point between the corner and the two ends. */
function findsDip(loop: Readonly<Loop>, corner: number, way: number): boolean {
  const { directions, lengths, kinds, pen } = loop;
  let side = way > 0 ? corner : cornerBefore(loop, corner);
  if (!loadOverhang(loop, side, way > 0 ? cornerBefore(loop, corner) : corner)) return true;
  for (let step = 0; step < MOST_SIDES; step++) {
    const previous = side;
    side = way > 0 ? cornerAfter(loop, side) : cornerBefore(loop, side);
    const kind = kinds[way > 0 ? side : previous];
    const alongX = directions[2 * side],
      alongY = directions[2 * side + 1];
    const cos = directions[2 * previous] * alongX + directions[2 * previous + 1] * alongY;
    // A bevel or the side of an arc leaves out the rim of its wedge.
    const gapCos = kind === ROUND ? pen.arcStepCos : kind === BEVEL ? cos : -1,
      coveredSq = (pen.distance * pen.distance * (1 + gapCos)) / 2;
    let isPast = false;
    for (let at = 0; at < 6; at += 2) {
      const x = (pending[at] -= way * lengths[previous] * directions[2 * previous]),
        y = (pending[at + 1] -= way * lengths[previous] * directions[2 * previous + 1]);
      if (kind === INNER ? pen.distance * (x * alongY - y * alongX) < 0 : kind !== MITER && x * x + y * y >= coveredSq)
        return false;
      if (way * (x * alongX + y * alongY) > lengths[side]) isPast = true;
    }
    if (!isPast) return true;
  }
  return false;
}

/** Puts in `pending` the part of a corner's triangle that overhangs the far end of `side`, if there is one. */
function loadOverhang({ directions, lengths, pen }: Readonly<Loop>, side: number, other: number): boolean {
  const distance = pen.distance;
  const ownX = distance * directions[2 * side + 1],
    ownY = -distance * directions[2 * side],
    otherX = distance * directions[2 * other + 1],
    otherY = -distance * directions[2 * other];
  const share = lengths[side] / Math.abs(otherX * directions[2 * side] + otherY * directions[2 * side + 1]);
  pending[0] = otherX;
  pending[1] = otherY;
  pending[2] = share * otherX;
  pending[3] = share * otherY;
  pending[4] = ownX + share * (otherX - ownX);
  pending[5] = ownY + share * (otherY - ownY);
  return share < 1;
}
