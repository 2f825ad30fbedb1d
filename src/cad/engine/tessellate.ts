import type { Vec3 } from '../../3d/types.js';
import { appendTriangle, appendVertex } from '../../mesh/builder.js';
import { type Mesh, meshAlloc } from '../../mesh/mesh.js';
import { meshIsClosed } from '../../mesh/topology.js';
import { areaNormal } from '../../mesh/vertex-normals.js';
import type { CadRaw } from '../types.js';
import { dropCollapsed, fillGaps } from './gaps.js';
import { diagonalOf, massOf, norm, times, tupleOf } from './geometry.js';
import { engineMessage, type Engine } from './load.js';
import { make, own, scoped, tool } from './memory.js';
import { stitch, type Patch } from './stitch.js';
import { compoundOf, partsOf } from './topology.js';

/** The decimal places to which each try at healing rounds the curves that bound a face on its surface. */
const HEALING_PLACES = [12, 9, 6, 4];

/**
 * Triangles for the faces of the shapes, within `tolerance` of them. Face ids count on from shape to shape.
 * With `isStitched`, which takes longer, faces have the very same points along the edges that they share.
 */
export function triangulate(
  engine: Engine,
  raws: CadRaw[],
  tolerance: number,
  angle: number,
  isStitched = false,
): Mesh {
  const attempt = (shapes: CadRaw[]): Attempt =>
    scoped(engine, () => meshFaces(engine, shapes, tolerance, angle, isStitched));
  let best = attempt(raws);
  for (const places of HEALING_PLACES) {
    if (best.failed.length === 0) break;
    try {
      const next = scoped(engine, () => attempt(raws.map((raw) => healed(engine, raw, places))));
      if (next.failed.length < best.failed.length) best = next;
    } catch (thrown) {
      // Rounding can spoil a curve, and then it is the first failure that counts.
      if (engineMessage(engine, thrown) === undefined) throw thrown;
      break;
    }
  }
  if (best.failed.length > 0) {
    const advice = 'leave it out with cadGetFace and cadCombine, or make it anew';
    throw new Error(`OpenCascade cannot mesh face ${best.failed.join(', ')}, even after healing: ${advice}`);
  }
  return best.mesh;
}

/** The mesher can fail on a seam that noise has tilted on its surface. The copy has the same points and curves in space. */
function healed(engine: Engine, shape: CadRaw, places: number): CadRaw {
  const { BRepToolsWrapper } = engine.oc;
  const round = (curves: string): string =>
    curves.replace(/-?\d+(\.\d+(e[-+]\d+)?|e[-+]\d+)/g, (number) => Number(number).toFixed(places));
  return own(engine, BRepToolsWrapper.Read(BRepToolsWrapper.Write(shape).replace(/^Curve2ds[^]*?^Curves/m, round)));
}

interface Attempt {
  mesh: Mesh;
  /** The faces of which too much got no triangles. */
  failed: number[];
}

function meshFaces(engine: Engine, raws: CadRaw[], tolerance: number, angle: number, isStitched: boolean): Attempt {
  const whole = compoundOf(engine, raws),
    faces = raws.flatMap((raw) => partsOf(engine, raw, 'Face'));
  const mesh = meshAlloc();
  let failed: number[];
  try {
    make(engine, 'BRepMesh_IncrementalMesh', whole, tolerance, false, angle, false);
    const patches = faces.map((face) => appendFace(mesh, engine, face));
    const isMissing = patches.map(
      ({ face, triangulation }) => !triangulation && !isThin(engine, face, massOf(engine, face, 2).size, tolerance),
    );
    failed = [...faces.keys()].filter((id) => isMissing[id]);
    if (isStitched && failed.length === 0) {
      const outlines = stitch(mesh, engine, patches);
      dropCollapsed(mesh);
      const { triangleCount } = mesh;
      if (!meshIsClosed(mesh)) fillGaps(mesh, outlines);
      const gaps = faceAreas(mesh, triangleCount);
      failed = [...faces.keys()].filter(
        (id) => gaps[id] > 0 && patches[id].triangulation && !isThin(engine, faces[id], gaps[id], tolerance),
      );
    }
  } finally {
    // Shapes share faces, so triangles that were left would decide the next mesh.
    engine.oc.BRepTools.Clean(whole, true);
  }
  return { mesh, failed };
}

/** Whether this much of a face can lie within the tolerance of its outline. */
function isThin(engine: Engine, face: CadRaw, area: number, tolerance: number): boolean {
  return area <= tolerance * diagonalOf(engine, face);
}

/** The area that each face has among the triangles from `first` on. */
export function faceAreas(mesh: Mesh, first: number): Float64Array {
  const areas = new Float64Array(mesh.faceCount),
    normal = new Float64Array(3);
  for (let triangle = first; triangle < mesh.triangleCount; triangle++) {
    areaNormal(normal, 0, mesh, triangle);
    areas[mesh.faceIds[triangle]] += norm(normal) / 2;
  }
  return areas;
}

function appendFace(mesh: Mesh, engine: Engine, face: CadRaw): Patch {
  const location = make(engine, 'TopLoc_Location');
  const triangulation = own(engine, engine.oc.BRep_Tool.Triangulation(face, location, 0));
  const base = mesh.vertexCount - 1,
    id = mesh.faceCount++;
  if (triangulation) {
    scoped(engine, () => {
      engine.oc.BRepLib_ToolTriangulatedShape.ComputeNormals(face, triangulation);
      const placement = own(engine, location.Transformation());
      const placed = (xyz: CadRaw): Vec3 => (own(engine, xyz).Transform(placement), tupleOf(xyz));
      const side = face.Orientation() === 'TopAbs_REVERSED' ? -1 : 1;
      for (let i = 1, count = triangulation.NbNodes(); i <= count; i++) {
        const [x, y, z] = placed(triangulation.Node(i)),
          [nx, ny, nz] = times(placed(triangulation.Normal(i)), side);
        appendVertex(mesh, x, y, z, nx, ny, nz);
      }
      for (let i = 1, count = triangulation.NbTriangles(); i <= count; i++) {
        const triangle = own(engine, triangulation.Triangle(i));
        const [a, b, c] = (side > 0 ? [1, 2, 3] : [1, 3, 2]).map((corner) => base + triangle.Value(corner));
        appendTriangle(mesh, a, b, c, id);
      }
    });
  }
  return { face, triangulation, location, base };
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
