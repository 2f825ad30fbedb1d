import { grow } from '../../core/grow.js';
import { scratchInt32, scratchRecord, type Scratch } from '../../core/scratch.js';
import type { Mesh } from '../mesh.js';
import { appendFlatTriangle, crossOf } from './convex-face.js';
import { requireOpen, reverseFace, selectFaces, type Selection } from './selection.js';

/** The outlines of both faces, all running the same way round the loft. Those of the first face come first. */
interface Loops {
  points: Float64Array;
  /** Loop `i` has the offsets from `starts[i]` up to `starts[i + 1]`. */
  starts: Int32Array;
  /** For each loop, its centre measured from its face's, its perimeter, and its area along the face's normal. */
  measures: Float64Array;
  /** For each loop of the first face, its partner. */
  partners: Int32Array;
  count: number;
}

const slot: Scratch<Loops> = { value: undefined };
const linksSlot: Scratch<Int32Array> = { value: undefined };
const allocLoops = (): Loops => ({
  points: new Float64Array(0),
  starts: new Int32Array(1),
  measures: new Float64Array(0),
  partners: new Int32Array(0),
  count: 0,
});
const MEASURES = 5,
  PERIMETER = 3,
  AREA = 4;
const cross = /* @__PURE__ */ new Float64Array(3);
const edgeLength = /* @__PURE__ */ new Float64Array(1);

/**
 * Joins two faces with walls into a solid, and gives the first new face id. A face that points at the other is turned
 * over. Outlines of equal vertex counts are joined by quadrilaterals with the least twist, and others by triangles.
 * The faces must have equally many holes, and each is joined to the one that lies most like it.
 */
export function meshLoftFaces(mesh: Mesh, faceA: number, faceB: number): number {
  const caller = 'meshLoftFaces';
  const a = selectFaces(caller, mesh, faceA, 0),
    b = selectFaces(caller, mesh, faceB, 1);
  requireOpen(caller, a, faceA);
  requireOpen(caller, b, faceB);
  const facingA = facing(a, b),
    facingB = facing(b, a);
  if (facingA === 0 || facingB === 0)
    throw new RangeError(`${caller}: the middle of one face lies in the plane of the other`);
  const loops = scratchRecord(slot, allocLoops);
  loops.count = 0;
  addLoops(loops, a, facingA);
  const count = loops.count;
  addLoops(loops, b, -facingB);
  if (loops.count !== 2 * count || !pairLoops(loops, count))
    throw new RangeError(`${caller}: faces ${faceA} and ${faceB} differ in their numbers of outlines or holes`);

  const firstFace = mesh.faceCount;
  if (facingA > 0) reverseFace(mesh, faceA);
  if (facingB > 0) reverseFace(mesh, faceB);
  for (let loop = 0; loop < count; loop++) appendBand(mesh, loops, loop, loops.partners[loop]);
  return firstFace;
}

/** 1 if `from` points at `to`, -1 if away from it, and 0 if neither. */
function facing(from: Selection, to: Selection): number {
  let along = 0,
    apart = 0;
  for (let i = 0; i < 3; i++) {
    along += from.normal[i] * (to.centre[i] - from.centre[i]);
    apart += Math.abs(to.centre[i] - from.centre[i]);
  }
  return Math.abs(along) <= 1e-12 * apart ? 0 : along > 0 ? 1 : -1;
}

/** Chains the rim into loops, backward for a `direction` of -1. */
function addLoops(loops: Loops, selection: Selection, direction: number): void {
  const { rim, rimCount, cornerCount } = selection,
    tail = direction > 0 ? 0 : 1;
  // The edges that leave each corner, as linked lists: first a head for each corner, then a link for each edge.
  const links = scratchInt32(linksSlot, cornerCount + rimCount).fill(-1, 0, cornerCount);
  for (let edge = 0; edge < rimCount; edge++) {
    const corner = (rim[2 * edge + tail] / 3) | 0;
    links[cornerCount + edge] = links[corner];
    links[corner] = edge;
  }
  let to = loops.starts[loops.count];
  const points = (loops.points = grow(loops.points, to + 3 * rimCount));
  for (let first = 0; first < cornerCount; first++) {
    if (links[first] < 0) continue;
    for (let corner = first; links[corner] >= 0;) {
      const edge = links[corner];
      links[corner] = links[cornerCount + edge];
      for (let i = 0; i < 3; i++) points[to++] = selection.points[3 * corner + i];
      corner = (rim[2 * edge + 1 - tail] / 3) | 0;
    }
    loops.starts = grow(loops.starts, loops.count + 2);
    loops.starts[++loops.count] = to;
    measureLoop(loops, loops.count - 1, selection, direction);
  }
}

function measureLoop(loops: Loops, loop: number, { normal, centre }: Selection, direction: number): void {
  const { points } = loops,
    start = loops.starts[loop],
    end = loops.starts[loop + 1],
    at = MEASURES * loop;
  const measures = (loops.measures = grow(loops.measures, at + MEASURES));
  for (let i = at; i < at + MEASURES; i++) measures[i] = 0;
  for (let a = start; a < end; a += 3) {
    const b = a + 3 === end ? start : a + 3;
    measureEdge(points, a, b);
    crossOf(cross, points, start, a, b);
    measures[at + PERIMETER] += edgeLength[0];
    for (let i = 0; i < 3; i++) {
      measures[at + i] += edgeLength[0] * ((points[a + i] + points[b + i]) / 2 - centre[i]);
      measures[at + AREA] += direction * cross[i] * normal[i];
    }
  }
  for (let i = at; i < at + 3; i++) measures[i] /= measures[at + PERIMETER];
}

function measureEdge(points: Float64Array, a: number, b: number): void {
  const dx = points[b] - points[a],
    dy = points[b + 1] - points[a + 1],
    dz = points[b + 2] - points[a + 2];
  edgeLength[0] = Math.sqrt(dx * dx + dy * dy + dz * dz);
}

/** Gives each loop the nearest free one of its kind, outline or hole, on the other face. False if there is none. */
function pairLoops(loops: Loops, count: number): boolean {
  const partners = (loops.partners = grow(loops.partners, 2 * count)).fill(-1, 0, 2 * count),
    measures = loops.measures;
  for (let loop = 0; loop < count; loop++) {
    let least = Infinity;
    for (let other = count; other < 2 * count; other++) {
      if (partners[other] >= 0 || measures[MEASURES * loop + AREA] * measures[MEASURES * other + AREA] < 0) continue;
      measureEdge(measures, MEASURES * loop, MEASURES * other);
      if (edgeLength[0] >= least) continue;
      least = edgeLength[0];
      partners[loop] = other;
    }
    if (partners[loop] < 0) return false;
    partners[partners[loop]] = loop;
  }
  return true;
}

/** Walks round both loops, always stepping on the one that is behind by its share of the perimeter. */
function appendBand(mesh: Mesh, { points, starts, measures }: Loops, loopA: number, loopB: number): void {
  const startA = starts[loopA],
    sizeA = starts[loopA + 1] - startA,
    startB = starts[loopB],
    sizeB = starts[loopB + 1] - startB;
  const perimeterA = measures[MEASURES * loopA + PERIMETER],
    perimeterB = measures[MEASURES * loopB + PERIMETER];
  const turn = leastTwist(points, startA, sizeA, startB, sizeB);
  for (let i = 0, j = 0, doneA = 0, doneB = 0; i < sizeA || j < sizeB;) {
    const a = startA + (i % sizeA),
      nextA = startA + ((i + 3) % sizeA);
    const b = startB + ((j + turn) % sizeB),
      nextB = startB + ((j + turn + 3) % sizeB);
    measureEdge(points, a, nextA);
    const stepA = edgeLength[0] / perimeterA;
    measureEdge(points, b, nextB);
    const stepB = edgeLength[0] / perimeterB;
    if (sizeA === sizeB ? i === j : j === sizeB || (i < sizeA && doneA + stepA / 2 <= doneB + stepB / 2)) {
      appendFlatTriangle(mesh, points, a, nextA, b);
      doneA += stepA;
      i += 3;
    } else {
      // With equal counts, this is the second half of a quadrilateral.
      if (sizeA === sizeB) mesh.faceCount--;
      appendFlatTriangle(mesh, points, a, nextB, b);
      doneB += stepB;
      j += 3;
    }
  }
}

/** The offset in loop B to join to the start of loop A, so that partners lie in like directions from the middles. */
function leastTwist(points: Float64Array, startA: number, sizeA: number, startB: number, sizeB: number): number {
  let best = 0,
    bestScore = -Infinity;
  for (let turn = 0; turn < sizeB; turn += 3) {
    let score = 0;
    for (let axis = 0; axis < 3; axis++) {
      let meanA = 0,
        meanB = 0;
      for (let i = axis; i < sizeA; i += 3) meanA += (3 * (points[startA + i] - points[startA + axis])) / sizeA;
      for (let j = axis; j < sizeB; j += 3) meanB += (3 * (points[startB + j] - points[startB + axis])) / sizeB;
      for (let i = 0; i < (sizeA === sizeB ? sizeA : 3); i += 3) {
        const fromA = points[startA + i + axis] - points[startA + axis] - meanA;
        const fromB = points[startB + ((i + turn) % sizeB) + axis] - points[startB + axis] - meanB;
        score += fromA * fromB;
      }
    }
    if (score > bestScore) {
      best = turn;
      bestScore = score;
    }
  }
  return best;
}
