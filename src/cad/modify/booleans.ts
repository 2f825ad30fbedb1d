import { toleranceOf } from '../arguments.js';
import { requireAgreement, requireVolume, volumeOfAll } from '../engine/boolean-check.js';
import { booleanOf, operandsOf, unify } from '../engine/boolean.js';
import { CONFUSION } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { compoundOf, isValid, oneShape, requireValid } from '../engine/topology.js';
import { produce, shapeList, type Step } from '../operation.js';
import type { Build } from '../store.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape, CadShapes, CadToleranceOptions } from '../types.js';

/** Options of the booleans. */
export interface CadBooleanOptions extends CadKeepOptions, CadToleranceOptions {
  /** Keeps the edges between faces that lie on one surface. */
  keepEdges?: boolean;
}

/** Everything that is in any of the shapes. */
export function cadUnion(cad: Cad, shapes: CadShapes, options?: CadBooleanOptions): CadShape {
  return runBoolean(cad, 'cadUnion', shapeList(shapes), options, unite);
}

/** What is in `body` and in none of the tools. Where nothing is left, the result is an empty compound. */
export function cadDifference(cad: Cad, body: CadShape, tools: CadShapes, options?: CadBooleanOptions): CadShape {
  return runBoolean(cad, 'cadDifference', [body, ...shapeList(tools)], options, (engine, [first, ...rest], fuzz) => {
    const bodies = operandsOf(engine, first);
    const cutters = rest.flatMap((shape) => operandsOf(engine, shape));
    if (bodies.length === 0 || cutters.length === 0) return first;
    const pieces = bodies.map((each) => {
      const piece = booleanOf(engine, 'Cut', [each], cutters, fuzz);
      requireAgreement(
        engine,
        [each, ...cutters],
        piece,
        fuzz,
        ([inBody, ...inTools]) => inBody && !inTools.includes(true),
      );
      return piece;
    });
    const result = oneShape(engine, pieces);
    const whole = volumeOfAll(engine, bodies);
    // Only a result that lost much is worth the measuring of the tools.
    const volume = volumeOfAll(engine, [result]);
    requireVolume(volume, volume < whole / 2 ? whole - volumeOfAll(engine, cutters) : 0, whole);
    return result;
  });
}

/** What is in all of the shapes. Where they share nothing, the result is an empty compound. */
export function cadIntersection(cad: Cad, shapes: CadShapes, options?: CadBooleanOptions): CadShape {
  return runBoolean(cad, 'cadIntersection', shapeList(shapes), options, (engine, inputs, fuzz) =>
    inputs.reduce((a, b) => {
      const left = operandsOf(engine, a),
        right = operandsOf(engine, b);
      if (left.length === 0 || right.length === 0) return compoundOf(engine, []);
      const result = booleanOf(engine, 'Common', left, right, fuzz);
      const most = Math.min(volumeOfAll(engine, left) || Infinity, volumeOfAll(engine, right) || Infinity);
      if (most < Infinity) requireVolume(volumeOfAll(engine, [result]), 0, most);
      const inBoth = (inside: boolean[]): boolean =>
        inside.slice(0, left.length).includes(true) && inside.slice(left.length).includes(true);
      requireAgreement(engine, [...left, ...right], result, fuzz, inBoth);
      return result;
    }),
  );
}

/** Merges neighbouring faces that lie on one surface, and edges that lie on one curve. */
export function cadRemoveInternalEdges(cad: Cad, shape: CadShape, options?: CadKeepOptions): CadShape {
  const build = (engine: Engine, [raw]: CadRaw[]): CadRaw =>
    requireValid(engine, unify(engine, raw), 'merging the faces gives an invalid shape');
  return produce(cad, 'cadRemoveInternalEdges', () => ({ key: [], inputs: [shape], build }), options);
}

/** The union of raw shapes, checked against them. @internal */
export function unite(engine: Engine, shapes: CadRaw[], tolerance: number): CadRaw {
  const operands = shapes.flatMap((shape) => operandsOf(engine, shape));
  if (operands.length < 2) return oneShape(engine, operands);
  const result = booleanOf(engine, 'Fuse', operands.slice(0, 1), operands.slice(1), tolerance);
  const volumes = operands.map((operand) => volumeOfAll(engine, [operand]));
  const largest = volumes.reduce((a, b) => Math.max(a, b)),
    sum = volumes.reduce((a, b) => a + b);
  requireVolume(volumeOfAll(engine, [result]), largest, sum);
  requireAgreement(engine, operands, result, tolerance, (inside) => inside.includes(true));
  return result;
}

/** A valid form of a boolean's result, with faces merged where that is safe. @internal */
export function tidy(engine: Engine, shape: CadRaw, keepEdges = false): CadRaw {
  // Merging is cosmetic, and now and then spoils a good shape.
  const merged = keepEdges ? undefined : unify(engine, shape);
  if (merged && isValid(engine, merged)) return merged;
  return requireValid(engine, shape, 'the result is not valid: where faces nearly coincide, try a larger tolerance');
}

function runBoolean(
  cad: Cad,
  caller: string,
  inputs: CadShape[],
  options: CadBooleanOptions | undefined,
  combine: (engine: Engine, shapes: CadRaw[], tolerance: number) => CadRaw,
): CadShape {
  const plan = (): Step => {
    if (inputs.length === 0) throw new RangeError('it needs at least one shape');
    const tolerance = toleranceOf(options),
      keepEdges = Boolean(options?.keepEdges);
    const build: Build = (engine, shapes) => {
      const attempt = (fuzz: number): CadRaw => tidy(engine, combine(engine, shapes, fuzz), keepEdges);
      try {
        return attempt(tolerance);
      } catch (error) {
        // At its finest tolerance the engine can lose the curve where two surfaces meet at a tangent or a tip.
        if (tolerance > CONFUSION) throw error;
        return attempt(10 * CONFUSION);
      }
    };
    return { key: [tolerance, keepEdges], inputs, build };
  };
  return produce(cad, caller, plan, options);
}
