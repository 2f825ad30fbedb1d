// The raw offset curve of Chen and McMains, "Polygon Offsetting by Computing Winding Numbers". It winds as the path
// does, plus once round a strip along each side and a wedge at each outer corner, so the offset is where its winding
// number is positive.
import { storeDirection } from '../../2d/measure.js';
import { orient } from '../../core/predicates.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonRingCount, type Polygon } from '../polygon.js';
import { ringAddAsIs, ringBegin } from '../ring.js';
import { pen, type StrokeOptions } from './style.js';

const pathSlot: Scratch<Float64Array> = { value: undefined };
/** The unit directions into and out of the current corner. */
const directions = /* @__PURE__ */ new Float64Array(4);

/** The vertices that {@link loadPath} left, with room to go there and back. */
export function loadedPath(): Float64Array {
  return scratchFloat64(pathSlot, 0);
}

/** Copies vertices `start` up to `end` without their repeats, and returns how many are left. */
export function loadPath(coords: NumbersIn, start: number, end: number): number {
  const path = scratchFloat64(pathSlot, 4 * (end - start));
  let length = 0;
  for (let at = 2 * start; at < 2 * end; at += 2) {
    if (length > 0 && coords[at] === path[length - 2] && coords[at + 1] === path[length - 1]) continue;
    path[length++] = coords[at];
    path[length++] = coords[at + 1];
  }
  return length >> 1;
}

/** Adds to `raw` the curve beside the loop through the first `count` vertices of `path`. */
export function traceLoop(raw: Polygon, path: Float64Array, count: number, isRound: boolean): void {
  let written = 0;
  for (let i = 0; i < count; i++) written = traceCorner(raw, written, path, count, i, isRound);
  ringAddAsIs(raw, written, false);
}

/** Adds to `raw` the curve all round the open path of `count` vertices. */
export function traceAround(
  raw: Polygon,
  path: Float64Array,
  count: number,
  isRound: boolean,
  cap: StrokeOptions['cap'],
): void {
  const loopCount = Math.max(2 * count - 2, 2);
  for (let i = count; i < loopCount; i++) copyNumbers(path, 2 * i, path, count === 1 ? 0 : 2 * (loopCount - i), 2);
  let written = 0;
  for (let i = 0; i < loopCount; i++) {
    if (i !== 0 && 2 * i !== loopCount) {
      written = traceCorner(raw, written, path, loopCount, i, isRound);
      continue;
    }
    if (count > 1) storeDirection(directions, 0, path, 2 * (i === 0 ? 1 : i - 1), path, 2 * i);
    else {
      directions[0] = i === 0 ? -1 : 1;
      directions[1] = 0;
    }
    directions[2] = -directions[0];
    directions[3] = -directions[1];
    written =
      cap === 'round'
        ? traceArc(raw, written, path, 2 * i)
        : traceEnds(raw, written, path, 2 * i, cap === 'square' ? 1 : 0, false);
  }
  ringAddAsIs(raw, written, false);
}

/** Makes room for `more` vertices after the `written` ones of the ring in progress, and returns their offset. */
function roomFor(raw: Polygon, written: number, more: number): number {
  const at = 2 * (raw.ringOffsets[polygonRingCount(raw)] + written);
  if (at + 2 * more + 2 > raw.coords.length || written === 0) ringBegin(raw, written + more);
  return at;
}

function traceCorner(
  raw: Polygon,
  written: number,
  path: Float64Array,
  count: number,
  i: number,
  isRound: boolean,
): number {
  const before = 2 * (i === 0 ? count - 1 : i - 1),
    at = 2 * i,
    after = i === count - 1 ? 0 : at + 2;
  const distance = pen[0];
  let inX = path[at] - path[before],
    inY = path[at + 1] - path[before + 1];
  let outX = path[after] - path[at],
    outY = path[after + 1] - path[at + 1];
  const inLength = Math.sqrt(inX * inX + inY * inY),
    outLength = Math.sqrt(outX * outX + outY * outY);
  directions[0] = inX /= inLength;
  directions[1] = inY /= inLength;
  directions[2] = outX /= outLength;
  directions[3] = outY /= outLength;
  const sin = Math.abs(inX * outY - inY * outX),
    onePlusCos = 1 + inX * outX + inY * outY;
  const isInner = orient(path, before, path, at, path, after) * distance < 0;

  // At an inner corner the two sides may be joined where they cross only if that takes no more than half of each.
  const sidesMeet = isInner
    ? onePlusCos > 1e-6 && 2 * Math.abs(distance) * sin <= onePlusCos * Math.min(inLength, outLength)
    : onePlusCos >= pen[1];
  if (!sidesMeet && !(sin < 1e-12 && onePlusCos > 1))
    return isRound && !isInner ? traceArc(raw, written, path, at) : traceEnds(raw, written, path, at, 0, isInner);
  const to = roomFor(raw, written, 1);
  raw.coords[to] = path[at] + (distance * (inY + outY)) / onePlusCos;
  raw.coords[to + 1] = path[at + 1] - (distance * (inX + outX)) / onePlusCos;
  return written + 1;
}

/** Joins the ends of two sides, moved on by `overhang` times the distance, directly or by way of the corner. */
function traceEnds(
  raw: Polygon,
  written: number,
  path: Float64Array,
  at: number,
  overhang: number,
  viaCorner: boolean,
): number {
  let to = roomFor(raw, written, 3);
  const coords = raw.coords,
    distance = pen[0],
    x = path[at],
    y = path[at + 1];
  coords[to++] = x + distance * (directions[1] + overhang * directions[0]);
  coords[to++] = y - distance * (directions[0] - overhang * directions[1]);
  if (viaCorner) {
    coords[to++] = x;
    coords[to++] = y;
  }
  coords[to++] = x + distance * (directions[3] - overhang * directions[2]);
  coords[to] = y - distance * (directions[2] + overhang * directions[3]);
  return written + (viaCorner ? 3 : 2);
}

function traceArc(raw: Polygon, written: number, path: Float64Array, at: number): number {
  const distance = pen[0],
    inX = directions[0],
    inY = directions[1],
    outX = directions[2],
    outY = directions[3];
  const turn = Math.atan2(Math.abs(inX * outY - inY * outX), inX * outX + inY * outY);
  const steps = Math.ceil(turn / pen[2]) | 0,
    step = (distance > 0 ? turn : -turn) / Math.max(steps, 1);
  let to = roomFor(raw, written, steps + 1);
  const coords = raw.coords;
  for (let i = 0; i < steps; i++) {
    const cos = Math.cos(i * step),
      sin = Math.sin(i * step);
    coords[to++] = path[at] + distance * (inY * cos + inX * sin);
    coords[to++] = path[at + 1] - distance * (inX * cos - inY * sin);
  }
  coords[to] = path[at] + distance * outY;
  coords[to + 1] = path[at + 1] - distance * outX;
  return written + steps + 1;
}
