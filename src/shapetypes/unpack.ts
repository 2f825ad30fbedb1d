// How objects become the tuples of a kernel call.
import { frameCreate } from '../2d/frame.js';
import { lineSet } from '../2d/line.js';
import type { FrameIn, Line as KernelLine, Vec } from '../2d/types.js';
import { vecSet } from '../2d/vec.js';
import type { Line } from './line.js';
import type { Point } from './point.js';
import type { Ray } from './ray.js';

export const worldFrame: FrameIn = /* @__PURE__ */ frameCreate();

/** The `out` of a `toKernel`, or a new value if there is none. */
export function orNew<T>(out: T | undefined, alloc: () => unknown): T {
  return out ?? (alloc() as T);
}

/** Unpacks the arguments of a `pointAt`. Throws for one number alone. */
export function unpackUV(out: Vec, u: Point | number, v: number | undefined): Vec {
  if (typeof u !== 'number') return vecSet(out, u.x, u.y);
  if (v === undefined) throw new Error('pointAt: needs a point, or both u and v');
  return vecSet(out, u, v);
}

/** Unpacks a line as the whole line through it, with the same parameters. */
export function unpackLine(out: KernelLine, { from, to }: Line): KernelLine {
  return lineSet(out, from.x, from.y, to.x - from.x, to.y - from.y);
}

/** Unpacks a ray as the whole line through it. */
export function unpackRay(out: KernelLine, { from, direction }: Ray): KernelLine {
  return lineSet(out, from.x, from.y, direction.x, direction.y);
}
