import { textOf, type FileContents } from '../io/text.js';
import { formatValue, isSpecialValue, overflowsSingle } from './numbers.js';
import { checkedCells, createVolume, pointCount, requireData, type Volume } from './volume.js';

const CALLER = 'volumeFromJSON';

/** A volume as plain data, for `JSON.stringify`. */
export interface VolumeJSON {
  format: 'shapekernel-volume';
  version: number;
  cells: number[];
  min: number[];
  max: number[];
  useCenter: boolean;
  threshold: number;
  type: number;
  /** The values, x fastest. Those that JSON lacks are the strings `NaN`, `Infinity`, `-Infinity` and `-0`. */
  data: (number | string)[];
}

/** Gives plain data from which {@link volumeFromJSON} restores the volume without loss, in any later release too. */
export function volumeToJSON(volume: Readonly<Volume>): VolumeJSON {
  requireData('volumeToJSON', volume);
  return {
    format: 'shapekernel-volume',
    version: 1,
    cells: [...volume.cells],
    min: [...volume.min],
    max: [...volume.max],
    useCenter: Boolean(volume.useCenter),
    threshold: volume.threshold,
    type: volume.type,
    data: Array.from(volume.data.subarray(0, pointCount(volume.cells)), (value) => {
      const text = formatValue(value);
      return isSpecialValue(text) ? text : Number(text);
    }),
  };
}

/** Makes a volume from what {@link volumeToJSON} gave, as an object, as text or as the bytes of a file. */
export function volumeFromJSON(source: VolumeJSON | FileContents): Volume {
  const isFile = typeof source === 'string' || ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  const json = isFile ? parse(textOf(CALLER, source)) : source;
  if (json?.format !== 'shapekernel-volume') throw new TypeError(`${CALLER}: format must be "shapekernel-volume"`);
  if (json.version !== 1)
    throw new RangeError(`${CALLER}: this release reads version 1, not version ${JSON.stringify(json.version)}`);
  const { cells, min, max, useCenter, threshold, type, data } = json;
  for (const [name, list] of Object.entries({ cells, min, max, data }))
    if (!Array.isArray(list)) throw new TypeError(`${CALLER}: ${name} must be an array`);
  if (typeof useCenter !== 'boolean') throw new TypeError(`${CALLER}: useCenter must be true or false`);
  const count = pointCount(checkedCells(CALLER, cells));
  if (data.length !== count) throw new RangeError(`${CALLER}: data needs ${count} values, but has ${data.length}`);
  const volume = createVolume(CALLER, { cells, min, max, useCenter, threshold, type });
  for (let i = 0; i < count; i++) {
    const value = data[i];
    if (typeof value === 'number' ? overflowsSingle(value) : !isSpecialValue(value))
      throw new TypeError(`${CALLER}: data[${i}] is not a single-precision number`);
    volume.data[i] = Number(value);
  }
  return volume;
}

function parse(text: string): VolumeJSON {
  try {
    return JSON.parse(text) as VolumeJSON;
  } catch (cause) {
    throw new SyntaxError(`${CALLER}: ${(cause as Error).message}`, { cause });
  }
}
