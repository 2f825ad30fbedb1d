// Joins the kept half-arcs into rings. Taking the sharpest left turn keeps parts that touch at a corner apart, and
// closing a ring whenever a vertex comes round again does the same for holes.
import { orient } from '../../core/predicates.js';
import { scratchInt32, type Scratch } from '../../core/scratch.js';
import { polygonRefill, type Polygon } from '../polygon.js';
import { NONE } from '../../core/none.js';
import type { Arrangement } from './arrangement.js';
import type { Graph } from './graph.js';

const halfLinks: Scratch<Int32Array> = { value: undefined };
const walked: Scratch<Int32Array> = { value: undefined };
const walkPlaces: Scratch<Int32Array> = { value: undefined };
const ringList: Scratch<Int32Array> = { value: undefined };
const ringsUnder: Scratch<Int32Array> = { value: undefined };

/** Gives two numbers for each half-arc: the next in its ring or `NONE`, and `NONE` as room for the ring's number. */
function linkRings({ arcCount, origin, clockwise }: Arrangement, kept: Int32Array, vertexCount: number): Int32Array {
  const links = scratchInt32(halfLinks, 4 * arcCount).fill(NONE, 0, 4 * arcCount),
    walk = scratchInt32(walked, 2 * arcCount);
  const place = scratchInt32(walkPlaces, vertexCount).fill(NONE, 0, vertexCount);
  for (let start = 0; start < 2 * arcCount; start++) {
    for (let half = start, length = 0; kept[half] === 1;) {
      kept[half] = 2;
      place[origin[half]] = length;
      walk[length++] = half;
      const from = place[origin[half ^ 1]];
      if (from !== NONE) {
        for (let at = from; at < length; at++) {
          place[origin[walk[at]]] = NONE;
          // There and back along a cut encloses nothing.
          if (walk[from] !== (half ^ 1)) links[2 * walk[at]] = walk[at + 1 < length ? at + 1 : from];
        }
        length = from;
      }
      half = clockwise[half ^ 1];
      for (let turns = 0; kept[half] === 0 && turns < arcCount; turns++) half = clockwise[half];
    }
  }
  return links;
}

export function trace(out: Polygon, graph: Graph, arcs: Arrangement, kept: Int32Array): void {
  const { arcCount, below } = arcs,
    links = linkRings(arcs, kept, graph.vertexCount);
  // Four numbers a ring: its first half-arc, its part's outer ring, the next ring of that part, and the last one.
  const rings = scratchInt32(ringList, 4 * arcCount),
    ringAbove = scratchInt32(ringsUnder, arcCount);
  let ringCount = 0,
    vertexCount = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const under = below[arc] === NONE ? NONE : ringAbove[below[arc]];
    // The sweep meets a ring first at its lowest arc, where an outer ring runs forward and a hole backward.
    for (let half = 2 * arc + 1; half >= 2 * arc; half--) {
      if (links[2 * half] === NONE || links[2 * half + 1] !== NONE) continue;
      const ring = 4 * ringCount++,
        outer = half & 1 && under !== NONE ? rings[under + 1] : ring;
      for (let member = half; links[2 * member + 1] === NONE; member = links[2 * member]) {
        links[2 * member + 1] = ring;
        vertexCount += arcs.length[member >> 1];
      }
      rings[ring] = half & 1 ? links[2 * half] : half;
      rings[ring + 1] = outer;
      rings[ring + 2] = NONE;
      if (outer !== ring) rings[rings[outer + 3] + 2] = ring;
      rings[outer + 3] = ring;
    }
    ringAbove[arc] = links[4 * arc] === NONE ? under : links[4 * arc + 1];
  }
  polygonRefill(out, ringCount, ringCount, vertexCount + ringCount);
  let partCount = 0,
    ringsWritten = 0;
  for (let outer = 0; outer < 4 * ringCount; outer += 4) {
    if (rings[outer + 1] !== outer) continue;
    for (let ring = outer; ring !== NONE; ring = rings[ring + 2], ringsWritten++) {
      const at = 2 * (out.ringOffsets[ringsWritten] | 0);
      out.ringOffsets[ringsWritten + 1] = writeRing(out.coords, at, graph.coords, arcs, links, rings[ring]) >> 1;
    }
    out.partOffsets[++partCount] = ringsWritten;
  }
  out.partCount = partCount;
}

/** Writes the corners of the ring that starts with a half-arc, and returns the offset after them. */
function writeRing(
  out: Float64Array,
  at: number,
  coords: Float64Array,
  arcs: Arrangement,
  links: Int32Array,
  start: number,
): number {
  const { origin, second, step } = arcs,
    first = origin[start];
  out[at++] = coords[2 * first];
  out[at++] = coords[2 * first + 1];
  for (let half = start, before = first, vertex = second[start]; vertex !== first;) {
    let after = step[2 * vertex + (half & 1)];
    if (vertex === origin[half ^ 1]) after = second[(half = links[2 * half])];
    if (orient(coords, 2 * before, coords, 2 * vertex, coords, 2 * after) !== 0) {
      out[at++] = coords[2 * vertex];
      out[at++] = coords[2 * vertex + 1];
    }
    before = vertex;
    vertex = after;
  }
  out[at++] = coords[2 * first];
  out[at++] = coords[2 * first + 1];
  return at;
}
