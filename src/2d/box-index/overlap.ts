import { lowestBit } from '../../core/bits.js';
import { copy4 } from '../../core/tuple.js';
import type { NumbersOut } from '../../core/types.js';
import { boxIsEmpty } from '../box.js';
import { pairsIfSmall } from '../pairs/boxes-pairs.js';
import type { BoxIn } from '../types.js';
import { firstNodeSlot, isEmptyIndex, type BoxIndex } from './box-index.js';

const queryBox = /* @__PURE__ */ new Float64Array(4);
const pairLimit = /* @__PURE__ */ new Float64Array(1);

/** A bit for each slot from `from` up to `end` whose box meets the box at offset `at` of `other`. No branch depends on the data. */
function overlapBits(boxes: Float64Array, from: number, end: number, other: Float64Array, at: number): number {
  const minX = other[at],
    minY = other[at + 1],
    maxX = other[at + 2],
    maxY = other[at + 3];
  let bits = 0;
  for (let i = (end << 2) - 4, stop = from << 2; i >= stop; i = (i - 4) | 0) {
    bits =
      (bits << 1) |
      (+(boxes[i] <= maxX) &
        +(boxes[(i + 1) | 0] <= maxY) &
        +(boxes[(i + 2) | 0] >= minX) &
        +(boxes[(i + 3) | 0] >= minY));
  }
  return bits;
}

/** Lists the boxes that share a point with `box`, in no set order. Returns the total, which may be more than fit. */
export function boxIndexQuery(outIds: NumbersOut, index: Readonly<BoxIndex>, box: BoxIn): number {
  if (isEmptyIndex('boxIndexQuery', index) || boxIsEmpty(box)) return 0;
  copy4(queryBox, 0, box, 0);
  return queryBelow(outIds, 0, index, index.root, index.height);
}

function queryBelow(
  outIds: NumbersOut,
  found: number,
  index: Readonly<BoxIndex>,
  node: number,
  height: number,
): number {
  const first = index.links[node];
  for (let bits = overlapBits(index.boxes, first, first + 8, queryBox, 0); bits !== 0; bits &= bits - 1) {
    const child = first + lowestBit(bits);
    if (height > 1) found = queryBelow(outIds, found, index, child, height - 1);
    else if (found++ < outIds.length) outIds[found - 1] = index.links[child];
  }
  return found;
}

/**
 * Lists each pair of boxes that share a point once, as two ids with the smaller first, in no set order.
 * Returns the total of pairs, which may be more than fit. If the index has no other use, `boxesPairs` is faster.
 */
export function boxIndexPairs(outIdPairs: NumbersOut, index: Readonly<BoxIndex>): number {
  if (isEmptyIndex('boxIndexPairs', index)) return 0;
  pairLimit[0] = Infinity;
  // Slabs are faster than the tree, unless many boxes are as long as the scene.
  const found = pairsIfSmall(outIdPairs, index.boxes, index.links, firstNodeSlot(index));
  return found >= 0 ? found : pairsWithin(outIdPairs, 0, index, index.root, index.height);
}

/** As {@link boxIndexPairs}, for the pairs of one box of `a` and one of `b`, in that order. */
export function boxIndexPairsBetween(outIdPairs: NumbersOut, a: Readonly<BoxIndex>, b: Readonly<BoxIndex>): number {
  return pairsBetween(outIdPairs, a, b, Infinity);
}

/** As {@link boxIndexPairsBetween}, but stops counting soon after `limit`. */
export function pairsBetween(out: NumbersOut, a: Readonly<BoxIndex>, b: Readonly<BoxIndex>, limit: number): number {
  pairLimit[0] = limit;
  const isAEmpty = isEmptyIndex('boxIndexPairsBetween', a);
  return isEmptyIndex('boxIndexPairsBetween', b) || isAEmpty
    ? 0
    : pairsAcross(out, 0, a, a.root, a.height, b, b.root, b.height, false);
}

function addPair(out: NumbersOut, found: number, first: number, second: number, sorted: boolean): number {
  if (2 * found + 1 < out.length) {
    const swap = sorted ? (first ^ second) & ((second - first) >> 31) : 0;
    out[2 * found] = first ^ swap;
    out[2 * found + 1] = second ^ swap;
  }
  return found + 1;
}

function pairsWithin(out: NumbersOut, found: number, index: Readonly<BoxIndex>, node: number, height: number): number {
  const boxes = index.boxes,
    links = index.links,
    end = links[node] + 8;
  for (let child = end - 8; child < end && !Number.isNaN(boxes[4 * child]); child++) {
    if (height > 1) found = pairsWithin(out, found, index, child, height - 1);
    for (let bits = overlapBits(boxes, child + 1, end, boxes, 4 * child); bits !== 0; bits &= bits - 1) {
      const sibling = child + 1 + lowestBit(bits);
      found =
        height > 1
          ? pairsAcross(out, found, index, child, height - 1, index, sibling, height - 1, true)
          : addPair(out, found, links[child], links[sibling], true);
    }
  }
  return found;
}

function pairsAcross(
  out: NumbersOut,
  found: number,
  a: Readonly<BoxIndex>,
  nodeA: number,
  heightA: number,
  b: Readonly<BoxIndex>,
  nodeB: number,
  heightB: number,
  sorted: boolean,
): number {
  if (found > pairLimit[0]) return found;
  const firstA = a.links[nodeA],
    firstB = b.links[nodeB];
  // The taller node is opened alone, until the heights agree.
  let bitsA = heightA < heightB ? 1 : overlapBits(a.boxes, firstA, firstA + 8, b.boxes, 4 * nodeB);
  for (; bitsA !== 0; bitsA &= bitsA - 1) {
    const childA = heightA < heightB ? nodeA : firstA + lowestBit(bitsA);
    let bitsB = heightB < heightA ? 1 : overlapBits(b.boxes, firstB, firstB + 8, a.boxes, 4 * childA);
    for (; bitsB !== 0; bitsB &= bitsB - 1) {
      const childB = heightB < heightA ? nodeB : firstB + lowestBit(bitsB);
      const below = Math.max(heightA, heightB) - 1;
      found =
        below > 0
          ? pairsAcross(out, found, a, childA, Math.min(heightA, below), b, childB, Math.min(heightB, below), sorted)
          : addPair(out, found, a.links[childA], b.links[childB], sorted);
    }
  }
  return found;
}
