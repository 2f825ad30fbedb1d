// Whether a sweep runs into itself. Two legs overlap if a rail of one enters the other, where a rail is the track of a
// vertex of the outline. Rails are set in a little, so that legs may touch, and flush faces hide no overlap.
import { locateByChain, probe } from '../../../2d/polyline/chain.js';
import { INSIDE } from '../../../core/location.js';
import { orient } from '../../../core/predicates.js';
import { scratchFloat64, type Scratch } from '../../../core/scratch.js';
import type { Outline } from '../skin/outline.js';
import { AXES, LEAVING, placePoint, STATION } from '../skin/stations.js';

const railsSlot: Scratch<Float64Array> = { value: undefined };
/** The least x and y of the outline, then the greatest. */
export const extent = /* @__PURE__ */ new Float64Array(4);
/** How deep one leg must enter another to count. */
const margin = /* @__PURE__ */ new Float64Array(1);
/** The two ends of a rail. */
const rail = /* @__PURE__ */ new Float64Array(6);
/** The same, seen along the other leg. */
const shadow = /* @__PURE__ */ new Float64Array(4);

/** Sets `extent`, and gives the x and y of each rail, as working memory. */
export function layRails({ polygon: { coords }, count, normals }: Outline, data: Float64Array): Float64Array {
  extent[0] = extent[1] = Infinity;
  extent[2] = extent[3] = -Infinity;
  for (let i = 0; i < 2 * count; i++) {
    extent[i & 1] = Math.min(extent[i & 1], coords[i]);
    extent[2 + (i & 1)] = Math.max(extent[2 + (i & 1)], coords[i]);
  }
  const rounding = 1e-14 * (Math.abs(data[0]) + Math.abs(data[1]) + Math.abs(data[2]));
  margin[0] = 1e-5 * Math.min(extent[2] - extent[0], extent[3] - extent[1]) + rounding;
  const rails = scratchFloat64(railsSlot, 2 * count);
  for (let point = 0, before = count - 2; point < count - 1; before = point++) {
    const x = normals[4 * before + 2] + normals[4 * point],
      y = normals[4 * before + 3] + normals[4 * point + 1];
    const inset = margin[0] / Math.sqrt(x * x + y * y);
    rails[2 * point] = coords[2 * point] - inset * x;
    rails[2 * point + 1] = coords[2 * point + 1] - inset * y;
  }
  return rails;
}

/** Whether a rail of `leg` enters the leg `other`. */
export function entersLeg(
  outline: Outline,
  rails: Float64Array,
  data: Float64Array,
  leg: number,
  other: number,
): boolean {
  const at = STATION * other;
  for (let point = 0; point < outline.count - 1; point++) {
    placePoint(rail, 0, data, STATION * leg, rails, 2 * point);
    placePoint(rail, 3, data, STATION * (leg + 1), rails, 2 * point);
    if (!clipRail(data, at, 1) || !clipRail(data, at + STATION, -1)) continue;
    for (let i = 0; i < 4; i++) {
      const end = 3 * (i >> 1),
        axis = at + LEAVING + 3 * (i & 1);
      shadow[i] =
        (rail[end] - data[at]) * data[axis] +
        (rail[end + 1] - data[at + 1]) * data[axis + 1] +
        (rail[end + 2] - data[at + 2]) * data[axis + 2];
    }
    if (shadowEnters(outline)) return true;
  }
  return false;
}

/** Keeps what is ahead of the station at `at`, or behind it for a `side` of -1. Gives whether anything is left. */
function clipRail(data: Float64Array, at: number, side: number): boolean {
  const x = at + AXES,
    y = x + 3;
  const nx = data[y + 1] * data[x + 2] - data[y + 2] * data[x + 1],
    ny = data[y + 2] * data[x] - data[y] * data[x + 2],
    nz = data[y] * data[x + 1] - data[y + 1] * data[x];
  const start = side * ((rail[0] - data[at]) * nx + (rail[1] - data[at + 1]) * ny + (rail[2] - data[at + 2]) * nz),
    end = side * ((rail[3] - data[at]) * nx + (rail[4] - data[at + 1]) * ny + (rail[5] - data[at + 2]) * nz);
  if (Math.max(start, end) <= margin[0]) return false;
  if (Math.min(start, end) >= margin[0]) return true;
  const t = (margin[0] - start) / (end - start),
    lost = start < end ? 0 : 3;
  for (let i = 0; i < 3; i++) rail[lost + i] = rail[i] + t * (rail[3 + i] - rail[i]);
  return true;
}

function shadowEnters({ polygon: { coords }, count }: Outline): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(shadow[axis], shadow[2 + axis]) < extent[axis]) return false;
    if (Math.min(shadow[axis], shadow[2 + axis]) > extent[2 + axis]) return false;
    probe[axis] = shadow[axis];
  }
  probe[2] = 0;
  if (locateByChain(coords, 0, count - 1) === INSIDE) return true;
  for (let at = 0; at < 2 * count - 2; at += 2) {
    if (orient(shadow, 0, shadow, 2, coords, at) > 0 === orient(shadow, 0, shadow, 2, coords, at + 2) > 0) continue;
    if (orient(coords, at, coords, at + 2, shadow, 0) !== orient(coords, at, coords, at + 2, shadow, 2)) return true;
  }
  return false;
}
