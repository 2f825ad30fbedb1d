import type { NumbersIn } from '../../core/types.js';
import { requireSizes } from '../arguments.js';
import { roughVolume } from '../engine/geometry.js';
import { make } from '../engine/memory.js';
import { hasPart, isValid, partsOf, pick, resultOf, unwrap } from '../engine/topology.js';
import { produce, type Step } from '../operation.js';
import type { Build } from '../store.js';
import type { Cad, CadKeepOptions, CadShape } from '../types.js';

/** One size, or a list of groups `[size, edge, edge, …]`. */
export type CadBlendSize = number | readonly (readonly number[])[];

/**
 * Rounds edges, given by their indices in `cadEdges`. No edges means every sharp one. An edge brings with it those
 * that continue it smoothly. A radius that only just fits is reduced by a part in 10⁸, and a larger one throws.
 */
export function cadFillet(
  cad: Cad,
  shape: CadShape,
  radius: CadBlendSize,
  edges?: NumbersIn,
  options?: CadKeepOptions,
): CadShape {
  return produce(cad, 'cadFillet', () => blendStep('Fillet', 'radius', shape, radius, edges), options);
}

/** As `cadFillet`, with a flat cut that starts at `distance` from the edge on either face. */
export function cadChamfer(
  cad: Cad,
  shape: CadShape,
  distance: CadBlendSize,
  edges?: NumbersIn,
  options?: CadKeepOptions,
): CadShape {
  return produce(cad, 'cadChamfer', () => blendStep('Chamfer', 'distance', shape, distance, edges), options);
}

function blendStep(kind: string, sizeName: string, shape: CadShape, size: CadBlendSize, edges?: NumbersIn): Step {
  if (edges != null && edges.length === undefined) throw new TypeError('edges must be a list of indices');
  const groups: number[][] = Array.isArray(size)
    ? size.map((group) => [...group])
    : [[size as number, ...Array.from(edges ?? [])]];
  for (const group of groups) requireSizes({ [sizeName]: group[0] });
  const failure = `a ${sizeName} of ${groups.map((group) => group[0]).join(' or ')} is too large for these edges, or they meet in a way that cannot be blended`;

  const build: Build = (engine, [raw]) => {
    if (!hasPart(engine, raw, 'Shell')) throw new TypeError('the shape must be a solid or a shell');
    const all = partsOf(engine, raw, 'Edge');
    // The engine cannot remove a face that a blend uses up exactly, so a second try leaves a sliver of it.
    for (const share of [1, 1 - 1e-8]) {
      const builder = make(engine, `BRepFilletAPI_Make${kind}`, raw);
      for (const [value, ...indices] of groups) {
        const chosen = indices.length > 0 ? indices.map((index) => pick(all, index, 'edge')) : all;
        for (const edge of chosen) builder.Add(value * share, edge);
      }
      if (builder.NbContours() === 0) throw new Error('none of the edges is a sharp edge between two faces');
      builder.Build(make(engine, 'Message_ProgressRange'));
      if (!builder.IsDone()) continue;
      const result = unwrap(engine, resultOf(engine, builder));
      if (isValid(engine, result) && (!hasPart(engine, raw, 'Solid') || roughVolume(engine, result) > 0)) return result;
    }
    throw new Error(failure);
  };
  return { key: groups, inputs: [shape], build };
}
