// Objects are unpacked into these tuples for a kernel call. Nothing is kept in them from one method to the next.
import { boxAlloc } from '../2d/box.js';
import { circleAlloc } from '../2d/circle.js';
import { frameAlloc, frameCreate } from '../2d/frame.js';
import { intervalAlloc } from '../2d/interval.js';
import { lineAlloc, lineSet } from '../2d/line.js';
import { mat2dAlloc } from '../2d/mat2d/algebra.js';
import { rectAlloc } from '../2d/rect.js';
import { hitAlloc, nearestAlloc } from '../2d/results.js';
import { segmentAlloc } from '../2d/segment.js';
import type { FrameIn, Line as KernelLine, Vec } from '../2d/types.js';
import { vecAlloc, vecSet } from '../2d/vec.js';
import { mat3Alloc } from '../3d/mat3/value.js';
import type { Line } from './line.js';
import type { Point } from './point.js';
import type { Ray } from './ray.js';

export const vecA = /* @__PURE__ */ vecAlloc();
export const vecB = /* @__PURE__ */ vecAlloc();
export const vecC = /* @__PURE__ */ vecAlloc();
export const intervalA = /* @__PURE__ */ intervalAlloc();
export const intervalB = /* @__PURE__ */ intervalAlloc();
export const boxA = /* @__PURE__ */ boxAlloc();
export const boxB = /* @__PURE__ */ boxAlloc();
export const segmentA = /* @__PURE__ */ segmentAlloc();
export const segmentB = /* @__PURE__ */ segmentAlloc();
export const straightA = /* @__PURE__ */ lineAlloc();
export const straightB = /* @__PURE__ */ lineAlloc();
export const frameA = /* @__PURE__ */ frameAlloc();
export const circleA = /* @__PURE__ */ circleAlloc();
export const rectA = /* @__PURE__ */ rectAlloc();
export const matrix = /* @__PURE__ */ mat2dAlloc();
export const mat3A = /* @__PURE__ */ mat3Alloc();
export const mat3B = /* @__PURE__ */ mat3Alloc();
export const nearest = /* @__PURE__ */ nearestAlloc();
export const hit = /* @__PURE__ */ hitAlloc();

export const worldFrame: FrameIn = /* @__PURE__ */ frameCreate();

/** The `out` of a `toKernel`, or a new value if there is none. */
export function orNew<T>(out: T | undefined, alloc: () => unknown): T {
  return out ?? (alloc() as T);
}

/** Unpacks the arguments of a `pointAt`. Throws for one number alone. */
export function unpackUV(u: Point | number, v: number | undefined): Vec {
  if (typeof u !== 'number') return vecSet(vecB, u.x, u.y);
  if (v === undefined) throw new Error('pointAt: needs a point, or both u and v');
  return vecSet(vecB, u, v);
}

/** Unpacks a line as the whole line through it, with the same parameters. */
export function unpackLine(out: KernelLine, { from, to }: Line): KernelLine {
  return lineSet(out, from.x, from.y, to.x - from.x, to.y - from.y);
}

/** Unpacks a ray as the whole line through it. */
export function unpackRay(out: KernelLine, { from, direction }: Ray): KernelLine {
  return lineSet(out, from.x, from.y, direction.x, direction.y);
}
