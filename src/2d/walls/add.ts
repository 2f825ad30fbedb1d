import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import type { NumbersIn } from '../../core/types.js';
import {
  addEdge,
  addRing,
  badCoordinate,
  beginDraft,
  endDraft,
  findBadCoordinate,
  setEdge,
  type WallOptions,
} from './draft.js';
import { TWO_SIDED, type Walls } from './walls.js';

const outline = /* @__PURE__ */ new Float64Array(10);

/** Adds a wall for each segment of a polyline. It encloses nothing, even if closed. A single vertex adds a point. */
export function wallsAddPolyline(
  walls: Walls,
  polyline: NumbersIn,
  count?: number | WallOptions,
  options?: WallOptions,
): Walls {
  const caller = 'wallsAddPolyline';
  const draft = beginDraft(caller, walls, optionsOf(count, options));
  const n = countValid(caller, 'vertex', polyline, 2, count);
  for (let to = n === 1 ? 0 : 1; to < n; to++) {
    setEdge(draft, polyline, n === 1 ? 0 : 2 * to - 2, 2 * to);
    addEdge(walls, draft, TWO_SIDED);
  }
  return endDraft(walls);
}

/** Adds a wall for each of a flat list of segments. One of zero length is a point. */
export function wallsAddSegments(
  walls: Walls,
  segments: NumbersIn,
  count?: number | WallOptions,
  options?: WallOptions,
): Walls {
  const caller = 'wallsAddSegments';
  const draft = beginDraft(caller, walls, optionsOf(count, options));
  const n = countValid(caller, 'segment', segments, 4, count);
  for (let at = 0; at < 4 * n; at += 4) {
    setEdge(draft, segments, at, at + 2);
    addEdge(walls, draft, TWO_SIDED);
  }
  return endDraft(walls);
}

/**
 * Adds a flat list of solid boxes, each as four walls, counter-clockwise from its side at `minY`.
 * An empty box adds nothing, and an infinite one is a RangeError.
 */
export function wallsAddBoxes(
  walls: Walls,
  boxes: NumbersIn,
  count?: number | WallOptions,
  options?: WallOptions,
): Walls {
  const caller = 'wallsAddBoxes';
  const draft = beginDraft(caller, walls, optionsOf(count, options));
  const end = 4 * itemCount(caller, boxes, 4, numberOf(count));
  for (let at = findBadCoordinate(boxes, 0, end); at < end; at = findBadCoordinate(boxes, at + 1, end)) {
    const isInfinite = boxes[at] === Infinity || boxes[at] === -Infinity;
    if (!(isInfinite && isEmptyAt(boxes, at & ~3))) throw badCoordinate(caller, `box ${at >> 2}`, boxes[at]);
  }
  for (let at = 0; at < end; at += 4) {
    if (isEmptyAt(boxes, at)) continue;
    outline[0] = outline[6] = outline[8] = boxes[at];
    outline[1] = outline[3] = outline[9] = boxes[at + 1];
    outline[2] = outline[4] = boxes[at + 2];
    outline[5] = outline[7] = boxes[at + 3];
    addRing(walls, draft, outline, 0, 5);
  }
  return endDraft(walls);
}

function isEmptyAt(boxes: NumbersIn, at: number): boolean {
  return boxes[at] > boxes[at + 2] || boxes[at + 1] > boxes[at + 3];
}

function countValid(
  caller: string,
  item: string,
  list: NumbersIn,
  stride: number,
  count: number | WallOptions | undefined,
): number {
  const n = itemCount(caller, list, stride, numberOf(count));
  const bad = findBadCoordinate(list, 0, stride * n);
  if (bad < stride * n) throw badCoordinate(caller, `${item} ${Math.floor(bad / stride)}`, list[bad]);
  return n;
}
