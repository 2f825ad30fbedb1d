// With round joins, a point belongs to the offset if the strip or wedge of its nearest side or corner holds it. So
// where a disc of the pen's radius rests on two parts of the path and clears all between them, the curve can go
// straight from one to the other at the disc's centre. The pocket behind the disc takes the place of what is left out,
// and holds every point that was nearest to it. As in Graham's scan, each new stretch pops those that it buries.
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { crossesNearby } from './inner-corner.js';
import { cornerAfter, cornerBefore, INNER, MITER, type Loop } from './loop.js';

/** What is left of the curve: stretches of arcs round corners, and of lines beside sides. */
export interface Stretches {
  /** For each, its site: `2i` for corner `i`, and `2i + 1` for side `i`. */
  sites: Int32Array;
  /** For each, its start and its end. Where two do not meet, the curve must visit the inner corner between them. */
  ends: Float64Array;
  count: number;
  /** For each corner, the length of the path up to it. */
  along: Float64Array;
}

/** In distances. The pen reaches all of a pocket that is under 2 wide along its mouth, or whose path is under π long. */
const WIDEST_POCKET = 1.99;
const LONGEST_POCKET = 3.1;
/** The search goes back over this many distances of the path. */
const SEARCH_LENGTH = 8;
/** It goes back over this many stretches, and a pocket has this many sites at most, to keep the time linear. */
const MOST_STRETCHES = 48;
const MOST_SITES = 1024;
/** By how much a path must clear a disc to be beyond doubt, over the size of the coordinates. */
const ROUNDING = 2 ** -49;
/** Where the disc rests on one point twice, as at the seam of a ring, what lies between is no pocket. In distances. */
const NARROWEST_MOUTH = 1e-6;

const slot: Scratch<Stretches> = { value: undefined };
const center = /* @__PURE__ */ new Float64Array(2);

function stretchesAlloc(): Stretches {
  const none = new Float64Array(0);
  return { sites: new Int32Array(0), ends: none, count: 0, along: none };
}

/** Lists the stretches of a loop whose outer corners are all round. `isSimple` says that it does not cross itself. */
export function pruneLoop(loop: Readonly<Loop>, isSimple: boolean): Stretches {
  const stretches = scratchRecord(slot, stretchesAlloc),
    { kinds, lengths, count } = loop;
  stretches.sites = grow(stretches.sites, 2 * count);
  stretches.ends = grow(stretches.ends, 8 * count);
  const along = (stretches.along = grow(stretches.along, count + 1));
  stretches.count = along[0] = 0;
  const sites = stretches.sites,
    searchLength = SEARCH_LENGTH * Math.abs(loop.pen.distance);
  for (let i = 0, lastInner = 0, first = 0; i < count; i++) {
    along[i + 1] = along[i] + lengths[i];
    if (kinds[i] === INNER) lastInner = i;
    for (let site = kinds[i] === INNER || kinds[i] === MITER ? 2 * i + 1 : 2 * i; site <= 2 * i + 1; site++) {
      pushStretch(stretches, loop, site);
      while (along[(sites[first] + 1) >> 1] < along[i] - searchLength) first++;
      popBuried(stretches, loop, Math.max(first, stretches.count - 1 - MOST_STRETCHES), lastInner, isSimple);
    }
  }
  return stretches;
}

function pushStretch(stretches: Stretches, loop: Readonly<Loop>, site: number): void {
  const i = site >> 1,
    at = 4 * stretches.count;
  stretches.sites[stretches.count++] = site;
  storeEnd(stretches.ends, at, loop, i, site & 1 ? i : cornerBefore(loop, i));
  storeEnd(stretches.ends, at + 2, loop, site & 1 ? cornerAfter(loop, i) : i, i);
}

/** Writes where the line beside a side ends at one of its corners. */
function storeEnd(ends: Float64Array, at: number, loop: Readonly<Loop>, corner: number, side: number): void {
  const { points, directions, kinds, pen } = loop;
  let x = directions[2 * side + 1],
    y = -directions[2 * side],
    divisor = 1;
  if (kinds[corner] === MITER || (kinds[corner] === INNER && crossesNearby(loop, corner))) {
    const before = 2 * cornerBefore(loop, corner);
    x = directions[before + 1] + directions[2 * corner + 1];
    y = -directions[before] - directions[2 * corner];
    divisor += directions[before] * directions[2 * corner] + directions[before + 1] * directions[2 * corner + 1];
  }
  ends[at] = points[2 * corner] + (pen.distance * x) / divisor;
  ends[at + 1] = points[2 * corner + 1] + (pen.distance * y) / divisor;
}

/** Joins the last stretch to the earliest one, from `first` on, that it meets in front of a pocket. */
function popBuried(
  stretches: Stretches,
  loop: Readonly<Loop>,
  first: number,
  lastInner: number,
  isSimple: boolean,
): void {
  const { sites, ends } = stretches,
    last = stretches.count - 1,
    site = sites[last];
  const x = ends[4 * last] + ends[4 * last + 2],
    y = ends[4 * last + 1] + ends[4 * last + 3],
    size = Math.abs(ends[4 * last] - ends[4 * last + 2]) + Math.abs(ends[4 * last + 1] - ends[4 * last + 3]);
  for (let earlier = first; sites[earlier] < 2 * lastInner; earlier++) {
    // A stretch lies within the circle that has its ends for a diameter.
    const at = 4 * earlier,
      apartX = ends[at] + ends[at + 2] - x,
      apartY = ends[at + 1] + ends[at + 3] - y,
      sizes = size + Math.abs(ends[at] - ends[at + 2]) + Math.abs(ends[at + 1] - ends[at + 3]);
    if (apartX * apartX + apartY * apartY > sizes * sizes || site - sites[earlier] > MOST_SITES) continue;
    if (!placeDisc(center, loop, sites[earlier], site)) continue;
    if (!holds(stretches, loop, earlier, center) || !holds(stretches, loop, last, center)) continue;
    if (!closesPocket(stretches, loop, sites[earlier], site, center, isSimple)) continue;
    ends[at + 2] = ends[at + 4] = center[0];
    ends[at + 3] = ends[at + 5] = center[1];
    ends[at + 6] = ends[4 * last + 2];
    ends[at + 7] = ends[4 * last + 3];
    sites[earlier + 1] = site;
    stretches.count = earlier + 2;
    return;
  }
}

/** Finds the centre of the disc that rests on site `a` and then on site `b`, taking sides for whole lines. */
function placeDisc(out: Float64Array, { points, directions, pen }: Readonly<Loop>, a: number, b: number): boolean {
  const distance = pen.distance,
    base = (a & 1 || !(b & 1) ? a : b) & ~1,
    other = (a & ~1) ^ (b & ~1) ^ base;
  const toX = points[other] - points[base],
    toY = points[other + 1] - points[base + 1];
  if (((a | b) & 1) === 0) {
    const height = Math.sign(distance) * Math.sqrt((distance * distance) / (toX * toX + toY * toY) - 0.25);
    out[0] = points[base] + (toX / 2 + height * toY);
    out[1] = points[base + 1] + (toY / 2 - height * toX);
    return Number.isFinite(height);
  }
  const dx = directions[base],
    dy = directions[base + 1];
  let t: number;
  if (a & b & 1) {
    const otherX = directions[other],
      otherY = directions[other + 1],
      sin = dx * otherY - dy * otherX;
    if (!(sin * distance < 0)) return false;
    t = (toX * otherY - toY * otherX + distance * (1 - dx * otherX - dy * otherY)) / sin;
  } else {
    const aside = toX * dy - toY * dx,
      lead = Math.sqrt(aside * (2 * distance - aside));
    t = toX * dx + toY * dy + (a & 1 ? -lead : lead);
  }
  out[0] = points[base] + distance * dy + t * dx;
  out[1] = points[base + 1] - distance * dx + t * dy;
  // A side along an axis stays exactly so.
  if (a & b & 1 && directions[other] === 0) out[0] = points[other] + distance * directions[other + 1];
  if (a & b & 1 && directions[other + 1] === 0) out[1] = points[other + 1] - distance * directions[other];
  return Number.isFinite(t);
}

/** Whether a point on the line or circle of a stretch lies between its ends. */
function holds(
  { sites, ends }: Stretches,
  { points, pen }: Readonly<Loop>,
  stretch: number,
  point: Float64Array,
): boolean {
  const at = 4 * stretch,
    site = sites[stretch];
  const x = point[0] - ends[at],
    y = point[1] - ends[at + 1];
  if (!(x * (point[0] - ends[at + 2]) + y * (point[1] - ends[at + 3]) <= 0)) return false;
  // That test cannot tell a half circle from the other half.
  return (
    (site & 1) === 1 || pen.distance * ((ends[at] - points[site]) * y - (ends[at + 1] - points[site + 1]) * x) >= 0
  );
}

/**
 * Whether the path from site `a` to site `b` stays out of the disc at `point`, and is too short or too narrow to
 * enclose a point that the pen does not reach. One that may cross itself must also face the disc all along, or the
 * pocket could wind the wrong way.
 */
function closesPocket(
  { along }: Stretches,
  loop: Readonly<Loop>,
  a: number,
  b: number,
  point: Float64Array,
  isSimple: boolean,
): boolean {
  const { points, directions, lengths, pen } = loop,
    first = a >> 1,
    last = b >> 1;
  const radius = Math.abs(pen.distance),
    doubt = ROUNDING * (Math.abs(point[0]) + Math.abs(point[1]) + radius),
    clear = radius + doubt;
  // From the corner of each site to where the disc rests on it.
  const leadA =
      (a & 1) *
      ((point[0] - points[2 * first]) * directions[2 * first] +
        (point[1] - points[2 * first + 1]) * directions[2 * first + 1]),
    leadB =
      (b & 1) *
      ((point[0] - points[2 * last]) * directions[2 * last] +
        (point[1] - points[2 * last + 1]) * directions[2 * last + 1]);
  const mouthX = points[2 * last] - points[2 * first] + leadB * directions[2 * last] - leadA * directions[2 * first],
    mouthY =
      points[2 * last + 1] -
      points[2 * first + 1] +
      leadB * directions[2 * last + 1] -
      leadA * directions[2 * first + 1],
    mouth = Math.sqrt(mouthX * mouthX + mouthY * mouthY);
  if (!(mouth > NARROWEST_MOUTH * radius + 16 * doubt)) return false;
  let least = -mouth / 2,
    most = mouth / 2;
  for (let side = first; 2 * side < b; side++) {
    const x = point[0] - points[2 * side],
      y = point[1] - points[2 * side + 1];
    const t = x * directions[2 * side] + y * directions[2 * side + 1],
      aside = x * directions[2 * side + 1] - y * directions[2 * side];
    if (!isSimple && aside * pen.distance < 0) return false;
    if (side === first) continue;
    if (x * x + y * y < clear * clear) return false;
    if (side !== (b - 1) >> 1 && t > 0 && t < lengths[side] && Math.abs(aside) < clear) return false;
    const across = (x * mouthX + y * mouthY) / mouth;
    if (across < least) least = across;
    if (across > most) most = across;
  }
  return most - least < WIDEST_POCKET * radius || along[last] + leadB - along[first] - leadA < LONGEST_POCKET * radius;
}
