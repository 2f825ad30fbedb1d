import { pointCount, requireData, requireThreshold, type Volume } from '../volume.js';

const MAX_SIDE = 256;
const VERSION = 150;
const COLOUR = 1;

/**
 * Writes the data points above `threshold` (default: the volume's) as a MagicaVoxel file of one colour.
 * Throws a RangeError for more than 256 points along an axis, which one model cannot hold.
 */
export function volumeToVOX(volume: Readonly<Volume>, threshold = volume.threshold): Uint8Array<ArrayBuffer> {
  requireData('volumeToVOX', volume);
  requireThreshold('volumeToVOX', threshold);
  const [nx, ny, nz] = volume.cells;
  if (Math.max(nx, ny, nz) > MAX_SIDE)
    throw new RangeError(`volumeToVOX: a model holds at most ${MAX_SIDE} points an axis, not ${nx} × ${ny} × ${nz}`);
  const data = volume.data.subarray(0, pointCount(volume.cells));
  const count = data.reduce((sum, value) => sum + +(value > threshold), 0);
  // A chunk is its name, the size of its content, the size of its children, and then those.
  const words = [
    ...['VOX ', VERSION],
    ...['MAIN', 0, 40 + 4 * count],
    ...['SIZE', 12, 0, nx, ny, nz],
    ...['XYZI', 4 + 4 * count, 0, count],
  ];
  const bytes = new Uint8Array(4 * (words.length + count));
  const view = new DataView(bytes.buffer);
  words.forEach((word, i) =>
    typeof word === 'string' ? bytes.set(new TextEncoder().encode(word), 4 * i) : view.setUint32(4 * i, word, true),
  );
  let end = words.length;
  data.forEach((value, index) => {
    if (value > threshold)
      bytes.set([index % nx, Math.floor(index / nx) % ny, Math.floor(index / (nx * ny)), COLOUR], 4 * end++);
  });
  return bytes;
}
