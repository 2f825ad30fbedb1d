// Passes over the triangles that a ray clearly misses, at a fraction of the cost of the exact test. Space is sheared so
// that the ray becomes a point of a plane, as in Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection".
import { DIRECTION, type RayCast } from '../../3d/intersect/ray-triangle.js';
import type { Octree } from './octree.js';

/** Bounds the error of the test, as a part of the largest coordinate times the largest distance from the origin. */
const ROUNDING_BOUND = 4e-14;

/** A ray after the shear. */
export interface Sieve {
  /** The two axes across the ray, and the one along which it runs fastest. */
  acrossX: number;
  acrossY: number;
  along: number;
  slopeX: number;
  slopeY: number;
  rayX: number;
  rayY: number;
  /** The rounding error of the test. */
  error: number;
}

/** Makes a sieve for no ray. */
export function sieveAlloc(): Sieve {
  return { acrossX: 0, acrossY: 0, along: 0, slopeX: NaN, slopeY: NaN, rayX: NaN, rayY: NaN, error: NaN };
}

/** Prepares {@link skipMisses} for the ray of `cast`. */
export function beginSieve(sieve: Sieve, tree: Readonly<Octree>, cast: RayCast): void {
  const { bounds } = tree;
  const longerOfTwo = +(Math.abs(cast[DIRECTION + 1]) > Math.abs(cast[DIRECTION]));
  const isLast = +(Math.abs(cast[DIRECTION + 2]) > Math.abs(cast[DIRECTION + longerOfTwo]));
  const along = (sieve.along = longerOfTwo + isLast * (2 - longerOfTwo));
  const x = (sieve.acrossX = (along + 1) % 3),
    y = (sieve.acrossY = (along + 2) % 3);
  sieve.slopeX = cast[DIRECTION + x] / cast[DIRECTION + along];
  sieve.slopeY = cast[DIRECTION + y] / cast[DIRECTION + along];
  sieve.rayX = cast[x] - sieve.slopeX * cast[along];
  sieve.rayY = cast[y] - sieve.slopeY * cast[along];
  let distance = 0,
    offset = 0;
  for (let axis = 0; axis < 3; axis++) {
    distance += Math.abs(bounds[axis] - cast[axis]) + (bounds[axis + 3] - bounds[axis]);
    offset += Math.abs(cast[axis]);
  }
  sieve.error = ROUNDING_BOUND * (distance + offset) * (distance + ROUNDING_BOUND * offset);
}

/** The first slot from `start` on whose triangle the ray's line may meet, or `end`. */
export function skipMisses(sieve: Readonly<Sieve>, tree: Readonly<Octree>, start: number, end: number): number {
  const { positions, corners } = tree;
  const { acrossX: x, acrossY: y, along: z, slopeX, slopeY, rayX, rayY, error } = sieve;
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
