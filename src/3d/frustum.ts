import { writeNumbers } from '../core/tuple.js';
import type { Box3In, Frustum, FrustumIn, FrustumOut, Mat4In, SphereIn, Vec3In } from './types.js';

const rows = /* @__PURE__ */ new Float64Array(16);

/** Makes a scratch frustum, filled with NaN. */
export function frustumAlloc(): Frustum {
  const frustum = [NaN];
  while (frustum.length < 24) frustum.push(NaN);
  return frustum;
}

/** Copies `a`. */
export function frustumCopy<T extends FrustumOut>(out: T, a: FrustumIn): T {
  writeNumbers(out, 0, a, 0, 24);
  return out;
}

/**
 * The planes of what a projection or view-projection matrix shows, with unit normals (after Gribb and Hartmann).
 * The depths are those of the near and far planes in clip space: -1 and 1 for WebGL, 0 and 1 for WebGPU, and 1 and 0
 * for reversed depth. A far plane at infinity becomes `[0, 0, 0, 1]`, which has every point in front.
 */
export function frustumFromMat4<T extends FrustumOut>(
  out: T,
  m: Mat4In,
  nearDepth = -1,
  farDepth = nearDepth === 1 ? 0 : 1,
): T {
  for (let i = 0; i < 16; i++) rows[i] = m[i];
  for (let side = 0; side < 6; side++) {
    const axis = side >> 1,
      isFirst = (side & 1) === 0;
    const bound = axis < 2 ? (isFirst ? -1 : 1) : isFirst ? nearDepth : farDepth;
    const inward = isFirst === (axis < 2 || nearDepth < farDepth) ? 1 : -1;
    const x = rows[axis] - bound * rows[3],
      y = rows[axis + 4] - bound * rows[7],
      z = rows[axis + 8] - bound * rows[11];
    const d = rows[axis + 12] - bound * rows[15];
    const length = Math.sqrt(x * x + y * y + z * z);
    const scale = inward * (length === 0 ? Math.abs(d) : length);
    out[4 * side] = x / scale + 0;
    out[4 * side + 1] = y / scale + 0;
    out[4 * side + 2] = z / scale + 0;
    out[4 * side + 3] = d / scale + 0;
  }
  return out;
}

/** Whether the point is on or in front of all six planes. */
export function frustumContainsPoint(frustum: FrustumIn, point: Vec3In): boolean {
  const x = point[0],
    y = point[1],
    z = point[2];
  for (let at = 0; at < 24; at += 4)
    if (!(frustum[at] * x + frustum[at + 1] * y + frustum[at + 2] * z + frustum[at + 3] >= 0)) return false;
  return true;
}

/**
 * False if the sphere lies wholly behind one plane. This is the culling test: it keeps all that is in view, and also
 * some spheres just off an edge of the frustum. The planes need unit normals.
 */
export function frustumIntersectsSphere(frustum: FrustumIn, sphere: SphereIn): boolean {
  const x = sphere[0],
    y = sphere[1],
    z = sphere[2],
    least = -sphere[3];
  for (let at = 0; at < 24; at += 4)
    if (!(frustum[at] * x + frustum[at + 1] * y + frustum[at + 2] * z + frustum[at + 3] >= least)) return false;
  return least <= 0;
}

/** As {@link frustumIntersectsSphere}, for a box. An empty box gives false. */
export function frustumIntersectsBox(frustum: FrustumIn, box: Box3In): boolean {
  const minX = box[0],
    minY = box[1],
    minZ = box[2],
    maxX = box[3],
    maxY = box[4],
    maxZ = box[5];
  for (let at = 0; at < 24; at += 4) {
    const nx = frustum[at],
      ny = frustum[at + 1],
      nz = frustum[at + 2];
    // The corner furthest in front. Zero times an infinite side is NaN, which must not cull.
    if (nx * (nx > 0 ? maxX : minX) + ny * (ny > 0 ? maxY : minY) + nz * (nz > 0 ? maxZ : minZ) + frustum[at + 3] < 0)
      return false;
  }
  return minX <= maxX && minY <= maxY && minZ <= maxZ && !Number.isNaN(frustum[0]);
}
