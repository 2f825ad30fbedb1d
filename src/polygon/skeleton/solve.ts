// The straight skeleton by its shrinking wavefront, after Aichholzer, Aurenhammer, Alberts and Gärtner (1995).
// Events within a tolerance of each other count as one. Detail of just that size can make them contradict each other,
// so each result is checked, and a part that fails is done again with another tolerance.
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { requireWhole } from '../check.js';
import type { Polygon } from '../polygon.js';
import { polygonValidate } from '../validity/validate.js';
import { facesAlloc, type Faces } from './faces.js';
import { closeHairlines } from './hairlines.js';
import { fitFrame, hasSharpTip, loadWalls, startFront } from './load.js';
import { propagate } from './propagate.js';
import { targetsAlloc, type Targets } from './targets.js';
import { traceFaces } from './trace.js';
import { wavefrontAlloc, type Wavefront } from './wavefront.js';

/** The skeleton of one part. */
export interface Skeleton {
  /** The x and y of each node in the coordinates of the polygon, and its distance from the walls of its faces. */
  points: Float64Array;
  /** Nodes nearer to each other than this may be apart only through rounding. */
  rounding: number;
  faces: Faces;
  wave: Wavefront;
  targets: Targets;
}

const TOLERANCE_FACTORS = [1, 8, 1 / 8, 64, 1 / 64, 512, 1 / 512, 4096, 32768, 262144];

const workspace: Scratch<Skeleton> = { value: undefined };

function skeletonAlloc(): Skeleton {
  return {
    points: new Float64Array(0),
    rounding: NaN,
    faces: facesAlloc(),
    wave: wavefrontAlloc(),
    targets: targetsAlloc(),
  };
}

/** Throws in the name of `caller` unless `polygon` is a valid polygon. */
export function requireValidPolygon(caller: string, polygon: Readonly<Polygon>): void {
  if (polygon?.partOffsets === undefined)
    throw new TypeError(`${caller}: expected a Polygon, such as polygonFromRings makes`);
  requireWhole(caller, polygon);
  const fault = polygonValidate(polygon);
  if (fault !== null) throw new RangeError(`${caller}: the polygon is not valid: ${fault.message}`);
}

/** Finds the skeleton of one part of a valid polygon. The result is working memory. */
export function solvePart(caller: string, polygon: Readonly<Polygon>, part: number): Skeleton {
  const skeleton = scratchRecord(workspace, skeletonAlloc);
  const { wave, targets, faces } = skeleton;
  for (let attempt = 0; attempt < TOLERANCE_FACTORS.length; attempt++) {
    fitFrame(wave, polygon, part);
    skeleton.rounding = Math.max(8, 4 * TOLERANCE_FACTORS[attempt]) * wave.tolerance * wave.scale;
    wave.tolerance *= TOLERANCE_FACTORS[attempt];
    loadWalls(wave, polygon, part);
    startFront(wave);
    if (attempt > 0 || hasSharpTip(wave)) {
      if (!closeHairlines(wave)) continue;
      startFront(wave);
    }
    if (!propagate(wave, targets) || !traceFaces(faces, wave)) continue;
    placeNodes(skeleton);
    return skeleton;
  }
  throw new Error(`${caller}: part ${part} has detail too fine for the precision of its coordinates`);
}

function placeNodes(skeleton: Skeleton): void {
  const { nodes, nodeCount, wallCount, corners, scale, centerX, centerY } = skeleton.wave;
  const points = (skeleton.points = grow(skeleton.points, 3 * nodeCount));
  for (let corner = 0; corner < wallCount; corner++) {
    points[3 * corner] = corners[2 * corner];
    points[3 * corner + 1] = corners[2 * corner + 1];
    points[3 * corner + 2] = 0;
  }
  for (let at = 3 * wallCount; at < 3 * nodeCount; at += 3) {
    points[at] = centerX + scale * nodes[at];
    points[at + 1] = centerY + scale * nodes[at + 1];
    points[at + 2] = scale * nodes[at + 2];
  }
}
