import type { NumbersIn } from '../../../core/types.js';
import { meshTruncate } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { applyPlacement, NO_OPTIONS, requireOptions, type SolidOptions } from '../options.js';
import { readProfile, type ProfileIn } from '../profile.js';
import { appendCap, cutCap } from '../skin/cap.js';
import { readSmoothAngle, smoothStations } from '../skin/smooth.js';
import { appendSkin, requireSkinSize, STATION } from '../skin/stations.js';
import { requireClearance, requireRoom } from './clearance.js';
import { orientStations, readPath } from './path.js';

/** The options of {@link meshAddSweep}. */
export interface SweepOptions extends SolidOptions {
  /** The number of vertices in use in the path. The default is all. */
  readonly count?: number;
  /** A turn of the path by less than this is shaded as part of a curve. The default is π/9. */
  readonly smoothAngle?: number;
  /** Throws if the solid runs into itself, as a figure of eight does; it may touch. Otherwise an overlap counts twice. */
  readonly refuseOverlap?: boolean;
}

/**
 * Appends the solid made by moving `profile` along a `path` of x, y and z, with mitred corners, and gives its first
 * face id. The profile starts with its x to the right of travel and its y upward (along +y on a plumb path), and does
 * not roll. A path that ends where it began makes a ring, twisted just enough to meet itself. Any other gets two flat
 * ends, which come last. Throws if a bend is too tight for the profile.
 */
export function meshAddSweep(
  mesh: Mesh,
  profile: ProfileIn,
  path: NumbersIn,
  options: SweepOptions = NO_OPTIONS,
): number {
  const caller = 'meshAddSweep';
  requireMesh(caller, mesh);
  requireOptions(caller, options);
  readSmoothAngle(caller, options);
  const outline = readProfile(caller, profile),
    stations = readPath(caller, path, options.count);
  requireSkinSize(caller, 'the profile and the path', outline.count - 1, stations.count - 1);
  const isRing = orientStations(caller, stations);
  requireRoom(caller, outline, stations);
  if (options.refuseOverlap) requireClearance(caller, outline, stations, isRing);
  smoothStations(stations);
  const cap = isRing ? undefined : cutCap(caller, outline.polygon);

  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    appendSkin(mesh, outline, stations);
    if (cap !== undefined) {
      appendCap(mesh, cap, stations.data, 0, false);
      appendCap(mesh, cap, stations.data, STATION * (stations.count - 1), true);
    }
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  applyPlacement(mesh, vertexCount, triangleCount, options);
  return faceCount;
}
