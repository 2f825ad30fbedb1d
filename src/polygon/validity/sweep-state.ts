// Edge `e` runs from vertex `e` to vertex `e + 1`; edges of no length take no part.
import { samePoint } from '../../2d/measure.js';
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { ringsEnd, verticesEnd, type Polygon } from '../polygon.js';
import { comesBefore } from '../ring.js';
import { sortPoints } from '../../core/sort-points.js';
import { NONE } from '../../core/none.js';
import { statusAlloc, statusReset, type SweepStatus } from '../sweep-status.js';
import { placeAlloc, type FaultPlace, type PolygonFaultKind } from './fault.js';

export interface Sweep {
  status: SweepStatus;
  /** The start vertices of the edges, in the order of the sweep. */
  events: Int32Array;
  eventCount: number;
  /** By edge: the one before it in its ring, the offsets of its left and right ends, and its ring. */
  previous: Int32Array;
  left: Int32Array;
  right: Int32Array;
  ringOf: Int32Array;
  /** By ring: its part, the last point at which it met others, and its parent among the rings that it touches. */
  partOf: Int32Array;
  lastMet: Int32Array;
  touchParent: Int32Array;
  /** By ring: whether the sweep has reached it. */
  reached: Uint8Array;
  /** By part: the last of its rings to meet others. */
  lastRing: Int32Array;
  /** The edges around the current point, clockwise from below. An edge that passes through is there twice. */
  fan: Int32Array;
  /** The first fault of winding or nesting. It counts only if no rings cross, as a crossing can be its cause. */
  pending: PolygonFaultKind | null;
  /** The caller's record for the place of a fault. */
  place: FaultPlace;
}

const slot: Scratch<Sweep> = { value: undefined };

function sweepAlloc(): Sweep {
  const none = new Int32Array(0);
  return {
    status: statusAlloc(),
    events: none,
    eventCount: 0,
    previous: none,
    left: none,
    right: none,
    ringOf: none,
    partOf: none,
    lastMet: none,
    touchParent: none,
    reached: new Uint8Array(0),
    lastRing: none,
    fan: none,
    pending: null,
    place: placeAlloc(),
  };
}

/** Sets up the sweep over the parts from `firstPart` up to `endPart`. */
export function startSweep(place: FaultPlace, polygon: Readonly<Polygon>, firstPart: number, endPart: number): Sweep {
  const sweep = scratchRecord(slot, sweepAlloc);
  sweep.place = place;
  reserve(sweep, polygon);
  sweep.eventCount = listEdges(sweep, polygon, firstPart, endPart);
  sortPoints(sweep.events, polygon.coords, sweep.eventCount);
  return sweep;
}

function reserve(sweep: Sweep, polygon: Readonly<Polygon>): void {
  const vertexCount = verticesEnd(polygon),
    ringCount = ringsEnd(polygon);
  statusReset(sweep.status, vertexCount);
  sweep.events = grow(sweep.events, vertexCount);
  sweep.previous = grow(sweep.previous, vertexCount);
  sweep.left = grow(sweep.left, vertexCount);
  sweep.right = grow(sweep.right, vertexCount);
  sweep.ringOf = grow(sweep.ringOf, vertexCount);
  sweep.fan = grow(sweep.fan, 2 * vertexCount);
  sweep.partOf = grow(sweep.partOf, ringCount);
  sweep.lastMet = grow(sweep.lastMet, ringCount);
  sweep.touchParent = grow(sweep.touchParent, ringCount);
  sweep.reached = grow(sweep.reached, ringCount);
  sweep.lastRing = grow(sweep.lastRing, polygon.partCount);
  sweep.pending = null;
}

function listEdges(sweep: Sweep, polygon: Readonly<Polygon>, firstPart: number, endPart: number): number {
  const coords = polygon.coords;
  let count = 0;
  for (let part = firstPart; part < endPart; part++) {
    sweep.lastRing[part] = NONE;
    for (let ring = polygon.partOffsets[part]; ring < polygon.partOffsets[part + 1]; ring++) {
      sweep.partOf[ring] = part;
      sweep.lastMet[ring] = NONE;
      sweep.touchParent[ring] = ring;
      sweep.reached[ring] = 0;
      const first = count;
      for (let edge = polygon.ringOffsets[ring]; edge < polygon.ringOffsets[ring + 1] - 1; edge++) {
        if (samePoint(coords, 2 * edge, 2 * edge + 2)) continue;
        const forward = comesBefore(coords, 2 * edge, 2 * edge + 2);
        sweep.left[edge] = forward ? 2 * edge : 2 * edge + 2;
        sweep.right[edge] = forward ? 2 * edge + 2 : 2 * edge;
        sweep.ringOf[edge] = ring;
        sweep.events[count++] = edge;
      }
      for (let i = first; i < count; i++)
        sweep.previous[sweep.events[i]] = sweep.events[i === first ? count - 1 : i - 1];
    }
  }
  return count;
}

/** Whether an edge runs the way of the sweep, and so has the interior above it. */
export function runsForward(sweep: Sweep, edge: number): boolean {
  return sweep.left[edge] === 2 * edge;
}
