// Joins the patches of a roof, so that neighbours share their vertices to the last bit, and appends them to a mesh.
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { sortByKey } from '../../core/sort.js';
import type { Mesh } from '../mesh.js';
import { appendCorner, fillConvex } from '../face/convex.js';
import { mixHash } from '../topology.js';
import type { Patches } from './carve.js';
import { CAVITY, type RoofDraft } from './draft.js';

interface Seams {
  /** The distinct points. The first four are the corners of the eaves. */
  points: Float64Array;
  pointCount: number;
  /** The distinct point for each point of the patches. */
  pointIds: Int32Array;
  /** The outlines of the patches, with the points that other patches have on their edges. */
  loops: Int32Array;
  loopEnds: Int32Array;
  /** How far along its edge each entry of `loops` lies. */
  keys: Float64Array;
}

const slot: Scratch<Seams> = { value: undefined };
const allocSeams = (): Seams => ({
  points: new Float64Array(0),
  pointCount: 0,
  pointIds: new Int32Array(0),
  loops: new Int32Array(0),
  loopEnds: new Int32Array(0),
  keys: new Float64Array(0),
});

/** Appends one face for each plane that has patches. Gives false, and appends nothing, if rounding has spoilt them. */
export function stitch(mesh: Mesh, draft: RoofDraft, patches: Patches, mustClose: boolean): boolean {
  if (patches.count === 0) return false;
  const seams = scratchRecord(slot, allocSeams);
  joinPoints(seams, draft, patches);
  traceLoops(seams, draft, patches);
  if (seams.loopEnds[patches.count] === 0 || (mustClose && !edgesPairUp(seams, patches, draft))) return false;
  for (let patch = 0, lastPlane = -1; patch < patches.count; patch++) {
    const plane = patches.entries[2 * patch];
    const start = seams.loopEnds[patch],
      end = seams.loopEnds[patch + 1];
    if (start === end) continue;
    if (plane !== lastPlane) mesh.faceCount++;
    lastPlane = plane;
    appendLoop(mesh, seams, draft, plane, start, end);
  }
  return true;
}

function joinPoints(seams: Seams, draft: RoofDraft, patches: Patches): void {
  const total = patches.entries[2 * patches.count - 1],
    source = patches.points;
  const points = (seams.points = grow(seams.points, 3 * total + 12));
  const pointIds = (seams.pointIds = grow(seams.pointIds, total));
  const limit = draft.joinDistance;
  for (let i = 0; i < 4; i++) {
    points[3 * i] = draft.corners[2 * i];
    points[3 * i + 1] = draft.corners[2 * i + 1];
    points[3 * i + 2] = 0;
  }
  let count = 4;
  for (let i = 0; i < total; i++) {
    const x = source[3 * i],
      y = source[3 * i + 1],
      z = source[3 * i + 2];
    let id = 0;
    for (; id < count; id++) {
      if (Math.abs(points[3 * id] - x) + Math.abs(points[3 * id + 1] - y) + Math.abs(points[3 * id + 2] - z) <= limit)
        break;
    }
    if (id === count) for (let axis = 0, at = 3 * count++; axis < 3; axis++) points[at + axis] = source[3 * i + axis];
    pointIds[i] = id;
  }
  seams.pointCount = count;
}

function traceLoops(seams: Seams, draft: RoofDraft, patches: Patches): void {
  const loopEnds = (seams.loopEnds = grow(seams.loopEnds, patches.count + 1));
  const pointIds = seams.pointIds;
  for (let patch = 0, from = 0; patch < patches.count; patch++) {
    const to = patches.entries[2 * patch + 1];
    let end = loopEnds[patch];
    for (let i = from; i < to; i++)
      end = traceEdge(seams, draft, pointIds[i], pointIds[i + 1 === to ? from : i + 1], end);
    loopEnds[patch + 1] = dropSpikes(seams.loops, loopEnds[patch], end);
    from = to;
  }
}

/** Writes `a` at `start`, then the points that lie between it and `b`, and gives the new end. */
function traceEdge(seams: Seams, draft: RoofDraft, a: number, b: number, start: number): number {
  if (a === b) return start;
  const { points, pointCount } = seams;
  const loops = (seams.loops = grow(seams.loops, start + pointCount));
  const keys = (seams.keys = grow(seams.keys, start + pointCount));
  // Measuring from the lower end gives both patches at this edge the same answer.
  const low = 3 * Math.min(a, b),
    high = 3 * Math.max(a, b);
  const dx = points[high] - points[low],
    dy = points[high + 1] - points[low + 1],
    dz = points[high + 2] - points[low + 2];
  const lengthSq = dx * dx + dy * dy + dz * dz,
    limit = draft.joinDistance;
  let end = start;
  loops[end++] = a;
  for (let id = 0; id < pointCount; id++) {
    const x = points[3 * id] - points[low],
      y = points[3 * id + 1] - points[low + 1],
      z = points[3 * id + 2] - points[low + 2];
    const along = x * dx + y * dy + z * dz;
    if (along <= 0 || along >= lengthSq || id === a || id === b) continue;
    const t = along / lengthSq;
    const offX = x - t * dx,
      offY = y - t * dy,
      offZ = z - t * dz;
    if (offX * offX + offY * offY + offZ * offZ > limit * limit) continue;
    keys[end] = a < b ? t : -t;
    loops[end++] = id;
  }
  if (end > start + 2) sortByKey(keys, loops, start + 1, end);
  return end;
}

/** Takes out each stretch that a loop runs there and back, and gives its new end. A sliver vanishes altogether. */
function dropSpikes(loops: Int32Array, start: number, end: number): number {
  for (let i = 0, count = end - start; count > 2; i++) {
    if (i === count) return start + count;
    if (loops[start + i] !== loops[start + ((i + 2) % count)]) continue;
    const tip = (i + 1) % count,
      back = (i + 2) % count;
    let to = start;
    for (let j = 0; j < count; j++) if (j !== tip && j !== back) loops[to++] = loops[start + j];
    count -= 2;
    i = -1;
  }
  return start;
}

/** Whether each edge is run along equally often in both directions, by a checksum. */
function edgesPairUp({ loops, loopEnds }: Seams, patches: Patches, draft: RoofDraft): boolean {
  let sum = 0;
  for (let patch = 0; patch < patches.count; patch++) {
    const start = loopEnds[patch],
      end = loopEnds[patch + 1];
    const sign = draft.roles[patches.entries[2 * patch]] === CAVITY ? -1 : 1;
    for (let i = start; i < end; i++) {
      const a = loops[i],
        b = loops[i + 1 === end ? start : i + 1];
      sum = (sum + sign * (mixHash(mixHash(1, a), b) - mixHash(mixHash(1, b), a))) & 0x3fffffff;
    }
  }
  return sum === 0;
}

function appendLoop(mesh: Mesh, seams: Seams, draft: RoofDraft, plane: number, start: number, end: number): void {
  const { loops, points } = seams,
    { frame, planes, quad, height } = draft;
  // A ceiling faces into the cavity.
  const sign = draft.roles[plane] === CAVITY ? -1 : 1;
  const from = sign > 0 ? start : end - 1,
    first = mesh.vertexCount;
  for (let i = 0; i < end - start; i++) appendCorner(mesh, points, 3 * loops[from + sign * i]);
  // Filled while still near the origin, where map coordinates do not blur which points are in line.
  fillConvex(mesh, first, mesh.faceCount - 1);
  const { positions, normals } = mesh;
  for (let i = 0; i < end - start; i++) {
    const id = loops[from + sign * i],
      at = 3 * (first + i);
    const x = points[3 * id],
      y = points[3 * id + 1],
      z = points[3 * id + 2] + height;
    for (let axis = 0; axis < 3; axis++) {
      const u = frame[axis],
        v = frame[3 + axis],
        w = frame[6 + axis];
      positions[at + axis] = id < 4 ? quad[3 * id + axis] + z * w : frame[9 + axis] + (x * u + y * v + z * w);
      normals[at + axis] = sign * (planes[4 * plane] * u + planes[4 * plane + 1] * v + planes[4 * plane + 2] * w);
    }
  }
}
