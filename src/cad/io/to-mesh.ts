import type { Polylines3, Vec3 } from '../../3d/types.js';
import { pathsReserve } from '../../core/paths.js';
import { meshAddMesh } from '../../mesh/add.js';
import { appendTriangle, appendVertex } from '../../mesh/builder.js';
import { type Mesh, meshAlloc, meshClear } from '../../mesh/mesh.js';
import { requireSizes } from '../arguments.js';
import { diagonalOf, massOf, times, tupleOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own, scoped, tool } from '../engine/memory.js';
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

function triangulate(engine: Engine, raws: CadRaw[], tolerance: number, angle: number): Mesh {
  const whole = compoundOf(engine, raws);
  const mesh = meshAlloc();
  try {
    make(engine, 'BRepMesh_IncrementalMesh', whole, tolerance, false, angle, false);
    for (const face of raws.flatMap((raw) => partsOf(engine, raw, 'Face'))) appendFace(mesh, engine, face, tolerance);
  } finally {
    // Shapes share faces, so triangles that were left would decide the next mesh.
    engine.oc.BRepTools.Clean(whole, true);
  }
  return mesh;
}

function appendFace(mesh: Mesh, engine: Engine, face: CadRaw, tolerance: number): void {
  scoped(engine, () => {
    const location = make(engine, 'TopLoc_Location');
    const triangles = own(engine, engine.oc.BRep_Tool.Triangulation(face, location, 0));
    if (!triangles) {
      // A face that is thinner than the tolerance may go without triangles.
      if (massOf(engine, face, 2).size > tolerance * diagonalOf(engine, face))
        throw new Error(`face ${mesh.faceCount} could not be meshed: try a smaller tolerance`);
      mesh.faceCount++;
      return;
    }
    engine.oc.BRepLib_ToolTriangulatedShape.ComputeNormals(face, triangles);
    const placement = own(engine, location.Transformation());
    const placed = (xyz: CadRaw): Vec3 => (own(engine, xyz).Transform(placement), tupleOf(xyz));
    const side = face.Orientation() === 'TopAbs_REVERSED' ? -1 : 1;
    const base = mesh.vertexCount - 1;
    for (let i = 1, count = triangles.NbNodes(); i <= count; i++) {
      const [x, y, z] = placed(triangles.Node(i)),
        [nx, ny, nz] = times(placed(triangles.Normal(i)), side);
      appendVertex(mesh, x, y, z, nx, ny, nz);
    }
    for (let i = 1, count = triangles.NbTriangles(); i <= count; i++) {
      const triangle = own(engine, triangles.Triangle(i));
      const [a, b, c] = (side > 0 ? [1, 2, 3] : [1, 3, 2]).map((corner) => base + triangle.Value(corner));
      appendTriangle(mesh, a, b, c, mesh.faceCount);
    }
    mesh.faceCount++;
  });
}

function sampleEdge(engine: Engine, edge: CadRaw, tolerance: number, angle: number): number[] {
  const curve = make(engine, 'BRepAdaptor_Curve', edge);
  if (engine.oc.BRep_Tool.Degenerated(edge)) return tupleOf(own(engine, curve.Value(curve.FirstParameter())));
  const sampler = tool(engine, 'GCPnts_TangentialDeflection');
  sampler.Initialize(curve, angle / 2, tolerance, 2, 1e-9, 1e-7);
  return Array.from({ length: sampler.NbPoints() }, (_, i) => tupleOf(own(engine, sampler.Value(i + 1)))).flat();
}

function writePaths(out: Polylines3, paths: number[][]): void {
  const coords = paths.flat();
  pathsReserve(out, paths.length, coords.length);
  out.coords.set(coords);
  paths.forEach((path, i) => (out.offsets[i + 1] = out.offsets[i] + path.length / 3));
  out.count = paths.length;
}

/** Interleaved points on the faces and loose edges of a shape. @internal */
export function pointsOn(engine: Engine, shape: CadRaw, tolerance: number): number[] {
  const { positions, vertexCount } = triangulate(engine, [shape], tolerance, 1);
  const loose = partsOf(engine, shape, 'Edge', 'Face').flatMap((edge) => sampleEdge(engine, edge, tolerance, 1));
  return [...positions.subarray(0, 3 * vertexCount), ...loose];
}
