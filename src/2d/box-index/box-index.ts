// A packed R-tree. Slots come in groups of eight siblings, level after level from the items up to the root, and
// unused slots hold NaN, which no comparison matches.
import { itemCount } from '../../core/check.js';
import { grow, requireAttached } from '../../core/grow.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import type { NumbersIn, Tag } from '../../core/types.js';
import { listBoxes } from '../pairs/list.js';
import { sortAlongCurve } from './curve-order.js';

const offsets: Scratch<Int32Array> = { value: undefined };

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
  // All memory is at hand before the index changes, so running out of it leaves the index whole.
  const order = scratchInt32(offsets, n);
  let end = listBoxes(order, boxes, n);
  sortAlongCurve(order, 0, end, boxes);
  const slots = grow(index.boxes, 4 * slotLimit),
    links = grow(index.links, slotLimit);
  for (let slot = 0; slot < end; slot++) {
    const from = order[slot],
      to = slot << 2;
    links[slot] = from >> 2;
    slots[to] = boxes[from];
    slots[to | 1] = boxes[from | 1];
    slots[to | 2] = boxes[from | 2];
    slots[to | 3] = boxes[from | 3];
  }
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
  index.boxes = slots;
  index.links = links;
  index.root = start;
  index.height = height;
  return index;
}

/** Whether the index holds no box. Throws a TypeError in the name of `caller` if its buffers were transferred. */
export function isEmptyIndex(caller: string, index: Readonly<BoxIndex>): boolean {
  requireAttached(caller, 'index', index.boxes, index.height);
  requireAttached(caller, 'index', index.links, index.height);
  return index.height === 0;
}

/** The slot at which the items of an index that is not empty end, and its nodes begin. */
export function firstNodeSlot({ links, root, height }: Readonly<BoxIndex>): number {
  let slot = root;
  for (let level = height; level > 1; level--) slot = links[slot];
  return slot;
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
