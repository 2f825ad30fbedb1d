// The copy of a `Walls` record that ../walls-copy.ts writes, and the grids of 2d/walls/grid.ts.

// Offsets in the head of the copy, at which the address of each array stands.
export const SEGMENTS: usize = 0;
export const GRIDS: usize = 4;
export const CELL_STARTS: usize = 8;
export const ENTRIES: usize = 12;
export const MASKS: usize = 16;
export const KINDS: usize = 20;
export const REVERSED: usize = 24;
/** Where a kernel lists the rays or circles that it leaves for exact code. */
export const LIST: usize = 28;
export const WORK: usize = 32;

// Offsets in a grid.
export const MIN: usize = 0;
export const MAX: usize = 16;
export const CELLS_PER_UNIT: usize = 40;
export const MARGIN: usize = 48;
export const COLUMNS: usize = 56;
export const ROWS: usize = 64;
export const FIRST_CELL: usize = 72;

export const ONE_WAY: u8 = 2;

/** The address of the grid that a negative entry stands for. */
export function innerGrid(walls: usize, entry: i32): usize {
  return load<usize>(walls, GRIDS) - (usize(entry) << 3);
}

/** Two whole doubles from 0 up, as integers in lanes 0 and 2. Adding 2⁵² is faster than a conversion. */
export function toIntegers(whole: v128): v128 {
  return f64x2.add(whole, f64x2.splat(4503599627370496));
}

/** The columns or rows at two positions, kept from `low` to `high`. NaN gives `low`. */
export function cellsAt(positions: v128, low: v128, high: v128): v128 {
  return f64x2.floor(f64x2.pmin(f64x2.pmax(low, positions), high));
}

/** The address of the start of a grid's first cell. */
export function cellsOf(walls: usize, grid: usize): usize {
  return (
    load<usize>(walls, CELL_STARTS) + (i32x4.extract_lane(toIntegers(v128.load64_splat(grid, FIRST_CELL)), 0) << 2)
  );
}

export function swapLanes(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 1, 0);
}
