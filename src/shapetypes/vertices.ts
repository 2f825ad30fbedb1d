// How a polyline holds its vertices. To deep equality, JSON and cloning, it is always `{ _points }` and nothing more.
// A long result keeps a flat list of numbers instead, and its `_points` is a getter that unpacks them. That list is a
// plain array, which is several times quicker to make than a typed one. The kernel is given only typed arrays, because
// seeing both kinds would slow its loops for every caller.
import { dot } from '../2d/components.js';
import type { NumbersIn, NumbersOut } from '../core/types.js';
import { Point } from './point.js';
import { Polyline } from './polyline.js';
import type { Transform } from './transform.js';

/** Up to this many vertices, packing or unpacking them costs less than keeping a second form. */
export const SHORT = 32;

/** Tells the constructor to leave `_points` to its caller. */
export const DEFERRED: readonly Point[] = [];

/** The fields of a polyline. `_flat` is not enumerable. */
interface Fields {
  _points: readonly Point[];
  _flat?: readonly number[];
}

const fieldsOf = (polyline: Polyline): Fields => polyline as unknown as Fields;

const shortCoords = /* @__PURE__ */ new Float64Array(2 * SHORT);

const unpackOnDemand: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Polyline): readonly Point[] {
    return (Polyline.memoOf(this).points ??= unpack(flatOf(this), countOf(this)));
  },
};

/** Wraps a new list of points, without copying it. */
export function adoptPoints(points: readonly Point[]): Polyline {
  const polyline = new Polyline(DEFERRED);
  fieldsOf(polyline)._points = points;
  return polyline;
}

/** Makes a polyline of a copy of the first `count` vertices. */
export function copyCoords(coords: NumbersIn, count: number): Polyline {
  if (count <= SHORT) return adoptPoints(unpack(coords, count));
  const flat = new Array<number>(2 * count);
  for (let at = 0; at < flat.length; at++) flat[at] = coords[at];
  return adoptFlat(flat);
}

/** Makes a polyline of the transformed vertices. */
export function transformVertices(polyline: Polyline, change: Transform): Polyline {
  if (countOf(polyline) <= SHORT) return adoptPoints(change.transformPoints(polyline.points));
  const flat = flatOf(polyline).slice();
  const { M00, M10, M20, M01, M11, M21 } = change;
  for (let at = 0; at < flat.length; at += 2) {
    const x = flat[at],
      y = flat[at + 1];
    flat[at] = dot(M00, M10, x, y) + M20;
    flat[at + 1] = dot(M01, M11, x, y) + M21;
  }
  return adoptFlat(flat);
}

/** The number of vertices, without unpacking them. */
export function countOf(polyline: Polyline): number {
  const flat = fieldsOf(polyline)._flat;
  return flat === undefined ? fieldsOf(polyline)._points.length : flat.length >> 1;
}

/** One vertex, without unpacking the rest. */
export function vertexOf(polyline: Polyline, index: number): Point {
  const flat = fieldsOf(polyline)._flat;
  if (flat === undefined) return fieldsOf(polyline)._points[index];
  return Polyline.memoOf(polyline).points?.[index] ?? pointAt(flat, index);
}

/** The vertices for the kernel, to be read with their count. Those of a short polyline last until the next call. */
export function coordsOf(polyline: Polyline): Float64Array {
  if (countOf(polyline) <= SHORT) return pack(shortCoords, fieldsOf(polyline)._points);
  return (Polyline.memoOf(polyline).coords ??= new Float64Array(flatOf(polyline)));
}

function flatOf(polyline: Polyline): readonly number[] {
  const fields = fieldsOf(polyline);
  return fields._flat ?? (Polyline.memoOf(polyline).flat ??= pack(new Array(2 * countOf(polyline)), fields._points));
}

function adoptFlat(flat: readonly number[]): Polyline {
  const polyline = Object.defineProperty(new Polyline(DEFERRED), '_points', unpackOnDemand);
  // Configurable, so that a proxy may wrap it.
  return Object.defineProperty(polyline, '_flat', { value: flat, configurable: true });
}

function pack<T extends NumbersOut>(out: T, points: readonly Point[]): T {
  for (let i = 0; i < points.length; i++) {
    out[2 * i] = points[i].x;
    out[2 * i + 1] = points[i].y;
  }
  return out;
}

function unpack(coords: NumbersIn, count: number): Point[] {
  const points = new Array<Point>(count);
  for (let i = 0; i < count; i++) points[i] = pointAt(coords, i);
  return points;
}

function pointAt(coords: NumbersIn, index: number): Point {
  return new Point(coords[2 * index] + 0, coords[2 * index + 1] + 0);
}
