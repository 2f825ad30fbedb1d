import { grow } from './grow.js';

/** The fields that `Polylines` and `Polylines3` share. */
interface Paths {
  coords: Float64Array;
  offsets: Uint32Array;
  count: number;
}

/** Makes a record of no paths. */
export function pathsAlloc(): Paths {
  return { coords: new Float64Array(0), offsets: new Uint32Array(1), count: 0 };
}

/** Makes room for `pathCount` paths of `coordCount` numbers in all, keeping the contents. */
export function pathsReserve(paths: Paths, pathCount: number, coordCount: number): void {
  paths.coords = grow(paths.coords, coordCount);
  paths.offsets = grow(paths.offsets, pathCount + 1);
}
