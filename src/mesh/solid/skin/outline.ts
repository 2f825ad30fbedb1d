// The closed cross-section that is revolved, swept or raised. It runs counter-clockwise.
import { ringAreaSign } from '../../../2d/polyline/moments.js';
import { grow } from '../../../core/grow.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { polygonAlloc, polygonReserve, type Polygon } from '../../../polygon/polygon.js';
import { ringReverse } from '../../../polygon/ring.js';

export interface Outline {
  /** The points. They are a ring of this polygon once the outline is closed. */
  readonly polygon: Polygon;
  count: number;
  /** 1 at each point where a section ends, and so a face does. */
  breaks: Int32Array;
  /** For each edge, the normal at its start and at its end. */
  normals: Float64Array;
  /** The point that {@link pushPoint} adds. As arguments, its coordinates would be boxed. */
  readonly pen: Float64Array;
  /** The quarter circle that {@link pushQuarter} adds: the x and y of its start, then of its end. */
  readonly quarter: Float64Array;
}

const slot: Scratch<Outline> = { value: undefined };
const allocOutline = (): Outline => ({
  polygon: polygonAlloc(),
  count: 0,
  breaks: new Int32Array(0),
  normals: new Float64Array(0),
  pen: new Float64Array(2),
  quarter: new Float64Array(4),
});

/** The shared outline, with no points. */
export function emptyOutline(): Outline {
  const outline = scratchRecord(slot, allocOutline);
  outline.count = 0;
  return outline;
}

/** Adds the point in `pen`, unless it repeats the last. */
export function pushPoint(outline: Outline, isBreak: boolean): void {
  const { polygon, count, pen } = outline;
  polygonReserve(polygon, 1, 1, count + 1);
  const coords = polygon.coords,
    breaks = (outline.breaks = grow(outline.breaks, count + 1));
  if (count > 0 && coords[2 * count - 2] === pen[0] && coords[2 * count - 1] === pen[1]) {
    if (isBreak) breaks[count - 1] = 1;
    return;
  }
  coords[2 * count] = pen[0];
  coords[2 * count + 1] = pen[1];
  breaks[outline.count++] = isBreak ? 1 : 0;
}

/** Adds a counter-clockwise quarter circle, with exact ends, as one section. One step makes it a chamfer. */
export function pushQuarter(outline: Outline, steps: number): void {
  const { pen, quarter } = outline;
  const x0 = quarter[0],
    y0 = quarter[1],
    x1 = quarter[2],
    y1 = quarter[3];
  const startsLevel = x1 > x0;
  for (let step = 0; step <= steps; step++) {
    const angle = (step / steps) * (Math.PI / 2);
    const early = Math.sin(angle),
      late = 1 - Math.cos(angle);
    pen[0] = step === steps ? x1 : x0 + (x1 - x0) * (startsLevel ? early : late);
    pen[1] = step === steps ? y1 : y0 + (y1 - y0) * (startsLevel ? late : early);
    pushPoint(outline, step === 0 || step === steps);
  }
}

/** Joins the last point to the first, makes the ring counter-clockwise, and finds its normals. */
export function closeOutline(outline: Outline): void {
  const { polygon, pen } = outline;
  pen[0] = polygon.coords[0];
  pen[1] = polygon.coords[1];
  pushPoint(outline, true);
  const { count, breaks } = outline;
  polygon.partCount = polygon.partOffsets[1] = 1;
  polygon.ringOffsets[1] = count;
  if (ringAreaSign(polygon.coords, 0, count) < 0) {
    ringReverse(polygon.coords, 0, count);
    for (let low = 0, high = count - 1; low < high; low++, high--) {
      const flag = breaks[low];
      breaks[low] = breaks[high];
      breaks[high] = flag;
    }
  }
  findNormals(outline);
}

/** Within a section, a point takes the normal of the circle through it and its neighbours: exact for an arc. */
export function findNormals(outline: Outline): void {
  const { count, breaks } = outline,
    coords = outline.polygon.coords;
  const normals = (outline.normals = grow(outline.normals, 4 * count));
  for (let edge = 0; edge < count - 1; edge++) {
    const dx = coords[2 * edge + 2] - coords[2 * edge],
      dy = coords[2 * edge + 3] - coords[2 * edge + 1];
    const lengthSq = dx * dx + dy * dy,
      length = Math.sqrt(lengthSq);
    for (let end = 0; end < 2; end++) {
      let nx = dy / length,
        ny = -dx / length;
      const joint = breaks[edge + end] ? 1 - end : end;
      if (!breaks[edge + joint]) {
        const other = 2 * (joint === 0 ? edge - 1 : edge + 1);
        const ox = coords[other + 2] - coords[other],
          oy = coords[other + 3] - coords[other + 1];
        const weight = lengthSq / (ox * ox + oy * oy);
        const sx = dy + weight * oy,
          sy = -dx - weight * ox,
          size = Math.sqrt(sx * sx + sy * sy);
        // At the end of a section, the normal at the edge's other end is mirrored.
        const mirror = 2 * (sx * nx + sy * ny);
        nx = (joint === end ? sx : mirror * nx - sx) / size;
        ny = (joint === end ? sy : mirror * ny - sy) / size;
      }
      normals[4 * edge + 2 * end] = nx;
      normals[4 * edge + 2 * end + 1] = ny;
    }
  }
}
