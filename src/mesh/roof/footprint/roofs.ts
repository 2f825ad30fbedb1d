import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { NumbersIn } from '../../../core/types.js';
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
import { appendTop, appendUnderside } from './append.js';
import { capSurface } from './cap.js';
import { requireSpots } from './given-spots.js';
import { orderTriangles } from './order.js';
import { removeSlivers } from './slivers.js';
import { raiseSpots } from './spots.js';
import { surfaceAlloc, surfaceFromSkeleton, type Surface } from './surface.js';
import { appendWalls } from './walls.js';

/** The options of {@link meshAddFreeFormRoof}. */
export interface FreeFormRoofOptions extends RoofOptions {
  /** How far the roof may rise above the eaves. All that is higher becomes one flat face. The default is no limit. */
  readonly maxHeight?: number;
  /**
   * How far a slope may shift in plan so that nodes which nearly coincide become one. A few times the error of a
   * surveyed footprint rids its roof of slivers. The outline never moves. The default is 0, which allows for rounding.
   */
  readonly tolerance?: number;
}

/** The options of {@link meshAddSpotHeightRoof}. */
export interface SpotHeightRoofOptions extends FreeFormRoofOptions {
  /** Neighbouring spots are at most the footprint's longer side over this apart. From 1 to 1,000; the default is 16. */
  readonly gridDensity?: number;
  /**
   * The x, y and z of points that the roof must pass through, each inside the footprint and above `height`. They set
   * the pitch in place of `angle`, and it is blended between them.
   */
  readonly spots?: NumbersIn;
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
  const { gridDensity = 16, spots } = options;
  requireWhole(caller, 'gridDensity', gridDensity, 1, 1000);
  if (spots !== undefined) requireSpots(caller, surface, spots);
  surface.spacing = 1 / gridDensity;
  loadFootprint(caller, surface, polygon);
  raiseSpots(caller, surface, polygon, spots);
  return appendRoof(mesh, surface, options);
}

function readOptions(caller: string, options: FreeFormRoofOptions): Surface {
  requireOptions(caller, options);
  const { form = 'solid', angle = DEFAULT_PITCH, height = 0, base, maxHeight, tolerance = 0 } = options;
  requireChoice(caller, 'form', form, FORMS);
  requirePitch(caller, 'angle', angle);
  requireFinite(caller, 'height', height);
  if (base !== undefined) requireBase(caller, base, height);
  if (maxHeight !== undefined && !(typeof maxHeight === 'number' && maxHeight > 0))
    throw badValue(caller, 'maxHeight', 'positive', maxHeight);
  if (!(Number.isFinite(tolerance) && tolerance >= 0))
    throw badValue(caller, 'tolerance', 'finite and at least 0', tolerance);
  const surface = scratchRecord(workspace, surfaceAlloc);
  surface.tolerance = tolerance;
  surface.slope = Math.tan(angle);
  surface.eaves = height;
  surface.base = base === undefined ? Math.min(0, height) : +base;
  surface.cap = maxHeight === undefined ? Infinity : maxHeight / surface.slope;
  return surface;
}

function loadFootprint(caller: string, surface: Surface, polygon: Readonly<Polygon>): void {
  requireValidPolygon(caller, polygon);
  surfaceFromSkeleton(caller, surface, polygon);
  if (surface.triangleCount === 0) throw new RangeError(`${caller}: the footprint is empty, or as thin as rounding`);
  removeSlivers(surface);
}

function appendRoof(mesh: Mesh, surface: Surface, options: FreeFormRoofOptions): number {
  const { vertexCount, triangleCount, faceCount } = mesh;
  if (surface.cap < Infinity) {
    capSurface(surface);
    orderTriangles(surface);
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
