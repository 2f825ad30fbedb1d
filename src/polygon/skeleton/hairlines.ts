// Cracks and needles as thin as rounding, which booleans leave where two walls were meant to coincide. Corners snap
// to corners and walls that they all but touch, walls that then run back along each other cancel, and the rest are
// joined up again. A stretch is the part of a wall from one corner on it to the next.
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import { boxIndexQuery } from '../../2d/box-index/overlap.js';
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { reserveWalls, type Wavefront } from './wavefront.js';

/** How many tolerances wide a hairline may be. */
const SNAP = 4;
const CANCELLED = -1;

interface Snapping {
  corners: Float64Array;
  boxes: Float64Array;
  index: BoxIndex;
  nearWalls: Int32Array;
  /** For each corner, itself or the earlier one that it snaps to. */
  snapped: Int32Array;
  stretchCount: number;
  /** Where each stretch starts, as its wall plus the fraction of the way along it. */
  places: Float64Array;
  starts: Int32Array;
  ends: Int32Array;
  /** The head of each corner's list of stretches that start there, which goes on in `nextLeaving`. */
  firstLeaving: Int32Array;
  nextLeaving: Int32Array;
  /** The wall that each stretch becomes. */
  walls: Int32Array;
}

const workspace: Scratch<Snapping> = { value: undefined };
const cornerBox = [NaN, NaN, NaN, NaN];

function snappingAlloc(): Snapping {
  const doubles = new Float64Array(0),
    integers = new Int32Array(0);
  return {
    corners: doubles,
    boxes: doubles,
    index: boxIndexAlloc(),
    nearWalls: integers,
    snapped: integers,
    stretchCount: 0,
    places: doubles,
    starts: integers,
    ends: integers,
    firstLeaving: integers,
    nextLeaving: integers,
    walls: integers,
  };
}

/** Replaces the walls by ones without hairlines. False if they no longer make rings. */
export function closeHairlines(wave: Wavefront): boolean {
  const snapping = scratchRecord(workspace, snappingAlloc);
  indexWalls(snapping, wave);
  snapping.stretchCount = 0;
  for (let corner = 0; corner < wave.wallCount; corner++) snapCorner(snapping, wave, corner);
  listStretches(snapping, wave);
  return joinStretches(snapping, wave);
}

function indexWalls(snapping: Snapping, wave: Wavefront): void {
  const { wallCount, wallEnds } = wave;
  const corners = (snapping.corners = grow(snapping.corners, 2 * wallCount)),
    boxes = (snapping.boxes = grow(snapping.boxes, 4 * wallCount));
  snapping.nearWalls = grow(snapping.nearWalls, wallCount);
  snapping.snapped = grow(snapping.snapped, wallCount);
  for (let wall = 0; wall < wallCount; wall++) {
    for (let axis = 0; axis < 2; axis++) {
      const from = (corners[2 * wall + axis] = wave.corners[2 * wall + axis]),
        to = wave.corners[2 * wallEnds[wall] + axis];
      boxes[4 * wall + axis] = Math.min(from, to);
      boxes[4 * wall + axis + 2] = Math.max(from, to);
    }
  }
  boxIndexBuild(snapping.index, boxes, wallCount);
}

/** Starts a stretch at a corner on its own wall, and on each other wall that passes it. */
function snapCorner(snapping: Snapping, wave: Wavefront, corner: number): void {
  const { corners, snapped, nearWalls } = snapping;
  const x = corners[2 * corner],
    y = corners[2 * corner + 1];
  const limit = SNAP * wave.tolerance * wave.scale;
  cornerBox[0] = x - limit;
  cornerBox[1] = y - limit;
  cornerBox[2] = x + limit;
  cornerBox[3] = y + limit;
  const count = boxIndexQuery(nearWalls, snapping.index, cornerBox);
  let target = corner;
  for (let i = 0; i < count; i++) {
    const other = nearWalls[i];
    const apart = Math.max(Math.abs(corners[2 * other] - x), Math.abs(corners[2 * other + 1] - y));
    if (other < corner && apart <= limit) target = Math.min(target, snapped[other]);
  }
  snapped[corner] = target;

  const places = (snapping.places = grow(snapping.places, snapping.stretchCount + count + 1)),
    starts = (snapping.starts = grow(snapping.starts, snapping.stretchCount + count + 1));
  places[snapping.stretchCount] = corner;
  starts[snapping.stretchCount++] = target;
  for (let i = 0; i < count; i++) {
    const wall = nearWalls[i],
      end = wave.wallEnds[wall];
    const dx = corners[2 * end] - corners[2 * wall],
      dy = corners[2 * end + 1] - corners[2 * wall + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const along = (dx * (x - corners[2 * wall]) + dy * (y - corners[2 * wall + 1])) / length,
      across = (dx * (y - corners[2 * wall + 1]) - dy * (x - corners[2 * wall])) / length;
    if (!(Math.abs(across) <= limit && along > limit / 2 && along < length - limit / 2)) continue;
    places[snapping.stretchCount] = wall + along / length;
    starts[snapping.stretchCount++] = target;
  }
}

/** Puts the stretches in order, cancels those with no length or with an opposite, and lists the rest by their start. */
function listStretches(snapping: Snapping, wave: Wavefront): void {
  const { places, starts, snapped, stretchCount } = snapping;
  sortByKey(places, starts, 0, stretchCount);
  const ends = (snapping.ends = grow(snapping.ends, stretchCount)),
    nextLeaving = (snapping.nextLeaving = grow(snapping.nextLeaving, stretchCount)),
    firstLeaving = (snapping.firstLeaving = grow(snapping.firstLeaving, wave.wallCount)).fill(-1, 0, wave.wallCount);
  for (let stretch = 0; stretch < stretchCount; stretch++) {
    const wall = places[stretch] | 0;
    const isLast = stretch + 1 === stretchCount || places[stretch + 1] >= wall + 1;
    const start = starts[stretch],
      end = isLast ? snapped[wave.wallEnds[wall]] : starts[stretch + 1];
    let opposite = firstLeaving[end];
    while (opposite >= 0 && ends[opposite] !== start) opposite = nextLeaving[opposite];
    if (opposite >= 0) ends[opposite] = CANCELLED;
    ends[stretch] = opposite >= 0 || start === end ? CANCELLED : end;
    nextLeaving[stretch] = firstLeaving[start];
    firstLeaving[start] = stretch;
  }
}

function joinStretches(snapping: Snapping, wave: Wavefront): boolean {
  const { corners, starts, ends, stretchCount } = snapping;
  const walls = (snapping.walls = grow(snapping.walls, stretchCount));
  reserveWalls(wave, stretchCount);
  wave.wallCount = 0;
  for (let stretch = 0; stretch < stretchCount; stretch++) {
    if (ends[stretch] === CANCELLED) continue;
    const wall = (walls[stretch] = wave.wallCount++);
    wave.corners[2 * wall] = corners[2 * starts[stretch]];
    wave.corners[2 * wall + 1] = corners[2 * starts[stretch] + 1];
    wave.previous[wall] = -1;
  }
  for (let stretch = 0; stretch < stretchCount; stretch++) {
    if (ends[stretch] === CANCELLED) continue;
    const following = walls[rightmostExit(snapping, stretch)];
    if (wave.previous[following] >= 0) return false;
    wave.previous[following] = walls[stretch];
    wave.wallEnds[walls[stretch]] = following;
  }
  return true;
}

/** The stretch that goes on from this one by turning furthest to the right, as rings that touch do. */
function rightmostExit(snapping: Snapping, stretch: number): number {
  const { corners, starts, ends } = snapping;
  const corner = ends[stretch];
  const inX = corners[2 * corner] - corners[2 * starts[stretch]],
    inY = corners[2 * corner + 1] - corners[2 * starts[stretch] + 1];
  let rightmost = -1,
    leastTurn = Infinity;
  for (let exit = snapping.firstLeaving[corner]; exit >= 0; exit = snapping.nextLeaving[exit]) {
    if (ends[exit] === CANCELLED) continue;
    const outX = corners[2 * ends[exit]] - corners[2 * corner],
      outY = corners[2 * ends[exit] + 1] - corners[2 * corner + 1];
    const turn = Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY);
    if (turn > leastTurn) continue;
    rightmost = exit;
    leastTurn = turn;
  }
  return rightmost;
}
