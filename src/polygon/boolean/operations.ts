// One overlay serves every operation: load the edges, split them where they meet, sweep them into an arrangement,
// pick the faces, and trace their outlines. Only the splitting rounds anything; every decision is exact.
import { itemCount } from '../../core/check.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../polygon.js';
import { arrange, arrangementAlloc, type Arrangement } from './arrange.js';
import { precision } from './candidates.js';
import { classify, DIFFERENCE, INTERSECTION, POSITIVE, UNION, XOR } from './classify.js';
import { addEdge, CUT, graphAlloc, graphClear, vertexAt, type Graph } from './graph.js';
import { nodeEdges } from './node.js';
import { trace } from './trace.js';

const LARGEST_COORDINATE = 1e100;
const graphSlot: Scratch<Graph> = { value: undefined };
const arrangementSlot: Scratch<Arrangement> = { value: undefined };

function overlay(
  caller: string,
  out: Polygon,
  rule: number,
  a: Readonly<Polygon>,
  b: Readonly<Polygon> | null,
  cut: NumbersIn | null,
  cutCount: number,
): Polygon {
  const graph = scratchRecord(graphSlot, graphAlloc),
    arcs = scratchRecord(arrangementSlot, arrangementAlloc);
  graphClear(graph, polygonVertexCount(a) + (b === null ? 0 : polygonVertexCount(b)) + cutCount);
  precision[0] = 0;
  loadRings(caller, graph, a, 0);
  if (b !== null) loadRings(caller, graph, b, polygonRingCount(a));
  if (cut !== null) loadPath(caller, graph, cut, 0, cutCount, CUT);
  nodeEdges(graph);
  arrange(arcs, graph);
  trace(out, graph, arcs, classify(graph, arcs, a, b, rule));
  return out;
}

function loadRings(caller: string, graph: Graph, polygon: Readonly<Polygon>, firstRing: number): void {
  for (let ring = 0; ring < polygonRingCount(polygon); ring++) {
    loadPath(
      caller,
      graph,
      polygon.coords,
      polygon.ringOffsets[ring] | 0,
      polygon.ringOffsets[ring + 1] | 0,
      firstRing + ring,
    );
  }
}

function loadPath(caller: string, graph: Graph, coords: NumbersIn, start: number, end: number, ring: number): void {
  let first = 0,
    previous = 0;
  for (let i = start; i < end; i++) {
    const size = Math.max(Math.abs(coords[2 * i]), Math.abs(coords[2 * i + 1]));
    if (!(size <= LARGEST_COORDINATE)) throw badVertex(caller, coords, i, i - start, ring);
    if (size > precision[0]) precision[0] = size;
    const vertex = vertexAt(graph, coords, 2 * i);
    if (i === start) first = vertex;
    else addEdge(graph, previous, vertex, 2 * ring, 0);
    previous = vertex;
  }
  if (ring !== CUT) addEdge(graph, previous, first, 2 * ring, 0);
}

function badVertex(caller: string, coords: NumbersIn, i: number, vertex: number, ring: number): RangeError {
  const place = `${ring === CUT ? 'the polyline' : `ring ${ring}`}, vertex ${vertex} (${coords[2 * i]}, ${coords[2 * i + 1]})`;
  return new RangeError(`${caller}: ${place} is not a finite number of size up to ${LARGEST_COORDINATE}`);
}

/** The area in either polygon, as a valid polygon. The operands need not be valid. */
export function polygonUnion(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonUnion', out, UNION, a, b, null, 0);
}

/** The area in both polygons, as a valid polygon. The operands need not be valid. */
export function polygonIntersection(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonIntersection', out, INTERSECTION, a, b, null, 0);
}

/** The area in `a` and not in `b`, as a valid polygon. The operands need not be valid. */
export function polygonDifference(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonDifference', out, DIFFERENCE, a, b, null, 0);
}

/** The area in just one of the polygons, as a valid polygon. The operands need not be valid. */
export function polygonXor(out: Polygon, a: Readonly<Polygon>, b: Readonly<Polygon>): Polygon {
  return overlay('polygonXor', out, XOR, a, b, null, 0);
}

/** Unites all parts of `a` and repairs self-crossings, giving a valid polygon of the same points. */
export function polygonDissolve(out: Polygon, a: Readonly<Polygon>): Polygon {
  return overlay('polygonDissolve', out, UNION, a, null, null, 0);
}

/**
 * Cuts the polygon along a polyline. Each piece is a part of `out`, valid on its own; neighbours share their cut.
 * A cut that ends inside a piece leaves it whole.
 */
export function polygonSplit(out: Polygon, polygon: Readonly<Polygon>, polyline: NumbersIn, count?: number): Polygon {
  return overlay('polygonSplit', out, UNION, polygon, null, polyline, itemCount('polygonSplit', polyline, 2, count));
}

/** The area that the rings, as directed, wind around more than zero times. */
export function polygonFillPositive(out: Polygon, rings: Readonly<Polygon>): Polygon {
  return overlay('polygonOffset', out, POSITIVE, rings, null, null, 0);
}
