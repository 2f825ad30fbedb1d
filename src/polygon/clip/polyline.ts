import { polylineIntersectPolyline } from '../../2d/intersect/paths.js';
import { probe } from '../../2d/polyline/chain.js';
import type { Polylines } from '../../2d/types.js';
import { BOUNDARY, OUTSIDE } from '../../core/location.js';
import { pathsReserve } from '../../core/paths.js';
import { scratchFloat64, scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { countFinitePoints } from '../convex-hull.js';
import { polygonVertexCount, type Polygon } from '../polygon.js';
import { locateProbeInPrepared, polygonPrepare, preparedPolygonAlloc, type PreparedPolygon } from '../prepared.js';
import { validForm } from '../valid-form.js';

const sourceSlot: Scratch<Float64Array> = { value: undefined };
const hitSlot: Scratch<Float64Array> = { value: undefined };
const preparedSlot: Scratch<PreparedPolygon> = { value: undefined };
/** The two ends of the stretch between one cut and the next. */
const stretch = /* @__PURE__ */ new Float64Array(4);

/**
 * Gives the pieces of a polyline that lie in a polygon or along its boundary, in order, or with `keep` as `'outside'`
 * the rest. A touch in a single point gives no piece. An invalid polygon is dissolved first.
 * Throws for a vertex that is not finite.
 */
export function polylineClipToPolygon(
  out: Polylines,
  polyline: NumbersIn,
  polygon: Readonly<Polygon>,
  count?: number,
  keep: 'inside' | 'outside' = 'inside',
): Polylines {
  const used = countFinitePoints('polylineClipToPolygon', polyline, count);
  const source = scratchFloat64(sourceSlot, 2 * used);
  copyNumbers(source, 0, polyline, 0, 2 * used);
  const region = validForm(polygon);
  const hitCount = findCuts(source, used, region),
    hits = scratchFloat64(hitSlot, 0);
  const prepared = polygonPrepare(scratchRecord(preparedSlot, preparedPolygonAlloc), region);
  pathsReserve(out, used + hitCount, 4 * (used + hitCount));
  const coords = out.coords;
  let pieces = 0,
    to = 0,
    hit = 0,
    inPiece = false;
  for (let edge = 0; edge < used - 1; edge++) {
    copyNumbers(stretch, 2, source, 2 * edge, 2);
    for (let atEnd = false, endsOnCut = false; !atEnd;) {
      copyNumbers(stretch, 0, stretch, 2, 2);
      atEnd = hit === hitCount || hits[4 * hit + 2] >= edge + 1;
      if (atEnd) copyNumbers(stretch, 2, source, 2 * edge + 2, 2);
      else copyNumbers(stretch, 2, hits, 4 * hit++, 2);
      if (stretch[0] === stretch[2] && stretch[1] === stretch[3]) continue;
      const isKept = isOutside(prepared, source, 2 * edge) === (keep === 'outside');
      if (isKept) {
        if (!inPiece) {
          out.offsets[pieces++] = to >> 1;
          copyNumbers(coords, to, stretch, 0, 2);
        }
        // A cut with the same fate on both sides leaves no vertex.
        if (inPiece && endsOnCut) to -= 2;
        else if (!inPiece) to += 2;
        copyNumbers(coords, to, stretch, 2, 2);
        to += 2;
      }
      inPiece = isKept;
      endsOnCut = true;
    }
  }
  out.offsets[pieces] = to >> 1;
  out.count = pieces;
  return out;
}

/** Takes all rings as one path. The steps from ring to ring only add cuts that change nothing. */
function findCuts(source: Float64Array, count: number, polygon: Readonly<Polygon>): number {
  const vertexCount = polygonVertexCount(polygon),
    hits = scratchFloat64(hitSlot, 0);
  const found = polylineIntersectPolyline(hits, source, polygon.coords, count, vertexCount);
  if (4 * found > hits.length)
    polylineIntersectPolyline(scratchFloat64(hitSlot, 4 * found), source, polygon.coords, count, vertexCount);
  return found;
}

/** Where along a stretch to look. One that grazes the boundary within rounding may leave it again with no cut. */
const SAMPLES = [0.5, 0.25, 0.75, 1e-6, 0.999999];

/** Goes by the first sample that is clear of the boundary by more than rounding. With none, the stretch follows it. */
function isOutside(prepared: PreparedPolygon, source: Float64Array, at: number): boolean {
  probe[2] =
    2 *
    Number.EPSILON *
    (Math.abs(source[at]) + Math.abs(source[at + 1]) + Math.abs(source[at + 2]) + Math.abs(source[at + 3]));
  for (let i = 0; i < SAMPLES.length; i++) {
    probe[0] = stretch[0] + SAMPLES[i] * (stretch[2] - stretch[0]);
    probe[1] = stretch[1] + SAMPLES[i] * (stretch[3] - stretch[1]);
    const location = locateProbeInPrepared(prepared);
    if (location !== BOUNDARY) return location === OUTSIDE;
  }
  return false;
}
