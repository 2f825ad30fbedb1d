import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { addCrossings, beginCrossings, crossingsAlloc } from '../curve/crossings.js';
import { curveAlloc, isPoint } from '../curve/curve.js';
import { LINE, RAY, SEGMENT } from '../intersect/straight.js';
import { samePoint } from '../measure.js';
import type { LineIn, RayIn, SegmentIn } from '../types.js';
import { endsSubpath, loadVerb, STRIDE, verbCountOf, type Path } from './path.js';

const curve = /* @__PURE__ */ curveAlloc();
const crossings = /* @__PURE__ */ crossingsAlloc();

/** The hits of a path's outline and a segment, sorted by `t0`. Returns the total, which may be more than fit. */
export function pathIntersectSegment(outHits: NumbersOut, path: Readonly<Path>, segment: SegmentIn): number {
  return intersectPath('pathIntersectSegment', outHits, path, SEGMENT, segment);
}

/** The hits of a path's outline and a ray, sorted by `t0`. Returns the total, which may be more than fit. */
export function pathIntersectRay(outHits: NumbersOut, path: Readonly<Path>, ray: RayIn): number {
  return intersectPath('pathIntersectRay', outHits, path, RAY, ray);
}

/** The hits of a path's outline and a line, sorted by `t0`. Returns the total, which may be more than fit. */
export function pathIntersectLine(outHits: NumbersOut, path: Readonly<Path>, line: LineIn): number {
  return intersectPath('pathIntersectLine', outHits, path, LINE, line);
}

function intersectPath(
  caller: string,
  outHits: NumbersOut,
  path: Readonly<Path>,
  kind: number,
  shape: NumbersIn,
): number {
  const count = verbCountOf(caller, path);
  beginCrossings(crossings, kind, shape);
  for (let i = 1, move = 0, hasLength = false; i < count; i++) {
    if (!loadVerb(curve, path, i)) {
      move = i;
      hasLength = false;
      continue;
    }
    hasLength ||= !isPoint(curve);
    crossings.base = i - 1;
    const isSeam = hasLength && samePoint(path.coords, STRIDE * move, STRIDE * i);
    addCrossings(outHits, crossings, curve, endsSubpath(path, i) && !isSeam);
  }
  return crossings.found;
}
