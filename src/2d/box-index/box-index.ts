// A packed R-tree. Slots come in groups of eight siblings, level after level from the items up to the root, and
// unused slots hold NaN, which no comparison matches.
import { itemCount } from '../../core/check.js';
import { grow } from '../../core/grow.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersIn, Tag } from '../../core/types.js';
import { sortAlongCurve } from './curve-order.js';

/** Finds boxes by place. Build it again in place whenever they move. */
export interface BoxIndex extends Tag<'BoxIndex'> {
  /** @internal The box of each slot. */
  boxes: Float64Array;
  /** @internal For each slot, the id of its item or the slot of its first child. */
  links: Int32Array;
  /** @internal The slot of the root. */
  root: number;
  /** @internal The levels below the root, or 0 if there are no items. */
  height: number;
}

/** Makes an empty index. */
export function boxIndexAlloc(): BoxIndex {
  return { boxes: new Float64Array(0), links: new Int32Array(0), root: 0, height: 0 };
}

/** Replaces the contents with a copy of a flat list of boxes, whose ids are their positions. Empty and NaN boxes are never found. */
export function boxIndexBuild(index: BoxIndex, boxes: NumbersIn, count?: number): BoxIndex {
  const n = itemCount('boxIndexBuild', boxes, 4, count);
  const slotLimit = n + Math.ceil(n / 7) + 112;
  const slots = (index.boxes = grow(index.boxes, 4 * slotLimit));
  const links = (index.links = grow(index.links, slotLimit));
  let end = 0;
  for (let id = 0; id < n; id++) {
    if (boxes[4 * id] <= boxes[4 * id + 2] && boxes[4 * id + 1] <= boxes[4 * id + 3]) links[end++] = id;
  }
  sortAlongCurve(links, 0, end, boxes);
  for (let slot = 0; slot < end; slot++) copy4(slots, 4 * slot, boxes, 4 * links[slot]);
  let start = 0,
    height = 0;
  while (end - start > (height === 0 ? 0 : 1)) {
    const paddedEnd = (end + 7) & ~7;
    for (let at = 4 * end; at < 4 * paddedEnd; at++) slots[at] = NaN;
    let parent = paddedEnd;
    for (let first = start; first < end; first += 8, parent++) {
      links[parent] = first;
      encloseChildren(slots, parent, first, Math.min(first + 8, end));
    }
    start = paddedEnd;
    end = parent;
    height++;
  }
  index.root = start;
  index.height = height;
  return index;
}

function encloseChildren(slots: Float64Array, parent: number, first: number, end: number): void {
  // Choosing a slot by arithmetic avoids branches that no processor can predict.
  let left = 4 * first,
    bottom = left + 1,
    right = left + 2,
    top = left + 3;
  for (let at = 4 * first + 4; at < 4 * end; at += 4) {
    left += (at - left) & (0 - +(slots[at] < slots[left]));
    bottom += (at + 1 - bottom) & (0 - +(slots[at + 1] < slots[bottom]));
    right += (at + 2 - right) & (0 - +(slots[at + 2] > slots[right]));
    top += (at + 3 - top) & (0 - +(slots[at + 3] > slots[top]));
  }
  slots[4 * parent] = slots[left];
  slots[4 * parent + 1] = slots[bottom];
  slots[4 * parent + 2] = slots[right];
  slots[4 * parent + 3] = slots[top];
}
