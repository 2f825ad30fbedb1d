// The roofs of one pitch. Each only says where its slopes are. See draft.ts for what becomes of them.
import type { NumbersIn } from '../../core/types.js';
import type { Mesh } from '../mesh.js';
import { NO_OPTIONS } from '../solid/options.js';
import { beginPitched, finishRoof } from './build.js';
import {
  addEaveSlopes,
  addPlane,
  addSidePlanes,
  ALL_SIDES,
  BOTH_PARTS,
  ENDS,
  FIRST_PART,
  FLANKS,
  normalizePlane,
  SEAM,
  SECOND_PART,
  SLOPE,
  type RoofDraft,
} from './draft.js';
import type { QuadRoofOptions } from './forms.js';
import { requireFraction } from './options.js';

/** The options of {@link meshAddHippedGableRoof}. */
export interface HippedGableRoofOptions extends QuadRoofOptions {
  /** How much of each gable's height the hip takes, from 0 (a gable roof) to 1 (a hip roof). The default is 0.5. */
  readonly fraction?: number;
}

/**
 * Appends a roof of two slopes, which rise from sides 0–1 and 2–3 of `quad`, and gives its first face id.
 * `quad` is the x, y and z of four corners, flat and convex, in either winding. In all roofs the slopes come first.
 * Between sides that are not parallel the ridge climbs toward the wider end, so that the slopes keep their pitch.
 */
export function meshAddGableRoof(mesh: Mesh, quad: NumbersIn, options: QuadRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddGableRoof';
  const draft = beginPitched(caller, quad, FLANKS, options);
  addEaveSlopes(draft, FLANKS, BOTH_PARTS);
  return finishRoof(caller, mesh, draft, options);
}

/**
 * Appends a roof with a slope of the same pitch on each side, and gives its first face id. The ridge runs the long
 * way, and over a square it is a point. See {@link meshAddGableRoof} for `quad`.
 */
export function meshAddHipRoof(mesh: Mesh, quad: NumbersIn, options: QuadRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddHipRoof';
  const draft = beginPitched(caller, quad, ALL_SIDES, options);
  addEaveSlopes(draft, ALL_SIDES, BOTH_PARTS);
  return finishRoof(caller, mesh, draft, options);
}

/** Appends a {@link meshAddGableRoof | gable roof} whose peaks are cut off by hips, and gives its first face id. */
export function meshAddHippedGableRoof(
  mesh: Mesh,
  quad: NumbersIn,
  options: HippedGableRoofOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddHippedGableRoof';
  const draft = beginPitched(caller, quad, FLANKS, options);
  const fraction = 'fraction' in options ? (options.fraction ?? 0.5) : 0.5;
  requireFraction(caller, 'fraction', fraction);
  addEaveSlopes(draft, FLANKS, BOTH_PARTS);
  if (fraction === 1) addEaveSlopes(draft, ENDS, BOTH_PARTS);
  else if (fraction > 0) {
    for (let end = 1; end < 4; end += 2) {
      measureGable(draft, end);
      draft.level *= 1 - fraction;
      addSidePlanes(draft, 1 << end, SLOPE, BOTH_PARTS);
    }
  }
  return finishRoof(caller, mesh, draft, options);
}

/**
 * Appends a roof of two slopes that fall from sides 0–1 and 2–3 to a valley, and gives its first face id.
 * `height`, `base` and `eavesDepth` refer to the valley's lowest point, and the default base is at least 1/25 of the
 * span below it. See {@link meshAddGableRoof} for `quad`.
 */
export function meshAddButterflyRoof(mesh: Mesh, quad: NumbersIn, options: QuadRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddButterflyRoof';
  const draft = beginPitched(caller, quad, FLANKS, options);
  measureGable(draft, 1);
  const rise = draft.level;
  measureGable(draft, 3);
  draft.level = Math.max(rise, draft.level);
  draft.pitch = -draft.pitch;
  draft.partCount = 2;
  draft.hasValley = true;
  addEaveSlopes(draft, 0b0001, FIRST_PART);
  addEaveSlopes(draft, 0b0100, SECOND_PART);
  for (let part = FIRST_PART, sign = 1; part <= SECOND_PART; part++, sign = -1) {
    const at = addPlane(draft, SEAM, part);
    const { planes, sides } = draft;
    planes[at] = sign * (sides[0] - sides[6]);
    planes[at + 1] = sign * (sides[1] - sides[7]);
    planes[at + 2] = 0;
    planes[at + 3] = sign * (sides[2] - sides[8]);
    normalizePlane(planes, at);
  }
  return finishRoof(caller, mesh, draft, options);
}

/**
 * Appends a roof of four slopes that meet over the mean of the corners, and gives its first face id. The steepest
 * slope has the pitch `angle`. See {@link meshAddGableRoof} for `quad`.
 */
export function meshAddPavilionRoof(mesh: Mesh, quad: NumbersIn, options: QuadRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddPavilionRoof';
  const draft = beginPitched(caller, quad, ALL_SIDES, options);
  const rise = (Math.tan(draft.pitch) * draft.span) / 2;
  for (let side = 0; side < 4; side++) {
    draft.pitch = Math.atan(rise / draft.sides[3 * side + 2]);
    addEaveSlopes(draft, 1 << side, BOTH_PARTS);
  }
  return finishRoof(caller, mesh, draft, options);
}

/** Sets the draft's `level` to the peak of a gable on side `end`. */
function measureGable(draft: RoofDraft, end: number): void {
  const { sides, corners } = draft;
  // Each corner of the end lies on one flank, and at some distance from the other.
  const onFirst = end === 1 ? 2 : 0,
    onSecond = end === 1 ? 4 : 6;
  const a = sides[6] * corners[onFirst] + sides[7] * corners[onFirst + 1] + sides[8];
  const b = sides[0] * corners[onSecond] + sides[1] * corners[onSecond + 1] + sides[2];
  draft.level = (Math.tan(draft.pitch) * a * b) / (a + b);
}
