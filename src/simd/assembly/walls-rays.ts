// The search of 2d/walls/raycast.ts, with the arithmetic of 2d/intersect/meet.ts. A ray that is exactly in line with a
// wall or its end, or starts on the line of a wall, is left to that code.
import { crossExact } from './cross';
import {
  CELLS_PER_UNIT,
  cellsAt,
  cellsOf,
  COLUMNS,
  ENTRIES,
  GRIDS,
  innerGrid,
  KINDS,
  LIST,
  MARGIN,
  MASKS,
  MAX,
  MIN,
  ONE_WAY,
  REVERSED,
  SEGMENTS,
  swapLanes,
  toIntegers,
} from './walls';

// Addresses of operands. The best hit so far is a `Hit` with the bare fraction for `t0`, and then its wall.
const LIMIT: usize = 0;
const HIT_COUNT: usize = 8;
const BEST_POINT: usize = 16;
const BEST_FRACTION: usize = 32;
const BEST_T: usize = 40;
const BEST_WALL: usize = 48;

const OVERSHOOT: f64 = 1.000000001;
const ROUNDING: f64 = 1.4210854715202004e-14;

const MISSED = 0;
const KEPT = 1;
const DOUBTFUL = 2;

/** Writes the hits and misses of the rays from `first` up to `end`. Lists the doubtful rays, and returns their number. */
export function castRays(outHits: usize, rays: usize, walls: usize, mask: i32, first: u32, end: u32): u32 {
  const limit = load<f64>(LIMIT),
    list = load<usize>(walls, LIST),
    grid = load<usize>(walls, GRIDS);
  const isLimited = abs(limit) < Infinity;
  let doubtful: u32 = 0,
    hits: u32 = 0;
  for (let id = first; id < end; id++) {
    const ray = rays + (id << 5),
      out = outHits + (id << 5);
    store<f64>(BEST_T, limit);
    store<i32>(BEST_WALL, -1);
    if (!searchGrid(ray, walls, grid, mask)) {
      store<u32>(list + (doubtful++ << 2), id);
      continue;
    }
    const wall = load<i32>(BEST_WALL);
    if (wall < 0) {
      const rayEnd = f64x2.add(v128.load(ray), f64x2.mul(f64x2.splat(limit), v128.load(ray, 16)));
      v128.store(out, isLimited ? rayEnd : f64x2.splat(NaN));
      store<f64>(out, -1, 16);
    } else {
      const place = f64(wall) + load<f64>(BEST_FRACTION),
        last = f64(wall + 1) * (1 - f64.EPSILON / 2);
      v128.store(out, v128.load(BEST_POINT));
      store<f64>(out, place < last ? place : last, 16);
      hits++;
    }
    store<f64>(out, load<f64>(BEST_T), 24);
  }
  store<u32>(HIT_COUNT, hits);
  return doubtful;
}

/** Takes the rows, and the cells of each, from near to far. Returns false on a doubtful wall. */
function searchGrid(ray: usize, walls: usize, grid: usize, mask: i32): bool {
  const zero = f64x2.splat(0),
    origin = v128.load(ray),
    direction = f64x2.add(v128.load(ray, 16), zero);
  const size = f64x2.abs(origin),
    scale = v128.load64_splat(grid, CELLS_PER_UNIT);
  const margin = f64x2.add(
    v128.load64_splat(grid, MARGIN),
    f64x2.mul(f64x2.splat(ROUNDING), f64x2.add(size, inline.always(swapLanes(size)))),
  );
  const offset = f64x2.sub(origin, v128.load(grid, MIN)),
    inverse = f64x2.div(f64x2.splat(1), direction),
    isBackward = f64x2.lt(direction, zero);

  // The part of the ray that is in the grid. A ray along a side gives NaN, which rules nothing out.
  const atMin = f64x2.mul(f64x2.neg(f64x2.add(offset, margin)), inverse),
    atMax = f64x2.mul(f64x2.add(f64x2.sub(v128.load(grid, MAX), origin), margin), inverse);
  let enter = f64x2.pmax(zero, v128.bitselect(atMax, atMin, isBackward)),
    leave = f64x2.pmin(f64x2.splat(load<f64>(BEST_T) * OVERSHOOT), v128.bitselect(atMin, atMax, isBackward));
  enter = f64x2.pmax(enter, inline.always(swapLanes(enter)));
  leave = f64x2.pmin(leave, inline.always(swapLanes(leave)));
  if (!(f64x2.extract_lane(enter, 0) <= f64x2.extract_lane(leave, 0))) return true;

  // Positions count cells from here on.
  const lastCell = f64x2.sub(v128.load(grid, COLUMNS), f64x2.splat(1)),
    ahead = v128.bitselect(f64x2.neg(margin), margin, isBackward);
  const near = inline.always(
    cellsAt(f64x2.mul(f64x2.sub(inline.always(along(offset, direction, enter)), ahead), scale), zero, lastCell),
  );
  let far = inline.always(
    cellsAt(f64x2.mul(f64x2.add(inline.always(along(offset, direction, leave)), ahead), scale), zero, lastCell),
  );
  const dx = f64x2.extract_lane(direction, 0),
    dy = f64x2.extract_lane(direction, 1),
    start = f64x2.mul(offset, scale),
    reach = f64x2.extract_lane(f64x2.mul(margin, scale), 0);
  let slope = dx * f64x2.extract_lane(inverse, 1),
    half = (0.5 + reach) * abs(slope) + reach;
  if (!(abs(slope) < 1e15)) {
    slope = 0;
    half = Infinity;
  }
  const middle = f64x2.extract_lane(start, 0) + (0.5 - f64x2.extract_lane(start, 1)) * slope,
    sides = f64x2(middle - half, middle + half);

  const columns = i32x4.extract_lane(inline.always(toIntegers(lastCell)), 0) + 1,
    cells = inline.always(cellsOf(walls, grid)),
    entries = load<usize>(walls, ENTRIES),
    segments = load<usize>(walls, SEGMENTS);
  const rowStep = select<i32>(-1, 1, dy < 0),
    isLeftward = dx < 0,
    step = select<i32>(-1, 1, isLeftward);
  const x = v128.load64_splat(ray),
    y = v128.load64_splat(ray, 8),
    dxs = f64x2.splat(dx),
    dys = f64x2.splat(dy);
  let row = i32x4.extract_lane(inline.always(toIntegers(near)), 2);
  for (; (i32x4.extract_lane(inline.always(toIntegers(far)), 2) - row) * rowStep >= 0; row += rowStep) {
    const rowCells = cells + ((row * columns) << 2),
      rowSides = f64x2.add(sides, f64x2.splat(f64(row) * slope));
    let span = inline.always(spanOf(rowSides, near, far));
    let from = load<i32>(rowCells + (i32x4.extract_lane(span, 0) << 2)),
      to = load<i32>(rowCells + (i32x4.extract_lane(span, 2) << 2), 4);
    for (let at = select<i32>(to - 1, from, isLeftward); i32(at >= from) & i32(at < to); at += step) {
      const wall = load<i32>(entries + (at << 2));
      if (wall < 0) {
        if (!searchGrid(ray, walls, inline.always(innerGrid(walls, wall)), mask)) return false;
      } else {
        const a = v128.load(segments + (wall << 5)),
          b = v128.load(segments + (wall << 5), 16);
        const left = f64x2.mul(dxs, f64x2.sub(v128.shuffle<f64>(a, b, 1, 3), y));
        const side = f64x2.sub(left, f64x2.mul(dys, f64x2.sub(v128.shuffle<f64>(a, b, 0, 2), x)));
        const bound = f64x2.mul(f64x2.abs(left), f64x2.splat(1e-15));
        const above = f64x2.gt(side, bound),
          below = f64x2.lt(side, f64x2.neg(bound));
        const isClear = v128.and(v128.shuffle<f64>(above, below, 0, 2), v128.shuffle<f64>(above, below, 1, 3));
        if (v128.any_true(isClear)) continue;
        const outcome = inline.always(offerWall(ray, walls, wall, mask));
        if (outcome === MISSED) continue;
        if (outcome === DOUBTFUL) return false;
      }
      leave = f64x2.pmin(leave, f64x2.splat(load<f64>(BEST_T) * OVERSHOOT));
      far = inline.always(
        cellsAt(f64x2.mul(f64x2.add(inline.always(along(offset, direction, leave)), ahead), scale), zero, lastCell),
      );
      span = inline.always(spanOf(rowSides, near, far));
      from = load<i32>(rowCells + (i32x4.extract_lane(span, 0) << 2));
      to = load<i32>(rowCells + (i32x4.extract_lane(span, 2) << 2), 4);
    }
  }
  return true;
}

/** `offset + t · direction`, where no direction times an infinite `t` is zero. */
function along(offset: v128, direction: v128, t: v128): v128 {
  return f64x2.add(offset, v128.and(f64x2.mul(t, direction), f64x2.ne(direction, f64x2.splat(0))));
}

/** The columns at the two sides of a row, kept between those of the cells `near` and `far`. */
function spanOf(sides: v128, near: v128, far: v128): v128 {
  const a = v128.shuffle<f64>(near, near, 0, 0),
    b = v128.shuffle<f64>(far, far, 0, 0);
  return inline.always(toIntegers(inline.always(cellsAt(sides, f64x2.pmin(a, b), f64x2.pmax(a, b)))));
}

function offerWall(ray: usize, walls: usize, wall: i32, mask: i32): i32 {
  const best = load<i32>(BEST_WALL);
  if (i32(wall === best) | i32((load<i32>(load<usize>(walls, MASKS) + (wall << 2)) & mask) === 0)) return MISSED;
  const isReversed = load<u8>(load<usize>(walls, REVERSED) + wall),
    segment = load<usize>(walls, SEGMENTS) + (wall << 5);
  const origin = v128.load(ray),
    direction = v128.load(ray, 16),
    from = v128.load(segment + (usize(isReversed) << 4)),
    to = v128.load(segment + (usize(isReversed ^ 1) << 4));
  const extent = f64x2.sub(to, from),
    start = f64x2.sub(from, origin);
  const acrossWall = inline.always(swapLanes(extent)),
    acrossRay = inline.always(swapLanes(direction));

  // Four cross products, two to a vector: (turn, toWall) and (toStart, toEnd).
  const turnTerms = f64x2.mul(direction, acrossWall),
    wallTerms = f64x2.mul(start, acrossWall),
    startTerms = f64x2.mul(start, acrossRay),
    endTerms = f64x2.mul(f64x2.sub(to, origin), acrossRay);
  const wallLeft = v128.shuffle<f64>(turnTerms, wallTerms, 0, 2),
    wallRight = v128.shuffle<f64>(turnTerms, wallTerms, 1, 3),
    rayLeft = v128.shuffle<f64>(startTerms, endTerms, 0, 2),
    rayRight = v128.shuffle<f64>(startTerms, endTerms, 1, 3);
  let withWall = f64x2.sub(wallLeft, wallRight),
    withRay = f64x2.sub(rayLeft, rayRight);
  const wallDoubts = inline.always(cancelled(withWall, wallLeft, wallRight)),
    rayDoubts = inline.always(cancelled(withRay, rayLeft, rayRight)),
    zero = f64x2.splat(0);
  if (wallDoubts | rayDoubts) {
    if (wallDoubts & 1) withWall = f64x2.replace_lane(withWall, 0, crossExact(zero, direction, from, to));
    if (wallDoubts & 2) withWall = f64x2.replace_lane(withWall, 1, crossExact(origin, from, from, to));
    if (rayDoubts & 1) withRay = f64x2.replace_lane(withRay, 0, crossExact(origin, from, zero, direction));
    if (rayDoubts & 2) withRay = f64x2.replace_lane(withRay, 1, crossExact(origin, to, zero, direction));
  }
  const sizes = f64x2.mul(f64x2.abs(withWall), f64x2.abs(withRay));
  if (!i64x2.all_true(v128.and(f64x2.gt(sizes, zero), f64x2.lt(sizes, f64x2.splat(Infinity))))) return DOUBTFUL;

  const turn = f64x2.extract_lane(withWall, 0),
    ratios = f64x2.div(v128.shuffle<f64>(withRay, withWall, 0, 3), f64x2.splat(turn)),
    t = f64x2.extract_lane(ratios, 1),
    bestT = load<f64>(BEST_T);
  const wallSigns = i64x2.bitmask(withWall),
    raySigns = i64x2.bitmask(withRay);
  const meets = (raySigns ^ (raySigns >> 1)) & ~(wallSigns ^ (wallSigns >> 1)) & 1,
    isFromBehind = i32(load<u8>(load<usize>(walls, KINDS) + wall) === ONE_WAY) & ~(wallSigns ^ isReversed),
    isFirst = i32(t < bestT) | (i32(t === bestT) & i32(u32(wall) < u32(best)));
  if (!(meets & ~isFromBehind & isFirst)) return MISSED;
  const fraction = f64x2.pmin(v128.shuffle<f64>(ratios, ratios, 0, 0), f64x2.splat(1)),
    point = f64x2.add(from, f64x2.mul(fraction, extent)),
    onRay = f64x2.add(origin, f64x2.mul(f64x2.splat(t), direction));
  v128.store(BEST_POINT, v128.bitselect(onRay, point, f64x2.eq(direction, zero)));
  store<f64>(BEST_FRACTION, f64x2.extract_lane(fraction, 0));
  store<f64>(BEST_T, t);
  store<i32>(BEST_WALL, wall);
  return KEPT;
}

/** A bit for each of two differences that has lost more than three digits. */
function cancelled(difference: v128, left: v128, right: v128): i32 {
  const bound = f64x2.mul(f64x2.splat(1e-3), f64x2.add(f64x2.abs(left), f64x2.abs(right)));
  return i64x2.bitmask(f64x2.lt(f64x2.abs(difference), bound));
}
