// Copies of the triangles of chosen faces, and the edges round them.
import { grow } from '../../../core/grow.js';
import { nextHalfEdge } from '../../../core/half-edges.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { NumbersIn } from '../../../core/types.js';
import { requireFace } from '../../add.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { edgeBalance, edgesOf, firstAtSamePosition } from '../../topology.js';
import { normalizeAt } from '../../vertex-normals.js';
import { appendCorner, finishConvexFace } from '../../face/convex.js';
import { crossOf } from '../../vectors.js';

export interface Selection {
  /** For each face of the mesh, 1 if it is chosen. */
  chosen: Uint8Array;
  /** The three corners of each chosen triangle. */
  points: Float64Array;
  cornerCount: number;
  /** The edges that only one chosen triangle has, as two corners each. One corner stands for all at its position. */
  rim: Int32Array;
  rimCount: number;
  /** The mean normal, which is zero for a closed surface. */
  readonly normal: Float64Array;
  readonly centre: Float64Array;
  /** The two ends of the edge across from the rim, for {@link appendWall}. */
  readonly farEdge: Float64Array;
}

const slots: Scratch<Selection>[] = [{ value: undefined }, { value: undefined }];
const allocSelection = (): Selection => ({
  chosen: new Uint8Array(0),
  points: new Float64Array(0),
  cornerCount: 0,
  rim: new Int32Array(0),
  rimCount: 0,
  normal: new Float64Array(3),
  centre: new Float64Array(3),
  farEdge: new Float64Array(6),
});
const cross = /* @__PURE__ */ new Float64Array(3);

/** Checks `faces`, and gives them as working memory. `slot` is 0 or 1, so that two can be held at once. */
export function selectFaces(caller: string, mesh: Readonly<Mesh>, faces: number | NumbersIn, slot = 0): Selection {
  requireMesh(caller, mesh);
  const selection = scratchRecord(slots[slot], allocSelection);
  const chosen = (selection.chosen = grow(selection.chosen, mesh.faceCount)).fill(0, 0, mesh.faceCount);
  const count = typeof faces === 'number' ? 1 : faces?.length;
  if (!(count > 0)) throw new RangeError(`${caller}: no face is given`);
  for (let i = 0; i < count; i++) {
    const face = typeof faces === 'number' ? faces : faces[i];
    requireFace(caller, mesh, face);
    chosen[face] = 1;
  }
  let to = 0;
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    if (!chosen[mesh.faceIds[triangle]]) continue;
    const points = (selection.points = grow(selection.points, to + 9));
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      for (let axis = 0; axis < 3; axis++) points[to++] = mesh.positions[3 * mesh.indices[corner] + axis];
    }
  }
  selection.cornerCount = (to / 3) | 0;
  findRim(selection);
  measure(selection);
  return selection;
}

/** Throws unless the selection has a side that it faces. */
export function requireOpen(caller: string, { normal }: Selection, face: number): void {
  if (normal[0] === 0 && normal[1] === 0 && normal[2] === 0)
    throw new RangeError(`${caller}: face ${face} points no one way: it has no area, or wraps round`);
}

/** Appends the face between the edge of the rim from offset `from` to offset `to` of `points`, and `farEdge`. */
export function appendWall(mesh: Mesh, { points, farEdge }: Selection, from: number, to: number): void {
  const first = mesh.vertexCount;
  appendCorner(mesh, points, to);
  appendCorner(mesh, points, from);
  appendCorner(mesh, farEdge, 0);
  appendCorner(mesh, farEdge, 3);
  finishConvexFace(mesh, first);
}

function findRim(selection: Selection): void {
  const count = selection.cornerCount;
  const corners = firstAtSamePosition(selection.points, count);
  const edges = edgesOf(corners, count),
    balance = edgeBalance(corners, edges, count);
  const rim = (selection.rim = grow(selection.rim, 2 * count));
  let to = 0;
  for (let halfEdge = 0; halfEdge < count; halfEdge++) {
    const a = corners[halfEdge],
      b = corners[nextHalfEdge(halfEdge)],
      direction = Math.sign(b - a);
    if (balance[edges[halfEdge]] * direction <= 0) continue;
    balance[edges[halfEdge]] -= direction;
    rim[to++] = a;
    rim[to++] = b;
  }
  selection.rimCount = to >> 1;
}

function measure({ points, cornerCount, normal, centre }: Selection): void {
  let total = 0;
  for (let i = 0; i < 3; i++) normal[i] = centre[i] = 0;
  for (let at = 0; at < 3 * cornerCount; at += 9) {
    crossOf(cross, points, at, at + 3, at + 6);
    const area = Math.sqrt(cross[0] * cross[0] + cross[1] * cross[1] + cross[2] * cross[2]);
    total += area;
    for (let i = 0; i < 3; i++) {
      normal[i] += cross[i];
      centre[i] += area * (points[at + i] + points[at + 3 + i] + points[at + 6 + i]);
    }
  }
  const cancels = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]) <= 1e-9 * total;
  for (let i = 0; i < 3; i++) {
    centre[i] /= 3 * total;
    if (cancels) normal[i] = 0;
  }
  normalizeAt(normal, 0);
}
