// Derives the triangles of marching cubes. The surface cuts each face of a cube along segments that depend on that
// face's four corners alone, so neighbouring cubes always agree. The segments link into loops, which are triangulated.
import { caseTable } from './cubes.js';

/** The triangles of each case, as three cube edges each, counter-clockwise from outside the surface. */
export function makeTriangleTable(): Uint8Array {
  return caseTable((cubeCase) => loopsOf(cubeCase).flatMap((loop) => triangulate(loop) ?? []));
}

/** The edges of a cube's face, and the corners that they start at, counter-clockwise from outside the cube. */
function faceOf(face: number): { corners: number[]; edges: number[] } {
  const axis = face >> 1;
  const u = 1 << ((axis + 1) % 3),
    v = 1 << ((axis + 2) % 3);
  const corners = face & 1 ? [0, u, u | v, v].map((corner) => corner | (1 << axis)) : [0, v, u | v, u];
  const edges = corners.map((from, i) => {
    const to = corners[(i + 1) % 4];
    return 4 * (from & to) + ((from ^ to) >> 1);
  });
  return { corners, edges };
}

function loopsOf(cubeCase: number): number[][] {
  const following = new Map<number, number>();
  for (let face = 0; face < 6; face++) {
    const { corners, edges } = faceOf(face);
    const isInside = (i: number): boolean => ((cubeCase >> corners[i % 4]) & 1) === 1;
    // Each run of inside corners is cut off by itself, which settles the ambiguous faces.
    for (let entry = 0; entry < 4; entry++) {
      if (isInside(entry) || !isInside(entry + 1)) continue;
      let exit = entry + 1;
      while (isInside(exit + 1)) exit++;
      following.set(edges[entry], edges[exit % 4]);
    }
  }
  const loops: number[][] = [];
  for (const start of following.keys()) {
    const loop = [start];
    for (let edge = following.get(start); edge !== undefined && edge !== start; edge = following.get(edge))
      loop.push(edge);
    for (const edge of loop) following.delete(edge);
    loops.push(loop);
  }
  return loops;
}

/** Clips ears so that no diagonal lies in a face of the cube, where the next cube might use it too. */
function triangulate(loop: number[]): number[] | undefined {
  if (loop.length === 3) return loop;
  for (let tip = 0; tip < loop.length; tip++) {
    const before = loop[(tip + loop.length - 1) % loop.length],
      after = loop[(tip + 1) % loop.length];
    const rest = shareFace(before, after) ? undefined : triangulate(loop.filter((_, i) => i !== tip));
    if (rest) return [before, loop[tip], after, ...rest];
  }
  return undefined;
}

/** Whether two edges are level on an axis that neither runs along. */
function shareFace(a: number, b: number): boolean {
  return (((a ^ b) >> 2) | (1 << (a & 3)) | (1 << (b & 3))) !== 7;
}
