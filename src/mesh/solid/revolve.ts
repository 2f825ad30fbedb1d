import type { Vec3In } from '../../3d/types.js';
import type { NumbersIn } from '../../core/types.js';
import type { Mesh } from '../mesh.js';
import { normalizeAt } from '../vertex-normals.js';
import { appendCap, capTriangles } from './cap.js';
import {
  applyPlacement,
  badValue,
  NO_OPTIONS,
  readSizes,
  requireFinite,
  requireOptions,
  requirePositive,
  requireWhole,
  type SolidOptions,
} from './options.js';
import { closeOutline, emptyOutline, pen, pushPoint, pushQuarter, quarter, type Outline } from './outline.js';
import { readProfile, type ProfileIn } from './profile.js';
import { addStation, appendSkin, AXES, closeStations, emptyStations, faceAlongAxis, STATION } from './stations.js';

/** What every round solid accepts. */
export interface RoundOptions extends SolidOptions {
  /** The number of edges in a whole turn, from 3 to 65,536. The default is 48. */
  readonly segments?: number;
}

/** The options of {@link meshAddRevolution}. */
export interface RevolutionOptions extends RoundOptions {
  /** How far the solid turns, above 0 and up to the default of 2π. */
  readonly angle?: number;
  /** Where the turn starts, from +x toward +y. The default is 0. */
  readonly startAngle?: number;
}

/** The options of {@link meshAddCylinder}. Each rim may have a fillet or a chamfer, not both. */
export interface CylinderOptions extends RevolutionOptions {
  /** The radius by which both rims are rounded, or `[bottom, top]`. */
  readonly fillet?: number | NumbersIn;
  /** How far both rims are cut back at 45°, or `[bottom, top]`. */
  readonly chamfer?: number | NumbersIn;
}

const radii = /* @__PURE__ */ new Float64Array(3);
/** The fillets at the bottom and top, then the chamfers. */
const rims = /* @__PURE__ */ new Float64Array(4);

/**
 * Appends the solid made by turning `profile` about the z axis, and gives its first face id. The profile's x is the
 * radius, which must not be negative, and its y is the height. Part of a turn is closed by two flat faces, which
 * come last and allocate unless the profile is convex.
 */
export function meshAddRevolution(mesh: Mesh, profile: ProfileIn, options: RevolutionOptions = NO_OPTIONS): number {
  const caller = 'meshAddRevolution';
  const segments = readSegments(caller, options),
    outline = readProfile(caller, profile);
  for (let i = 0; i < outline.count; i++) {
    if (outline.polygon.coords[2 * i] < 0)
      throw new RangeError(`${caller}: the profile crosses the axis: its x must not be negative`);
  }
  return addRevolved(caller, mesh, outline, segments, options);
}

/** Appends a cylinder that stands on the origin, and gives its first face id. Its faces run from bottom to top. */
export function meshAddCylinder(
  mesh: Mesh,
  radius: number,
  height: number,
  options: CylinderOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddCylinder';
  requirePositive(caller, 'radius', radius);
  requirePositive(caller, 'height', height);
  const segments = readSegments(caller, options),
    steps = (segments + 3) >> 2;
  readRims(caller, 'fillet', options, 0);
  readRims(caller, 'chamfer', options, 2);
  if ((rims[0] > 0 && rims[2] > 0) || (rims[1] > 0 && rims[3] > 0))
    throw new RangeError(`${caller}: a rim cannot have both a fillet and a chamfer`);
  const bottom = rims[0] + rims[2],
    top = rims[1] + rims[3];
  if (Math.max(bottom, top) > radius || bottom + top > height * (1 + 1e-15))
    throw new RangeError(`${caller}: a fillet or chamfer is too large for the radius or height`);

  const outline = emptyOutline();
  pen[0] = pen[1] = 0;
  pushPoint(outline, true);
  quarter[0] = radius - bottom;
  quarter[1] = 0;
  quarter[2] = radius;
  quarter[3] = Math.min(bottom, height);
  pushQuarter(outline, rims[0] > 0 ? steps : 1);
  quarter[0] = radius;
  quarter[1] = height - top - bottom > 1e-15 * height ? height - top : quarter[3];
  quarter[2] = radius - top;
  quarter[3] = height;
  pushQuarter(outline, rims[1] > 0 ? steps : 1);
  pen[0] = 0;
  pushPoint(outline, true);
  closeOutline(outline);
  return addRevolved(caller, mesh, outline, segments, options);
}

/** Appends a sphere about the origin as one face, and gives its id. Three radii make it an ellipsoid. */
export function meshAddSphere(mesh: Mesh, radius: number | Vec3In, options: RoundOptions = NO_OPTIONS): number {
  return addEllipsoid('meshAddSphere', mesh, radius, options, true);
}

/** Appends the upper half of a {@link meshAddSphere | sphere}, and gives the id of its flat base, which comes first. */
export function meshAddDome(mesh: Mesh, radius: number | Vec3In, options: RoundOptions = NO_OPTIONS): number {
  return addEllipsoid('meshAddDome', mesh, radius, options, false);
}

/** Checks the options, and gives the number of edges in a whole turn. */
export function readSegments(caller: string, options: RoundOptions): number {
  requireOptions(caller, options);
  const { segments = 48 } = options;
  requireWhole(caller, 'segments', segments, 3, 65536);
  return segments;
}

function readRims(caller: string, name: 'fillet' | 'chamfer', options: CylinderOptions, at: number): void {
  const size = (name === 'fillet' ? options.fillet : options.chamfer) ?? 0;
  for (let end = 0; end < 2; end++) {
    if (typeof size === 'number') rims[at + end] = size;
    else if (size.length === 2) rims[at + end] = size[end];
    else rims[at + end] = NaN;
    if (!(rims[at + end] >= 0)) throw badValue(caller, name, 'one or two sizes that are not negative', size);
  }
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
  const outline = emptyOutline();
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

function addRevolved(
  caller: string,
  mesh: Mesh,
  outline: Outline,
  segments: number,
  options: RevolutionOptions,
): number {
  const { angle = 2 * Math.PI, startAngle = 0 } = options;
  const turns = angle / (2 * Math.PI);
  if (!(typeof angle === 'number' && turns > 0 && turns < 1 + 1e-12))
    throw badValue(caller, 'angle', 'above 0 and at most 2π radians', angle);
  requireFinite(caller, 'startAngle', startAngle);
  const isWhole = turns > 1 - 1e-12;
  const steps = isWhole ? segments : Math.max(1, Math.ceil(segments * turns - 1e-9)) | 0;
  const triangles = isWhole ? undefined : capTriangles(caller, outline.polygon);
  const stations = emptyStations();
  for (let step = 0; step < (isWhole ? steps : steps + 1); step++) {
    const at = addStation(stations),
      direction = startAngle + (angle * step) / steps;
    stations.data[at + AXES] = Math.cos(direction);
    stations.data[at + AXES + 1] = Math.sin(direction);
    faceAlongAxis(stations.data, at);
  }
  if (isWhole) closeStations(stations);
  const { vertexCount, triangleCount, faceCount } = mesh;
  appendSkin(mesh, outline, stations);
  if (!isWhole) {
    appendCap(mesh, outline.polygon, triangles, stations.data, 0, false);
    appendCap(mesh, outline.polygon, triangles, stations.data, STATION * steps, true);
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}
