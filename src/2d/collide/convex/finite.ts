// An infinite box takes part in a query as a finite one, cut off too far away to matter.
import type { NumbersIn } from '../../../core/types.js';
import { setBox, type Collider } from './shape.js';

const region = /* @__PURE__ */ new Float64Array(4);
const cut = /* @__PURE__ */ new Float64Array(4);

/** Gives `shape`, or if it is infinite, `standIn` set to all of it that can meet `other` within `move` either way. */
export function finiteShape(
  standIn: Collider,
  shape: Readonly<Collider>,
  other: Readonly<Collider>,
  move: NumbersIn,
): Readonly<Collider> {
  return shape.extent === Infinity ? cutOff(standIn, shape, other, move) : shape;
}

function cutOff(standIn: Collider, shape: Readonly<Collider>, other: Readonly<Collider>, move: NumbersIn): Collider {
  region[0] = region[1] = Infinity;
  region[2] = region[3] = -Infinity;
  widen(region, other);
  widen(region, shape);
  for (let axis = 0; axis < 2; axis++) if (region[axis] === Infinity) region[axis] = region[axis + 2] = 0;
  const span = region[2] - region[0] + (region[3] - region[1]) + other.radius + Math.abs(move[0]) + Math.abs(move[1]);
  const rounding = 1e-9 * Math.max(-region[0], -region[1], region[2], region[3]);
  const margin = 2 * span + rounding || 1;
  storeOutlineBounds(cut, shape);
  for (let side = 0; side < 4; side++) {
    if (Math.abs(cut[side]) === Infinity)
      cut[side] = cut[side] < 0 ? region[side & 1] - margin : region[2 + (side & 1)] + margin;
  }
  setBox(standIn, cut, 0);
  return standIn;
}

/** Takes the finite bounds of the outline into `box`. */
function widen(box: Float64Array, shape: Readonly<Collider>): void {
  storeOutlineBounds(cut, shape);
  for (let side = 0; side < 4; side++) {
    if (!Number.isFinite(cut[side])) continue;
    box[side & 1] = Math.min(box[side & 1], cut[side]);
    box[2 + (side & 1)] = Math.max(box[2 + (side & 1)], cut[side]);
  }
}

function storeOutlineBounds(out: Float64Array, shape: Readonly<Collider>): void {
  out[0] = shape.minX + shape.x;
  out[1] = shape.minY + shape.y;
  out[2] = shape.maxX + shape.x;
  out[3] = shape.maxY + shape.y;
}
