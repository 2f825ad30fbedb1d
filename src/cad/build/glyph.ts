// The faces of one glyph. Fonts fill by the non-zero rule, and their contours may cross themselves and each other.
import type { Vec3 } from '../../3d/types.js';
import { areaVector, diagonalOf, looseBoundsOf, meanOf, minus, norm, plus, times } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make } from '../engine/memory.js';
import { cornersOf, triangulate } from '../engine/tessellate.js';
import { compoundOf, listOf, partsOf, resultOf } from '../engine/topology.js';
import { type Piece, polygonFace, wireOf } from '../engine/wires.js';
import type { CadRaw } from '../types.js';

const STEPS_PER_CURVE = 32;

/** Cuts a sheet along every edge of the contours, and keeps the regions that they wind around. */
export function glyphFaces(engine: Engine, contours: Piece[][]): CadRaw {
  const edges = contours.flatMap((contour) => partsOf(engine, wireOf(engine, contour, true), 'Edge'));
  const splitter = make(engine, 'BRepAlgoAPI_Splitter');
  splitter.SetArguments(listOf(engine, [sheetUnder(engine, compoundOf(engine, edges))]));
  splitter.SetTools(listOf(engine, edges));
  splitter.SetToFillHistory(false);
  splitter.Build(make(engine, 'Message_ProgressRange'));
  const regions = partsOf(engine, resultOf(engine, splitter, 'the outline of a glyph could not be filled'), 'Face');
  const rings = contours.map(flatten);
  const inked = regions.filter((region) => {
    const point = pointWithin(engine, region);
    return point !== undefined && rings.reduce((sum, ring) => sum + windingAround(ring, point), 0) !== 0;
  });
  return compoundOf(engine, inked);
}

/** A rectangle in the xy plane that reaches well beyond a shape. */
function sheetUnder(engine: Engine, shape: CadRaw): CadRaw {
  const [left, bottom, , right, top] = looseBoundsOf(engine, shape);
  const margin = right - left + top - bottom;
  const outline: Vec3[] = [
    [left - margin, bottom - margin, 0],
    [right + margin, bottom - margin, 0],
    [right + margin, top + margin, 0],
    [left - margin, top + margin, 0],
  ];
  return polygonFace(engine, [outline]);
}

/** The middle of a face's largest triangle. A sliver may have none. */
function pointWithin(engine: Engine, face: CadRaw): Vec3 | undefined {
  const mesh = triangulate(engine, [face], Math.max(diagonalOf(engine, face) / 500, 1e-6), 1);
  const triangles = Array.from({ length: mesh.triangleCount }, (_, t) => cornersOf(mesh, t));
  const [largest] = triangles.sort((a, b) => norm(areaVector(b)) - norm(areaVector(a)));
  return largest && meanOf(largest);
}

function flatten(contour: Piece[]): Vec3[] {
  return contour.flatMap(({ controls = [], to }, i) => {
    if (controls.length === 0) return [to];
    const poles = [contour[i - 1].to, ...controls, to];
    return Array.from({ length: STEPS_PER_CURVE }, (_, step) => bezierAt(poles, (step + 1) / STEPS_PER_CURVE));
  });
}

function bezierAt(poles: Vec3[], t: number): Vec3 {
  if (poles.length === 1) return poles[0];
  const between = poles.slice(1).map((pole, i) => plus(poles[i], times(minus(pole, poles[i]), t)));
  return bezierAt(between, t);
}

function windingAround(ring: Vec3[], point: Vec3): number {
  let winding = 0;
  for (const [i, from] of ring.entries()) {
    const to = ring[(i + 1) % ring.length];
    const rise = Number(to[1] > point[1]) - Number(from[1] > point[1]);
    if (rise * areaVector([from, to, point])[2] > 0) winding += rise;
  }
  return winding;
}
