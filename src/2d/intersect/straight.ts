// Segments, rays and lines in one form. They differ only in their kind, which is their range of `t`.

export const SEGMENT = 0;
export const RAY = 1;
export const LINE = 2;

/** Three points: the start, then a tail and a head whose difference is the direction, so that it is never rounded. */
export type Straight = Float64Array;

/** The offsets of the points of a {@link Straight}. The head of a segment is its end. */
export const START = 0;
export const TAIL = 2;
export const HEAD = 4;

export function straightAlloc(): Straight {
  return new Float64Array(6);
}

/** Which end of an edge lies exactly on a hit, if any. */
export const AT_NO_END = 0;
export const AT_START = 1;
export const AT_END = 2;
