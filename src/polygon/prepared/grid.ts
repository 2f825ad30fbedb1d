// Square cells over a polygon's box. A cell that no edge comes near lies wholly inside or wholly outside, and so does
// any such cell next to it, so few cells need a search of their own.
import { PROBE_TOLERANCE, probeAlloc, type Probe } from '../../2d/polyline/probe.js';
import { grow } from '../../core/grow.js';
import { BOUNDARY, type PointLocation } from '../../core/location.js';
import { polygonBounds } from '../measure.js';
import { polygonVertexCount, ringsEnd, type Polygon } from '../polygon.js';
import type { EdgeTree } from './edge-tree.js';
import { locateInTree } from './search.js';

export interface Grid {
  /** The least x and y, and the number of cells to a unit of length. */
  frame: Float64Array;
  /** Row after row: a location plus one, which is that of the boundary wherever an edge comes near. */
  cells: Uint8Array;
  columns: number;
  rows: number;
}

const MIN_X = 0;
const MIN_Y = 1;
const SCALE = 2;
const FRAME_SIZE = 3;

const NEAR_EDGE = 1;
const UNKNOWN = 3;
/** How near is near, in cells. Half of it covers rounding, and half a small tolerance. */
const MARGIN = 1 / 64;
const CELLS_PER_VERTEX = 16;
const MOST_CELLS = 1 << 22;
/** Edges may span this many cells on average, which keeps the time to build linear. */
const CELLS_PER_EDGE = 8;

const trial = /* @__PURE__ */ gridAlloc();
const extent = /* @__PURE__ */ new Float64Array(4);

export function gridAlloc(): Grid {
  return { frame: new Float64Array(FRAME_SIZE), cells: new Uint8Array(0), columns: 0, rows: 0 };
}

/** Makes room for the cells of a polygon, keeping the contents. */
export function gridReserve(grid: Grid, polygon: Readonly<Polygon>): void {
  grid.frame = grow(grid.frame, FRAME_SIZE);
  if (layOut(trial, polygon, polygonBounds(extent, polygon))) grid.cells = grow(grid.cells, trial.columns * trial.rows);
}

/** Fills a grid that has room, for a polygon whose tree is built. */
export function gridBuild(grid: Grid, polygon: Readonly<Polygon>, tree: Readonly<EdgeTree>): void {
  grid.columns = grid.rows = 0;
  if (polygon.partCount === 0 || !layOut(grid, polygon, tree.boxes)) return;
  const cellCount = grid.columns * grid.rows;
  grid.cells = grow(grid.cells, cellCount).fill(UNKNOWN, 0, cellCount);
  for (let ring = 0; ring < ringsEnd(polygon); ring++) {
    for (let edge = polygon.ringOffsets[ring]; edge < polygon.ringOffsets[ring + 1] - 1; edge++)
      markEdge(grid, polygon.coords, 2 * edge);
  }
  locateClearCells(grid, tree);
}

/** Locates the probe, or gives `BOUNDARY` where the grid cannot tell. */
export function locateInGrid(probe: Probe, grid: Readonly<Grid>): PointLocation {
  const cell = cellAtProbe(probe, grid);
  return cell < 0 || probe[PROBE_TOLERANCE] * grid.frame[SCALE] > MARGIN / 2
    ? BOUNDARY
    : ((grid.cells[cell] - 1) as PointLocation);
}

function cellAtProbe(probe: Probe, { frame, columns, rows }: Readonly<Grid>): number {
  const u = (probe[0] - frame[MIN_X]) * frame[SCALE],
    v = (probe[1] - frame[MIN_Y]) * frame[SCALE];
  return u >= 0 && u < columns && v >= 0 && v < rows ? (v | 0) * columns + (u | 0) : -1;
}

/** Chooses the size of the cells. Returns false for a polygon of no size, or of no finite one. */
function layOut(grid: Grid, polygon: Readonly<Polygon>, bounds: Float64Array): boolean {
  const { coords, ringOffsets } = polygon;
  let travel = 0;
  for (let ring = 0; ring < ringsEnd(polygon); ring++) {
    for (let at = 2 * ringOffsets[ring] + 2; at < 2 * ringOffsets[ring + 1]; at += 2)
      travel += Math.abs(coords[at] - coords[at - 2]) + Math.abs(coords[at + 1] - coords[at - 1]);
  }
  const vertexCount = polygonVertexCount(polygon),
    budget = Math.min(CELLS_PER_VERTEX * vertexCount, MOST_CELLS);
  const width = bounds[2] - bounds[0],
    height = bounds[3] - bounds[1];
  const scale = Math.min(
    Math.sqrt(budget / (width * height)),
    budget / (width + height),
    (CELLS_PER_EDGE * vertexCount) / travel,
  );
  if (!(scale > 0 && scale < 1e100)) return false;
  grid.frame[MIN_X] = bounds[0];
  grid.frame[MIN_Y] = bounds[1];
  grid.frame[SCALE] = scale;
  grid.columns = ((width * scale) | 0) + 1;
  grid.rows = ((height * scale) | 0) + 1;
  return true;
}

/** Marks the cells near an edge, as the boxes of pieces no longer than a cell. */
function markEdge({ frame, cells, columns, rows }: Grid, coords: Float64Array, at: number): void {
  const scale = frame[SCALE];
  const spanU = (coords[at + 2] - coords[at]) * scale,
    spanV = (coords[at + 3] - coords[at + 1]) * scale;
  const pieces = ((Math.abs(spanU) + Math.abs(spanV)) | 0) + 1,
    stepU = spanU / pieces,
    stepV = spanV / pieces;
  const startU = (coords[at] - frame[MIN_X]) * scale,
    startV = (coords[at + 1] - frame[MIN_Y]) * scale;
  const reachU = Math.abs(stepU) / 2 + MARGIN,
    reachV = Math.abs(stepV) / 2 + MARGIN;
  for (let piece = 0; piece < pieces; piece++) {
    const u = startU + (piece + 0.5) * stepU,
      v = startV + (piece + 0.5) * stepV;
    const lastColumn = Math.min((u + reachU) | 0, columns - 1),
      lastRow = Math.min((v + reachV) | 0, rows - 1);
    for (let row = (v - reachV) | 0; row <= lastRow; row++)
      for (let column = (u - reachU) | 0; column <= lastColumn; column++) cells[row * columns + column] = NEAR_EDGE;
  }
}

const center = /* @__PURE__ */ probeAlloc();

function locateClearCells(grid: Grid, tree: Readonly<EdgeTree>): void {
  const { frame, cells, columns, rows } = grid;
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0, known = NEAR_EDGE; column < columns; column++, cell++) {
      if (cells[cell] === NEAR_EDGE) {
        known = NEAR_EDGE;
        continue;
      }
      if (known === NEAR_EDGE && row > 0) known = cells[cell - columns];
      if (known === NEAR_EDGE) {
        center[0] = frame[MIN_X] + (column + 0.5) / frame[SCALE];
        center[1] = frame[MIN_Y] + (row + 0.5) / frame[SCALE];
        // The centre of a cell that is finer than the floats may round into another.
        if (cellAtProbe(center, grid) === cell) known = locateInTree(center, tree) + 1;
      }
      cells[cell] = known;
    }
  }
}
