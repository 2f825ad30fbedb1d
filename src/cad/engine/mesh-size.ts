// Foretells the size of a mesh from a few points on each edge and face, since the mesher cannot be stopped.
import type { Vec3 } from '../../3d/types.js';
import type { CadRaw } from '../types.js';
import { cross, distance, dot, minus, norm, tupleOf } from './geometry.js';
import type { Engine } from './load.js';
import { make, own, scoped } from './memory.js';
import { partsOf } from './topology.js';

const SAMPLES = 16;
const CROSS_SECTIONS = [0.25, 0.5, 0.75];
/** As a share of the tolerance. */
const SHORTEST_SEGMENT = 0.1;

export interface MeshSize {
  triangles: number;
  /** The most segments that one edge has. */
  edgeSegments: number;
}

/** About how large the mesh of `shape` will be. */
export function estimateMesh(engine: Engine, shape: CadRaw, tolerance: number, angle: number): MeshSize {
  const segmentsOf = (pointAt: (share: number) => CadRaw): number => {
    const points = Array.from({ length: SAMPLES + 1 }, (_, i) => tupleOf(own(engine, pointAt(i / SAMPLES))));
    return segmentsAlong(points, tolerance, angle);
  };
  const size = { triangles: 0, edgeSegments: 0 };
  for (const edge of partsOf(engine, shape, 'Edge')) {
    if (engine.oc.BRep_Tool.Degenerated(edge)) continue;
    scoped(engine, () => {
      const curve = make(engine, 'BRepAdaptor_Curve', edge);
      const at = along(curve.FirstParameter(), curve.LastParameter());
      const segments = curve.GetType() === 'GeomAbs_Line' ? 1 : segmentsOf((share) => curve.Value(at(share)));
      size.edgeSegments = Math.max(size.edgeSegments, segments);
      size.triangles += 2 * segments;
    });
  }
  for (const face of partsOf(engine, shape, 'Face')) {
    scoped(engine, () => {
      const surface = make(engine, 'BRepAdaptor_Surface', face, true);
      if (surface.GetType() === 'GeomAbs_Plane') return;
      const u = along(surface.FirstUParameter(), surface.LastUParameter()),
        v = along(surface.FirstVParameter(), surface.LastVParameter());
      const columns = Math.max(...CROSS_SECTIONS.map((t) => segmentsOf((s) => surface.Value(u(s), v(t))))),
        rows = Math.max(...CROSS_SECTIONS.map((s) => segmentsOf((t) => surface.Value(u(s), v(t)))));
      size.triangles +=
        2 * columns * (surface.GetType() === 'GeomAbs_Cone' ? rowsOfCone(engine, surface, columns) : rows);
    });
  }
  return size;
}

/** A cone is straight along its side, but is cut there too, into somewhat fewer rows than square cells would need. */
function rowsOfCone(engine: Engine, surface: CadRaw, columns: number): number {
  const u = surface.FirstUParameter(),
    step = (surface.LastUParameter() - u) / columns;
  const ends = [surface.FirstVParameter(), surface.LastVParameter()];
  const pointAt = (u: number, v: number): Vec3 => tupleOf(own(engine, surface.Value(u, v)));
  const squares =
    (ends[1] - ends[0]) / Math.max(...ends.map((v) => distance(pointAt(u, v), pointAt(u + step / 2, v)) * 2));
  return Math.max(1, squares / Math.max(1, Math.log(squares)));
}

function along(first: number, last: number): (share: number) => number {
  return (share) => first + share * (last - first);
}

/** A chord of length `s` that turns by `a` lies `s a / 8` from its arc. The mesher aims at half of each bound. */
function segmentsAlong(points: Vec3[], tolerance: number, angle: number): number {
  let segments = 0;
  for (let i = 1; i < points.length - 1; i++) {
    const before = minus(points[i], points[i - 1]),
      after = minus(points[i + 1], points[i]);
    const turn = Math.atan2(norm(cross(before, after)), dot(before, after));
    const wanted = Math.max(Math.sqrt((norm(after) * turn) / (4 * tolerance)), (2 * turn) / angle);
    segments += Math.min(wanted, norm(after) / (SHORTEST_SEGMENT * tolerance));
  }
  return Math.max(segments, 1);
}
