// Passes over the triangles that a ray clearly misses, at a fraction of the cost of the exact test. Space is sheared so
// that the ray becomes a point of a plane, as in Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection".
import { cast } from '../../3d/triangle-ray.js';
import type { Octree } from './octree.js';

/** Bounds the error of the test, as a part of the largest coordinate times the largest distance from the origin. */
const ROUNDING_BOUND = 4e-14;

/** The two axes across the ray, then the one along which it runs fastest. */
const axes = /* @__PURE__ */ new Int32Array(3);
/** The ray's slope on each axis across it, its place on each after the shear, and the error of the test. */
const shear = /* @__PURE__ */ new Float64Array(5);

/** Prepares {@link skipMisses} for the staged ray. */
export function beginSieve(tree: Readonly<Octree>): void {
  const { bounds } = tree;
  const longerOfTwo = +(Math.abs(cast[4]) > Math.abs(cast[3]));
  const isLast = +(Math.abs(cast[5]) > Math.abs(cast[3 + longerOfTwo]));
  const along = longerOfTwo + isLast * (2 - longerOfTwo);
  axes[2] = along;
  for (let i = 0; i < 2; i++) {
    const across = (axes[i] = (along + 1 + i) % 3);
    const slope = (shear[i] = cast[3 + across] / cast[3 + along]);
    shear[i + 2] = cast[across] - slope * cast[along];
  }
  let distance = 0,
    offset = 0;
  for (let axis = 0; axis < 3; axis++) {
    distance += Math.abs(bounds[axis] - cast[axis]) + (bounds[axis + 3] - bounds[axis]);
    offset += Math.abs(cast[axis]);
  }
  shear[4] = ROUNDING_BOUND * (distance + offset) * (distance + ROUNDING_BOUND * offset);
}

/** The first slot from `start` on whose triangle the ray's line may meet, or `end`. */
export function skipMisses(tree: Readonly<Octree>, start: number, end: number): number {
  const { positions, corners } = tree;
  const x = axes[0],
    y = axes[1],
    z = axes[2];
  const slopeX = shear[0],
    slopeY = shear[1],
    rayX = shear[2],
    rayY = shear[3],
    error = shear[4];
  for (let slot = start; slot < end; slot++) {
    const a = corners[3 * slot],
      b = corners[3 * slot + 1],
      c = corners[3 * slot + 2];
    const az = positions[a + z],
      bz = positions[b + z],
      cz = positions[c + z];
    const ax = positions[a + x] - slopeX * az - rayX,
      ay = positions[a + y] - slopeY * az - rayY;
    const bx = positions[b + x] - slopeX * bz - rayX,
      by = positions[b + y] - slopeY * bz - rayY;
    const cx = positions[c + x] - slopeX * cz - rayX,
      cy = positions[c + y] - slopeY * cz - rayY;
    const sideA = bx * cy - by * cx,
      sideB = cx * ay - cy * ax,
      sideC = ax * by - ay * bx;
    // Sizes add up to more than the sum only if signs differ.
    if (!(Math.abs(sideA) + Math.abs(sideB) + Math.abs(sideC) - Math.abs(sideA + sideB + sideC) > error)) return slot;
  }
  return end;
}
