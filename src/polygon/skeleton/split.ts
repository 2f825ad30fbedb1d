// Reflex vertices that run into the front. All that passes through the point of impact is rejoined in one step, so a
// plain split, a meeting of many corners and rings that touch from the start are the same case.
import { scratchFloat64, scratchInt32, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { findTargets, scheduleNextTarget, type Targets } from './targets.js';
import { addNode, addVertex, aim, link, sideOfWall, stopVertex, type Wavefront } from './wavefront.js';

const meetingVertices: Scratch<Int32Array> = { value: undefined };
const meetingAngles: Scratch<Float64Array> = { value: undefined };

const MISSED = -1,
  BETWEEN_ENDS = -2;

/** Handles a reflex vertex reaching the plane of a wall, which may by now have no piece there. */
export function splitDue(wave: Wavefront, targets: Targets, vertex: number): void {
  const { spans } = targets;
  if (spans[3 * vertex] === spans[3 * vertex + 1]) return findTargets(targets, wave, vertex);
  const reach = targets.reaches[spans[3 * vertex + 2]],
    origin = 3 * wave.origins[vertex];
  for (let axis = 0; axis < 3; axis++)
    wave.point[axis] = wave.nodes[origin + axis] + reach * wave.headings[3 * vertex + axis];

  const meeting = scratchInt32(meetingVertices, spans[3 * vertex + 1] - spans[3 * vertex] + 1);
  meeting[0] = vertex;
  let count = 1,
    node = -1;
  for (let target = spans[3 * vertex]; target < spans[3 * vertex + 1]; target++) {
    const wall = targets.walls[target];
    const piece = passesPoint(wave, wall) ? pieceAtPoint(wave, wall, vertex) : MISSED;
    if (piece === MISSED) continue;
    if (node < 0) node = addNode(wave);
    let other = placeOnPiece(wave, piece);
    if (other === BETWEEN_ENDS) other = divide(wave, piece, node);
    let seen = 0;
    while (seen < count && meeting[seen] !== other) seen++;
    if (seen === count) meeting[count++] = other;
  }
  if (count > 1) rejoin(wave, meeting, count, node);
  else scheduleNextTarget(targets, wave, vertex);
}

/** Whether the line of `wall` goes through `wave.point`. */
function passesPoint(wave: Wavefront, wall: number): boolean {
  const { nodes, directions, point } = wave;
  const distance =
    directions[2 * wall] * (point[1] - nodes[3 * wall + 1]) - directions[2 * wall + 1] * (point[0] - nodes[3 * wall]);
  return Math.abs(distance - point[2]) <= 2 * wave.tolerance;
}

/** The piece of `wall` that `vertex` touches at `wave.point`. Pieces that have ended leave the list on the way. */
function pieceAtPoint(wave: Wavefront, wall: number, vertex: number): number {
  const { nextPieces } = wave;
  for (let piece = wave.firstPieces[wall], kept = -1; piece >= 0; piece = nextPieces[piece]) {
    if (wave.ends[piece] >= 0) {
      if (kept < 0) wave.firstPieces[wall] = nextPieces[piece];
      else nextPieces[kept] = nextPieces[piece];
      continue;
    }
    kept = piece;
    const place = placeOnPiece(wave, piece);
    if (place === BETWEEN_ENDS || (place !== MISSED && !areParting(wave, vertex, place))) return piece;
  }
  return MISSED;
}

/** Whether two vertices at `wave.point` are moving apart: they come from one node, or from both sides of a crack. */
function areParting(wave: Wavefront, vertex: number, other: number): boolean {
  if (wave.origins[vertex] === wave.origins[other]) return true;
  if (vertex >= wave.wallCount || wave.point[2] > wave.tolerance || wave.turns[other] <= 0) return false;
  return sideOfWall(wave, wave.wallsIn[other], vertex) < 0 || sideOfWall(wave, wave.wallsOut[other], vertex) < 0;
}

/** The vertex of `piece` that is at `wave.point`, or else `BETWEEN_ENDS` or `MISSED`. */
function placeOnPiece(wave: Wavefront, piece: number): number {
  const { nodes, headings, directions, point, tolerance } = wave;
  const wall = 2 * wave.wallsOut[piece];
  const alongX = directions[wall],
    alongY = directions[wall + 1];
  let place = BETWEEN_ENDS;
  for (let end = piece, inward = 1; inward >= -1; end = wave.next[piece], inward -= 2) {
    const at = 3 * wave.origins[end];
    const run = alongX * headings[3 * end] + alongY * headings[3 * end + 1],
      rise = headings[3 * end + 2];
    const along = alongX * (point[0] - nodes[at]) + alongY * (point[1] - nodes[at + 1]),
      age = point[2] - nodes[at + 2];
    // The distance from the path of the vertex, which unlike that from its position is sound at any speed.
    const inside = inward * (along * rise - age * run);
    if (inside > tolerance) continue;
    if (inside >= -tolerance && along * run + age * rise >= -4 * tolerance) return end;
    if (inside < 0 || inward * run > 0) place = MISSED;
  }
  return place;
}

/** Puts a straight vertex into a piece. */
function divide(wave: Wavefront, piece: number, node: number): number {
  const wall = wave.wallsOut[piece];
  const vertex = addVertex(wave, node, wall, wall);
  wave.nextSides[2 * vertex + 1] = 2 * vertex;
  link(wave, vertex, wave.next[piece]);
  link(wave, piece, vertex);
  wave.turns[vertex] = 0;
  aim(wave, vertex);
  return vertex;
}

/** Replaces vertices that meet at `node` by one in each gap between them. */
function rejoin(wave: Wavefront, meeting: Int32Array, count: number, node: number): void {
  // The swept wedges behind the vertices do not overlap, so their headings are well apart even where walls are not.
  const angles = scratchFloat64(meetingAngles, count);
  for (let i = 0; i < count; i++)
    angles[i] = Math.atan2(wave.headings[3 * meeting[i] + 1], wave.headings[3 * meeting[i]]);
  sortByKey(angles, meeting, 0, count);

  const first = wave.vertexCount;
  for (let i = 0; i < count; i++) {
    const following = i + 1 < count ? i + 1 : 0;
    const right = meeting[i],
      left = meeting[following];
    const vertex = addVertex(wave, node, wave.wallsIn[left], wave.wallsOut[right]);
    const between = angles[following] - angles[i] + (following === 0 ? 2 * Math.PI : 0);
    wave.turns[vertex] = 2 * Math.PI - between + (wave.turns[right] + wave.turns[left]) / 2;
    aim(wave, vertex);
    wave.nextSides[2 * left] = 2 * vertex;
    wave.nextSides[2 * vertex + 1] = 2 * right + 1;
    stopVertex(wave, right, node);
    link(wave, vertex, wave.next[right]);
    link(wave, wave.previous[right], vertex);
    wave.newborn[wave.newbornCount++] = vertex;
  }
  // Each new vertex stands where an old one did, and now takes the piece that led into the next.
  const intoFirst = wave.previous[first];
  for (let vertex = first; vertex < first + count - 1; vertex++) link(wave, wave.previous[vertex + 1], vertex);
  link(wave, intoFirst, first + count - 1);
}
