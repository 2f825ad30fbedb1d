import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { loadStraight } from '../intersect/load.js';
import { rangeInBox } from '../intersect/straight-box.js';
import { RAY, straightAlloc } from '../intersect/straight.js';
import type { RayIn } from '../types.js';
import { isEmptyIndex, type BoxIndex } from './box-index.js';

/** The origin, the reciprocals of the direction, and the largest `t`. */
const cast = /* @__PURE__ */ new Float64Array(5);
const straight = /* @__PURE__ */ straightAlloc();
const range = /* @__PURE__ */ new Float64Array(2);
const entries: Scratch<Float64Array> = { value: undefined };
const entered: Scratch<Int32Array> = { value: undefined };

/**
 * Lists the boxes that the ray enters within `maxDistance` directions, nearest first.
 * Returns the total, which may be more than fit.
 */
export function boxIndexQueryRay(
  outIds: NumbersOut,
  index: Readonly<BoxIndex>,
  ray: RayIn,
  maxDistance = Infinity,
): number {
  if (isEmptyIndex('boxIndexQueryRay', index)) return 0;
  loadStraight(straight, RAY, ray, 0);
  cast[0] = ray[0];
  cast[1] = ray[1];
  cast[2] = 1 / (ray[2] + 0);
  cast[3] = 1 / (ray[3] + 0);
  cast[4] = maxDistance;
  const found = castBelow(0, index, index.root, index.height);
  const ids = scratchInt32(entered, found);
  sortByKey(scratchFloat64(entries, found), ids, 0, found);
  copyNumbers(outIds, 0, ids, 0, Math.min(found, outIds.length));
  return found;
}

function castBelow(found: number, index: Readonly<BoxIndex>, node: number, height: number): number {
  const boxes = index.boxes,
    first = index.links[node];
  const x = cast[0],
    y = cast[1],
    perX = cast[2],
    perY = cast[3],
    limit = cast[4];
  const nearX = perX < 0 ? 2 : 0,
    nearY = perY < 0 ? 3 : 1;
  for (let child = first; child < first + 8; child++) {
    const at = 4 * child;
    // Widened beyond rounding. A ray along a side gives NaN, which rules nothing out.
    const enterX = (boxes[at + nearX] - x) * perX * (1 - 1e-15),
      leaveX = (boxes[at + (nearX ^ 2)] - x) * perX;
    const enterY = (boxes[at + nearY] - y) * perY * (1 - 1e-15),
      leaveY = (boxes[at + (nearY ^ 2)] - y) * perY;
    if (+(enterX > leaveY) | +(enterY > leaveX) | +(leaveX < 0) | +(leaveY < 0) | +(enterX > limit) | +(enterY > limit))
      continue;
    if (Number.isNaN(boxes[at])) break;
    if (height > 1) {
      found = castBelow(found, index, child, height - 1);
    } else if (rangeInBox(range, straight, RAY, boxes, at) && range[0] <= limit) {
      scratchFloat64(entries, found + 1)[found] = range[0];
      scratchInt32(entered, found + 1)[found++] = index.links[child];
    }
  }
  return found;
}
