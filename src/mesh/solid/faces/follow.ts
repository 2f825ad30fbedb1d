// Which edges of a rim follow a footprint, seen from above.
import { boxIndexQuery } from '../../../2d/box-index/overlap.js';
import { DEFAULT_TOLERANCE } from '../../../core/scalar.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { polygonVertexCount, type Polygon } from '../../../polygon/polygon.js';
import { indexEdges } from '../../../polygon/edge-index.js';
import { badValue } from '../options.js';
import type { Selection } from './selection.js';

const nearbySlot: Scratch<Int32Array> = { value: undefined };
/** How far an edge may stray from the footprint. */
const slack = /* @__PURE__ */ new Float64Array(1);
const box = /* @__PURE__ */ new Float64Array(4);

/** Drops each edge of the rim that does not lie over the outline of `footprint` from end to end. */
export function keepRimOver(
  caller: string,
  selection: Selection,
  footprint: Readonly<Polygon>,
  options: { readonly tolerance?: number },
): void {
  const tolerance = 'tolerance' in options ? (options.tolerance ?? DEFAULT_TOLERANCE) : DEFAULT_TOLERANCE;
  if (!(Number.isFinite(tolerance) && tolerance >= 0))
    throw badValue(caller, 'tolerance', 'finite and not negative', tolerance);
  slack[0] = tolerance;
  const { points, rim } = selection;
  const index = indexEdges(footprint),
    nearby = scratchInt32(nearbySlot, polygonVertexCount(footprint));
  let kept = 0;
  for (let edge = 0; edge < selection.rimCount; edge++) {
    const from = 3 * rim[2 * edge],
      to = 3 * rim[2 * edge + 1];
    for (let axis = 0; axis < 2; axis++) {
      box[axis] = Math.min(points[from + axis], points[to + axis]) - slack[0];
      box[2 + axis] = Math.max(points[from + axis], points[to + axis]) + slack[0];
    }
    if (!isCovered(points, from, to, footprint.coords, nearby, boxIndexQuery(nearby, index, box))) continue;
    rim[2 * kept] = rim[2 * edge];
    rim[2 * kept++ + 1] = rim[2 * edge + 1];
  }
  selection.rimCount = kept;
}

/** Adds up the stretches of the edge that the `nearby` sides of the footprint run along. */
function isCovered(
  points: Float64Array,
  from: number,
  to: number,
  coords: Float64Array,
  nearby: Int32Array,
  nearbyCount: number,
): boolean {
  const dx = points[to] - points[from],
    dy = points[to + 1] - points[from + 1];
  const length = Math.sqrt(dx * dx + dy * dy),
    tolerance = slack[0] + 4 * Number.EPSILON * length;
  let covered = 0;
  for (let i = 0; i < nearbyCount; i++) {
    const at = 2 * nearby[i];
    const x0 = coords[at] - points[from],
      y0 = coords[at + 1] - points[from + 1];
    const x1 = coords[at + 2] - points[from],
      y1 = coords[at + 3] - points[from + 1];
    const along0 = (x0 * dx + y0 * dy) / length,
      along1 = (x1 * dx + y1 * dy) / length;
    const start = Math.max(0, Math.min(along0, along1)),
      end = Math.min(length, Math.max(along0, along1));
    if (!(start < end)) continue;
    const aside0 = (y0 * dx - x0 * dy) / length,
      drift = ((y1 * dx - x1 * dy) / length - aside0) / (along1 - along0);
    const furthest = Math.max(Math.abs(aside0 + drift * (start - along0)), Math.abs(aside0 + drift * (end - along0)));
    if (furthest <= tolerance) covered += end - start;
  }
  return covered > 0 && covered >= length - 2 * tolerance;
}
