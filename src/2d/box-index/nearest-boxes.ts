// Best-first search, on a binary heap of slots keyed by squared distance.
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import type { NumbersOut } from '../../core/types.js';
import type { VecIn } from '../types.js';
import { firstNodeSlot, isEmptyIndex, type BoxIndex } from './box-index.js';

const heapKeys: Scratch<Float64Array> = { value: undefined };
const heapSlots: Scratch<Int32Array> = { value: undefined };

/**
 * Lists the `k` boxes nearest to `point` and within `maxDistance` of it, nearest first; by default as many as fit.
 * Returns the total, which may be more than fit.
 */
export function boxIndexNearest(
  outIds: NumbersOut,
  index: Readonly<BoxIndex>,
  point: VecIn,
  k: number = outIds.length,
  maxDistance = Infinity,
): number {
  if (isEmptyIndex('boxIndexNearest', index)) return 0;
  const boxes = index.boxes,
    links = index.links,
    x = point[0],
    y = point[1];
  const keys = scratchFloat64(heapKeys, index.root + 1),
    slots = scratchInt32(heapSlots, index.root + 1);
  const firstNode = firstNodeSlot(index);
  let found = 0,
    size = 1;
  slots[0] = index.root;
  while (size > 0 && found < k) {
    const slot = slots[0];
    removeLeast(keys, slots, --size);
    if (slot < firstNode) {
      if (found++ < outIds.length) outIds[found - 1] = links[slot];
      continue;
    }
    for (let child = links[slot]; child < links[slot] + 8; child++) {
      const dx = Math.max(boxes[4 * child] - x, x - boxes[4 * child + 2], 0);
      const dy = Math.max(boxes[4 * child + 1] - y, y - boxes[4 * child + 3], 0);
      const distanceSq = dx * dx + dy * dy;
      if (!(Math.sqrt(distanceSq) <= maxDistance)) continue;
      let at = size++;
      for (; at > 0 && keys[(at - 1) >> 1] > distanceSq; at = (at - 1) >> 1) {
        keys[at] = keys[(at - 1) >> 1];
        slots[at] = slots[(at - 1) >> 1];
      }
      keys[at] = distanceSq;
      slots[at] = child;
    }
  }
  return found;
}

/** Fills the top of the heap from its last entry, which is at `size`. */
function removeLeast(keys: Float64Array, slots: Int32Array, size: number): void {
  let at = 0;
  for (let child = 1; child < size; at = child, child = 2 * child + 1) {
    if (child + 1 < size && keys[child + 1] < keys[child]) child++;
    if (keys[child] >= keys[size]) break;
    keys[at] = keys[child];
    slots[at] = slots[child];
  }
  keys[at] = keys[size];
  slots[at] = slots[size];
}
