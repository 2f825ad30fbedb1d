import { badOption } from '../check.js';

/** How the corners of an offset or a stroke are drawn. */
export interface OffsetOptions {
  /** The default is `'miter'`. */
  join?: 'miter' | 'round' | 'bevel';
  /** A miter that would reach further than this many times the distance is bevelled, as in SVG. The default is 4. */
  miterLimit?: number;
  /** How far the sides of a round join or cap may lie inside the true arc. The default is 1/1000 of its radius. */
  arcTolerance?: number;
}

/** How the corners and ends of a stroke are drawn. */
export interface StrokeOptions extends OffsetOptions {
  /** The default is `'butt'`. */
  cap?: 'butt' | 'round' | 'square';
}

/** The measures of the offset in progress. */
export const pen = /* @__PURE__ */ new Float64Array(4);
/** The slot of the distance to the right of the path. */
export const DISTANCE = 0;
/** The slot of the least `1 + cos(turn)` that gets a miter. */
export const MITER_BOUND = 1;
/** The slots of the largest angle of one side of an arc, and of its cosine. */
export const ARC_STEP = 2;
export const ARC_STEP_COS = 3;

const DEFAULT_MITER_LIMIT = 4;
/** How far the side of an arc lies inside it, as a share of the radius. */
const DEFAULT_SAG = 1e-3;
/** Keeps a full circle to about 60,000 sides, whatever the tolerance. */
const LEAST_ARC_STEP = 1e-4;
/** Gives a full circle four sides at least. */
const MOST_SAG = 0.3;

/** Checks the options, and fills in the rest of {@link pen} for the distance that is there. */
export function setPen(caller: string, options: Readonly<StrokeOptions> | undefined): void {
  const join = options?.join ?? 'miter',
    cap = options?.cap ?? 'butt';
  if (join !== 'miter' && join !== 'round' && join !== 'bevel')
    throw badOption(caller, 'join', "'miter', 'round' or 'bevel'", join);
  if (cap !== 'butt' && cap !== 'round' && cap !== 'square')
    throw badOption(caller, 'cap', "'butt', 'round' or 'square'", cap);
  pen[MITER_BOUND] = 2 / DEFAULT_MITER_LIMIT ** 2;
  let sag = DEFAULT_SAG;
  if (options && options.miterLimit !== undefined) {
    if (!(options.miterLimit >= 1)) throw badOption(caller, 'miterLimit', '1 or more', options.miterLimit);
    pen[MITER_BOUND] = Math.max(2 / (options.miterLimit * options.miterLimit), 1e-12);
  }
  if (options && options.arcTolerance !== undefined) {
    if (!(options.arcTolerance > 0)) throw badOption(caller, 'arcTolerance', 'above 0', options.arcTolerance);
    sag = options.arcTolerance / Math.abs(pen[DISTANCE]);
  }
  if (join !== 'miter') pen[MITER_BOUND] = 2;
  pen[ARC_STEP] = Math.max(2 * Math.acos(1 - Math.min(sag, MOST_SAG)), LEAST_ARC_STEP);
  pen[ARC_STEP_COS] = Math.cos(pen[ARC_STEP]);
}
