// Searches in the tree of edges. A stretch of ring whose box or strip misses a point crosses that point's ray an odd
// number of times just when its chord does, so only the nodes that hold the point are opened.
import { locateByChain } from '../../2d/polyline/chain.js';
import { PROBE_TOLERANCE, type Probe } from '../../2d/polyline/probe.js';
import { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from '../../core/location.js';
import { orient } from '../../core/predicates.js';
import { withoutHole } from '../locate.js';
import { GROUP, type EdgeTree } from './edge-tree.js';

/** Locates the probe, whose tolerance must not be negative. */
export function locateInTree(probe: Probe, tree: Readonly<EdgeTree>): PointLocation {
  const nodes = tree.nodes,
    end = tree.nodeCount;
  let best: PointLocation = OUTSIDE;
  for (let part = nextItem(probe, tree, 0, end); part < end; part = nextItem(probe, tree, nodes[3 * part], end)) {
    const partEnd = nodes[3 * part];
    let location = locateInRing(probe, tree, part + 1);
    for (let hole = nodes[3 * (part + 1)]; location !== OUTSIDE; hole = nodes[3 * hole]) {
      hole = nextItem(probe, tree, hole, partEnd);
      if (hole === partEnd) break;
      location = withoutHole(location, locateInRing(probe, tree, hole));
    }
    if (location === INSIDE) return INSIDE;
    if (location === BOUNDARY) best = BOUNDARY;
  }
  return best;
}

/** The first part or ring from `node` on whose box holds the probe, or else `end`. */
function nextItem(probe: Probe, tree: Readonly<EdgeTree>, node: number, end: number): number {
  const nodes = tree.nodes;
  while (node < end) {
    if (!boxHoldsProbe(probe, tree.boxes, node)) node = nodes[3 * node];
    else if (nodes[3 * node + 1] === GROUP) node++;
    else break;
  }
  return node;
}

function locateInRing(probe: Probe, tree: Readonly<EdgeTree>, root: number): PointLocation {
  const { coords, nodes, boxes } = tree;
  const y = probe[1];
  let odd = false;
  for (let node = root, end = nodes[3 * root]; node < end;) {
    const after = nodes[3 * node],
      first = nodes[3 * node + 1],
      last = nodes[3 * node + 2];
    if (!boxHoldsProbe(probe, boxes, node) || stripMissesProbe(probe, tree, node)) {
      const startsAbove = coords[2 * first + 1] > y;
      if (
        startsAbove !== coords[2 * last + 1] > y &&
        orient(coords, 2 * first, coords, 2 * last, probe, 0) < 0 === startsAbove
      )
        odd = !odd;
      node = after;
    } else if (++node === after) {
      const location = locateByChain(probe, coords, first, last);
      if (location === BOUNDARY) return BOUNDARY;
      if (location === INSIDE) odd = !odd;
    }
  }
  return odd ? INSIDE : OUTSIDE;
}

function boxHoldsProbe(probe: Probe, boxes: Float64Array, node: number): boolean {
  const x = probe[0],
    y = probe[1],
    tolerance = probe[PROBE_TOLERANCE];
  return (
    y + tolerance >= boxes[4 * node + 1] &&
    y - tolerance <= boxes[4 * node + 3] &&
    x + tolerance >= boxes[4 * node] &&
    x - tolerance <= boxes[4 * node + 2]
  );
}

function stripMissesProbe(probe: Probe, { coords, nodes, strips }: Readonly<EdgeTree>, node: number): boolean {
  const first = 2 * nodes[3 * node + 1],
    reach = probe[PROBE_TOLERANCE] * (1 + 16 * Number.EPSILON);
  const across = strips[4 * node] * (probe[0] - coords[first]) + strips[4 * node + 1] * (probe[1] - coords[first + 1]);
  return across + reach < strips[4 * node + 2] || across - reach > strips[4 * node + 3];
}

/** The first leaf from `node` on whose edges may meet `segment`, or else the number of nodes. */
export function nextLeafAlong(tree: Readonly<EdgeTree>, node: number, segment: Float64Array): number {
  const nodes = tree.nodes;
  while (node < tree.nodeCount) {
    const isStretch = nodes[3 * node + 1] >= 0;
    if (boxMissesSegment(tree.boxes, node, segment) || (isStretch && stripMissesSegment(tree, node, segment)))
      node = nodes[3 * node];
    else if (nodes[3 * node] === node + 1) break;
    else node++;
  }
  return node;
}

function boxMissesSegment(boxes: Float64Array, node: number, segment: Float64Array): boolean {
  const x = segment[0],
    y = segment[1];
  const dx = segment[2] - x,
    dy = segment[3] - y;
  // Rounding keeps the order of differences from one point, so these comparisons never rule out a contact.
  const left = boxes[4 * node] - x,
    bottom = boxes[4 * node + 1] - y,
    right = boxes[4 * node + 2] - x,
    top = boxes[4 * node + 3] - y;
  if ((left > 0 && left > dx) || (right < 0 && right < dx) || (bottom > 0 && bottom > dy) || (top < 0 && top < dy))
    return true;
  const centerOffLine = Math.abs(dx * (bottom + top) - dy * (left + right)),
    extentOffLine = Math.abs(dx) * (top - bottom) + Math.abs(dy) * (right - left);
  return centerOffLine - extentOffLine > 16 * Number.EPSILON * (extentOffLine + Math.abs(dx * dy));
}

function stripMissesSegment(tree: Readonly<EdgeTree>, node: number, segment: Float64Array): boolean {
  const { coords, nodes, strips } = tree;
  const first = 2 * nodes[3 * node + 1];
  const x0 = segment[0] - coords[first],
    y0 = segment[1] - coords[first + 1],
    x1 = segment[2] - coords[first],
    y1 = segment[3] - coords[first + 1];
  const start = strips[4 * node] * x0 + strips[4 * node + 1] * y0,
    end = strips[4 * node] * x1 + strips[4 * node + 1] * y1;
  const margin = 4 * Number.EPSILON * (Math.abs(x0) + Math.abs(y0) + Math.abs(x1) + Math.abs(y1));
  return Math.max(start, end) + margin < strips[4 * node + 2] || Math.min(start, end) - margin > strips[4 * node + 3];
}
