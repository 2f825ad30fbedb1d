// Turns a finished draft into faces.
import type { Mesh } from '../mesh.js';
import { carve } from './carve.js';
import type { RoofDraft } from './draft.js';
import { stitch } from './stitch.js';

/**
 * A detail about as small as a tolerance can be kept by one face and lost by the next. Then other tolerances are
 * tried: these are their factors.
 */
const COARSENESS = [1, 1e-2, 1e2];

/** Appends a face for each plane that shows. Gives false, and appends nothing, if rounding spoils the roof. */
export function appendDraft(mesh: Mesh, draft: RoofDraft, mustClose: boolean): boolean {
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
