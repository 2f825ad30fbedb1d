// How a polyline holds its vertices. To deep equality, JSON and cloning, it is always `{ _points }` and nothing more.
// The kernel wants packed coordinates, so a long result keeps those, and its `_points` is a getter that unpacks them.
import type { BoundingBox } from './bounding-box.js';
import type { Line } from './line.js';
import { Point } from './point.js';
import { Polyline } from './polyline.js';

/** Up to this many vertices, packing or unpacking them costs less than making a typed array to keep. */
export const SHORT = 32;

/** Tells the constructor to leave `_points` to its caller. */
export const DEFERRED: readonly Point[] = [];

/** What has been worked out about a polyline so far. */
export interface Memo {
  coords?: Float64Array;
  points?: readonly Point[];
  segments?: readonly Line[];
  bounds?: BoundingBox;
  gap?: number;
  length?: number;
  signedArea?: number;
}

/** The fields of a polyline. `_packed` is not enumerable. */
interface Fields {
  _points: readonly Point[];
  _packed?: Float64Array;
}

const fieldsOf = (polyline: Polyline): Fields => polyline as unknown as Fields;

const shortCoords = /* @__PURE__ */ new Float64Array(2 * SHORT);

const unpackOnDemand: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Polyline): readonly Point[] {
    return (Polyline.memoOf(this).points ??= unpack(coordsOf(this), countOf(this)));
  },
};

/** Wraps a new list of points, without copying it. */
export function adoptPoints(points: readonly Point[]): Polyline {
  const polyline = new Polyline(DEFERRED);
  fieldsOf(polyline)._points = points;
  return polyline;
}

/** Wraps new coordinates, without copying them. */
export function adoptCoords(coords: Float64Array): Polyline {
  const polyline = Object.defineProperty(new Polyline(DEFERRED), '_points', unpackOnDemand);
  return Object.defineProperty(polyline, '_packed', { value: coords });
}

/** Makes a polyline of a copy of the first `count` vertices. */
export function copyCoords(coords: Float64Array, count: number): Polyline {
  return count <= SHORT ? adoptPoints(unpack(coords, count)) : adoptCoords(coords.slice(0, 2 * count));
}

/** The number of vertices, without unpacking them. */
export function countOf(polyline: Polyline): number {
  const packed = fieldsOf(polyline)._packed;
  return packed === undefined ? fieldsOf(polyline)._points.length : packed.length >> 1;
}

/** One vertex, without unpacking the rest. */
export function vertexOf(polyline: Polyline, index: number): Point {
  const packed = fieldsOf(polyline)._packed;
  if (packed === undefined) return fieldsOf(polyline)._points[index];
  return Polyline.memoOf(polyline).points?.[index] ?? pointAt(packed, index);
}

/** The packed vertices, to be read with their count. Those of a short polyline last until the next call. */
export function coordsOf(polyline: Polyline): Float64Array {
  const packed = fieldsOf(polyline)._packed;
  if (packed !== undefined) return packed;
  const points = fieldsOf(polyline)._points;
  if (points.length <= SHORT) return pack(shortCoords, points);
  return (Polyline.memoOf(polyline).coords ??= pack(new Float64Array(2 * points.length), points));
}

function pack(out: Float64Array, points: readonly Point[]): Float64Array {
  for (let i = 0; i < points.length; i++) {
    out[2 * i] = points[i].x;
    out[2 * i + 1] = points[i].y;
  }
  return out;
}

function unpack(coords: Float64Array, count: number): Point[] {
  const points = new Array<Point>(count);
  for (let i = 0; i < count; i++) points[i] = pointAt(coords, i);
  return points;
}

function pointAt(coords: Float64Array, index: number): Point {
  return new Point(coords[2 * index] + 0, coords[2 * index + 1] + 0);
}
