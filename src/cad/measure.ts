import type { Box3Out, Vec3 } from '../3d/types.js';
import { boundsOf, cross, massOf, times, tupleOf, unit } from './engine/geometry.js';
import type { Engine } from './engine/load.js';
import { make } from './engine/memory.js';
import { partsOf } from './engine/topology.js';
import { rawOf, recipeOf, withEngine } from './operation.js';
import type { Recipe } from './store.js';
import type { Cad, CadRaw, CadShape } from './types.js';

/** An edge. `center` and the unit `direction` are taken at the middle of its parameter range. */
export interface CadEdgeInfo {
  index: number;
  /** Such as `'line'`, `'circle'` or `'bspline'`. The pole of a sphere is an edge of kind `'point'`. */
  kind: string;
  start: Vec3;
  end: Vec3;
  center: Vec3;
  direction: Vec3;
  length: number;
}

/** A face. `center` is its centroid, and the outward `normal` is taken at the middle of its parameter ranges. */
export interface CadFaceInfo {
  index: number;
  /** Such as `'plane'`, `'cylinder'` or `'bspline'`. */
  kind: string;
  center: Vec3;
  normal: Vec3;
  area: number;
}

const ACCURACY = 1e-9;
// A model that is built again asks for the lists of its cached steps again.
const edgeLists = /* @__PURE__ */ new WeakMap<Recipe, CadEdgeInfo[]>();
const faceLists = /* @__PURE__ */ new WeakMap<Recipe, CadFaceInfo[]>();

/** The total volume of the solids in a shape, which is 0 if it has none. */
export function cadVolume(cad: Cad, shape: CadShape): number {
  return withEngine(cad, 'cadVolume', (engine) =>
    total(engine, partsOf(engine, rawOf(cad, engine, shape), 'Solid'), 3),
  );
}

/** The total area of the faces in a shape. */
export function cadArea(cad: Cad, shape: CadShape): number {
  return withEngine(cad, 'cadArea', (engine) => total(engine, partsOf(engine, rawOf(cad, engine, shape), 'Face'), 2));
}

function total(engine: Engine, parts: CadRaw[], dimension: 2 | 3): number {
  return parts.reduce((sum, part) => sum + massOf(engine, part, dimension, ACCURACY).size, 0);
}

/** The box around a shape. An empty shape gives the empty box. */
export function cadBounds<T extends Box3Out>(out: T, cad: Cad, shape: CadShape): T {
  const box = withEngine(cad, 'cadBounds', (engine) => boundsOf(engine, rawOf(cad, engine, shape)));
  box.forEach((bound, i) => (out[i] = bound));
  return out;
}

/** Lists the edges, in the order of the indices that `cadFillet` and `cadChamfer` take. */
export function cadEdges(cad: Cad, shape: CadShape): CadEdgeInfo[] {
  return listed(cad, 'cadEdges', shape, edgeLists, (engine) =>
    partsOf(engine, rawOf(cad, engine, shape), 'Edge').map((edge, index) => {
      const curve = make(engine, 'BRepAdaptor_Curve', edge);
      const point = make(engine, 'gp_Pnt'),
        tangent = make(engine, 'gp_Vec');
      const [start, end, center] = [0, 1, 0.5].map((t) => {
        curve.D1((1 - t) * curve.FirstParameter() + t * curve.LastParameter(), point, tangent);
        return tupleOf(point);
      });
      if (engine.oc.BRep_Tool.Degenerated(edge))
        return { index, kind: 'point', start, end, center, direction: [0, 0, 0], length: 0 };
      const length = massOf(engine, edge, 1).size;
      return { index, kind: kindName(curve), start, end, center, direction: unit(tupleOf(tangent)), length };
    }),
  );
}

/** Lists the faces, in the order of the indices that `cadHollow` and `cadGetFace` take and `cadToMesh` gives. */
export function cadFaces(cad: Cad, shape: CadShape): CadFaceInfo[] {
  return listed(cad, 'cadFaces', shape, faceLists, (engine) =>
    partsOf(engine, rawOf(cad, engine, shape), 'Face').map((face, index) => {
      const surface = make(engine, 'BRepAdaptor_Surface', face, true);
      const u = (surface.FirstUParameter() + surface.LastUParameter()) / 2,
        v = (surface.FirstVParameter() + surface.LastVParameter()) / 2;
      const alongU = make(engine, 'gp_Vec'),
        alongV = make(engine, 'gp_Vec');
      surface.D1(u, v, make(engine, 'gp_Pnt'), alongU, alongV);
      const side = face.Orientation() === 'TopAbs_REVERSED' ? -1 : 1;
      const normal = unit(times(cross(tupleOf(alongU), tupleOf(alongV)), side));
      const { size, center } = massOf(engine, face, 2, ACCURACY);
      return { index, kind: kindName(surface), center, normal, area: size };
    }),
  );
}

function listed<T>(
  cad: Cad,
  caller: string,
  shape: CadShape,
  lists: WeakMap<Recipe, T>,
  list: (engine: Engine) => T,
): T {
  return withEngine(cad, caller, (engine) => {
    const recipe = recipeOf(cad, shape);
    const entries = lists.get(recipe) ?? list(engine);
    lists.set(recipe, entries);
    // Through JSON, since tuples that have been through structuredClone slow down the functions that take them.
    return JSON.parse(JSON.stringify(entries));
  });
}

function kindName(adaptor: CadRaw): string {
  return adaptor
    .GetType()
    .replace(/GeomAbs_|SurfaceOf|Surface|Curve/g, '')
    .toLowerCase();
}
