// The outlines of the two faces of a loft. Those of the first face come first, and all run the same way round it.
import { chainEdges } from '../../../3d/polyline3/chain.js';
import type { Polylines3 } from '../../../3d/types.js';
import { grow } from '../../../core/grow.js';
import { pathsAlloc } from '../../../core/paths.js';
import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { crossOf } from '../../vectors.js';
import type { Selection } from './selection.js';

export interface Loops {
  /** Each repeats its first vertex. */
  readonly paths: Polylines3;
  /** The way from the middle of the first face to that of the second. */
  readonly axis: Float64Array;
  /** For each vertex, the share of its loop's perimeter that comes before it. */
  shares: Float64Array;
  /** Three numbers for each loop: the middle of its wire. */
  centres: Float64Array;
  perimeters: Float64Array;
  /** For each loop, 1 for an outline and -1 for a hole. */
  windings: Int32Array;
}

const slot: Scratch<Loops> = { value: undefined };
const allocLoops = (): Loops => ({
  paths: pathsAlloc(),
  axis: new Float64Array(3),
  shares: new Float64Array(0),
  centres: new Float64Array(0),
  perimeters: new Float64Array(0),
  windings: new Int32Array(0),
});
const cross = /* @__PURE__ */ new Float64Array(3);

/** The shared record, with no loops. */
export function emptyLoops(): Loops {
  const loops = scratchRecord(slot, allocLoops);
  loops.paths.count = 0;
  return loops;
}

/** Adds the loops round `face`. For a `direction` of -1 they run backward, and so does its rim from then on. */
export function addLoops(loops: Loops, face: Selection, direction: number): void {
  const { paths } = loops,
    { rim, rimCount } = face;
  for (let at = 0; direction < 0 && at < 2 * rimCount; at += 2) {
    const tail = rim[at];
    rim[at] = rim[at + 1];
    rim[at + 1] = tail;
  }
  const first = paths.count;
  chainEdges(paths, face.points, rim, 0, rimCount, true);
  loops.shares = grow(loops.shares, paths.offsets[paths.count]);
  loops.centres = grow(loops.centres, 3 * paths.count);
  loops.perimeters = grow(loops.perimeters, paths.count);
  loops.windings = grow(loops.windings, paths.count);
  for (let loop = first; loop < paths.count; loop++) measureLoop(loops, loop, face.normal, direction);
}

function measureLoop(loops: Loops, loop: number, normal: Float64Array, direction: number): void {
  const { coords, offsets } = loops.paths,
    { shares, centres } = loops;
  const start = 3 * offsets[loop];
  let perimeter = 0,
    area = 0;
  shares[offsets[loop]] = centres[3 * loop] = centres[3 * loop + 1] = centres[3 * loop + 2] = 0;
  for (let vertex = offsets[loop] + 1, at = start; vertex < offsets[loop + 1]; vertex++, at += 3) {
    const dx = coords[at + 3] - coords[at],
      dy = coords[at + 4] - coords[at + 1],
      dz = coords[at + 5] - coords[at + 2];
    const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
    shares[vertex] = perimeter += length;
    crossOf(cross, coords, start, at, at + 3);
    for (let i = 0; i < 3; i++) {
      centres[3 * loop + i] += (length * (coords[at + i] + coords[at + 3 + i])) / 2;
      area += cross[i] * normal[i];
    }
  }
  for (let vertex = offsets[loop]; vertex < offsets[loop + 1]; vertex++) shares[vertex] /= perimeter;
  for (let i = 0; i < 3; i++) centres[3 * loop + i] /= perimeter;
  loops.perimeters[loop] = perimeter;
  loops.windings[loop] = direction * area < 0 ? -1 : 1;
}

/** The number of edges in a loop. */
export function edgeCount({ paths }: Loops, loop: number): number {
  return paths.offsets[loop + 1] - paths.offsets[loop] - 1;
}

/** The vertex that lies `steps` round a loop from its first. */
export function vertexAfter(loops: Loops, loop: number, steps: number): number {
  return loops.paths.offsets[loop] + (steps % edgeCount(loops, loop));
}
