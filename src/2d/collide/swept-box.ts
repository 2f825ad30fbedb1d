// Whether a moving box ever touches a segment or a box, exactly. The place that it sweeps is a hexagon, so the only
// axes that can separate are x, y, the normal of the move and the normal of the segment.
import { addProduct, signOf, storeDifference } from '../../core/expansion.js';
import { crossSign, orient, ORIGIN } from '../../core/predicates.js';

const corner = /* @__PURE__ */ new Float64Array(2);
const diagonal = /* @__PURE__ */ new Float64Array(4);
// A difference as its rounded value and its rounding error; `offset` then has a component of the move.
const side = /* @__PURE__ */ new Float64Array(2);
const offset = /* @__PURE__ */ new Float64Array(3);
const sum = /* @__PURE__ */ new Float64Array(26);

/** All must be finite, and the boxes not empty. */
export function sweptBoxTouchesBox(box: Float64Array, move: Float64Array, other: Float64Array): boolean {
  // The diagonal that lies across the move is as wide as the box on each of these axes.
  const isRising = move[0] > 0 !== move[1] > 0;
  diagonal[0] = other[0];
  diagonal[1] = other[isRising ? 1 : 3];
  diagonal[2] = other[2];
  diagonal[3] = other[isRising ? 3 : 1];
  return overlapsOnOwnAxes(box, move, diagonal);
}

/** All must be finite, and the box not empty. */
export function sweptBoxTouchesSegment(box: Float64Array, move: Float64Array, segment: Float64Array): boolean {
  if (!overlapsOnOwnAxes(box, move, segment)) return false;
  for (let sign = 1; sign >= -1; sign -= 2) {
    storeCorner(corner, box, segment[2] > segment[0] !== sign > 0, segment[3] > segment[1] !== sign > 0);
    if (orient(segment, 0, segment, 2, corner, 0) === sign && sideAfterMove(segment, corner, move) === sign)
      return false;
  }
  return true;
}

/** The corner that is furthest to the left of a direction with these signs. */
function storeCorner(out: Float64Array, box: Float64Array, goesRight: boolean, goesUp: boolean): void {
  out[0] = box[goesUp ? 0 : 2];
  out[1] = box[goesRight ? 3 : 1];
}

function overlapsOnOwnAxes(box: Float64Array, move: Float64Array, segment: Float64Array): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const low = segment[axis] < segment[axis + 2] ? axis : axis + 2;
    storeDifference(side, 0, segment, low, box, axis + 2);
    const forward = Math.max(move[axis], 0);
    if (side[0] > forward || (side[0] === forward && side[1] > 0)) return false;
    storeDifference(side, 0, box, axis, segment, low ^ 2);
    const backward = Math.max(-move[axis], 0);
    if (side[0] > backward || (side[0] === backward && side[1] > 0)) return false;
  }
  for (let sign = 1; sign >= -1 && move[0] !== 0 && move[1] !== 0; sign -= 2) {
    storeCorner(corner, box, move[0] > 0 === sign > 0, move[1] > 0 === sign > 0);
    if (
      crossSign(ORIGIN, 0, move, 0, corner, 0, segment, 0) === sign &&
      crossSign(ORIGIN, 0, move, 0, corner, 0, segment, 2) === sign
    )
      return false;
  }
  return true;
}

/** 1 if `point + move` is left of the segment, -1 if right, and 0 if on its line. */
function sideAfterMove(segment: Float64Array, point: Float64Array, move: Float64Array): number {
  const dx = segment[2] - segment[0],
    dy = segment[3] - segment[1],
    x = point[0] - segment[0],
    y = point[1] - segment[1];
  const cross = dx * (y + move[1]) - dy * (x + move[0]);
  const size = Math.abs(dx) * (Math.abs(y) + Math.abs(move[1])) + Math.abs(dy) * (Math.abs(x) + Math.abs(move[0]));
  if (Math.abs(cross) > 1e-15 * size) return cross > 0 ? 1 : -1;
  let length = 0;
  for (let axis = 0; axis < 2; axis++) {
    storeDifference(side, 0, segment, axis === 0 ? 2 : 1, segment, axis === 0 ? 0 : 3);
    storeDifference(offset, 0, point, 1 - axis, segment, 1 - axis);
    offset[2] = move[1 - axis];
    for (let term = 0; term < 6; term++) length = addProduct(sum, length, side, term & 1, offset, term >> 1);
  }
  return signOf(sum, length);
}
