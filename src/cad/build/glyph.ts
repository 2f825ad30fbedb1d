// The faces of one glyph. Fonts fill by the non-zero rule, and their contours may cross themselves and each other.
import type { Vec3 } from '../../3d/types.js';
import { booleanOf } from '../engine/boolean.js';
import { areaVector, diagonalOf, looseBoundsOf, massOf, meanOf } from '../engine/geometry.js';
import { minus, norm, plus, times } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own } from '../engine/memory.js';
import { cornersOf, triangulate } from '../engine/tessellate.js';
import { compoundOf, isValid, listOf, partsOf, resultOf } from '../engine/topology.js';
import { type Piece, planarFace, polygonFace, wireOf } from '../engine/wires.js';
import type { CadRaw } from '../types.js';

const STEPS_PER_CURVE = 32;

/** Twice the area within a contour's control points, which is positive if it runs counter-clockwise. */
export function turnOf(contour: Piece[]): number {
  return areaVector(contour.flatMap(({ controls = [], to }) => [...controls, to]))[2];
}

/**
 * Contours that run as the largest does add to the glyph, and the others cut from it. That keeps the edges in the
 * font's order, but is wrong where a contour crosses itself or a hole cuts into another stroke.
 */
export function glyphFaces(engine: Engine, contours: Piece[][]): CadRaw {
  const sorted = [...contours].sort((a, b) => Math.abs(turnOf(b)) - Math.abs(turnOf(a)));
  const faces = sorted.map((contour) => {
    const wire = wireOf(engine, contour, true);
    const turned = turnOf(contour) > 0 ? wire : own(engine, engine.oc.TopoDS.Wire(own(engine, wire.Reversed())));
    return planarFace(engine, [0, 0, 0], [0, 0, 1], [turned]);
  });
  if (!faces.every((face) => isValid(engine, face))) return woundRegions(engine, contours);
  const adds = sorted.map((contour) => turnOf(contour) * turnOf(sorted[0]) > 0);
  const glyph = faces.reduce((sum, face, i) => booleanOf(engine, adds[i] ? 'Fuse' : 'Cut', [sum], [face]));
  if (adds.every(Boolean)) return glyph;
  const regions = woundRegions(engine, contours);
  const share = massOf(engine, glyph, 2).size / massOf(engine, regions, 2).size;
  return Math.abs(share - 1) < 1e-6 ? glyph : regions;
}

/** Cuts a sheet along every edge of the contours, and keeps the regions that they wind around. */
function woundRegions(engine: Engine, contours: Piece[][]): CadRaw {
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
