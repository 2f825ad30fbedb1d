// What every roof over a quadrilateral does before and after it says where its slopes are.
import type { NumbersIn } from '../../core/types.js';
import { meshTruncate } from '../builder.js';
import { requireMesh, type Mesh } from '../mesh.js';
import { applyPlacement, requireOptions, type SolidOptions } from '../solid/options.js';
import { carve } from './carve.js';
import { emptyRoofDraft, type RoofDraft } from './draft.js';
import { addForm, type QuadRoofOptions } from './forms.js';
import { DEFAULT_PITCH, requirePitch } from './options.js';
import { readQuad } from './quad.js';
import { stitch } from './stitch.js';

/**
 * A detail about as small as a tolerance can be kept by one face and lost by the next. Then other tolerances are
 * tried: these are their factors.
 */
const COARSENESS = [1, 1e-2, 1e2];

/** Checks `quad`, and gives a draft over it. The span is taken between `spannedSides`. */
export function beginRoof(caller: string, quad: NumbersIn, spannedSides: number, options: SolidOptions): RoofDraft {
  requireOptions(caller, options);
  const draft = emptyRoofDraft();
  readQuad(caller, draft, quad, spannedSides);
  return draft;
}

/** As {@link beginRoof}, and sets the draft's `pitch` from the option `angle`. */
export function beginPitched(
  caller: string,
  quad: NumbersIn,
  spannedSides: number,
  options: QuadRoofOptions,
): RoofDraft {
  const draft = beginRoof(caller, quad, spannedSides, options);
  const angle = 'angle' in options ? (options.angle ?? DEFAULT_PITCH) : DEFAULT_PITCH;
  requirePitch(caller, 'angle', angle);
  draft.pitch = angle;
  return draft;
}

/** Appends the draft in the form and place that `options` ask for, and gives its first face id. */
export function finishRoof(caller: string, mesh: Mesh, draft: RoofDraft, options: QuadRoofOptions): number {
  requireMesh(caller, mesh);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    if (!appendDraft(mesh, draft, addForm(caller, draft, options)))
      throw new RangeError(`${caller}: an angle or size is too extreme, beside the others, to give a sound roof`);
    applyPlacement(mesh, vertexCount, triangleCount, options);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

/** Appends a face for each plane that shows. Gives false, and appends nothing, if rounding spoils the roof. */
function appendDraft(mesh: Mesh, draft: RoofDraft, mustClose: boolean): boolean {
  const { planes, radius, blur } = draft;
  // Nothing is higher than the first slope gets over the footprint.
  const rise = (radius * Math.sqrt(planes[0] * planes[0] + planes[1] * planes[1]) + Math.abs(planes[3])) / planes[2];
  const reach = (draft.reach = 2 * (radius + rise + draft.depth));
  for (let attempt = 0; attempt < COARSENESS.length; attempt++) {
    draft.onPlane = 1e-14 * reach + COARSENESS[attempt] * blur;
    draft.joinDistance = COARSENESS[attempt] * (2e-9 * radius + 1e-12 * reach + 16 * blur);
    if (stitch(mesh, draft, carve(draft), mustClose)) return true;
  }
  return false;
}
