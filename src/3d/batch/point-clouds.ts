import { numberOf, optionsOf, requireLength } from '../../core/check.js';
import type { Random } from '../../core/random.js';
import type { NumbersOut } from '../../core/types.js';
import { vec3RandomDirection } from '../random.js';
import type { Vec3 } from '../types.js';
import { vec3Normalize } from '../vec3/measure.js';
import { vec3Store } from '../vec3/value.js';

// Each function spreads points over a sphere about the origin, or with `dome` over its half with z ≥ 0.

/** Options of {@link points3Fibonacci} and {@link points3Random}. */
export interface SpherePointsOptions {
  /** The radius of the sphere. Default 1. */
  radius?: number;
  /** Whether to use only the half with z ≥ 0. Default false. */
  dome?: boolean;
}

const point: Vec3 = [NaN, NaN, NaN];

function requireWhole(caller: string, name: string, value: number, least: number): void {
  if (!(Number.isInteger(value) && value >= least))
    throw new RangeError(`${caller}: ${name} must be a whole number from ${least} up, not ${value}`);
}

function countOrAll(caller: string, out: NumbersOut, count: number | undefined): number {
  const n = count ?? Math.floor(out.length / 3);
  requireWhole(caller, 'count', n, 0);
  requireLength(caller, 'out', out, 3 * n);
  return n;
}

/** Spreads `count` points, by default all that fit, almost evenly on a golden-angle spiral. Returns their number. */
export function points3Fibonacci(
  out: NumbersOut,
  count?: number | Readonly<SpherePointsOptions>,
  radius?: number | Readonly<SpherePointsOptions>,
  dome = false,
): number {
  const n = countOrAll('points3Fibonacci', out, numberOf(count));
  const options = optionsOf(count, radius);
  const size = options ? (options.radius ?? 1) : +(numberOf(radius) ?? 1),
    isDome = options?.dome ?? dome;
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  for (let i = 0; i < n; i++) {
    const z = 1 - ((isDome ? 1 : 2) * (i + 0.5)) / n,
      flat = Math.sqrt((1 - z) * (1 + z)) * size;
    out[3 * i] = Math.cos(i * goldenAngle) * flat;
    out[3 * i + 1] = Math.sin(i * goldenAngle) * flat;
    out[3 * i + 2] = z * size;
  }
  return n;
}

/** Draws `count` points, by default all that fit, with equal chance by area. Returns their number. */
export function points3Random(
  out: NumbersOut,
  random: Random,
  count?: number | Readonly<SpherePointsOptions>,
  radius?: number | Readonly<SpherePointsOptions>,
  dome = false,
): number {
  const n = countOrAll('points3Random', out, numberOf(count));
  const options = optionsOf(count, radius);
  const size = options ? (options.radius ?? 1) : +(numberOf(radius) ?? 1),
    isDome = options?.dome ?? dome;
  for (let i = 0; i < n; i++) {
    vec3RandomDirection(point, random);
    if (isDome) point[2] = Math.abs(point[2]);
    for (let k = 0; k < 3; k++) out[3 * i + k] = point[k] * size;
  }
  return n;
}

/**
 * Makes rings of `longitudes` points, `latitudes` steps from the equator to a pole: the equator, then rings above and
 * below it in turn, then the poles, north first. Returns the number of points, which for a sphere is
 * `(2 * latitudes - 1) * longitudes + 2` and for a dome `latitudes * longitudes + 1`.
 */
export function points3LatLong(out: NumbersOut, latitudes = 8, longitudes = 16, radius = 1, dome = false): number {
  requireWhole('points3LatLong', 'latitudes', latitudes, 1);
  requireWhole('points3LatLong', 'longitudes', longitudes, 1);
  const rings = dome ? latitudes : 2 * latitudes - 1,
    poles = dome ? 1 : 2;
  requireLength('points3LatLong', 'out', out, 3 * (rings * longitudes + poles));
  let at = 0;
  for (let ring = 0; ring < rings; ring++) {
    const step = dome ? ring : ring % 2 === 1 ? (ring + 1) >> 1 : 0 - (ring >> 1);
    const altitude = (step * Math.PI) / (2 * latitudes),
      flat = Math.cos(altitude) * radius,
      z = Math.sin(altitude) * radius;
    for (let i = 0; i < longitudes; i++) {
      const azimuth = (2 * Math.PI * i) / longitudes;
      out[at++] = Math.cos(azimuth) * flat;
      out[at++] = Math.sin(azimuth) * flat;
      out[at++] = z;
    }
  }
  for (let pole = 0; pole < poles; pole++) {
    out[at++] = 0;
    out[at++] = 0;
    out[at++] = (pole === 0 ? 1 : -1) * radius;
  }
  return at / 3;
}

/**
 * Cuts each edge of an icosahedron at `detail` places, and pushes the grid out to the sphere, from +z down.
 * Returns the number of points: `10 * (detail + 1) ** 2 + 2` for a sphere, and fewer for a dome.
 */
export function points3Geodesic(out: NumbersOut, detail = 6, radius = 1, dome = false): number {
  requireWhole('points3Geodesic', 'detail', detail, 0);
  const steps = detail + 1,
    lastRing = dome ? Math.floor(1.5 * steps) : 3 * steps;
  const total = dome ? 1 + (5 * steps * (steps + 1)) / 2 + 5 * steps * (lastRing - steps) : 10 * steps * steps + 2;
  requireLength('points3Geodesic', 'out', out, 3 * total);
  let count = 0;
  for (let ring = 0; ring <= lastRing; ring++) {
    const perSector = Math.min(ring, steps, 3 * steps - ring);
    for (let sector = 0; sector < (perSector === 0 ? 1 : 5); sector++) {
      for (let i = 0; i < Math.max(perSector, 1); i++) {
        gridPoint(point, steps, ring, 2 * sector, i);
        vec3Normalize(point, point);
        for (let k = 0; k < 3; k++) point[k] *= radius;
        vec3Store(out, count++, point);
      }
    }
  }
  return count;
}

/** Writes point `i` of a ring of the flat-faced grid, in the fifth that starts at the upper corner given. */
function gridPoint(out: Vec3, steps: number, ring: number, corner: number, i: number): void {
  out[0] = out[1] = out[2] = 0;
  const down = ring - steps,
    up = 3 * steps - ring;
  if (down <= 0) {
    addCorners(out, corner, ring - i, i);
    out[2] += (steps - ring) * Math.sqrt(5);
  } else if (up <= steps) {
    addCorners(out, corner + 1, up - i, i);
    out[2] -= (steps - up) * Math.sqrt(5);
  } else if (i <= steps - down) {
    addCorners(out, corner, steps - down - i, i);
    addCorners(out, corner + 1, down, 0);
  } else {
    addCorners(out, corner + 1, steps - i, i + down - steps);
    addCorners(out, corner + 2, steps - down, 0);
  }
}

/** Adds a corner and the next on its level. The ten corners between the poles zigzag at radius 2 and heights ±1. */
function addCorners(out: Vec3, corner: number, weight: number, nextWeight: number): void {
  const azimuth = (corner * Math.PI) / 5,
    nextAzimuth = ((corner + 2) * Math.PI) / 5;
  out[0] += 2 * (Math.cos(azimuth) * weight + Math.cos(nextAzimuth) * nextWeight);
  out[1] += 2 * (Math.sin(azimuth) * weight + Math.sin(nextAzimuth) * nextWeight);
  out[2] += (corner % 2 === 0 ? 1 : -1) * (weight + nextWeight);
}
