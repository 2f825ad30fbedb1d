import { itemCount } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { FrustumIn } from '../types.js';

/**
 * Lists, in order, the boxes that are not empty and not wholly behind a plane of `frustum`. So one near a corner may be
 * kept though it is outside. Writes the ids that fit, and returns how many there are in all.
 */
export function box3sCull(outIds: NumbersOut, boxes: NumbersIn, frustum: FrustumIn, count?: number): number {
  const n = itemCount('box3sCull', boxes, 6, count);
  let found = 0;
  for (let id = 0, at = 0; id < n; id++, at += 6) {
    const minX = boxes[at],
      minY = boxes[at + 1],
      minZ = boxes[at + 2],
      maxX = boxes[at + 3],
      maxY = boxes[at + 4],
      maxZ = boxes[at + 5];
    let kept = minX <= maxX && minY <= maxY && minZ <= maxZ;
    for (let plane = 0; kept && plane < 24; plane += 4) {
      const nx = frustum[plane],
        ny = frustum[plane + 1],
        nz = frustum[plane + 2];
      // An endless box can give NaN here, and is kept.
      kept = !(
        nx * (nx > 0 ? maxX : minX) + ny * (ny > 0 ? maxY : minY) + nz * (nz > 0 ? maxZ : minZ) + frustum[plane + 3] <
        0
      );
    }
    if (kept && found++ < outIds.length) outIds[found - 1] = id;
  }
  return found;
}

/** As {@link box3sCull}, for spheres. The planes need unit normals. A negative radius counts as empty. */
export function spheresCull(outIds: NumbersOut, spheres: NumbersIn, frustum: FrustumIn, count?: number): number {
  const n = itemCount('spheresCull', spheres, 4, count);
  let found = 0;
  for (let id = 0, at = 0; id < n; id++, at += 4) {
    const x = spheres[at],
      y = spheres[at + 1],
      z = spheres[at + 2],
      radius = spheres[at + 3];
    let kept = radius >= 0;
    for (let plane = 0; kept && plane < 24; plane += 4) {
      kept = frustum[plane] * x + frustum[plane + 1] * y + frustum[plane + 2] * z + frustum[plane + 3] >= -radius;
    }
    if (kept && found++ < outIds.length) outIds[found - 1] = id;
  }
  return found;
}
