// A short cut past the convex core, for the common case that a body meets the face of a wall, well clear of its ends.
import { SLOP } from '../../../core/scalar.js';
import { THIN, TOUCHING } from '../../collide/convex/cast.js';
import { CORNER, sizeOf, type Collider } from '../../collide/convex/shape.js';
import { SWEEP_FRACTION, SWEEP_X, SWEEP_Y } from '../../slots.js';

/** A wall as a body sees it. Lengths along it are from its start. */
export interface Face {
  startX: number;
  startY: number;
  /** The wall's unit direction. */
  alongX: number;
  alongY: number;
  length: number;
  /** 1 if the body is on the right of the wall, which is its front, and otherwise -1. */
  side: number;
  /** The distance of the body from the wall's line, less than zero if it reaches across. */
  height: number;
  /** The stretch that lies under the body's nearest vertex or edge. */
  low: number;
  high: number;
  /** The body's move, and what the core would allow for rounding. */
  moveX: number;
  moveY: number;
  slop: number;
}

export function faceAlloc(): Face {
  return {
    startX: NaN,
    startY: NaN,
    alongX: NaN,
    alongY: NaN,
    length: NaN,
    side: 1,
    height: NaN,
    low: NaN,
    high: NaN,
    moveX: NaN,
    moveY: NaN,
    slop: NaN,
  };
}

/** Measures a wall for a face that has its move. False if the body is thin or sunk, or the wall a point. */
export function seeFace(face: Face, body: Readonly<Collider>, segments: Float64Array, at: number): boolean {
  const { corners, radius } = body;
  const x0 = segments[at],
    y0 = segments[at + 1],
    x1 = segments[at + 2],
    y1 = segments[at + 3];
  const dx = x1 - x0,
    dy = y1 - y0;
  const length = Math.sqrt(dx * dx + dy * dy),
    alongX = dx / length,
    alongY = dy / length;
  const bodySize = sizeOf(body),
    sizeX = Math.abs(x0 + x1) + Math.abs(dx),
    sizeY = Math.abs(y0 + y1) + Math.abs(dy),
    wallSize = 0.5 * (sizeX > sizeY ? sizeX : sizeY);
  const slop = SLOP * ((bodySize > wallSize ? bodySize : wallSize) + Math.abs(face.moveX) + Math.abs(face.moveY));
  const originX = body.x - x0,
    originY = body.y - y0;
  const centerX = originX + 0.5 * (body.minX + body.maxX),
    centerY = originY + 0.5 * (body.minY + body.maxY);
  const side = alongY * centerX - alongX * centerY < 0 ? -1 : 1,
    nx = side * alongY,
    ny = -side * alongX;
  let height = Infinity,
    low = 0,
    high = 0;
  for (let corner = body.edges > 0 ? CORNER : 0; corner <= CORNER * body.edges; corner += CORNER) {
    const x = originX + corners[corner],
      y = originY + corners[corner + 1];
    const above = nx * x + ny * y;
    if (above > height + slop / 16) continue;
    const along = alongX * x + alongY * y,
      isLevel = above >= height - slop / 16;
    if (!isLevel || along < low) low = along;
    if (!isLevel || along > high) high = along;
    if (above < height) height = above;
  }
  face.startX = x0;
  face.startY = y0;
  face.alongX = alongX;
  face.alongY = alongY;
  face.length = length;
  face.side = side;
  face.height = height - radius;
  face.low = low;
  face.high = high;
  face.slop = slop;
  return height - radius >= -TOUCHING * slop && length > 0 && body.width + radius > 2 * THIN * slop;
}

export const MISSES = 0;
export const BLOCKS = 1;
export const UNSURE = 2;

/** Whether a face that has been seen blocks the move. If so, writes the `Sweep`. */
export function castAtFace(out: Float64Array, face: Face): number {
  const { alongX, alongY, side, height, slop, moveX, moveY } = face;
  const closing = side * (alongX * moveY - alongY * moveX);
  if (closing <= slop || height - closing >= -slop) return MISSES;
  const speed = alongX * moveX + alongY * moveY,
    near = height > slop ? (height - slop) / closing : 0,
    deep = ((height > 0 ? height : 0) + slop) / closing;
  const margin = 4 * THIN * slop + Math.abs(speed) * (deep - near);
  face.low += near * speed;
  face.high += near * speed;
  if (face.high < margin || face.low > face.length - margin) return UNSURE;
  storeFaceTouch(out, face);
  out[SWEEP_FRACTION] = near;
  return BLOCKS;
}

/** Writes the face's normal, and from offset 3 the middle of the stretch that the body is over. */
export function storeFaceTouch(
  out: Float64Array,
  { alongX, alongY, side, low, high, length, startX, startY }: Face,
): void {
  const middle = 0.5 * ((low > 0 ? low : 0) + (high < length ? high : length));
  out[0] = side * alongY + 0;
  out[1] = 0 - side * alongX;
  out[SWEEP_X] = startX + middle * alongX;
  out[SWEEP_Y] = startY + middle * alongY;
}
