import { badValue, type SolidOptions } from '../solid/options.js';

/** What every roof accepts. Levels are measured up from the footprint. */
export interface RoofOptions extends SolidOptions {
  /** `'surfaces'` gives the slopes alone, and `'solid'`, the default, closes them with walls and a base. */
  readonly form?: 'surfaces' | 'solid';
  /** The pitch in radians, above 0 and below π/2. The default is π/6. */
  readonly angle?: number;
  /** The level of the eaves. The default is 0. */
  readonly height?: number;
  /** The level of a solid's underside, at most `height`. The default is 0, or `height` if that is lower. */
  readonly base?: number;
}

export const DEFAULT_PITCH = 0.5235987755982988;

/** Throws unless `angle` is above 0 and below π/2. */
export function requirePitch(caller: string, name: string, angle: number): void {
  if (!(typeof angle === 'number' && angle > 0 && angle < Math.PI / 2))
    throw badValue(caller, name, 'above 0 and below π/2 radians', angle);
}

/** Throws unless `base` is a finite level no higher than the eaves at `height`. */
export function requireBase(caller: string, base: number, height: number): void {
  if (!(Number.isFinite(base) && base <= height)) throw badBase(caller, base);
}

/** The error of {@link requireBase}. */
export function badBase(caller: string, base: unknown): Error {
  return badValue(caller, 'base', 'finite and at most height', base);
}

/** Throws unless `value` is from 0 to 1. */
export function requireFraction(caller: string, name: string, value: number): void {
  if (!(typeof value === 'number' && value >= 0 && value <= 1)) throw badValue(caller, name, 'from 0 to 1', value);
}
