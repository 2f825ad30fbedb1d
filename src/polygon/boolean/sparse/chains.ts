import { grow } from '../../../core/grow.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { sortPoints } from '../../../core/sort-points.js';
import { comesBefore } from '../../ring.js';
import type { Rings } from './rings.js';

/**
 * Monotone chains: stretches of ring whose vertices come in order of x and then y, or in the opposite order.
 * Chain `i` has its low end as tip `2i`, and its high end as tip `2i + 1`.
 */
export interface Chains {
  count: number;
  /** For each tip, its vertex and its coordinates. */
  vertices: Int32Array;
  points: Float64Array;
  /** The tips, by x and then y. */
  order: Int32Array;
  /** For each chain, its least and its greatest y. */
  heights: Float64Array;
  rings: Int32Array;
  /** For each chain, 1 if it starts or ends at a bend. */
  bent: Uint8Array;
}

/** Short chains have tight boxes. */
const MOST_EDGES = 48;
const LEAST_MEAN_EDGES = 6;

const previousSlot: Scratch<Int32Array> = { value: undefined };

export function chainsAlloc(): Chains {
  const ids = new Int32Array(0),
    numbers = new Float64Array(0);
  return {
    count: 0,
    vertices: ids,
    points: numbers,
    order: ids,
    heights: numbers,
    rings: ids,
    bent: new Uint8Array(0),
  };
}

/**
 * Cuts the rings into chains, which end at each bend too, and sorts the tips of those that meet the window, if any.
 * Returns false if the chains are too short to save any time.
 */
export function cutChains(chains: Chains, rings: Readonly<Rings>, window: Float64Array | null): boolean {
  const { coords, ends, count, bendVertices, bendCount } = rings;
  let chainsLeft = ((rings.vertexCount / LEAST_MEAN_EDGES) | 0) + bendCount;
  chains.count = 0;
  for (let ring = 0, vertex = 0, bend = 0; ring < count; ring++, vertex++) {
    for (let startsAtBend = false; vertex < ends[ring] - 1;) {
      if (chainsLeft-- === 0) return false;
      const first = vertex,
        nextBend = bend < bendCount ? bendVertices[bend] : ends[ring];
      const limit = Math.min(first + MOST_EDGES, nextBend, ends[ring] - 1),
        rises = comesBefore(coords, 2 * first, 2 * first + 2);
      let x = coords[2 * first],
        y = coords[2 * first + 1],
        bottom = y,
        top = y;
      for (; vertex < limit; vertex++) {
        const nextX = coords[2 * vertex + 2],
          nextY = coords[2 * vertex + 3];
        if ((x < nextX || (x === nextX && y < nextY)) !== rises) break;
        x = nextX;
        y = nextY;
        if (y < bottom) bottom = y;
        if (y > top) top = y;
      }
      if (window !== null) {
        if (top < window[1] || bottom > window[3]) continue;
        if (Math.max(x, coords[2 * first]) < window[0] || Math.min(x, coords[2 * first]) > window[2]) continue;
      }
      const chain = addChain(chains, coords, rises ? first : vertex, rises ? vertex : first);
      chains.heights[2 * chain] = bottom;
      chains.heights[2 * chain + 1] = top;
      chains.rings[chain] = ring;
      chains.bent[chain] = +(startsAtBend || vertex === nextBend);
      startsAtBend = vertex === nextBend;
      if (startsAtBend) bend++;
    }
  }
  if (window === null) sortJoints(chains);
  else sortPoints(chains.order, chains.points, 2 * chains.count);
  return true;
}

/** In whole rings, each chain starts where the one before it ends, so sorting the starts sorts all tips. */
function sortJoints(chains: Chains): void {
  const { order, points, rings, count } = chains,
    previous = scratchInt32(previousSlot, count);
  for (let chain = 0, first = 0; chain < count; chain++) {
    if (rings[chain] !== rings[first]) first = chain;
    previous[chain] = chain - 1;
    previous[first] = chain;
    order[chain] = 2 * chain + +(wayOf(chains, chain) < 0);
  }
  sortPoints(order, points, count);
  for (let i = count - 1; i >= 0; i--) {
    const before = previous[order[i] >> 1];
    order[2 * i + 1] = order[i];
    order[2 * i] = 2 * before + +(wayOf(chains, before) > 0);
  }
}

function addChain(chains: Chains, coords: Float64Array, low: number, high: number): number {
  const chain = chains.count++;
  if (chain >= chains.rings.length) reserveChains(chains, 2 * chain + 16);
  const { vertices, points, order } = chains;
  for (let tip = 2 * chain, vertex = low; tip <= 2 * chain + 1; tip++, vertex = high) {
    vertices[tip] = vertex;
    order[tip] = tip;
    points[2 * tip] = coords[2 * vertex];
    points[2 * tip + 1] = coords[2 * vertex + 1];
  }
  return chain;
}

function reserveChains(chains: Chains, count: number): void {
  chains.vertices = grow(chains.vertices, 2 * count);
  chains.points = grow(chains.points, 4 * count);
  chains.order = grow(chains.order, 2 * count);
  chains.heights = grow(chains.heights, 2 * count);
  chains.bent = grow(chains.bent, count);
  chains.rings = grow(chains.rings, count);
}

/** The step in vertex numbers from a chain's low end toward its high end. */
export function wayOf({ vertices }: Readonly<Chains>, chain: number): number {
  return vertices[2 * chain] < vertices[2 * chain + 1] ? 1 : -1;
}
