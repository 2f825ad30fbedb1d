import { scratchRecord, type Scratch } from '../core/scratch.js';
import { polygonDissolve } from './boolean/operations.js';
import { isSlice, requireFinitePolygon } from './check.js';
import { polygonAlloc, wholeForm, type Polygon } from './polygon.js';
import { polygonIsValid } from './validity/validate.js';

const repaired: Scratch<Polygon> = { value: undefined };

/** `polygon` itself if it is valid, and otherwise its dissolved form, which lasts until the next call. */
export function validForm(caller: string, polygon: Readonly<Polygon>): Readonly<Polygon> {
  if (!isSlice(caller, polygon) && polygonIsValid(polygon)) return polygon;
  requireFinitePolygon(caller, polygon);
  return polygonDissolve(scratchRecord(repaired, polygonAlloc), wholeForm(caller, repaired, polygon));
}
