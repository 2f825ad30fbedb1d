import { aboveLimit } from '../../../core/limit.js';
import { textOf, type FileContents } from '../../io/text.js';
import { formatNumber, isSpecialValue, overflowsSingle, shortestSingle } from './numbers.js';
import { createVolume, pointCount, readCells, requireSound, type Volume } from '../volume.js';

const CALLER = 'volumeFromJSON';
/** V8 ends the process when an array grows much beyond this. */
const MAX_VALUES = 1e8;
const SETTING_NAMES = ['min[0]', 'min[1]', 'min[2]', 'max[0]', 'max[1]', 'max[2]', 'threshold', 'type'];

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
  /** Present if JSON would lose the sign of a setting that is -0: its name, such as `min[2]` or `type`. */
  negativeZeros?: string[];
}

/** Gives plain data from which {@link volumeFromJSON} restores the volume without loss, in any later release too. */
export function volumeToJSON(volume: Readonly<Volume>): VolumeJSON {
  requireSound('volumeToJSON', volume);
  const count = pointCount(volume.cells);
  if (count > MAX_VALUES) throw aboveLimit('volumeToJSON', 'the volume', count, 'values', MAX_VALUES);
  const settings = [...volume.min, ...volume.max, volume.threshold, volume.type];
  const negativeZeros = SETTING_NAMES.filter((_, i) => Object.is(settings[i], -0));
  return {
    format: 'shapekernel-volume',
    version: 1,
    cells: [...volume.cells],
    min: [...volume.min],
    max: [...volume.max],
    useCenter: Boolean(volume.useCenter),
    threshold: volume.threshold,
    type: volume.type,
    data: Array.from(volume.data.subarray(0, count), (value) =>
      Number.isFinite(value) && !Object.is(value, -0) ? shortestSingle(value) : formatNumber(value),
    ),
    ...(negativeZeros.length > 0 && { negativeZeros }),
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
  if (min.length !== 3 || max.length !== 3) throw new RangeError(`${CALLER}: min and max must be three numbers each`);
  for (const key of Object.keys(json)) {
    // These two have defaults, which would stand in for a value under a mistyped name.
    const name = key.trim().toLowerCase();
    if ((name === 'threshold' || name === 'type') && !(name in json))
      throw new TypeError(`${CALLER}: ${JSON.stringify(key)} must be written "${name}"`);
  }
  if (typeof useCenter !== 'boolean') throw new TypeError(`${CALLER}: useCenter must be true or false`);
  const count = pointCount(readCells(new Uint32Array(3), CALLER, cells));
  if (data.length !== count) throw new RangeError(`${CALLER}: data needs ${count} values, but has ${data.length}`);
  const volume = createVolume(CALLER, { cells, min, max, useCenter, threshold, type });
  for (let i = 0; i < count; i++) {
    const value = data[i];
    if (typeof value === 'number' ? overflowsSingle(value) : !isSpecialValue(value))
      throw new TypeError(`${CALLER}: data[${i}] is not a single-precision number`);
    volume.data[i] = Number(value);
  }
  if (Array.isArray(json.negativeZeros)) restoreSigns(volume, json.negativeZeros);
  return volume;
}

function restoreSigns(volume: Volume, negativeZeros: string[]): void {
  const signed = (name: string, value: number): number => (value === 0 && negativeZeros.includes(name) ? -0 : value);
  for (const name of ['min', 'max'] as const)
    volume[name] = volume[name].map((value, axis) => signed(`${name}[${axis}]`, value));
  for (const name of ['threshold', 'type'] as const) volume[name] = signed(name, volume[name]);
}

function parse(text: string): VolumeJSON {
  if (text.trim() === '') throw new SyntaxError(`${CALLER}: the file is empty`);
  try {
    // Python writes these values without quotes.
    const quote = (token: string): string => (token[0] === '"' ? token : `"${token}"`);
    return JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|NaN|-?Infinity/g, quote)) as VolumeJSON;
  } catch (cause) {
    throw new SyntaxError(`${CALLER}: not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}`, { cause });
  }
}
