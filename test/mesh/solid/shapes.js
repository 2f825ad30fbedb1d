import { polygonAlloc, polygonFromRings, polylinesAlloc } from 'shapekernel';
import { profileFromPath } from 'shapekernel/mesh';

export const polygon = (...rings) => polygonFromRings(polygonAlloc(), rings);
export const profile = (path, segments) => profileFromPath(polylinesAlloc(), path, segments);
export const box = (x0, y0, x1, y1) => [x0, y0, x1, y0, x1, y1, x0, y1];
export const circle = (count, radius) =>
  Array.from({ length: count }, (_, i) =>
    [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * i) / count)),
  ).flat();
export const ELL = [0, 0, 6, 0, 6, 2, 2, 2, 2, 5, 0, 5];
export const BOW_TIE = [0, 0, 2, 2, 2, 0, 0, 2];

/** A ring of x and y as points at level `z`. */
export const atLevel = (ring, z) => ring.flatMap((value, i) => (i % 2 === 0 ? [value] : [value, z]));

/** A ring round the origin that is seldom convex, in either winding. Its points are from 1 to 3 away. */
export function star(random, count = random.integer(6, 14)) {
  const turn = (random.pick([2, -2]) * Math.PI) / count;
  return Array.from({ length: count }, (_, i) => {
    const angle = turn * (i + random.between(0, 0.5)),
      radius = random.between(1, 3);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  }).flat();
}

/** Scales, each with a distance from the origin: tiny, huge, and map coordinates. */
export const SETTINGS = [
  [1, 0],
  [1e-9, 0],
  [1e9, 0],
  [1, 5e6],
];
