// Each roof only says where its slopes are. See draft.ts for what becomes of them.
import type { NumbersIn } from '../../core/types.js';
import type { Mesh } from '../mesh.js';
import {
  applyPlacement,
  badValue,
  NO_OPTIONS,
  requireOptions,
  requirePositive,
  requireWhole,
  type SolidOptions,
} from '../solid/options.js';
import { appendDraft } from './build.js';
import {
  addEaveSlopes,
  addLevelPlane,
  addPlane,
  addSidePlanes,
  ALL_SIDES,
  BOTH_PARTS,
  emptyRoofDraft,
  ENDS,
  FIRST_PART,
  FLANKS,
  normalizePlane,
  SEAM,
  SECOND_PART,
  SLOPE,
  type RoofDraft,
} from './draft.js';
import { addForm, type QuadRoofOptions } from './forms.js';
import { DEFAULT_PITCH, requirePitch } from './options.js';
import { readQuad } from './quad.js';

/** The options of {@link meshAddHippedGableRoof}. */
export interface HippedGableRoofOptions extends QuadRoofOptions {
  /** How much of each gable's height the hip takes, from 0 (a gable roof) to 1 (a hip roof). The default is 0.5. */
  readonly fraction?: number;
}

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

/** The options of {@link meshAddBarrelRoof}. */
export interface BarrelRoofOptions extends Omit<QuadRoofOptions, 'angle'> {
  /** The number of flat slopes, from 2 to 360. The default is 12. */
  readonly facets?: number;
  /** The rise as a multiple of half the span. The default of 1 gives a semicircle. */
  readonly heightFactor?: number;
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
  return finish(caller, mesh, draft, options);
}

/**
 * Appends a roof with a slope of the same pitch on each side, and gives its first face id. The ridge runs the long
 * way, and over a square it is a point. See {@link meshAddGableRoof} for `quad`.
 */
export function meshAddHipRoof(mesh: Mesh, quad: NumbersIn, options: QuadRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddHipRoof';
  const draft = beginPitched(caller, quad, ALL_SIDES, options);
  addEaveSlopes(draft, ALL_SIDES, BOTH_PARTS);
  return finish(caller, mesh, draft, options);
}

/** Appends a {@link meshAddGableRoof | gable roof} whose peaks are cut off by hips, and gives its first face id. */
export function meshAddHippedGableRoof(
  mesh: Mesh,
  quad: NumbersIn,
  options: HippedGableRoofOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddHippedGableRoof';
  const draft = beginPitched(caller, quad, FLANKS, options);
  const { fraction = 0.5 } = options;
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
  return finish(caller, mesh, draft, options);
}

/** Appends a {@link meshAddGableRoof | gable roof} that is steeper below than above, and gives its first face id. */
export function meshAddGambrelRoof(mesh: Mesh, quad: NumbersIn, options: GambrelRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddGambrelRoof';
  const draft = beginPitched(caller, quad, FLANKS, options);
  addLowerSlopes(caller, draft, FLANKS, BOTH_PARTS, options);
  addSidePlanes(draft, FLANKS, SLOPE, BOTH_PARTS);
  return finish(caller, mesh, draft, options);
}

/** Appends a {@link meshAddHipRoof | hip roof} that is steeper below than above, and gives its first face id. */
export function meshAddMansardRoof(mesh: Mesh, quad: NumbersIn, options: MansardRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddMansardRoof';
  const draft = beginPitched(caller, quad, ALL_SIDES, options);
  const { dutchGable = 0 } = options;
  requireFraction(caller, 'dutchGable', dutchGable);
  if (dutchGable === 0) {
    addLowerSlopes(caller, draft, ALL_SIDES, BOTH_PARTS, options);
    addSidePlanes(draft, ALL_SIDES, SLOPE, BOTH_PARTS);
    return finish(caller, mesh, draft, options);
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
  return finish(caller, mesh, draft, options);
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
  return finish(caller, mesh, draft, options);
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
  return finish(caller, mesh, draft, options);
}

/**
 * Appends a vault of flat slopes from side 0–1 to side 2–3, and gives its first face id. Between sides that are not
 * parallel it is part of a cone, whose rise follows the span. See {@link meshAddGableRoof} for `quad`.
 */
export function meshAddBarrelRoof(mesh: Mesh, quad: NumbersIn, options: BarrelRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddBarrelRoof';
  const draft = begin(caller, quad, FLANKS, options);
  const facets = options.facets ?? 12;
  requireWhole(caller, 'facets', facets, 2, 360);
  if (options.heightFactor !== undefined) requirePositive(caller, 'heightFactor', options.heightFactor);
  addVault(draft, facets, options);
  return finish(caller, mesh, draft, options);
}

function addVault(draft: RoofDraft, facets: number, { heightFactor = 1 }: BarrelRoofOptions): void {
  const step = Math.PI / facets;
  // An odd number of facets has a flat top, which is raised to the full rise.
  const rise = heightFactor / 2 / Math.sin((facets >> 1) * step);
  for (let facet = 0; facet < facets; facet++) {
    const gradient = (2 * rise) / Math.tan((facet + 0.5) * step);
    // The facet's height is `near` times the distance from side 0 plus `far` times that from side 2.
    const far = rise * Math.sin(facet * step) - (gradient * (1 - Math.cos(facet * step))) / 2,
      near = far + gradient;
    const at = addPlane(draft, SLOPE, BOTH_PARTS);
    const { planes, sides } = draft;
    planes[at] = -near * sides[0] - far * sides[6];
    planes[at + 1] = -near * sides[1] - far * sides[7];
    planes[at + 2] = 1;
    planes[at + 3] = -near * sides[2] - far * sides[8];
    normalizePlane(planes, at);
  }
  draft.eaves[0] = 0;
  draft.eaves[2] = facets - 1;
}

function begin(caller: string, quad: NumbersIn, spannedSides: number, options: SolidOptions): RoofDraft {
  requireOptions(caller, options);
  const draft = emptyRoofDraft();
  readQuad(caller, draft, quad, spannedSides);
  return draft;
}

function beginPitched(caller: string, quad: NumbersIn, spannedSides: number, options: QuadRoofOptions): RoofDraft {
  const draft = begin(caller, quad, spannedSides, options);
  const { angle = DEFAULT_PITCH } = options;
  requirePitch(caller, 'angle', angle);
  draft.pitch = angle;
  return draft;
}

function requireFraction(caller: string, name: string, value: number): void {
  if (!(typeof value === 'number' && value >= 0 && value <= 1)) throw badValue(caller, name, 'from 0 to 1', value);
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

/** Adds the steep slopes of `sideSet`, and leaves the draft's `level` and `inset` at their top. */
function addLowerSlopes(
  caller: string,
  draft: RoofDraft,
  sideSet: number,
  parts: number,
  options: GambrelRoofOptions,
): void {
  const upper = draft.pitch;
  draft.pitch = upper + 0.75 * (Math.PI / 2 - upper);
  if (options.angleLower !== undefined) {
    requirePitch(caller, 'angleLower', options.angleLower);
    draft.pitch = options.angleLower;
    if (!(draft.pitch > upper)) throw badValue(caller, 'angleLower', 'steeper than angle', options.angleLower);
  }
  addEaveSlopes(draft, sideSet, parts);
  const gradient = Math.tan(draft.pitch);
  draft.level = (Math.min(1, gradient) * draft.span) / 4;
  if (options.heightLower !== undefined) {
    requirePositive(caller, 'heightLower', options.heightLower);
    draft.level = options.heightLower;
    if (draft.level >= (gradient * draft.span) / 2)
      throw badValue(caller, 'heightLower', 'low enough to leave room for the upper slopes', options.heightLower);
  }
  draft.inset = draft.level / gradient;
  draft.pitch = upper;
}

function finish(caller: string, mesh: Mesh, draft: RoofDraft, options: QuadRoofOptions): number {
  const { vertexCount, triangleCount, faceCount } = mesh;
  if (!appendDraft(mesh, draft, addForm(caller, draft, options)))
    throw new RangeError(`${caller}: an angle or size is too extreme, beside the others, to give a sound roof`);
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}
