import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import { NONE } from '../../core/none.js';
import { comesBefore } from '../ring.js';
import { addTriangle, LOWER, turn, UPPER, type Triangulation } from './triangulation.js';

/** Lists the vertices of a ring as events, but for repeats, and links them. One of fewer than three bounds nothing. */
export function linkRing(mesh: Triangulation, start: number, end: number, isReversed: boolean): void {
  const { coords, events, standIns, neighbours, chainOf } = mesh;
  const first = mesh.eventCount;
  let count = first;
  for (; end > start + 1 && samePoint(coords, 2 * start, 2 * end - 2); end--) standIns[end - 1] = start;
  for (let vertex = start, kept = start; vertex < end; vertex++) {
    if (vertex === start || !samePoint(coords, 2 * kept, 2 * vertex)) events[count++] = kept = vertex;
    standIns[vertex] = kept;
  }
  if (mesh.dropsCollinear) count = dropCollinear(events, coords, first, count);
  if (count - first < 3) return;
  const ahead = isReversed ? UPPER : LOWER;
  for (let i = first, before = events[count - 1]; i < count; before = events[i++]) {
    const vertex = events[i];
    neighbours[2 * before + ahead] = vertex;
    neighbours[2 * vertex + 1 - ahead] = before;
    chainOf[2 * vertex + LOWER] = chainOf[2 * vertex + UPPER] = NONE;
  }
  mesh.eventCount = count;
}

function dropCollinear(ring: Int32Array, coords: Float64Array, start: number, end: number): number {
  const first = ring[start];
  let kept = start;
  for (let i = start, before = ring[end - 1]; i < end; i++) {
    const vertex = ring[i],
      after = i + 1 < end ? ring[i + 1] : first;
    if (turnsBack(coords, before, vertex, after) || turn(coords, before, vertex, after) !== 0) ring[kept++] = vertex;
    before = vertex;
  }
  return kept;
}

function turnsBack(coords: Float64Array, before: number, vertex: number, after: number): boolean {
  return comesBefore(coords, 2 * before, 2 * vertex) !== comesBefore(coords, 2 * vertex, 2 * after);
}

/** Cuts off, as flat triangles, the spikes where a linked ring doubles back. They may cross what they like. */
export function clipSpikes(mesh: Triangulation): void {
  const { coords, events, neighbours, eventCount } = mesh;
  mesh.corners = grow(mesh.corners, mesh.cornerCount + 3 * eventCount);
  for (let i = 0; i < eventCount; i++) {
    for (let vertex = events[i]; neighbours[2 * vertex + LOWER] !== NONE;) {
      const before = neighbours[2 * vertex + UPPER],
        after = neighbours[2 * vertex + LOWER];
      if (before === after || !turnsBack(coords, before, vertex, after) || turn(coords, before, vertex, after) !== 0)
        break;
      unlink(neighbours, vertex);
      if (samePoint(coords, 2 * before, 2 * after)) {
        mesh.standIns[after] = before;
        unlink(neighbours, after);
      } else addTriangle(mesh, before, vertex, after);
      vertex = before;
    }
  }
  mesh.eventCount = 0;
  for (let i = 0; i < eventCount; i++) {
    const vertex = events[i],
      after = neighbours[2 * vertex + LOWER];
    if (after !== NONE && after !== neighbours[2 * vertex + UPPER]) events[mesh.eventCount++] = vertex;
  }
}

function unlink(neighbours: Int32Array, vertex: number): void {
  const before = neighbours[2 * vertex + UPPER],
    after = neighbours[2 * vertex + LOWER];
  neighbours[2 * before + LOWER] = after;
  neighbours[2 * after + UPPER] = before;
  neighbours[2 * vertex + LOWER] = NONE;
}
