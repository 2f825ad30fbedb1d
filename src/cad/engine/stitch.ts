// Each face is meshed in its own frame, so the points of a shared edge differ by rounding once they are placed.
// Here the first face to reach an edge or a corner sets its points for all, by topology and with no tolerance.
import { copyNumbers } from '../../core/tuple.js';
import { appendVertex } from '../../mesh/builder.js';
import type { Mesh } from '../../mesh/mesh.js';
import type { CadRaw } from '../types.js';
import { tupleOf } from './geometry.js';
import type { Engine } from './load.js';
import { own } from './memory.js';
import { shapeNumbering, usesOf } from './topology.js';

/** A face whose triangles are in a mesh. */
export interface Patch {
  face: CadRaw;
  /** Null if the mesher gave it none. */
  triangulation: CadRaw;
  location: CadRaw;
  /** What to add to the number of a node to get its vertex. */
  base: number;
}

/** For one face, the vertices along each of its edges, with the face on their left. */
export type Outline = number[][];

/** Gives the faces of `mesh`, which are `patches`, the same points along each edge, and gives their outlines. */
export function stitch(mesh: Mesh, engine: Engine, patches: readonly Patch[]): Outline[] {
  const { BRep_Tool } = engine.oc;
  const numberOf = shapeNumbering(engine);
  // By the number of an edge or a corner, the vertices that stand for it.
  const leaders = new Map<number, number[]>();
  const follow = (part: CadRaw, vertices: number[]): void => {
    const number = numberOf(part),
      first = leaders.get(number);
    if (!first) leaders.set(number, vertices);
    else if (first.length === vertices.length)
      vertices.forEach((vertex, i) => copyNumbers(mesh.positions, 3 * vertex, mesh.positions, 3 * first[i], 3));
  };
  const meshedEdge = (edge: CadRaw, { triangulation, location, base }: Patch): number[] | undefined => {
    const nodes = triangulation && own(engine, BRep_Tool.PolygonOnTriangulation(edge, triangulation, location));
    if (!nodes) return undefined;
    const vertices = Array.from({ length: nodes.NbNodes() }, (_, i) => base + nodes.Node(i + 1));
    const [start, end] = cornersOf(engine, edge);
    if (BRep_Tool.Degenerated(edge)) for (const vertex of vertices) follow(start, [vertex]);
    if (start) follow(start, vertices.slice(0, 1));
    if (end) follow(end, vertices.slice(-1));
    follow(edge, vertices);
    return vertices;
  };
  const cornerVertex = (corner: CadRaw): number[] => {
    const [x, y, z] = tupleOf(own(engine, BRep_Tool.Pnt(corner)));
    if (!leaders.has(numberOf(corner))) follow(corner, [appendVertex(mesh, x, y, z)]);
    return leaders.get(numberOf(corner)) ?? [];
  };
  const borrowedEdge = (edge: CadRaw): number[] =>
    leaders.get(numberOf(edge)) ?? cornersOf(engine, edge).filter(Boolean).flatMap(cornerVertex);

  const edges = patches.map((patch) =>
    usesOf(engine, patch.face, 'Edge').map((edge) => ({ edge, vertices: meshedEdge(edge, patch) })),
  );
  return edges.map((uses) =>
    uses.flatMap(({ edge, vertices = borrowedEdge(edge) }) => {
      if (edge.Orientation() === 'TopAbs_FORWARD') return [vertices];
      return edge.Orientation() === 'TopAbs_REVERSED' ? [[...vertices].reverse()] : [];
    }),
  );
}

/** The corners at the start and the end of an edge's own curve. */
function cornersOf(engine: Engine, edge: CadRaw): CadRaw[] {
  const corners = usesOf(engine, own(engine, edge.Oriented('TopAbs_FORWARD')), 'Vertex');
  return ['TopAbs_FORWARD', 'TopAbs_REVERSED'].map((way) => corners.find((corner) => corner.Orientation() === way));
}
