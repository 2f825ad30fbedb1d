// Walls as the eye sees them. A direction is a diamond angle, which needs no trigonometry: 0 is -y, 1 is +x, 2 is +y,
// 3 is -x, and 4 is -y again. Within a quadrant a wall's nearness, 1 / (|x| + |y|), is linear in that angle.
import { SOLID, TWO_SIDED, type Walls } from '../../2d/walls/walls.js';
import { grow } from '../../core/grow.js';
import { CROSS_ERROR, crossExact, orient } from '../../core/predicates.js';
import { sortByKey } from '../../core/sort.js';

export const FULL_TURN = 4;

// The slots of a span: the part of one wall that lies in one quadrant, counter-clockwise.
export const START_ANGLE = 0;
export const END_ANGLE = 1;
export const START_NEARNESS = 2;
export const END_NEARNESS = 3;
export const SPAN_STRIDE = 4;

/** The edge of a span of directions that lead straight into a solid. */
export const AT_EYE = -1;
const AT_EYE_NEARNESS = 1e280;
const MAX_NEARNESS = 1e250;
const MIN_DISTANCE = 1e-250;

// Bits that say which ends of a span are ends of its edge.
export const STARTS_EDGE = 1;
export const ENDS_EDGE = 2;

/** What an eye has around it. */
export interface View {
  readonly eye: Float64Array;
  /** Segments that run counter-clockwise around the eye. */
  edges: Float64Array;
  edgeCount: number;
  spans: Float64Array;
  /** For each span, the offset of its edge plus its bits, or `AT_EYE`. */
  spanEdges: Int32Array;
  spanCount: number;
  /** The directions in which faces of solids leave the eye, and how each changes the winding number. */
  faceAngles: Float64Array;
  faceWindings: Int32Array;
  faceCount: number;
  /** The winding number just after the angle 0. */
  winding: number;
  readonly cross: Float64Array;
}

export function viewAlloc(): View {
  return {
    eye: new Float64Array(2),
    edges: new Float64Array(0),
    edgeCount: 0,
    spans: new Float64Array(0),
    spanEdges: new Int32Array(0),
    spanCount: 0,
    faceAngles: new Float64Array(0),
    faceWindings: new Int32Array(0),
    faceCount: 0,
    winding: 0,
    cross: new Float64Array(1),
  };
}

/** Empties a view, and makes room for `edgeCount` edges. `winding` is that of `windingAt` for the eye. */
export function beginView(view: View, edgeCount: number, winding: number): void {
  // An edge reaches into at most three quadrants, or leaves the eye in two directions.
  view.edges = grow(view.edges, 4 * edgeCount);
  view.spans = grow(view.spans, SPAN_STRIDE * 3 * edgeCount);
  view.spanEdges = grow(view.spanEdges, 3 * edgeCount);
  view.edgeCount = view.spanCount = view.faceCount = 0;
  view.winding = winding;
}

/** Adds the walls from `ids[start]` up to `ids[end]`, but for the backs of solids and one-way walls. */
export function addWalls(
  view: View,
  { segments, kinds }: Readonly<Walls>,
  ids: Int32Array,
  start: number,
  end: number,
): void {
  const x = view.eye[0],
    y = view.eye[1];
  for (let i = start; i < end; i++) {
    const wall = ids[i],
      at = 4 * wall;
    const left = (segments[at] - x) * (segments[at + 3] - y),
      right = (segments[at + 1] - y) * (segments[at + 2] - x);
    let side = 2 * +(left > right) - 1;
    if (!(Math.abs(left - right) > CROSS_ERROR * (Math.abs(left) + Math.abs(right)))) {
      side = orient(segments, at, segments, at + 2, view.eye, 0) | 0;
      if (side === 0 && kinds[wall] === SOLID) addFaceInLine(view, segments, at);
      if (side === 0) continue;
    }
    if (kinds[wall] === TWO_SIDED || side < 0) addEdge(view, segments, at + 1 - side, at + 1 + side);
  }
}

/** Adds the segment between two offsets of `coords`, which has the eye on its left. */
export function addEdge(view: View, coords: Float64Array, from: number, to: number): void {
  const { eye, edges, spans, spanEdges } = view,
    edge = 4 * view.edgeCount++;
  const x0 = (edges[edge] = coords[from]) - eye[0],
    y0 = (edges[edge + 1] = coords[from + 1]) - eye[1],
    x1 = (edges[edge + 2] = coords[to]) - eye[0],
    y1 = (edges[edge + 3] = coords[to + 1]) - eye[1];
  const startDistance = Math.abs(x0) + Math.abs(y0),
    endDistance = Math.abs(x1) + Math.abs(y1);
  let angle = x0 > 0 ? 1 + y0 / startDistance : 3 - y0 / startDistance,
    endAngle = x1 > 0 ? 1 + y1 / endDistance : 3 - y1 / endDistance;
  // An edge that points at the eye may round to no width, or to less.
  if (endAngle <= angle && angle - endAngle < 1) return;
  if (endAngle - angle > 3 || angle - endAngle === FULL_TURN) return;
  angle *= +(angle < FULL_TURN);
  endAngle += FULL_TURN * +(endAngle === 0);
  let nearness = 1 / (startDistance + MIN_DISTANCE);
  for (let bits = STARTS_EDGE; ; bits = 0) {
    const span = view.spanCount++,
      at = SPAN_STRIDE * span,
      axis = (angle | 0) + 1;
    spans[at + START_ANGLE] = angle;
    spans[at + START_NEARNESS] = nearness;
    if (endAngle > angle && endAngle <= axis) {
      spans[at + END_ANGLE] = endAngle;
      spans[at + END_NEARNESS] = 1 / (endDistance + MIN_DISTANCE);
      spanEdges[span] = edge + bits + ENDS_EDGE;
      return;
    }
    const dx = edges[edge + 2] - edges[edge],
      dy = edges[edge + 3] - edges[edge + 1];
    view.cross[0] = x0 * dy - y0 * dx;
    if (view.cross[0] < 0.01 * Math.abs(x0 * dy))
      crossExact(view.cross, eye, 0, edges, edge, edges, edge, edges, edge + 2);
    nearness = Math.min(Math.abs(axis & 1 ? dy : dx) / view.cross[0], MAX_NEARNESS);
    spans[at + END_ANGLE] = axis;
    spans[at + END_NEARNESS] = nearness;
    spanEdges[span] = edge + bits;
    angle = axis & 3;
  }
}

/** Notes the directions in which a face leaves the eye, if the eye is on it. */
function addFaceInLine(view: View, segments: Float64Array, at: number): void {
  const { eye } = view,
    axis = segments[at] === segments[at + 2] ? 1 : 0;
  if (Math.sign(segments[at + axis] - eye[axis]) === Math.sign(segments[at + 2 + axis] - eye[axis])) return;
  for (let end = 0; end <= 2; end += 2) {
    const x = segments[at + end] - eye[0],
      y = segments[at + end + 1] - eye[1],
      change = end - 1;
    if (x === 0 && y === 0) continue;
    const face = view.faceCount++;
    view.faceAngles = grow(view.faceAngles, face + 1);
    view.faceWindings = grow(view.faceWindings, face + 1);
    const rise = y / (Math.abs(x) + Math.abs(y));
    view.faceAngles[face] = x > 0 ? 1 + rise : 3 - rise;
    view.faceWindings[face] = change;
    // `windingAt` looks just past the angle 3.
    if (x <= 0 && y < 0) view.winding += change;
  }
}

/** Adds a span for each range of directions that leads straight into a solid. */
export function addBlindSectors(view: View): void {
  const { faceAngles, faceWindings, faceCount, spans } = view;
  sortByKey(faceAngles, faceWindings, 0, faceCount);
  for (
    let face = 0, { winding } = view;
    face <= faceCount;
    winding += face < faceCount ? faceWindings[face] : 0, face++
  ) {
    const at = SPAN_STRIDE * view.spanCount;
    spans[at + START_ANGLE] = face === 0 ? 0 : faceAngles[face - 1];
    spans[at + END_ANGLE] = face === faceCount ? +FULL_TURN : faceAngles[face];
    spans[at + START_NEARNESS] = spans[at + END_NEARNESS] = AT_EYE_NEARNESS;
    if (winding !== 0 && spans[at + START_ANGLE] < spans[at + END_ANGLE]) view.spanEdges[view.spanCount++] = AT_EYE;
  }
}
