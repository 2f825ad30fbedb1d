import type { Vec3 } from '../../3d/types.js';
import { appendTriangle, appendVertex } from '../../mesh/builder.js';
import { type Mesh, meshAlloc } from '../../mesh/mesh.js';
import type { CadRaw } from '../types.js';
import { diagonalOf, massOf, times, tupleOf } from './geometry.js';
import type { Engine } from './load.js';
import { make, own, scoped, tool } from './memory.js';
import { compoundOf, partsOf } from './topology.js';

/** Triangles for the faces of the shapes, within `tolerance` of them. Face ids count on from shape to shape. */
export function triangulate(engine: Engine, raws: CadRaw[], tolerance: number, angle: number): Mesh {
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

/** Interleaved points along an edge. */
export function sampleEdge(engine: Engine, edge: CadRaw, tolerance: number, angle: number): number[] {
  const curve = make(engine, 'BRepAdaptor_Curve', edge);
  if (engine.oc.BRep_Tool.Degenerated(edge)) return tupleOf(own(engine, curve.Value(curve.FirstParameter())));
  const sampler = tool(engine, 'GCPnts_TangentialDeflection');
  sampler.Initialize(curve, angle / 2, tolerance, 2, 1e-9, 1e-7);
  return Array.from({ length: sampler.NbPoints() }, (_, i) => tupleOf(own(engine, sampler.Value(i + 1)))).flat();
}

/** Interleaved points on the faces and loose edges of a shape. */
export function pointsOn(engine: Engine, shape: CadRaw, tolerance: number): number[] {
  const { positions, vertexCount } = triangulate(engine, [shape], tolerance, 1);
  const loose = partsOf(engine, shape, 'Edge', 'Face').flatMap((edge) => sampleEdge(engine, edge, tolerance, 1));
  return [...positions.subarray(0, 3 * vertexCount), ...loose];
}

/** The three corners of a triangle. */
export function cornersOf({ positions, indices }: Mesh, triangle: number): Vec3[] {
  return [0, 1, 2].map((corner) => {
    const at = 3 * indices[3 * triangle + corner];
    return [positions[at], positions[at + 1], positions[at + 2]];
  });
}
