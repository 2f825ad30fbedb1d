import { boxesPairs } from '../2d/pairs/boxes-pairs.js';
import { WORK_BYTES } from '../2d/pairs/layout.js';
import {
  checkPairArguments,
  searchPairs,
  stackLength,
  type BoxesPairsOptions,
  type PairSearch,
} from '../2d/pairs/search.js';
import { surveyAlloc } from '../2d/pairs/survey.js';
import { numberOf, optionsOf } from '../core/check.js';
import { addressOf, addressOfIntegers, freeSpace } from './address.js';
import type { Arena } from './arena.js';
import type { Kernels } from './kernels.js';

type Integers = Uint32Array | Int32Array;

/** A search whose stack is the whole arena. `boxes` and `work` are addresses. */
interface SimdSearch extends PairSearch {
  kernels: Kernels;
  boxes: number;
  work: number;
}

const searches = /* @__PURE__ */ new WeakMap<Arena, SimdSearch>();

function searchCreate(arena: Arena, kernels: Kernels): SimdSearch {
  const stack = new Int32Array(arena.buffer),
    survey = surveyAlloc(arena.operands);
  const search = { stack, survey, cut, sweep, tryAll, kernels, boxes: 0, work: 0 };
  searches.set(arena, search);
  return search;
}

function cut(search: SimdSearch, start: number, size: number, axis: number, slabs: number): number {
  return search.kernels.pairsCut(4 * start, size, axis, slabs, search.boxes, search.work);
}

function sweep(
  search: SimdSearch,
  start: number,
  size: number,
  axis: number,
  found: number,
  mayGiveUp: boolean,
): number {
  return search.kernels.pairsSweep(4 * start, size, axis, found, mayGiveUp ? 1 : 0, search.boxes, search.work);
}

function tryAll(search: SimdSearch, start: number, size: number, found: number, mayGiveUp: boolean): number {
  return search.kernels.pairsTryAll(4 * start, size, found, mayGiveUp ? 1 : 0, search.boxes, search.work);
}

/**
 * `boxesPairs` on arrays of the arena, with the pairs in the same order.
 * It works in the arena's free space, where `32 * count + 50000` bytes suffice, and throws a RangeError on too few.
 */
export function simdBoxesPairs(
  arena: Arena,
  outIdPairs: Uint32Array | Int32Array,
  boxes: Float64Array,
  count?: number | Readonly<BoxesPairsOptions<Uint32Array | Int32Array>>,
  options?: Readonly<BoxesPairsOptions<Uint32Array | Int32Array>>,
): number {
  const caller = 'simdBoxesPairs',
    filter = optionsOf(count, options);
  const outAt = addressOfIntegers(caller, arena, 'outIdPairs', outIdPairs);
  const boxesAt = addressOf(caller, arena, 'boxes', boxes, Float64Array);
  const n = checkPairArguments(caller, outIdPairs, boxes, numberOf(count), filter);
  const layersAt = addressOfBits(arena, 'layers', filter?.layers),
    masksAt = addressOfBits(arena, 'masks', filter?.masks);
  const stackBytes = 4 * stackLength(n);
  const stackAt = freeSpace(caller, arena, stackBytes + WORK_BYTES);
  const kernels = arena.kernels;
  if (kernels === null) return boxesPairs(outIdPairs, boxes, n, filter);
  const search = searches.get(arena) ?? searchCreate(arena, kernels);
  search.boxes = boxesAt;
  search.work = stackAt + stackBytes;
  const size = kernels.pairsBegin(stackAt, n, boxesAt, search.work, outAt, outIdPairs.length >> 1, layersAt, masksAt);
  return searchPairs(search, boxes, stackAt >> 2, size);
}

function addressOfBits(arena: Arena, name: string, bits: Integers | undefined): number {
  return bits === undefined ? 0 : addressOfIntegers('simdBoxesPairs', arena, name, bits);
}
