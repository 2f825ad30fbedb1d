// Finds the moving circles that may reach a wall. It only filters: 2d/walls/circles.ts settles those that it lists.
import {
  CELLS_PER_UNIT,
  cellsAt,
  cellsOf,
  COLUMNS,
  ENTRIES,
  GRIDS,
  innerGrid,
  LIST,
  MARGIN,
  MASKS,
  MAX,
  MIN,
  ROWS,
  SEGMENTS,
  swapLanes,
  toIntegers,
  WORK,
} from './walls';

/** 2⁻³⁸: times the size of the coordinates, it is more than a cast's tolerance. */
const SLACK: f64 = 3.637978807091713e-12;
/** The same, times a grid's margin in place of its size. */
const SLACK_PER_MARGIN: f64 = 256;

/** The circles of one round, each in a slot of its own. */
const ROUND: u32 = 64;
/** A circle is paired with each of its walls if they lie in two rows of cells, with at most this many in each. */
const SPAN: u32 = 8;
/** What any other circle is paired with: an entry for which `innerGrid` gives the outermost grid. */
const WHOLE_GRID: i32 = i32.MIN_VALUE;

// Offsets in the working memory. First come the constants of `findSpans`, which V8 would otherwise work out again on
// each turn of its loop.
const SCALE: usize = 0;
const LAST_COLUMN: usize = 4;
const LAST_ROW: usize = 8;
const CELL_SLACK: usize = 12;
const LARGEST_SIZE: usize = 16;
const TWO_TO_23: usize = 20;
const ROW_BYTES: usize = 24;
const CELLS: usize = 28;
// For each slot: the first entry and the number of entries in its lower row and in its upper row, and its box.
const LOWER_STARTS: usize = 32;
const LOWER_COUNTS: usize = LOWER_STARTS + 4 * ROUND;
const UPPER_STARTS: usize = LOWER_COUNTS + 4 * ROUND;
const UPPER_COUNTS: usize = UPPER_STARTS + 4 * ROUND;
const BOXES: usize = UPPER_COUNTS + 4 * ROUND;
// Pairs of an entry and a slot. They end within `WORK_BYTES` of ../walls-copy.ts.
const PAIR_ENTRIES: usize = BOXES + 32 * ROUND;
const PAIR_SLOTS: usize = PAIR_ENTRIES + 8 * SPAN * ROUND;

/**
 * Lists the circles from `first` up to `end` whose swept discs reach a wall, and returns their number. Those with a
 * bad number are listed too, and so are those on a long diagonal move. With a stride of 0, `radii` has four equal ones.
 *
 * Each stage is a flat loop over what the last one kept, because a branch that the processor guesses wrongly costs
 * more than any of the tests.
 */
export function filterCircles(
  centers: usize,
  radii: usize,
  radiusStride: usize,
  moves: usize,
  walls: usize,
  mask: i32,
  first: u32,
  end: u32,
): u32 {
  const list = load<usize>(walls, LIST);
  let listed: u32 = 0;
  storeConstants(walls);
  for (let id = first; id < end; id += ROUND) {
    const ownCenters = centers + (id << 4),
      ownRadii = radii + id * radiusStride,
      ownMoves = moves + (id << 4);
    const near = findSpans(ownCenters, ownRadii, radiusStride, ownMoves, walls, min(end - id, ROUND));
    const pairCount = keepTouching(walls, listPairs(ownCenters, ownRadii, radiusStride, ownMoves, walls, near));
    let reaching = findReaching(ownCenters, ownRadii, radiusStride, ownMoves, walls, mask, pairCount);
    for (; reaching !== 0; reaching &= reaching - 1) store<u32>(list + (listed++ << 2), id + u32(ctz(reaching)));
  }
  return listed;
}

function storeConstants(walls: usize): void {
  const work = load<usize>(walls, WORK),
    grid = load<usize>(walls, GRIDS),
    scale = load<f64>(grid, CELLS_PER_UNIT),
    columns = load<f64>(grid, COLUMNS),
    rows = load<f64>(grid, ROWS);
  // The cast's tolerance, and the rounding of single precision.
  const slack = 2 * SLACK_PER_MARGIN * load<f64>(grid, MARGIN) * scale + 1e-6 * (1000 + columns + rows);
  store<f32>(work, f32(scale), SCALE);
  store<f32>(work, f32(columns - 1), LAST_COLUMN);
  store<f32>(work, f32(rows - 1), LAST_ROW);
  store<f32>(work, f32(slack), CELL_SLACK);
  store<f32>(work, 256, LARGEST_SIZE);
  store<f32>(work, 8388608, TWO_TO_23);
  store<i32>(work, i32(columns) << 2, ROW_BYTES);
  store<usize>(work, cellsOf(walls, grid), CELLS);
}

/** Looks up the cells of four circles at a time, and returns a bit for each slot whose cells are not empty. */
function findSpans(centers: usize, radii: usize, radiusStride: usize, moves: usize, walls: usize, count: u32): u64 {
  const work = load<usize>(walls, WORK),
    corner = v128.load(load<usize>(walls, GRIDS), MIN),
    zero = f32x4.splat(0);
  let empty: u64 = 0;
  // The last turn may read past the arrays. The copy of the walls lies above them, so that stays within the memory.
  for (let slot: u32 = 0; slot < count; slot += 4, centers += 64, moves += 64, radii += radiusStride << 2) {
    const scale = v128.load32_splat(work, SCALE),
      centers01 = inline.always(loadSingles(centers, corner)),
      centers23 = inline.always(loadSingles(centers + 32, corner)),
      moves01 = inline.always(toSingles(v128.load(moves), v128.load(moves, 16))),
      moves23 = inline.always(toSingles(v128.load(moves, 32), v128.load(moves, 48)));
    const radius = f32x4.mul(inline.always(toSingles(v128.load(radii), v128.load(radii, 16))), scale),
      x = f32x4.mul(v128.shuffle<f32>(centers01, centers23, 0, 2, 4, 6), scale),
      y = f32x4.mul(v128.shuffle<f32>(centers01, centers23, 1, 3, 5, 7), scale),
      dx = f32x4.mul(v128.shuffle<f32>(moves01, moves23, 0, 2, 4, 6), scale),
      dy = f32x4.mul(v128.shuffle<f32>(moves01, moves23, 1, 3, 5, 7), scale);
    const reach = f32x4.add(radius, v128.load32_splat(work, CELL_SLACK)),
      endX = f32x4.add(x, dx),
      endY = f32x4.add(y, dy),
      lastColumn = v128.load32_splat(work, LAST_COLUMN),
      lastRow = v128.load32_splat(work, LAST_ROW),
      shift = v128.load32_splat(work, TWO_TO_23);
    const left = inline.always(linesAt(f32x4.sub(f32x4.pmin(x, endX), reach), lastColumn, shift)),
      right = inline.always(linesAt(f32x4.add(f32x4.pmax(x, endX), reach), lastColumn, shift)),
      bottom = inline.always(linesAt(f32x4.sub(f32x4.pmin(y, endY), reach), lastRow, shift)),
      top = inline.always(linesAt(f32x4.add(f32x4.pmax(y, endY), reach), lastRow, shift));

    // A circle over three rows, a large one, and one with a bad number get a count of -1.
    const hasUpper = i32x4.gt_s(top, bottom),
      size = f32x4.add(f32x4.add(f32x4.abs(dx), f32x4.abs(dy)), f32x4.add(radius, f32x4.mul(f32x4.add(x, y), zero)));
    const isSpecial = v128.or(
      v128.or(i32x4.gt_s(i32x4.add(top, hasUpper), bottom), i32x4.shr_s(radius, 31)),
      v128.not(f32x4.lt(size, v128.load32_splat(work, LARGEST_SIZE))),
    );
    const rowBytes = v128.load32_splat(work, ROW_BYTES),
      row = i32x4.add(v128.load32_splat(work, CELLS), i32x4.mul(bottom, rowBytes)),
      from = i32x4.add(row, i32x4.shl(left, 2)),
      to = i32x4.add(i32x4.add(row, i32x4.shl(right, 2)), i32x4.splat(4)),
      up = v128.and(hasUpper, rowBytes);
    const lowerStarts = inline.always(loadEach(from)),
      lowerCounts = v128.or(i32x4.sub(inline.always(loadEach(to)), lowerStarts), isSpecial),
      upperStarts = inline.always(loadEach(i32x4.add(from, up))),
      upperCounts = v128.and(i32x4.sub(inline.always(loadEach(i32x4.add(to, up))), upperStarts), hasUpper);
    const at = work + (slot << 2);
    v128.store(at, lowerStarts, LOWER_STARTS);
    v128.store(at, lowerCounts, LOWER_COUNTS);
    v128.store(at, upperStarts, UPPER_STARTS);
    v128.store(at, upperCounts, UPPER_COUNTS);
    empty |= u64(i32x4.bitmask(i32x4.eq(v128.or(lowerCounts, upperCounts), zero))) << slot;
  }
  return ~empty & (u64.MAX_VALUE >> (ROUND - count));
}

function toSingles(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(f32x4.demote_f64x2_zero(a), f32x4.demote_f64x2_zero(b), 0, 2);
}

/** Two points, measured from `corner`. */
function loadSingles(points: usize, corner: v128): v128 {
  return inline.always(toSingles(f64x2.sub(v128.load(points), corner), f64x2.sub(v128.load(points, 16), corner)));
}

/** The columns or rows at four positions, kept from 0 to `last`, as integers. NaN gives 0. */
function linesAt(positions: v128, last: v128, twoTo23: v128): v128 {
  return i32x4.sub(f32x4.add(f32x4.floor(f32x4.pmin(f32x4.pmax(f32x4.splat(0), positions), last)), twoTo23), twoTo23);
}

function loadEach(addresses: v128): v128 {
  let values = v128.load32_zero(i32x4.extract_lane(addresses, 0));
  values = v128.load32_lane(i32x4.extract_lane(addresses, 1), values, 1);
  values = v128.load32_lane(i32x4.extract_lane(addresses, 2), values, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3), values, 3);
}

/** Pairs each slot in `near` with its entries, and writes its box. Returns the number of pairs. */
function listPairs(centers: usize, radii: usize, radiusStride: usize, moves: usize, walls: usize, near: u64): u32 {
  const work = load<usize>(walls, WORK),
    entries = load<usize>(walls, ENTRIES),
    zero = f64x2.splat(0);
  let count: u32 = 0;
  for (; near !== 0; near &= near - 1) {
    const slot = u32(ctz(near)),
      at = work + (slot << 2),
      lowerCount = load<u32>(at, LOWER_COUNTS),
      upperCount = load<u32>(at, UPPER_COUNTS);
    v128.store(work + count, i8x16.splat(i8(slot)), PAIR_SLOTS);
    if (max(lowerCount, upperCount) > SPAN) {
      store<i32>(work + (count++ << 2), WHOLE_GRID, PAIR_ENTRIES);
      continue;
    }
    inline.always(copySpan(work + (count << 2), entries + (load<u32>(at, LOWER_STARTS) << 2)));
    count += lowerCount;
    inline.always(copySpan(work + (count << 2), entries + (load<u32>(at, UPPER_STARTS) << 2)));
    count += upperCount;
    const center = v128.load(centers + (slot << 4)),
      move = v128.load(moves + (slot << 4)),
      reach = inline.always(reachOf(walls, center, move, v128.load64_splat(radii + slot * radiusStride)));
    v128.store(work + (slot << 5), f64x2.sub(f64x2.add(center, f64x2.pmin(move, zero)), reach), BOXES);
    v128.store(work + (slot << 5), f64x2.add(f64x2.add(center, f64x2.pmax(move, zero)), reach), BOXES + 16);
  }
  return count;
}

/** Copies `SPAN` entries, however few are wanted. */
function copySpan(to: usize, from: usize): void {
  v128.store(to, v128.load(from), PAIR_ENTRIES);
  v128.store(to, v128.load(from, 16), PAIR_ENTRIES + 16);
}

/** Drops each pair whose wall misses the box of its slot, and returns the number left. */
function keepTouching(walls: usize, count: u32): u32 {
  const work = load<usize>(walls, WORK),
    segments = load<usize>(walls, SEGMENTS);
  let kept: u32 = 0;
  for (let pair: u32 = 0; pair < count; pair++) {
    const entry = load<i32>(work + (pair << 2), PAIR_ENTRIES),
      slot = u32(load<u8>(work + pair, PAIR_SLOTS));
    store<i32>(work + (kept << 2), entry, PAIR_ENTRIES);
    store<u8>(work + kept, slot, PAIR_SLOTS);
    const box = work + (slot << 5);
    kept +=
      entry < 0
        ? 1
        : inline.always(touches(segments + (entry << 5), v128.load(box, BOXES), v128.load(box, BOXES + 16)));
  }
  return kept;
}

/** Returns a bit for each slot whose swept disc reaches a wall of its pairs. */
function findReaching(
  centers: usize,
  radii: usize,
  radiusStride: usize,
  moves: usize,
  walls: usize,
  mask: i32,
  count: u32,
): u64 {
  const work = load<usize>(walls, WORK);
  let reaching: u64 = 0;
  for (let pair: u32 = 0; pair < count; pair++) {
    const entry = load<i32>(work + (pair << 2), PAIR_ENTRIES),
      slot = u32(load<u8>(work + pair, PAIR_SLOTS));
    const center = v128.load(centers + (slot << 4)),
      move = v128.load(moves + (slot << 4)),
      radius = v128.load64_splat(radii + slot * radiusStride),
      reach = inline.always(reachOf(walls, center, move, radius));
    let reaches: i32;
    if (entry >= 0) reaches = inline.always(reachesWall(walls, entry, mask, center, move, reach));
    else if (!(f64x2.extract_lane(radius, 0) >= 0 && f64x2.extract_lane(reach, 0) < 1e40)) reaches = 1;
    else reaches = i32(reachesGrid(walls, inline.always(innerGrid(walls, entry)), mask, center, move, reach));
    reaching |= u64(reaches) << slot;
  }
  return reaching;
}

/** The radius, and more than the cast's tolerance. */
function reachOf(walls: usize, center: v128, move: v128, radius: v128): v128 {
  const sum = f64x2.add(f64x2.abs(center), f64x2.abs(move)),
    size = f64x2.add(f64x2.add(sum, inline.always(swapLanes(sum))), radius);
  const margin = v128.load64_splat(load<usize>(walls, GRIDS), MARGIN);
  return f64x2.add(f64x2.add(radius, f64x2.add(margin, margin)), f64x2.mul(size, f64x2.splat(SLACK)));
}

/** Whether the bounds of a segment touch a box. */
function touches(segment: usize, low: v128, high: v128): u32 {
  const a = v128.load(segment),
    b = v128.load(segment, 16);
  return u32(!v128.any_true(v128.or(f64x2.lt(f64x2.pmax(a, b), low), f64x2.gt(f64x2.pmin(a, b), high))));
}

function reachesWall(walls: usize, wall: i32, mask: i32, center: v128, move: v128, reach: v128): i32 {
  const segment = load<usize>(walls, SEGMENTS) + (wall << 5),
    a = f64x2.sub(v128.load(segment), center),
    b = f64x2.sub(v128.load(segment, 16), center);
  const sum = f64x2.add(f64x2.abs(a), f64x2.abs(b)),
    slack = f64x2.mul(f64x2.add(sum, inline.always(swapLanes(sum))), f64x2.splat(SLACK));
  const counts = i32((load<i32>(load<usize>(walls, MASKS) + (wall << 2)) & mask) !== 0);
  return counts & inline.always(isWithin(a, b, move, f64x2.add(reach, slack)));
}

/** Whether a disc of radius `reach` may touch a wall of a grid as it moves. */
function reachesGrid(walls: usize, grid: usize, mask: i32, center: v128, move: v128, reach: v128): bool {
  const zero = f64x2.splat(0),
    corner = v128.load(grid, MIN),
    scale = v128.load64_splat(grid, CELLS_PER_UNIT),
    lastCell = f64x2.sub(v128.load(grid, COLUMNS), f64x2.splat(1));
  const low = f64x2.sub(f64x2.add(center, f64x2.pmin(move, zero)), reach),
    high = f64x2.add(f64x2.add(center, f64x2.pmax(move, zero)), reach);
  if (v128.any_true(v128.or(f64x2.lt(high, corner), f64x2.gt(low, v128.load(grid, MAX))))) return false;
  if (i64x2.all_true(f64x2.gt(f64x2.mul(f64x2.abs(move), scale), f64x2.splat(8)))) return true;
  const lowCell = inline.always(
      toIntegers(inline.always(cellsAt(f64x2.mul(f64x2.sub(low, corner), scale), zero, lastCell))),
    ),
    highCell = inline.always(
      toIntegers(inline.always(cellsAt(f64x2.mul(f64x2.sub(high, corner), scale), zero, lastCell))),
    );
  const cells = inline.always(cellsOf(walls, grid)),
    entries = load<usize>(walls, ENTRIES),
    segments = load<usize>(walls, SEGMENTS),
    rowBytes = (i32x4.extract_lane(inline.always(toIntegers(lastCell)), 0) + 1) << 2;
  const left = cells + (i32x4.extract_lane(lowCell, 0) << 2),
    right = cells + (i32x4.extract_lane(highCell, 0) << 2),
    top = i32x4.extract_lane(highCell, 2) * rowBytes;
  for (let row = i32x4.extract_lane(lowCell, 2) * rowBytes; row <= top; row += rowBytes) {
    for (let at = load<i32>(left + row), end = load<i32>(right + row, 4); at < end; at++) {
      const wall = load<i32>(entries + (at << 2));
      if (wall < 0) {
        if (reachesGrid(walls, inline.always(innerGrid(walls, wall)), mask, center, move, reach)) return true;
      } else if (inline.always(touches(segments + (wall << 5), low, high))) {
        if (inline.always(reachesWall(walls, wall, mask, center, move, reach))) return true;
      }
    }
  }
  return false;
}

/** Whether the segment from `a` to `b` comes within `reach` of that from the origin to `move`. */
function isWithin(a: v128, b: v128, move: v128, reach: v128): i32 {
  const zero = f64x2.splat(0),
    extent = f64x2.sub(b, a),
    fromA = f64x2.neg(a),
    endFromA = f64x2.sub(move, a);
  const wallXs = v128.shuffle<f64>(a, b, 0, 2),
    wallYs = v128.shuffle<f64>(a, b, 1, 3),
    pathXs = v128.shuffle<f64>(fromA, endFromA, 0, 2),
    pathYs = v128.shuffle<f64>(fromA, endFromA, 1, 3);
  const gapSq = f64x2.pmin(
    inline.always(distancesSq(wallXs, wallYs, move)),
    inline.always(distancesSq(pathXs, pathYs, extent)),
  );
  const wallSides = inline.always(sidesOf(wallXs, wallYs, move)),
    pathSides = inline.always(sidesOf(pathXs, pathYs, extent));
  const straddles = f64x2.lt(
    f64x2.mul(v128.shuffle<f64>(wallSides, pathSides, 0, 2), v128.shuffle<f64>(wallSides, pathSides, 1, 3)),
    zero,
  );
  return i32(v128.any_true(f64x2.le(gapSq, f64x2.mul(reach, reach)))) | i32(i64x2.all_true(straddles));
}

/** The squared distances of two points from the segment from the origin to `end`. */
function distancesSq(xs: v128, ys: v128, end: v128): v128 {
  const dx = v128.shuffle<f64>(end, end, 0, 0),
    dy = v128.shuffle<f64>(end, end, 1, 1);
  const foot = f64x2.div(
    f64x2.add(f64x2.mul(xs, dx), f64x2.mul(ys, dy)),
    f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy)),
  );
  const t = f64x2.pmin(f64x2.pmax(f64x2.splat(0), foot), f64x2.splat(1)),
    offX = f64x2.sub(xs, f64x2.mul(t, dx)),
    offY = f64x2.sub(ys, f64x2.mul(t, dy));
  return f64x2.add(f64x2.mul(offX, offX), f64x2.mul(offY, offY));
}

/** The cross products of `direction` with two points. */
function sidesOf(xs: v128, ys: v128, direction: v128): v128 {
  return f64x2.sub(
    f64x2.mul(v128.shuffle<f64>(direction, direction, 0, 0), ys),
    f64x2.mul(v128.shuffle<f64>(direction, direction, 1, 1), xs),
  );
}
