// The flat ends of a skin. They use every vertex of their rings, because the skin has a corner at each.
import { grow } from '../../../core/grow.js';
import { scratchFloat64, scratchInt32, scratchRecord, type Scratch } from '../../../core/scratch.js';
import { copyNumbers } from '../../../core/tuple.js';
import { polygonRingCount, polygonVertexCount, type Polygon } from '../../../polygon/polygon.js';
import { flipSlivers } from '../../../polygon/triangulate/delaunay.js';
import { triangulatePart } from '../../../polygon/triangulate/part.js';
import { startTriangulation } from '../../../polygon/triangulate/triangulation.js';
import { appendFace, flipTriangle } from '../../builder.js';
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
const normal = /* @__PURE__ */ new Float64Array(3);

/** Cuts a valid polygon with no repeated vertices, into working memory. `slot` is 0 or 1, so that two can be held. */
export function cutCap(caller: string, polygon: Readonly<Polygon>, slot = 0): Cap {
  const { coords, ringOffsets, partOffsets, partCount } = polygon;
  const cap = scratchRecord(slots[slot], allocCap),
    ringCount = polygonRingCount(polygon);
  const count = (cap.vertexCount = polygonVertexCount(polygon) - ringCount);
  cap.coords = grow(cap.coords, 2 * count);
  const offsets = scratchInt32(offsetsSlot, ringCount + 1);
  for (let ring = 0; ring < ringCount; ring++) {
    offsets[ring + 1] = ringOffsets[ring + 1] - ring - 1;
    copyNumbers(cap.coords, 2 * offsets[ring], coords, 2 * ringOffsets[ring], 2 * (offsets[ring + 1] - offsets[ring]));
  }
  const face = startTriangulation(cap.coords, count, false);
  for (let part = 0; part < partCount; part++) {
    if (!triangulatePart(face, offsets, partOffsets[part], partOffsets[part + 1]))
      throw new RangeError(`${caller}: part ${part} of the outline could not be cut into triangles`);
  }
  flipSlivers(face, count);
  cap.cornerCount = face.cornerCount;
  cap.corners = grow(cap.corners, cap.cornerCount);
  for (let at = 0; at < cap.cornerCount; at++) cap.corners[at] = face.corners[at];
  return cap;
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
