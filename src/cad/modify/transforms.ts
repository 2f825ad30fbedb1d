import type { Vec3In } from '../../3d/types.js';
import { direction, finite, point, requireSizes, whole } from '../arguments.js';
import { axisOf, CONFUSION, diagonalOf, frameOf, pointAt, vectorOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own } from '../engine/memory.js';
import { built, hasPart, somePart } from '../engine/topology.js';
import { produceAll, shapeList, type Step } from '../operation.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape, CadShapes } from '../types.js';

/** A shape for a shape, and a list for a list. */
export type CadMoved<T extends CadShapes> = T extends CadShape ? CadShape : CadShape[];

interface Motion {
  key: unknown;
  set(engine: Engine, transform: CadRaw): void;
  shrinks?: boolean;
}

/** Moves shapes by `offset`. */
export function cadTranslate<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  offset: Vec3In,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadTranslate', shapes, options, () => translation(offset));
}

/** Turns shapes about an axis through the origin, by the right-hand rule. */
export function cadRotate<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  axis: Vec3In,
  angle: number,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadRotate', shapes, options, () => rotation(axis, angle));
}

/** Turns shapes about the x axis, from +y toward +z. */
export function cadRotateX<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  angle: number,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadRotateX', shapes, options, () => rotation([1, 0, 0], angle));
}

/** Turns shapes about the y axis, from +z toward +x. */
export function cadRotateY<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  angle: number,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadRotateY', shapes, options, () => rotation([0, 1, 0], angle));
}

/** Turns shapes about the z axis, from +x toward +y. */
export function cadRotateZ<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  angle: number,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadRotateZ', shapes, options, () => rotation([0, 0, 1], angle));
}

/** Scales shapes from the origin by a positive factor. */
export function cadScale<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  factor: number,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadScale', shapes, options, () => {
    requireSizes({ factor });
    const set: Motion['set'] = (engine, transform) => transform.SetScale(pointAt(engine, [0, 0, 0]), factor);
    return { key: factor, set, shrinks: factor < 1 };
  });
}

/** Reflects shapes in the plane through the origin that has this normal. */
export function cadMirror<T extends CadShapes>(
  cad: Cad,
  shapes: T,
  normal: Vec3In,
  options?: CadKeepOptions,
): CadMoved<T> {
  return move(cad, 'cadMirror', shapes, options, () => {
    const key = direction('normal', normal);
    return { key, set: (engine, transform) => transform.SetMirror(frameOf(engine, [0, 0, 0], key)) };
  });
}

/**
 * Adds copies at 1, 2, … times `offset`, and returns them. With `[x, y, z]` for `copies`, it fills a grid that has
 * that many copies beyond the original along each axis. The originals stay in the model.
 */
export function cadDuplicate(cad: Cad, shapes: CadShapes, offset: Vec3In, copies: number | Vec3In = 1): CadShape[] {
  const plan = (): Step[] => {
    const [dx, dy, dz] = point('offset', offset);
    return gridCells(copies).flatMap(([x, y, z]) =>
      shapeList(shapes).map((shape) => stepOf(shape, translation([x * dx, y * dy, z * dz]))),
    );
  };
  return produceAll(cad, 'cadDuplicate', plan, { keep: true });
}

function gridCells(copies: number | Vec3In): number[][] {
  const most = 1e6;
  if (typeof copies === 'number')
    return Array.from({ length: whole('copies', copies, 0, most) }, (_, i) => [i + 1, i + 1, i + 1]);
  const [nx, ny, nz] = point('copies', copies).map((count) => whole('copies', count, 0) + 1);
  const length = whole('the number of copies', nx * ny * nz - 1, 0, most);
  const cell = (i: number): number[] => [i % nx, Math.floor(i / nx) % ny, Math.floor(i / (nx * ny))];
  return Array.from({ length }, (_, i) => cell(i + 1));
}

/** Moves each entry to a cell of its own in an xy grid, row by row. The shapes of a nested list share a cell. */
export function cadDistribute(
  cad: Cad,
  shapes: CadShape | readonly CadShapes[],
  spacing: number | Vec3In,
  columns = 8,
  options?: CadKeepOptions,
): CadShape[] {
  const plan = (): Step[] => {
    const [dx, dy] = point('spacing', typeof spacing === 'number' ? [spacing, spacing] : spacing);
    whole('columns', columns, 1);
    return [shapes].flat().flatMap((group, i) => {
      const motion = translation([(i % columns) * dx, Math.floor(i / columns) * dy, 0]);
      return shapeList(group).map((shape) => stepOf(shape, motion));
    });
  };
  return produceAll(cad, 'cadDistribute', plan, options);
}

function translation(offset: Vec3In): Motion {
  const key = point('offset', offset);
  return { key, set: (engine, transform) => transform.SetTranslation(vectorOf(engine, key)) };
}

function rotation(axis: Vec3In, angle: number): Motion {
  const along = direction('axis', axis);
  const key = [along, finite('angle', angle)];
  return { key, set: (engine, transform) => transform.SetRotation(axisOf(engine, [0, 0, 0], along), angle) };
}

function stepOf(shape: CadShape, { key, set, shrinks }: Motion): Step {
  const build = (engine: Engine, [raw]: CadRaw[]): CadRaw => {
    const transform = make(engine, 'gp_Trsf');
    set(engine, transform);
    // A moved shape shares its geometry, but the engine cannot offset a shared pole, such as that of a sphere.
    const copies = somePart(engine, raw, 'Edge', (edge) =>
      engine.oc.BRep_Tool.Degenerated(own(engine, engine.oc.TopoDS.Edge(edge))),
    );
    const moved = built(engine, 'BRepBuilderAPI_Transform', raw, transform, copies, false);
    if (shrinks && hasPart(engine, raw, 'Edge') && diagonalOf(engine, moved) < CONFUSION)
      throw new RangeError('the shape would be too small for the engine, which takes points within 1e-7 as one');
    return moved;
  };
  return { key, inputs: [shape], build };
}

function move<T extends CadShapes>(
  cad: Cad,
  caller: string,
  shapes: T,
  options: CadKeepOptions | undefined,
  plan: () => Motion,
): CadMoved<T> {
  const steps = (): Step[] => {
    const motion = plan();
    return shapeList(shapes).map((shape) => stepOf(shape, motion));
  };
  const moved = produceAll(cad, caller, steps, options);
  return (Array.isArray(shapes) ? moved : moved[0]) as CadMoved<T>;
}
