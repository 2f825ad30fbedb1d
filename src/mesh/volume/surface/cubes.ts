// A cube lies between eight data points. Bit `a` of a corner's number is its offset along axis `a`, and bit `c` of a
// cube's case says that corner `c` is inside. The edge from corner `c` along axis `a` has the number `4c + a`.
import { scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { gridFrame, requireData, requireThreshold, type Volume } from '../volume.js';

/** The room for one case in a table: the length of its list, then the list. */
export const CASE_STRIDE = 16;

/** The extraction under way: the first data point, the spacing, and in slot 6 the threshold. */
export const grid = /* @__PURE__ */ new Float64Array(7);

const HAIR = 2e-10;
const CUBES_PER_WORD = 31;

// For two layers in turn, a bit for each data point that is inside. Each word starts with the last bit of the one
// before, so that it has both ends of its cubes.
const insideBits: Scratch<Int32Array> = { value: undefined };
const cubeList: Scratch<Int32Array> = { value: undefined };
const edgeTable: Scratch<Uint8Array> = { value: undefined };

/** Checks the arguments of an extraction, and sets {@link grid}. */
export function beginExtraction(caller: string, volume: Readonly<Volume>, threshold: number | undefined): void {
  requireData(caller, volume);
  gridFrame(grid, volume);
  if (threshold === undefined) grid[6] = volume.threshold;
  else grid[6] = threshold;
  if (grid[6] - grid[6] !== 0) requireThreshold(caller, grid[6]);
}

/**
 * Lists the cubes between layers `z - 1` and `z` that the surface crosses, as their number and then `x, y, case` for
 * each. Call it for every layer in order from 0, which gives none. The result is working memory.
 */
export function crossedCubes(volume: Readonly<Volume>, z: number): Int32Array {
  const nx = volume.cells[0] | 0,
    ny = volume.cells[1] | 0;
  const rowWords = Math.ceil((nx - 1) / CUBES_PER_WORD) | 0,
    layerWords = rowWords * ny;
  const bits = scratchInt32(insideBits, 2 * layerWords),
    cubes = scratchInt32(cubeList, 3 * nx * ny + 1);
  const upper = z & 1 ? layerWords : 0,
    lower = layerWords - upper;
  markInside(bits, upper, volume, z);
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
function markInside(bits: Int32Array, word: number, { data, cells }: Readonly<Volume>, z: number): void {
  const nx = cells[0] | 0,
    ny = cells[1] | 0;
  const threshold = grid[6];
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
 * It stays a hair short of both, so that a value equal to the threshold merges no vertices and flattens no triangle.
 */
export function addCrossing(out: Float64Array, at: number, data: Float32Array, from: number, to: number): void {
  const rise = data[to] - data[from];
  const fraction = Number.isFinite(rise) ? (grid[6] - data[from]) / rise : 0.5;
  out[at] += fraction < HAIR ? HAIR : fraction > 1 - HAIR ? 1 - HAIR : fraction;
}
