import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../2d/box-index/box-index.js';
import { scratchFloat64, scratchRecord, type Scratch } from '../core/scratch.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from './polygon.js';

const boxesSlot: Scratch<Float64Array> = { value: undefined };
const indexSlot: Scratch<BoxIndex> = { value: undefined };

/** Indexes the edges of `polygon`, each by the number of its first vertex. The result is working memory. */
export function indexEdges(polygon: Readonly<Polygon>): BoxIndex {
  const { coords, ringOffsets } = polygon,
    count = polygonVertexCount(polygon);
  const boxes = scratchFloat64(boxesSlot, 4 * count);
  for (let edge = 0; edge < count - 1; edge++) {
    for (let axis = 0, at = 2 * edge; axis < 2; axis++, at++) {
      boxes[4 * edge + axis] = Math.min(coords[at], coords[at + 2]);
      boxes[4 * edge + 2 + axis] = Math.max(coords[at], coords[at + 2]);
    }
  }
  // No edge starts at the last vertex of a ring.
  for (let ring = 1; ring <= polygonRingCount(polygon); ring++)
    boxes.fill(NaN, 4 * ringOffsets[ring] - 4, 4 * ringOffsets[ring]);
  return boxIndexBuild(scratchRecord(indexSlot, boxIndexAlloc), boxes, count);
}
