// Bends a displacement so that it keeps to a few surfaces, by Seidel's incremental method ("Small-dimensional linear
// programming and convex hulls made easy", 1991): onto one plane, then the crease of two, then the corner of three.
import { copy3, type Mover } from './mover.js';
import { BANK, CEILING, FLAT_ANGLE, GROUND, LEDGE, type Surface, type SurfaceList } from './surface.js';

/** Planes that meet at less than this sine are parallel. */
const PARALLEL = 1e-8;
/** A surface whose normal rises by no more than this is upright. */
export const UPRIGHT = 1e-6;

/** The displacement nearest to `wish` that goes at least `least` along each normal. `out` must not be `wish`. */
export function constrain(out: Float64Array, wish: Float64Array, list: SurfaceList, mover: Mover): void {
  const { surfaces, count } = list;
  copy3(out, wish);
  for (let i = 0; i < count; i++) {
    if (keepsTo(out, surfaces[i], list)) continue;
    // Ground must not pull down a wish that is above it, and only a crease can then hold the displacement.
    if (keepsTo(wish, surfaces[i], list)) copy3(out, wish);
    else ontoPlane(out, wish, surfaces[i], mover);
    for (let j = 0; j < i; j++) {
      if (keepsTo(out, surfaces[j], list)) continue;
      ontoCrease(out, wish, surfaces[i], surfaces[j], mover);
      for (let k = 0; k < j; k++) {
        if (!keepsTo(out, surfaces[k], list)) ontoCorner(out, surfaces[i], surfaces[j], surfaces[k]);
      }
    }
  }
}

export function keepsTo(step: Float64Array, surface: Surface, { tolerance }: SurfaceList): boolean {
  return step[0] * surface.normalX + step[1] * surface.normalY + step[2] * surface.normalZ >= surface.least - tolerance;
}

/** Ground changes only the height of a displacement, a bank only its level part, and the rest push along their normals. */
function ontoPlane(out: Float64Array, wish: Float64Array, surface: Surface, { up }: Mover): void {
  const { normalX, normalY, normalZ, rise, kind } = surface;
  const lack = surface.least - (wish[0] * normalX + wish[1] * normalY + wish[2] * normalZ);
  const alongNormal = kind <= LEDGE ? 0 : kind === BANK ? lack / (1 - rise * rise) : lack;
  const alongUp = kind <= LEDGE ? lack / rise : kind === BANK ? -rise * alongNormal : 0;
  out[0] = wish[0] + alongNormal * normalX + alongUp * up[0];
  out[1] = wish[1] + alongNormal * normalY + alongUp * up[1];
  out[2] = wish[2] + alongNormal * normalZ + alongUp * up[2];
}

function ontoCrease(out: Float64Array, wish: Float64Array, a: Surface, b: Surface, { up }: Mover): void {
  const creaseX = a.normalY * b.normalZ - a.normalZ * b.normalY,
    creaseY = a.normalZ * b.normalX - a.normalX * b.normalZ,
    creaseZ = a.normalX * b.normalY - a.normalY * b.normalX;
  const sineSq = creaseX * creaseX + creaseY * creaseY + creaseZ * creaseZ;
  if (sineSq < PARALLEL * PARALLEL) return;
  const mixX = (a.least * b.normalX - b.least * a.normalX) / sineSq,
    mixY = (a.least * b.normalY - b.least * a.normalY) / sineSq,
    mixZ = (a.least * b.normalZ - b.least * a.normalZ) / sineSq;
  const baseX = mixY * creaseZ - mixZ * creaseY,
    baseY = mixZ * creaseX - mixX * creaseZ,
    baseZ = mixX * creaseY - mixY * creaseX;
  const dx = wish[0] - baseX,
    dy = wish[1] - baseY,
    dz = wish[2] - baseZ;
  let along = (dx * creaseX + dy * creaseY + dz * creaseZ) / sineSq;
  if (a.kind <= LEDGE || b.kind <= LEDGE) {
    // On ground, only the level part of the wish counts, so that gravity does not drag the body along the crease.
    const climb = creaseX * up[0] + creaseY * up[1] + creaseZ * up[2];
    const levelSq = sineSq - climb * climb,
      level = along * sineSq - climb * (dx * up[0] + dy * up[1] + dz * up[2]);
    // The crease of a ledge may be as steep as a wall.
    along = level / (a.kind === GROUND || b.kind === GROUND ? levelSq : Math.max(levelSq, sineSq / 4));
  }
  out[0] = baseX + along * creaseX;
  out[1] = baseY + along * creaseY;
  out[2] = baseZ + along * creaseZ;
}

/** Slides `out`, which is on the crease of `a` and `b`, along it to `c`. */
function ontoCorner(out: Float64Array, a: Surface, b: Surface, c: Surface): void {
  const creaseX = a.normalY * b.normalZ - a.normalZ * b.normalY,
    creaseY = a.normalZ * b.normalX - a.normalX * b.normalZ,
    creaseZ = a.normalX * b.normalY - a.normalY * b.normalX;
  const volume = creaseX * c.normalX + creaseY * c.normalY + creaseZ * c.normalZ;
  if (Math.abs(volume) < PARALLEL) return;
  const along = (c.least - (out[0] * c.normalX + out[1] * c.normalY + out[2] * c.normalZ)) / volume;
  out[0] += along * creaseX;
  out[1] += along * creaseY;
  out[2] += along * creaseZ;
}

/**
 * Takes from `wish` the level push into steep and upright surfaces, which would carry the body up them. A jump may
 * still follow a slope as far as it rises by itself. `out` must not be `wish`.
 */
export function withoutClimb(out: Float64Array, wish: Float64Array, list: SurfaceList, { up }: Mover): void {
  const { surfaces, count } = list;
  const height = wish[0] * up[0] + wish[1] * up[1] + wish[2] * up[2],
    fall = Math.min(height, 0);
  // Along a level groove, rounding makes one side or the other lean in.
  const tolerance = FLAT_ANGLE * (Math.abs(wish[0]) + Math.abs(wish[1]) + Math.abs(wish[2]));
  // In the level plane, the answer is the wish itself, its slide along one surface, or nothing.
  for (let i = -1; i < count; i++) {
    copy3(out, wish);
    if (i >= 0) {
      const { normalX, normalY, normalZ, rise, kind } = surfaces[i];
      const lack = fall * rise - (wish[0] * normalX + wish[1] * normalY + wish[2] * normalZ);
      if (kind === GROUND || kind === CEILING || rise < -UPRIGHT || lack <= 0) continue;
      const push = lack / (1 - rise * rise);
      out[0] += push * (normalX - rise * up[0]);
      out[1] += push * (normalY - rise * up[1]);
      out[2] += push * (normalZ - rise * up[2]);
    }
    let climbs = false;
    for (let j = 0; j < count && !climbs; j++) {
      const { normalX, normalY, normalZ, rise, kind } = surfaces[j];
      if (j === i || kind === GROUND || rise < -UPRIGHT) continue;
      climbs =
        out[0] * normalX + out[1] * normalY + out[2] * normalZ < fall * rise - (i < 0 ? list.tolerance : tolerance);
    }
    if (!climbs) return;
  }
  for (let axis = 0; axis < 3; axis++) out[axis] = height * up[axis];
}
