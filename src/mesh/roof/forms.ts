// Closes the slopes of a draft in the form asked for.
import { badValue, notPositive, requireChoice } from '../solid/options.js';
import type { NumbersIn } from '../../core/types.js';
import type { PlaneIn } from '../../3d/types.js';
import {
  addLevelPlane,
  addPlane,
  addSidePlanes,
  ALL_SIDES,
  BOTH_PARTS,
  CAVITY,
  normalizePlane,
  SEAM,
  SHELL,
  type RoofDraft,
} from './draft.js';
import { badBase, type RoofOptions } from './options.js';

/** What every roof over a quadrilateral accepts. */
export interface QuadRoofOptions extends Omit<RoofOptions, 'form' | 'base'> {
  /**
   * `'surfaces'` gives the slopes alone. `'solid'`, the default, closes them with walls and a base. `'ceiling'` gives
   * a closed shell of some `thickness`, open to the room below.
   */
  readonly form?: 'surfaces' | 'solid' | 'ceiling';
  /**
   * The underside of a solid: a level no higher than `height`, or a `Plane` in the quadrilateral's coordinates that
   * passes at or below the eaves. The default is 0, or `height` if that is lower.
   */
  readonly base?: number | PlaneIn;
  /**
   * How a ceiling meets the eaves. `'gutter'`, the default, has a box of `eavesWidth` by `eavesDepth`. `'normal'`
   * cuts the shell square to its slope, `'horizontal'` level and `'vertical'` plumb. `'flat'` has a level ceiling,
   * `eavesDepth` below the eaves.
   */
  readonly ceilingStyle?: 'flat' | 'gutter' | 'normal' | 'horizontal' | 'vertical';
  /** The distance between slope and ceiling, square to both. The default is 1/25 of the span. */
  readonly thickness?: number;
  /** The default is `thickness`. */
  readonly eavesWidth?: number;
  /** The default is `thickness`. */
  readonly eavesDepth?: number;
}

const FORMS = ['surfaces', 'solid', 'ceiling'];
const CEILING_STYLES = ['flat', 'gutter', 'normal', 'horizontal', 'vertical'];

/** Checks the options that all forms share, and adds the walls, floor and ceiling. Gives whether they close it. */
export function addForm(caller: string, draft: RoofDraft, options: QuadRoofOptions): boolean {
  const { form = 'solid', ceilingStyle = 'gutter' } = options;
  requireChoice(caller, 'form', form, FORMS);
  requireChoice(caller, 'ceilingStyle', ceilingStyle, CEILING_STYLES);
  readSizes(caller, draft, options);
  let walls = ALL_SIDES;
  if (form === 'solid') addBase(caller, draft, options);
  if (form === 'ceiling') {
    addCeiling(draft, ceilingStyle);
    if (ceilingStyle === 'normal') walls &= ~eaveSides(draft);
  }
  draft.pitch = Math.PI / 2;
  draft.inset = 0;
  addSidePlanes(draft, walls, form === 'surfaces' ? SEAM : SHELL, BOTH_PARTS);
  return form !== 'surfaces';
}

function readSizes(caller: string, draft: RoofDraft, options: QuadRoofOptions): void {
  const height = 'height' in options ? (options.height ?? 0) : 0;
  if (!Number.isFinite(height)) throw badValue(caller, 'height', 'a finite number', height);
  const thickness = 'thickness' in options ? (options.thickness ?? draft.span / 25) : draft.span / 25;
  if (!(Number.isFinite(thickness) && thickness > 0)) throw notPositive(caller, 'thickness', thickness);
  const eavesWidth = 'eavesWidth' in options ? (options.eavesWidth ?? thickness) : thickness;
  if (!(Number.isFinite(eavesWidth) && eavesWidth > 0)) throw notPositive(caller, 'eavesWidth', eavesWidth);
  const eavesDepth = 'eavesDepth' in options ? (options.eavesDepth ?? thickness) : thickness;
  if (!(Number.isFinite(eavesDepth) && eavesDepth > 0)) throw notPositive(caller, 'eavesDepth', eavesDepth);
  draft.height = height;
  draft.thickness = thickness;
  draft.eavesWidth = eavesWidth;
  draft.eavesDepth = eavesDepth;
}

function addBase(caller: string, draft: RoofDraft, options: QuadRoofOptions): void {
  // Something must join the two wings under a valley.
  draft.level = Math.min(-draft.height, draft.hasValley ? -draft.span / 25 : 0);
  if ('base' in options) {
    const base = options.base;
    if (typeof base === 'object' && base !== null) return addSlopingBase(caller, draft, base);
    if (base !== undefined) {
      if (!(Number.isFinite(base) && base <= draft.height)) throw badBase(caller, base);
      draft.level = base - draft.height;
    }
  }
  draft.depth = -draft.level;
  addLevelPlane(draft, -1, SHELL, BOTH_PARTS);
}

function addSlopingBase(caller: string, draft: RoofDraft, base: NumbersIn): void {
  const at = addPlane(draft, SHELL, BOTH_PARTS);
  const { planes, frame, corners } = draft;
  for (let i = 0; i < 4; i++)
    planes[at + i] = base[0] * frame[3 * i] + base[1] * frame[3 * i + 1] + base[2] * frame[3 * i + 2];
  planes[at + 3] += base[3] + planes[at + 2] * draft.height;
  if (planes[at + 2] > 0) for (let i = at; i < at + 4; i++) planes[i] = -planes[i];
  normalizePlane(planes, at);
  for (let i = 0; i < 8; i += 2) {
    const depth = (planes[at] * corners[i] + planes[at + 1] * corners[i + 1] + planes[at + 3]) / planes[at + 2];
    if (base.length !== 4 || !(depth >= -1e-12 * draft.radius - 8 * draft.blur && depth < Infinity))
      throw badValue(caller, 'base', 'a level, or a Plane that passes at or below the eaves', base);
    draft.depth = Math.max(draft.depth, depth);
  }
}

function addCeiling(draft: RoofDraft, style: string): void {
  const { thickness, eavesWidth, eavesDepth } = draft;
  for (let slope = 0; style !== 'flat' && slope < draft.linedCount; slope++) {
    const at = addPlane(draft, CAVITY, draft.hasValley ? draft.parts[slope] : BOTH_PARTS);
    const planes = draft.planes;
    for (let i = 0; i < 4; i++) planes[at + i] = planes[4 * slope + i];
    planes[at + 3] += thickness;
    draft.depth = Math.max(draft.depth, thickness / planes[at + 2]);
  }
  if (style === 'normal') addSquareCuts(draft);
  if (style === 'normal' || style === 'vertical') return;
  // A cut through the valley itself would part the wings.
  draft.level = style !== 'horizontal' ? -eavesDepth : draft.hasValley ? -thickness : 0;
  draft.depth = -draft.level;
  addLevelPlane(draft, -1, SHELL, BOTH_PARTS);
  if (style !== 'gutter') return;
  draft.pitch = Math.PI / 2;
  draft.inset = eavesWidth;
  addSidePlanes(draft, eaveSides(draft), CAVITY, BOTH_PARTS);
}

/** Adds a plane through each eaves line, square to the slope that starts there. */
function addSquareCuts(draft: RoofDraft): void {
  for (let side = 0; side < 4; side++) {
    const slope = draft.eaves[side];
    if (slope < 0) continue;
    const at = addPlane(draft, SHELL, draft.hasValley ? draft.parts[slope] : BOTH_PARTS);
    const { planes, sides, corners } = draft;
    const nx = planes[4 * slope],
      ny = planes[4 * slope + 1],
      cos = planes[4 * slope + 2];
    const sin = -(nx * sides[3 * side] + ny * sides[3 * side + 1]);
    const level = -(nx * corners[2 * side] + ny * corners[2 * side + 1] + planes[4 * slope + 3]) / cos;
    planes[at] = -cos * sides[3 * side];
    planes[at + 1] = -cos * sides[3 * side + 1];
    planes[at + 2] = -sin;
    planes[at + 3] = sin * level - cos * sides[3 * side + 2];
  }
}

function eaveSides(draft: RoofDraft): number {
  let sides = 0;
  for (let side = 0; side < 4; side++) if (draft.eaves[side] >= 0) sides |= 1 << side;
  return sides;
}
