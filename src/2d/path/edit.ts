import { clamp } from '../../core/scalar.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { curveAlloc, storeBezier, storePoint } from '../curve/curve.js';
import type { Mat2dIn } from '../types.js';
import { addClose, addVerb, ARC_A, ARC_B, ARC_SWEEP, ARC_TO, CLOSE, CONTROL_1, LINE_TO, MOVE_TO } from './path.js';
import { loadVerb, pathAlloc, pathClear, pathCopy, reserveVerbs, STRIDE, verbCountOf, type Path } from './path.js';

const curve = /* @__PURE__ */ curveAlloc();
const points = /* @__PURE__ */ new Float64Array(8);
const sourceCopy: Scratch<Path> = { value: undefined };

/** Transforms the path, which keeps `t`. Arcs stay true arcs. A mirroring transform reverses the winding. */
export function pathTransformBy(out: Path, path: Readonly<Path>, m: Mat2dIn): Path {
  const count = verbCountOf('pathTransformBy', path),
    { verbs, coords } = out === path ? out : pathCopy(out, path);
  for (let i = 0; i < count; i++) {
    const verb = verbs[i],
      pairs = verb === ARC_TO ? 3 : verb === MOVE_TO || verb === CLOSE ? 1 : verb;
    for (let pair = 0, at = STRIDE * i; pair < pairs; pair++, at += 2) {
      const x = coords[at],
        y = coords[at + 1];
      const isVector = verb === ARC_TO && pair > 0;
      coords[at] = m[0] * x + m[2] * y + (isVector ? 0 : m[4]);
      coords[at + 1] = m[1] * x + m[3] * y + (isVector ? 0 : m[5]);
    }
  }
  return out;
}

/**
 * Makes the piece from `t0` to `t1`, which are limited to the ends. A subpath stays closed only if it is kept whole.
 * Equal parameters give a lone move, and `t0 > t1` an empty path.
 */
export function pathTrim(out: Path, path: Readonly<Path>, t0: number, t1: number): Path {
  const count = verbCountOf('pathTrim', path),
    source = out === path ? copyOf(path) : path;
  reserveVerbs(out, count);
  return trim(out, source, t0, t1);
}

/** Makes the pieces before and after `t`, as {@link pathTrim} does. */
export function pathSplit(outBefore: Path, outAfter: Path, path: Readonly<Path>, t: number): void {
  const count = verbCountOf('pathSplit', path),
    source = outBefore === path || outAfter === path ? copyOf(path) : path;
  reserveVerbs(outBefore, count);
  reserveVerbs(outAfter, count);
  trim(outBefore, source, -Infinity, t);
  trim(outAfter, source, t, Infinity);
}

function copyOf(path: Readonly<Path>): Path {
  return pathCopy(scratchRecord(sourceCopy, pathAlloc), path);
}

function trim(out: Path, path: Readonly<Path>, t0: number, t1: number): Path {
  const { verbs, verbCount } = path;
  pathClear(out);
  if (verbCount === 0 || !(t0 <= t1)) return out;
  const from = clamp(t0, 0, verbCount - 1),
    to = clamp(t1, 0, verbCount - 1),
    first = from | 0;
  let isWhole = from === first && verbs[first] === MOVE_TO;
  if (from > first && loadVerb(curve, path, first + 1)) {
    curve.t = from - first;
    const at = addVerb(out, MOVE_TO);
    storePoint(out.coords, curve, at);
  } else if (to < first + 1 || verbs[first + 1] !== MOVE_TO || isWhole) addCopy(out, MOVE_TO, path, first);
  for (let i = first + 1; i - 1 < to && from < to; i++) {
    const verb = verbs[i] === CLOSE ? LINE_TO : verbs[i];
    if (!loadVerb(curve, path, i)) {
      isWhole = true;
      if (i <= to) addCopy(out, MOVE_TO, path, i);
    } else if (from > i - 1 || to < i) {
      curve.from = Math.max(from - (i - 1), 0);
      curve.to = Math.min(to - (i - 1), 1);
      addStretch(out, verb);
    } else if (verbs[i] === CLOSE && isWhole) addClose(out);
    else addCopy(out, verb, path, i);
  }
  return out;
}

function addCopy(out: Path, verb: number, path: Readonly<Path>, index: number): void {
  const at = addVerb(out, verb);
  for (let i = 0; i < STRIDE; i++) out.coords[at + i] = path.coords[STRIDE * index + i];
}

/** Adds the stretch of the loaded curve. */
function addStretch(out: Path, verb: number): void {
  const at = addVerb(out, verb),
    coords = out.coords;
  curve.t = curve.to;
  storePoint(coords, curve, at);
  if (verb !== ARC_TO) {
    storeBezier(points, curve, verb);
    for (let i = 0; i < 2 * verb - 2; i++) coords[at + CONTROL_1 + i] = points[2 + i];
    return;
  }
  const { ax, ay, bx, by, sweep, from, to } = curve;
  const cos = Math.cos(sweep * from),
    sin = Math.sin(sweep * from);
  coords[at + ARC_A] = ax * cos + bx * sin;
  coords[at + ARC_A + 1] = ay * cos + by * sin;
  coords[at + ARC_B] = bx * cos - ax * sin;
  coords[at + ARC_B + 1] = by * cos - ay * sin;
  coords[at + ARC_SWEEP] = sweep * (to - from);
}
