import type { Vec3In } from '../../3d/types.js';
import { requireAttached } from '../../core/grow.js';
import { requireGrid, spacingCount, type Volume } from './volume.js';

const UNIT_MIN = /* @__PURE__ */ new Float64Array(3);
const UNIT_MAX = /* @__PURE__ */ Float64Array.of(1, 1, 1);
// A place on the grid, counted in data points along each axis.
const place = /* @__PURE__ */ new Float64Array(3);
const sampled = /* @__PURE__ */ new Float64Array(1);

/** The index in `data` of data point `(i, j, k)`. Throws a RangeError outside the grid. */
export function volumeIndex(volume: Readonly<Volume>, i: number, j: number, k: number): number {
  return indexOf('volumeIndex', volume, i, j, k);
}

/** The index in `data` of the data point nearest to `position`. Throws a RangeError outside the extents. */
export function volumeIndexAtPosition(volume: Readonly<Volume>, position: Vec3In): number {
  return nearestIndex('volumeIndexAtPosition', volume, position, volume.min, volume.max);
}

/** As {@link volumeIndexAtPosition}, for coordinates that run from 0 at `min` to 1 at `max`. */
export function volumeIndexAtUVW(volume: Readonly<Volume>, uvw: Vec3In): number {
  return nearestIndex('volumeIndexAtUVW', volume, uvw, UNIT_MIN, UNIT_MAX);
}

/** The value of data point `(i, j, k)`. Throws a RangeError outside the grid. */
export function volumeValue(volume: Readonly<Volume>, i: number, j: number, k: number): number {
  return dataOf('volumeValue', volume)[indexOf('volumeValue', volume, i, j, k)];
}

/** The value of the data point nearest to `position`. Throws a RangeError outside the extents. */
export function volumeValueAtPosition(volume: Readonly<Volume>, position: Vec3In): number {
  return dataOf('volumeValueAtPosition', volume)[
    nearestIndex('volumeValueAtPosition', volume, position, volume.min, volume.max)
  ];
}

/** As {@link volumeValueAtPosition}, for coordinates that run from 0 at `min` to 1 at `max`. */
export function volumeValueAtUVW(volume: Readonly<Volume>, uvw: Vec3In): number {
  return dataOf('volumeValueAtUVW', volume)[nearestIndex('volumeValueAtUVW', volume, uvw, UNIT_MIN, UNIT_MAX)];
}

function dataOf(caller: string, { data }: Readonly<Volume>): Float32Array {
  requireAttached(caller, 'volume', data, 1);
  return data;
}

function indexOf(caller: string, volume: Readonly<Volume>, i: number, j: number, k: number): number {
  const { cells } = volume;
  requireAttached(caller, 'volume', cells, 1);
  if (i >>> 0 !== i || j >>> 0 !== j || k >>> 0 !== k || i >= cells[0] || j >= cells[1] || k >= cells[2])
    throw new RangeError(`${caller}: (${i}, ${j}, ${k}) is outside a grid of ${cells.join(' × ')} points`);
  return i + cells[0] * (j + cells[1] * k);
}

function nearestIndex(caller: string, volume: Readonly<Volume>, point: Vec3In, min: Vec3In, max: Vec3In): number {
  requireGrid(caller, volume);
  if (!locate(volume, point, min, max)) throw outside(caller, point, min, max);
  const { cells } = volume;
  return ((place[0] + 0.5) | 0) + cells[0] * (((place[1] + 0.5) | 0) + cells[1] * ((place[2] + 0.5) | 0));
}

function outside(caller: string, ...points: Vec3In[]): RangeError {
  const [point, min, max] = points.map((p) => `(${p[0]}, ${p[1]}, ${p[2]})`);
  return new RangeError(`${caller}: ${point} is outside the extents ${min} to ${max}`);
}

/** Sets `place`, held between the outer data points, unless `point` is outside the box. */
function locate(volume: Readonly<Volume>, point: Vec3In, min: Vec3In, max: Vec3In): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (!(point[axis] >= min[axis] && point[axis] <= max[axis])) return false;
    const along = ((point[axis] - min[axis]) * spacingCount(volume, axis)) / (max[axis] - min[axis]);
    place[axis] = Math.min(Math.max(volume.useCenter ? along - 0.5 : along, 0), volume.cells[axis] - 1);
  }
  return true;
}

/** The trilinear value at `position`, or 0 outside the extents. Beyond the outer cell centres it stays level. */
export function volumeSample(volume: Readonly<Volume>, position: Vec3In): number {
  interpolate(volume, position);
  return sampled[0];
}

function interpolate(volume: Readonly<Volume>, position: Vec3In): void {
  const data = dataOf('volumeSample', volume);
  sampled[0] = 0;
  if (!locate(volume, position, volume.min, volume.max)) return;
  const { cells } = volume;
  const i = place[0] | 0,
    j = place[1] | 0,
    k = place[2] | 0;
  const u = place[0] - i,
    v = place[1] - j,
    w = place[2] - k;
  // Points without weight are never read: they may be off the grid, or NaN.
  let sum = 0;
  for (let dk = w > 0 ? 1 : 0; dk >= 0; dk--) {
    for (let dj = v > 0 ? 1 : 0; dj >= 0; dj--) {
      const at = i + cells[0] * (j + dj + cells[1] * (k + dk));
      sum += (dk ? w : 1 - w) * (dj ? v : 1 - v) * (u > 0 ? (1 - u) * data[at] + u * data[at + 1] : data[at]);
    }
  }
  sampled[0] = sum;
}
