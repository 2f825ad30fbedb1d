import type { NumbersIn } from '../../../core/types.js';
import { badValue, requireChoice, requireFinite, requireOptions } from '../../solid/options.js';
import { DEFAULT_PITCH, requireBase, requirePitch, type RoofOptions } from '../options.js';
import type { Surface } from './surface.js';

/** The options of {@link meshAddFreeFormRoof}. */
export interface FreeFormRoofOptions extends RoofOptions {
  /** How far the roof may rise above the eaves. All that is higher becomes one flat face. The default is no limit. */
  readonly maxHeight?: number;
  /**
   * How far a slope may shift in plan so that nodes which nearly coincide become one. A few times the error of a
   * surveyed footprint rids its roof of slivers. The outline never moves. The default is 0, which allows for rounding.
   */
  readonly tolerance?: number;
}

/** The options of {@link meshAddSpotHeightRoof}. */
export interface SpotHeightRoofOptions extends FreeFormRoofOptions {
  /** Neighbouring spots are at most the footprint's longer side over this apart. From 1 to 1,000; the default is 16. */
  readonly gridDensity?: number;
  /**
   * The x, y and z of points that the roof must pass through, each inside the footprint and above `height`. They set
   * the pitch in place of `angle`, and it is blended between them.
   */
  readonly spots?: NumbersIn;
}

const FORMS = ['surfaces', 'solid'];

/** Checks the options that both roofs have, and notes them in `surface`. */
export function readOptions(caller: string, surface: Surface, options: FreeFormRoofOptions): void {
  requireOptions(caller, options);
  const { form = 'solid' } = options;
  requireChoice(caller, 'form', form, FORMS);

  const angle = 'angle' in options ? (options.angle ?? DEFAULT_PITCH) : DEFAULT_PITCH;
  requirePitch(caller, 'angle', angle);
  surface.slope = Math.tan(angle);

  const height = 'height' in options ? (options.height ?? 0) : 0;
  requireFinite(caller, 'height', height);
  surface.eaves = height;

  const base = 'base' in options ? (options.base ?? Math.min(0, height)) : Math.min(0, height);
  requireBase(caller, base, height);
  surface.base = base;

  const maxHeight = 'maxHeight' in options ? (options.maxHeight ?? Infinity) : Infinity;
  if (!(typeof maxHeight === 'number' && maxHeight > 0)) throw badValue(caller, 'maxHeight', 'positive', maxHeight);
  surface.cap = maxHeight / surface.slope;

  const tolerance = 'tolerance' in options ? (options.tolerance ?? 0) : 0;
  if (!(Number.isFinite(tolerance) && tolerance >= 0))
    throw badValue(caller, 'tolerance', 'finite and at least 0', tolerance);
  surface.tolerance = tolerance;
}
