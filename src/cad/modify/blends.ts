import { box3IntersectsBox } from '../../3d/box3.js';
import type { NumbersIn } from '../../core/types.js';
import { requireSizes } from '../arguments.js';
import { booleanOf } from '../engine/boolean.js';
import { looseBoundsOf, roughVolume } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own } from '../engine/memory.js';
import { crossesItself } from '../engine/probe.js';
import { solidsOfShells } from '../engine/sewing.js';
import { hasPart, isValid, kindOf, oneShape, partsOf, pick, resultOf, somePart, unwrap } from '../engine/topology.js';
import { produce, type Step } from '../operation.js';
import type { Build } from '../store.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape } from '../types.js';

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
  const sizes = groups.map((group) => group[0]).join(' or ');
  const failure = `a ${sizeName} of ${sizes} is too large for these edges, or they meet in a way that cannot be blended`;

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
      if (!isValid(engine, result) || !isSound(engine, raw, result, builder)) continue;
      if (kindOf(raw) !== 'compound') return result;
      // The engine leaves out whatever is not part of a shell.
      return oneShape(engine, [
        result,
        ...partsOf(engine, raw, 'Face', 'Shell'),
        ...partsOf(engine, raw, 'Edge', 'Face'),
      ]);
    }
    throw new Error(failure);
  };
  return { key: groups, inputs: [shape], build };
}

/** The engine looks only at the faces beside an edge, so a blend can run through a thin wall, a hole or a cavity. */
function isSound(engine: Engine, before: CadRaw, after: CadRaw, builder: CadRaw): boolean {
  if (!hasPart(engine, before, 'Solid')) return true;
  if (fillsCavity(engine, before, after)) return false;
  const faces = partsOf(engine, after, 'Face').map((face) => ({ face, box: looseBoundsOf(engine, face) }));
  const blends = blendFaces(engine, builder);
  const nearsStranger = (blend: CadRaw): boolean => {
    const box = looseBoundsOf(engine, blend);
    const corners = partsOf(engine, blend, 'Vertex');
    const touches = (face: CadRaw): boolean =>
      somePart(engine, face, 'Vertex', (vertex) => corners.some((corner) => corner.IsSame(vertex)));
    return faces.some((other) => box3IntersectsBox(box, other.box) && !touches(other.face));
  };
  if (blends.some(nearsStranger) && crossesItself(engine, after) && !crossesItself(engine, before)) return false;
  // Only blends that make up much of the surface can turn it inside out.
  return 4 * blends.length < faces.length || roughVolume(engine, after) > 0;
}

/** The engine drops a cavity that a blend reaches, which is right only if the blend takes all of it away. */
function fillsCavity(engine: Engine, before: CadRaw, after: CadRaw): boolean {
  const shells = partsOf(engine, before, 'Shell');
  if (partsOf(engine, after, 'Shell').length >= shells.length) return false;
  return partsOf(engine, before, 'Solid').some((solid) => {
    const [, ...cavities] = solidsOfShells(engine, partsOf(engine, solid, 'Shell'));
    return cavities.length > 0 && hasPart(engine, booleanOf(engine, 'Common', [after], cavities), 'Solid');
  });
}

/** The faces that have taken the place of edges. */
function blendFaces(engine: Engine, builder: CadRaw): CadRaw[] {
  const faces = [];
  for (let contour = 1; contour <= builder.NbContours(); contour++) {
    for (let i = 1; i <= builder.NbEdges(contour); i++) {
      const list = own(engine, builder.Generated(own(engine, builder.Edge(contour, i))));
      for (; !list.IsEmpty(); list.RemoveFirst()) faces.push(own(engine, list.First()));
    }
  }
  return faces;
}
