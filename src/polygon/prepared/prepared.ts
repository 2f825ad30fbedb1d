// A grid answers for points that are well clear of the rings, and a tree of edges for the rest. The record has the
// fields of both.
import { placeProbe, PROBE_TOLERANCE, probeAlloc } from '../../2d/polyline/probe.js';
import type { VecIn } from '../../2d/types.js';
import { requireAttached } from '../../core/grow.js';
import { BOUNDARY, OUTSIDE, type PointLocation } from '../../core/location.js';
import type { Scratch } from '../../core/scratch.js';
import type { Tag } from '../../core/types.js';
import { wholeForm, type Polygon } from '../polygon.js';
import { edgeTreeAlloc, edgeTreeBuild } from './edge-tree.js';
import { gridAlloc, gridBuild, gridReserve, locateInGrid } from './grid.js';
import { locateInTree } from './search.js';

const wholeSlot: Scratch<Polygon> = { value: undefined };
const probe = /* @__PURE__ */ probeAlloc();

/** A copy of a polygon, indexed for locating many points. */
export interface PreparedPolygon extends Tag<'PreparedPolygon'> {
  /** @internal */
  coords: Float64Array;
  /** @internal */
  nodes: Int32Array;
  /** @internal */
  boxes: Float64Array;
  /** @internal */
  strips: Float64Array;
  /** @internal */
  nodeCount: number;
  /** @internal */
  frame: Float64Array;
  /** @internal */
  cells: Uint8Array;
  /** @internal */
  columns: number;
  /** @internal */
  rows: number;
}

/** Makes the prepared form of the empty polygon. */
export function preparedPolygonAlloc(): PreparedPolygon {
  return { ...edgeTreeAlloc(), ...gridAlloc() };
}

/** Indexes a copy of `polygon`, which need not be valid, for {@link preparedPolygonLocatePoint}. */
export function polygonPrepare(out: PreparedPolygon, polygon: Readonly<Polygon>): PreparedPolygon {
  const whole = wholeForm('polygonPrepare', wholeSlot, polygon);
  gridReserve(out, whole);
  edgeTreeBuild(out, whole);
  gridBuild(out, whole, out);
  return out;
}

/**
 * Gives the answer of `polygonLocatePoint`. Most points take constant time, and those close to a ring take time near
 * log n plus the number of times that rings wind round them.
 */
export function preparedPolygonLocatePoint(
  prepared: Readonly<PreparedPolygon>,
  point: VecIn,
  tolerance = 0,
): PointLocation {
  requireAttached('preparedPolygonLocatePoint', 'prepared polygon', prepared.coords, prepared.nodeCount);
  placeProbe(probe, point, 0);
  probe[PROBE_TOLERANCE] = tolerance > 0 ? tolerance : 0;
  const location = locateInGrid(probe, prepared);
  return location === BOUNDARY ? locateInTree(probe, prepared) : location;
}

/** Whether `point` is inside or on the boundary. See {@link preparedPolygonLocatePoint}. */
export function preparedPolygonContainsPoint(
  prepared: Readonly<PreparedPolygon>,
  point: VecIn,
  tolerance = 0,
): boolean {
  return preparedPolygonLocatePoint(prepared, point, tolerance) !== OUTSIDE;
}
