// The walls between two loops of a loft.
import type { Mesh } from '../../mesh.js';
import { appendFlatTriangle, appendFoldedQuad } from '../convex-face.js';
import { extremeStep, leastTwistStep, outermostStep } from './align.js';
import { edgeCount, vertexAfter, type Loops } from './loops.js';

/** The sine of a turn that is taken for rounding. */
const STRAIGHT = 1e-6;

/** Appends the walls from loop `a` of the first face to loop `b` of the second. */
export function appendBand(mesh: Mesh, loops: Loops, a: number, b: number): void {
  const countA = edgeCount(loops, a),
    countB = edgeCount(loops, b);
  if (countA === countB) return appendQuads(mesh, loops, a, b);
  const areConvex = isConvex(loops, a) && isConvex(loops, b);
  // A corner of the simpler loop is the likelier to have a match.
  const simpler = countA < countB ? a : b,
    finer = a + b - simpler;
  const anchor = outermostStep(loops, simpler),
    match = areConvex ? extremeStep(loops, finer) : leastTwistStep(loops, simpler, anchor, finer);
  appendTriangles(mesh, loops, a, simpler === a ? anchor : match, b, simpler === a ? match : anchor, areConvex);
}

function appendQuads(mesh: Mesh, loops: Loops, a: number, b: number): void {
  const startB = leastTwistStep(loops, a, 0, b);
  for (let step = 0; step < edgeCount(loops, a); step++) {
    const onA = 3 * vertexAfter(loops, a, step),
      onB = 3 * vertexAfter(loops, b, startB + step);
    appendFoldedQuad(mesh, loops.paths.coords, onA, onA + 3, onB + 3, onB);
  }
}

/**
 * Walks round both loops, always along the edge that comes first. Convex loops go by the directions of their edges,
 * which wraps them in their convex hull. Others go by the share of the perimeter.
 */
function appendTriangles(
  mesh: Mesh,
  loops: Loops,
  a: number,
  startA: number,
  b: number,
  startB: number,
  areConvex: boolean,
): void {
  const { paths, shares } = loops;
  const endA = startA + edgeCount(loops, a),
    endB = startB + edgeCount(loops, b);
  for (let stepA = startA, stepB = startB, leadOfA = 0; stepA < endA || stepB < endB;) {
    const onA = vertexAfter(loops, a, stepA),
      onB = vertexAfter(loops, b, stepB);
    const shareA = shares[onA + 1] - shares[onA],
      shareB = shares[onB + 1] - shares[onB];
    const turn = areConvex ? loops.windings[a] * turnBetween(loops, 3 * onA, 3 * onB) : 0;
    const isFirstOnA = turn === 0 ? leadOfA + shareA / 2 <= shareB / 2 : turn > 0;
    if (stepB === endB || (stepA < endA && isFirstOnA)) {
      appendFlatTriangle(mesh, paths.coords, 3 * onA, 3 * onA + 3, 3 * onB);
      leadOfA += shareA;
      stepA++;
    } else {
      appendFlatTriangle(mesh, paths.coords, 3 * onA, 3 * onB + 3, 3 * onB);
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
