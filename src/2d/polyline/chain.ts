import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../../core/location.js';
import { orient } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import { PROBE_TOLERANCE, type Probe } from './probe.js';

/**
 * `BOUNDARY` if the probe is on the path from vertex `first` to vertex `last`. Otherwise `INSIDE` if the path crosses
 * the ray from the probe toward +x an odd number of times, where a vertex level with the probe counts as below it.
 */
export function locateByChain(probe: Probe, coords: NumbersIn, first: number, last: number): PointLocation {
  const x = probe[0],
    y = probe[1],
    tolerance = probe[PROBE_TOLERANCE] > 0 ? probe[PROBE_TOLERANCE] : 0;
  const low = y - tolerance,
    high = y + tolerance;
  let odd = false;
  for (let at = 2 * first, end = 2 * last; at < end; at += 2) {
    const y0 = coords[at + 1];
    if (y0 > high) while (at < end && coords[at + 3] > high) at += 2;
    else if (y0 < low) while (at < end && coords[at + 3] < low) at += 2;
    if (at === end) break;
    const startsAbove = coords[at + 1] > y,
      crossesLevel = startsAbove !== coords[at + 3] > y;
    if (coords[at] < x - tolerance && coords[at + 2] < x - tolerance) continue;
    if (coords[at] > x + tolerance && coords[at + 2] > x + tolerance) {
      if (crossesLevel) odd = !odd;
      continue;
    }
    const side = orient(coords, at, coords, at + 2, probe, 0);
    if (side === 0 && (tolerance === 0 || crossesLevel)) return BOUNDARY;
    if (tolerance > 0 && isNearSegment(probe, coords, at)) return BOUNDARY;
    if (crossesLevel && side < 0 === startsAbove) odd = !odd;
  }
  return odd ? INSIDE : OUTSIDE;
}

function isNearSegment(probe: Probe, coords: NumbersIn, at: number): boolean {
  const dx = coords[at + 2] - coords[at],
    dy = coords[at + 3] - coords[at + 1];
  const px = probe[0] - coords[at],
    py = probe[1] - coords[at + 1];
  const qx = probe[0] - coords[at + 2],
    qy = probe[1] - coords[at + 3];
  if (px * dx + py * dy <= 0) return Math.sqrt(px * px + py * py) <= probe[PROBE_TOLERANCE];
  if (qx * dx + qy * dy >= 0) return Math.sqrt(qx * qx + qy * qy) <= probe[PROBE_TOLERANCE];
  return Math.abs(px * dy - py * dx) <= probe[PROBE_TOLERANCE] * Math.sqrt(dx * dx + dy * dy);
}
