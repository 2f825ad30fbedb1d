// The kernel's booleans, with their results in the order and form that shapetypes gives them.
import { scratchFloat64, scratchRecord, type Scratch } from '../core/scratch.js';
import { copyNumbers } from '../core/tuple.js';
import type { polygonUnion } from '../polygon/boolean/operations.js';
import { polygonAddHole, polygonAddPart } from '../polygon/build.js';
import { polygonAlloc, polygonClear, type Polygon as KernelPolygon } from '../polygon/polygon.js';
import { byStart, fromLeastVertex, orderHoles, type Loop } from './loops.js';
import { Polygon, type Operand } from './polygon.js';
import { Polyline } from './polyline.js';
import { coordsOf, copyCoords } from './vertices.js';

const subjectSlot: Scratch<KernelPolygon> = { value: undefined };
const operandSlot: Scratch<KernelPolygon> = { value: undefined };
const loopSlot: Scratch<Float64Array> = { value: undefined };

/** Runs a boolean of the kernel. Throws if the operand holds anything but polylines and polygons. */
export function combine(operation: typeof polygonUnion, subject: Polygon, operand: Operand): Polygon[] {
  const result = subject.toKernel(scratchRecord(subjectSlot, polygonAlloc));
  const other = polygonClear(scratchRecord(operandSlot, polygonAlloc));
  for (const shape of Array.isArray(operand) ? operand : [operand]) appendShape(other, shape);
  operation(result, result, other);
  const parts: Loop[][] = [];
  for (let part = 0; part < result.partCount; part++) parts.push(ringsOfPart(result, part).map(fromLeastVertex));
  return parts
    .sort((a, b) => byStart(a[0], b[0]))
    .map(([boundary, ...holes]) => new Polygon(toPolyline(boundary), orderHoles(boundary, holes).map(toPolyline)));
}

/** Adds a shape as one more part. */
export function appendShape(out: KernelPolygon, shape: Polyline | Polygon): KernelPolygon {
  if (shape instanceof Polyline) return polygonAddPart(out, coordsOf(shape), shape.count);
  if (!(shape instanceof Polygon)) throw new TypeError('Polygon: a boolean takes only polylines and polygons');
  appendShape(out, shape.boundary);
  for (const hole of shape.holes) polygonAddHole(out, coordsOf(hole), hole.count);
  return out;
}

/** Views of a part's outer ring and then its holes. */
export function ringsOfPart(polygon: Readonly<KernelPolygon>, part: number): Float64Array[] {
  const { coords, ringOffsets, partOffsets } = polygon;
  const rings = [];
  for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++)
    rings.push(coords.subarray(2 * ringOffsets[ring], 2 * ringOffsets[ring + 1]));
  return rings;
}

/** Copies a loop from its start. */
function toPolyline({ coords, start }: Loop): Polyline {
  const turned = scratchFloat64(loopSlot, coords.length),
    tail = coords.length - start;
  copyNumbers(turned, 0, coords, start, tail);
  copyNumbers(turned, tail, coords, 2, start);
  return copyCoords(turned, coords.length / 2);
}
