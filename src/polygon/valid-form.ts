import { scratchRecord, type Scratch } from '../core/scratch.js';
import { polygonDissolve } from './boolean/operations.js';
import { requireFinitePolygon } from './check.js';
import { polygonAlloc, wholeForm, type Polygon } from './polygon.js';
import { polygonIsValid } from './validity/validate.js';

const repaired: Scratch<Polygon> = { value: undefined };

/** `polygon` itself if it is valid and no slice, and otherwise a valid form of it, which lasts until the next call. */
export function validForm(caller: string, polygon: Readonly<Polygon>): Readonly<Polygon> {
  const whole = wholeForm(caller, repaired, polygon);
  if (polygonIsValid(whole)) return whole;
  requireFinitePolygon(caller, whole);
  return polygonDissolve(scratchRecord(repaired, polygonAlloc), whole);
}
