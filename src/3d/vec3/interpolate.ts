import type { Vec3In, Vec3Out } from '../types.js';

/** The point a fraction `t` of the way from `a` to `b`. `t` is not clamped. */
export function vec3Lerp<T extends Vec3Out>(out: T, a: Vec3In, b: Vec3In, t: number): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  out[0] = x + (b[0] - x) * t;
  out[1] = y + (b[1] - y) * t;
  out[2] = z + (b[2] - z) * t;
  return out;
}

/** The point at `t` on a cubic Bézier curve. */
export function vec3Bezier<T extends Vec3Out>(
  out: T,
  start: Vec3In,
  control0: Vec3In,
  control1: Vec3In,
  end: Vec3In,
  t: number,
): T {
  const rest = 1 - t;
  const ofStart = rest * rest * rest,
    ofControl0 = 3 * rest * rest * t,
    ofControl1 = 3 * rest * t * t,
    ofEnd = t * t * t;
  out[0] = start[0] * ofStart + control0[0] * ofControl0 + control1[0] * ofControl1 + end[0] * ofEnd;
  out[1] = start[1] * ofStart + control0[1] * ofControl0 + control1[1] * ofControl1 + end[1] * ofEnd;
  out[2] = start[2] * ofStart + control0[2] * ofControl0 + control1[2] * ofControl1 + end[2] * ofEnd;
  return out;
}

/** The point at `t` on the cubic curve that has the given ends, and the given velocities there. */
export function vec3Hermite<T extends Vec3Out>(
  out: T,
  start: Vec3In,
  startTangent: Vec3In,
  endTangent: Vec3In,
  end: Vec3In,
  t: number,
): T {
  const rest = 1 - t;
  const ofEnd = t * t * (3 - 2 * t),
    ofStart = 1 - ofEnd,
    ofStartTangent = t * rest * rest,
    ofEndTangent = -t * t * rest;
  out[0] = start[0] * ofStart + startTangent[0] * ofStartTangent + endTangent[0] * ofEndTangent + end[0] * ofEnd;
  out[1] = start[1] * ofStart + startTangent[1] * ofStartTangent + endTangent[1] * ofEndTangent + end[1] * ofEnd;
  out[2] = start[2] * ofStart + startTangent[2] * ofStartTangent + endTangent[2] * ofEndTangent + end[2] * ofEnd;
  return out;
}
