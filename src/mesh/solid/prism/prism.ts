import { requireWhole } from '../../../polygon/check.js';
import { polygonRingCount, type Polygon } from '../../../polygon/polygon.js';
import { polygonValidate } from '../../../polygon/validity/validate.js';
import { meshTruncate } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { appendCorner, fillConvex } from '../../face/convex.js';
import {
  applyPlacement,
  NO_OPTIONS,
  requireOptions,
  requirePolygon,
  requirePositive,
  type SolidOptions,
} from '../options.js';
import { cutCap } from '../skin/cap.js';
import { planOf, type Plan } from './contacts.js';
import { appendEnds } from './ends.js';

const corner = /* @__PURE__ */ new Float64Array(3);

/**
 * Appends `polygon` raised from z = 0 to `height`, and gives its first face id. The faces are the bottom, the top,
 * and a wall for each edge. The polygon must be valid and not empty; its rings may touch in points.
 */
export function meshAddPrism(
  mesh: Mesh,
  polygon: Readonly<Polygon>,
  height: number,
  options: SolidOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddPrism';
  requirePositive(caller, 'height', height);
  requireOptions(caller, options);
  requireFootprint(caller, polygon);
  const plan = planOf(polygon),
    cap = cutCap(caller, plan.polygon);
  requireMesh(caller, mesh);
  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    appendEnds(mesh, cap, cap, height);
    const ringOffsets = plan.polygon.ringOffsets;
    for (let ring = 0; ring < polygonRingCount(polygon); ring++)
      for (let edge = ringOffsets[ring]; edge < ringOffsets[ring + 1] - 1; edge++) appendWall(mesh, plan, edge, height);
    applyPlacement(mesh, vertexCount, triangleCount, options);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

/** Throws in the name of `caller` unless `polygon` is valid and not empty. */
export function requireFootprint(caller: string, polygon: Readonly<Polygon>): void {
  requirePolygon(caller, polygon);
  requireWhole(caller, polygon);
  if (polygon.partCount === 0) throw new RangeError(`${caller}: the footprint is empty`);
  const fault = polygonValidate(polygon);
  if (fault !== null) throw new RangeError(`${caller}: the footprint is not valid: ${fault.message}`);
}

function appendWall(mesh: Mesh, plan: Plan, edge: number, height: number): void {
  const first = mesh.vertexCount;
  appendUpright(mesh, plan, edge + 1, height, true);
  appendUpright(mesh, plan, edge, height, false);
  if (plan.isCorner[edge]) mesh.faceCount++;
  fillConvex(mesh, first, mesh.faceCount - 1);
}

/**
 * Appends the vertices on the upright edge at `vertex`. Where rings touch, each divides its edge at another level, so
 * that no edge has more than two triangles even when vertices are matched by position.
 */
function appendUpright(mesh: Mesh, { polygon, ranks }: Plan, vertex: number, height: number, isRising: boolean): void {
  corner[0] = polygon.coords[2 * vertex];
  corner[1] = polygon.coords[2 * vertex + 1];
  corner[2] = isRising ? 0 : height;
  appendCorner(mesh, corner, 0);
  if (ranks[vertex] > 0) {
    corner[2] = height / (ranks[vertex] + 1);
    appendCorner(mesh, corner, 0);
  }
  corner[2] = isRising ? height : 0;
  appendCorner(mesh, corner, 0);
}
