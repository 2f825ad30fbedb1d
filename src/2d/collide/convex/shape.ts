// The one form of every convex shape: an outline, grown by a radius. Its edges run counter-clockwise, in the order of
// their normals' angles from +x, so that two outlines merge in one pass. A point has no edges. A segment has four:
// its two sides, and a cap of no length at each end.
import { grow } from '../../../core/grow.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import type { NumbersIn, Tag } from '../../../core/types.js';
import { findConvexHull } from '../../convex-hull.js';

/** The numbers of one corner: its x and y, then the outward unit normal of the edge that starts there. */
export const CORNER = 4;
export const NORMAL_X = 2;
export const NORMAL_Y = 3;

/** A convex outline of one or more vertices, grown by a radius: a circle, capsule, box, polygon or the like. */
export interface Collider extends Tag<'Collider'> {
  /** @internal One more than there are edges, since the first is repeated. They are relative to `x` and `y`. */
  corners: Float64Array;
  /** @internal -1 for an empty shape. */
  edges: number;
  /** @internal The number of edges whose normals have an angle below π. */
  halfTurn: number;
  /** @internal A translation changes only this origin, so that no number of them distorts the shape. */
  x: number;
  /** @internal */
  y: number;
  /** @internal */
  radius: number;
  /** @internal The least width of the outline. Only the public builders measure it. */
  width: number;
  /** @internal The bounds of the corners. */
  minX: number;
  /** @internal */
  minY: number;
  /** @internal */
  maxX: number;
  /** @internal */
  maxY: number;
  /** @internal The largest size of any coordinate of a corner, which is infinite for an infinite box. */
  extent: number;
}

/** Makes an empty collider, which touches nothing and grows as it is filled. */
export function colliderAlloc(): Collider {
  return {
    corners: new Float64Array(5 * CORNER),
    edges: -1,
    halfTurn: 0,
    x: NaN,
    y: NaN,
    radius: NaN,
    width: NaN,
    minX: NaN,
    minY: NaN,
    maxX: NaN,
    maxY: NaN,
    extent: NaN,
  };
}

/** A bound on the size of a shape's coordinates, to which rounding is in proportion. */
export function sizeOf(shape: Readonly<Collider>): number {
  return shape.extent + shape.radius + Math.abs(shape.x) + Math.abs(shape.y);
}

const vertexSlot: Scratch<Float64Array> = { value: undefined };
const draftSlot: Scratch<Float64Array> = { value: undefined };
const hullSlot: Scratch<Int32Array> = { value: undefined };

/** Starts a shape at the origin with no radius, and gives its corners. */
function begin(out: Collider, edges: number, halfTurn: number): Float64Array {
  out.edges = edges;
  out.halfTurn = halfTurn;
  out.x = out.y = out.radius = out.width = 0;
  if (out.corners.length < CORNER * (edges + 1)) out.corners = grow(out.corners, CORNER * (edges + 1));
  return out.corners;
}

/** Repeats the first corner, and finds the bounds. A NaN coordinate leaves the shape empty. */
function end(out: Collider): void {
  const { corners } = out,
    last = CORNER * out.edges;
  let minX = (corners[last] = corners[0]),
    minY = (corners[last + 1] = corners[1]),
    maxX = minX,
    maxY = minY;
  for (let at = CORNER; at < last; at += CORNER) {
    minX = Math.min(minX, corners[at]);
    minY = Math.min(minY, corners[at + 1]);
    maxX = Math.max(maxX, corners[at]);
    maxY = Math.max(maxY, corners[at + 1]);
  }
  out.minX = minX;
  out.minY = minY;
  out.maxX = maxX;
  out.maxY = maxY;
  out.extent = Math.max(-minX, -minY, maxX, maxY);
  if (Number.isNaN(out.extent)) out.edges = -1;
}

export function setEmpty(out: Collider): void {
  const corners = begin(out, 0, 0);
  corners[0] = corners[1] = NaN;
  end(out);
}

export function setPoint(out: Collider, coords: NumbersIn, at: number): void {
  const corners = begin(out, 0, 0);
  corners[0] = coords[at];
  corners[1] = coords[at + 1];
  end(out);
}

export function setCircle(out: Collider, circles: NumbersIn, at: number): void {
  setPoint(out, circles, at);
  out.radius = circles[at + 2];
}

/** The segment between the points at two offsets. */
export function setSegment(out: Collider, coords: NumbersIn, from: number, to: number): void {
  // Running toward -x, or else straight up, it has a right normal whose angle is below π.
  const isForward = coords[to] < coords[from] || (coords[to] === coords[from] && coords[to + 1] > coords[from + 1]);
  const start = isForward ? from : to,
    finish = isForward ? to : from;
  const x0 = coords[start],
    y0 = coords[start + 1],
    x1 = coords[finish],
    y1 = coords[finish + 1];
  const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
  if (length === 0) return setPoint(out, coords, from);
  if (!(length < Infinity)) return setEmpty(out);
  const corners = begin(out, 4, 2),
    dx = (x1 - x0) / length,
    dy = (y1 - y0) / length;
  const right = dy > 0 ? 0 : CORNER,
    tip = right + CORNER,
    left = tip + CORNER,
    tail = (left + CORNER) % (4 * CORNER);
  corners[right] = corners[tail] = x0;
  corners[right + 1] = corners[tail + 1] = y0;
  corners[tip] = corners[left] = x1;
  corners[tip + 1] = corners[left + 1] = y1;
  corners[right + NORMAL_X] = corners[tip + NORMAL_Y] = dy;
  corners[left + NORMAL_X] = corners[tail + NORMAL_Y] = 0 - dy;
  corners[tip + NORMAL_X] = corners[left + NORMAL_Y] = dx;
  corners[tail + NORMAL_X] = corners[right + NORMAL_Y] = 0 - dx;
  end(out);
}

/** The box at an offset, which may be empty, flat or infinite. */
export function setBox(out: Collider, boxes: NumbersIn, at: number): void {
  const minX = boxes[at],
    minY = boxes[at + 1],
    maxX = boxes[at + 2],
    maxY = boxes[at + 3];
  if (!(minX <= maxX && minY <= maxY)) return setEmpty(out);
  const corners = begin(out, 4, 2);
  for (let side = 0; side < 4; side++) {
    corners[CORNER * side] = side < 2 ? maxX : minX;
    corners[CORNER * side + 1] = side === 1 || side === 2 ? maxY : minY;
    corners[CORNER * side + NORMAL_X] = side & 1 ? 0 : 1 - side;
    corners[CORNER * side + NORMAL_Y] = side & 1 ? 2 - side : 0;
  }
  out.width = Math.min(maxX - minX, maxY - minY);
  end(out);
}

export function setRect(out: Collider, rect: NumbersIn): void {
  setBox(out, rect, 4);
  place(out, out, rect);
}

/**
 * The convex hull of `count` vertices. Says whether they ran round it in order as they were, in either winding;
 * if not, they may still be convex but for rounding.
 */
export function setOutline(out: Collider, points: NumbersIn, count: number): boolean {
  const vertices = scratchFloat64(vertexSlot, 2 * count + 2);
  let kept = 0,
    sum = 0;
  for (let at = 0; at < 2 * count; at += 2) {
    const x = (vertices[2 * kept] = points[at]),
      y = (vertices[2 * kept + 1] = points[at + 1]);
    sum += x + y;
    if (kept === 0 || x !== vertices[2 * kept - 2] || y !== vertices[2 * kept - 1]) kept++;
  }
  if (kept > 1 && vertices[0] === vertices[2 * kept - 2] && vertices[1] === vertices[2 * kept - 1]) kept--;
  if (kept === 0 || !Number.isFinite(sum)) setEmpty(out);
  else if (kept < 3) setSegment(out, vertices, 0, 2 * kept - 2);
  else return setPolygon(out, vertices, kept);
  return true;
}

function setPolygon(out: Collider, vertices: Float64Array, count: number): boolean {
  const ring = scratchInt32(hullSlot, 2 * count);
  let area = 0;
  for (let at = 4; at < 2 * count; at += 2) {
    area +=
      (vertices[at - 2] - vertices[0]) * (vertices[at + 1] - vertices[1]) -
      (vertices[at - 1] - vertices[1]) * (vertices[at] - vertices[0]);
  }
  for (let i = 0; i < count; i++) ring[i] = 2 * (area < 0 ? count - 1 - i : i);
  if (setRing(out, vertices, ring, count, false)) return true;
  const size = findConvexHull(ring, vertices, count);
  if (size < 3) setSegment(out, vertices, ring[0], ring[size - 1]);
  else setRing(out, vertices, ring, size, true);
  return false;
}

/** Takes the vertices at the offsets in `ring`, unless they fail to turn left throughout, and once. */
function setRing(out: Collider, vertices: Float64Array, ring: Int32Array, count: number, isHull: boolean): boolean {
  const draft = scratchFloat64(draftSlot, CORNER * count);
  for (let i = 0, at = 0; i < count; i++, at += CORNER) {
    const next = ring[i + 1 < count ? i + 1 : 0];
    const x = (draft[at] = vertices[ring[i]]),
      y = (draft[at + 1] = vertices[ring[i] + 1]);
    const dx = vertices[next] - x,
      dy = vertices[next + 1] - y,
      length = Math.sqrt(dx * dx + dy * dy);
    draft[at + NORMAL_X] = dy / length;
    draft[at + NORMAL_Y] = 0 - dx / length;
  }
  for (let at = 0, before = CORNER * (count - 1); at < CORNER * count && !isHull; before = at, at += CORNER) {
    const turn = draft[before + NORMAL_X] * draft[at + NORMAL_Y] - draft[before + NORMAL_Y] * draft[at + NORMAL_X];
    const ahead = draft[before + NORMAL_X] * draft[at + NORMAL_X] + draft[before + NORMAL_Y] * draft[at + NORMAL_Y];
    if (!(ahead > 0 ? turn >= 0 : turn > 1e-9)) return false;
  }
  return setCorners(out, draft, count);
}

function isInFirstHalf(corners: Float64Array, at: number): boolean {
  return corners[at + NORMAL_Y] > 0 || (corners[at + NORMAL_Y] === 0 && corners[at + NORMAL_X] > 0);
}

/** Takes corners from the one whose normal has the least angle, and says whether their normals turn exactly once. */
function setCorners(out: Collider, draft: Float64Array, count: number): boolean {
  const length = CORNER * count;
  let first = 0,
    halfTurn = 0,
    turns = 0;
  for (let at = 0, wasFirst = isInFirstHalf(draft, length - CORNER); at < length; at += CORNER) {
    const isFirst = isInFirstHalf(draft, at);
    if (isFirst) halfTurn++;
    if (isFirst && !wasFirst) {
      first = at;
      turns++;
    }
    wasFirst = isFirst;
  }
  const corners = begin(out, count, halfTurn);
  for (let at = first; at < length; at++) corners[at - first] = draft[at];
  for (let at = 0; at < first; at++) corners[length - first + at] = draft[at];
  end(out);
  return turns === 1;
}

/** Turns a finite shape about the world's origin by the frame's axis, and moves that origin to the frame's. */
export function place(out: Collider, a: Readonly<Collider>, frame: NumbersIn): void {
  const { corners, edges, radius, width } = a;
  if (edges < 0 || a.extent === Infinity) return setEmpty(out);
  const cos = frame[2],
    sin = frame[3],
    scale = Math.sqrt(cos * cos + sin * sin);
  const x = frame[0] + (cos * a.x - sin * a.y),
    y = frame[1] + (sin * a.x + cos * a.y);
  const count = Math.max(edges, 1),
    draft = scratchFloat64(draftSlot, CORNER * count),
    shrink = 1 / scale;
  for (let at = 0; at < CORNER * count; at += CORNER) {
    draft[at] = cos * corners[at] - sin * corners[at + 1];
    draft[at + 1] = sin * corners[at] + cos * corners[at + 1];
    draft[at + NORMAL_X] = (cos * corners[at + NORMAL_X] - sin * corners[at + NORMAL_Y]) * shrink + 0;
    draft[at + NORMAL_Y] = (sin * corners[at + NORMAL_X] + cos * corners[at + NORMAL_Y]) * shrink + 0;
  }
  if (edges === 0) {
    setPoint(out, draft, 0);
  } else if (!setCorners(out, draft, edges)) {
    // Rounding has put nearly equal normals out of order.
    for (let at = 0; at < 2 * edges; at++) draft[at] = draft[2 * at - (at & 1)];
    setOutline(out, draft, edges);
  }
  out.x = x;
  out.y = y;
  out.radius = radius * scale;
  out.width = width * scale;
  if (!Number.isFinite(x + y)) setEmpty(out);
}

export function copyShape(out: Collider, a: Readonly<Collider>): void {
  if (out === a) return;
  const from = a.corners,
    corners = begin(out, a.edges, a.halfTurn);
  for (let at = 0, last = CORNER * a.edges; at <= last; at += CORNER) {
    corners[at] = from[at];
    corners[at + 1] = from[at + 1];
    corners[at + NORMAL_X] = from[at + NORMAL_X];
    corners[at + NORMAL_Y] = from[at + NORMAL_Y];
  }
  copyMeasures(out, a);
}

/** Makes `out` a view of the corners of `a`, with an origin and a radius of its own. It must never be filled. */
export function viewShape(out: Collider, a: Readonly<Collider>): void {
  out.corners = a.corners;
  out.edges = a.edges;
  out.halfTurn = a.halfTurn;
  copyMeasures(out, a);
}

function copyMeasures(out: Collider, a: Readonly<Collider>): void {
  out.x = a.x;
  out.y = a.y;
  out.radius = a.radius;
  out.width = a.width;
  out.minX = a.minX;
  out.minY = a.minY;
  out.maxX = a.maxX;
  out.maxY = a.maxY;
  out.extent = a.extent;
}

/** Writes the vertices where they are in the world, with the first repeated. `out` needs length `2 * edges + 2`. */
export function storeVertices(out: Float64Array, { corners, edges, x, y }: Readonly<Collider>): Float64Array {
  for (let i = 0; i <= edges; i++) {
    out[2 * i] = corners[CORNER * i] + x;
    out[2 * i + 1] = corners[CORNER * i + 1] + y;
  }
  return out;
}

/** Writes the mean of the vertices, which lies inside. */
export function storeMiddle(out: Float64Array, { corners, edges, x, y }: Readonly<Collider>): Float64Array {
  const count = Math.max(edges, 1);
  let sumX = 0,
    sumY = 0;
  for (let at = 0; at < CORNER * count; at += CORNER) {
    sumX += corners[at];
    sumY += corners[at + 1];
  }
  out[0] = x + sumX / count;
  out[1] = y + sumY / count;
  return out;
}
