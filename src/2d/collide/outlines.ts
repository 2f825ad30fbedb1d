// Overlap and sweep of convex outlines, by separating axes. An outline runs counter-clockwise, repeats its first
// vertex and no other, and may be a mere segment or point.
import { grow } from '../../core/grow.js';
import { OUTSIDE } from '../../core/location.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { boxIsEmpty, boxToPolyline } from '../box.js';
import { pathLength, samePoint, storeDirection } from '../measure.js';
import { nearestOnPath } from '../nearest.js';
import { ringAreaSign } from '../polyline/moments.js';
import { polylineLocatePoint } from '../polyline/region.js';
import { rectToPolyline } from '../rect.js';
import type { BoxIn, CircleIn, RectIn, VecIn } from '../types.js';
import { vecCopy } from '../vec.js';
import { circleCollideSegment } from './simple.js';

/** Outline `0` is the first shape of a call and outline `1` the second. */
interface Outlines {
  coords: [Float64Array, Float64Array];
  /** The number of edges of each: 0 for a point and -1 for nothing. */
  edges: Int32Array;
}

/**
 * An edge below this share of the mean may be rounding alone, as where sine and cosine close an outline. It may
 * then point any way, so its line need not have the outline on one side.
 */
const SHORT_EDGE = 1e-4;

const outlines: Scratch<Outlines> = { value: undefined };
const makeOutlines = (): Outlines => ({
  coords: [new Float64Array(16), new Float64Array(16)],
  edges: new Int32Array(2),
});

const corners = /* @__PURE__ */ new Float64Array(10);
const nearest = /* @__PURE__ */ new Float64Array(4);
const edge = /* @__PURE__ */ new Float64Array(4);
/** The normal and depth of the shallowest axis, the normal and time of the last to close, and when the first opens. */
const axes = /* @__PURE__ */ new Float64Array(7);
/** The move of the first outline. */
const motion = /* @__PURE__ */ new Float64Array(2);
/** The range of one outline's extreme vertices across a normal, and their height along it. */
const feature = /* @__PURE__ */ new Float64Array(3);

/** Loads `n` vertices of a convex outline of either winding, open or closed. */
export function loadOutline(slot: number, vertices: NumbersIn, n: number): void {
  const all = scratchRecord(outlines, makeOutlines),
    coords = (all.coords[slot] = grow(all.coords[slot], 2 * n + 2));
  const reversed = ringAreaSign(vertices, 0, n) < 0;
  let kept = 0;
  for (let i = 0; i <= n && n > 0; i++) {
    const at = i === 0 || i === n ? 0 : 2 * (reversed ? n - i : i);
    const x = (coords[2 * kept] = vertices[at]),
      y = (coords[2 * kept + 1] = vertices[at + 1]);
    if (Number.isNaN(x + y)) n = kept = 0;
    else if (kept === 0 || !samePoint(coords, 2 * kept - 2, 2 * kept)) kept++;
  }
  all.edges[slot] = kept - 1;
}

export function loadBox(slot: number, box: BoxIn): void {
  loadOutline(slot, boxToPolyline(corners, box), boxIsEmpty(box) ? 0 : 4);
}

export function loadRect(slot: number, rect: RectIn): void {
  loadOutline(slot, rectToPolyline(corners, rect), rect[4] > rect[6] || rect[5] > rect[7] ? 0 : 4);
}

/** The contact of a circle with outline 1. */
export function collideCircleOutline(out: NumbersOut, circle: CircleIn): boolean {
  const all = scratchRecord(outlines, makeOutlines),
    coords = all.coords[1],
    edges = all.edges[1];
  if (edges < 0) return false;
  nearestOnPath(nearest, coords, 0, edges + 1, circle as NumbersIn);
  const at = 2 * Math.min(nearest[2] | 0, Math.max(0, edges - 1));
  copyNumbers(edge, 0, coords, at, 2);
  copyNumbers(edge, 2, coords, edges === 0 ? at : at + 2, 2);
  if (polylineLocatePoint(coords, circle as NumbersIn, edges + 1) === OUTSIDE)
    return circleCollideSegment(out, circle, edge);
  const depth = circle[2] + Math.sqrt(nearest[3]);
  if (!(depth >= 0)) return false;
  storeDirection(edge, 0, edge, 0, edge, 2);
  out[0] = edges === 0 ? 1 : edge[1];
  out[1] = edges === 0 ? 0 : 0 - edge[0];
  out[2] = depth;
  out[3] = nearest[0];
  out[4] = nearest[1];
  return true;
}

/** The contact of outline 0 with outline 1. */
export function collideOutlines(out: NumbersOut): boolean {
  motion[0] = motion[1] = 0;
  return testAxes() && writeTouch(out, 0);
}

/** The first touch of outline 0, moved by `move`, with outline 1. */
export function sweepOutlines(out: NumbersOut, move: VecIn): boolean {
  vecCopy(motion, move);
  if (!testAxes()) return false;
  if (axes[2] < 0) return writeTouch(out, 3);
  motion[0] = motion[1] = 0;
  writeTouch(out, 0);
  out[2] = 0;
  return true;
}

/** Whether there is a moment of the move at which no axis separates the outlines. */
function testAxes(): boolean {
  const all = scratchRecord(outlines, makeOutlines);
  if (all.edges[0] < 0 || all.edges[1] < 0 || Number.isNaN(motion[0] + motion[1])) return false;
  axes[2] = Infinity;
  axes[5] = -Infinity;
  axes[6] = 1;
  testEdges(all.coords[1], all.edges[1], all.coords[0], all.edges[0], 1);
  testEdges(all.coords[0], all.edges[0], all.coords[1], all.edges[1], -1);
  // Flat outlines on one line are told apart only by the axes of their bounds.
  for (let side = 0; side < 4; side++) {
    edge[0] = side === 0 ? 1 : side === 1 ? -1 : 0;
    edge[1] = side === 2 ? 1 : side === 3 ? -1 : 0;
    offerAnyAxis();
  }
  return axes[5] <= axes[6] && axes[6] >= 0;
}

/** Offers the normal in `edge`, which need not be that of an edge. */
function offerAnyAxis(): void {
  const { coords, edges } = scratchRecord(outlines, makeOutlines),
    first = coords[0],
    second = coords[1];
  let bottom = Infinity,
    top = -Infinity;
  for (let at = 0; at <= 2 * edges[0]; at += 2)
    bottom = Math.min(bottom, edge[0] * first[at] + edge[1] * first[at + 1]);
  for (let at = 0; at <= 2 * edges[1]; at += 2) top = Math.max(top, edge[0] * second[at] + edge[1] * second[at + 1]);
  edge[2] = top - bottom + 0;
  offerAxis();
}

/** Offers each edge of `own`. The deepest vertex of `other` only ever moves forward, so the time is linear. */
function testEdges(own: Float64Array, ownEdges: number, other: Float64Array, otherEdges: number, sign: number): void {
  const shortLength = (SHORT_EDGE * pathLength(own, 0, ownEdges + 1)[0]) / ownEdges;
  let deepest = 0,
    isTracking = false;
  for (let at = 0; at < 2 * ownEdges; at += 2) {
    const x = own[at],
      y = own[at + 1],
      dx = own[at + 2] - x,
      dy = own[at + 3] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    edge[0] = (sign * dy) / length + 0;
    edge[1] = 0 - (sign * dx) / length;
    if (length < shortLength) {
      offerAnyAxis();
      isTracking = false;
      continue;
    }
    let most = -Infinity;
    for (
      let step = 0, vertex = deepest;
      step < Math.max(1, otherEdges);
      step++, vertex = vertex + 1 < otherEdges ? vertex + 1 : 0
    ) {
      const left = dx * (other[2 * vertex + 1] - y),
        right = dy * (other[2 * vertex] - x);
      if (left - right >= most) {
        most = left - right;
        deepest = vertex;
      } else if (isTracking && step > 8 && most - (left - right) > 1e-9 * (Math.abs(left) + Math.abs(right))) {
        break;
      }
    }
    isTracking = true;
    edge[2] = most / length + 0;
    offerAxis();
  }
}

/** Takes from `edge` a normal that pushes outline 0 out, and the depth along it. */
function offerAxis(): void {
  const depth = edge[2],
    speed = edge[0] * motion[0] + edge[1] * motion[1];
  if (depth < axes[2]) copyNumbers(axes, 0, edge, 0, 3);
  if (speed > 0) axes[6] = Math.min(axes[6], depth / speed);
  else if (speed === 0 && depth < 0) axes[6] = -1;
  else if (speed < 0 && depth / speed > axes[5]) {
    copyNumbers(axes, 3, edge, 0, 2);
    axes[5] = depth / speed;
  }
}

function findFeature(coords: Float64Array, edges: number, normal: Float64Array, normalAt: number, sign: number): void {
  const nx = sign * normal[normalAt],
    ny = sign * normal[normalAt + 1];
  let top = -Infinity,
    low = Infinity,
    high = -Infinity;
  for (let at = 0; at <= 2 * edges; at += 2) top = Math.max(top, nx * coords[at] + ny * coords[at + 1]);
  for (let at = 0; at <= 2 * edges; at += 2) {
    const x = coords[at],
      y = coords[at + 1];
    if (top - (nx * x + ny * y) > 1e-13 * (Math.abs(x) + Math.abs(y))) continue;
    low = Math.min(low, sign * (nx * y - ny * x));
    high = Math.max(high, sign * (nx * y - ny * x));
  }
  feature[0] = low;
  feature[1] = high;
  feature[2] = sign * top;
}

/** Writes the axis at offset `at` of `axes`, and the middle of where the two facing features overlap on outline 1. */
function writeTouch(out: NumbersOut, at: number): true {
  const all = scratchRecord(outlines, makeOutlines),
    nx = axes[at],
    ny = axes[at + 1];
  const shift = axes[at + 2] * (nx * motion[1] - ny * motion[0]);
  findFeature(all.coords[0], all.edges[0], axes, at, -1);
  const low = feature[0] + shift,
    high = feature[1] + shift;
  findFeature(all.coords[1], all.edges[1], axes, at, 1);
  const middle = (Math.max(low, feature[0]) + Math.min(high, feature[1])) / 2;
  const across = Math.min(Math.max(middle, feature[0]), feature[1]);
  copyNumbers(out, 0, axes, at, 3);
  out[3] = nx * feature[2] - ny * across + 0;
  out[4] = ny * feature[2] + nx * across + 0;
  return true;
}
