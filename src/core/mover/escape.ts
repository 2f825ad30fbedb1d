// Frees a sunken body along the shortest way. Pushing it out of what it overlaps settles a shallow case. Otherwise
// rings of places around it are tried, and from each free one the body slides back as near as it can get.
import { constrain } from './constrain.js';
import { survey } from './ground.js';
import { clear3, copy3, type Mover, type Scene } from './mover.js';
import { slide } from './slide.js';
import { WALL } from './surface.js';

const MAX_PUSHES = 8;
const MAX_RETURNS = 32;
/** Each ring is this much wider than the last. */
const GROWTH = 1.5;
/** Beyond any level, so that the search ends. */
const MAX_RADIUS = 1e100;

const still = /* @__PURE__ */ new Float64Array(3);
const push = /* @__PURE__ */ new Float64Array(3);
const best = /* @__PURE__ */ new Float64Array(3);

/** Whether the body overlaps any of the nearby surfaces by more than rounding. */
export function isSunk({ nearby, slop }: Mover): boolean {
  for (let i = 0; i < nearby.count; i++) if (nearby.surfaces[i].distance < -2 * slop) return true;
  return false;
}

/** Sets `mover.offset`, which is zero and has been surveyed, to the nearest free place. Uses up `mover.wish`. */
export function escape(mover: Mover, scene: Scene): void {
  const { offset, nearby, slop } = mover;
  let depth = 0;
  for (let i = 0; i < nearby.count; i++) depth = Math.max(depth, -nearby.surfaces[i].distance);
  let shortest = Infinity;
  clear3(best);
  if (pushOut(mover, scene)) {
    shortest = Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2]);
    // No way out is shorter than the deepest overlap.
    if (shortest <= depth + 4 * slop) return;
    slideBack(mover, scene);
    shortest = Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2]);
    copy3(best, offset);
  }
  // The directions lead to the lattice points on a square or a cube: 16 or 26 of them.
  const span = mover.dimensions === 2 ? 2 : 1,
    spanZ = mover.dimensions - 2;
  const first = Math.max(depth, mover.width / 4, 1024 * slop, 1 / MAX_RADIUS);
  for (let radius = first; radius < GROWTH * shortest && radius < MAX_RADIUS; radius *= GROWTH) {
    for (let x = -span; x <= span; x++) {
      for (let y = -span; y <= span; y++) {
        for (let z = 0 - spanZ; z <= spanZ; z++) {
          if (Math.max(x * x, y * y, z * z) < span * span) continue;
          const scale = radius / Math.sqrt(x * x + y * y + z * z);
          offset[0] = scale * x;
          offset[1] = scale * y;
          offset[2] = scale * z;
          if (!pushOut(mover, scene) || (shortest < Infinity && isBeyond(offset, best))) continue;
          slideBack(mover, scene);
          const length = Math.sqrt(offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2]);
          if (length >= shortest - 4 * slop) continue;
          shortest = length;
          copy3(best, offset);
        }
      }
    }
  }
  copy3(offset, best);
}

/** Whether a place is further out than the best so far, and in nearly its direction, so that it would lead back there. */
function isBeyond(place: Float64Array, nearest: Float64Array): boolean {
  const along = place[0] * nearest[0] + place[1] * nearest[1] + place[2] * nearest[2],
    placeSq = place[0] * place[0] + place[1] * place[1] + place[2] * place[2],
    nearestSq = nearest[0] * nearest[0] + nearest[1] * nearest[1] + nearest[2] * nearest[2];
  return along > 0.999 * nearestSq && placeSq >= nearestSq && along * along > 0.95 * placeSq * nearestSq;
}

/** Pushes the body out of all that it overlaps, and says whether it is then free. */
function pushOut(mover: Mover, scene: Scene): boolean {
  const { offset, nearby } = mover;
  for (let round = 0; round < MAX_PUSHES; round++) {
    survey(mover, scene);
    if (!isSunk(mover)) return !scene.isBuried(offset);
    for (let i = 0; i < nearby.count; i++) {
      nearby.surfaces[i].kind = WALL;
      nearby.surfaces[i].least = -nearby.surfaces[i].distance;
    }
    constrain(push, still, nearby, mover);
    for (let axis = 0; axis < 3; axis++) offset[axis] += push[axis];
  }
  return false;
}

/** Slides a free body toward where it started until it gets no nearer. */
function slideBack(mover: Mover, scene: Scene): void {
  const { offset, wish } = mover;
  for (let round = 0; round < MAX_RETURNS; round++) {
    const x = offset[0],
      y = offset[1],
      z = offset[2];
    for (let axis = 0; axis < 3; axis++) wish[axis] = -offset[axis];
    slide(mover, scene, false);
    if (Math.abs(offset[0] - x) + Math.abs(offset[1] - y) + Math.abs(offset[2] - z) <= 4 * mover.slop) return;
  }
}
