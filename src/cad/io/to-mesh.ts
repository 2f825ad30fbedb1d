import type { Polylines3 } from '../../3d/types.js';
import { vec3Length } from '../../3d/vec3/measure.js';
import { pathsReserve } from '../../core/paths.js';
import { meshAddMesh } from '../../mesh/add.js';
import { type Mesh, meshClear } from '../../mesh/mesh.js';
import { areaNormal } from '../../mesh/vertex-normals.js';
import { requireSizes } from '../arguments.js';
import { diagonalOf, massOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, scoped } from '../engine/memory.js';
import { sampleEdge, triangulate } from '../engine/tessellate.js';
import { compoundOf, partsOf } from '../engine/topology.js';
import { rawOf, shapeList, withEngine } from '../operation.js';
import type { Cad, CadRaw, CadShapes } from '../types.js';

/** How finely to mesh. */
export interface CadMeshOptions {
  /** How far the mesh may be from the surface. The default is a thousandth of the diagonal of the shape's box. */
  tolerance?: number;
  /** The largest turn between neighbouring pieces of a curve. The default is 0.5. */
  angle?: number;
  /** Receives a path for each edge of `cadEdges`, in that order. */
  edges?: Polylines3;
}

/** Replaces `out` with triangles for the shapes, by default the model. Face ids follow `cadFaces`, shape after shape. */
export function cadToMesh(out: Mesh, cad: Cad, shapes?: CadShapes, options?: CadMeshOptions): Mesh {
  return withEngine(cad, 'cadToMesh', (engine) => {
    const raws = shapeList(shapes ?? cad.model).map((shape) => rawOf(cad, engine, shape));
    const whole = compoundOf(engine, raws);
    const { tolerance = Math.max(diagonalOf(engine, whole) / 1000, 1e-6), angle = 0.5, edges } = options ?? {};
    requireSizes({ tolerance, angle });
    const mesh = triangulate(engine, raws, tolerance, angle);
    requireCovered(engine, raws, mesh, tolerance);
    if (edges) {
      const all = raws.flatMap((raw) => partsOf(engine, raw, 'Edge'));
      writePaths(
        edges,
        all.map((edge) => sampleEdge(engine, edge, tolerance, angle)),
      );
    }
    meshAddMesh(meshClear(out), mesh);
    return out;
  });
}

/** Where a seam runs through a pole or tip, the engine can leave out much of a sound face and report nothing. */
function requireCovered(engine: Engine, raws: CadRaw[], mesh: Mesh, tolerance: number): void {
  const faces = raws.flatMap((raw) => partsOf(engine, raw, 'Face'));
  const areas = new Float64Array(faces.length);
  const normal = new Float64Array(3);
  for (let t = 0; t < mesh.triangleCount; t++) {
    areaNormal(normal, 0, mesh, t);
    areas[mesh.faceIds[t]] += vec3Length(normal) / 2;
  }
  faces.forEach((face, id) =>
    scoped(engine, () => {
      const type = make(engine, 'BRepAdaptor_Surface', face, false).GetType();
      if (type !== 'GeomAbs_Sphere' && type !== 'GeomAbs_Cone') return;
      const area = massOf(engine, face, 2).size;
      // Triangles within the tolerance of a whole sphere lack about half of the second term.
      if (area - areas[id] > area / 5 + 16 * tolerance * diagonalOf(engine, face))
        throw new Error(`OpenCascade meshed face ${id} wrongly: where curved faces coincide, move a shape slightly`);
    }),
  );
}

function writePaths(out: Polylines3, paths: number[][]): void {
  const coords = paths.flat();
  pathsReserve(out, paths.length, coords.length);
  out.coords.set(coords);
  paths.forEach((path, i) => (out.offsets[i + 1] = out.offsets[i] + path.length / 3));
  out.count = paths.length;
}
