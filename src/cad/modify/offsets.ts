import type { NumbersIn } from '../../core/types.js';
import { finite, pointList, requireSizes, toleranceOf } from '../arguments.js';
import { booleanOf } from '../engine/boolean.js';
import { diagonalOf, pointAt, roughVolume } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own, tool } from '../engine/memory.js';
import { crossesItself } from '../engine/probe.js';
import { fillShells, solidsOfShells } from '../engine/sewing.js';
import { pointsOn } from '../engine/tessellate.js';
import { built, compoundOf, hasPart, listOf, loosePartsOf, oneShape } from '../engine/topology.js';
import { partsOf, pick, requireValid, resultOf } from '../engine/topology.js';
import { onlyWireOf } from '../engine/wires.js';
import { produce, type Step } from '../operation.js';
import type { Build } from '../store.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape, CadToleranceOptions } from '../types.js';
import { tidy, unite } from './booleans.js';

/** How far to move a surface, and what to say if that cannot be done. */
interface Shift {
  distance: number;
  tolerance: number;
  failure: string;
}

const MOST_MARKS = 8;

/**
 * Moves the surface of a solid, shell or face along its normal, or a flat wire outward in its plane. A negative
 * distance goes inward. Gaps at corners are rounded, and solids that grow into each other are joined. An open wire
 * gives the outline around it. Throws if a part of the shape would vanish or pass through another.
 */
export function cadOffset(
  cad: Cad,
  shape: CadShape,
  distance: number,
  options?: CadKeepOptions & CadToleranceOptions,
): CadShape {
  const plan = (): Step => {
    const tolerance = toleranceOf(options);
    const failure = `a distance of ${finite('distance', distance)} is too large for the shape's features`;
    const shift = { distance, tolerance, failure };
    const build: Build = (engine, [raw]) => {
      if (distance === 0) return raw;
      if (!hasPart(engine, raw, 'Face')) return offsetWire(engine, raw, shift);
      if (!hasPart(engine, raw, 'Solid')) return offsetSurface(engine, raw, shift);
      const solids = onlySolids(engine, raw).map((solid) => offsetSolid(engine, solid, shift));
      return solids.length === 1 ? solids[0] : tidy(engine, unite(engine, solids, tolerance), true);
    };
    return { key: [distance, tolerance], inputs: [shape], build };
  };
  return produce(cad, 'cadOffset', plan, options);
}

/**
 * Leaves walls of `thickness` inside the surface of a solid, open at the faces with these indices in `cadFaces`.
 * With no faces the cavity is closed. A negative thickness builds the walls outside. Throws if no cavity is left.
 */
export function cadHollow(
  cad: Cad,
  shape: CadShape,
  faces: NumbersIn,
  thickness: number,
  options?: CadKeepOptions & CadToleranceOptions,
): CadShape {
  const plan = (): Step => {
    requireSizes({ 'the size of thickness': Math.abs(finite('thickness', thickness)) });
    if (faces?.length === undefined) throw new TypeError('faces must be a list of indices');
    const indices = [...new Set(Array.from(faces))],
      tolerance = toleranceOf(options);
    const cause = indices.length > 0 ? ', or an open face runs smoothly into a wall' : '';
    const failure = `a thickness of ${thickness} is too large for the shape's features${cause}`;
    const shift = { distance: -thickness, tolerance, failure };
    const build: Build = (engine, [raw]) => {
      const solids = onlySolids(engine, raw);
      if (solids.length !== 1) throw new TypeError(`the shape must be one solid, but has ${solids.length}`);
      const [solid] = solids;
      if (indices.length > 0) return openWalls(engine, solid, indices, shift);
      const moved = offsetSolid(engine, solid, shift);
      const [outer, inner] = thickness > 0 ? [solid, moved] : [moved, solid];
      return requireValid(engine, booleanOf(engine, 'Cut', [outer], [inner]), failure);
    };
    return { key: [indices, thickness, tolerance], inputs: [shape], build };
  };
  return produce(cad, 'cadHollow', plan, options);
}

function onlySolids(engine: Engine, shape: CadRaw): CadRaw[] {
  const solids = partsOf(engine, shape, 'Solid');
  if (solids.length > 0 && loosePartsOf(engine, shape).length > 0)
    throw new TypeError('the shape mixes solids with faces or wires: take a solid out of it with cadGetSolid');
  return solids;
}

function offsetWire(engine: Engine, shape: CadRaw, { distance, failure }: Shift): CadRaw {
  const wire = withoutPlacedArc(engine, onlyWireOf(engine, shape));
  const builder = make(engine, 'BRepOffsetAPI_MakeOffset', wire, 'GeomAbs_Arc', false);
  builder.Perform(distance, 0);
  const message = `${failure}, or the wire is straight or not flat`;
  const result = requireValid(engine, resultOf(engine, builder, message), message);
  if (!hasPart(engine, result, 'Edge')) throw new Error(message);
  return result;
}

/** The engine moves the offset of a lone arc twice if the arc was moved, so such a wire is drawn again where it is. */
function withoutPlacedArc(engine: Engine, wire: CadRaw): CadRaw {
  const edges = partsOf(engine, wire, 'Edge');
  const curve = make(engine, 'BRepAdaptor_Curve', edges[0]);
  if (edges.length > 1 || curve.GetType() !== 'GeomAbs_Circle') return wire;
  const circle = own(engine, curve.Circle());
  const builder = make(engine, 'BRepBuilderAPI_MakeEdge', circle, curve.FirstParameter(), curve.LastParameter());
  return own(engine, make(engine, 'BRepBuilderAPI_MakeWire', own(engine, builder.Edge())).Wire());
}

function offsetSurface(engine: Engine, shape: CadRaw, { distance, tolerance, failure }: Shift): CadRaw {
  const builder = make(engine, 'BRepOffsetAPI_MakeOffsetShape');
  builder.PerformByJoin(shape, distance, tolerance, ...joinSettings(engine));
  return requireValid(engine, resultOf(engine, builder, failure), failure);
}

function offsetSolid(engine: Engine, solid: CadRaw, shift: Shift): CadRaw {
  const { distance, failure } = shift;
  const shells = partsOf(engine, solid, 'Shell');
  if (shells.length > 1) {
    // The engine offsets one shell at a time.
    const [outer, ...cavities] = solidsOfShells(engine, shells).map((filled, i) =>
      offsetSolid(engine, filled, { ...shift, distance: i === 0 ? distance : -distance }),
    );
    const result = booleanOf(engine, 'Cut', [outer], cavities);
    if (!hasPart(engine, result, 'Solid')) throw new Error(failure);
    return requireValid(engine, result, failure);
  }
  const surface = offsetSurface(engine, solid, shift);
  const result = hasPart(engine, surface, 'Solid') ? surface : oneShape(engine, fillShells(engine, surface).solids);
  const before = roughVolume(engine, solid),
    after = roughVolume(engine, result);
  if (!(after > 0) || (after - before) * distance <= 0) throw new Error(failure);
  const points = pointList(pointsOn(engine, result, diagonalOf(engine, result) / 100));
  const marks = someOf(points).map((p) => built(engine, 'BRepBuilderAPI_MakeVertex', pointAt(engine, p)));
  requireClear(engine, shells, result, marks, shift);
  return result;
}

function openWalls(engine: Engine, solid: CadRaw, indices: number[], shift: Shift): CadRaw {
  const { distance, tolerance, failure } = shift;
  const faces = partsOf(engine, solid, 'Face');
  const openings = indices.map((index) => pick(faces, index, 'face'));
  const walls = faces.filter((face) => !openings.includes(face));
  if (walls.length === 0) throw new RangeError('at least one face must stay, to become a wall');
  const builder = make(engine, 'BRepOffsetAPI_MakeThickSolid');
  builder.MakeThickSolidByJoin(solid, listOf(engine, openings), distance, tolerance, ...joinSettings(engine));
  const result = requireValid(engine, resultOf(engine, builder, failure), failure);
  // Walls that meet are reported as a success, with the solid unchanged.
  const share = roughVolume(engine, result) / roughVolume(engine, solid);
  if (!(share > 0) || Math.abs(share - 1) < 1e-9 || (distance < 0 && share > 1)) throw new Error(failure);
  requireClear(engine, walls, result, someOf(partsOf(engine, result, 'Vertex')), shift);
  return result;
}

function joinSettings(engine: Engine): unknown[] {
  return ['BRepOffset_Skin', false, false, 'GeomAbs_Arc', false, make(engine, 'Message_ProgressRange')];
}

function someOf<T>(items: T[]): T[] {
  const stride = Math.ceil(items.length / MOST_MARKS);
  return items.filter((_, i) => i % stride === 0);
}

/** A surface that has passed through itself can look valid, but has `marks` nearer to the `old` one than it should. */
function requireClear(engine: Engine, old: CadRaw[], result: CadRaw, marks: CadRaw[], shift: Shift): void {
  const { distance, tolerance, failure } = shift;
  const gauge = tool(engine, 'BRepExtrema_DistShapeShape');
  gauge.LoadS1(compoundOf(engine, old));
  const size = Math.abs(distance);
  for (const mark of marks) {
    gauge.LoadS2(mark);
    if (!gauge.Perform(make(engine, 'Message_ProgressRange'))) continue;
    // A hollow solid keeps the vertices of the old surface.
    if (gauge.Value() > 0.01 * size + tolerance && gauge.Value() < 0.99 * size - 10 * tolerance)
      throw new Error(failure);
  }
  if (crossesItself(engine, result)) throw new Error(failure);
}
