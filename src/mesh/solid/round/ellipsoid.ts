import type { Vec3In } from '../../../3d/types.js';
import type { Mesh } from '../../mesh.js';
import { normalizeAt } from '../../vertex-normals.js';
import { applyPlacement, NO_OPTIONS, readSegments, readSizes, type RoundOptions } from '../options.js';
import { closeOutline, emptyOutline, pushQuarter } from '../skin/outline.js';
import { addRevolved } from './revolve.js';

const radii = /* @__PURE__ */ new Float64Array(3);

/** Appends a sphere about the origin as one face, and gives its id. Three radii make it an ellipsoid. */
export function meshAddSphere(mesh: Mesh, radius: number | Vec3In, options: RoundOptions = NO_OPTIONS): number {
  return addEllipsoid('meshAddSphere', mesh, radius, options, true);
}

/** Appends the upper half of a {@link meshAddSphere | sphere}, and gives the id of its flat base, which comes first. */
export function meshAddDome(mesh: Mesh, radius: number | Vec3In, options: RoundOptions = NO_OPTIONS): number {
  return addEllipsoid('meshAddDome', mesh, radius, options, false);
}

function addEllipsoid(
  caller: string,
  mesh: Mesh,
  radius: number | Vec3In,
  options: RoundOptions,
  isWhole: boolean,
): number {
  readSizes(radii, caller, 'radius', radius);
  const segments = readSegments(caller, options),
    steps = (segments + 3) >> 2;
  const outline = emptyOutline(),
    { quarter } = outline;
  quarter[0] = quarter[3] = 0;
  quarter[1] = isWhole ? -1 : 0;
  quarter[2] = 1;
  pushQuarter(outline, isWhole ? steps : 1);
  const equator = outline.count - 1;
  quarter[0] = quarter[3] = 1;
  quarter[1] = quarter[2] = 0;
  pushQuarter(outline, steps);
  if (isWhole) outline.breaks[equator] = 0;
  closeOutline(outline);
  const { vertexCount, triangleCount } = mesh;
  const face = addRevolved(caller, mesh, outline, segments, NO_OPTIONS);
  const { positions, normals } = mesh;
  for (let at = 3 * vertexCount; at < 3 * mesh.vertexCount; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      positions[at + axis] *= radii[axis];
      normals[at + axis] /= radii[axis];
    }
    normalizeAt(normals, at);
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return face;
}
