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
  SEGMENTS,
  swapLanes,
  toIntegers,
} from './walls';

/** 2⁻³⁸: times the size of the coordinates, it is more than a cast's tolerance. */
const SLACK: f64 = 3.637978807091713e-12;
/** The same, times a grid's margin in place of its size. */
const SLACK_PER_MARGIN: f64 = 256;

/**
 * Lists the circles from `first` up to `end` whose swept discs reach a wall, and returns their number.
 * Those with a bad number are listed too, and so are those on a long diagonal move.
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
  const list = load<usize>(walls, LIST),
    grid = load<usize>(walls, GRIDS),
    cells = inline.always(cellsOf(walls, grid));
  const zero = f64x2.splat(0),
    corner = v128.load(grid, MIN),
    scale = v128.load64_splat(grid, CELLS_PER_UNIT),
    lastCell = f64x2.sub(v128.load(grid, COLUMNS), f64x2.splat(1)),
    wallSlack = f64x2.splat(load<f64>(grid, MARGIN) * SLACK_PER_MARGIN);
  const rowBytes = (i32x4.extract_lane(inline.always(toIntegers(lastCell)), 0) + 1) << 2;

  // Most circles are in empty cells. This pass drops them with no branch for the processor to guess.
  let listEnd = list;
  for (let id = first; id < end; id++) {
    const center = v128.load(centers + (id << 4)),
      move = v128.load(moves + (id << 4)),
      radius = v128.load64_splat(radii + id * radiusStride);
    const size = inline.always(sizeOf(center, move, radius)),
      reach = f64x2.add(f64x2.add(radius, wallSlack), f64x2.mul(size, f64x2.splat(SLACK))),
      offset = f64x2.sub(center, corner);
    const low = f64x2.sub(f64x2.add(offset, f64x2.pmin(move, zero)), reach),
      high = f64x2.add(f64x2.add(offset, f64x2.pmax(move, zero)), reach);
    const lowCell = inline.always(toIntegers(inline.always(cellsAt(f64x2.mul(low, scale), zero, lastCell)))),
      highCell = inline.always(toIntegers(inline.always(cellsAt(f64x2.mul(high, scale), zero, lastCell))));
    const left = cells + (i32x4.extract_lane(lowCell, 0) << 2),
      right = cells + (i32x4.extract_lane(highCell, 0) << 2),
      bottom = i32x4.extract_lane(lowCell, 2) * rowBytes,
      top = i32x4.extract_lane(highCell, 2) * rowBytes;
    const isNear =
      (load<i32>(left + bottom) ^ load<i32>(right + bottom, 4)) |
      (load<i32>(left + top) ^ load<i32>(right + top, 4)) |
      i32(top - bottom > rowBytes) |
      i32(!inline.always(isOrdinary(size, radius)));
    store<u32>(listEnd, id);
    listEnd += usize(isNear != 0) << 2;
  }

  let kept = list;
  for (let at = list; at < listEnd; at += 4) {
    const id = load<u32>(at),
      center = v128.load(centers + (id << 4)),
      move = v128.load(moves + (id << 4)),
      radius = v128.load64_splat(radii + id * radiusStride);
    const size = inline.always(sizeOf(center, move, radius)),
      reach = f64x2.add(f64x2.add(radius, wallSlack), f64x2.mul(size, f64x2.splat(SLACK)));
    store<u32>(kept, id);
    kept += usize(!inline.always(isOrdinary(size, radius)) || mayReach(walls, grid, mask, center, move, reach)) << 2;
  }
  return u32(kept - list) >> 2;
}

function sizeOf(center: v128, move: v128, radius: v128): v128 {
  const sum = f64x2.add(f64x2.abs(center), f64x2.abs(move));
  return f64x2.add(f64x2.add(sum, inline.always(swapLanes(sum))), radius);
}

function isOrdinary(size: v128, radius: v128): i32 {
  return i32(f64x2.extract_lane(size, 0) < 1e60) & i32(f64x2.extract_lane(radius, 0) >= 0);
}

/** Whether a disc of radius `reach` may touch a wall of a grid as it moves. */
function mayReach(walls: usize, grid: usize, mask: i32, center: v128, move: v128, reach: v128): bool {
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
        if (mayReach(walls, inline.always(innerGrid(walls, wall)), mask, center, move, reach)) return true;
        continue;
      }
      const a = v128.load(segments + (wall << 5)),
        b = v128.load(segments + (wall << 5), 16);
      if (v128.any_true(v128.or(f64x2.lt(f64x2.pmax(a, b), low), f64x2.gt(f64x2.pmin(a, b), high)))) continue;
      const counts = i32((load<i32>(load<usize>(walls, MASKS) + (wall << 2)) & mask) != 0);
      if (counts & inline.always(isWithin(f64x2.sub(a, center), f64x2.sub(b, center), move, reach))) return true;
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
