// Where a loft starts to join two loops, so that it does not twist. Places on a loop are steps from its first vertex.
import { edgeCount, vertexAfter, type Loops } from './loops.js';

/** A twist is judged at no more than this many vertices, which keeps the search from being quadratic. */
const MOST_SAMPLES = 64;

/** The direction in which {@link extremeStep} looks. */
const outward = /* @__PURE__ */ new Float64Array(3);
const partner = /* @__PURE__ */ new Float64Array(3);
/** How far round its loop {@link placePartner} goes. */
const share = /* @__PURE__ */ new Float64Array(1);

/** The corner of a loop that is furthest from its middle, seen along the axis. It sets the way for {@link extremeStep}. */
export function outermostStep(loops: Loops, loop: number): number {
  const { axis, centres } = loops,
    coords = loops.paths.coords;
  const axisSq = axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2];
  let greatest = -1;
  for (let step = 0; step < edgeCount(loops, loop); step++) {
    const at = 3 * vertexAfter(loops, loop, step);
    const x = coords[at] - centres[3 * loop],
      y = coords[at + 1] - centres[3 * loop + 1],
      z = coords[at + 2] - centres[3 * loop + 2];
    const along = (x * axis[0] + y * axis[1] + z * axis[2]) / axisSq;
    const distanceSq = x * x + y * y + z * z - along * along * axisSq;
    if (distanceSq <= greatest) continue;
    greatest = distanceSq;
    outward[0] = x - along * axis[0];
    outward[1] = y - along * axis[1];
    outward[2] = z - along * axis[2];
  }
  return extremeStep(loops, loop);
}

/** The vertex of a loop that lies furthest in the direction of the last {@link outermostStep}. */
export function extremeStep(loops: Loops, loop: number): number {
  const coords = loops.paths.coords;
  let best = 0,
    greatest = -Infinity;
  for (let step = 0; step < edgeCount(loops, loop); step++) {
    const at = 3 * vertexAfter(loops, loop, step);
    let reach = 0;
    for (let i = 0; i < 3; i++) reach += outward[i] * (coords[at + i] - loops.centres[3 * loop + i]);
    if (reach <= greatest) continue;
    greatest = reach;
    best = step;
  }
  return best;
}

/**
 * The vertex of `other` to join to the one at `anchor` on `loop`, so that partners lie alike about their middles.
 * Partners are equally many vertices on if the counts agree, and otherwise an equal share of the perimeter.
 */
export function leastTwistStep(loops: Loops, loop: number, anchor: number, other: number): number {
  const { shares, centres, perimeters } = loops,
    coords = loops.paths.coords;
  const count = edgeCount(loops, loop),
    otherCount = edgeCount(loops, other);
  const stride = ((count + MOST_SAMPLES - 1) / MOST_SAMPLES) | 0;
  let best = 0,
    least = Infinity;
  for (let start = 0; start < otherCount; start++) {
    const lead = shares[vertexAfter(loops, other, start)] - shares[vertexAfter(loops, loop, anchor)];
    let twist = 0;
    for (let step = 0; step < count && twist < least; step += stride) {
      const vertex = vertexAfter(loops, loop, anchor + step);
      share[0] = count === otherCount ? shares[vertexAfter(loops, other, start + step)] : shares[vertex] + lead;
      placePartner(loops, other);
      for (let i = 0; i < 3; i++) {
        const here = (coords[3 * vertex + i] - centres[3 * loop + i]) / perimeters[loop],
          there = (partner[i] - centres[3 * other + i]) / perimeters[other];
        twist += (here - there) * (here - there);
      }
    }
    if (twist >= least) continue;
    least = twist;
    best = start;
  }
  return best;
}

function placePartner({ paths, shares }: Loops, loop: number): void {
  const wanted = share[0] - Math.floor(share[0]);
  let low = paths.offsets[loop],
    high = paths.offsets[loop + 1] - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (shares[middle] <= wanted) low = middle;
    else high = middle;
  }
  const t = wanted > shares[low] ? (wanted - shares[low]) / (shares[high] - shares[low]) : 0;
  for (let i = 0; i < 3; i++) partner[i] = (1 - t) * paths.coords[3 * low + i] + t * paths.coords[3 * high + i];
}
