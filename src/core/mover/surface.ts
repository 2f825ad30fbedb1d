// What the mover knows of the level: flat stand-ins for the walls or triangles that the body is near or runs into.

/** Walkable. It pushes straight up, so a body stands still on it. */
export const GROUND = 0;
/** The edge of a step under a round body. It bears the body as ground does, and stops it as a wall does. */
export const LEDGE = 1;
/** It faces upward, but is too steep to stand on. */
export const STEEP = 2;
/** A steep surface that pushes level, so that keeping a gap from it never lifts the body. */
export const BANK = 3;
export const WALL = 4;
export const CEILING = 5;

export interface Surface {
  /** The unit normal, toward the body. */
  normalX: number;
  normalY: number;
  normalZ: number;
  /** The point of the level that is nearest to the body, or is hit. */
  x: number;
  y: number;
  z: number;
  /** Of a nearby surface: how far the body is from it. Negative for an overlap. */
  distance: number;
  /** The three corners of the triangle. A wall repeats one end. */
  readonly corners: Float64Array;
  /** Of a hit: the share of the move that was free. */
  fraction: number;
  /** Of a hit: the shift that would let a sharp corner of the body pass a corner of the level, or zero. */
  readonly sidestep: Float64Array;
  /** The mover's own, from here on. */
  kind: number;
  /** The normal's component along `up`. */
  rise: number;
  /** The least displacement along the normal that is allowed. */
  least: number;
}

export interface SurfaceList {
  readonly surfaces: Surface[];
  count: number;
  /** The greatest distance that is listed. */
  reach: number;
  /** How far a displacement may fall short of `least`. */
  tolerance: number;
  /** Whether ground was left out because a sharp corner of the body would only just fall past its end. */
  isAtBrink: boolean;
}

export function surfaceAlloc(): Surface {
  return {
    normalX: NaN,
    normalY: NaN,
    normalZ: NaN,
    x: NaN,
    y: NaN,
    z: NaN,
    distance: NaN,
    corners: new Float64Array(9),
    fraction: NaN,
    sidestep: new Float64Array(3),
    kind: WALL,
    rise: NaN,
    least: NaN,
  };
}

export function surfaceListAlloc(): SurfaceList {
  // Room for any ordinary corner, so that a game does not allocate on first meeting one.
  return { surfaces: Array.from({ length: 34 }, surfaceAlloc), count: 0, reach: NaN, tolerance: NaN, isAtBrink: false };
}

/** Gives the record after the last one in use. Adding 1 to `count` keeps it. */
export function spareSurface(list: SurfaceList): Surface {
  if (list.count === list.surfaces.length) list.surfaces.push(surfaceAlloc());
  return list.surfaces[list.count];
}

/** Surfaces that meet at less than this angle are one. It covers a floor that was stored in single precision. */
export const FLAT_ANGLE = 2 ** -13;

/**
 * Drops each surface that lies wholly behind another, such as the edge of the next floor tile: the body cannot reach
 * it without passing through the other.
 */
export function dropHiddenSurfaces(list: SurfaceList): void {
  const { surfaces } = list;
  // Of surfaces that hide each other one must stay, so those wait until all that are hidden outright have gone.
  for (let pass = 0; pass < 2; pass++) {
    for (let i = list.count - 1; i >= 0; i--) {
      const surface = surfaces[i];
      for (let j = 0; j < list.count; j++) {
        if (j === i || !isHidden(surface, surfaces[j], list)) continue;
        if (pass === 0 && isHidden(surfaces[j], surface, list)) continue;
        surfaces[i] = surfaces[--list.count];
        surfaces[list.count] = surface;
        break;
      }
    }
  }
}

function isHidden({ corners, distance }: Surface, cover: Surface, { tolerance }: SurfaceList): boolean {
  if (distance < cover.distance - tolerance) return false;
  for (let at = 0; at < 9; at += 3) {
    const dx = corners[at] - cover.x,
      dy = corners[at + 1] - cover.y,
      dz = corners[at + 2] - cover.z;
    const height = dx * cover.normalX + dy * cover.normalY + dz * cover.normalZ;
    if (height > tolerance + FLAT_ANGLE * (Math.abs(dx) + Math.abs(dy) + Math.abs(dz))) return false;
  }
  return true;
}
