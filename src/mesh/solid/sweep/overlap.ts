// Whether a sweep runs into itself. Two legs overlap if a rail of one enters the other, where a rail is the track of a
// vertex of the outline. Rails are set in a little, so that legs may touch, and flush faces hide no overlap.
import { locateByChain } from '../../../2d/polyline/chain.js';
import { placeProbe, probeAlloc } from '../../../2d/polyline/probe.js';
import { grow } from '../../../core/grow.js';
import { INSIDE } from '../../../core/location.js';
import { orient } from '../../../core/predicates.js';
import { copyNumbers } from '../../../core/tuple.js';
import type { Outline } from '../skin/outline.js';
import { AXES, LEAVING, placePoint, STATION, stationNormal } from '../skin/stations.js';

const probe = /* @__PURE__ */ probeAlloc();
/** The rails of an outline. */
export interface Rails {
  /** The x and y of each. */
  coords: Float64Array;
  /** The least x and y of the outline, then the greatest. */
  readonly extent: Float64Array;
  /** How deep one leg must enter another to count. */
  margin: number;
}

/** The two end planes of a leg, each a point and then a normal that points into the leg. */
const slab = /* @__PURE__ */ new Float64Array(12);
/** The two ends of a rail. */
const rail = /* @__PURE__ */ new Float64Array(6);
/** The same, seen along the other leg. */
const shadow = /* @__PURE__ */ new Float64Array(4);

export function layRails(rails: Rails, { polygon: { coords }, count, normals }: Outline, data: Float64Array): void {
  const { extent } = rails;
  extent[0] = extent[1] = Infinity;
  extent[2] = extent[3] = -Infinity;
  for (let i = 0; i < 2 * count; i++) {
    extent[i & 1] = Math.min(extent[i & 1], coords[i]);
    extent[2 + (i & 1)] = Math.max(extent[2 + (i & 1)], coords[i]);
  }
  const rounding = 1e-14 * (Math.abs(data[0]) + Math.abs(data[1]) + Math.abs(data[2]));
  rails.margin = 1e-5 * Math.min(extent[2] - extent[0], extent[3] - extent[1]) + rounding;
  const tracks = (rails.coords = grow(rails.coords, 2 * count));
  for (let point = 0, before = count - 2; point < count - 1; before = point++) {
    const x = normals[4 * before + 2] + normals[4 * point],
      y = normals[4 * before + 3] + normals[4 * point + 1];
    const inset = rails.margin / Math.sqrt(x * x + y * y);
    tracks[2 * point] = coords[2 * point] - inset * x;
    tracks[2 * point + 1] = coords[2 * point + 1] - inset * y;
  }
}

/** Whether a rail of `leg` enters the leg `other`. */
export function entersLeg(outline: Outline, rails: Rails, data: Float64Array, leg: number, other: number): boolean {
  if (!reachesSlab(rails, data, leg, other)) return false;
  const at = STATION * other;
  for (let point = 0; point < outline.count - 1; point++) {
    placePoint(rail, 0, data, STATION * leg, rails.coords, 2 * point);
    placePoint(rail, 3, data, STATION * (leg + 1), rails.coords, 2 * point);
    if (!clipRail(rails, 0) || !clipRail(rails, 6)) continue;
    for (let i = 0; i < 4; i++) {
      const end = 3 * (i >> 1),
        axis = at + LEAVING + 3 * (i & 1);
      shadow[i] =
        (rail[end] - data[at]) * data[axis] +
        (rail[end + 1] - data[at + 1]) * data[axis + 1] +
        (rail[end + 2] - data[at + 2]) * data[axis + 2];
    }
    if (shadowEnters(outline, rails)) return true;
  }
  return false;
}

/** Whether some of `leg` may lie between the end planes of `other`. It leaves those planes in `slab`. */
function reachesSlab({ extent, margin }: Rails, data: Float64Array, leg: number, other: number): boolean {
  for (let end = 0; end < 2; end++) {
    const plane = 6 * end,
      origin = STATION * (other + end);
    stationNormal(slab, plane + 3, data, origin, end === 0);
    copyNumbers(slab, plane, data, origin, 3);
    let furthest = -Infinity;
    for (let at = STATION * leg; at < STATION * (leg + 2); at += STATION) {
      let ahead = 0,
        perX = 0,
        perY = 0;
      for (let i = 0; i < 3; i++) {
        ahead += slab[plane + 3 + i] * (data[at + i] - slab[plane + i]);
        perX += slab[plane + 3 + i] * data[at + AXES + i];
        perY += slab[plane + 3 + i] * data[at + AXES + 3 + i];
      }
      furthest = Math.max(furthest, ahead + perX * extent[perX < 0 ? 0 : 2] + perY * extent[perY < 0 ? 1 : 3]);
    }
    if (furthest <= margin) return false;
  }
  return true;
}

/** Keeps what is on the inner side of one plane of the slab. Gives whether anything is left. */
function clipRail({ margin }: Rails, plane: number): boolean {
  let start = 0,
    end = 0;
  for (let i = 0; i < 3; i++) {
    start += slab[plane + 3 + i] * (rail[i] - slab[plane + i]);
    end += slab[plane + 3 + i] * (rail[3 + i] - slab[plane + i]);
  }
  if (Math.max(start, end) <= margin) return false;
  if (Math.min(start, end) >= margin) return true;
  const t = (margin - start) / (end - start),
    lost = start < end ? 0 : 3;
  for (let i = 0; i < 3; i++) rail[lost + i] = rail[i] + t * (rail[3 + i] - rail[i]);
  return true;
}

function shadowEnters({ polygon: { coords }, count }: Outline, { extent }: Rails): boolean {
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(shadow[axis], shadow[2 + axis]) < extent[axis]) return false;
    if (Math.min(shadow[axis], shadow[2 + axis]) > extent[2 + axis]) return false;
  }
  if (locateByChain(placeProbe(probe, shadow, 0), coords, 0, count - 1) === INSIDE) return true;
  for (let at = 0; at < 2 * count - 2; at += 2) {
    if (orient(shadow, 0, shadow, 2, coords, at) > 0 === orient(shadow, 0, shadow, 2, coords, at + 2) > 0) continue;
    if (orient(coords, at, coords, at + 2, shadow, 0) !== orient(coords, at, coords, at + 2, shadow, 2)) return true;
  }
  return false;
}
