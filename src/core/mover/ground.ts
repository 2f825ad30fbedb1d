// Tells ground from walls, and finds what the body stands on.
import { constrain, UPRIGHT } from './constrain.js';
import type { Mover, Scene } from './mover.js';
import { CEILING, dropHiddenSurfaces, GROUND, LEDGE, STEEP, WALL, type Surface } from './surface.js';

const probeStart = /* @__PURE__ */ new Float64Array(3);
const probeStep = /* @__PURE__ */ new Float64Array(3);
const down = /* @__PURE__ */ new Float64Array(3);
const slip = /* @__PURE__ */ new Float64Array(3);

/** Lists in `mover.nearby` what the body touches or keeps its gap from. */
export function survey({ nearby, offset, gap, slop }: Mover, scene: Scene): void {
  nearby.count = 0;
  nearby.isAtBrink = false;
  nearby.reach = 2 * gap + 16 * slop;
  nearby.tolerance = slop;
  scene.listSurfaces(nearby, offset);
  if (nearby.count > 1) dropHiddenSurfaces(nearby);
}

/** Sets the `rise` and the `kind` of a surface that the body is at. */
export function classify(surface: Surface, mover: Mover, scene: Scene): void {
  const { up, groundRise } = mover;
  const rise = (surface.rise = surface.normalX * up[0] + surface.normalY * up[1] + surface.normalZ * up[2]);
  if (rise >= groundRise) surface.kind = GROUND;
  else if (rise <= -groundRise) surface.kind = CEILING;
  else if (rise <= UPRIGHT) surface.kind = WALL;
  else surface.kind = isLedge(surface, mover, scene) ? LEDGE : STEEP;
}

/**
 * A round body meets the edge of a stair with a normal as steep as a cliff's. It is a ledge if it is low on the body,
 * and nothing stands in the way of a short line that leaves it at the steepest slope of ground.
 */
export function isLedge(surface: Surface, mover: Mover, scene: Scene): boolean {
  const { up, offset, groundRise } = mover,
    { normalX, normalY, normalZ, rise } = surface;
  const highest = Math.max(mover.stepHeight, mover.snapDistance);
  const height = (surface.x - offset[0]) * up[0] + (surface.y - offset[1]) * up[1] + (surface.z - offset[2]) * up[2];
  if (highest === 0 || height - mover.bottom > highest + mover.gap + mover.slop) return false;
  if (mover.dimensions === 3 && isOnSteepEdge(surface, mover)) return false;
  const length = mover.width / 64,
    clearance = length / 4096 + 4 * mover.slop;
  if (length < 16 * clearance) return false;
  const inward = (-length * groundRise) / Math.sqrt(1 - rise * rise),
    upward = length * Math.sqrt(1 - groundRise * groundRise) - inward * rise;
  probeStart[0] = surface.x + clearance * normalX;
  probeStart[1] = surface.y + clearance * normalY;
  probeStart[2] = surface.z + clearance * normalZ;
  probeStep[0] = inward * normalX + upward * up[0];
  probeStep[1] = inward * normalY + upward * up[1];
  probeStep[2] = inward * normalZ + upward * up[2];
  return scene.isClear(probeStart, probeStep);
}

/** Whether the point of a surface lies between the ends of an edge that is itself too steep to walk up. */
function isOnSteepEdge({ corners, x, y, z }: Surface, { up, groundRise, slop }: Mover): boolean {
  for (let from = 0; from < 9; from += 3) {
    const to = (from + 3) % 9;
    const ex = corners[to] - corners[from],
      ey = corners[to + 1] - corners[from + 1],
      ez = corners[to + 2] - corners[from + 2];
    const px = x - corners[from],
      py = y - corners[from + 1],
      pz = z - corners[from + 2];
    const length = Math.sqrt(ex * ex + ey * ey + ez * ez),
      along = (px * ex + py * ey + pz * ez) / length,
      rise = (ex * up[0] + ey * up[1] + ez * up[2]) / length;
    if (!(along > slop && along < length - slop && rise * rise > 1 - groundRise * groundRise)) continue;
    const t = along / length;
    if (Math.abs(px - t * ex) + Math.abs(py - t * ey) + Math.abs(pz - t * ez) <= slop) return true;
  }
  return false;
}

/** Notes that the body stands on a surface, which is `distance` away. */
export function standOn(mover: Mover, surface: Surface): void {
  const { up, offset } = mover;
  mover.isGrounded = true;
  mover.foothold =
    (surface.x - offset[0]) * up[0] +
    (surface.y - offset[1]) * up[1] +
    (surface.z - offset[2]) * up[2] +
    surface.distance * surface.rise;
}

/** Classifies the nearby surfaces, and gives the one that bears the body: the flattest ground, or the lowest ledge. */
export function findSupport(mover: Mover, scene: Scene): Surface | undefined {
  const { surfaces, count } = mover.nearby;
  let support: Surface | undefined;
  for (let i = 0; i < count; i++) {
    const surface = surfaces[i];
    classify(surface, mover, scene);
    if (surface.kind <= LEDGE && (support === undefined || surface.rise > support.rise)) support = surface;
  }
  // Beside its support, a ledge is in the body's way.
  for (let i = 0; i < count; i++) if (surfaces[i].kind === LEDGE && surfaces[i] !== support) surfaces[i].kind = STEEP;
  return support;
}

/** Whether the nearby surfaces hold the body up between them, though none is ground. */
export function isWedged(mover: Mover): boolean {
  const { nearby, up } = mover;
  if (nearby.count < 2 || (up[0] === 0 && up[1] === 0 && up[2] === 0)) return false;
  for (let i = 0; i < nearby.count; i++) nearby.surfaces[i].least = 0;
  for (let axis = 0; axis < 3; axis++) down[axis] = -up[axis];
  nearby.tolerance = UPRIGHT;
  constrain(slip, down, nearby, mover);
  return Math.abs(slip[0]) + Math.abs(slip[1]) + Math.abs(slip[2]) < UPRIGHT;
}
