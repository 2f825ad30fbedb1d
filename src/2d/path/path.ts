import { grow, requireAttached } from '../../core/grow.js';
import type { Tag } from '../../core/types.js';
import { loadArc, loadCubic, loadLine, loadQuadratic, type Curve } from '../curve/curve.js';

/**
 * Subpaths of straight lines, Bézier curves and elliptical arcs. As on a polyline, `t = 2.5` is the middle of segment
 * 2, which verb 3 draws. The move to a further subpath counts as a segment, but has no length and no points.
 * The arrays may be longer than what is in use, and are replaced when the path grows.
 */
export interface Path extends Tag<'Path'> {
  /** 0 moves, 1 is a line, 2 a quadratic, 3 a cubic, 4 an arc, and 5 closes. Each subpath starts with a move. */
  verbs: Uint8Array;
  /**
   * Seven numbers for each verb: the point where it ends, then its control points. An arc has `a`, `b` and an angle
   * there, and is `start + a·sin θ + b·(1 − cos θ)` for `θ` from 0 to that angle.
   */
  coords: Float64Array;
  verbCount: number;
  /** @internal The verb that starts the last subpath. */
  lastMove: number;
}

/** The verb of a polynomial curve is its degree. */
export const MOVE_TO = 0;
export const LINE_TO = 1;
export const QUADRATIC_TO = 2;
export const CUBIC_TO = 3;
export const ARC_TO = 4;
export const CLOSE = 5;

/** The numbers of a verb in `coords`. Its end point comes first. */
export const STRIDE = 7;
export const CONTROL_1 = 2;
export const CONTROL_2 = 4;
export const ARC_A = 2;
export const ARC_B = 4;
export const ARC_SWEEP = 6;

/** Makes an empty path, which grows as needed. */
export function pathAlloc(): Path {
  return { verbs: new Uint8Array(0), coords: new Float64Array(0), verbCount: 0, lastMove: 0 };
}

/** Empties a path, keeping its memory. */
export function pathClear(out: Path): Path {
  out.verbCount = out.lastMove = 0;
  return out;
}

/** Copies `path`. The two share no memory afterwards. */
export function pathCopy(out: Path, path: Readonly<Path>): Path {
  const count = verbCountOf('pathCopy', path),
    { verbs, coords } = path;
  reserveVerbs(out, count);
  for (let i = 0, target = out.verbs; i < count; i++) target[i] = verbs[i];
  for (let i = 0, target = out.coords; i < STRIDE * count; i++) target[i] = coords[i];
  out.verbCount = count;
  out.lastMove = path.lastMove;
  return out;
}

/** The number of segments, which is the `t` at the end of the path. */
export function pathSegmentCount(path: Readonly<Path>): number {
  return Math.max(0, verbCountOf('pathSegmentCount', path) - 1);
}

/** The number of verbs. Throws in the name of `caller` if this is no path, or its buffers were transferred. */
export function verbCountOf(caller: string, path: Readonly<Path>): number {
  if (path?.verbs === undefined) throw notAPath(caller);
  requireAttached(caller, 'path', path.verbs, path.verbCount);
  requireAttached(caller, 'path', path.coords, path.verbCount);
  return path.verbCount;
}

function notAPath(caller: string): TypeError {
  return new TypeError(`${caller}: a path must come from pathAlloc; pathFromSVGPath reads text into one`);
}

/** Makes room for `count` verbs in all, and for the move that may have to come before the last. */
export function reserveVerbs(out: Path, count: number): void {
  out.verbs = grow(out.verbs, count + 1);
  out.coords = grow(out.coords, STRIDE * (count + 1));
}

/** Appends a verb, and returns the offset at which to write its numbers. After a close, a new subpath starts there. */
export function addVerb(out: Path, verb: number): number {
  let index = out.verbCount;
  if (index + 2 > out.verbs.length || STRIDE * (index + 2) > out.coords.length) reserveVerbs(out, index + 1);
  // Unused slots are zero, so that equal paths hold equal numbers.
  for (let at = STRIDE * index; at < STRIDE * (index + 2); at++) out.coords[at] = 0;
  if (verb === MOVE_TO) out.lastMove = index;
  else if (out.verbs[index - 1] === CLOSE) {
    out.verbs[index] = MOVE_TO;
    copyEnd(out, index, index - 1);
    out.lastMove = index++;
  }
  out.verbs[index] = verb;
  out.verbCount = index + 1;
  return STRIDE * index;
}

/** Closes the last subpath, unless there is none or it is closed. */
export function addClose(out: Path): Path {
  if (out.verbCount === 0 || out.verbs[out.verbCount - 1] === CLOSE) return out;
  addVerb(out, CLOSE);
  copyEnd(out, out.verbCount - 1, out.lastMove);
  return out;
}

function copyEnd({ coords }: Path, to: number, from: number): void {
  coords[STRIDE * to] = coords[STRIDE * from];
  coords[STRIDE * to + 1] = coords[STRIDE * from + 1];
}

/** Loads what verb `index` draws, and returns false for a move. */
export function loadVerb(curve: Curve, { verbs, coords }: Readonly<Path>, index: number): boolean {
  const verb = verbs[index],
    end = STRIDE * index,
    start = end - STRIDE;
  if (verb === MOVE_TO) return false;
  if (verb === CUBIC_TO) loadCubic(curve, coords, start, end + CONTROL_1, end + CONTROL_2, end);
  else if (verb === QUADRATIC_TO) loadQuadratic(curve, coords, start, end + CONTROL_1, end);
  else if (verb === ARC_TO) loadArc(curve, coords, start, end + ARC_A, end);
  else loadLine(curve, coords, start, end);
  return true;
}

/** Whether verb `index` is the last of its subpath. */
export function endsSubpath(path: Readonly<Path>, index: number): boolean {
  return index + 1 === path.verbCount || path.verbs[index + 1] === MOVE_TO;
}
