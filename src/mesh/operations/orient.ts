import { copyMesh } from '../add.js';
import { flipTriangle } from '../builder.js';
import { coneVolume } from './measure.js';
import type { Mesh } from '../mesh.js';
import { cornersByPosition, edgesOf, nextHalfEdge } from '../topology.js';
import { averageNormals } from '../vertex-normals.js';

/** Triangles that are joined by edges which only two of them use. */
interface Shell {
  triangles: number[];
  /** The box around a closed shell. An open one has none. */
  box?: number[];
}

/**
 * Turns triangles so that neighbours, matched by position, agree. A closed shell then faces outward, or inward if it
 * is a cavity in another, and an open one keeps the side that most of its triangles had. If any triangle turns, normals
 * become the area-weighted mean. `out` may be `mesh`. Allocates.
 */
export function meshOrient(out: Mesh, mesh: Readonly<Mesh>): Mesh {
  copyMesh(out, mesh);
  // 1 for a triangle that stays as it is, and -1 for one to turn.
  const sides = new Int8Array(out.triangleCount);
  const shells = findShells(out, sides);
  const closed = shells.filter((shell) => shell.box);
  for (const shell of shells) {
    let score = shell.triangles.reduce((sum, triangle) => sum + sides[triangle], 0);
    if (shell.box) {
      score = volumeOf(out, shell, sides);
      for (const other of closed) if (encloses(out, other, shell, sides)) score = -score;
    }
    if (score < 0) for (const triangle of shell.triangles) sides[triangle] *= -1;
  }
  sides.forEach((side, triangle) => side < 0 && flipTriangle(out.indices, triangle));
  if (sides.includes(-1)) averageNormals(out, 0, 0);
  return out;
}

/** Floods each shell, setting `sides` to agree with its first triangle. */
function findShells(mesh: Readonly<Mesh>, sides: Int8Array): Shell[] {
  const cornerCount = 3 * mesh.triangleCount;
  const corners = cornersByPosition(mesh),
    edges = edgesOf(corners, cornerCount);
  const direction = (halfEdge: number): number => Math.sign(corners[nextHalfEdge(halfEdge)] - corners[halfEdge]);
  const uses = new Int32Array(cornerCount),
    xorOfUsers = new Int32Array(cornerCount),
    balance = new Int32Array(cornerCount);
  for (let halfEdge = 0; halfEdge < cornerCount; halfEdge++) {
    const at = halfEdge - (halfEdge % 3);
    if (direction(at) * direction(at + 1) * direction(at + 2) === 0) continue;
    uses[edges[halfEdge]]++;
    xorOfUsers[edges[halfEdge]] ^= halfEdge;
  }

  const shells: Shell[] = [];
  for (let seed = 0; seed < mesh.triangleCount; seed++) {
    if (sides[seed] !== 0) continue;
    sides[seed] = 1;
    if (direction(3 * seed) * direction(3 * seed + 1) * direction(3 * seed + 2) === 0) continue;
    const triangles = [seed];
    for (const triangle of triangles) {
      for (let halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
        const edge = edges[halfEdge],
          twin = xorOfUsers[edge] ^ halfEdge;
        balance[edge] += sides[triangle] * direction(halfEdge);
        const neighbour = Math.floor(twin / 3);
        if (uses[edge] !== 2 || sides[neighbour] !== 0) continue;
        sides[neighbour] = -sides[triangle] * direction(halfEdge) * direction(twin);
        triangles.push(neighbour);
      }
    }
    let isClosed = true;
    for (const triangle of triangles) {
      for (let halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
        isClosed &&= balance[edges[halfEdge]] === 0;
        balance[edges[halfEdge]] = 0;
      }
    }
    shells.push({ triangles, box: isClosed ? boxOf(mesh, triangles) : undefined });
  }
  return shells;
}

function boxOf({ positions, indices }: Readonly<Mesh>, triangles: number[]): number[] {
  const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const triangle of triangles) {
    for (let i = 0; i < 9; i++) {
      const axis = i % 3,
        value = positions[3 * indices[3 * triangle + Math.floor(i / 3)] + axis];
      box[axis] = Math.min(box[axis], value);
      box[axis + 3] = Math.max(box[axis + 3], value);
    }
  }
  return box;
}

function volumeOf(mesh: Readonly<Mesh>, { triangles }: Shell, sides: Int8Array): number {
  const cone = new Float64Array(1);
  return triangles.reduce((sum, triangle) => {
    coneVolume(cone, mesh, triangle, mesh.indices[3 * triangles[0]]);
    return sum + sides[triangle] * cone[0];
  }, 0);
}

/** Whether `inner` is within the box of `outer`, which winds around one of its vertices (Van Oosterom and Strackee). */
function encloses({ positions, indices }: Readonly<Mesh>, outer: Shell, inner: Shell, sides: Int8Array): boolean {
  if (!outer.box || !inner.box) return false;
  for (let axis = 0; axis < 3; axis++)
    if (!(outer.box[axis] < inner.box[axis] && inner.box[axis + 3] < outer.box[axis + 3])) return false;
  const eye = 3 * indices[3 * inner.triangles[0]];
  const dot = (u: number[], v: number[]): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
  let halfAngle = 0;
  for (const triangle of outer.triangles) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      [0, 1, 2].map((axis) => positions[3 * indices[3 * triangle + corner] + axis] - positions[eye + axis]),
    );
    const [la, lb, lc] = [a, b, c].map((v) => Math.sqrt(dot(v, v)));
    const triple = dot(a, [b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]]);
    halfAngle += sides[triangle] * Math.atan2(triple, la * lb * lc + dot(a, b) * lc + dot(b, c) * la + dot(c, a) * lb);
  }
  return Math.abs(halfAngle) > Math.PI;
}
