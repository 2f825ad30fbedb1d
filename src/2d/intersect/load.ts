import type { NumbersIn } from '../../core/types.js';
import { HEAD, SEGMENT, START, TAIL, type Straight } from './straight.js';

/** Loads the segment, ray or line at offset `at`. */
export function loadStraight(out: Straight, kind: number, shape: NumbersIn, at: number): Straight {
  const x = shape[at],
    y = shape[at + 1];
  out[START] = x;
  out[START + 1] = y;
  out[TAIL] = kind === SEGMENT ? x : 0;
  out[TAIL + 1] = kind === SEGMENT ? y : 0;
  out[HEAD] = shape[at + 2];
  out[HEAD + 1] = shape[at + 3];
  return out;
}

/** Loads the edge that starts at a vertex. A path of one vertex has one edge, of no length. */
export function loadEdge(out: Straight, coords: NumbersIn, edge: number, end: number): Straight {
  const from = 2 * edge,
    to = edge + 1 < end ? from + 2 : from;
  out[START] = out[TAIL] = coords[from];
  out[START + 1] = out[TAIL + 1] = coords[from + 1];
  out[HEAD] = coords[to];
  out[HEAD + 1] = coords[to + 1];
  return out;
}
