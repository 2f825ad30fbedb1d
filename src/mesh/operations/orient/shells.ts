// A shell is a set of triangles that are joined by edges which only two of them use.
import { grow } from '../../../core/grow.js';
import { nextHalfEdge } from '../../../core/half-edges.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import type { Mesh } from '../../mesh.js';
import { cornersByPosition, edgesOf } from '../../topology.js';

/** The shells of a mesh. Triangles with two corners in one place are in none. */
export interface Shells {
  count: number;
  /** The triangles of shell `i` are in `triangles` from `starts[i]` up to `starts[i + 1]`. */
  starts: Int32Array;
  triangles: Int32Array;
  isClosed: Uint8Array;
  /** For each triangle of the mesh, -1 if it is to turn, and otherwise 1. */
  sides: Int32Array;
}

const edgeUses: Scratch<Int32Array> = { value: undefined };
// With two uses, this and one half-edge give the other.
const xorOfUsers: Scratch<Int32Array> = { value: undefined };
const edgeBalances: Scratch<Int32Array> = { value: undefined };

export function shellsAlloc(): Shells {
  const none = new Int32Array(0);
  return { count: 0, starts: none, triangles: none, isClosed: new Uint8Array(0), sides: none };
}

/** Floods each shell, setting its `sides` to agree with its first triangle. */
export function findShells(out: Shells, mesh: Readonly<Mesh>): void {
  const { triangleCount } = mesh;
  const cornerCount = 3 * triangleCount;
  const corners = cornersByPosition(mesh),
    edges = edgesOf(corners, cornerCount);
  const uses = scratchInt32(edgeUses, cornerCount).fill(0, 0, cornerCount),
    users = scratchInt32(xorOfUsers, cornerCount).fill(0, 0, cornerCount),
    balance = scratchInt32(edgeBalances, cornerCount).fill(0, 0, cornerCount);
  const starts = (out.starts = grow(out.starts, triangleCount + 1)),
    triangles = (out.triangles = grow(out.triangles, triangleCount)),
    sides = (out.sides = grow(out.sides, triangleCount));
  out.isClosed = grow(out.isClosed, triangleCount);
  for (let triangle = 0, at = 0; triangle < triangleCount; triangle++, at += 3) {
    const isCollapsed = direction(corners, at) * direction(corners, at + 1) * direction(corners, at + 2) === 0;
    sides[triangle] = +isCollapsed;
    if (isCollapsed) continue;
    for (let halfEdge = at; halfEdge < at + 3; halfEdge++) {
      uses[edges[halfEdge]]++;
      users[edges[halfEdge]] ^= halfEdge;
    }
  }

  out.count = 0;
  for (let seed = 0, end = 0; seed < triangleCount; seed++) {
    if (sides[seed] !== 0) continue;
    sides[seed] = 1;
    triangles[end++] = seed;
    for (let i = starts[out.count]; i < end; i++) {
      const side = sides[triangles[i]];
      for (let halfEdge = 3 * triangles[i]; halfEdge < 3 * triangles[i] + 3; halfEdge++) {
        const edge = edges[halfEdge],
          twin = users[edge] ^ halfEdge;
        const neighbour = (twin / 3) | 0;
        balance[edge] += side * direction(corners, halfEdge);
        if (uses[edge] !== 2 || sides[neighbour] !== 0) continue;
        sides[neighbour] = -side * direction(corners, halfEdge) * direction(corners, twin);
        triangles[end++] = neighbour;
      }
    }
    out.isClosed[out.count] = +clearBalance(balance, edges, triangles, starts[out.count], end);
    starts[++out.count] = end;
  }
}

/** 1 if a half-edge runs to a higher vertex, -1 if to a lower, and 0 if it has no length. */
function direction(corners: Int32Array, halfEdge: number): number {
  return Math.sign(corners[nextHalfEdge(halfEdge)] - corners[halfEdge]) | 0;
}

/** Sets the balance of a shell's edges to 0 for the next shell, and gives whether all were 0 already. */
function clearBalance(
  balance: Int32Array,
  edges: Int32Array,
  triangles: Int32Array,
  start: number,
  end: number,
): boolean {
  let wasEven = true;
  for (let i = start; i < end; i++) {
    for (let halfEdge = 3 * triangles[i]; halfEdge < 3 * triangles[i] + 3; halfEdge++) {
      wasEven &&= balance[edges[halfEdge]] === 0;
      balance[edges[halfEdge]] = 0;
    }
  }
  return wasEven;
}

export function turnShell({ starts, triangles, sides }: Shells, shell: number): void {
  for (let i = starts[shell]; i < starts[shell + 1]; i++) sides[triangles[i]] *= -1;
}
