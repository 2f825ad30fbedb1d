import { randomBits, type Random } from '../../core/random.js';
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { meshTruncate } from '../builder.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { normalizeAt } from '../vertex-normals.js';
import { appendFlatTriangle, appendFoldedQuad } from '../face/convex.js';
import { crossOf } from '../vectors.js';
import {
  applyPlacement,
  badValue,
  NO_OPTIONS,
  requireCorners,
  requireOptions,
  requirePositive,
  type SolidOptions,
} from './options.js';

/** The options of {@link meshAddSubdividedQuad} and {@link meshAddSubdividedTriangle}. */
export interface SubdivisionOptions extends SolidOptions {
  /**
   * The furthest that an inner vertex is moved at random. The default is 0. The outline stays, so that neighbours
   * meet, and the move within the surface is limited, so that cells do not fold.
   */
  readonly variation?: number;
  /** The source of the variation, from `randomCreate`. It is needed unless `variation` is 0. */
  readonly random?: Random;
}

const MOST_CELLS = 1 << 24;
const gridSlot: Scratch<Float64Array> = { value: undefined };
const corners = /* @__PURE__ */ new Float64Array(12);
const normal = /* @__PURE__ */ new Float64Array(3);
const roughness = /* @__PURE__ */ new Float64Array(1);
const lengths = /* @__PURE__ */ new Float64Array(4);

/**
 * Appends a quadrilateral as a grid of cells no longer than `size`, each a face, and gives the first face id. `quad` is
 * the x, y and z of four corners, flat or not but not concave, and faces the side from which they run counter-clockwise.
 */
export function meshAddSubdividedQuad(
  mesh: Mesh,
  quad: NumbersIn,
  size: number,
  options: SubdivisionOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddSubdividedQuad';
  requireMesh(caller, mesh);
  readPatch(caller, 'quad', quad, 4, size, options);
  const columns = Math.ceil((Math.max(lengths[0], lengths[2]) / size) * (1 - 1e-12)),
    rows = Math.ceil((Math.max(lengths[1], lengths[3]) / size) * (1 - 1e-12));
  if (columns * rows > MOST_CELLS) throw tooFine(caller);
  return addCells(mesh, columns | 0, rows | 0, false, options);
}

/** As {@link meshAddSubdividedQuad}, for three corners. The cells are triangles of the same shape. */
export function meshAddSubdividedTriangle(
  mesh: Mesh,
  triangle: NumbersIn,
  size: number,
  options: SubdivisionOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddSubdividedTriangle';
  requireMesh(caller, mesh);
  readPatch(caller, 'triangle', triangle, 3, size, options);
  const rows = Math.ceil((Math.max(lengths[0], lengths[1], lengths[2]) / size) * (1 - 1e-12));
  if (rows * rows > MOST_CELLS) throw tooFine(caller);
  return addCells(mesh, rows | 0, rows | 0, true, options);
}

function tooFine(caller: string): RangeError {
  return new RangeError(`${caller}: size is so small that it gives more than ${MOST_CELLS} cells`);
}

function readPatch(
  caller: string,
  name: string,
  points: NumbersIn,
  count: number,
  size: number,
  options: SubdivisionOptions,
): void {
  requireCorners(caller, name, points, count);
  requirePositive(caller, 'size', size);
  requireOptions(caller, options);
  const variation = 'variation' in options ? (options.variation ?? 0) : 0;
  if (!(Number.isFinite(variation) && variation >= 0))
    throw badValue(caller, 'variation', 'finite and not negative', variation);
  if (variation > 0 && !(options.random instanceof Int32Array))
    throw new TypeError(`${caller}: variation needs the option random, from randomCreate`);
  roughness[0] = variation;
  for (let i = 0; i < 3 * count; i++) corners[i] = points[i];
  crossOf(normal, corners, 0, 3, 3 * count - 3);
  for (let i = 0; i < count; i++) {
    const a = 3 * i,
      b = 3 * ((i + 1) % count);
    const nx = normal[0],
      ny = normal[1],
      nz = normal[2];
    crossOf(normal, corners, a, b, 3 * ((i + 2) % count));
    if (!(nx * normal[0] + ny * normal[1] + nz * normal[2] > 0))
      throw new RangeError(`${caller}: the ${name} is concave or has no area`);
    const dx = corners[b] - corners[a],
      dy = corners[b + 1] - corners[a + 1],
      dz = corners[b + 2] - corners[a + 2];
    lengths[i] = Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
  normalizeAt(normal, 0);
}

function addCells(mesh: Mesh, columns: number, rows: number, isTriangle: boolean, options: SubdivisionOptions): number {
  const grid = layGrid(columns, rows, isTriangle, options.random),
    up = 3 * (columns + 1);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    for (let row = 0; row < rows; row++) {
      const cells = isTriangle ? columns - row : columns;
      for (let column = 0, at = up * row; column < cells; column++, at += 3) {
        if (isTriangle) {
          appendFlatTriangle(mesh, grid, at, at + 3, at + up);
          if (column < cells - 1) appendFlatTriangle(mesh, grid, at + 3, at + up + 3, at + up);
        } else appendFoldedQuad(mesh, grid, at, at + 3, at + up + 3, at + up);
      }
    }
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}

function layGrid(columns: number, rows: number, isTriangle: boolean, random: Random | undefined): Float64Array {
  const grid = scratchFloat64(gridSlot, 3 * (columns + 1) * (rows + 1));
  const variation = roughness[0];
  // Half of the variation goes along the normal, and a quarter along each direction of the grid.
  const slideU = Math.min(variation / 4 / Math.max(lengths[0], isTriangle ? 0 : lengths[2]), 0.15 / columns);
  const slideV = Math.min(variation / 4 / (isTriangle ? lengths[2] : Math.max(lengths[1], lengths[3])), 0.15 / rows);
  for (let row = 0; row <= rows; row++) {
    const last = isTriangle ? columns - row : columns;
    for (let column = 0, at = 3 * (columns + 1) * row; column <= last; column++, at += 3) {
      let u = column / columns,
        v = row / rows,
        lift = 0;
      if (random !== undefined && variation > 0 && row > 0 && row < rows && column > 0 && column < last) {
        u += slideU * (randomBits(random) / 0x20000000 - 1);
        v += slideV * (randomBits(random) / 0x20000000 - 1);
        lift = (variation / 2) * (randomBits(random) / 0x20000000 - 1);
      }
      for (let i = 0; i < 3; i++) {
        const onSurface = isTriangle
          ? (1 - u - v) * corners[i] + u * corners[3 + i] + v * corners[6 + i]
          : (1 - v) * ((1 - u) * corners[i] + u * corners[3 + i]) + v * ((1 - u) * corners[9 + i] + u * corners[6 + i]);
        grid[at + i] = onSurface + lift * normal[i];
      }
    }
  }
  return grid;
}
