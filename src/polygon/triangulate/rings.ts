import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { comesBefore } from '../ring.js';
import { addTriangle, LOWER, turn, UPPER, type Triangulation } from './triangulation.js';

/**
 * Links the vertices of a ring, but for repeats, and lists as events its cusps: the vertices where it turns from
 * running right to running left, or back. A right cusp is told the two chains that will end there.
 */
export function linkRing(mesh: Triangulation, start: number, end: number, isReversed: boolean): void {
  const { coords, events, standIns, neighbours, chainOf } = mesh;
  if (start === end) return;
  let last = end - 1;
  while (last > start && samePoint(coords, 2 * start, 2 * last)) standIns[last--] = start;
  let before = last;
  while (before > start && samePoint(coords, 2 * before - 2, 2 * last)) before--;
  const ahead = isReversed ? UPPER : LOWER,
    first = mesh.eventCount;
  let count = first,
    wasRising = before > start && comesBefore(coords, 2 * before - 2, 2 * before);
  const startsRising = wasRising;
  for (let vertex = start, x0 = coords[2 * last], y0 = coords[2 * last + 1]; vertex <= last; vertex++) {
    const x = coords[2 * vertex],
      y = coords[2 * vertex + 1];
    let isRising = x0 < x;
    if (x0 === x) {
      if (y0 === y && vertex > start) {
        standIns[vertex] = before;
        continue;
      }
      isRising = y0 < y;
    }
    standIns[vertex] = vertex;
    neighbours[2 * before + ahead] = vertex;
    neighbours[2 * vertex + 1 - ahead] = before;
    events[count] = before;
    count += +(isRising !== wasRising);
    wasRising = isRising;
    before = vertex;
    x0 = x;
    y0 = y;
  }
  for (let i = first + +startsRising; i < count; i += 2) {
    const left = events[i],
      next = events[i + 1 < count ? i + 1 : first],
      previous = events[i > first ? i - 1 : count - 1];
    chainOf[2 * left + LOWER] = chainOf[2 * left + UPPER] = NONE;
    chainOf[2 * next + ahead] = 2 * neighbours[2 * left + ahead] + ahead;
    chainOf[2 * previous + 1 - ahead] = 2 * neighbours[2 * left + 1 - ahead] + 1 - ahead;
  }
  mesh.eventCount = count;
}

/** Lists as events all linked vertices from `start` up to `end`. A ring of fewer than three bounds nothing. */
export function listVertices(mesh: Triangulation, start: number, end: number): void {
  const { events, neighbours, chainOf } = mesh;
  mesh.eventCount = 0;
  for (let vertex = start; vertex < end; vertex++) {
    if (!isLinked(mesh, vertex) || neighbours[2 * vertex + LOWER] === neighbours[2 * vertex + UPPER]) continue;
    events[mesh.eventCount++] = vertex;
    chainOf[2 * vertex + LOWER] = chainOf[2 * vertex + UPPER] = NONE;
  }
}

/** Unlinks the vertices that lie in line between their neighbours. */
export function dropCollinear(mesh: Triangulation, start: number, end: number): void {
  for (let vertex = start; vertex < end; vertex++)
    if (isLinked(mesh, vertex) && isInLine(mesh, vertex, false)) unlink(mesh.neighbours, vertex);
}

/** Cuts off, as flat triangles, the spikes where a ring doubles back. They may cross what they like. */
export function clipSpikes(mesh: Triangulation, start: number, end: number): void {
  const { coords, neighbours } = mesh;
  mesh.corners = grow(mesh.corners, mesh.cornerCount + 3 * (end - start));
  for (let first = start; first < end; first++) {
    for (let vertex = first; isLinked(mesh, vertex) && isInLine(mesh, vertex, true);) {
      const before = neighbours[2 * vertex + UPPER],
        after = neighbours[2 * vertex + LOWER];
      unlink(neighbours, vertex);
      if (samePoint(coords, 2 * before, 2 * after)) {
        mesh.standIns[after] = before;
        unlink(neighbours, after);
      } else addTriangle(mesh, before, vertex, after);
      vertex = before;
    }
  }
}

function isLinked({ standIns, neighbours }: Triangulation, vertex: number): boolean {
  return standIns[vertex] === vertex && neighbours[2 * vertex + LOWER] !== NONE;
}

/** Whether `vertex` is on a line with two distinct neighbours, and the ring turns back there or goes on, as asked. */
function isInLine({ coords, neighbours }: Triangulation, vertex: number, turnsBack: boolean): boolean {
  const before = neighbours[2 * vertex + UPPER],
    after = neighbours[2 * vertex + LOWER];
  const isCusp = comesBefore(coords, 2 * before, 2 * vertex) !== comesBefore(coords, 2 * vertex, 2 * after);
  return before !== after && isCusp === turnsBack && turn(coords, before, vertex, after) === 0;
}

function unlink(neighbours: Int32Array, vertex: number): void {
  const before = neighbours[2 * vertex + UPPER],
    after = neighbours[2 * vertex + LOWER];
  neighbours[2 * before + LOWER] = after;
  neighbours[2 * after + UPPER] = before;
  neighbours[2 * vertex + LOWER] = NONE;
}
