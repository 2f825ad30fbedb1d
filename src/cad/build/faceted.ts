import type { Vec3 } from '../../3d/types.js';
import { pathsAlloc } from '../../core/paths.js';
import type { NumbersIn } from '../../core/types.js';
import { meshAddConvexHull } from '../../mesh/hull/convex-hull.js';
import { meshAlloc, requireMesh, type Mesh } from '../../mesh/mesh.js';
import { meshFaceOutlines } from '../../mesh/operations/outlines.js';
import { type CadPoints, pointList, requireSizes, toleranceOf, whole } from '../arguments.js';
import { areaVector, CONFUSION, diagonalOf, distance, norm, times } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { type Facets, SEWING_TOLERANCE, shellOfFacets, solidOfFacets } from '../engine/sewing.js';
import { pointsOn } from '../engine/tessellate.js';
import { requireValid } from '../engine/topology.js';
import { tidy, unite } from '../modify/booleans.js';
import { produce, type Step } from '../operation.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape, CadToleranceOptions } from '../types.js';
import { conwayFacets } from './conway/notation.js';

/** A flat face: its corners, or `boundaries` that hold its outline and then its holes. */
export type CadFacet = CadPoints | { boundaries: readonly CadPoints[] };

/** As {@link CadFacet}, with the indices of points. */
export type CadIndexedFace = NumbersIn | { boundaries: NumbersIn | readonly NumbersIn[] };

/** A surface of flat faces. */
export type CadSurface =
  Readonly<Mesh> | readonly CadFacet[] | { vertices: CadPoints; faces: readonly CadIndexedFace[] };

/** What to wrap in a hull: shapes, points and lists of points. */
export type CadHullItems = CadShape | NumbersIn | readonly (CadShape | CadPoints)[];

/** Options of `cadPolyhedron`. */
export interface CadPolyhedronOptions extends CadToleranceOptions {
  /** The distance of the farthest corner from the origin, for a notation. The default is 1. */
  radius?: number;
}

/** Sews flat faces into a shell. */
export function cadFacetedShell(cad: Cad, facets: readonly CadFacet[], options?: CadToleranceOptions): CadShape {
  return produce(cad, 'cadFacetedShell', () => sewStep(facetsOf(facets), false, options));
}

/** Sews flat faces, given by indices into `points`, into a shell. */
export function cadIndexedShell(
  cad: Cad,
  points: CadPoints,
  faces: readonly CadIndexedFace[],
  options?: CadToleranceOptions,
): CadShape {
  return produce(cad, 'cadIndexedShell', () => sewStep(facetsOf({ vertices: points, faces }), false, options));
}

/** Sews a surface into a shell. A `Mesh` gives a face for each triangle. */
export function cadShell(cad: Cad, surface: CadSurface, options?: CadToleranceOptions): CadShape {
  return produce(cad, 'cadShell', () => sewStep(facetsOf(surface), false, options));
}

/** Sews a closed surface into solids, however its faces are wound. Throws if it has a gap. */
export function cadSolid(cad: Cad, surface: CadSurface, options?: CadToleranceOptions): CadShape {
  return produce(cad, 'cadSolid', () => sewStep(facetsOf(surface), true, options));
}

/** A solid from a surface, or from Conway notation: operators of `abdegjkmnostz`, then T, C, O, D, I, Pn, An or Yn. */
export function cadPolyhedron(cad: Cad, source: string | CadSurface, options?: CadPolyhedronOptions): CadShape {
  return produce(cad, 'cadPolyhedron', () => {
    if (typeof source !== 'string') return sewStep(facetsOf(source), true, options);
    const radius = options?.radius ?? 1;
    requireSizes({ radius });
    const facets = conwayFacets(source).map((ring) => [ring.map((corner) => times(corner, radius))]);
    return sewStep(facets, true, options);
  });
}

/** The convex hull of shapes and points. Curved faces are sampled, so their hull is faceted. */
export function cadHull(cad: Cad, items: CadHullItems, options?: CadKeepOptions & CadToleranceOptions): CadShape {
  return produce(cad, 'cadHull', () => hullStep(items, false, toleranceOf(options, SEWING_TOLERANCE)), options);
}

/** The union of the hulls of each item and the next. */
export function cadHullChain(cad: Cad, items: CadHullItems, options?: CadKeepOptions & CadToleranceOptions): CadShape {
  return produce(cad, 'cadHullChain', () => hullStep(items, true, toleranceOf(options, SEWING_TOLERANCE)), options);
}

function hullStep(items: CadHullItems, chain: boolean, tolerance: number): Step {
  const inputs: CadShape[] = [];
  const list = Array.isArray(items) && typeof items[0] !== 'number' ? items : [items];
  // Each source is points, or the position of a shape among the inputs.
  const sources = list.map((item) => (item?.recipe ? inputs.push(item) - 1 : pointList(item)));
  const build = (engine: Engine, shapes: CadRaw[]): CadRaw => {
    const sample = (shape: CadRaw): number[] => pointsOn(engine, shape, diagonalOf(engine, shape) / 200);
    const clouds = sources.map((source) => (typeof source === 'number' ? sample(shapes[source]) : source.flat()));
    if (!chain || clouds.length < 3) return hullOf(engine, clouds.flat(), tolerance);
    const links = clouds.slice(1).map((cloud, i) => hullOf(engine, clouds[i].concat(cloud), tolerance));
    return tidy(engine, unite(engine, links, tolerance));
  };
  return { key: [sources, tolerance], inputs, build };
}

function hullOf(engine: Engine, coords: number[], tolerance: number): CadRaw {
  // Points that differ only by rounding would give faces too thin to sew.
  const distinct = new Map(pointList(coords).map((p) => [p.map((c) => Math.round(c / (10 * tolerance))).join(), p]));
  const mesh = meshAlloc(),
    outlines = pathsAlloc();
  meshAddConvexHull(mesh, [...distinct.values()].flat());
  if (mesh.faceCount < 4) throw new RangeError('the points lie in one plane');
  const facets = Array.from({ length: meshFaceOutlines(outlines, mesh) }, (_, i) => [
    pointList(outlines.coords.subarray(3 * outlines.offsets[i], 3 * outlines.offsets[i + 1] - 3)),
  ]);
  return tidy(
    engine,
    solidOfFacets(
      engine,
      facets.filter(([ring]) => hasWidth(ring)),
      tolerance,
    ),
  );
}

function sewStep(facets: Facets, solid: boolean, options: CadToleranceOptions | undefined): Step {
  const tolerance = toleranceOf(options, SEWING_TOLERANCE);
  const build = (engine: Engine): CadRaw =>
    solid
      ? solidOfFacets(engine, facets, tolerance)
      : requireValid(engine, shellOfFacets(engine, facets, tolerance), 'the faces do not form a valid shell');
  return { key: [facets, tolerance], build };
}

/** The faces of a surface as lists of points. @internal */
export function facetsOf(surface: CadSurface): Facets {
  if (Array.isArray(surface)) return surface.map((facet) => (facet.boundaries ?? [facet]).map(pointList));
  if ('positions' in surface) {
    requireMesh('surface', surface);
    const points = pointList(surface.positions.subarray(0, 3 * surface.vertexCount));
    const triangle = (t: number): Vec3[] => [0, 1, 2].map((corner) => points[surface.indices[3 * t + corner]]);
    return Array.from({ length: surface.triangleCount }, (_, t) => [triangle(t)]).filter(([ring]) => hasWidth(ring));
  }
  if (!('faces' in surface)) throw new TypeError('expected a Mesh, a list of facets, or { vertices, faces }');
  const points = pointList(surface.vertices);
  return surface.faces.map((face, f) => {
    const boundaries = 'boundaries' in face ? face.boundaries : face;
    const rings = (typeof boundaries[0] === 'number' ? [boundaries] : boundaries) as NumbersIn[];
    return rings.map((ring) =>
      Array.from(ring, (i) => points[whole(`an index of face ${f}`, i, 0, points.length - 1)]),
    );
  });
}

/** Whether the engine can tell a face from a line. Sewing closes the gap where one is left out. */
function hasWidth(ring: Vec3[]): boolean {
  return norm(areaVector(ring)) > CONFUSION * ring.reduce((most, p) => Math.max(most, distance(p, ring[0])), 0);
}
