import { badOption } from '../check.js';

/** How the corners of an offset or a stroke are drawn. */
export interface OffsetOptions {
  /** The default is `'miter'`. */
  join?: 'miter' | 'round' | 'bevel';
  /** A miter that would reach further than this many times the distance is bevelled, as in SVG. The default is 4. */
  miterLimit?: number;
  /**
   * How far the sides of a round join or cap may lie inside the true arc. The default is 1/1000 of its radius.
   * A full circle gets 62,832 sides at most, and a tolerance that asks for over 5 million in all is refused.
   */
  arcTolerance?: number;
}

/** How the corners and ends of a stroke are drawn. */
export interface StrokeOptions extends OffsetOptions {
  /** The default is `'butt'`. */
  cap?: 'butt' | 'round' | 'square';
}

/** The measures of an offset. */
export interface Pen {
  /** The distance to the right of the path. */
  distance: number;
  isRound: boolean;
  /** The least `1 + cos(turn)` that gets a miter. */
  miterBound: number;
  /** The largest angle of one side of an arc, and its cosine. */
  arcStep: number;
  arcStepCos: number;
  /** Whether arcs are finer than by default, so that their sides must be counted in `arcSides`. */
  isFine: boolean;
  arcSides: number;
}

const DEFAULT_MITER_LIMIT = 4;
/** How far the side of an arc lies inside it, as a share of the radius. */
const DEFAULT_SAG = 1e-3;
/** Keeps a full circle to about 60,000 sides, whatever the tolerance. */
const LEAST_ARC_STEP = 1e-4;
/** Gives a full circle four sides at least. */
const MOST_SAG = 0.3;

export function penAlloc(): Pen {
  return {
    distance: NaN,
    isRound: false,
    miterBound: NaN,
    arcStep: NaN,
    arcStepCos: NaN,
    isFine: false,
    arcSides: NaN,
  };
}

/** Checks the options, and fills in the rest of a pen that has its distance. */
export function setPen(caller: string, pen: Pen, options: Readonly<StrokeOptions> | undefined): void {
  const join = options?.join ?? 'miter',
    cap = options?.cap ?? 'butt';
  if (join !== 'miter' && join !== 'round' && join !== 'bevel')
    throw badOption(caller, 'join', "'miter', 'round' or 'bevel'", join);
  if (cap !== 'butt' && cap !== 'round' && cap !== 'square')
    throw badOption(caller, 'cap', "'butt', 'round' or 'square'", cap);
  pen.miterBound = 2 / DEFAULT_MITER_LIMIT ** 2;
  let sag = DEFAULT_SAG;
  // A read that has met both a fraction and a missing property boxes the fraction, so `in` goes first.
  if (options && 'miterLimit' in options && options.miterLimit !== undefined) {
    if (!(options.miterLimit >= 1)) throw badOption(caller, 'miterLimit', '1 or more', options.miterLimit);
    pen.miterBound = Math.max(2 / (options.miterLimit * options.miterLimit), 1e-12);
  }
  if (options && 'arcTolerance' in options && options.arcTolerance !== undefined) {
    if (!(options.arcTolerance > 0)) throw badOption(caller, 'arcTolerance', 'above 0', options.arcTolerance);
    sag = options.arcTolerance / Math.abs(pen.distance);
  }
  pen.isRound = join === 'round';
  pen.isFine = sag < DEFAULT_SAG;
  pen.arcSides = 0;
  if (join !== 'miter') pen.miterBound = 2;
  pen.arcStep = Math.max(2 * Math.acos(1 - Math.min(sag, MOST_SAG)), LEAST_ARC_STEP);
  pen.arcStepCos = Math.cos(pen.arcStep);
}
