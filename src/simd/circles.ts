import {
  checkBounds,
  checkPairs,
  circlesBounds,
  circlesCollidePairs,
  contactRoom,
  requireSoundCircles,
} from '../2d/batch/circles.js';
import { addressOf, addressOfIntegers } from './address.js';
import type { Arena } from './arena.js';

/** `circlesBounds` on arrays of the arena. */
export function simdCirclesBounds<T extends Float64Array>(
  arena: Arena,
  out: T,
  centers: Float64Array,
  radii: number | Float64Array,
  count?: number,
): T {
  const caller = 'simdCirclesBounds';
  const outAt = addressOf(caller, arena, 'out', out, Float64Array),
    centersAt = addressOf(caller, arena, 'centers', centers, Float64Array),
    radiiAt = addressOfRadii(caller, arena, radii);
  const n = checkBounds(caller, out, centers, radii, count);
  if (arena.kernels === null) return circlesBounds(out, centers, radii, n);
  arena.kernels.circlesBounds(outAt, centersAt, radiiAt, strideOf(radii), n);
  return out;
}

/** `circlesCollidePairs` on arrays of the arena. */
export function simdCirclesCollidePairs(
  arena: Arena,
  outIdPairs: Uint32Array | Int32Array,
  outContacts: Float64Array,
  centers: Float64Array,
  radii: number | Float64Array,
  idPairs: Uint32Array | Int32Array,
  count?: number,
): number {
  const caller = 'simdCirclesCollidePairs';
  const outAt = addressOfIntegers(caller, arena, 'outIdPairs', outIdPairs),
    contactsAt = addressOf(caller, arena, 'outContacts', outContacts, Float64Array),
    centersAt = addressOf(caller, arena, 'centers', centers, Float64Array),
    radiiAt = addressOfRadii(caller, arena, radii),
    pairsAt = addressOfIntegers(caller, arena, 'idPairs', idPairs);
  const n = checkPairs(caller, outIdPairs, outContacts, centers, radii, idPairs, count);
  const kernels = arena.kernels,
    stride = strideOf(radii),
    circleCount = typeof radii === 'number' ? centers.length >> 1 : Math.min(centers.length >> 1, radii.length);
  if (!kernels?.circlePairsAreSound(pairsAt, n, centersAt, radiiAt, stride, circleCount))
    requireSoundCircles(caller, centers, radii, idPairs, n);
  if (kernels === null) return circlesCollidePairs(outIdPairs, outContacts, centers, radii, idPairs, n);
  const room = contactRoom(outIdPairs, outContacts);
  return kernels.circlesCollidePairs(outAt, contactsAt, room, centersAt, radiiAt, stride, pairsAt, n);
}

/** Gives the address of a list of radii, or puts the one radius in the first operand, at address 0. */
function addressOfRadii(caller: string, arena: Arena, radii: number | Float64Array): number {
  if (typeof radii !== 'number') return addressOf(caller, arena, 'radii', radii, Float64Array);
  arena.operands[0] = radii;
  return 0;
}

function strideOf(radii: number | Float64Array): number {
  return typeof radii === 'number' ? 0 : Float64Array.BYTES_PER_ELEMENT;
}
