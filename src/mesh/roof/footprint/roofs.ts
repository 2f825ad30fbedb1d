import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { Polygon } from '../../../polygon/polygon.js';
import { requireValidPolygon } from '../../../polygon/skeleton/solve.js';
import { placeAppended } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import {
  badValue,
  NO_OPTIONS,
  requireChoice,
  requireFinite,
  requireOptions,
  requireWhole,
} from '../../solid/options.js';
import { DEFAULT_PITCH, requireBase, requirePitch, type RoofOptions } from '../options.js';
import { appendTop, appendUnderside, appendWalls } from './append.js';
import { removeSlivers } from './flip.js';
import { raiseSpots } from './spots.js';
import { capSurface, surfaceAlloc, surfaceFromSkeleton, type Surface } from './surface.js';

/** The options of {@link meshAddFreeFormRoof}. */
export interface FreeFormRoofOptions extends RoofOptions {
  /** How far the roof may rise above the eaves. All that is higher becomes one flat face. The default is no limit. */
  readonly maxHeight?: number;
}

/** The options of {@link meshAddSpotHeightRoof}. */
export interface SpotHeightRoofOptions extends FreeFormRoofOptions {
  /** Neighbouring spots are at most the footprint's longer side over this apart. From 1 to 1,000; the default is 16. */
  readonly gridDensity?: number;
}

const FORMS = ['surfaces', 'solid'];

const workspace: Scratch<Surface> = { value: undefined };

/**
 * Appends a roof with a slope of one pitch rising from every edge of `polygon`, holes included, and gives its first
 * face id. The slopes come first, in the order of `polygonStraightSkeleton`, then any flat top, walls and underside.
 * Throws a RangeError that names the fault if the polygon is empty or not valid; `polygonDissolve` repairs it.
 */
export function meshAddFreeFormRoof(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  options: FreeFormRoofOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddFreeFormRoof';
  const surface = readOptions(caller, options);
  loadFootprint(caller, surface, polygon);
  removeSlivers(surface);
  return appendRoof(mesh, surface, options);
}

/**
 * Appends a roof through spots whose heights follow their distance from the outline, and gives its first face id.
 * It is the shape of heaped sand: sharp along ridges, and rounded where a free-form roof has valleys. Each triangle
 * between spots is a face of its own. Order and errors are as for {@link meshAddFreeFormRoof}.
 */
export function meshAddSpotHeightRoof(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  options: SpotHeightRoofOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddSpotHeightRoof';
  const surface = readOptions(caller, options);
  const { gridDensity = 16 } = options;
  requireWhole(caller, 'gridDensity', gridDensity, 1, 1000);
  surface.spacing = 1 / gridDensity;
  loadFootprint(caller, surface, polygon);
  raiseSpots(surface, polygon);
  return appendRoof(mesh, surface, options);
}

function readOptions(caller: string, options: FreeFormRoofOptions): Surface {
  requireOptions(caller, options);
  const { form = 'solid', angle = DEFAULT_PITCH, height = 0, base, maxHeight } = options;
  requireChoice(caller, 'form', form, FORMS);
  requirePitch(caller, 'angle', angle);
  requireFinite(caller, 'height', height);
  if (base !== undefined) requireBase(caller, base, height);
  if (maxHeight !== undefined && !(typeof maxHeight === 'number' && maxHeight > 0))
    throw badValue(caller, 'maxHeight', 'positive', maxHeight);
  const surface = scratchRecord(workspace, surfaceAlloc);
  surface.slope = Math.tan(angle);
  surface.eaves = height;
  surface.base = base === undefined ? Math.min(0, height) : +base;
  surface.cap = maxHeight === undefined ? Infinity : maxHeight / surface.slope;
  return surface;
}

function loadFootprint(caller: string, surface: Surface, polygon: Readonly<Polygon>): void {
  requireValidPolygon(caller, polygon);
  surfaceFromSkeleton(caller, surface, polygon);
  if (surface.triangleCount === 0) throw new RangeError(`${caller}: the footprint is empty`);
}

function appendRoof(mesh: Mesh, surface: Surface, options: FreeFormRoofOptions): number {
  const { vertexCount, triangleCount, faceCount } = mesh;
  if (surface.cap < Infinity) {
    capSurface(surface);
    removeSlivers(surface);
  }
  appendTop(mesh, surface);
  if (options.form !== 'surfaces') {
    if (surface.base < surface.eaves) appendWalls(mesh, surface);
    appendUnderside(mesh, surface);
  }
  if (options.placement !== undefined) placeAppended(mesh, vertexCount, triangleCount, options.placement);
  return faceCount;
}
