import { meshTruncate } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { applyPlacement, badValue, NO_OPTIONS, readSegments, requireFinite, type RoundOptions } from '../options.js';
import { readProfile, type ProfileIn } from '../profile.js';
import { appendCap, cutCap } from '../skin/cap.js';
import type { Outline } from '../skin/outline.js';
import {
  addStation,
  appendSkin,
  AXES,
  closeStations,
  emptyStations,
  faceAlongAxis,
  requireSkinSize,
  STATION,
} from '../skin/stations.js';

/** The options of {@link meshAddRevolution}. */
export interface RevolutionOptions extends RoundOptions {
  /** How far the solid turns, above 0 and up to the default of 2π. */
  readonly angle?: number;
  /** Where the turn starts, from +x toward +y. The default is 0. */
  readonly startAngle?: number;
}

/**
 * Appends the solid made by turning `profile` about the z axis, and gives its first face id. The profile's x is the
 * radius, which must not be negative, and its y is the height. Part of a turn is closed by two flat faces, which
 * come last.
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

/** Appends `outline` turned about the z axis as `options` say, and gives the first face id. */
export function addRevolved(
  caller: string,
  mesh: Mesh,
  outline: Outline,
  segments: number,
  options: RevolutionOptions,
): number {
  const angle = 'angle' in options ? (options.angle ?? 2 * Math.PI) : 2 * Math.PI,
    startAngle = 'startAngle' in options ? (options.startAngle ?? 0) : 0;
  const turns = angle / (2 * Math.PI);
  if (!(typeof angle === 'number' && turns > 0 && turns < 1 + 1e-12))
    throw badValue(caller, 'angle', 'above 0 and at most 2π radians', angle);
  requireFinite(caller, 'startAngle', startAngle);
  const isWhole = turns > 1 - 1e-12;
  const steps = isWhole ? segments : Math.max(1, Math.ceil(segments * turns - 1e-9)) | 0;
  requireMesh(caller, mesh);
  requireSkinSize(caller, 'segments', outline.count - 1, steps);
  const cap = isWhole ? undefined : cutCap(caller, outline.polygon);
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
  try {
    appendSkin(mesh, outline, stations);
    if (cap !== undefined) {
      appendCap(mesh, cap, stations.data, 0, false);
      appendCap(mesh, cap, stations.data, STATION * steps, true);
    }
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}
