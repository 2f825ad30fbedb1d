import type { NumbersIn } from '../../core/types.js';
import type { Mesh } from '../mesh.js';
import { NO_OPTIONS, requirePositive, requireWhole } from '../solid/options.js';
import { beginRoof, finishRoof } from './build.js';
import { addPlane, BOTH_PARTS, FLANKS, normalizePlane, SLOPE, type RoofDraft } from './draft.js';
import type { QuadRoofOptions } from './forms.js';

/** The options of {@link meshAddBarrelRoof}. */
export interface BarrelRoofOptions extends Omit<QuadRoofOptions, 'angle'> {
  /** The number of flat slopes, from 2 to 360. The default is 12. */
  readonly facets?: number;
  /** The rise as a multiple of half the span. The default of 1 gives a semicircle. */
  readonly heightFactor?: number;
}

/**
 * Appends a vault of flat slopes from side 0–1 to side 2–3, and gives its first face id. Between sides that are not
 * parallel it is part of a cone, whose rise follows the span. See {@link meshAddGableRoof} for `quad`.
 */
export function meshAddBarrelRoof(mesh: Mesh, quad: NumbersIn, options: BarrelRoofOptions = NO_OPTIONS): number {
  const caller = 'meshAddBarrelRoof';
  const draft = beginRoof(caller, quad, FLANKS, options);
  const facets = options.facets ?? 12;
  requireWhole(caller, 'facets', facets, 2, 360);
  addVault(caller, draft, facets, options);
  return finishRoof(caller, mesh, draft, options);
}

function addVault(caller: string, draft: RoofDraft, facets: number, options: BarrelRoofOptions): void {
  const heightFactor = 'heightFactor' in options ? (options.heightFactor ?? 1) : 1;
  requirePositive(caller, 'heightFactor', heightFactor);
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
