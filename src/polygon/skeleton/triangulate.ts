// A face is monotone along its wall, and convex below. Cutting the peaks off its upper chain leaves a crescent, which
// is closed from right to left. Place `i` of a face is `faces.nodes[i]`, and its end stands for its start again.
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import type { Faces } from './faces.js';
import type { Wavefront } from './wavefront.js';

/** How many tolerances the merging of nodes may add up to. */
const MAX_DRIFT = 16;
/** By how many tolerances a triangle may run clockwise where there is another to choose. */
const SLIGHT_DRIFT = 2;

const upperHull: Scratch<Int32Array> = { value: undefined };

/** Cuts the newest face into triangles. False if it is out of the plane of `wall`, or folds over. */
export function triangulateLastFace(faces: Faces, wave: Wavefront, wall: number): boolean {
  const { nodes, directions } = wave;
  const start = faces.offsets[faces.count - 1],
    end = faces.offsets[faces.count];
  const alongX = directions[2 * wall],
    alongY = directions[2 * wall + 1];
  const wallX = nodes[3 * wall],
    wallY = nodes[3 * wall + 1];
  const maxDrift = MAX_DRIFT * wave.tolerance;
  let rightmost = -1,
    leftmost = -1;
  let right = -Infinity,
    left = Infinity;
  for (let place = start + 1; place <= end; place++) {
    const at = 3 * faces.nodes[place < end ? place : start];
    const x = nodes[at] - wallX,
      y = nodes[at + 1] - wallY;
    if (!(Math.abs(alongX * y - alongY * x - nodes[at + 2]) <= maxDrift)) return false;
    const along = alongX * x + alongY * y;
    if (along > right && place < end) {
      right = along;
      rightmost = place;
      left = Infinity;
    } else if (along <= left) {
      left = along;
      leftmost = place;
    }
  }
  const hull = scratchInt32(upperHull, end - start);
  return closeCrescent(faces, wave, rightmost, leftmost, hull, cutPeaks(faces, wave, rightmost, leftmost, hull));
}

/** Lists in `hull` the nodes that are left of the upper chain, and gives their number. */
function cutPeaks(faces: Faces, wave: Wavefront, rightmost: number, leftmost: number, hull: Int32Array): number {
  const start = faces.offsets[faces.count - 1],
    end = faces.offsets[faces.count];
  let count = 0;
  for (let place = rightmost; place <= leftmost; place++) {
    const node = faces.nodes[place < end ? place : start];
    while (count > 1 && tryTriangle(faces, wave, hull[count - 2], hull[count - 1], node, SLIGHT_DRIFT)) count--;
    hull[count++] = node;
  }
  return count;
}

function closeCrescent(
  faces: Faces,
  wave: Wavefront,
  rightmost: number,
  leftmost: number,
  hull: Int32Array,
  hullCount: number,
): boolean {
  const { nodes } = faces;
  const start = faces.offsets[faces.count - 1],
    end = faces.offsets[faces.count];
  const tip = leftmost < end ? leftmost : start,
    lastUpper = hullCount - 2;
  let upper = 0;
  for (let lower = rightmost - 1; lower !== tip;) {
    const further = lower > start ? lower - 1 : end - 1;
    const drift = further === tip ? MAX_DRIFT : SLIGHT_DRIFT;
    if (upper < lastUpper && tryTriangle(faces, wave, nodes[lower], hull[upper], hull[upper + 1], drift)) upper++;
    else if (tryTriangle(faces, wave, nodes[further], nodes[lower], hull[upper], MAX_DRIFT)) lower = further;
    else return false;
  }
  return upper >= lastUpper;
}

/** Adds a triangle to the newest face, unless it is clockwise by a width of more than `drift` tolerances. */
function tryTriangle(faces: Faces, wave: Wavefront, a: number, b: number, c: number, drift: number): boolean {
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
