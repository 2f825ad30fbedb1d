import type { BoundingBox } from './bounding-box.js';
import type { Line } from './line.js';
import type { Point } from './point.js';
import type { Polyline } from './polyline.js';

/** What has been worked out about a polyline so far. */
export interface Memo {
  flat?: readonly number[];
  coords?: Float64Array;
  points?: readonly Point[];
  segments?: readonly Line[];
  bounds?: BoundingBox;
  gap?: number;
  length?: number;
  signedArea?: number;
}

const strayMemos = /* @__PURE__ */ new WeakMap<Polyline, Memo>();

/** Lists every field, so that all memos have one shape. */
export function emptyMemo(): Memo {
  return {
    flat: undefined,
    coords: undefined,
    points: undefined,
    segments: undefined,
    bounds: undefined,
    gap: undefined,
    length: undefined,
    signedArea: undefined,
  };
}

/** The memo of a proxy or clone of a polyline, which has no private fields. */
export function strayMemoOf(polyline: Polyline): Memo {
  const memo = strayMemos.get(polyline) ?? emptyMemo();
  strayMemos.set(polyline, memo);
  return memo;
}
