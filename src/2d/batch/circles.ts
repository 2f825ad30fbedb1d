// Batches of circles, whose centres are a flat list of points and whose radii are one number or a list.
import { itemCount, requireDistinct, requireIndices, requireLength } from '../../core/check.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { CONTACT_DEPTH, CONTACT_LENGTH, CONTACT_X, CONTACT_Y } from '../slots.js';

/**
 * `circleBounds` for each circle, as a flat list of boxes. `radii` is one number for all, or a list.
 * `out` needs length `4 * count`, and must not be an input.
 */
export function circlesBounds<T extends NumbersOut>(
  out: T,
  centers: NumbersIn,
  radii: number | NumbersIn,
  count?: number,
): T {
  const n = checkBounds('circlesBounds', out, centers, radii, count);
  for (let id = 0; id < n; id++) {
    const x = centers[2 * id],
      y = centers[2 * id + 1],
      radius = radiusOf(radii, id);
    out[4 * id] = x - radius;
    out[4 * id + 1] = y - radius;
    out[4 * id + 2] = x + radius;
    out[4 * id + 3] = y + radius;
  }
  return out;
}

/**
 * Lists, in order, those pairs of ids whose circles overlap or touch, each with its `Contact` of `circleCollideCircle`.
 * `radii` is one number for all, or a list, and `count` counts pairs. Returns the total, which may be more than fit.
 * `outIdPairs` may be `idPairs`; no other arrays may be the same. A bad id, centre or radius throws before any writing.
 */
export function circlesCollidePairs(
  outIdPairs: NumbersOut,
  outContacts: NumbersOut,
  centers: NumbersIn,
  radii: number | NumbersIn,
  idPairs: NumbersIn,
  count?: number,
): number {
  const caller = 'circlesCollidePairs';
  const n = checkPairs(caller, outIdPairs, outContacts, centers, radii, idPairs, count);
  requireSoundCircles(caller, centers, radii, idPairs, n);
  const room = contactRoom(outIdPairs, outContacts);
  let found = 0;
  for (let pair = 0; pair < n; pair++) {
    const a = idPairs[2 * pair],
      b = idPairs[2 * pair + 1];
    const x = centers[2 * b],
      y = centers[2 * b + 1],
      radius = radiusOf(radii, b);
    const dx = centers[2 * a] - x,
      dy = centers[2 * a + 1] - y;
    const distance = Math.sqrt(dx * dx + dy * dy),
      depth = radiusOf(radii, a) + radius - distance;
    if (!(depth >= 0) || found++ >= room) continue;
    const nx = distance === 0 ? 1 : dx / distance,
      ny = distance === 0 ? 0 : dy / distance,
      at = CONTACT_LENGTH * (found - 1);
    outIdPairs[2 * found - 2] = a;
    outIdPairs[2 * found - 1] = b;
    outContacts[at] = nx;
    outContacts[at + 1] = ny;
    outContacts[at + CONTACT_DEPTH] = depth;
    outContacts[at + CONTACT_X] = x + nx * radius;
    outContacts[at + CONTACT_Y] = y + ny * radius;
  }
  return found;
}

function radiusOf(radii: number | NumbersIn, id: number): number {
  // Without the plus, V8 boxes the number from the list.
  return typeof radii === 'number' ? +radii : radii[id];
}

/** Checks the arrays of `circlesBounds`, and gives the number of circles. */
export function checkBounds(
  caller: string,
  out: NumbersIn,
  centers: NumbersIn,
  radii: number | NumbersIn,
  count: number | undefined,
): number {
  const n = itemCount(caller, centers, 2, count);
  requireRadii(caller, radii, n);
  requireLength(caller, 'out', out, 4 * n);
  requireApart(caller, out, centers, radii);
  return n;
}

/** Checks the arrays of `circlesCollidePairs`, and gives the number of pairs. */
export function checkPairs(
  caller: string,
  outIdPairs: NumbersIn,
  outContacts: NumbersIn,
  centers: NumbersIn,
  radii: number | NumbersIn,
  idPairs: NumbersIn,
  count: number | undefined,
): number {
  requireRadii(caller, radii, 0);
  itemCount(caller, centers, 2, undefined);
  requireApart(caller, outIdPairs, centers, radii);
  requireApart(caller, outContacts, centers, radii);
  requireDistinct(caller, outContacts, 'idPairs', idPairs);
  requireDistinct(caller, outContacts, 'outIdPairs', outIdPairs);
  return itemCount(caller, idPairs, 2, count);
}

function requireApart(caller: string, out: NumbersIn, centers: NumbersIn, radii: number | NumbersIn): void {
  requireDistinct(caller, out, 'centers', centers);
  requireDistinct(caller, out, 'radii', radii);
}

/** Throws a RangeError in the name of `caller` unless `radii` is a sound radius or a list of `count` or more. */
export function requireRadii(caller: string, radii: number | NumbersIn, count: number): void {
  if (typeof radii !== 'number') requireLength(caller, 'radii', radii, count);
  else if (!(radii >= 0 && radii < Infinity)) throw badRadius(caller, 'radius', radii);
}

/** Throws a RangeError that names the first bad id, centre or radius among `count` pairs. */
export function requireSoundCircles(
  caller: string,
  centers: NumbersIn,
  radii: number | NumbersIn,
  idPairs: NumbersIn,
  count: number,
): void {
  requireIndices(caller, 'idPairs', idPairs, 2 * count, centers.length >> 1);
  for (let i = 0; i < 2 * count; i++) {
    const id = idPairs[i];
    if (0 * centers[2 * id] + 0 * centers[2 * id + 1] !== 0) throw badCenter(caller, id);
    if (typeof radii === 'number') continue;
    requireLength(caller, 'radii', radii, id + 1);
    if (!(radii[id] >= 0 && radii[id] < Infinity)) throw badRadius(caller, `radius ${id}`, radii[id]);
  }
}

export function badCenter(caller: string, id: number): RangeError {
  return new RangeError(`${caller}: center ${id} is not two finite numbers`);
}

export function badRadius(caller: string, name: string, radius: number): RangeError {
  return new RangeError(`${caller}: ${name} must be a finite number from 0 up, not ${radius}`);
}

/** How many contacts fit in both outputs. */
export function contactRoom(outIdPairs: NumbersIn, outContacts: NumbersIn): number {
  return Math.min(
    outIdPairs.length >> 1,
    (outContacts.length - (outContacts.length % CONTACT_LENGTH)) / CONTACT_LENGTH,
  );
}
