import type { NumbersIn } from '../types.js';
import { surfaceAlloc, surfaceListAlloc, type Surface, type SurfaceList } from './surface.js';

/** A body and the level around it. Each vector has three components, and an offset is from where the body starts. */
export interface Scene {
  /** Whether anything blocks the body as it makes `step` from `offset`. If so, describes the first such in `hit`. */
  cast(hit: Surface, offset: Float64Array, step: Float64Array): boolean;
  /** Appends what lies within the list's reach of the body at `offset`. */
  listSurfaces(list: SurfaceList, offset: Float64Array): void;
  /** Whether the middle of the body at `offset` is inside a solid. */
  isBuried(offset: Float64Array): boolean;
  /** Whether the short segment from `point` to `point + step` meets nothing. */
  isClear(point: Float64Array, step: Float64Array): boolean;
}

/** A move under way. */
export interface Mover {
  /** 2 or 3. In the plane, every z is zero. */
  readonly dimensions: number;
  /** A unit vector, or zero where there is no gravity. */
  readonly up: Float64Array;
  /** The cosine of the steepest ground. */
  groundRise: number;
  stepHeight: number;
  snapDistance: number;
  gap: number;

  /** The body's least width. */
  width: number;
  /** The height along `up` of the body's lowest point at the start. */
  bottom: number;
  /** The most that the scene's casts allow for rounding. */
  slop: number;

  /** The displacement so far, and in the end the result. */
  readonly offset: Float64Array;
  /** What is left of the move that was asked for. */
  readonly wish: Float64Array;
  /** Whether the move that was asked for goes upward. */
  isRising: boolean;
  /** Whether the body has stood on something during this move. */
  isGrounded: boolean;
  /** The height of the point that the body last stood on, less the height of `offset` then. */
  foothold: number;
  flags: number;
  readonly groundNormal: Float64Array;

  readonly nearby: SurfaceList;
  /** The surfaces that the body has run into where it is now. */
  readonly blockers: SurfaceList;
  /** The hit of a cast that is only tried. */
  readonly trial: Surface;
}

export function moverAlloc(dimensions: number): Mover {
  return {
    dimensions,
    up: new Float64Array(3),
    groundRise: NaN,
    stepHeight: NaN,
    snapDistance: NaN,
    gap: NaN,
    width: NaN,
    bottom: NaN,
    slop: NaN,
    offset: new Float64Array(3),
    wish: new Float64Array(3),
    isRising: false,
    isGrounded: false,
    foothold: NaN,
    flags: 0,
    groundNormal: new Float64Array(3),
    nearby: surfaceListAlloc(),
    blockers: surfaceListAlloc(),
    trial: surfaceAlloc(),
  };
}

export function copy3(out: Float64Array, a: NumbersIn): void {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
}

export function clear3(out: Float64Array): void {
  out[0] = out[1] = out[2] = 0;
}

/** Moves the body by as much of `step` as is free, and says whether it was blocked. Sets `hit.fraction` either way. */
export function advance({ offset }: Mover, scene: Scene, hit: Surface, step: Float64Array): boolean {
  const isBlocked = scene.cast(hit, offset, step);
  if (!isBlocked) hit.fraction = 1;
  offset[0] += hit.fraction * step[0];
  offset[1] += hit.fraction * step[1];
  offset[2] += hit.fraction * step[2];
  return isBlocked;
}
