// Reads the faces off a finished wavefront, and proves them right. Their sides pair up by construction, so if each
// face lies in the plane of its wall and falls into counter-clockwise triangles, they cover the part exactly once.
import { grow } from '../../core/grow.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { mergedNode, type Wavefront } from './wavefront.js';

/** The faces of the skeleton of one part. */
export interface Faces {
  count: number;
  /** The wall that each face rises from. */
  walls: Int32Array;
  /** Face `i` has the nodes from `offsets[i]` up to `offsets[i + 1]`, counter-clockwise, starting with its edge. */
  nodes: Int32Array;
  offsets: Int32Array;
  /** Three nodes each. Face `i` has those from `triangleOffsets[i]` up to `triangleOffsets[i + 1]`. */
  triangles: Int32Array;
  triangleOffsets: Int32Array;
}

/** How many tolerances the merging of nodes may add up to. */
const MAX_DRIFT = 16;

const upperHull: Scratch<Int32Array> = { value: undefined };

export function facesAlloc(): Faces {
  const integers = new Int32Array(0);
  return {
    count: 0,
    walls: integers,
    nodes: integers,
    offsets: integers,
    triangles: integers,
    triangleOffsets: integers,
  };
}

/** Fills `faces`, and tells whether they make a roof. */
export function traceFaces(faces: Faces, wave: Wavefront): boolean {
  const room = 2 * wave.vertexCount + 2;
  faces.nodes = grow(faces.nodes, 2 * room);
  faces.triangles = grow(faces.triangles, 3 * room);
  faces.walls = grow(faces.walls, room);
  faces.offsets = grow(faces.offsets, room);
  faces.triangleOffsets = grow(faces.triangleOffsets, room);
  faces.count = 0;
  for (let wall = 0; wall < wave.wallCount; wall++) if (!traceWall(faces, wave, wall)) return false;
  return true;
}

/** Follows the paths around a wall. Where another ring touches the wall they come down, and a new face begins. */
function traceWall(faces: Faces, wave: Wavefront, wall: number): boolean {
  const { nodes } = faces;
  let start = faces.offsets[faces.count],
    end = start + 2;
  nodes[start + 1] = mergedNode(wave, wave.wallEnds[wall]);
  for (let side = 2 * wave.wallEnds[wall]; side >= 0; side = wave.nextSides[side]) {
    const node = mergedNode(wave, side & 1 ? wave.origins[side >> 1] : wave.ends[side >> 1]);
    if (node === nodes[end - 1]) continue;
    if (end > start + 2 && node === nodes[end - 2]) end--;
    else if (node >= wave.wallCount) nodes[end++] = node;
    else {
      nodes[start] = node;
      // A needle too thin to rise has no faces.
      if (end > start + 2 && !closeFace(faces, wave, wall, end)) return false;
      start = faces.offsets[faces.count];
      end = start + 2;
      nodes[start + 1] = node;
    }
  }
  return true;
}

function closeFace(faces: Faces, wave: Wavefront, wall: number, end: number): boolean {
  const { nodes, directions } = wave;
  const face = faces.count++,
    start = faces.offsets[face];
  faces.walls[face] = wall;
  faces.offsets[face + 1] = end;
  faces.triangleOffsets[face + 1] = faces.triangleOffsets[face];
  if (faces.nodes[start] === faces.nodes[start + 1]) return false;

  const alongX = directions[2 * wall],
    alongY = directions[2 * wall + 1];
  let rightmost = -1,
    leftmost = -1,
    right = -Infinity,
    left = Infinity;
  for (let i = start + 1; i <= end; i++) {
    const at = 3 * faces.nodes[i < end ? i : start];
    const x = nodes[at] - nodes[3 * wall],
      y = nodes[at + 1] - nodes[3 * wall + 1];
    if (!(Math.abs(alongX * y - alongY * x - nodes[at + 2]) <= MAX_DRIFT * wave.tolerance)) return false;
    const along = alongX * x + alongY * y;
    if (along > right && i < end) {
      right = along;
      rightmost = i;
      left = Infinity;
    } else if (along <= left) {
      left = along;
      leftmost = i;
    }
  }
  return triangulateFace(faces, wave, rightmost, leftmost);
}

/**
 * A face is monotone along its wall, and convex below. Cutting the peaks off its upper chain leaves a crescent, which
 * is closed from right to left. `leftmost` is the end of the face where it means the first node.
 */
function triangulateFace(faces: Faces, wave: Wavefront, rightmost: number, leftmost: number): boolean {
  const { nodes } = faces;
  const start = faces.offsets[faces.count - 1],
    end = faces.offsets[faces.count];
  const hull = scratchInt32(upperHull, end - start);
  let hullCount = 0;
  for (let i = rightmost; i <= leftmost; i++) {
    const node = nodes[i < end ? i : start];
    while (hullCount > 1 && addTriangle(faces, wave, hull[hullCount - 2], hull[hullCount - 1], node, 2)) hullCount--;
    hull[hullCount++] = node;
  }
  let lower = rightmost - 1,
    upper = 0;
  const tip = leftmost < end ? leftmost : start;
  while (lower !== tip) {
    const further = lower > start ? lower - 1 : end - 1;
    const drift = further === tip ? MAX_DRIFT : 2;
    if (upper + 2 < hullCount && addTriangle(faces, wave, nodes[lower], hull[upper], hull[upper + 1], drift)) upper++;
    else if (further === tip && upper + 2 < hullCount) return false;
    else if (addTriangle(faces, wave, nodes[further], nodes[lower], hull[upper], MAX_DRIFT)) lower = further;
    else return false;
  }
  return upper + 2 >= hullCount;
}

/** Adds a triangle to the last face, unless it is clockwise by a width of more than `drift` tolerances. */
function addTriangle(faces: Faces, wave: Wavefront, a: number, b: number, c: number, drift: number): boolean {
  if (a === b || b === c || c === a) return true;
  const { nodes } = wave;
  const abX = nodes[3 * b] - nodes[3 * a],
    abY = nodes[3 * b + 1] - nodes[3 * a + 1];
  const acX = nodes[3 * c] - nodes[3 * a],
    acY = nodes[3 * c + 1] - nodes[3 * a + 1];
  const area = abX * acY - abY * acX;
  if (area < 0) {
    const extent = Math.max(Math.abs(abX), Math.abs(abY), Math.abs(acX), Math.abs(acY));
    if (-area > drift * wave.tolerance * extent) return false;
  }
  const at = 3 * faces.triangleOffsets[faces.count]++;
  faces.triangles[at] = a;
  faces.triangles[at + 1] = b;
  faces.triangles[at + 2] = c;
  return true;
}
