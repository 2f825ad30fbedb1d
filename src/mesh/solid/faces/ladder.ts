// The way in which a loft joins two loops: rungs from one to the other, with a triangle between each rung and the next.
import { determinantSign, setRow } from '../../../3d/determinant.js';
import { grow } from '../../../core/grow.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';

export interface Ladder {
  /** Two vertices for each rung, the one on the first face first. The last rung repeats the first. */
  rungs: Int32Array;
  /** The number of triangles. */
  count: number;
}

const allocLadder = (): Ladder => ({ rungs: new Int32Array(0), count: 0 });

/** The record in `slot`, with room for `count` triangles. */
export function ladderOfSize(slot: Scratch<Ladder>, count: number): Ladder {
  const ladder = scratchRecord(slot, allocLadder);
  ladder.rungs = grow(ladder.rungs, 2 * count + 2);
  ladder.count = count;
  return ladder;
}

/** The corner of a triangle that is not on the rung before it. */
export function cornerAhead({ rungs }: Ladder, triangle: number): number {
  return rungs[2 * triangle + (rungs[2 * triangle + 2] === rungs[2 * triangle] ? 3 : 2)];
}

/** Whether a rung repeats the one before a triangle, or meets the triangle between its own ends. It is exact. */
export function rungMeets(ladder: Ladder, coords: Float64Array, rung: number, triangle: number): boolean {
  const { rungs } = ladder;
  const from = 3 * rungs[2 * rung],
    to = 3 * rungs[2 * rung + 1];
  const a = 3 * rungs[2 * triangle],
    b = 3 * cornerAhead(ladder, triangle),
    c = 3 * rungs[2 * triangle + 1];
  if (from === a && to === c) return rung !== triangle;
  if (from === a || from === b || to === b || to === c) return false;
  for (let i = 0; i < 3; i++) {
    const low = Math.min(coords[from + i], coords[to + i]),
      high = Math.max(coords[from + i], coords[to + i]);
    if (coords[a + i] < low && coords[b + i] < low && coords[c + i] < low) return false;
    if (coords[a + i] > high && coords[b + i] > high && coords[c + i] > high) return false;
  }
  if (turnOf(coords, a, b, c, from) * turnOf(coords, a, b, c, to) >= 0) return false;
  const first = turnOf(coords, from, to, a, b),
    second = turnOf(coords, from, to, b, c),
    third = turnOf(coords, from, to, c, a);
  return first * second >= 0 && second * third >= 0 && third * first >= 0;
}

function turnOf(coords: Float64Array, origin: number, a: number, b: number, c: number): number {
  setRow(0, coords, a, coords, origin);
  setRow(1, coords, b, coords, origin);
  setRow(2, coords, c, coords, origin);
  return determinantSign();
}
