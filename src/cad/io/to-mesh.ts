import type { Polylines3 } from '../../3d/types.js';
import { excess } from '../../core/limit.js';
import { pathsReserve } from '../../core/paths.js';
import { copyMesh } from '../../mesh/add.js';
import { meshGrow } from '../../mesh/builder.js';
import type { Mesh } from '../../mesh/mesh.js';
import { requireSizes } from '../arguments.js';
import { diagonalOf, massOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, scoped } from '../engine/memory.js';
import { estimateMesh } from '../engine/mesh-size.js';
import { faceAreas, sampleEdge, triangulate } from '../engine/tessellate.js';
import { compoundOf, partsOf } from '../engine/topology.js';
import { rawOf, shapeList, withEngine } from '../operation.js';
import type { Cad, CadRaw, CadShapes } from '../types.js';

const MAX_TRIANGLES = 2 ** 21;
const MAX_EDGE_SEGMENTS = 2 ** 14;

/** How finely to mesh. */
export interface CadMeshOptions {
  /** How far the mesh may be from the surface. The default is a thousandth of the diagonal of the shape's box. */
  tolerance?: number;
  /** The largest turn between neighbouring pieces of a curve. The default is 0.5. */
  angle?: number;
  /** Receives a path for each edge of `cadEdges`, in that order. */
  edges?: Polylines3;
}

/**
 * Replaces `out` with triangles for the shapes, by default the model. Face ids follow `cadFaces`, shape after shape.
 * The mesh of a solid is closed by position. Options that would give over 2²¹ triangles get a RangeError at once.
 */
export function cadToMesh(out: Mesh, cad: Cad, shapes?: CadShapes, options?: CadMeshOptions): Mesh {
  return withEngine(cad, 'cadToMesh', (engine) => {
    const raws = shapeList(shapes ?? cad.model).map((shape) => rawOf(cad, engine, shape));
    const whole = compoundOf(engine, raws);
    const { tolerance = Math.max(diagonalOf(engine, whole) / 1000, 1e-6), angle = 0.5, edges } = options ?? {};
    requireSizes({ tolerance, angle });
    if (options?.tolerance !== undefined || options?.angle !== undefined)
      requireWithinLimits(engine, whole, tolerance, angle);
    const mesh = triangulate(engine, raws, tolerance, angle, true);
    meshGrow(out, mesh.vertexCount, mesh.triangleCount);
    requireCovered(engine, raws, mesh, tolerance);
    if (edges) {
      const all = raws.flatMap((raw) => partsOf(engine, raw, 'Edge'));
      writePaths(
        edges,
        all.map((edge) => sampleEdge(engine, edge, tolerance, angle)),
      );
    }
    return copyMesh(out, mesh);
  });
}

function requireWithinLimits(engine: Engine, shape: CadRaw, tolerance: number, angle: number): void {
  const { triangles, edgeSegments } = estimateMesh(engine, shape, tolerance, angle);
  const cause = `tolerance ${tolerance} and angle ${angle}`;
  if (triangles > MAX_TRIANGLES) throw new RangeError(excess(cause, triangles, 'triangles', MAX_TRIANGLES));
  if (edgeSegments > MAX_EDGE_SEGMENTS)
    throw new RangeError(excess(cause, edgeSegments, 'segments on one edge', MAX_EDGE_SEGMENTS));
}

/** Where a seam runs through a pole or tip, the engine can leave out much of a sound face and report nothing. */
function requireCovered(engine: Engine, raws: CadRaw[], mesh: Mesh, tolerance: number): void {
  const faces = raws.flatMap((raw) => partsOf(engine, raw, 'Face'));
  const areas = faceAreas(mesh, 0);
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
