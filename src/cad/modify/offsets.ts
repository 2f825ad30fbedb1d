import type { NumbersIn } from '../../core/types.js';
import { finite, requireSizes, toleranceOf } from '../arguments.js';
import { booleanOf } from '../engine/boolean.js';
import { roughVolume } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, tool } from '../engine/memory.js';
import { fillShells } from '../engine/sewing.js';
import { compoundOf, hasPart, listOf, oneShape, partsOf, pick, requireValid, resultOf } from '../engine/topology.js';
import { wiresOf } from '../engine/wires.js';
import { produce, type Step } from '../operation.js';
import type { Build } from '../store.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape, CadToleranceOptions } from '../types.js';

/**
 * Moves the surface of a solid, shell or face along its normal, or a flat wire outward in its plane. A negative
 * distance goes inward. Gaps at corners are rounded. Throws if the shape would vanish or turn inside out.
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
    const build: Build = (engine, [raw]) => {
      if (distance === 0) return raw;
      const solids = partsOf(engine, raw, 'Solid');
      if (solids.length > 0)
        return oneShape(
          engine,
          solids.map((solid) => offsetSolid(engine, solid, distance, tolerance, failure)),
        );
      if (hasPart(engine, raw, 'Face')) return offsetSurface(engine, raw, distance, tolerance, failure);
      const builder = make(engine, 'BRepOffsetAPI_MakeOffset', wiresOf(engine, raw)[0], 'GeomAbs_Arc', false);
      builder.Perform(distance, 0);
      const result = requireValid(engine, resultOf(engine, builder, failure), failure);
      if (!hasPart(engine, result, 'Edge')) throw new Error(failure);
      return result;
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
    const failure = `a thickness of ${thickness} is too large for the shape's features`;
    const build: Build = (engine, [raw]) => {
      const solids = partsOf(engine, raw, 'Solid');
      if (solids.length !== 1) throw new TypeError(`the shape must be one solid, but has ${solids.length}`);
      const [solid] = solids;
      if (indices.length === 0) {
        const moved = offsetSolid(engine, solid, -thickness, tolerance, failure);
        const [outer, inner] = thickness > 0 ? [solid, moved] : [moved, solid];
        return requireValid(engine, booleanOf(engine, 'Cut', [outer], [inner]), failure);
      }
      const all = partsOf(engine, solid, 'Face');
      const openings = listOf(
        engine,
        indices.map((index) => pick(all, index, 'face')),
      );
      const builder = make(engine, 'BRepOffsetAPI_MakeThickSolid');
      builder.MakeThickSolidByJoin(solid, openings, -thickness, tolerance, ...joinSettings(engine));
      const result = requireValid(engine, resultOf(engine, builder, failure), failure);
      // Walls that meet are reported as a success, with the solid unchanged.
      const share = roughVolume(engine, result) / roughVolume(engine, solid);
      if (!(share > 0) || Math.abs(share - 1) < 1e-9 || (thickness > 0 && share > 1)) throw new Error(failure);
      return result;
    };
    return { key: [indices, thickness, tolerance], inputs: [shape], build };
  };
  return produce(cad, 'cadHollow', plan, options);
}

function joinSettings(engine: Engine): unknown[] {
  return ['BRepOffset_Skin', false, false, 'GeomAbs_Arc', false, make(engine, 'Message_ProgressRange')];
}

function offsetSurface(engine: Engine, shape: CadRaw, distance: number, tolerance: number, failure: string): CadRaw {
  const builder = make(engine, 'BRepOffsetAPI_MakeOffsetShape');
  builder.PerformByJoin(shape, distance, tolerance, ...joinSettings(engine));
  return requireValid(engine, resultOf(engine, builder, failure), failure);
}

function offsetSolid(engine: Engine, solid: CadRaw, distance: number, tolerance: number, failure: string): CadRaw {
  const surface = offsetSurface(engine, solid, distance, tolerance, failure);
  const result = hasPart(engine, surface, 'Solid') ? surface : oneShape(engine, fillShells(engine, surface).solids);
  const before = roughVolume(engine, solid),
    after = roughVolume(engine, result);
  if (!(after > 0) || (after - before) * distance <= 0) throw new Error(failure);
  // A solid that has passed through itself can look valid, but lies nearer to the old surface than it should.
  if (distance < 0 && clearance(engine, solid, result) < -0.99 * distance - 10 * tolerance) throw new Error(failure);
  return result;
}

/** The distance from the surface of `solid` to one vertex of `inner`. */
function clearance(engine: Engine, solid: CadRaw, inner: CadRaw): number {
  const gauge = tool(engine, 'BRepExtrema_DistShapeShape');
  gauge.LoadS1(compoundOf(engine, partsOf(engine, solid, 'Shell')));
  gauge.LoadS2(partsOf(engine, inner, 'Vertex')[0]);
  return gauge.Perform(make(engine, 'Message_ProgressRange')) ? gauge.Value() : Infinity;
}
