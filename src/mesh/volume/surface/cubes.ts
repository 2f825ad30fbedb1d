// A cube lies between eight data points. Bit `a` of a corner's number is its offset along axis `a`, and bit `c` of a
// cube's case says that corner `c` is inside. The edge from corner `c` along axis `a` has the number `4c + a`.
import { scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { gridFrame, requireData, requireThreshold, type Volume } from '../volume.js';

/** The room for one case in a table: the length of its list, then the list. */
export const CASE_STRIDE = 16;

/** The extraction under way. */
export interface Grid {
  /** The position of the first data point, then the spacing along each axis. */
  readonly frame: Float64Array;
  /** For each axis, the share of a spacing by which crossings stay short of a data point that they crowd around. */
  readonly gaps: Float64Array;
  threshold: number;
}

const LEAST_GAP = 2e-10;
const GREATEST_GAP = 1 / 256;
/** The largest step between single-precision numbers, as a share of their size. */
const SINGLE_STEP = 2 ** -23;
const CUBES_PER_WORD = 31;

// For two layers in turn, a bit for each data point that is inside. Each word starts with the last bit of the one
// before, so that it has both ends of its cubes.
const insideBits: Scratch<Int32Array> = { value: undefined };
const cubeList: Scratch<Int32Array> = { value: undefined };
const edgeTable: Scratch<Uint8Array> = { value: undefined };
const sharedGrid: Scratch<Grid> = { value: undefined };
const allocGrid = (): Grid => ({ frame: new Float64Array(6), gaps: new Float64Array(3), threshold: NaN });

/** Checks the arguments of an extraction, and gives its grid as working memory. */
export function beginExtraction(
  caller: string,
  mesh: Readonly<Mesh>,
  volume: Readonly<Volume>,
  threshold: number | undefined,
): Grid {
  requireMesh(caller, mesh);
  requireData(caller, volume);
  const grid = scratchRecord(sharedGrid, allocGrid);
  if (threshold === undefined) grid.threshold = +volume.threshold;
  else grid.threshold = +threshold;
  if (grid.threshold - grid.threshold !== 0) requireThreshold(caller, grid.threshold);
  measureGrid(grid, volume);
  return grid;
}

/** The gaps keep vertices apart in single precision, as in a binary STL file, unless that is too coarse for the grid. */
function measureGrid({ frame, gaps }: Grid, volume: Readonly<Volume>): void {
  gridFrame(frame, volume);
  for (let axis = 0; axis < 3; axis++) {
    const step = (SINGLE_STEP * Math.max(Math.abs(volume.min[axis]), Math.abs(volume.max[axis]))) / frame[axis + 3];
    // A vertex of a surface net is a mean of crossings, and may keep only a third of the gap.
    gaps[axis] = step < GREATEST_GAP ? Math.min(4 * step, GREATEST_GAP) : LEAST_GAP;
  }
}

/**
 * Lists the cubes between layers `z - 1` and `z` that the surface crosses, as their number and then `x, y, case` for
 * each. Call it for every layer in order from 0, which gives none. The result is working memory.
 */
export function crossedCubes(grid: Grid, volume: Readonly<Volume>, z: number): Int32Array {
  const nx = volume.cells[0] | 0,
    ny = volume.cells[1] | 0;
  const rowWords = Math.ceil((nx - 1) / CUBES_PER_WORD) | 0,
    layerWords = rowWords * ny;
  const bits = scratchInt32(insideBits, 2 * layerWords),
    cubes = scratchInt32(cubeList, 3 * nx * ny + 1);
  const upper = z & 1 ? layerWords : 0,
    lower = layerWords - upper;
  markInside(bits, upper, grid, volume, z);
  let end = 1;
  for (let y = 0, word = 0; z > 0 && y + 1 < ny; y++) {
    for (let firstX = 0; firstX + 1 < nx; firstX += CUBES_PER_WORD, word++) {
      const a = bits[lower + word],
        b = bits[lower + word + rowWords],
        c = bits[upper + word],
        d = bits[upper + word + rowWords];
      const any = a | b | c | d,
        all = a & b & c & d;
      const onGrid = -1 >>> (32 - Math.min(nx - 1 - firstX, CUBES_PER_WORD));
      for (let crossed = (any | (any >> 1)) & ~(all & (all >> 1)) & onGrid; crossed !== 0; crossed &= crossed - 1) {
        const x = 31 - Math.clz32(crossed & -crossed);
        cubes[end++] = firstX + x;
        cubes[end++] = y;
        cubes[end++] = ((a >> x) & 3) | (((b >> x) & 3) << 2) | (((c >> x) & 3) << 4) | (((d >> x) & 3) << 6);
      }
    }
  }
  cubes[0] = (end - 1) / 3;
  return cubes;
}

/** Writes the {@link insideBits} of layer `z` from `word` on. */
function markInside(
  bits: Int32Array,
  word: number,
  { threshold }: Grid,
  { data, cells }: Readonly<Volume>,
  z: number,
): void {
  const nx = cells[0] | 0,
    ny = cells[1] | 0;
  for (let y = 0; y < ny; y++) {
    const row = nx * (y + ny * z),
      last = row + nx - 1;
    for (let first = row; first < last; first += CUBES_PER_WORD) {
      let inside = 0;
      for (let at = Math.min(first + CUBES_PER_WORD, last); at >= first; at--)
        inside = (inside << 1) | +(data[at] > threshold);
      bits[word++] = inside;
    }
  }
}

/** The edges that the surface crosses in each case. */
export function crossedEdgeTable(): Uint8Array {
  return scratchRecord(edgeTable, makeEdgeTable);
}

function makeEdgeTable(): Uint8Array {
  return caseTable((cubeCase) => {
    const edges: number[] = [];
    for (let corner = 0; corner < 8; corner++) {
      for (let axis = 0; axis < 3; axis++)
        if (((cubeCase >> corner) ^ (cubeCase >> (corner | (1 << axis)))) & 1) edges.push(4 * corner + axis);
    }
    return edges;
  });
}

/** Packs a list of edges for each of the 256 cases. */
export function caseTable(listOf: (cubeCase: number) => number[]): Uint8Array {
  const table = new Uint8Array(256 * CASE_STRIDE);
  for (let cubeCase = 0; cubeCase < 256; cubeCase++) {
    const list = listOf(cubeCase);
    table.set([list.length, ...list], cubeCase * CASE_STRIDE);
  }
  return table;
}

/**
 * Adds to `out[at]` how far the threshold lies from one data point toward another, or a half if one is not finite.
 * It stays short of both, so that a value equal to the threshold merges no vertices and flattens no triangle.
 */
export function addCrossing(
  out: Float64Array,
  at: number,
  grid: Grid,
  volume: Readonly<Volume>,
  axis: number,
  from: number,
  to: number,
): void {
  const { data } = volume;
  const rise = data[to] - data[from];
  const fraction = Number.isFinite(rise) ? (grid.threshold - data[from]) / rise : 0.5;
  const gap = grid.gaps[axis];
  if (fraction >= gap && fraction <= 1 - gap) out[at] += fraction;
  else {
    const least = isCrowded(grid, volume, fraction < gap ? from : to) ? gap : LEAST_GAP;
    out[at] += Math.min(Math.max(fraction, least), 1 - least);
  }
}

/** Whether the surface crosses more than one of the edges at a data point. A lone vertex has none to merge with. */
function isCrowded({ threshold }: Grid, { data, cells }: Readonly<Volume>, point: number): boolean {
  const isInside = data[point] > threshold;
  let crossed = 0;
  for (let axis = 0, stride = 1; axis < 3; stride *= cells[axis++]) {
    const place = ((point / stride) | 0) % cells[axis];
    if (place > 0 && data[point - stride] > threshold !== isInside) crossed++;
    if (place < cells[axis] - 1 && data[point + stride] > threshold !== isInside) crossed++;
  }
  return crossed > 1;
}
