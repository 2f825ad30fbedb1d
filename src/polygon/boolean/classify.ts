// Finds which faces are in the result. The face under an arc is the one over the arc below it, so the arcs form a
// tree. Walking it crosses one arc at a time, and keeps count of the rings, parts and operands around the walker.
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import type { Polygon } from '../polygon.js';
import { NONE } from '../../core/none.js';
import type { Arrangement } from './arrangement.js';
import { isCut, NEXT, SOURCE, type Graph } from './graph.js';

/** A rule has a bit for each of: in neither operand, in `a` alone, in `b` alone, and in both. */
export const UNION = 0b1110;
export const INTERSECTION = 0b1000;
export const DIFFERENCE = 0b0010;
export const XOR = 0b0110;
/** The rules from this one up go by the number of times that the rings, as directed, wind round a point. */
export const POSITIVE = 16;
export const NEGATIVE = 17;
export const NONZERO = 18;
export const EVEN_ODD = 19;

const ringStates: Scratch<Int32Array> = { value: undefined };
const arcTree: Scratch<Int32Array> = { value: undefined };
const keptHalves: Scratch<Int32Array> = { value: undefined };
/** The parts of `a` and of `b` that hold the walker, and its winding number. */
const depths = /* @__PURE__ */ new Int32Array(3);
const IN_A = 0;
const IN_B = 1;
const WINDING = 2;

/** Four numbers a ring: its part's outer ring, its operand, whether the walker is in it, and what keeps it out of the part. */
function listRings(rings: Int32Array, first: number, polygon: Readonly<Polygon>, operand: number): void {
  for (let part = 0; part < polygon.partCount; part++) {
    for (let ring = polygon.partOffsets[part]; ring < polygon.partOffsets[part + 1]; ring++) {
      const at = 4 * (first + ring);
      rings[at] = 4 * (first + polygon.partOffsets[part]);
      rings[at + 1] = operand;
      rings[at + 2] = 0;
      rings[at + 3] = 1;
    }
  }
}

/** Crosses an arc upward (1) or downward (-1), and says whether it is a cut. */
function cross(graph: Graph, arcs: Arrangement, rings: Int32Array, arc: number, way: number): boolean {
  let cuts = false;
  for (let edge = arcs.firstEdge[arc]; edge !== NONE; edge = graph.edges[edge + NEXT]) {
    if (isCut(graph, edge)) {
      cuts = true;
      continue;
    }
    const source = graph.edges[edge + SOURCE],
      at = 4 * (source >> 1);
    depths[WINDING] += source & 1 ? -way : way;
    const outer = rings[at],
      before = rings[outer + 3];
    rings[at + 2] ^= 1;
    rings[outer + 3] += (rings[at + 2] === 1) === (at === outer) ? -1 : 1;
    depths[rings[at + 1]] += before === 0 ? -1 : rings[outer + 3] === 0 ? 1 : 0;
  }
  return cuts;
}

function isKept(rule: number): boolean {
  if (rule < POSITIVE) return ((rule >> (+(depths[IN_A] > 0) + 2 * +(depths[IN_B] > 0))) & 1) === 1;
  const winding = depths[WINDING];
  if (rule === EVEN_ODD) return (winding & 1) === 1;
  return winding > 0 ? rule !== NEGATIVE : winding < 0 && rule !== POSITIVE;
}

/** Gives 1 for each half-arc that bounds the result, which is then on its left, and 0 for the others. */
export function classify(
  graph: Graph,
  arcs: Arrangement,
  a: Readonly<Polygon>,
  b: Readonly<Polygon> | null,
  rule: number,
): Int32Array {
  const { arcCount, below } = arcs,
    ringsOfA = a.partOffsets[a.partCount];
  const rings = scratchInt32(ringStates, 4 * (ringsOfA + (b === null ? 0 : b.partOffsets[b.partCount])));
  listRings(rings, 0, a, IN_A);
  if (b !== null) listRings(rings, ringsOfA, b, IN_B);
  // The first child of the root, then for each arc its next sibling and its first child.
  const tree = scratchInt32(arcTree, 2 * arcCount + 1).fill(NONE, 0, 2 * arcCount + 1),
    kept = scratchInt32(keptHalves, 2 * arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    tree[2 * arc + 1] = tree[2 * below[arc] + 2];
    tree[2 * below[arc] + 2] = arc;
  }
  depths[IN_A] = depths[IN_B] = depths[WINDING] = 0;
  for (let arc = tree[0]; arc !== NONE;) {
    const under = isKept(rule),
      cuts = cross(graph, arcs, rings, arc, 1),
      over = isKept(rule);
    kept[2 * arc] = +(over && (cuts || !under));
    kept[2 * arc + 1] = +(under && (cuts || !over));
    let next = tree[2 * arc + 2];
    for (; next === NONE && arc !== NONE; arc = below[arc]) {
      cross(graph, arcs, rings, arc, -1);
      next = tree[2 * arc + 1];
    }
    arc = next;
  }
  return kept;
}
