import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import { gridFrame, requireData, spacingCount, type Volume } from './volume.js';

/** Gives the value for a data point from its three coordinates and its index in `data`. */
export type VolumeMapper = (x: number, y: number, z: number, index: number) => number;

/** Writes from `at` on the coordinate of each data point along one axis. */
type AxisWriter = (out: Float64Array, at: number, volume: Readonly<Volume>, axis: number) => void;

interface Work {
  /** The coordinates along x, then y, then z. */
  coordinates: Float64Array;
  /** The values from before, to put back after an error. */
  backup: Float32Array;
  /** A mapper may itself map another volume. */
  isBusy: boolean;
}

const sharedWork: Scratch<Work> = { value: undefined };
const frame = /* @__PURE__ */ new Float64Array(6);

/**
 * Sets every value from the grid indices of its data point, in the order of `data`. If `mapper` throws, all values are
 * put back from a copy, which is kept as working memory.
 */
export function volumeMap(volume: Volume, mapper: VolumeMapper): Volume {
  return map('volumeMap', volume, mapper, writeIndices);
}

/** As {@link volumeMap}, from the position of each data point. */
export function volumeMapByPosition(volume: Volume, mapper: VolumeMapper): Volume {
  return map('volumeMapByPosition', volume, mapper, writePositions);
}

/** As {@link volumeMap}, from coordinates that run from 0 at `min` to 1 at `max`. */
export function volumeMapByUVW(volume: Volume, mapper: VolumeMapper): Volume {
  return map('volumeMapByUVW', volume, mapper, writeFractions);
}

function map(caller: string, volume: Volume, mapper: VolumeMapper, writeAxis: AxisWriter): Volume {
  if (typeof mapper !== 'function') throw new TypeError(`${caller}: mapper must be a function`);
  requireData(caller, volume);
  const { cells, data } = volume;
  const shared = scratchRecord(sharedWork, workAlloc);
  const work = shared.isBusy ? workAlloc() : shared;
  work.coordinates = grow(work.coordinates, cells[0] + cells[1] + cells[2]);
  for (let axis = 0, at = 0; axis < 3; at += cells[axis++]) writeAxis(work.coordinates, at, volume, axis);
  work.backup = grow(work.backup, data.length);
  work.backup.set(data);
  work.isBusy = true;
  try {
    fill(data, cells, work.coordinates, mapper);
  } catch (error) {
    copyNumbers(data, 0, work.backup, 0, data.length);
    throw error;
  } finally {
    work.isBusy = false;
  }
  return volume;
}

function fill(data: Float32Array, cells: Uint32Array, coordinates: Float64Array, mapper: VolumeMapper): void {
  const xEnd = cells[0],
    yEnd = xEnd + cells[1],
    zEnd = yEnd + cells[2];
  for (let k = yEnd, index = 0; k < zEnd; k++) {
    for (let j = xEnd; j < yEnd; j++) {
      const y = coordinates[j],
        z = coordinates[k];
      for (let i = 0; i < xEnd; i++, index++) data[index] = mapper(coordinates[i], y, z, index);
    }
  }
}

function workAlloc(): Work {
  return { coordinates: new Float64Array(0), backup: new Float32Array(0), isBusy: false };
}

function writeIndices(out: Float64Array, at: number, volume: Readonly<Volume>, axis: number): void {
  for (let i = 0; i < volume.cells[axis]; i++) out[at + i] = i;
}

function writePositions(out: Float64Array, at: number, volume: Readonly<Volume>, axis: number): void {
  gridFrame(frame, volume);
  const count = volume.cells[axis];
  for (let i = 0; i < count; i++) out[at + i] = Math.min(frame[axis] + i * frame[axis + 3], volume.max[axis]);
  if (spacingCount(volume, axis) < count) out[at + count - 1] = volume.max[axis];
}

function writeFractions(out: Float64Array, at: number, volume: Readonly<Volume>, axis: number): void {
  const count = volume.cells[axis],
    spacings = spacingCount(volume, axis);
  for (let i = 0; i < count; i++) out[at + i] = (spacings === count ? i + 0.5 : i) / spacings;
}
