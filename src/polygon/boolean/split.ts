import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import { boxIndexQuery } from '../../2d/box-index/overlap.js';
import { itemCount, numberOf, optionsOf } from '../../core/check.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { emptyDraft } from '../build.js';
import { polygonBounds } from '../measure.js';
import { polygonAlloc, polygonClear, polygonCopy, type Polygon } from '../polygon.js';
import { appendParts, appendRings } from '../ring.js';
import { storeSegmentBoxes } from '../segment-boxes.js';
import { UNION } from './classify.js';
import { loadCut } from './load.js';
import { overlayFull, overlayLoad } from './overlay-full.js';
import { overlay } from './overlay.js';

/** How a polygon is cut. */
export interface SplitOptions {
  /**
   * Whether each part is cut on its own, so that the pieces of earlier cuts stay apart. The pieces then come in the
   * order of their parts. By default the parts are united first.
   */
  keepParts?: boolean;
}

const pieceSlot: Scratch<Polygon> = { value: undefined };
const boxSlot: Scratch<Float64Array> = { value: undefined };
const indexSlot: Scratch<BoxIndex> = { value: undefined };
const nearSlot: Scratch<Int32Array> = { value: undefined };
const bounds = /* @__PURE__ */ new Float64Array(4);

/**
 * Cuts the polygon along a polyline. Each piece is a part of `out`, valid on its own; neighbours share their cut.
 * A cut that ends inside a piece leaves it whole. To cut the pieces again, pass `{ keepParts: true }`.
 */
export function polygonSplit(
  out: Polygon,
  polygon: Readonly<Polygon>,
  polyline: NumbersIn,
  count?: number | Readonly<SplitOptions>,
  options?: Readonly<SplitOptions>,
): Polygon {
  const used = itemCount('polygonSplit', polyline, 2, numberOf(count));
  if (optionsOf(count, options)?.keepParts) return splitEachPart(out, polygon, polyline, used);
  return overlay('polygonSplit', out, UNION, polygon, null, polyline, used);
}

function splitEachPart(out: Polygon, polygon: Readonly<Polygon>, polyline: NumbersIn, count: number): Polygon {
  // Loading the whole once lets an error name its place in the whole.
  loadCut('polygonSplit', overlayLoad('polygonSplit', polygon, null).graph, polyline, 0, count);
  const segmentCount = Math.max(count - 1, 0),
    boxes = scratchFloat64(boxSlot, 4 * segmentCount);
  storeSegmentBoxes(boxes, polyline, segmentCount);
  const index = boxIndexBuild(scratchRecord(indexSlot, boxIndexAlloc), boxes, segmentCount),
    near = scratchInt32(nearSlot, segmentCount);
  const pieces = emptyDraft(),
    piece = scratchRecord(pieceSlot, polygonAlloc);
  for (let part = 0; part < polygon.partCount; part++) {
    appendRings(polygonClear(piece), polygon, polygon.partOffsets[part], polygon.partOffsets[part + 1]);
    const cutting = overlayLoad('polygonSplit', piece, null),
      nearCount = boxIndexQuery(near, index, polygonBounds(bounds, piece));
    for (let i = 0; i < nearCount; i++) loadCut('polygonSplit', cutting.graph, polyline, near[i], near[i] + 2);
    // The ends of an earlier cut were rounded, so the same cut again would shave off slivers.
    cutting.welds = nearCount > 0;
    overlayFull(piece, cutting, UNION, piece, null);
    appendParts(pieces, piece);
  }
  return polygonCopy(out, pieces);
}
