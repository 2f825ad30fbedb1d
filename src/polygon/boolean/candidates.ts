import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import { boxIndexPairs } from '../../2d/box-index/overlap.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { Graph } from './graph.js';

const edgeBoxes: Scratch<Float64Array> = { value: undefined };
const edgeIndex: Scratch<BoxIndex> = { value: undefined };
/** The pairs found by {@link findCandidates}. */
export const candidatePairs: Scratch<Int32Array> = { value: undefined };
/** The x axis of the frame in which boxes are taken. */
const axis = /* @__PURE__ */ new Float64Array(2);

/** Lists the pairs of edges whose boxes meet, and returns their number. */
export function findCandidates(graph: Graph): number {
  const index = scratchRecord(edgeIndex, boxIndexAlloc);
  // The boxes of a diagonal comb or grid all overlap, but in the frame of its edges they do not.
  findMainDirection(graph);
  boxIndexBuild(index, fillBoxes(graph), graph.edgeCount);
  const pairs = scratchInt32(candidatePairs, 8 * graph.edgeCount),
    pairCount = boxIndexPairs(pairs, index);
  return 2 * pairCount > pairs.length ? boxIndexPairs(scratchInt32(candidatePairs, 2 * pairCount), index) : pairCount;
}

/** Averages four times the angle of each edge, by squared length, so that right angles agree. */
function findMainDirection({ coords, edges, edgeCount }: Graph): void {
  let cos4 = 0,
    sin4 = 0,
    total = 0;
  for (let at = 0; at < 4 * edgeCount && edgeCount > 128; at += 4) {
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
  const rounding = sin === 0 ? 0 : 1e-15;
  for (let at = 0; at < 4 * edgeCount; at += 4) {
    const x0 = coords[2 * edges[at]],
      y0 = coords[2 * edges[at] + 1],
      x1 = coords[2 * edges[at + 1]],
      y1 = coords[2 * edges[at + 1] + 1];
    const u0 = cos * x0 + sin * y0,
      v0 = cos * y0 - sin * x0,
      u1 = cos * x1 + sin * y1,
      v1 = cos * y1 - sin * x1;
    const margin = rounding * (Math.abs(x0) + Math.abs(y0) + Math.abs(x1) + Math.abs(y1));
    boxes[at] = Math.min(u0, u1) - margin;
    boxes[at + 1] = Math.min(v0, v1) - margin;
    boxes[at + 2] = Math.max(u0, u1) + margin;
    boxes[at + 3] = Math.max(v0, v1) + margin;
  }
  return boxes;
}
