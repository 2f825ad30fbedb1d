import { randomBits, type Random } from '../core/random.js';
import type { NumbersOut } from '../core/types.js';
import type { QuatOut, Vec3In, Vec3Out, Vec4Out } from './types.js';

// Scales `randomBits` to a fraction. `randomNext` would box its result wherever V8 does not inline it.
const STEP = 1 / 0x40000000;

/** Draws each component from 0 up to 1. */
export function vec3Random<T extends Vec3Out>(out: T, random: Random): T {
  for (let i = 0; i < 3; i++) out[i] = randomBits(random) * STEP;
  return out;
}

/** Draws a unit vector, evenly over all directions. */
export function vec3RandomDirection<T extends Vec3Out>(out: T, random: Random): T {
  const azimuth = 2 * Math.PI * randomBits(random) * STEP,
    z = 2 * randomBits(random) * STEP - 1;
  const flat = Math.sqrt((1 - z) * (1 + z));
  out[0] = Math.cos(azimuth) * flat;
  out[1] = Math.sin(azimuth) * flat;
  out[2] = z;
  return out;
}

/** Draws red, green and blue from 0 to 1. A `lightness` up to 1 raises the lowest value, and down to -1 lowers the highest. */
export function vec3RandomColor<T extends Vec3Out>(out: T, random: Random, lightness = 0): T {
  const low = Math.min(Math.max(lightness, 0), 1),
    range = Math.max(1 - Math.abs(lightness), 0);
  for (let i = 0; i < 3; i++) out[i] = low + randomBits(random) * STEP * range;
  return out;
}

/** Moves `a` at random by up to half of `range` each way along each axis. */
export function vec3Jitter<T extends Vec3Out>(out: T, a: Vec3In, range: number, random: Random): T {
  for (let i = 0; i < 3; i++) out[i] = a[i] + (randomBits(random) * STEP - 0.5) * range;
  return out;
}

/** Draws a unit vector, evenly over all directions, by Shoemake's method. */
export function vec4RandomDirection<T extends Vec4Out>(out: T, random: Random): T {
  const share = randomBits(random) * STEP;
  for (let at = 0; at < 4; at += 2) {
    const radius = Math.sqrt(at === 0 ? share : 1 - share),
      angle = 2 * Math.PI * randomBits(random) * STEP;
    out[at] = Math.cos(angle) * radius;
    out[at + 1] = Math.sin(angle) * radius;
  }
  return out;
}

/** Draws a unit quaternion, evenly over all rotations. */
export function quatRandom<T extends QuatOut>(out: T, random: Random): T {
  vec4RandomDirection<NumbersOut>(out, random);
  return out;
}
