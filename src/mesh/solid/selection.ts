// Copies of the triangles of chosen faces, and the edges round them.
import { grow } from '../../core/grow.js';
import { scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { requireFace } from '../add.js';
import { flipTriangle } from '../builder.js';
import type { Mesh } from '../mesh.js';
import { edgeBalance, edgesOf, firstAtSamePosition, nextHalfEdge } from '../topology.js';
import { normalizeAt } from '../vertex-normals.js';
import { appendCorner, crossOf } from './convex-face.js';

export interface Selection {
  /** For each face of the mesh, 1 if it is chosen. */
  chosen: Uint8Array;
  /** The three corners of each chosen triangle. */
  points: Float64Array;
  cornerCount: number;
  /** The edges that only one chosen triangle has, as two offsets in `points`. One position has one offset. */
  rim: Int32Array;
  rimCount: number;
  /** The mean normal, which is zero for a closed surface. */
  readonly normal: Float64Array;
  readonly centre: Float64Array;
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
});
const vertexStates: Scratch<Int32Array> = { value: undefined };
const UNSHARED = -1,
  SHARED = -2;
const cross = /* @__PURE__ */ new Float64Array(3);

/** Checks `faces`, and gives them as working memory. `slot` is 0 or 1, so that two can be held at once. */
export function selectFaces(caller: string, mesh: Readonly<Mesh>, faces: number | NumbersIn, slot = 0): Selection {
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

/** Turns `face` over in place. A vertex that another face uses keeps its normal, and the face gets a copy. */
export function reverseFace(mesh: Mesh, face: number): void {
  const states = scratchInt32(vertexStates, mesh.vertexCount).fill(UNSHARED, 0, mesh.vertexCount);
  const { indices, faceIds, triangleCount } = mesh;
  for (let i = 0; i < 3 * triangleCount; i++) if (faceIds[(i / 3) | 0] !== face) states[indices[i]] = SHARED;
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (faceIds[triangle] !== face) continue;
    flipTriangle(indices, triangle);
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const vertex = indices[corner];
      if (states[vertex] < 0) {
        const turned = states[vertex] === SHARED ? mesh.vertexCount : vertex;
        if (turned !== vertex) appendCorner(mesh, mesh.positions, 3 * vertex);
        for (let i = 0; i < 3; i++) mesh.normals[3 * turned + i] = -mesh.normals[3 * vertex + i];
        states[vertex] = turned;
      }
      indices[corner] = states[vertex];
    }
  }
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
    rim[to++] = 3 * a;
    rim[to++] = 3 * b;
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
