import type { NumbersIn } from '../../core/types.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../polygon.js';
import { addEdge, addVertex, CUT, graphReserve, INPUT, type Graph } from './graph.js';

/** Products of three coordinates must not overflow. */
const LARGEST_COORDINATE = 1e100;

/** Adds the rings of a polygon, numbering them from `firstRing`. */
export function loadPolygon(caller: string, graph: Graph, polygon: Readonly<Polygon>, firstRing: number): void {
  const { coords, ringOffsets } = polygon,
    vertexCount = polygonVertexCount(polygon);
  graphReserve(graph, vertexCount, vertexCount);
  for (let ring = 0; ring < polygonRingCount(polygon); ring++) {
    const start = ringOffsets[ring] | 0,
      end = ringOffsets[ring + 1] | 0,
      first = graph.vertexCount;
    loadPath(caller, graph, coords, start, end, firstRing + ring);
    if (end > start) addEdge(graph, graph.vertexCount - 1, first, 2 * (firstRing + ring));
  }
}

/** Adds a polyline that cuts faces apart. */
export function loadCut(caller: string, graph: Graph, polyline: NumbersIn, count: number): void {
  graphReserve(graph, count, count);
  loadPath(caller, graph, polyline, 0, count, CUT);
  graph.hasCuts = true;
}

function loadPath(caller: string, graph: Graph, coords: NumbersIn, start: number, end: number, ring: number): void {
  let largest = graph.largest[0];
  for (let i = start; i < end; i++) {
    const width = Math.abs(coords[2 * i]),
      height = Math.abs(coords[2 * i + 1]);
    if (!(width <= largest && height <= largest)) {
      largest = Math.max(largest, width, height);
      if (!(largest <= LARGEST_COORDINATE)) throw badVertex(caller, coords, i, i - start, ring);
    }
    const vertex = addVertex(graph, coords, 2 * i, INPUT);
    if (i > start) addEdge(graph, vertex - 1, vertex, 2 * ring);
  }
  graph.largest[0] = largest;
}

function badVertex(caller: string, coords: NumbersIn, i: number, vertex: number, ring: number): RangeError {
  const path = ring === CUT ? 'the polyline' : `ring ${ring}`;
  const place = `${path}, vertex ${vertex} (${coords[2 * i]}, ${coords[2 * i + 1]})`;
  return new RangeError(`${caller}: ${place} is not a finite number of size up to ${LARGEST_COORDINATE}`);
}
