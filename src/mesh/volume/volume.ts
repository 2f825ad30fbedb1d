import type { Vec3In } from '../../3d/types.js';
import { grow, requireAttached } from '../../core/grow.js';
import type { NumbersIn, Tag } from '../../core/types.js';

const MAX_POINTS = 2 ** 30;
const newCells = /* @__PURE__ */ new Uint32Array(3);

/** Values on a regular 3D grid. */
export interface Volume extends Tag<'Volume'> {
  /** One value for each data point, x fastest, then y, then z. */
  data: Float32Array;
  /** The number of data points along each axis. */
  cells: Uint32Array;
  min: Float64Array;
  max: Float64Array;
  /** 1 if the data points are the centres of cells that fill the extents, 0 if the outer ones lie on the extents. */
  useCenter: number;
  /** Values above this are inside, where a function is given no other threshold. */
  threshold: number;
  /** A tag for the caller's own use. */
  type: number;
}

/** What {@link volumeCreate} takes. */
export interface VolumeOptions {
  /** The number of data points along each axis, or one number for all three. At most 2³⁰ points in all. */
  cells: number | NumbersIn;
  /** Default: the origin. */
  min?: Vec3In;
  /** Default: (1, 1, 1). */
  max?: Vec3In;
  /** Moves each side of the extents outward by this fraction of the spacing, from 0 (the default) to 1. */
  expansion?: number;
  /** The value that every point starts with. Default: 0. */
  value?: number;
  /** Default: 1. */
  threshold?: number;
  /** Whether the data points are cell centres. Default: false. */
  useCenter?: boolean;
  /** Default: 0. */
  type?: number;
}

/** Makes a volume. A grid of more than 2³⁰ points gets a RangeError before anything is allocated. */
export function volumeCreate(options: VolumeOptions): Volume {
  return createVolume('volumeCreate', options);
}

/** {@link volumeCreate}, with errors in the name of `caller`. */
export function createVolume(caller: string, options: VolumeOptions): Volume {
  const cells = readCells(new Uint32Array(3), caller, options?.cells);
  const { min = [0, 0, 0], max = [1, 1, 1], expansion = 0, value = 0, threshold = 1, type = 0 } = options;
  if (typeof value !== 'number') throw new TypeError(`${caller}: value must be a number`);
  requireSettings(caller, threshold, type);
  requireExtents(caller, min, max, expansion);
  const volume: Volume = {
    data: new Float32Array(pointCount(cells)),
    cells,
    min: new Float64Array(3),
    max: new Float64Array(3),
    useCenter: options.useCenter ? 1 : 0,
    threshold,
    type,
  };
  if (!Object.is(value, 0)) volume.data.fill(value);
  return writeExtents(volume, min, max, expansion);
}

/** Moves the grid and keeps its values. `expansion` moves each side outward by that fraction of the spacing. */
export function volumeSetExtents(volume: Volume, min: Vec3In, max: Vec3In, expansion = 0): Volume {
  requireGrid('volumeSetExtents', volume);
  requireExtents('volumeSetExtents', min, max, expansion);
  return writeExtents(volume, min, max, expansion);
}

/**
 * Changes the number of data points, and sets every value to 0. The extents stay unless new ones are given.
 * `data` always has one value for each point, so it is replaced if their total changes. Nothing else is allocated.
 * Given extents, it also restores a volume whose buffers were transferred.
 */
export function volumeResize(
  volume: Volume,
  cells: number | NumbersIn,
  min: Vec3In = volume.min,
  max: Vec3In = volume.max,
  expansion = 0,
): Volume {
  const counts = readCells(newCells, 'volumeResize', cells);
  if (min === volume.min) requireAttached('volumeResize', 'volume', volume.min, 1);
  requireExtents('volumeResize', min, max, expansion);
  volume.cells = grow(volume.cells, 3);
  volume.min = grow(volume.min, 3);
  volume.max = grow(volume.max, 3);
  const length = pointCount(counts);
  volume.data = volume.data.length === length ? volume.data.fill(0) : new Float32Array(length);
  volume.cells.set(counts);
  return writeExtents(volume, min, max, expansion);
}

export function pointCount(cells: NumbersIn): number {
  return cells[0] * cells[1] * cells[2];
}

/** How many spacings fit between the extents along an axis. A lone data point lies in the middle of one. */
export function spacingCount(volume: Readonly<Volume>, axis: number): number {
  return volume.useCenter ? volume.cells[axis] : Math.max(volume.cells[axis] - 1, 1);
}

/** Writes the position of the first data point, then the spacing along each axis. */
export function gridFrame(out: Float64Array, volume: Readonly<Volume>): void {
  for (let axis = 0; axis < 3; axis++) {
    const spacings = spacingCount(volume, axis);
    out[axis + 3] = (volume.max[axis] - volume.min[axis]) / spacings;
    out[axis] = volume.min[axis] + (spacings === volume.cells[axis] ? out[axis + 3] / 2 : 0);
  }
}

/** Writes `cells` as three counts, or throws in the name of `caller`. */
export function readCells(out: Uint32Array, caller: string, cells: number | NumbersIn): Uint32Array {
  if (typeof cells !== 'number' && cells?.length !== 3)
    throw new TypeError(`${caller}: cells must be a number or three numbers`);
  let total = 1;
  for (let axis = 0; axis < 3; axis++) {
    const count = typeof cells === 'number' ? cells : cells[axis];
    if (!(Number.isInteger(count) && count >= 1))
      throw new RangeError(`${caller}: cells must be whole numbers from 1 up, not ${sizeText(cells)}`);
    total *= out[axis] = count;
  }
  if (total > MAX_POINTS)
    throw new RangeError(`${caller}: ${sizeText(cells)} cells are above the limit of ${MAX_POINTS} (2^30) points`);
  return out;
}

function sizeText(cells: number | NumbersIn): string {
  return Array.from(typeof cells === 'number' ? [cells, cells, cells] : cells, String).join(' × ');
}

/** Throws in the name of `caller` unless a file of `volume` could be read back. Its fields are open to change. */
export function requireSound(caller: string, volume: Readonly<Volume>): void {
  requireData(caller, volume);
  requireSettings(caller, volume.threshold, volume.type);
  requireExtents(caller, volume.min, volume.max, 0);
}

function requireSettings(caller: string, threshold: number, type: number): void {
  for (const [name, number] of Object.entries({ threshold, type }))
    if (typeof number !== 'number') throw new TypeError(`${caller}: ${name} must be a number`);
  requireThreshold(caller, threshold);
  if (!Number.isFinite(type)) throw new RangeError(`${caller}: type must be a finite number`);
}

/** Throws in the name of `caller` if the arrays that place the grid were transferred. */
export function requireGrid(caller: string, volume: Readonly<Volume>): void {
  requireAttached(caller, 'volume', volume.cells, 1);
  requireAttached(caller, 'volume', volume.min, 1);
  requireAttached(caller, 'volume', volume.max, 1);
}

/** Throws in the name of `caller` if `data` was transferred, or replaced by an array that does not cover the grid. */
export function requireData(caller: string, volume: Readonly<Volume>): void {
  requireAttached(caller, 'volume', volume.data, 1);
  requireGrid(caller, volume);
  if (volume.data.length < pointCount(volume.cells))
    throw new RangeError(`${caller}: data needs length ${pointCount(volume.cells)}, but has ${volume.data.length}`);
}

export function requireThreshold(caller: string, threshold: number): void {
  if (!Number.isFinite(threshold)) throw new RangeError(`${caller}: threshold must be a finite number`);
}

function requireExtents(caller: string, min: Vec3In, max: Vec3In, expansion: number): void {
  for (let axis = 0; axis < 3; axis++) {
    if (!min || !max || !Number.isFinite(min[axis]) || !Number.isFinite(max[axis]))
      throw new RangeError(`${caller}: min and max must be three finite numbers each`);
    if (!(min[axis] < max[axis])) throw emptyExtents(caller, min, max, axis);
  }
  if (!(expansion >= 0 && expansion <= 1)) throw new RangeError(`${caller}: expansion must be from 0 to 1`);
}

function emptyExtents(caller: string, min: Vec3In, max: Vec3In, axis: number): RangeError {
  return new RangeError(`${caller}: min must be below max, but ${'xyz'[axis]} runs from ${min[axis]} to ${max[axis]}`);
}

function writeExtents(volume: Volume, min: Vec3In, max: Vec3In, expansion: number): Volume {
  for (let axis = 0; axis < 3; axis++) {
    const low = min[axis],
      high = max[axis];
    const margin = (expansion * (high - low)) / spacingCount(volume, axis);
    volume.min[axis] = margin ? low - margin : low;
    volume.max[axis] = margin ? high + margin : high;
  }
  return volume;
}
