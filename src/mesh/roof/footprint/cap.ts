import { grow } from '../../../core/grow.js';
import { divideEdges } from './divide.js';
import type { Surface } from './surface.js';

/** Flattens all that is above `surface.cap` into one new face. The triangles are then in no order. */
export function capSurface(surface: Surface): void {
  const { cap, tolerance } = surface;
  // A ridge that just reaches the cap must not get a flat strip as wide as a rounding error.
  for (let at = 2; at < 3 * surface.pointCount; at += 3)
    if (surface.points[at] > 0 && Math.abs(surface.points[at] - cap) <= tolerance / 2) surface.points[at] = cap;
  divideEdges(surface, crossCap);

  const top = surface.faceCount++;
  const planes = (surface.planes = grow(surface.planes, 3 * surface.faceCount));
  planes[3 * top] = planes[3 * top + 1] = 0;
  planes[3 * top + 2] = cap;
  const { points, corners, faceIds } = surface;
  for (let triangle = 0; triangle < surface.triangleCount; triangle++) {
    let lowest = Infinity;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++)
      lowest = Math.min(lowest, points[3 * corners[side] + 2]);
    if (lowest >= cap) faceIds[triangle] = top;
  }
  for (let at = 2; at < 3 * surface.pointCount; at += 3) points[at] = Math.min(points[at], cap);
}

function crossCap(surface: Surface, from: number, to: number, at: number): boolean {
  const { points, cap } = surface;
  if (!(Math.sign(points[from + 2] - cap) * Math.sign(points[to + 2] - cap) < 0)) return false;
  const fraction = (cap - points[from + 2]) / (points[to + 2] - points[from + 2]);
  points[at] = points[from] + fraction * (points[to] - points[from]);
  points[at + 1] = points[from + 1] + fraction * (points[to + 1] - points[from + 1]);
  points[at + 2] = cap;
  return true;
}
