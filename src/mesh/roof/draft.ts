// A roof over a quadrilateral is drafted as a list of planes, in a frame whose origin is the middle of the eaves.
// The solid is what lies behind all outer planes, less the convex cavity behind all ceiling planes. A roof that is
// not convex is two such parts, which meet in a seam.
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';

/** The roles of a plane: an outer face on top, any other outer face, a ceiling, and a limit that gets no face. */
export const SLOPE = 0,
  SHELL = 1,
  CAVITY = 2,
  SEAM = 3;

/** Sets of parts, as bits. A roof of one part has only the first. */
export const FIRST_PART = 1,
  SECOND_PART = 2,
  BOTH_PARTS = 3;

/** Sets of sides, as bits. Side `i` runs from corner `i` to the next, and a ridge lies between sides 0 and 2. */
export const FLANKS = 0b0101,
  ENDS = 0b1010,
  ALL_SIDES = 0b1111;

/** Numbers travel between the stages in these fields, where V8 does not box them. */
export interface RoofDraft {
  /** The quadrilateral as given. */
  readonly quad: Float64Array;
  /** The frame's x, y and z axes, then the quadrilateral's middle. */
  readonly frame: Float64Array;
  /** The x and y of each corner in the frame. */
  readonly corners: Float64Array;
  /** For each side `[a, b, c]`, where `a x + b y + c` is the distance inward from it. */
  readonly sides: Float64Array;
  /** For each side, the slope that starts from it, or -1 under a gable. */
  readonly eaves: Int32Array;
  /** Four numbers for each plane, with a unit normal that points out of the solid or cavity. */
  planes: Float64Array;
  roles: Int32Array;
  /** For each plane, the parts that it bounds. */
  parts: Int32Array;
  planeCount: number;
  partCount: number;
  /** The slopes before this one have a ceiling under them. */
  linedCount: number;
  /** Whether the slopes fall from the eaves to a valley. */
  hasValley: boolean;
  /** The distance from the middle to the furthest corner. */
  radius: number;
  /** The width between the eaves, taken at the middle. */
  span: number;
  /** The level of the frame's origin above the quadrilateral. */
  height: number;
  /** The sizes of a ceiling. */
  thickness: number;
  eavesWidth: number;
  eavesDepth: number;
  /** How far the solid may reach below the frame's origin. */
  depth: number;
  /** No point of the roof is further than this from the frame's origin. */
  reach: number;
  /** How far rounding may have moved a corner of the quadrilateral. It matters at map coordinates. */
  blur: number;
  /** A point within this distance is on a plane. */
  onPlane: number;
  /** Points within this distance are one. */
  joinDistance: number;
  /** The next slope has this pitch, and passes through `level` at a distance of `inset` from its side. */
  pitch: number;
  level: number;
  inset: number;
}

const slot: Scratch<RoofDraft> = { value: undefined };

function allocDraft(): RoofDraft {
  return {
    quad: new Float64Array(12),
    frame: new Float64Array(12),
    corners: new Float64Array(8),
    sides: new Float64Array(12),
    eaves: new Int32Array(4),
    planes: new Float64Array(0),
    roles: new Int32Array(0),
    parts: new Int32Array(0),
    planeCount: 0,
    partCount: 1,
    linedCount: 0,
    hasValley: false,
    radius: NaN,
    span: NaN,
    height: NaN,
    thickness: NaN,
    eavesWidth: NaN,
    eavesDepth: NaN,
    depth: NaN,
    reach: NaN,
    blur: NaN,
    onPlane: NaN,
    joinDistance: NaN,
    pitch: NaN,
    level: NaN,
    inset: NaN,
  };
}

/** The shared draft, with no planes. */
export function emptyRoofDraft(): RoofDraft {
  const draft = scratchRecord(slot, allocDraft);
  draft.eaves.fill(-1);
  draft.planeCount = draft.linedCount = 0;
  draft.partCount = 1;
  draft.hasValley = false;
  draft.depth = draft.level = draft.inset = 0;
  return draft;
}

/** Adds a plane, and gives the offset in `draft.planes` at which to write it. */
export function addPlane(draft: RoofDraft, role: number, parts: number): number {
  const plane = draft.planeCount++;
  draft.planes = grow(draft.planes, 4 * plane + 4);
  draft.roles = grow(draft.roles, plane + 1);
  draft.parts = grow(draft.parts, plane + 1);
  draft.roles[plane] = role;
  draft.parts[plane] = parts;
  if (role === SLOPE) draft.linedCount = draft.planeCount;
  return 4 * plane;
}

/** Adds a plane for each of `sideSet`, by the draft's `pitch`, `level` and `inset`. */
export function addSidePlanes(draft: RoofDraft, sideSet: number, role: number, parts: number): void {
  // The cosine of the double nearest π/2 is not zero, and walls must be plumb.
  const sin = Math.sin(draft.pitch),
    cos = draft.pitch === Math.PI / 2 ? 0 : Math.cos(draft.pitch);
  for (let side = 0; side < 4; side++) {
    if (((sideSet >> side) & 1) === 0) continue;
    const at = addPlane(draft, role, parts);
    const { planes, sides } = draft;
    planes[at] = -sin * sides[3 * side];
    planes[at + 1] = -sin * sides[3 * side + 1];
    planes[at + 2] = cos;
    planes[at + 3] = -sin * (sides[3 * side + 2] - draft.inset) - cos * draft.level;
  }
}

/** Adds the slopes that start from the eaves of `sideSet`. */
export function addEaveSlopes(draft: RoofDraft, sideSet: number, parts: number): void {
  for (let side = 0; side < 4; side++) {
    if (((sideSet >> side) & 1) === 0) continue;
    draft.eaves[side] = draft.planeCount;
    addSidePlanes(draft, 1 << side, SLOPE, parts);
  }
}

/** Adds a plane at the draft's `level`, facing up for a `facing` of 1 and down for -1. */
export function addLevelPlane(draft: RoofDraft, facing: number, role: number, parts: number): void {
  const at = addPlane(draft, role, parts);
  const planes = draft.planes;
  planes[at] = planes[at + 1] = 0;
  planes[at + 2] = facing;
  planes[at + 3] = -facing * draft.level;
}

/** Scales the plane at offset `at` so that its normal has unit length. */
export function normalizePlane(planes: Float64Array, at: number): void {
  const length = Math.sqrt(planes[at] * planes[at] + planes[at + 1] * planes[at + 1] + planes[at + 2] * planes[at + 2]);
  for (let i = at; i < at + 4; i++) planes[i] /= length;
}
