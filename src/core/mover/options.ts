import type { NumbersIn } from '../types.js';
import { clear3, type Mover } from './mover.js';

/** The options that the movers of 2D and 3D share. */
export interface MoverOptions<Vector> {
  /** The direction against gravity, of any length. Without it there is no ground, as in a top-down game. */
  up?: Vector;
  /** The steepest ground, in radians from 0 to π/2. Default: 50°. */
  maxSlope?: number;
  /** The tallest ledge that is walked onto. Default: 0. */
  stepHeight?: number;
  /** How far a body on the ground follows it down. Default: 0. */
  snapDistance?: number;
  /** The clearance that is kept where there is room. Default: 1/1000 of the body's least width. */
  gap?: number;
}

/** The cosine of 50°. */
const DEFAULT_GROUND_RISE = 0.6427876096865394;
/** Ground at exactly `maxSlope` is ground, though its normal is rounded. */
const SLOPE_ROUNDING = 1e-9;
/** An upright wall is never ground, since following it would take an endless climb. */
const LEAST_GROUND_RISE = 1e-3;

/** Checks the move and the options in the name of `caller`, and loads them. The mover's `width` must be set. */
export function beginMove(
  mover: Mover,
  caller: string,
  move: NumbersIn,
  options: Readonly<MoverOptions<NumbersIn>> | undefined,
): void {
  if (!loadVector(mover.wish, move, mover.dimensions)) throw badVector(caller, 'move', mover, '');
  mover.stepHeight = mover.snapDistance = 0;
  mover.gap = mover.width / 1000;
  clear3(mover.offset);
  clear3(mover.up);
  mover.groundRise = DEFAULT_GROUND_RISE - SLOPE_ROUNDING;
  if (options === undefined) return;
  if (options.up !== undefined) loadUp(mover, caller, options.up);
  if (options.maxSlope !== undefined) loadSlope(mover, caller, options);
  if (options.stepHeight !== undefined) mover.stepHeight = options.stepHeight;
  if (options.snapDistance !== undefined) mover.snapDistance = options.snapDistance;
  if (options.gap !== undefined) mover.gap = options.gap;
  if (!(mover.stepHeight >= 0 && mover.stepHeight < Infinity)) throw badLength(caller, 'stepHeight', options);
  if (!(mover.snapDistance >= 0 && mover.snapDistance < Infinity)) throw badLength(caller, 'snapDistance', options);
  if (!(mover.gap >= 0 && mover.gap < Infinity)) throw badLength(caller, 'gap', options);
}

function loadSlope(mover: Mover, caller: string, options: Readonly<MoverOptions<NumbersIn>>): void {
  const angle = options.maxSlope as number;
  if (!(angle >= 0 && angle <= Math.PI / 2))
    throw new RangeError(`${caller}: maxSlope must be in radians from 0 to π/2, not ${options.maxSlope}`);
  // Taylor's series, because engines differ in the last bits of Math.cos.
  let cosine = 1;
  for (let power = 20; power > 0; power -= 2) cosine = 1 - cosine * ((angle * angle) / (power * (power - 1)));
  mover.groundRise = Math.max(cosine - SLOPE_ROUNDING, LEAST_GROUND_RISE);
}

function loadVector(out: Float64Array, vector: NumbersIn, dimensions: number): boolean {
  out[0] = vector[0];
  out[1] = vector[1];
  out[2] = 0;
  if (dimensions === 3) out[2] = vector[2];
  return Number.isFinite(out[0] + out[1] + out[2]);
}

function loadUp(mover: Mover, caller: string, direction: NumbersIn): void {
  const { up } = mover;
  loadVector(up, direction, mover.dimensions);
  const lengthSq = up[0] * up[0] + up[1] * up[1] + up[2] * up[2];
  if (lengthSq === 1) return;
  const length = Math.sqrt(lengthSq);
  if (!(length > 0 && length < Infinity)) throw badVector(caller, 'up', mover, ', not all zero');
  for (let axis = 0; axis < 3; axis++) up[axis] /= length;
}

function badVector(caller: string, name: string, { dimensions }: Mover, condition: string): RangeError {
  return new RangeError(`${caller}: ${name} must be ${dimensions} finite numbers${condition}`);
}

function badLength(
  caller: string,
  name: 'stepHeight' | 'snapDistance' | 'gap',
  options: Readonly<MoverOptions<NumbersIn>>,
): RangeError {
  return new RangeError(`${caller}: ${name} must be a finite number from 0 up, not ${options[name]}`);
}
