// One tree of boxes over parts, then over each part's holes, then over halves of each ring. A stretch of ring whose box
// misses the point crosses its ray an odd number of times just when its two ends say so, so only the boxes that hold
// the point are opened. Nodes lie in depth-first order, each with the index of the first node after its subtree.
import type { VecIn } from '../2d/types.js';
import { grow } from '../core/grow.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../core/location.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../core/scratch.js';
import { sortByKey } from '../core/sort.js';
import { copyNumbers } from '../core/tuple.js';
import type { Tag } from '../core/types.js';
import { locateByChain, probe } from '../2d/polyline/chain.js';
import { withoutHole } from './locate.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from './polygon.js';

/** A copy of a polygon, indexed for locating many points. */
export interface PreparedPolygon extends Tag<'PreparedPolygon'> {
  /** @internal */
  coords: Float64Array;
  /** @internal */
  boxes: Float64Array;
  /** @internal For each node: the node after its subtree, then its first and last vertex, or else its kind. */
  nodes: Int32Array;
  /** @internal */
  nodeCount: number;
}

const GROUP = -1;
/** A node over the tree of an outer ring, which the tree of its holes follows. */
const PART = -2;
const LEAF_SEGMENTS = 8;

const idSlot: Scratch<Int32Array> = { value: undefined };
const keySlot: Scratch<Float64Array> = { value: undefined };

/** Makes the prepared form of the empty polygon. */
export function preparedPolygonAlloc(): PreparedPolygon {
  return { coords: new Float64Array(0), boxes: new Float64Array(0), nodes: new Int32Array(0), nodeCount: 0 };
}

/** Indexes a copy of `polygon`, which need not be valid, for {@link preparedPolygonLocatePoint}. */
export function polygonPrepare(out: PreparedPolygon, polygon: Readonly<Polygon>): PreparedPolygon {
  const vertexCount = polygonVertexCount(polygon),
    ringCount = polygonRingCount(polygon),
    partCount = polygon.partCount;
  const nodeLimit = Math.ceil((4 * vertexCount) / LEAF_SEGMENTS) + 3 * ringCount;
  out.coords = grow(out.coords, 2 * vertexCount);
  out.boxes = grow(out.boxes, 4 * nodeLimit);
  out.nodes = grow(out.nodes, 3 * nodeLimit);
  out.nodeCount = 0;
  copyNumbers(out.coords, 0, polygon.coords, 0, 2 * vertexCount);
  // The parts come first in this list, and then the rings, so that each group is a range of it.
  const ids = scratchInt32(idSlot, partCount + ringCount);
  for (let i = 0; i < partCount + ringCount; i++) ids[i] = i < partCount ? i : i - partCount;
  addGroup(out, polygon, ids, 0, partCount);
  return out;
}

function addGroup(out: PreparedPolygon, polygon: Readonly<Polygon>, ids: Int32Array, from: number, to: number): void {
  if (from === to) return;
  const partCount = polygon.partCount;
  if (to - from === 1 && from >= partCount) return addRing(out, polygon, ids[from]);
  const node = out.nodeCount++;
  if (to - from === 1) {
    const outer = polygon.partOffsets[ids[from]];
    addRing(out, polygon, outer);
    addGroup(out, polygon, ids, partCount + outer + 1, partCount + polygon.partOffsets[ids[from] + 1]);
  } else {
    sortAlongLongerSide(polygon, ids, from, to);
    addGroup(out, polygon, ids, from, (from + to) >> 1);
    addGroup(out, polygon, ids, (from + to) >> 1, to);
  }
  finishNode(out, node, to - from === 1 ? PART : GROUP, 0);
}

/** Orders parts or holes by their first vertices. */
function sortAlongLongerSide(polygon: Readonly<Polygon>, ids: Int32Array, from: number, to: number): void {
  const keys = scratchFloat64(keySlot, to);
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let i = from; i < to; i++) {
    const at = firstOffset(polygon, ids, i);
    minX = Math.min(minX, polygon.coords[at]);
    maxX = Math.max(maxX, polygon.coords[at]);
    minY = Math.min(minY, polygon.coords[at + 1]);
    maxY = Math.max(maxY, polygon.coords[at + 1]);
  }
  const axis = maxY - minY > maxX - minX ? 1 : 0;
  for (let i = from; i < to; i++) keys[i] = polygon.coords[firstOffset(polygon, ids, i) + axis];
  sortByKey(keys, ids, from, to);
}

function firstOffset(polygon: Readonly<Polygon>, ids: Int32Array, i: number): number {
  return 2 * polygon.ringOffsets[i < polygon.partCount ? polygon.partOffsets[ids[i]] : ids[i]];
}

function addRing(out: PreparedPolygon, polygon: Readonly<Polygon>, ring: number): void {
  addChain(out, polygon.ringOffsets[ring], polygon.ringOffsets[ring + 1] - 1);
}

function addChain(out: PreparedPolygon, first: number, last: number): void {
  const node = out.nodeCount++;
  if (last - first > LEAF_SEGMENTS) {
    addChain(out, first, (first + last) >> 1);
    addChain(out, (first + last) >> 1, last);
  }
  finishNode(out, node, first, last);
}

/** Fills in a node once its subtree is there. A leaf's box comes from its vertices, and any other from its children. */
function finishNode(out: PreparedPolygon, node: number, first: number, last: number): void {
  const boxes = out.boxes,
    nodes = out.nodes,
    end = out.nodeCount;
  const isLeaf = end === node + 1;
  const source = isLeaf ? out.coords : boxes,
    toMax = isLeaf ? 0 : 2;
  let minX = Infinity,
    minY = Infinity,
    maxX = -Infinity,
    maxY = -Infinity;
  for (let i = isLeaf ? first : node + 1; i < (isLeaf ? last + 1 : end); i = isLeaf ? i + 1 : nodes[3 * i]) {
    const at = isLeaf ? 2 * i : 4 * i;
    minX = Math.min(minX, source[at]);
    minY = Math.min(minY, source[at + 1]);
    maxX = Math.max(maxX, source[at + toMax]);
    maxY = Math.max(maxY, source[at + toMax + 1]);
  }
  boxes[4 * node] = minX;
  boxes[4 * node + 1] = minY;
  boxes[4 * node + 2] = maxX;
  boxes[4 * node + 3] = maxY;
  nodes[3 * node] = end;
  nodes[3 * node + 1] = first;
  nodes[3 * node + 2] = last;
}

/** Gives the answer of `polygonLocatePoint`, in time near log n plus the number of times that rings wind round it. */
export function preparedPolygonLocatePoint(
  prepared: Readonly<PreparedPolygon>,
  point: VecIn,
  tolerance = 0,
): PointLocation {
  probe[0] = point[0];
  probe[1] = point[1];
  probe[2] = tolerance > 0 ? tolerance : 0;
  return locateProbeInPrepared(prepared);
}

/** Whether `point` is inside or on the boundary. See {@link preparedPolygonLocatePoint}. */
export function preparedPolygonContainsPoint(
  prepared: Readonly<PreparedPolygon>,
  point: VecIn,
  tolerance = 0,
): boolean {
  return preparedPolygonLocatePoint(prepared, point, tolerance) !== OUTSIDE;
}

/** Locates the point in `probe`. */
export function locateProbeInPrepared(prepared: Readonly<PreparedPolygon>): PointLocation {
  const nodes = prepared.nodes,
    end = prepared.nodeCount;
  let best: PointLocation = OUTSIDE;
  for (let part = nextItem(prepared, 0, end); part < end; part = nextItem(prepared, nodes[3 * part], end)) {
    const partEnd = nodes[3 * part];
    let location = locateInRing(prepared, part + 1);
    for (let hole = nodes[3 * part + 3]; location !== OUTSIDE; hole = nodes[3 * hole]) {
      hole = nextItem(prepared, hole, partEnd);
      if (hole === partEnd) break;
      location = withoutHole(location, locateInRing(prepared, hole));
    }
    if (location === INSIDE) return INSIDE;
    if (location === BOUNDARY) best = BOUNDARY;
  }
  return best;
}

/** The first part or ring from `node` on whose box holds the probe, or else `end`. */
function nextItem(prepared: Readonly<PreparedPolygon>, node: number, end: number): number {
  const nodes = prepared.nodes;
  while (node < end) {
    if (!holdsProbe(prepared.boxes, node)) node = nodes[3 * node];
    else if (nodes[3 * node + 1] === GROUP) node++;
    else break;
  }
  return node;
}

function holdsProbe(boxes: Float64Array, node: number): boolean {
  const x = probe[0],
    y = probe[1],
    tolerance = probe[2];
  return (
    y + tolerance >= boxes[4 * node + 1] &&
    y - tolerance <= boxes[4 * node + 3] &&
    x + tolerance >= boxes[4 * node] &&
    x - tolerance <= boxes[4 * node + 2]
  );
}

function locateInRing(prepared: Readonly<PreparedPolygon>, root: number): PointLocation {
  const coords = prepared.coords,
    boxes = prepared.boxes,
    nodes = prepared.nodes;
  const x = probe[0],
    y = probe[1];
  let odd = false;
  for (let node = root, end = nodes[3 * root]; node < end;) {
    const after = nodes[3 * node],
      first = nodes[3 * node + 1],
      last = nodes[3 * node + 2];
    if (!holdsProbe(boxes, node)) {
      if (x < boxes[4 * node] && coords[2 * first + 1] > y !== coords[2 * last + 1] > y) odd = !odd;
      node = after;
    } else if (++node === after) {
      const location = locateByChain(coords, first, last);
      if (location === BOUNDARY) return BOUNDARY;
      if (location === INSIDE) odd = !odd;
    }
  }
  return odd ? INSIDE : OUTSIDE;
}
