import type { NumbersIn } from '../../core/types.js';
import type { VecIn } from '../types.js';
import { addEndpointArc, endpointArcAlloc } from './arc.js';
import { addClose, addVerb, CONTROL_1, CONTROL_2, CUBIC_TO, LINE_TO, MOVE_TO, QUADRATIC_TO } from './path.js';
import { verbCountOf, type Path } from './path.js';

const arc = /* @__PURE__ */ endpointArcAlloc();

/** Starts a subpath at `point`. */
export function pathMoveTo(out: Path, point: VecIn): Path {
  verbCountOf('pathMoveTo', out);
  requireNumbers('pathMoveTo', 'point', point, 2);
  return storeVec(out, addVerb(out, MOVE_TO), point);
}

/** Adds a straight line to `end`. */
export function pathLineTo(out: Path, end: VecIn): Path {
  requireStep('pathLineTo', out, end);
  return storeVec(out, addVerb(out, LINE_TO), end);
}

/** Adds a quadratic Bézier curve to `end`. */
export function pathQuadraticTo(out: Path, control: VecIn, end: VecIn): Path {
  requireNumbers('pathQuadraticTo', 'control', control, 2);
  requireStep('pathQuadraticTo', out, end);
  const at = addVerb(out, QUADRATIC_TO);
  storeVec(out, at + CONTROL_1, control);
  return storeVec(out, at, end);
}

/** Adds a cubic Bézier curve to `end`. */
export function pathCubicTo(out: Path, control1: VecIn, control2: VecIn, end: VecIn): Path {
  requireNumbers('pathCubicTo', 'control1', control1, 2);
  requireNumbers('pathCubicTo', 'control2', control2, 2);
  requireStep('pathCubicTo', out, end);
  const at = addVerb(out, CUBIC_TO);
  storeVec(out, at + CONTROL_1, control1);
  storeVec(out, at + CONTROL_2, control2);
  return storeVec(out, at, end);
}

/**
 * Adds an elliptical arc to `end`, as SVG's `A` does but with `rotation` in radians. `largeArc` takes the longer way,
 * and `sweep` turns from +x toward +y. Radii that are too small grow to fit, a zero radius gives a straight line, and
 * an arc to the current point adds nothing.
 */
export function pathArcTo(
  out: Path,
  radii: VecIn,
  rotation: number,
  largeArc: boolean,
  sweep: boolean,
  end: VecIn,
): Path {
  requireNumbers('pathArcTo', 'radii', radii, 2);
  if (!Number.isFinite(rotation)) throw notFinite('pathArcTo', 'rotation', rotation);
  requireStep('pathArcTo', out, end);
  arc.radiusX = radii[0];
  arc.radiusY = radii[1];
  arc.rotation = rotation;
  arc.isLarge = largeArc;
  arc.isPositive = sweep;
  arc.endX = end[0];
  arc.endY = end[1];
  if (!addEndpointArc(out, arc)) throw new RangeError('pathArcTo: the arc is too large to compute');
  return out;
}

/** Adds a straight line back to the start of the subpath. What follows without a move is a new subpath from there. */
export function pathClose(out: Path): Path {
  verbCountOf('pathClose', out);
  return addClose(out);
}

function storeVec(out: Path, at: number, point: VecIn): Path {
  out.coords[at] = point[0];
  out.coords[at + 1] = point[1];
  return out;
}

function requireStep(caller: string, out: Path, end: VecIn): void {
  if (verbCountOf(caller, out) === 0) throw new Error(`${caller}: the path is empty; start it with pathMoveTo`);
  requireNumbers(caller, 'end', end, 2);
}

/** Throws a RangeError in the name of `caller` unless the tuple called `name` has `length` finite numbers. */
export function requireNumbers(caller: string, name: string, tuple: NumbersIn, length: number): void {
  for (let i = 0; i < length; i++) if (!Number.isFinite(tuple[i])) throw badTuple(caller, name, tuple, length);
}

function badTuple(caller: string, name: string, tuple: NumbersIn, length: number): RangeError {
  return new RangeError(`${caller}: ${name} must be an array of ${length} finite numbers, not ${tuple}`);
}

export function notFinite(caller: string, name: string, value: number): RangeError {
  return new RangeError(`${caller}: ${name} must be a finite number, not ${value}`);
}
