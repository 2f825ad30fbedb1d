// The body moves with its true shape, and then backs off to keep its gap. So it fits wherever its true shape does.
import { constrain, keepsTo } from './constrain.js';
import { advance, type Mover, type Scene } from './mover.js';
import { BANK, LEDGE, STEEP } from './surface.js';

/** The longest retreat, in gaps. A sharper wedge or a narrowing throat gets a smaller gap. */
const MAX_RETREAT = 8;
/** Surfaces whose normals have a product below this face each other. */
const OPPOSITE = -0.999999;

const still = /* @__PURE__ */ new Float64Array(3);
const retreat = /* @__PURE__ */ new Float64Array(3);

/** Whether the body is near something, and has half its gap or more from all that it is near. */
export function hasClearance({ nearby, gap }: Mover): boolean {
  for (let i = 0; i < nearby.count; i++) if (nearby.surfaces[i].distance < 0.49 * gap) return false;
  return nearby.count > 0;
}

/** Backs the body away from the nearby surfaces, which must be classified. */
export function keepClearance(mover: Mover, scene: Scene): void {
  const { nearby, slop } = mover,
    { surfaces, count } = nearby;
  const gap = Math.max(mover.gap, slop);
  nearby.tolerance = slop / 2;
  for (let quarters = 4; quarters > 0; quarters >>= 1) {
    for (let i = 0; i < count; i++) {
      const surface = surfaces[i];
      if (surface.kind === STEEP) surface.kind = BANK;
      let clearance = (quarters / 4) * gap;
      // A ledge pushes straight up, which gains little where it is steep.
      if (surface.kind === LEDGE) clearance *= Math.min(2 * surface.rise, 1);
      for (let j = 0; j < count; j++) {
        const other = surfaces[j];
        if (
          surface.normalX * other.normalX + surface.normalY * other.normalY + surface.normalZ * other.normalZ <
          OPPOSITE
        )
          clearance = Math.min(clearance, (surface.distance + other.distance) / 2);
      }
      surface.least = clearance - surface.distance;
    }
    constrain(retreat, still, nearby, mover);
    const lengthSq = retreat[0] * retreat[0] + retreat[1] * retreat[1] + retreat[2] * retreat[2];
    let fits = lengthSq <= MAX_RETREAT * MAX_RETREAT * gap * gap;
    for (let i = 0; i < count && fits; i++) fits = keepsTo(retreat, surfaces[i], nearby);
    if (!fits) continue;
    if (lengthSq > 0) advance(mover, scene, mover.trial, retreat);
    return;
  }
}
