import type { Box3, Vec3 } from '../../3d/types.js';
import type { NumbersIn } from '../../core/types.js';
import type { CadRaw } from '../types.js';
import type { Engine } from './load.js';
import { make, own } from './memory.js';

/** The distance below which OpenCascade takes two points as one. */
export const CONFUSION = 1e-7;

export const pointAt = (engine: Engine, p: NumbersIn): CadRaw => make(engine, 'gp_Pnt', p[0], p[1], p[2]);
export const vectorOf = (engine: Engine, v: NumbersIn): CadRaw => make(engine, 'gp_Vec', v[0], v[1], v[2]);
export const directionOf = (engine: Engine, v: NumbersIn): CadRaw => make(engine, 'gp_Dir', v[0], v[1], v[2]);
export const tupleOf = (xyz: CadRaw): Vec3 => [xyz.X(), xyz.Y(), xyz.Z()];

/** A line through `origin`. */
export function axisOf(engine: Engine, origin: NumbersIn, direction: NumbersIn): CadRaw {
  return make(engine, 'gp_Ax1', pointAt(engine, origin), directionOf(engine, direction));
}

/** A frame at `origin` whose z axis is `normal`. */
export function frameOf(engine: Engine, origin: NumbersIn, normal: NumbersIn): CadRaw {
  return make(engine, 'gp_Ax2', pointAt(engine, origin), directionOf(engine, normal));
}

/** The length, area or volume of a shape, and its centre, to a relative error of about `accuracy`. */
export function massOf(
  engine: Engine,
  shape: CadRaw,
  dimension: 1 | 2 | 3,
  accuracy?: number,
): { size: number; center: Vec3 } {
  const { BRepGProp } = engine.oc;
  const properties = make(engine, 'GProp_GProps');
  // Without an accuracy the engine uses a fixed rule, which is quick and serves for checks.
  const rule = accuracy ?? false;
  if (dimension === 1) BRepGProp.LinearProperties(shape, properties, true, false);
  else if (dimension === 2) BRepGProp.SurfaceProperties(shape, properties, rule, false);
  else BRepGProp.VolumeProperties(shape, properties, rule, false, false);
  return { size: properties.Mass(), center: tupleOf(own(engine, properties.CentreOfMass())) };
}

/** The signed volume of a solid, good enough for checks. */
export function roughVolume(engine: Engine, shape: CadRaw): number {
  return massOf(engine, shape, 3).size;
}

/** The minima and maxima of a shape. An empty shape gives the empty box. */
export function boundsOf(engine: Engine, shape: CadRaw): Box3 {
  const box = make(engine, 'Bnd_Box');
  engine.oc.BRepBndLib.AddOptimal(shape, box, false, false);
  return cornersOf(box);
}

/** A box that holds a shape, which is quicker to find than the smallest. */
export function looseBoundsOf(engine: Engine, shape: CadRaw): Box3 {
  const box = make(engine, 'Bnd_Box');
  engine.oc.BRepBndLib.Add(shape, box, false);
  return cornersOf(box);
}

function cornersOf(box: CadRaw): Box3 {
  if (box.IsVoid()) return [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  return [box.GetXMin(), box.GetYMin(), box.GetZMin(), box.GetXMax(), box.GetYMax(), box.GetZMax()];
}

/** The length of the diagonal of a shape's box, and 0 for an empty shape. */
export function diagonalOf(engine: Engine, shape: CadRaw): number {
  const box = boundsOf(engine, shape);
  return box[0] > box[3] ? 0 : distance(box, box.slice(3));
}

export const minus = (a: NumbersIn, b: NumbersIn): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const plus = (a: NumbersIn, b: NumbersIn): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const times = (a: NumbersIn, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: NumbersIn, b: NumbersIn): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: NumbersIn): number => Math.sqrt(dot(a, a));
export const distance = (a: NumbersIn, b: NumbersIn): number => norm(minus(a, b));
export const unit = (a: NumbersIn): Vec3 => times(a, 1 / (norm(a) || 1));

export function cross(a: NumbersIn, b: NumbersIn): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The mean of some points. */
export function meanOf(points: readonly NumbersIn[]): Vec3 {
  return times(points.reduce(plus, [0, 0, 0]), 1 / points.length);
}

/** Twice the area of a ring, along the normal from which it runs counter-clockwise. */
export function areaVector(ring: readonly NumbersIn[]): Vec3 {
  let sum: Vec3 = [0, 0, 0];
  for (let i = 2; i < ring.length; i++) sum = plus(sum, cross(minus(ring[i - 1], ring[0]), minus(ring[i], ring[0])));
  return sum;
}
