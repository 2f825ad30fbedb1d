// Where rings wind round a cell of a k-d tree more often than they pass through it, all of it is filled, whichever
// way they take across it. So each edge is led through the cell's centre, and they meet there instead of in n² places.
import { grow } from '../../core/grow.js';
import { orient } from '../../core/predicates.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import { polygonBounds } from '../measure.js';
import { polygonClear, polygonReserve, ringsEnd, verticesEnd, type Polygon } from '../polygon.js';
import { ringAddAsIs } from '../ring.js';

/** With up to this many edges in a cell, their crossings cost less than detours would. */
const FEW_EDGES = 16;
/** No edge is cut into many more stretches than this, which ends the search along edges that lie together. */
const MOST_STRETCHES = 1024;
const MOST_DEPTH = 64;
/** How near to a cell an edge counts as in it, over the largest coordinate. That is well beyond any rounding. */
const MARGIN = 2 ** -40;

/** A cell is its box, then its centre. */
const CENTER = 4,
  CELL = 6;
/** A detour is the fractions along its edge at which it starts and ends, then the centre that it visits. */
const ENTRY = 0,
  EXIT = 1,
  VIA = 2,
  DETOUR = 4;

interface Search {
  /** The cells from the root down to the current one, after one whose centre is outside all rings. */
  cells: Float64Array;
  /** The edges of each of those in turn, each known by the offset of its start. */
  edges: Int32Array;
  margin: number;
  /** What {@link clipEdge} is asked and finds. */
  slack: number;
  entry: number;
  exit: number;
  detours: Float64Array;
  /** For each detour, the first vertex of its edge plus a fraction that rises along it. */
  places: Float64Array;
  detourCount: number;
}

const slot: Scratch<Search> = { value: undefined };

function searchAlloc(): Search {
  const none = new Float64Array(0);
  return {
    cells: new Float64Array(CELL * (MOST_DEPTH + 1)),
    edges: new Int32Array(0),
    margin: NaN,
    slack: NaN,
    entry: NaN,
    exit: NaN,
    detours: none,
    places: none,
    detourCount: 0,
  };
}

/** Gives rings that cross less, and whose winding number has the same sign everywhere. `out` must not be `rings`. */
export function rerouteBuried(out: Polygon, rings: Readonly<Polygon>): Polygon {
  const search = scratchRecord(slot, searchAlloc),
    { coords, ringOffsets } = rings,
    cells = polygonBounds(search.cells, rings);
  const edges = (search.edges = grow(search.edges, verticesEnd(rings)));
  let count = 0;
  for (let ring = 0; ring < ringsEnd(rings); ring++)
    for (let vertex = ringOffsets[ring]; vertex < ringOffsets[ring + 1] - 1; vertex++) edges[count++] = 2 * vertex;
  search.margin = MARGIN * Math.max(-cells[0], -cells[1], cells[2], cells[3]);
  search.detourCount = 0;
  cells.copyWithin(CELL, 0, CENTER);
  cells[CENTER] = cells[0] - search.margin;
  cells[CENTER + 1] = (cells[1] + cells[3]) / 2;
  searchCell(search, coords, CELL, 0, count, 0);
  return writeRings(out, search, rings);
}

/** Finds the detours in the cell at an offset, from the edges of its parent and the winding number at its centre. */
function searchCell(
  search: Search,
  coords: Float64Array,
  cell: number,
  from: number,
  to: number,
  parentWinding: number,
): void {
  const cells = search.cells,
    edges = (search.edges = grow(search.edges, 2 * to - from));
  const width = cells[cell + 2] - cells[cell],
    height = cells[cell + 3] - cells[cell + 1];
  cells[cell + CENTER] = (cells[cell] + cells[cell + 2]) / 2;
  cells[cell + CENTER + 1] = (cells[cell + 1] + cells[cell + 3]) / 2;
  let winding = parentWinding,
    end = to,
    length = 0;
  search.slack = search.margin;
  for (let i = from; i < to; i++) {
    const edge = edges[i];
    winding += windingStep(coords, edge, cells, cell - CELL + CENTER, cell + CENTER);
    if (!clipEdge(search, coords, edge, cell)) continue;
    edges[end++] = edge;
    length += Math.abs(coords[edge + 2] - coords[edge]) + Math.abs(coords[edge + 3] - coords[edge + 1]);
  }
  const count = end - to;
  if (count <= FEW_EDGES) return;
  // With its detour or without, each edge keeps the winding number within one of that at the centre.
  if (Math.abs(winding) > count) return addDetours(search, coords, cell, to, end);
  if (cell === CELL * MOST_DEPTH || length > MOST_STRETCHES * count * (width + height)) return;
  const axis = width >= height ? 0 : 1;
  for (let side = axis; side < 4; side += 2) {
    for (let i = 0; i < CENTER; i++) cells[cell + CELL + i] = cells[cell + (i === side ? CENTER + axis : i)];
    searchCell(search, coords, cell + CELL, to, end, winding);
  }
}

/** What an edge adds to the winding number on a level or upright step between two points, given as offsets. */
function windingStep(coords: Float64Array, edge: number, points: Float64Array, from: number, to: number): number {
  const fixed = points[from] === points[to] ? 0 : 1;
  if (coords[edge + fixed] > points[to + fixed] === coords[edge + 2 + fixed] > points[to + fixed]) return 0;
  return +isLeftOf(coords, edge, points, to) - +isLeftOf(coords, edge, points, from);
}

/** A point on the line is taken to lie a hair toward +x, and far less toward +y. */
function isLeftOf(coords: Float64Array, edge: number, points: Float64Array, at: number): boolean {
  const side = orient(coords, edge, coords, edge + 2, points, at);
  if (side !== 0) return side > 0;
  return coords[edge + 1] === coords[edge + 3] ? coords[edge] < coords[edge + 2] : coords[edge + 1] > coords[edge + 3];
}

/** Finds the stretch of an edge that is within `slack` of a cell, and gives whether there is one. */
function clipEdge(search: Search, coords: Float64Array, edge: number, cell: number): boolean {
  const { cells, slack } = search;
  let entry = 0,
    exit = 1;
  for (let axis = 0; axis < 2; axis++) {
    const start = coords[edge + axis],
      step = coords[edge + 2 + axis] - start;
    const low = cells[cell + axis] - slack - start,
      high = cells[cell + 2 + axis] + slack - start;
    if (step !== 0) {
      entry = Math.max(entry, (step > 0 ? low : high) / step);
      exit = Math.min(exit, (step > 0 ? high : low) / step);
    } else if (low > 0 || high < 0) return false;
  }
  search.entry = entry;
  search.exit = exit;
  return entry <= exit;
}

function addDetours(search: Search, coords: Float64Array, cell: number, from: number, to: number): void {
  const { cells, edges } = search,
    most = search.detourCount + to - from;
  const detours = (search.detours = grow(search.detours, DETOUR * most)),
    places = (search.places = grow(search.places, most));
  search.slack = 0;
  for (let i = from; i < to; i++) {
    if (!clipEdge(search, coords, edges[i], cell) || search.entry === search.exit) continue;
    const at = DETOUR * search.detourCount;
    // Halving keeps the sum from rounding up to the next edge.
    places[search.detourCount++] = (edges[i] + search.entry) / 2;
    detours[at + ENTRY] = search.entry;
    detours[at + EXIT] = search.exit;
    detours[at + VIA] = cells[cell + CENTER];
    detours[at + VIA + 1] = cells[cell + CENTER + 1];
  }
}

function writeRings(out: Polygon, search: Search, rings: Readonly<Polygon>): Polygon {
  const { detours, places, detourCount } = search,
    { coords, ringOffsets } = rings,
    order = (search.edges = grow(search.edges, detourCount));
  for (let i = 0; i < detourCount; i++) order[i] = DETOUR * i;
  sortByKey(places, order, 0, detourCount);
  polygonReserve(polygonClear(out), ringsEnd(rings), ringsEnd(rings), verticesEnd(rings) + 3 * detourCount);
  const target = out.coords;
  for (let ring = 0, next = 0, to = 0; ring < ringsEnd(rings); ring++) {
    for (let vertex = ringOffsets[ring]; vertex < ringOffsets[ring + 1]; vertex++) {
      target[to++] = coords[2 * vertex];
      target[to++] = coords[2 * vertex + 1];
      for (let reached = 0; next < detourCount && places[next] < vertex + 1; next++) {
        const at = order[next];
        // An edge along the border of two cells has a detour in both.
        if (detours[at + ENTRY] < reached) continue;
        if (detours[at + ENTRY] > reached) to = writeAlong(target, to, coords, 2 * vertex, detours, at + ENTRY);
        target[to++] = detours[at + VIA];
        target[to++] = detours[at + VIA + 1];
        reached = detours[at + EXIT];
        if (reached < 1) to = writeAlong(target, to, coords, 2 * vertex, detours, at + EXIT);
      }
    }
    ringAddAsIs(out, (to >> 1) - verticesEnd(out), false);
  }
  return out;
}

/** Writes the point of an edge at the fraction `fractions[at]`, and returns the next offset. */
function writeAlong(
  target: Float64Array,
  to: number,
  coords: Float64Array,
  edge: number,
  fractions: Float64Array,
  at: number,
): number {
  target[to] = coords[edge] + fractions[at] * (coords[edge + 2] - coords[edge]);
  target[to + 1] = coords[edge + 1] + fractions[at] * (coords[edge + 3] - coords[edge + 1]);
  return to + 2;
}
