// The roofs that have steep lower slopes and gentle upper ones.
import type { NumbersIn } from '../../core/types.js';
import type { Mesh } from '../mesh.js';
import { badValue, NO_OPTIONS, requirePositive } from '../solid/options.js';
import { beginPitched, finishRoof } from './build.js';
import {
  addEaveSlopes,
  addLevelPlane,
  addSidePlanes,
  ALL_SIDES,
  BOTH_PARTS,
  ENDS,
  FIRST_PART,
  FLANKS,
  SEAM,
  SECOND_PART,
  SLOPE,
  type RoofDraft,
} from './draft.js';
import type { QuadRoofOptions } from './forms.js';
import { requireFraction, requirePitch } from './options.js';

/** The options of {@link meshAddGambrelRoof}. `angle` is the pitch of the upper slopes. */
export interface GambrelRoofOptions extends QuadRoofOptions {
  /** The pitch of the lower slopes, steeper than `angle`. The default is three quarters of the way from it to π/2. */
  readonly angleLower?: number;
  /** The rise of the lower slopes. The default is a quarter of the span, or less if they would cover half of it. */
  readonly heightLower?: number;
}

/** The options of {@link meshAddMansardRoof}. */
export interface MansardRoofOptions extends GambrelRoofOptions {
  /** Steepens the upper slopes of sides 1 and 3, from 0 (the default) to 1, where they are upright gables. */
  readonly dutchGable?: number;
}

/** Appends a {@link meshAddGableRoof | gable roof} that is steeper below than above, and gives its first face id. */
export function meshAddGambrelRoof(mesh: Mesh, quad: NumbersIn, options: GambrelRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddGambrelRoof';
  const draft = beginPitched(caller, quad, FLANKS, options);
  addLowerSlopes(caller, draft, FLANKS, BOTH_PARTS, options);
  addSidePlanes(draft, FLANKS, SLOPE, BOTH_PARTS);
  return finishRoof(caller, mesh, draft, options);
}

/** Appends a {@link meshAddHipRoof | hip roof} that is steeper below than above, and gives its first face id. */
export function meshAddMansardRoof(mesh: Mesh, quad: NumbersIn, options: MansardRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddMansardRoof';
  const draft = beginPitched(caller, quad, ALL_SIDES, options);
  const dutchGable = 'dutchGable' in options ? (options.dutchGable ?? 0) : 0;
  requireFraction(caller, 'dutchGable', dutchGable);
  if (dutchGable === 0) {
    addLowerSlopes(caller, draft, ALL_SIDES, BOTH_PARTS, options);
    addSidePlanes(draft, ALL_SIDES, SLOPE, BOTH_PARTS);
    return finishRoof(caller, mesh, draft, options);
  }
  // An upper slope may now be steeper than the one below it, so the two storeys are separate parts.
  draft.partCount = 2;
  addLowerSlopes(caller, draft, ALL_SIDES, FIRST_PART, options);
  addSidePlanes(draft, FLANKS, SLOPE, SECOND_PART);
  draft.pitch = Math.atan2(Math.tan(draft.pitch), 1 - dutchGable);
  addSidePlanes(draft, ENDS, SLOPE, SECOND_PART);
  // Under such a gable, the ceiling of the lower slope carries on.
  if (Math.cos(draft.pitch) < draft.planes[2] + 1e-3) draft.linedCount -= 2;
  addLevelPlane(draft, 1, SEAM, FIRST_PART);
  addLevelPlane(draft, -1, SEAM, SECOND_PART);
  return finishRoof(caller, mesh, draft, options);
}

/** Adds the steep slopes of `sideSet`, and leaves the draft's `level` and `inset` at their top. */
function addLowerSlopes(
  caller: string,
  draft: RoofDraft,
  sideSet: number,
  parts: number,
  options: GambrelRoofOptions,
): void {
  const upper = draft.pitch,
    usualAngle = upper + 0.75 * (Math.PI / 2 - upper);
  const angleLower = 'angleLower' in options ? (options.angleLower ?? usualAngle) : usualAngle;
  requirePitch(caller, 'angleLower', angleLower);
  if (!(angleLower > upper)) throw badValue(caller, 'angleLower', 'steeper than angle', angleLower);
  const gradient = Math.tan(angleLower),
    usualHeight = (Math.min(1, gradient) * draft.span) / 4;
  const heightLower = 'heightLower' in options ? (options.heightLower ?? usualHeight) : usualHeight;
  requirePositive(caller, 'heightLower', heightLower);
  if (heightLower >= (gradient * draft.span) / 2)
    throw badValue(caller, 'heightLower', 'low enough to leave room for the upper slopes', heightLower);
  draft.pitch = angleLower;
  addEaveSlopes(draft, sideSet, parts);
  draft.pitch = upper;
  draft.level = heightLower;
  draft.inset = heightLower / gradient;
}
