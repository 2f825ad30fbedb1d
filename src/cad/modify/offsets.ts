import type { NumbersIn } from '../../core/types.js';
import { finite, pointList, requireSizes, toleranceOf } from '../arguments.js';
import { curvedFaceAxes } from '../engine/boolean-check.js';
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
  method?: Method;
}

/** How the engine joins moved faces: by rounding or by extending them, and to their neighbours only or to all. */
interface Method {
  join: 'GeomAbs_Arc' | 'GeomAbs_Intersection';
  meetsAll: boolean;
}

/** In order of preference. The first fails at the tip of a cone, and at many corners of four faces or more. */
const METHODS: Method[] = [
  { join: 'GeomAbs_Arc', meetsAll: false },
  { join: 'GeomAbs_Arc', meetsAll: true },
  { join: 'GeomAbs_Intersection', meetsAll: false },
  { join: 'GeomAbs_Intersection', meetsAll: true },
];

/** The engine has fixed tolerances that spoil offsets of about a tenth of this. */
const SMALL_DISTANCE = 0.01;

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
 * Gaps at corners are rounded, but for those of an open solid that the engine can only make sharp.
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

function offsetSurface(engine: Engine, shape: CadRaw, { distance, tolerance, failure, method }: Shift): CadRaw {
  const builder = make(engine, 'BRepOffsetAPI_MakeOffsetShape');
  builder.PerformByJoin(shape, distance, tolerance, ...joinSettings(engine, method));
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
  return byAnyMethod(engine, solid, shift, offsetShell);
}

/** The result of the first method that passes the checks of `work`. */
function byAnyMethod(engine: Engine, solid: CadRaw, shift: Shift, work: typeof offsetShell): CadRaw {
  const size = Math.abs(shift.distance);
  const factors = size < SMALL_DISTANCE ? [1, 1 / size] : [1];
  for (const method of METHODS) {
    // The engine can intersect all faces with each other only if they are flat.
    if (method.meetsAll && curvedFaceAxes(engine, solid).length > 0) continue;
    for (const factor of factors) {
      try {
        const enlarged = { ...shift, method, distance: shift.distance * factor };
        const result = work(engine, scaled(engine, solid, factor), enlarged);
        return factor === 1 ? result : requireValid(engine, scaled(engine, result, 1 / factor), shift.failure);
      } catch {
        // The next method may succeed, and the engine's own reasons mean nothing to a user.
      }
    }
  }
  throw new Error(shift.failure);
}

function scaled(engine: Engine, shape: CadRaw, factor: number): CadRaw {
  if (factor === 1) return shape;
  const transform = make(engine, 'gp_Trsf');
  transform.SetScale(pointAt(engine, [0, 0, 0]), factor);
  return built(engine, 'BRepBuilderAPI_Transform', shape, transform, true, false);
}

/** Offsets a solid that has no cavity. */
function offsetShell(engine: Engine, solid: CadRaw, shift: Shift): CadRaw {
  const { distance, failure } = shift;
  const shells = partsOf(engine, solid, 'Shell');
  const surface = offsetSurface(engine, solid, shift);
  const result = hasPart(engine, surface, 'Solid') ? surface : oneShape(engine, fillShells(engine, surface).solids);
  const before = roughVolume(engine, solid),
    after = roughVolume(engine, result);
  if (!(after > 0) || (after - before) * distance <= 0) throw new Error(failure);
  const points = pointList(pointsOn(engine, result, diagonalOf(engine, result) / 100));
  const marks = someOf(points).map((p) => built(engine, 'BRepBuilderAPI_MakeVertex', pointAt(engine, p)));
  requireClear(engine, shells, result, marks, shift);
  if (shift.method?.join === 'GeomAbs_Intersection') {
    // Extended faces give the true offset only where there was no gap to round.
    const gaps = distancesTo(engine, shells, partsOf(engine, result, 'Vertex'));
    if (gaps.some((gap) => gap > 1.001 * Math.abs(distance))) throw new Error(failure);
  }
  return result;
}

function openWalls(engine: Engine, solid: CadRaw, indices: number[], shift: Shift): CadRaw {
  const faces = partsOf(engine, solid, 'Face');
  for (const index of indices) pick(faces, index, 'face');
  if (indices.length === faces.length) throw new RangeError('at least one face must stay, to become a wall');
  return byAnyMethod(engine, solid, shift, (_, body, attempt) => thicken(engine, body, indices, attempt));
}

function thicken(engine: Engine, solid: CadRaw, indices: number[], shift: Shift): CadRaw {
  const { distance, tolerance, failure, method } = shift;
  const faces = partsOf(engine, solid, 'Face');
  const openings = indices.map((index) => faces[index]);
  const walls = faces.filter((face) => !openings.includes(face));
  const builder = make(engine, 'BRepOffsetAPI_MakeThickSolid');
  builder.MakeThickSolidByJoin(solid, listOf(engine, openings), distance, tolerance, ...joinSettings(engine, method));
  const result = requireValid(engine, resultOf(engine, builder, failure), failure);
  // Walls that meet are reported as a success, with the solid unchanged.
  const share = roughVolume(engine, result) / roughVolume(engine, solid);
  if (!(share > 0) || Math.abs(share - 1) < 1e-9 || (distance < 0 && share > 1)) throw new Error(failure);
  requireClear(engine, walls, result, someOf(partsOf(engine, result, 'Vertex')), shift);
  return result;
}

function joinSettings(engine: Engine, { join, meetsAll } = METHODS[0]): unknown[] {
  return ['BRepOffset_Skin', meetsAll, false, join, false, make(engine, 'Message_ProgressRange')];
}

function someOf<T>(items: T[]): T[] {
  const stride = Math.ceil(items.length / MOST_MARKS);
  return items.filter((_, i) => i % stride === 0);
}

/** A surface that has passed through itself can look valid, but has `marks` nearer to the `old` one than it should. */
function requireClear(engine: Engine, old: CadRaw[], result: CadRaw, marks: CadRaw[], shift: Shift): void {
  const { distance, tolerance, failure } = shift;
  const size = Math.abs(distance);
  // A hollow solid keeps the vertices of the old surface.
  const isTooNear = (gap: number): boolean => gap > 0.01 * size + tolerance && gap < 0.99 * size - 10 * tolerance;
  if (distancesTo(engine, old, marks).some(isTooNear) || crossesItself(engine, result)) throw new Error(failure);
}

/** How far each mark is from a surface, where the engine can tell. */
function distancesTo(engine: Engine, surface: CadRaw[], marks: CadRaw[]): number[] {
  const gauge = tool(engine, 'BRepExtrema_DistShapeShape');
  gauge.LoadS1(compoundOf(engine, surface));
  return marks.flatMap((mark) => {
    gauge.LoadS2(mark);
    return gauge.Perform(make(engine, 'Message_ProgressRange')) ? [gauge.Value()] : [];
  });
}
