// The walls between two loops of a loft.
import type { Scratch } from '../../../core/scratch.js';
import type { Mesh } from '../../mesh.js';
import { appendFlatTriangle, appendFoldedQuad } from '../../face/convex.js';
import { extremeStep, leastTwistStep, outermostStep } from './align.js';
import { cornerAhead, tilingOfSize, type Tiling } from './tiling.js';
import { edgeCount, vertexAfter, type Loops } from './loops.js';
import { untangled } from './untangle.js';

/** The sine of a turn that is taken for rounding. */
const STRAIGHT = 1e-6;

const tilingSlot: Scratch<Tiling> = { value: undefined };

/** Appends the walls from loop `a` of the first face to loop `b` of the second. */
export function appendBand(mesh: Mesh, loops: Loops, a: number, b: number): void {
  const areAlike = edgeCount(loops, a) === edgeCount(loops, b),
    areConvex = isConvex(loops, a) && isConvex(loops, b);
  const plain = tilingOfSize(tilingSlot, edgeCount(loops, a) + edgeCount(loops, b));
  if (areAlike) joinInStep(plain, loops, a, b);
  else joinByWalk(plain, loops, a, b, areConvex);
  const tiling = areConvex && !areAlike ? plain : untangled(plain, loops, a, b);
  if (areAlike && tiling === plain) appendQuads(mesh, loops.paths.coords, tiling);
  else appendTriangles(mesh, loops.paths.coords, tiling);
}

function appendQuads(mesh: Mesh, coords: Float64Array, { spans, count }: Tiling): void {
  for (let at = 0; at < 2 * count; at += 4)
    appendFoldedQuad(mesh, coords, 3 * spans[at], 3 * spans[at + 4], 3 * spans[at + 5], 3 * spans[at + 1]);
}

function appendTriangles(mesh: Mesh, coords: Float64Array, tiling: Tiling): void {
  const { spans, count } = tiling;
  for (let i = 0; i < count; i++)
    appendFlatTriangle(mesh, coords, 3 * spans[2 * i], 3 * cornerAhead(tiling, i), 3 * spans[2 * i + 1]);
}

/** Steps on the two loops by turns. */
function joinInStep({ spans, count }: Tiling, loops: Loops, a: number, b: number): void {
  const startB = leastTwistStep(loops, a, 0, b);
  for (let span = 0; span <= count; span++) {
    spans[2 * span] = vertexAfter(loops, a, (span + 1) >> 1);
    spans[2 * span + 1] = vertexAfter(loops, b, startB + (span >> 1));
  }
}

/**
 * Walks round both loops, always along the edge that comes first. Convex loops go by the directions of their edges,
 * which wraps them in their convex hull. Others go by the share of the perimeter.
 */
function joinByWalk({ spans, count }: Tiling, loops: Loops, a: number, b: number, areConvex: boolean): void {
  // A corner of the simpler loop is the likelier to have a match.
  const simpler = edgeCount(loops, a) < edgeCount(loops, b) ? a : b,
    finer = a + b - simpler;
  const anchor = outermostStep(loops, simpler),
    match = areConvex ? extremeStep(loops, finer) : leastTwistStep(loops, simpler, anchor, finer);
  let stepA = simpler === a ? anchor : match,
    stepB = simpler === a ? match : anchor;
  const { shares } = loops;
  const endA = stepA + edgeCount(loops, a),
    endB = stepB + edgeCount(loops, b);
  for (let span = 0, leadOfA = 0; span <= count; span++) {
    const onA = (spans[2 * span] = vertexAfter(loops, a, stepA)),
      onB = (spans[2 * span + 1] = vertexAfter(loops, b, stepB));
    const shareA = shares[onA + 1] - shares[onA],
      shareB = shares[onB + 1] - shares[onB];
    const turn = areConvex ? loops.windings[a] * turnBetween(loops, 3 * onA, 3 * onB) : 0;
    const isFirstOnA = turn === 0 ? leadOfA + shareA / 2 <= shareB / 2 : turn > 0;
    if (stepB === endB || (stepA < endA && isFirstOnA)) {
      leadOfA += shareA;
      stepA++;
    } else {
      leadOfA -= shareB;
      stepB++;
    }
  }
}

function isConvex(loops: Loops, loop: number): boolean {
  for (let step = 0; step < edgeCount(loops, loop); step++) {
    const turn = turnBetween(loops, 3 * vertexAfter(loops, loop, step), 3 * vertexAfter(loops, loop, step + 1));
    if (turn === -loops.windings[loop]) return false;
  }
  return true;
}

/** Which way the direction turns about the axis from the edge at one offset to that at another: 1, -1 or 0. */
function turnBetween({ paths: { coords }, axis }: Loops, first: number, second: number): number {
  const ux = coords[first + 3] - coords[first],
    uy = coords[first + 4] - coords[first + 1],
    uz = coords[first + 5] - coords[first + 2];
  const vx = coords[second + 3] - coords[second],
    vy = coords[second + 4] - coords[second + 1],
    vz = coords[second + 5] - coords[second + 2];
  const x = uy * vz - uz * vy,
    y = uz * vx - ux * vz,
    z = ux * vy - uy * vx;
  if (Math.sqrt(x * x + y * y + z * z) <= STRAIGHT * (ux * vx + uy * vy + uz * vz)) return 0;
  return x * axis[0] + y * axis[1] + z * axis[2] > 0 ? 1 : -1;
}
