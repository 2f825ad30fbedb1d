import type { Polylines } from '../../2d/types.js';
import { numberOf, optionsOf } from '../../core/check.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { emptyDraft } from '../build.js';
import { badOption, countFinitePoints } from '../check.js';
import { polygonAlloc, type Polygon } from '../polygon.js';
import { keepAlongCurve } from './along-curve.js';
import { isClosed, loadPath, loopAlloc, roundCorners, shapeBothWays, shapeOpenPath, type Loop } from './loop.js';
import { penAlloc, setPen, type OffsetOptions } from './pen.js';
import { strokeLoops } from './stroke.js';
import { traceLoop, traceWayThere } from './trace.js';

const pen = /* @__PURE__ */ penAlloc();
const loopSlot: Scratch<Loop> = { value: undefined };
const backSlot: Scratch<Loop> = { value: undefined };
const strokeSlot: Scratch<Polygon> = { value: undefined };

/**
 * Gives the path that runs beside a polyline at `distance` on its left, or on its right if that is negative.
 * What comes nearer than that to any part of the polyline is left out, so tight turns make no loops, and there may be
 * several pieces or none. They run as the polyline does, in the order of their starts along it. A polyline that
 * returns to its first vertex has a join there. A single point gives nothing.
 */
export function polylineOffset(
  out: Polylines,
  polyline: NumbersIn,
  distance: number,
  count?: number | Readonly<OffsetOptions>,
  options?: Readonly<OffsetOptions>,
): Polylines {
  const used = countFinitePoints('polylineOffset', polyline, numberOf(count));
  if (!Number.isFinite(distance)) throw badOption('polylineOffset', 'distance', 'a finite number', distance);
  pen.distance = Math.abs(distance);
  setPen('polylineOffset', pen, optionsOf(count, options));
  const loop = loadPath(scratchRecord(loopSlot, loopAlloc), pen, polyline, 0, used);
  if (loop.count < 1 || distance === 0) return copyPath(out, loop);
  // The left of a path is the right of its mirror image.
  if (distance > 0) mirror(loop.points, loop.count + 1);
  offsetToRight(out, loop);
  if (distance > 0) mirror(out.coords, out.offsets[out.count]);
  return out;
}

function copyPath(out: Polylines, { points, count: sides }: Readonly<Loop>): Polylines {
  pathsReserve(out, 1, 2 * sides + 2);
  copyNumbers(out.coords, 0, points, 0, 2 * sides + 2);
  out.offsets[0] = 0;
  out.offsets[1] = sides + 1;
  out.count = sides < 1 ? 0 : 1;
  return out;
}

function mirror(coords: Float64Array, count: number): void {
  for (let at = 1; at < 2 * count; at += 2) coords[at] = 0 - coords[at];
}

/** The offset is the right-hand outline of a stroke whose caps and left-hand joins are round. */
function offsetToRight(out: Polylines, loop: Loop): void {
  const sides = loop.count,
    back = isClosed(loop) ? scratchRecord(backSlot, loopAlloc) : null;
  if (back === null) {
    shapeOpenPath(loop, 'round');
    roundCorners(loop, sides);
  } else {
    shapeBothWays(loop, back);
    roundCorners(back, 0);
  }
  const stroke = strokeLoops('polylineOffset', scratchRecord(strokeSlot, polygonAlloc), loop, back, false),
    curve = emptyDraft();
  const count = back === null ? traceWayThere(curve, loop) : traceLoop(curve, loop);
  keepAlongCurve(out, stroke, curve.coords, count);
}
