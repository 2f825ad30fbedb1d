// The rings of a valid polygon may touch in points. A prism's walls and ends must agree on those.
import { boxIndexQuery } from '../../../2d/box-index/overlap.js';
import type { BoxIndex } from '../../../2d/box-index/box-index.js';
import { samePoint } from '../../../2d/measure.js';
import { grow } from '../../../core/grow.js';
import { orient } from '../../../core/predicates.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { sortByKey } from '../../../core/sort.js';
import {
  polygonAlloc,
  polygonRingCount,
  polygonReserve,
  polygonVertexCount,
  type Polygon,
} from '../../../polygon/polygon.js';
import { sortPoints } from '../../../core/sort-points.js';
import { indexEdges } from '../../../polygon/edge-index.js';

export interface Plan {
  /** The footprint with no repeated vertices, and with a vertex on each edge where another ring of its part touches. */
  readonly polygon: Polygon;
  /** For each vertex, 0 if it was added for a contact, and 1 if it is the footprint's own. */
  isCorner: Uint8Array;
  /** For each vertex, the number of earlier rings that have a vertex at the same place. */
  ranks: Int32Array;
  count: number;
}

const slot: Scratch<Plan> = { value: undefined };
const allocPlan = (): Plan => ({
  polygon: polygonAlloc(),
  isCorner: new Uint8Array(0),
  ranks: new Int32Array(0),
  count: 0,
});
const idsSlot: Scratch<Int32Array> = { value: undefined };
const keysSlot: Scratch<Float64Array> = { value: undefined };
const box = /* @__PURE__ */ new Float64Array(4);

/** Gives the plan of a valid `footprint`, as working memory. */
export function planOf(footprint: Readonly<Polygon>): Plan {
  const plan = scratchRecord(slot, allocPlan),
    { coords, ringOffsets, partOffsets, partCount } = footprint;
  const { polygon } = plan,
    ringCount = polygonRingCount(footprint);
  const index = ringCount > partCount ? indexEdges(footprint) : undefined;
  polygonReserve(polygon, partCount, ringCount, 0);
  polygon.partCount = partCount;
  plan.count = 0;
  for (let part = 0; part < partCount; part++) {
    polygon.partOffsets[part + 1] = partOffsets[part + 1];
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      for (let edge = ringOffsets[ring]; edge < ringOffsets[ring + 1] - 1; edge++) {
        if (samePoint(coords, 2 * edge, 2 * edge + 2)) continue;
        addVertex(plan, coords, edge, 1);
        if (index !== undefined) addContacts(plan, footprint, index, part, edge);
      }
      addVertex(plan, coords, ringOffsets[ring], 1);
      polygon.ringOffsets[ring + 1] = plan.count;
    }
  }
  rankVertices(plan);
  return plan;
}

function addVertex(plan: Plan, coords: Float64Array, vertex: number, isCorner: number): void {
  const added = plan.count++;
  const target = (plan.polygon.coords = grow(plan.polygon.coords, 2 * added + 2));
  target[2 * added] = coords[2 * vertex];
  target[2 * added + 1] = coords[2 * vertex + 1];
  plan.isCorner = grow(plan.isCorner, added + 1);
  plan.isCorner[added] = isCorner;
}

/** Adds, in order, the vertices of `part` that lie within `edge`. */
function addContacts(plan: Plan, footprint: Readonly<Polygon>, index: BoxIndex, part: number, edge: number): void {
  const { coords, ringOffsets, partOffsets } = footprint,
    from = 2 * edge,
    to = from + 2;
  for (let axis = 0; axis < 2; axis++) {
    box[axis] = Math.min(coords[from + axis], coords[to + axis]);
    box[2 + axis] = Math.max(coords[from + axis], coords[to + axis]);
  }
  const ids = scratchInt32(idsSlot, polygonVertexCount(footprint)),
    nearby = boxIndexQuery(ids, index, box);
  const keys = scratchFloat64(keysSlot, nearby),
    axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
  let count = 0;
  for (let i = 0; i < nearby; i++) {
    const vertex = ids[i],
      at = 2 * vertex;
    if (vertex < ringOffsets[partOffsets[part]] || vertex >= ringOffsets[partOffsets[part + 1]]) continue;
    const isBetween = box[axis] < coords[at + axis] && coords[at + axis] < box[2 + axis];
    if (!isBetween || samePoint(coords, at, at + 2) || orient(coords, from, coords, to, coords, at) !== 0) continue;
    keys[count] = coords[from + axis] < coords[to + axis] ? coords[at + axis] : -coords[at + axis];
    ids[count++] = vertex;
  }
  sortByKey(keys, ids, 0, count);
  for (let i = 0; i < count; i++) if (i === 0 || keys[i] !== keys[i - 1]) addVertex(plan, coords, ids[i], 0);
}

function rankVertices(plan: Plan): void {
  const { coords, ringOffsets } = plan.polygon,
    ringCount = polygonRingCount(plan.polygon);
  const ranks = (plan.ranks = grow(plan.ranks, plan.count)).fill(0, 0, plan.count);
  if (ringCount === 1) return;
  const ids = scratchInt32(idsSlot, plan.count);
  let count = 0;
  for (let ring = 0; ring < ringCount; ring++)
    for (let vertex = ringOffsets[ring]; vertex < ringOffsets[ring + 1] - 1; vertex++) ids[count++] = vertex;
  sortPoints(ids, coords, count);
  for (let i = 1; i < count; i++)
    if (samePoint(coords, 2 * ids[i], 2 * ids[i - 1])) ranks[ids[i]] = ranks[ids[i - 1]] + 1;
  for (let ring = 0; ring < ringCount; ring++) ranks[ringOffsets[ring + 1] - 1] = ranks[ringOffsets[ring]];
}
