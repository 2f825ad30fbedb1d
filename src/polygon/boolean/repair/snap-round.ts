// The firm repair: snap rounding, after Hobby, "Practical segment intersection with finite precision output". Some
// cells of a fine grid are hot, and each edge is bent through the centre of every hot cell that it passes. If the
// cells of all crossings and all vertices are hot, no crossing is left. A cell holds its low sides but not its high.
import { boxIndexQueryRay } from '../../../2d/box-index/along-ray.js';
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../../2d/box-index/box-index.js';
import { orient } from '../../../core/predicates.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { CROSSING_ERROR, findCrossing } from '../crossing.js';
import { addVertex, EDGE_SIZE, graphReserve, HIGH, HOT, LOW, type Graph } from '../graph.js';
import { addSplit, type Splits } from './splits.js';

/** The least width of a cell over the largest coordinate, which is twice the most that a crossing can be off. */
const CELL = 8 * CROSSING_ERROR;

/** Slot 0 is the width of a cell: a power of two, so that centres and sides are exact. */
const cell = /* @__PURE__ */ new Float64Array(1);
const crossing = /* @__PURE__ */ new Float64Array(2);
const point = /* @__PURE__ */ new Float64Array(2);
const ray = /* @__PURE__ */ new Float64Array(4);
const hotBoxes: Scratch<Float64Array> = { value: undefined };
const hotIndex: Scratch<BoxIndex> = { value: undefined };
const passedCells: Scratch<Int32Array> = { value: undefined };

export function chooseGrid({ largest }: Graph): void {
  cell[0] = 2 ** Math.ceil(Math.log2(CELL * largest[0]));
}

/** Heats the cells of the ends of two edges, and each that their crossing may be in. */
export function heatCrossing(graph: Graph, a: number, b: number): void {
  const edges = graph.edges;
  for (let end = 0; end < 4; end++) heatVertex(graph, edges[(end < 2 ? a : b) + (end & 1 ? HIGH : LOW)]);
  findCrossing(
    crossing,
    graph.coords,
    2 * edges[a + LOW],
    2 * edges[a + HIGH],
    2 * edges[b + LOW],
    2 * edges[b + HIGH],
  );
  const error = 4 * CROSSING_ERROR * graph.largest[0];
  for (let corner = 0; corner < 4; corner++) {
    point[0] = crossing[0] + (corner & 1 ? error : -error);
    point[1] = crossing[1] + (corner & 2 ? error : -error);
    heatPoint(graph);
  }
}

export function heatVertex(graph: Graph, vertex: number): void {
  point[0] = graph.coords[2 * vertex];
  point[1] = graph.coords[2 * vertex + 1];
  heatPoint(graph);
}

/** A hot cell is a marked vertex at its centre. */
function heatPoint(graph: Graph): void {
  for (let axis = 0; axis < 2; axis++) point[axis] = Math.round(point[axis] / cell[0]) * cell[0];
  graphReserve(graph, 1, 0);
  addVertex(graph, point, 0, HOT);
}

/** Notes the bends of a sorted graph's edges, and moves the ends that are in hot cells. */
export function leadThroughHotCells(splits: Splits, graph: Graph): void {
  const { coords, edges } = graph,
    index = indexHotCells(graph),
    passed = scratchInt32(passedCells, graph.vertexCount);
  for (let edge = 0; edge < graph.edgesEnd; edge += EDGE_SIZE) {
    const low = edges[edge + LOW],
      high = edges[edge + HIGH];
    for (let axis = 0; axis < 2; axis++) {
      ray[axis] = coords[2 * low + axis];
      ray[2 + axis] = coords[2 * high + axis] - ray[axis];
    }
    for (let i = boxIndexQueryRay(passed, index, ray, 1) - 1; i >= 0; i--) {
      const center = passed[i];
      if (!passesCell(coords, 2 * low, 2 * high, 2 * center)) continue;
      addSplit(splits, edge, center);
      if (passesCell(coords, 2 * low, 2 * low, 2 * center)) edges[edge + LOW] = center;
      if (passesCell(coords, 2 * high, 2 * high, 2 * center)) edges[edge + HIGH] = center;
    }
  }
}

/** Indexes a box around each hot cell by its vertex, wide enough for the rounding of an edge's direction. */
function indexHotCells({ coords, marks, vertexCount }: Graph): BoxIndex {
  const boxes = scratchFloat64(hotBoxes, 4 * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const reach = marks[vertex] & HOT ? cell[0] : -Infinity;
    for (let axis = 0; axis < 2; axis++) {
      boxes[4 * vertex + axis] = coords[2 * vertex + axis] - reach;
      boxes[4 * vertex + 2 + axis] = coords[2 * vertex + axis] + reach;
    }
  }
  return boxIndexBuild(scratchRecord(hotIndex, boxIndexAlloc), boxes, vertexCount);
}

/** Whether an edge, or a point if its ends are the same, meets the cell around a centre. All three are offsets. */
function passesCell(coords: Float64Array, low: number, high: number, center: number): boolean {
  const half = cell[0] / 2;
  for (let axis = 0; axis < 2; axis++) {
    if (Math.max(coords[low + axis], coords[high + axis]) < coords[center + axis] - half) return false;
    if (Math.min(coords[low + axis], coords[high + axis]) >= coords[center + axis] + half) return false;
  }
  if (low === high) return true;
  // A corner on the line counts as a little to the left of where it is, and far less below, as the open sides ask.
  const sideIfOnLine = coords[high + 1] > coords[low + 1] ? 1 : -1;
  let sides = 0;
  for (let corner = 0; corner < 4; corner++) {
    point[0] = coords[center] + (corner & 1 ? half : -half);
    point[1] = coords[center + 1] + (corner & 2 ? half : -half);
    sides += orient(coords, low, coords, high, point, 0) || sideIfOnLine;
  }
  return Math.abs(sides) < 4;
}
