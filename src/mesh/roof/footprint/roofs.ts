import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { Polygon } from '../../../polygon/polygon.js';
import { requireValidPolygon } from '../../../polygon/skeleton/solve.js';
import { meshTruncate } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { applyPlacement, NO_OPTIONS, requireWhole } from '../../solid/options.js';
import { appendTop, appendUnderside } from './append.js';
import { capSurface } from './cap.js';
import { requireSpots } from './given-spots.js';
import { readOptions, type FreeFormRoofOptions, type SpotHeightRoofOptions } from './options.js';
import { orderTriangles } from './order.js';
import { removeSlivers } from './slivers.js';
import { raiseSpots } from './spots.js';
import { surfaceAlloc, surfaceFromSkeleton, type Surface } from './surface.js';
import { appendWalls } from './walls.js';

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
  const surface = scratchRecord(workspace, surfaceAlloc);
  readOptions(caller, surface, options);
  loadFootprint(caller, surface, polygon);
  return appendRoof(caller, mesh, surface, options);
}

/**
 * Appends a roof through spots whose heights follow their distance from the outline, and gives its first face id.
 * It is the shape of heaped sand: sharp along ridges, and rounded where a free-form roof has valleys. Each triangle
 * between spots is a face of its own. The option `spots` gives heights of your own.
 * Order and errors are as for {@link meshAddFreeFormRoof}.
 */
export function meshAddSpotHeightRoof(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  options: SpotHeightRoofOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddSpotHeightRoof';
  const surface = scratchRecord(workspace, surfaceAlloc);
  readOptions(caller, surface, options);
  const { gridDensity = 16, spots } = options;
  requireWhole(caller, 'gridDensity', gridDensity, 1, 1000);
  if (spots !== undefined) requireSpots(caller, surface, spots);
  surface.spacing = 1 / gridDensity;
  loadFootprint(caller, surface, polygon);
  raiseSpots(caller, surface, polygon, spots);
  return appendRoof(caller, mesh, surface, options);
}

function loadFootprint(caller: string, surface: Surface, polygon: Readonly<Polygon>): void {
  requireValidPolygon(caller, polygon);
  surfaceFromSkeleton(caller, surface, polygon);
  if (surface.triangleCount === 0) throw new RangeError(`${caller}: the footprint is empty, or as thin as rounding`);
  removeSlivers(surface);
}

function appendRoof(caller: string, mesh: Mesh, surface: Surface, options: FreeFormRoofOptions): number {
  requireMesh(caller, mesh);
  const { vertexCount, triangleCount, faceCount } = mesh;
  if (surface.cap < Infinity) {
    capSurface(surface);
    orderTriangles(surface);
    removeSlivers(surface);
  }
  try {
    appendTop(mesh, surface);
    if (options.form !== 'surfaces') {
      if (surface.base < surface.eaves) appendWalls(mesh, surface);
      appendUnderside(mesh, surface);
    }
    applyPlacement(mesh, vertexCount, triangleCount, options);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}
