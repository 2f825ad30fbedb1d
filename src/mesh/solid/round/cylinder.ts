import type { NumbersIn } from '../../../core/types.js';
import type { Mesh } from '../../mesh.js';
import { badValue, NO_OPTIONS, readPair, readSegments, requirePositive } from '../options.js';
import { closeOutline, emptyOutline, pushPoint, pushQuarter } from '../skin/outline.js';
import { addRevolved, type RevolutionOptions } from './revolve.js';

/** The options of {@link meshAddCylinder}. Each rim may have a fillet or a chamfer, not both. */
export interface CylinderOptions extends RevolutionOptions {
  /** The radius by which both rims are rounded, or `[bottom, top]`. */
  readonly fillet?: number | NumbersIn;
  /** How far both rims are cut back at 45°, or `[bottom, top]`. */
  readonly chamfer?: number | NumbersIn;
}

/** The fillets at the bottom and top, then the chamfers. */
const rims = /* @__PURE__ */ new Float64Array(4);

/** Appends a cylinder that stands on the origin, and gives its first face id. Its faces run from bottom to top. */
export function meshAddCylinder(
  mesh: Mesh,
  radius: number,
  height: number,
  options: CylinderOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddCylinder';
  requirePositive(caller, 'radius', radius);
  requirePositive(caller, 'height', height);
  const segments = readSegments(caller, options),
    steps = (segments + 3) >> 2;
  readRims(options);
  const bottom = rims[0] + rims[2],
    top = rims[1] + rims[3];
  if (Math.max(bottom, top) > radius || bottom + top > height * (1 + 1e-15))
    throw new RangeError(`${caller}: a fillet or chamfer is too large for the radius or height`);

  const outline = emptyOutline(),
    { pen, quarter } = outline;
  pen[0] = pen[1] = 0;
  pushPoint(outline, true);
  quarter[0] = radius - bottom;
  quarter[1] = 0;
  quarter[2] = radius;
  quarter[3] = Math.min(bottom, height);
  pushQuarter(outline, rims[0] > 0 ? steps : 1);
  quarter[0] = radius;
  quarter[1] = height - top - bottom > 1e-15 * height ? height - top : quarter[3];
  quarter[2] = radius - top;
  quarter[3] = height;
  pushQuarter(outline, rims[1] > 0 ? steps : 1);
  pen[0] = 0;
  pushPoint(outline, true);
  closeOutline(outline);
  return addRevolved(caller, mesh, outline, segments, options);
}

function readRims(options: CylinderOptions): void {
  const fillet = 'fillet' in options ? (options.fillet ?? 0) : 0;
  if (typeof fillet === 'number') rims[0] = rims[1] = fillet;
  else readPair(rims, 0, fillet);
  if (!(rims[0] >= 0 && rims[1] >= 0)) throw badRim('fillet', fillet);
  const chamfer = 'chamfer' in options ? (options.chamfer ?? 0) : 0;
  if (typeof chamfer === 'number') rims[2] = rims[3] = chamfer;
  else readPair(rims, 2, chamfer);
  if (!(rims[2] >= 0 && rims[3] >= 0)) throw badRim('chamfer', chamfer);
  if ((rims[0] > 0 && rims[2] > 0) || (rims[1] > 0 && rims[3] > 0))
    throw new RangeError('meshAddCylinder: a rim cannot have both a fillet and a chamfer');
}

function badRim(name: string, size: unknown): Error {
  return badValue('meshAddCylinder', name, 'one or two sizes that are not negative', size);
}
