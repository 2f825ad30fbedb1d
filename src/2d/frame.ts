import { ORIGIN } from '../core/predicates.js';
import { DEFAULT_TOLERANCE } from '../core/scalar.js';
import { numbersEqual, numbersExactEqual, tupleToString, write4 } from '../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { lineThroughPoints, lineTransformBy } from './line.js';
import { storeDirection } from './measure.js';
import type { Frame, FrameIn, FrameOut, Mat2dIn, VecIn, VecOut } from './types.js';

/** Makes a scratch frame, filled with NaN. */
export function frameAlloc(): Frame {
  return [NaN, NaN, NaN, NaN];
}

/** Makes a frame, by default the world's. */
export function frameCreate(x = 0, y = 0, axisX = 1, axisY = 0): Frame {
  return frameSet([0.5, 0.5, 0.5, 0.5], x, y, axisX, axisY);
}

/** Sets the components. */
export function frameSet<T extends FrameOut>(out: T, x: number, y: number, axisX: number, axisY: number): T {
  out[0] = x;
  out[1] = y;
  out[2] = axisX;
  out[3] = axisY;
  return out;
}

/** Copies `a`. */
export function frameCopy<T extends FrameOut>(out: T, a: FrameIn): T {
  write4(out, 0, a, 0);
  return out;
}

/** Makes a new frame equal to `a`. */
export function frameClone(a: FrameIn): Frame {
  return frameCopy(frameCreate(), a);
}

/** Whether each component differs by at most `tolerance`, by default 1e-6. */
export function frameEquals(a: FrameIn, b: FrameIn, tolerance = DEFAULT_TOLERANCE): boolean {
  return numbersEqual(a, b, 4, tolerance);
}

/** Whether the components are the same by `===`. */
export function frameExactEquals(a: FrameIn, b: FrameIn): boolean {
  return numbersExactEqual(a, b, 4);
}

/** Formats as `frame(0, 0, 1, 0)`. */
export function frameToString(a: FrameIn): string {
  return tupleToString('frame', a, 4);
}

/** The frame at `origin` whose x axis points at `target`. Equal points give a NaN axis. */
export function frameLookAt<T extends FrameOut>(out: T, origin: VecIn, target: VecIn): T {
  lineThroughPoints(out as NumbersOut, origin, target);
  return out;
}

/** The frame at `origin` whose x axis is at `angle` from +x. */
export function frameFromAngle<T extends FrameOut>(out: T, origin: VecIn, angle: number): T {
  out[0] = origin[0];
  out[1] = origin[1];
  out[2] = Math.cos(angle);
  out[3] = Math.sin(angle);
  return out;
}

/** The world point with the coordinates `local` in the frame. */
export function framePointAt<T extends VecOut>(out: T, frame: FrameIn, local: VecIn): T {
  const u = local[0],
    v = local[1],
    cos = frame[2],
    sin = frame[3];
  out[0] = frame[0] + cos * u - sin * v;
  out[1] = frame[1] + sin * u + cos * v;
  return out;
}

/** The coordinates in the frame of a world point: the inverse of {@link framePointAt}. */
export function framePointToLocal<T extends VecOut>(out: T, frame: FrameIn, point: VecIn): T {
  const dx = point[0] - frame[0],
    dy = point[1] - frame[1],
    cos = frame[2],
    sin = frame[3];
  out[0] = cos * dx + sin * dy;
  out[1] = cos * dy - sin * dx;
  return out;
}

/** Transforms the origin and the x axis. The frame stays right-handed, with a unit axis. */
export function frameTransformBy<T extends FrameOut>(out: T, frame: FrameIn, m: Mat2dIn): T {
  lineTransformBy(out as NumbersOut, frame as NumbersIn, m);
  storeDirection(out, 2, ORIGIN, 0, out, 2);
  return out;
}
