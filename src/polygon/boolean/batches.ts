// Where n parts overlap along one line, as bars do on their base, each cuts the edges of all the others, and one
// overlay would hold n² pieces. A dissolved batch of parts has no overlaps left, so batches of batches stay small.
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import {
  polygonAlloc,
  polygonClear,
  polygonReserve,
  polygonRingCount,
  polygonVertexCount,
  type Polygon,
} from '../polygon.js';
import { UNION } from './classify.js';
import { overlayFull } from './overlay-full.js';

/** Each level of batches may round, so they are wide: five levels hold thirty million parts. */
const BATCH_SIZE = 32;

const batchSlot: Scratch<Polygon> = { value: undefined };

/** Gives the same region with no more than {@link BATCH_SIZE} parts over any point. */
export function dissolveInBatches(caller: string, out: Polygon, polygon: Readonly<Polygon>): Polygon {
  appendBatches(caller, polygonClear(out), polygon, 0, polygon.partCount);
  return out;
}

function appendBatches(caller: string, out: Polygon, polygon: Readonly<Polygon>, from: number, to: number): void {
  if (to - from <= BATCH_SIZE) return appendParts(out, polygon, from, to);
  const batch = scratchRecord(batchSlot, polygonAlloc);
  let step = BATCH_SIZE;
  while (step * BATCH_SIZE < to - from) step *= BATCH_SIZE;
  for (let start = from; start < to; start += step) {
    const finished = out.partCount;
    appendBatches(caller, out, polygon, start, Math.min(start + step, to));
    appendParts(polygonClear(batch), out, finished, out.partCount);
    overlayFull(caller, batch, UNION, batch, null, null, 0, false);
    out.partCount = finished;
    appendParts(out, batch, 0, batch.partCount);
  }
}

function appendParts(out: Polygon, polygon: Readonly<Polygon>, from: number, to: number): void {
  const { coords, ringOffsets, partOffsets } = polygon;
  const firstRing = partOffsets[from] | 0,
    endRing = partOffsets[to] | 0,
    start = ringOffsets[firstRing] | 0,
    end = ringOffsets[endRing] | 0;
  const ringShift = (polygonRingCount(out) - firstRing) | 0,
    vertexShift = (polygonVertexCount(out) - start) | 0;
  polygonReserve(out, out.partCount + to - from, endRing + ringShift, end + vertexShift);
  copyNumbers(out.coords, 2 * (start + vertexShift), coords, 2 * start, 2 * (end - start));
  for (let ring = firstRing + 1; ring <= endRing; ring++)
    out.ringOffsets[ring + ringShift] = ringOffsets[ring] + vertexShift;
  for (let part = from + 1; part <= to; part++) out.partOffsets[++out.partCount] = partOffsets[part] + ringShift;
}
