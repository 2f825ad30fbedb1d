import { itemCount } from '../../core/check.js';
import { requireAttached } from '../../core/grow.js';
import { SLOP } from '../../core/scalar.js';
import type { NumbersIn } from '../../core/types.js';
import type { BoxIn, BoxOut, CircleIn, FrameIn, RectIn, SegmentIn, VecIn, VecOut } from '../types.js';
import { scratchPair } from './convex/overlap.js';
import {
  copyShape,
  CORNER,
  NORMAL_X,
  NORMAL_Y,
  place,
  setBox,
  setCircle,
  setOutline,
  setRect,
  setSegment,
  type Collider,
} from './convex/shape.js';

/** Throws a TypeError in the name of `caller` unless `collider` is one, with its buffer. */
export function requireCollider(caller: string, collider: Readonly<Collider>): void {
  if (collider.corners === undefined) throw new TypeError(`${caller}: a collider must come from colliderAlloc`);
  requireAttached(caller, 'collider', collider.corners, collider.edges + 1);
}

/** Throws a RangeError in the name of `caller` unless the first `length` numbers of `values` are finite. */
export function requireFinite(caller: string, name: string, values: NumbersIn, length: number): void {
  let zero = 0;
  for (let i = 0; i < length; i++) zero += 0 * values[i];
  if (zero !== 0) throw notFinite(caller, name, values, length);
}

function notFinite(caller: string, name: string, values: NumbersIn, length: number): RangeError {
  const at = Array.from({ length }, (_, i) => values[i]).findIndex((value) => !Number.isFinite(value));
  return new RangeError(`${caller}: ${name}[${at}] must be a finite number, not ${values[at]}`);
}

function badRadius(caller: string, radius: number): RangeError {
  return new RangeError(`${caller}: the radius must be a finite number from 0 up, not ${radius}`);
}

/** Copies `a`. */
export function colliderCopy(out: Collider, a: Readonly<Collider>): Collider {
  requireCollider('colliderCopy', a);
  copyShape(out, a);
  return out;
}

/** The box around a collider, which is empty for an empty one. */
export function colliderBounds<T extends BoxOut>(out: T, a: Readonly<Collider>): T {
  const { x, y, radius } = a;
  if (a.edges < 0) {
    out[0] = out[1] = Infinity;
    out[2] = out[3] = -Infinity;
    return out;
  }
  out[0] = a.minX + x - radius;
  out[1] = a.minY + y - radius;
  out[2] = a.maxX + x + radius;
  out[3] = a.maxY + y + radius;
  return out;
}

/** The centre of a collider's bounds, for drawing it. NaN for an empty one. */
export function colliderCenter<T extends VecOut>(out: T, a: Readonly<Collider>): T {
  out[0] = a.x + (a.minX + a.maxX) / 2;
  out[1] = a.y + (a.minY + a.maxY) / 2;
  return out;
}

/** Makes `out` a circle, or with radius 0 a point. */
export function colliderFromCircle(out: Collider, circle: CircleIn): Collider {
  requireFinite('colliderFromCircle', 'circle', circle, 2);
  if (!(circle[2] >= 0 && circle[2] < Infinity)) throw badRadius('colliderFromCircle', circle[2]);
  setCircle(out, circle, 0);
  return out;
}

/** Makes `out` a box, which may be empty, flat or infinite. */
export function colliderFromBox(out: Collider, box: BoxIn): Collider {
  for (let i = 0; i < 4; i++) {
    if (!(box[i] <= Infinity)) throw new RangeError(`colliderFromBox: box[${i}] must be a number, not ${box[i]}`);
  }
  setBox(out, box, 0);
  return out;
}

/** Makes `out` a rotated rectangle. */
export function colliderFromRect(out: Collider, rect: RectIn): Collider {
  requireFinite('colliderFromRect', 'rect', rect, rect[4] > rect[6] || rect[5] > rect[7] ? 4 : 8);
  setRect(out, rect);
  return out;
}

/** Makes `out` all that lies within `radius` of a segment, or with radius 0 the segment itself. */
export function colliderFromCapsule(out: Collider, segment: SegmentIn, radius: number): Collider {
  requireFinite('colliderFromCapsule', 'segment', segment, 4);
  if (!(radius >= 0 && radius < Infinity)) throw badRadius('colliderFromCapsule', radius);
  setSegment(out, segment, 0, 2);
  out.radius = radius;
  return out;
}

/**
 * Makes `out` a convex outline, grown by `radius`. It may wind either way, and be open or closed.
 * Throws a RangeError if it is concave or crosses itself by more than rounding: `polygonConvexParts` divides those.
 */
export function colliderFromConvex(out: Collider, points: NumbersIn, radius = 0, count?: number): Collider {
  const used = itemCount('colliderFromConvex', points, 2, count);
  requireFinite('colliderFromConvex', 'points', points, 2 * used);
  if (!(radius >= 0 && radius < Infinity)) throw badRadius('colliderFromConvex', radius);
  const shape = scratchPair().first;
  if (!setOutline(shape, points, used) && !followsHull(points, used, shape))
    throw new RangeError('colliderFromConvex: the outline is concave or crosses itself');
  copyShape(out, shape);
  measureWidth(out);
  out.radius = radius;
  return out;
}

/** Whether a ring has the area and the length of its hull, but for rounding. */
function followsHull(points: NumbersIn, count: number, { corners, edges, extent }: Readonly<Collider>): boolean {
  let area = 0,
    length = 0,
    hullArea = 0,
    hullLength = 0;
  for (let at = 0, before = 2 * count - 2; at < 2 * count; before = at, at += 2) {
    const dx = points[at] - points[before],
      dy = points[at + 1] - points[before + 1];
    area += (points[before] - points[0]) * dy - (points[before + 1] - points[1]) * dx;
    length += Math.sqrt(dx * dx + dy * dy);
  }
  for (let at = 0; at < CORNER * edges; at += CORNER) {
    const dx = corners[at + CORNER] - corners[at],
      dy = corners[at + CORNER + 1] - corners[at + 1];
    hullArea += (corners[at] - corners[0]) * dy - (corners[at + 1] - corners[1]) * dx;
    hullLength += Math.sqrt(dx * dx + dy * dy);
  }
  const slop = SLOP * extent,
    isFlat = hullArea <= slop * hullLength;
  return isFlat || (hullArea - Math.abs(area) <= slop * hullLength && length - hullLength <= slop * count);
}

/** Rotating calipers (Toussaint, 1983): the vertex furthest from an edge only ever moves forward. */
function measureWidth(out: Collider): void {
  const { corners, edges } = out;
  let width = edges > 0 ? Infinity : 0;
  for (let edge = 0, far = 1; edge < edges; edge++) {
    const at = CORNER * edge;
    let depth = 0;
    // Each side of the outline is left only once the normals have turned by π, which rounding cannot upset.
    for (far = Math.max(far, edge + 1); far < edge + edges; far++) {
      const farAt = CORNER * (far % edges),
        nx = corners[at + NORMAL_X],
        ny = corners[at + NORMAL_Y];
      depth = nx * (corners[at] - corners[farAt]) + ny * (corners[at + 1] - corners[farAt + 1]);
      if (nx * corners[farAt + NORMAL_Y] - ny * corners[farAt + NORMAL_X] < -1e-9) break;
    }
    width = Math.min(width, Math.max(depth, 0));
  }
  out.width = width;
}

/** Moves a collider by `move`. It keeps its shape exactly, however often that is done. */
export function colliderTranslate(out: Collider, a: Readonly<Collider>, move: VecIn): Collider {
  requireCollider('colliderTranslate', a);
  requireFinite('colliderTranslate', 'move', move, 2);
  copyShape(out, a);
  out.x += move[0];
  out.y += move[1];
  return out;
}

/** Takes `a` as drawn in the frame's coordinates, and gives it in the world's. An infinite box is a RangeError. */
export function colliderPlace(out: Collider, a: Readonly<Collider>, frame: FrameIn): Collider {
  requireCollider('colliderPlace', a);
  requireFinite('colliderPlace', 'frame', frame, 4);
  if (frame[2] === 0 && frame[3] === 0) throw new RangeError('colliderPlace: the axis of the frame is zero');
  if (a.extent === Infinity) throw new RangeError('colliderPlace: an infinite box cannot be turned');
  place(out, a, frame);
  return out;
}
