// The flat ends of a skin. They use every vertex of their rings, because the skin has a corner at each.
import { grow } from '../../../core/grow.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { Polygon } from '../../../polygon/polygon.js';
import { appendFace, flipTriangle } from '../../builder.js';
import { cutFace, faceCorners } from '../../face/triangulate.js';
import type { Mesh } from '../../mesh.js';
import { normalizeAt } from '../../vertex-normals.js';
import { placePoint, stationNormal } from './stations.js';

/** A polygon cut into triangles. */
export interface Cap {
  /** The x and y of each vertex. */
  coords: Float64Array;
  vertexCount: number;
  corners: Int32Array;
  cornerCount: number;
}

const slots: Scratch<Cap>[] = [{ value: undefined }, { value: undefined }];
const allocCap = (): Cap => ({
  coords: new Float64Array(0),
  vertexCount: 0,
  corners: new Int32Array(0),
  cornerCount: 0,
});
const pointsSlot: Scratch<Float64Array> = { value: undefined };
const offsetsSlot: Scratch<Int32Array> = { value: undefined };
const UP = /* @__PURE__ */ Float64Array.of(0, 0, 1);
const normal = /* @__PURE__ */ new Float64Array(3);

/** Cuts a valid polygon with no repeated vertices, into working memory. `slot` is 0 or 1, so that two can be held. */
export function cutCap(caller: string, polygon: Readonly<Polygon>, slot = 0): Cap {
  const cap = scratchRecord(slots[slot], allocCap);
  cap.vertexCount = cap.cornerCount = 0;
  for (let part = 0; part < polygon.partCount; part++) {
    if (!addPart(cap, polygon, part))
      throw new RangeError(`${caller}: part ${part} of the outline could not be cut into triangles`);
  }
  return cap;
}

function addPart(cap: Cap, { coords, ringOffsets, partOffsets }: Readonly<Polygon>, part: number): boolean {
  const firstRing = partOffsets[part],
    ringCount = partOffsets[part + 1] - firstRing;
  const first = cap.vertexCount,
    count = ringOffsets[firstRing + ringCount] - ringOffsets[firstRing] - ringCount;
  const kept = (cap.coords = grow(cap.coords, 2 * (first + count)));
  const points = scratchFloat64(pointsSlot, 3 * count),
    offsets = scratchInt32(offsetsSlot, ringCount + 1);
  for (let ring = 0, point = 0; ring < ringCount; ring++) {
    for (let vertex = ringOffsets[firstRing + ring]; vertex < ringOffsets[firstRing + ring + 1] - 1; vertex++) {
      for (let i = 0; i < 2; i++) kept[2 * (first + point) + i] = points[3 * point + i] = coords[2 * vertex + i];
      points[3 * point++ + 2] = 0;
    }
    offsets[ring + 1] = point;
  }
  const cornerCount = cutFace(points, offsets, ringCount, UP),
    corners = faceCorners();
  cap.corners = grow(cap.corners, cap.cornerCount + cornerCount);
  for (let i = 0; i < cornerCount; i++) cap.corners[cap.cornerCount++] = first + corners[i];
  cap.vertexCount += count;
  return cornerCount >= 0;
}

/** Appends `cap` as one face at the station at `at`. It faces back along the row, or forward if `isFlipped`. */
export function appendCap(mesh: Mesh, cap: Cap, data: Float64Array, at: number, isFlipped: boolean): void {
  const points = scratchFloat64(pointsSlot, 3 * cap.vertexCount);
  for (let i = 0; i < cap.vertexCount; i++) placePoint(points, 3 * i, data, at, cap.coords, 2 * i);
  stationNormal(normal, 0, data, at, isFlipped);
  normalizeAt(normal, 0);
  const firstTriangle = mesh.triangleCount;
  appendFace(mesh, points, cap.vertexCount, normal, cap.corners, cap.cornerCount);
  if (isFlipped) for (let i = firstTriangle; i < mesh.triangleCount; i++) flipTriangle(mesh.indices, i);
}
