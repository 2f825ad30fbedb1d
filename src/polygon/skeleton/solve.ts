// The straight skeleton by its shrinking wavefront, after Aichholzer, Aurenhammer, Alberts and Gärtner. Events within
// a tolerance of each other count as one. Detail of just that size can make them contradict each other, so each result
// is checked, and a part that fails is done again with another tolerance.
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { Polygon } from '../polygon.js';
import { isPlainRing } from '../validity/plain-ring.js';
import { polygonValidate } from '../validity/validate.js';
import { facesAlloc, traceFaces, type Faces } from './faces.js';
import { fitFrame, loadPart } from './load.js';
import { propagate } from './propagate.js';
import { targetsAlloc, type Targets } from './targets.js';
import { wavefrontAlloc, type Wavefront } from './wavefront.js';

/** The skeleton of one part. */
export interface Skeleton {
  /** The x and y of each node in the coordinates of the polygon, and its distance from the walls of its faces. */
  points: Float64Array;
  faces: Faces;
  wave: Wavefront;
  targets: Targets;
}

const TOLERANCE_FACTORS = [1, 8, 1 / 8, 64, 1 / 64, 512, 1 / 512, 4096, 32768, 262144];

const workspace: Scratch<Skeleton> = { value: undefined };

function skeletonAlloc(): Skeleton {
  return { points: new Float64Array(0), faces: facesAlloc(), wave: wavefrontAlloc(), targets: targetsAlloc() };
}

/** Throws in the name of `caller` unless `polygon` is a valid polygon. */
export function requireValidPolygon(caller: string, polygon: Readonly<Polygon>): void {
  if (polygon?.partOffsets === undefined)
    throw new TypeError(`${caller}: expected a Polygon, such as polygonFromRings makes`);
  const fault = isPlainRing(polygon) ? null : polygonValidate(polygon);
  if (fault !== null) throw new RangeError(`${caller}: the polygon is not valid: ${fault.message}`);
}

/** Finds the skeleton of one part of a valid polygon. The result is working memory. */
export function solvePart(caller: string, polygon: Readonly<Polygon>, part: number): Skeleton {
  const skeleton = scratchRecord(workspace, skeletonAlloc);
  const { wave, targets, faces } = skeleton;
  for (let attempt = 0; attempt < TOLERANCE_FACTORS.length; attempt++) {
    fitFrame(wave, polygon, part);
    wave.tolerance *= TOLERANCE_FACTORS[attempt];
    loadPart(wave, polygon, part);
    if (!propagate(wave, targets) || !traceFaces(faces, wave)) continue;
    placeNodes(skeleton, polygon.coords);
    return skeleton;
  }
  throw new Error(`${caller}: part ${part} has detail too fine for the precision of its coordinates`);
}

function placeNodes(skeleton: Skeleton, coords: Float64Array): void {
  const { nodes, nodeCount, wallCount, sources, scale, centerX, centerY } = skeleton.wave;
  const points = (skeleton.points = grow(skeleton.points, 3 * nodeCount));
  for (let node = 0; node < nodeCount; node++) {
    const isCorner = node < wallCount;
    points[3 * node] = isCorner ? coords[sources[node]] : centerX + scale * nodes[3 * node];
    points[3 * node + 1] = isCorner ? coords[sources[node] + 1] : centerY + scale * nodes[3 * node + 1];
    points[3 * node + 2] = scale * nodes[3 * node + 2];
  }
}
