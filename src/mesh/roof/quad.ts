import type { NumbersIn } from '../../core/types.js';
import { requireCorners } from '../solid/options.js';
import type { RoofDraft } from './draft.js';

/** A corner may be this fraction of the size out of plane, which forgives single precision. */
const TWIST_TOLERANCE = 1e-5;
/** The sine of the least turn that makes a corner. */
const LEAST_TURN = 1e-5;

/** Checks `quad`, and fills in the draft's frame, corners and sides. The span is taken between `spannedSides`. */
export function readQuad(caller: string, draft: RoofDraft, quad: NumbersIn, spannedSides: number): void {
  requireCorners(caller, 'quad', quad, 4);
  for (let i = 0; i < 12; i++) draft.quad[i] = quad[i];
  const winding = findFrame(draft);
  if (winding === 0)
    throw new RangeError(`${caller}: the quadrilateral is not convex: it has no area or crosses itself`);
  const { frame, corners, sides, quad: points } = draft;
  let radius = 0,
    twist = 0;
  for (let i = 0; i < 4; i++) {
    const x = points[3 * i] - frame[9],
      y = points[3 * i + 1] - frame[10],
      z = points[3 * i + 2] - frame[11];
    corners[2 * i] = x * frame[0] + y * frame[1] + z * frame[2];
    corners[2 * i + 1] = x * frame[3] + y * frame[4] + z * frame[5];
    twist = Math.max(twist, Math.abs(x * frame[6] + y * frame[7] + z * frame[8]));
    radius = Math.max(radius, Math.sqrt(x * x + y * y + z * z));
  }
  if (twist > TWIST_TOLERANCE * radius)
    throw new RangeError(`${caller}: the quadrilateral is twisted: its corners are not in one plane`);
  draft.radius = radius;
  draft.blur = Number.EPSILON * (Math.abs(frame[9]) + Math.abs(frame[10]) + Math.abs(frame[11]));
  draft.span = Infinity;
  for (let i = 0; i < 4; i++) {
    const x = corners[2 * i],
      y = corners[2 * i + 1];
    const dx = corners[(2 * i + 2) % 8] - x,
      dy = corners[(2 * i + 3) % 8] - y;
    const length = winding * Math.sqrt(dx * dx + dy * dy);
    if (length === 0) throw new RangeError(`${caller}: corners ${i} and ${(i + 1) % 4} of the quadrilateral coincide`);
    sides[3 * i] = -dy / length;
    sides[3 * i + 1] = dx / length;
    sides[3 * i + 2] = -(sides[3 * i] * x + sides[3 * i + 1] * y);
    if ((spannedSides >> i) & 1) draft.span = Math.min(draft.span, 2 * sides[3 * i + 2]);
  }
  for (let i = 0; i < 4; i++) {
    const before = 3 * ((i + 3) % 4);
    if (!(winding * (sides[before] * sides[3 * i + 1] - sides[before + 1] * sides[3 * i]) > LEAST_TURN))
      throw new RangeError(`${caller}: the quadrilateral is not convex: it is concave or straight at corner ${i}`);
  }
}

/** Writes the frame, whose z axis points upward. Gives 1 if the corners run counter-clockwise in it, -1 or 0 if not. */
function findFrame({ quad, frame }: RoofDraft): number {
  const ux = quad[6] - quad[0],
    uy = quad[7] - quad[1],
    uz = quad[8] - quad[2];
  const vx = quad[9] - quad[3],
    vy = quad[10] - quad[4],
    vz = quad[11] - quad[5];
  const winding = ux * vy - uy * vx < 0 ? -1 : 1;
  const nx = winding * (uy * vz - uz * vy),
    ny = winding * (uz * vx - ux * vz),
    nz = winding * (ux * vy - uy * vx);
  const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
  if (!(length > 0)) return 0;
  const x = (frame[6] = nx / length),
    y = (frame[7] = ny / length),
    z = (frame[8] = nz / length);
  // The least turn of the world's axes, so that a level quadrilateral is only moved.
  frame[0] = 1 - (x * x) / (1 + z);
  frame[1] = frame[3] = (-x * y) / (1 + z);
  frame[2] = -x;
  frame[4] = 1 - (y * y) / (1 + z);
  frame[5] = -y;
  for (let axis = 0; axis < 3; axis++)
    frame[9 + axis] = (quad[axis] + quad[6 + axis] + (quad[3 + axis] + quad[9 + axis])) / 4;
  return winding;
}
