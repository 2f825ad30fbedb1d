import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import { boxIndexPairs } from '../../2d/box-index/overlap.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { Graph } from './graph.js';

/** Up to this many edges, comparing all pairs costs less than an index. */
const FEW_EDGES = 40;

/** The round of an edge that no changed edge can reach. */
export const UNREACHED = -1;
/** Slot 0 is the largest coordinate, and slot 1 the snapping radius. */
export const precision = /* @__PURE__ */ new Float64Array(2);

const edgeBoxes: Scratch<Float64Array> = { value: undefined };
const edgeIndex: Scratch<BoxIndex> = { value: undefined };
/** The pairs found by {@link findCandidates}. */
export const candidatePairs: Scratch<Int32Array> = { value: undefined };
/** The x axis of the frame in which boxes are taken. */
const axis = /* @__PURE__ */ new Float64Array(2);

/** Lists the pairs of edges whose boxes meet, and returns their number. */
export function findCandidates(graph: Graph): number {
  // The boxes of a diagonal comb or grid all overlap, but in the frame of its edges they do not.
  findMainDirection(graph);
  const boxes = fillBoxes(graph);
  if (graph.edgeCount <= FEW_EDGES) return comparePairwise(boxes, graph.edgeCount);
  const index = boxIndexBuild(scratchRecord(edgeIndex, boxIndexAlloc), boxes, graph.edgeCount);
  const pairs = scratchInt32(candidatePairs, 8 * graph.edgeCount),
    pairCount = boxIndexPairs(pairs, index);
  return 2 * pairCount > pairs.length ? boxIndexPairs(scratchInt32(candidatePairs, 2 * pairCount), index) : pairCount;
}

function comparePairwise(boxes: Float64Array, count: number): number {
  const pairs = scratchInt32(candidatePairs, count * count + 2);
  let end = 0;
  for (let a = 1; a < count; a++) {
    const minX = boxes[4 * a],
      minY = boxes[4 * a + 1],
      maxX = boxes[4 * a + 2],
      maxY = boxes[4 * a + 3];
    for (let at = 0; at < 4 * a; at += 4) {
      pairs[end] = at >> 2;
      pairs[end + 1] = a;
      end +=
        (+(boxes[at] <= maxX) & +(boxes[at + 1] <= maxY) & +(boxes[at + 2] >= minX) & +(boxes[at + 3] >= minY)) << 1;
    }
  }
  return end >> 1;
}

/** Averages four times the angle of each edge, by squared length, so that right angles agree. */
function findMainDirection({ coords, edges, edgeCount }: Graph): void {
  axis[0] = 1;
  axis[1] = 0;
  if (edgeCount <= FEW_EDGES) return;
  let cos4 = 0,
    sin4 = 0,
    total = 0;
  for (let at = 0; at < 4 * edgeCount; at += 4) {
    const dx = coords[2 * edges[at + 1]] - coords[2 * edges[at]],
      dy = coords[2 * edges[at + 1] + 1] - coords[2 * edges[at] + 1];
    const lengthSq = dx * dx + dy * dy,
      cos2 = (dx * dx - dy * dy) / lengthSq,
      sin2 = (2 * dx * dy) / lengthSq;
    cos4 += lengthSq * (cos2 * cos2 - sin2 * sin2);
    sin4 += lengthSq * 2 * cos2 * sin2;
    total += lengthSq;
  }
  const angle = Math.abs(cos4) + Math.abs(sin4) > total / 2 ? Math.atan2(sin4, cos4) / 4 : 0;
  axis[0] = Math.cos(angle);
  axis[1] = Math.sin(angle);
}

function fillBoxes({ coords, edges, edgeCount }: Graph): Float64Array {
  const boxes = scratchFloat64(edgeBoxes, 4 * edgeCount),
    cos = axis[0],
    sin = axis[1];
  // Wide enough for the rounding of the turn, and for how far this round can bend an edge.
  const margin = 8 * precision[1];
  for (let at = 0; at < 4 * edgeCount; at += 4) {
    if (edges[at + 3] === UNREACHED) {
      boxes[at] = NaN;
      continue;
    }
    const x0 = coords[2 * edges[at]],
      y0 = coords[2 * edges[at] + 1],
      x1 = coords[2 * edges[at + 1]],
      y1 = coords[2 * edges[at + 1] + 1];
    const u0 = cos * x0 + sin * y0,
      v0 = cos * y0 - sin * x0,
      u1 = cos * x1 + sin * y1,
      v1 = cos * y1 - sin * x1;
    boxes[at] = Math.min(u0, u1) - margin;
    boxes[at + 1] = Math.min(v0, v1) - margin;
    boxes[at + 2] = Math.max(u0, u1) + margin;
    boxes[at + 3] = Math.max(v0, v1) + margin;
  }
  return boxes;
}
