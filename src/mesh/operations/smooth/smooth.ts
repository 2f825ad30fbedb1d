import { nextHalfEdge } from '../../../core/half-edges.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { copyNumbers } from '../../../core/tuple.js';
import { copyMesh } from '../../add.js';
import { appendVertex } from '../../builder.js';
import { meshAlloc, requireMesh, type Mesh } from '../../mesh.js';
import { cornersByPosition, firstAtSamePosition } from '../../topology.js';
import { areaNormal, normalizeAt } from '../../vertex-normals.js';
import { areAllNear, buildNormalTree, sumAll, sumNear, type NormalTree } from './normal-tree.js';

const draft: Scratch<Mesh> = { value: undefined };
const normalTree: Scratch<NormalTree> = { value: undefined };
const allocTree = (): NormalTree => ({ nodes: new Float64Array(0), nearness: NaN });
// For each triangle, its unit normal and then its three angles.
const triangleShapes: Scratch<Float64Array> = { value: undefined };
const firstCorners: Scratch<Int32Array> = { value: undefined };
const nextCorners: Scratch<Int32Array> = { value: undefined };
const cornersInHand: Scratch<Int32Array> = { value: undefined };
const blendedNormals: Scratch<Float64Array> = { value: undefined };

/**
 * Gives each corner the angle-weighted normal of the triangles at its position that are within `creaseAngle` of its
 * own. Vertices are split at creases and shared elsewhere: 0 shades flat, and π (the default) smooths all. Triangles
 * keep their order and faces. `out` may be `mesh`.
 */
export function meshSmoothNormals(out: Mesh, mesh: Readonly<Mesh>, creaseAngle = Math.PI): Mesh {
  if (!(creaseAngle >= 0)) throw new RangeError('meshSmoothNormals: creaseAngle must be a number from 0 up');
  requireMesh('meshSmoothNormals', mesh);
  const tree = scratchRecord(normalTree, allocTree);
  // The slack keeps rounding from splitting a flat face.
  tree.nearness = 2 - 2 * Math.cos(Math.min(creaseAngle, Math.PI)) + 2e-12;
  return copyMesh(out, splitVertices(mesh, tree));
}

/** Gives the result as working memory, since its size is not known beforehand. */
function splitVertices(source: Readonly<Mesh>, tree: NormalTree): Mesh {
  const { positions, vertexCount, triangleCount } = source;
  const corners = cornersByPosition(source),
    shapes = measureTriangles(source),
    mesh = copyMesh(scratchRecord(draft, meshAlloc), source);
  const first = scratchInt32(firstCorners, vertexCount).fill(-1, 0, vertexCount),
    next = scratchInt32(nextCorners, 3 * triangleCount);
  for (let corner = 0; corner < 3 * triangleCount; corner++) {
    next[corner] = first[corners[corner]];
    first[corners[corner]] = corner;
  }

  const around = scratchInt32(cornersInHand, 3 * triangleCount);
  mesh.vertexCount = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    let count = 0;
    for (let corner = first[vertex]; corner >= 0; corner = next[corner]) around[count++] = corner;
    if (count === 0) continue;
    const firstCopy = mesh.vertexCount;
    appendCopies(mesh, tree, shapes, around, count);
    for (let copy = firstCopy; copy < mesh.vertexCount; copy++)
      copyNumbers(mesh.positions, 3 * copy, positions, 3 * vertex, 3);
  }
  return mesh;
}

/** Appends a vertex, with no position yet, for each normal that the `count` corners at one position need. */
function appendCopies(mesh: Mesh, tree: NormalTree, shapes: Float64Array, corners: Int32Array, count: number): void {
  buildNormalTree(tree, shapes, corners, count);
  const blends = scratchFloat64(blendedNormals, 3 * count);
  const { indices } = mesh;
  if (areAllNear(tree)) {
    sumAll(blends, 0, tree);
    const copy = appendNormal(mesh, blends, 0);
    for (let i = 0; i < count; i++) indices[corners[i]] = copy;
    return;
  }
  for (let i = 0; i < count; i++) sumNear(blends, i, tree, shapes, corners, count);
  const firstAlike = firstAtSamePosition(blends, count);
  for (let i = 0; i < count; i++)
    indices[corners[i]] = firstAlike[i] === i ? appendNormal(mesh, blends, 3 * i) : indices[corners[firstAlike[i]]];
}

function appendNormal(mesh: Mesh, vectors: Float64Array, at: number): number {
  const vertex = appendVertex(mesh, 0, 0, 0);
  copyNumbers(mesh.normals, 3 * vertex, vectors, at, 3);
  normalizeAt(mesh.normals, 3 * vertex);
  return vertex;
}

function measureTriangles(mesh: Readonly<Mesh>): Float64Array {
  const { positions, indices } = mesh;
  const shapes = scratchFloat64(triangleShapes, 6 * mesh.triangleCount);
  for (let triangle = 0, at = 0; triangle < mesh.triangleCount; triangle++, at += 6) {
    areaNormal(shapes, at, mesh, triangle);
    const twiceArea = Math.sqrt(shapes[at] ** 2 + shapes[at + 1] ** 2 + shapes[at + 2] ** 2);
    normalizeAt(shapes, at);
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const a = 3 * indices[corner],
        b = 3 * indices[nextHalfEdge(corner)],
        c = 3 * indices[nextHalfEdge(nextHalfEdge(corner))];
      let dot = 0;
      for (let axis = 0; axis < 3; axis++)
        dot += (positions[b + axis] - positions[a + axis]) * (positions[c + axis] - positions[a + axis]);
      shapes[at + 3 + (corner % 3)] = Math.atan2(twiceArea, dot);
    }
  }
  return shapes;
}
