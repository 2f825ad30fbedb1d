// Spot heights: the skeleton's faces are divided finely, and each point is raised to its distance from the outline.
// Starting from the skeleton puts spots on the ridges, which a grid would miss.
import type { BoxIndex } from '../../../2d/box-index/box-index.js';
import { boxIndexQuery } from '../../../2d/box-index/overlap.js';
import { grow } from '../../../core/grow.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import type { NumbersIn } from '../../../core/types.js';
import { indexEdges } from '../../../polygon/edge-index.js';
import { polygonVertexCount, type Polygon } from '../../../polygon/polygon.js';
import { divideEdges } from './divide.js';
import { flipToDelaunay, twinsOf } from './flip.js';
import { fitToSpots, insertSpots } from './given-spots.js';
import type { Surface } from './surface.js';

/** Each round halves the long edges. */
const MAX_ROUNDS = 32;

const nearEdges: Scratch<Int32Array> = { value: undefined };
const searchBox = [NaN, NaN, NaN, NaN];

/**
 * Turns the skeleton's surface into spots that are `surface.spacing` times the footprint's longer side apart, and
 * through any that are `given`.
 */
export function raiseSpots(caller: string, surface: Surface, polygon: Readonly<Polygon>, given?: NumbersIn): void {
  scaleSpacing(surface, polygon);
  let round = 0;
  do flipToDelaunay(surface, twinsOf(surface));
  while (round++ < MAX_ROUNDS && divideEdges(surface, halveIfLong));
  if (given === undefined || given.length === 0) raiseToDistances(surface, polygon);
  else {
    const inserted = insertSpots(caller, surface, given);
    raiseToDistances(surface, polygon);
    fitToSpots(caller, surface, given, inserted);
  }
  separateFaces(surface);
}

function scaleSpacing(surface: Surface, polygon: Readonly<Polygon>): void {
  let size = 0;
  for (let axis = 0; axis < 2; axis++) {
    let min = Infinity,
      max = -Infinity;
    for (let at = axis; at < 2 * polygonVertexCount(polygon); at += 2) {
      min = Math.min(min, polygon.coords[at]);
      max = Math.max(max, polygon.coords[at]);
    }
    size = Math.max(size, max - min);
  }
  surface.spacing = Math.max(surface.spacing * size, 4 * surface.rounding);
}

function halveIfLong(surface: Surface, from: number, to: number, at: number): boolean {
  const { points, spacing } = surface;
  const dx = points[to] - points[from],
    dy = points[to + 1] - points[from + 1];
  if (dx * dx + dy * dy <= spacing * spacing) return false;
  for (let axis = 0; axis < 3; axis++) points[at + axis] = (points[from + axis] + points[to + axis]) / 2;
  return true;
}

function raiseToDistances(surface: Surface, polygon: Readonly<Polygon>): void {
  const index = indexEdges(polygon),
    found = scratchInt32(nearEdges, polygonVertexCount(polygon));
  for (let at = 0; at < 3 * surface.pointCount; at += 3)
    if (surface.points[at + 2] > 0) raiseSpot(surface, at, polygon.coords, index, found);
}

/** Searches ever further from the skeleton's own height, which is seldom far out. */
function raiseSpot(surface: Surface, at: number, coords: Float64Array, index: BoxIndex, found: Int32Array): void {
  const { points, rounding } = surface;
  const x = points[at],
    y = points[at + 1];
  let nearest = Infinity;
  for (let radius = 0; nearest > radius;) {
    radius = radius === 0 ? points[at + 2] + rounding : Math.min(nearest, 2 * radius);
    searchBox[0] = x - radius;
    searchBox[1] = y - radius;
    searchBox[2] = x + radius;
    searchBox[3] = y + radius;
    for (let i = boxIndexQuery(found, index, searchBox) - 1; i >= 0; i--) {
      const edge = 2 * found[i];
      const dx = coords[edge + 2] - coords[edge],
        dy = coords[edge + 3] - coords[edge + 1];
      const px = x - coords[edge],
        py = y - coords[edge + 1];
      const along = px * dx + py * dy;
      const t = along > 0 ? Math.min(1, along / (dx * dx + dy * dy)) : 0;
      const offX = px - t * dx,
        offY = py - t * dy;
      nearest = Math.min(nearest, Math.sqrt(offX * offX + offY * offY));
    }
  }
  if (nearest > 0) points[at + 2] = nearest;
}

/** Makes each triangle a face of its own. One with no area counts as level. */
function separateFaces(surface: Surface): void {
  const { corners, points, faceIds, triangleCount } = surface;
  const planes = (surface.planes = grow(surface.planes, 3 * triangleCount));
  surface.faceCount = triangleCount;
  for (let triangle = 0, at = 0; triangle < triangleCount; triangle++, at += 3) {
    const a = 3 * corners[at],
      b = 3 * corners[at + 1],
      c = 3 * corners[at + 2];
    const abX = points[b] - points[a],
      abY = points[b + 1] - points[a + 1],
      abZ = points[b + 2] - points[a + 2];
    const acX = points[c] - points[a],
      acY = points[c + 1] - points[a + 1],
      acZ = points[c + 2] - points[a + 2];
    const area = abX * acY - abY * acX;
    planes[at] = area > 0 ? (abZ * acY - abY * acZ) / area : 0;
    planes[at + 1] = area > 0 ? (abX * acZ - abZ * acX) / area : 0;
    planes[at + 2] = points[a + 2] - planes[at] * points[a] - planes[at + 1] * points[a + 1];
    faceIds[triangle] = triangle;
  }
}
