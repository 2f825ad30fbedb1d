import type { VecIn, VecOut } from '../../2d/types.js';
import { itemCount, requireLength } from '../../core/check.js';
import { measureAnySize } from '../../core/magnitude.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import type { Vec3, Vec3In, Vec3Out } from '../types.js';
import { vec3Load } from './value.js';

// Azimuth turns from +x toward +y, and altitude rises from the xy plane toward +z.

const spare: Vec3 = [NaN, NaN, NaN];

/** The point at an azimuth from +x toward +y, and an altitude toward +z. `radius` defaults to 1. */
export function vec3FromPolar<T extends Vec3Out>(out: T, azimuth: number, altitude: number, radius = 1): T {
  const flat = Math.cos(altitude) * radius;
  out[0] = Math.cos(azimuth) * flat;
  out[1] = Math.sin(azimuth) * flat;
  out[2] = Math.sin(altitude) * radius;
  return out;
}

/** Gives `[azimuth, altitude, radius]`, with the azimuth within ±π. On the z axis the azimuth is 0. */
export function vec3ToPolar<T extends Vec3Out>(out: T, a: Vec3In): T {
  const x = a[0],
    y = a[1],
    z = a[2];
  const flatSq = x * x + y * y,
    radiusSq = flatSq + z * z;
  const isInRange = flatSq > 1e-290 && radiusSq < 1e290;
  const flat = isInRange ? Math.sqrt(flatSq) : measureAnySize(a, 2)[0],
    radius = isInRange ? Math.sqrt(radiusSq) : measureAnySize(a, 3)[0];
  // Adding 0 clears a negative zero, which would turn the azimuth by π.
  out[0] = Math.atan2(y + 0, x + 0);
  out[1] = Math.atan2(z, flat);
  out[2] = radius;
  return out;
}

/** Writes the azimuth and altitude of each point, as {@link vec3ToPolar} finds them. `out` needs length `2 * count`. */
export function points3ToPolar<T extends NumbersOut>(out: T, points: NumbersIn, count?: number): T {
  const n = itemCount('points3ToPolar', points, 3, count);
  requireLength('points3ToPolar', 'out', out, 2 * n);
  for (let i = 0; i < n; i++) {
    vec3ToPolar(spare, vec3Load(spare, points, i));
    out[2 * i] = spare[0];
    out[2 * i + 1] = spare[1];
  }
  return out;
}

/** The point at `distance` from `start`, in the direction of an azimuth and altitude. */
export function vec3TranslateByPolar<T extends Vec3Out>(
  out: T,
  start: Vec3In,
  distance: number,
  azimuth: number,
  altitude: number,
): T {
  const flat = Math.cos(altitude) * distance;
  out[0] = start[0] + Math.cos(azimuth) * flat;
  out[1] = start[1] + Math.sin(azimuth) * flat;
  out[2] = start[2] + Math.sin(altitude) * distance;
  return out;
}

/** Rotates the point `a` about `origin`: first +x rises by `altitude`, then all turns about z by `azimuth`. */
export function vec3RotateByPolar<T extends Vec3Out>(
  out: T,
  a: Vec3In,
  origin: Vec3In,
  azimuth: number,
  altitude: number,
): T {
  const x = a[0] - origin[0],
    y = a[1] - origin[1],
    z = a[2] - origin[2];
  const riseSin = Math.sin(altitude),
    riseCos = Math.cos(altitude),
    sin = Math.sin(azimuth),
    cos = Math.cos(azimuth);
  const forward = x * riseCos - z * riseSin;
  out[0] = origin[0] + (forward * cos - y * sin);
  out[1] = origin[1] + (forward * sin + y * cos);
  out[2] = origin[2] + (x * riseSin + z * riseCos);
  return out;
}

/** Projects a direction stereographically: +z goes to the origin, and the horizon to the unit circle. */
export function vecStereoFromPolar<T extends VecOut>(out: T, azimuth: number, altitude: number): T {
  const radius = Math.tan(Math.PI / 4 - altitude / 2);
  out[0] = Math.cos(azimuth) * radius;
  out[1] = Math.sin(azimuth) * radius;
  return out;
}

/** The unit direction of a point that {@link vecStereoFromPolar} gives. */
export function vec3FromStereo<T extends Vec3Out>(out: T, stereo: VecIn): T {
  const x = stereo[0],
    y = stereo[1];
  const scale = 2 / (1 + x * x + y * y);
  out[0] = x * scale;
  out[1] = y * scale;
  out[2] = scale - 1;
  return out;
}
