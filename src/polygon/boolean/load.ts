import { grow } from '../../core/grow.js';
import type { NumbersIn } from '../../core/types.js';
import { requireReadable } from '../check.js';
import { ringsEnd, verticesEnd, type Polygon } from '../polygon.js';
import { addEdge, addVertex, CUT, graphReserve, INPUT, type Graph } from './graph.js';

/** Products of three coordinates must not overflow. */
export const LARGEST_COORDINATE = 1e100;

/** Adds the rings of a polygon, numbering them on from those before. Errors call it by `name`. */
export function loadPolygon(caller: string, name: string, graph: Graph, polygon: Readonly<Polygon>): void {
  requireReadable(caller, polygon);
  if (!hasSoundOffsets(polygon)) throw badOffsets(caller, name);
  const { coords, ringOffsets } = polygon,
    vertexCount = verticesEnd(polygon),
    firstRing = graph.ringCount;
  graph.ringCount += ringsEnd(polygon);
  graphReserve(graph, vertexCount, vertexCount);
  graph.pathSizes = grow(graph.pathSizes, graph.ringCount - CUT);
  for (let ring = 0; ring < ringsEnd(polygon); ring++) {
    const start = ringOffsets[ring] | 0,
      end = ringOffsets[ring + 1] | 0,
      first = graph.vertexCount;
    const stop = loadPath(graph, coords, start, end, firstRing + ring);
    if (stop < end) throw badVertex(caller, `ring ${ring}, vertex ${stop - start} of ${name}`, coords, stop);
    if (end > start) addEdge(graph, graph.vertexCount - 1, first, 2 * (firstRing + ring));
  }
}

/** Adds vertices `start` up to `end` of a polyline that cuts faces apart. */
export function loadCut(caller: string, graph: Graph, polyline: NumbersIn, start: number, end: number): void {
  graphReserve(graph, end - start, end - start);
  const stop = loadPath(graph, polyline, start, end, CUT);
  if (stop < end) throw badVertex(caller, `the polyline, vertex ${stop}`, polyline, stop);
  graph.hasCuts = true;
}

/** Returns `end`, or the first vertex that is out of range. */
function loadPath(graph: Graph, coords: NumbersIn, start: number, end: number, ring: number): number {
  let largest = ring === CUT && graph.hasCuts ? graph.pathSizes[0] : 0;
  for (let i = start; i < end; i++) {
    const width = Math.abs(coords[2 * i]),
      height = Math.abs(coords[2 * i + 1]);
    if (!(width <= largest && height <= largest)) {
      largest = Math.max(largest, width, height);
      if (!(largest <= LARGEST_COORDINATE)) return i;
    }
    const vertex = addVertex(graph, coords, 2 * i, INPUT);
    if (i > start) addEdge(graph, vertex - 1, vertex, 2 * ring);
  }
  graph.pathSizes[ring - CUT] = largest;
  if (largest > graph.largest[0]) graph.largest[0] = largest;
  return end;
}

/** Rings and parts may be empty. */
export function hasSoundOffsets({ coords, ringOffsets, partOffsets, partCount }: Readonly<Polygon>): boolean {
  return (
    neverDecrease(partOffsets, partCount, ringOffsets.length - 1) &&
    neverDecrease(ringOffsets, partOffsets[partCount], coords.length >> 1) &&
    partOffsets[0] === 0
  );
}

function neverDecrease(offsets: Uint32Array, count: number, limit: number): boolean {
  if (!(offsets[count] <= limit)) return false;
  for (let i = 0; i < count; i++) if (!(offsets[i] <= offsets[i + 1])) return false;
  return true;
}

function badOffsets(caller: string, name: string): RangeError {
  return new RangeError(`${caller}: the offsets of ${name} must start at 0, not decrease, and stay within its arrays`);
}

function badVertex(caller: string, place: string, coords: NumbersIn, vertex: number): RangeError {
  const point = `(${coords[2 * vertex]}, ${coords[2 * vertex + 1]})`;
  return new RangeError(`${caller}: ${place} ${point} is not a finite number of size up to ${LARGEST_COORDINATE}`);
}
