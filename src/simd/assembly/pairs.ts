// The twins of 2d/pairs/stages.ts. The survey is in the first operands, and a list has two entries or more.
// Hot loops test at their end: V8 lifts constants only out of a loop that is sure to run.
import {
  CANDIDATES_PER_BOX,
  CANDIDATES_PER_BOX_DONE,
  CANDIDATES_PER_OVERLAP,
  CANDIDATES_PER_ROUND,
  COLUMNS_PER_BOX,
  GUEST_BITS,
  MAX_SWEEP,
  ORIGIN,
  PER_LENGTH,
} from '../../2d/pairs/layout';

// The addresses of the operands that a search keeps from stage to stage.
const OUT: usize = 64;
const ROOM: usize = 68;
const LAYERS: usize = 72;
const MASKS: usize = 76;
const OVERLAPS: usize = 80;
/** Takes what is not wanted, which costs less than a branch. */
const SPARE: usize = 88;

// The offsets of the arrays in `work`, which has `WORK_BYTES`. A place is twice a position in the sorted list.
/** For each mask of eight lanes, the places from 2 up of those that are set. */
const PACKINGS: usize = 0;
/** For each slab, the address of its next entry. For each column, the place of its next entry, in 16 bits. */
const CURSORS: usize = PACKINGS + 4096;
const SORTED: usize = CURSORS + 2 * COLUMNS_PER_BOX * MAX_SWEEP;
// For each sorted entry, in 16 bits: its last column, and its first and last step across the sweep.
const LASTS: usize = SORTED + 4 * MAX_SWEEP;
const LOWS: usize = LASTS + 2 * MAX_SWEEP;
const HIGHS: usize = LOWS + 2 * MAX_SWEEP;
/** For each entry before the sort, its box in columns and steps. Later the suspects take the room. */
const ROUNDED: usize = HIGHS + 2 * MAX_SWEEP;
// The two places of each suspect.
const FIRSTS: usize = ROUNDED;
const SECONDS: usize = FIRSTS + 2 * (MAX_SWEEP + CANDIDATES_PER_ROUND) + 16;

const STEPS_ACROSS: f64 = 32768;

/**
 * Writes the entries of the boxes that are neither empty nor NaN, and returns their number.
 * `room` counts pairs, and `layers` is 0 where there is no filter.
 */
export function pairsBegin(
  entries: usize,
  count: u32,
  boxes: usize,
  work: usize,
  out: usize,
  room: u32,
  layers: usize,
  masks: usize,
): u32 {
  store<usize>(OUT, out);
  store<u32>(ROOM, room);
  store<usize>(LAYERS, layers);
  store<usize>(MASKS, masks);
  for (let mask: u32 = 1; mask < 256; mask++) {
    const higher = v128.load(work + ((mask & (mask - 1)) << 4), PACKINGS);
    const lowest = i16x8.splat(i16(2 + 2 * ctz(mask)));
    v128.store(work + (mask << 4), v128.shuffle<u16>(lowest, higher, 7, 8, 9, 10, 11, 12, 13, 14), PACKINGS);
  }
  let end = entries;
  for (let entry: u32 = 0; entry < count << 2; entry += 4, boxes += 32) {
    store<u32>(end, entry);
    end += (i64x2.bitmask(f64x2.le(v128.load(boxes), v128.load(boxes, 16))) + 1) & 4;
  }
  return (end - entries) >> 2;
}

function boxOf(boxes: usize, entry: u32): usize {
  return boxes + ((entry & ~GUEST_BITS) << 3);
}

/** The cells of two coordinates, each in the low bits of its lane: adding 2⁵² leaves a whole number there. */
function cellsAt(coordinates: v128, origin: v128, scale: v128, last: v128): v128 {
  const position = f64x2.pmin(last, f64x2.pmax(f64x2.splat(0), f64x2.mul(f64x2.sub(coordinates, origin), scale)));
  return f64x2.add(f64x2.floor(position), f64x2.splat(4503599627370496));
}

/** Adds to the number at `at`, and gives what it was. */
function advance<T>(at: usize, step: i32): u32 {
  const before = u32(load<T>(at, CURSORS));
  store<T>(at, before + step, CURSORS);
  return before;
}

export function pairsCut(entries: usize, size: u32, axis: u32, slabs: u32, boxes: usize, work: usize): i32 {
  const end = entries + (size << 2),
    above = end + 4,
    toSpan = (3 * size + slabs + 2) << 2;
  const origin = v128.load64_splat((ORIGIN + axis) << 3),
    scale = f64x2.splat(load<f64>((PER_LENGTH + axis) << 3) * f64(slabs)),
    lastSlab = f64x2.splat(f64(slabs - 1));
  memory.fill(work + CURSORS, 0, (slabs + 1) << 2);
  const sides = boxes + (axis << 3);
  let at = entries;
  do {
    const side = inline.always(boxOf(sides, load<u32>(at)));
    const interval = v128.shuffle<f64>(v128.load64_zero(side), v128.load64_zero(side, 16), 0, 2);
    const cells = inline.always(cellsAt(interval, origin, scale, lastSlab));
    const span = i32x4.extract_lane(v128.shuffle<u16>(cells, cells, 0, 4, 0, 4, 0, 4, 0, 4), 0) << 2;
    store<u32>(at + toSpan, span);
    inline.always(advance<u32>(work + (span & 0xffff), 1));
    inline.always(advance<u32>(work + (span >> 16) + 4, -1));
  } while ((at += 4) < end);
  let length: u32 = 0;
  for (let slab: u32 = 0, open: u32 = 0; slab < slabs; slab++) {
    open += load<u32>(work + (slab << 2), CURSORS);
    store<u32>(work + (slab << 2), above + (length << 2), CURSORS);
    length += open + 1;
    if (length > 2 * size + slabs) return -1;
  }
  store<u32>(work + (slabs << 2), SPARE, CURSORS);
  at = entries;
  do {
    const entry = load<u32>(at),
      guest = entry | (1 << axis);
    const first = work + load<u16>(at + toSpan),
      last = work + load<u16>(at + toSpan, 2);
    const to = load<u32>(first, CURSORS),
      next = load<u32>(first, CURSORS + 4);
    store<u32>(first, to + 4, CURSORS);
    store<u32>(first, next + (((first - last) >> 31) << 2), CURSORS + 4);
    store<u32>(to, entry);
    store<u32>(next, guest);
    for (let slab = first + 8; slab <= last; slab += 4) store<u32>(inline.always(advance<u32>(slab, 4)), guest);
  } while ((at += 4) < end);
  for (let slab: u32 = 0, from = above; slab < slabs; slab++) {
    const to = load<u32>(work + (slab << 2), CURSORS);
    store<u32>(to, (to - from) >> 2);
    from = to + 4;
  }
  return length;
}

function sortIntoColumns(entries: usize, size: u32, axis: u32, boxes: usize, work: usize): void {
  const columns = COLUMNS_PER_BOX * size,
    end = entries + (size << 2);
  const cells = axis ? f64x2(STEPS_ACROSS, f64(columns)) : f64x2(f64(columns), STEPS_ACROSS);
  const origin = v128.load(ORIGIN << 3),
    scale = f64x2.mul(v128.load(PER_LENGTH << 3), cells),
    last = f64x2.sub(cells, f64x2.splat(1));
  const along = work + (axis << 1),
    across = work + ((axis ^ 1) << 1);
  // So short a loop has many cache misses under way at once, where the next would wait for each.
  let touched: u32 = 0;
  for (let at = entries; at < end; at += 4) touched ^= load<u32>(inline.always(boxOf(boxes, load<u32>(at))), 12);
  store<u32>(SPARE, touched);
  memory.fill(work + CURSORS, 0, columns << 1);
  let at = entries,
    rounded = work;
  do {
    const box = inline.always(boxOf(boxes, load<u32>(at)));
    const min = inline.always(cellsAt(v128.load(box), origin, scale, last)),
      max = inline.always(cellsAt(v128.load(box, 16), origin, scale, last));
    const both = v128.shuffle<u32>(min, max, 0, 2, 4, 6);
    v128.store64_lane(rounded, i16x8.narrow_i32x4_s(both, both), 0, ROUNDED);
    rounded += 8;
  } while ((at += 4) < end);
  for (let from = along, stop = along + (size << 3); from < stop; from += 8)
    inline.always(advance<u16>(work + (u32(load<u16>(from, ROUNDED)) << 1), 2));
  sumBefore(work + CURSORS, columns);
  for (let at = entries, from: usize = 0; at < end; at += 4, from += 8) {
    const place = inline.always(advance<u16>(work + (u32(load<u16>(along + from, ROUNDED)) << 1), 2)),
      to = work + place;
    store<u32>(to + place, load<u32>(at), SORTED);
    store<u16>(to, load<u16>(along + from, ROUNDED + 4), LASTS);
    store<u16>(to, load<u16>(across + from, ROUNDED), LOWS);
    store<u16>(to, load<u16>(across + from, ROUNDED + 4), HIGHS);
  }
}

/** Turns each count of 16 bits into the sum of those before it. */
function sumBefore(at: usize, count: u32): void {
  const zero = i16x8.splat(0);
  const end = at + (count << 1);
  let carry = zero;
  do {
    const counts = v128.load(at);
    let sums = i16x8.add(counts, i64x2.shl(counts, 16));
    sums = i16x8.add(sums, i64x2.shl(sums, 32));
    sums = i16x8.add(sums, v128.shuffle<u16>(sums, zero, 8, 8, 8, 8, 3, 3, 3, 3));
    v128.store(at, i16x8.add(carry, i16x8.sub(sums, counts)));
    carry = i16x8.add(carry, v128.shuffle<u16>(sums, sums, 7, 7, 7, 7, 7, 7, 7, 7));
  } while ((at += 16) < end);
}

/** Tries eight candidates at once in 16 bits, and confirms the suspects in doubles. Rounding keeps order, so none is missed. */
export function pairsSweep(
  entries: usize,
  size: u32,
  axis: u32,
  foundBefore: f64,
  mayGiveUp: bool,
  boxes: usize,
  work: usize,
): f64 {
  sortIntoColumns(entries, size, axis, boxes, work);
  store<u64>(OVERLAPS, 0);
  const end = work + (size << 1),
    lanes = v128.load(work, PACKINGS + 16 * 255),
    step = v128.load16_splat(work, PACKINGS + 16 * 255),
    turn = v128.load16_splat(work, PACKINGS + 16 * 255 + 14);
  let found = u64(foundBefore),
    place = i16x8.splat(0),
    tried: usize = 0;
  for (let at = work; at < end;) {
    let suspects = work;
    const enough = tried + 2 * CANDIDATES_PER_ROUND;
    do {
      const low = v128.load16_splat(at, LOWS),
        high = v128.load16_splat(at, HIGHS);
      const cursor = work + (u32(load<u16>(at, LASTS)) << 1),
        stopPlace = v128.load16_splat(cursor, CURSORS),
        stop = work + load<u16>(cursor, CURSORS) - 2;
      tried += stop - at;
      let before = at,
        placeBefore = place;
      do {
        const isClear = v128.or(
          i16x8.gt_s(v128.load(before, LOWS + 2), high),
          i16x8.gt_s(low, v128.load(before, HIGHS + 2)),
        );
        const mask = i16x8.bitmask(v128.andnot(i16x8.gt_s(stopPlace, i16x8.add(placeBefore, lanes)), isClear));
        v128.store(suspects, place, FIRSTS);
        v128.store(suspects, i16x8.add(placeBefore, v128.load(work + (mask << 4), PACKINGS)), SECONDS);
        suspects += popcnt(mask) << 1;
        before += 16;
        placeBefore = i16x8.add(placeBefore, turn);
      } while (before < stop);
      place = i16x8.add(place, step);
      at += 2;
      if (tried >= enough) break;
    } while (at < end);
    found = confirm(suspects, found, boxes, work);
    if (mayGiveUp && at < end && isTooCostly(tried >> 1, size, (at - work) >> 1)) return -1;
  }
  return f64(found);
}

export function pairsTryAll(
  entries: usize,
  size: u32,
  foundBefore: f64,
  mayGiveUp: bool,
  boxes: usize,
  work: usize,
): f64 {
  for (let place: u32 = 0; place < u32(2 * CANDIDATES_PER_ROUND); place += 2) {
    store<u16>(work + place, 0, FIRSTS);
    store<u16>(work + place, place + 2, SECONDS);
  }
  store<u64>(OVERLAPS, 0);
  let found = u64(foundBefore);
  for (let done: u32 = 0, tried: u64 = 0; done < size; done++) {
    if (mayGiveUp && isTooCostly(tried, size, done)) return -1;
    store<u32>(work, load<u32>(entries + (done << 2)), SORTED);
    for (let next = done + 1; next < size; next += CANDIDATES_PER_ROUND) {
      const count = min<u32>(CANDIDATES_PER_ROUND, size - next);
      memory.copy(work + SORTED + 4, entries + (next << 2), count << 2);
      found = confirm(work + (count << 1), found, boxes, work);
    }
    tried += size - done - 1;
  }
  return f64(found);
}

/** Lists those suspects before `end` that overlap, are not both guests, and pass the filter. */
function confirm(end: usize, found: u64, boxes: usize, work: usize): u64 {
  const layers = load<usize>(LAYERS),
    room = load<u32>(ROOM);
  // `to` runs on past the end of the output, to count.
  const written = u32(min<u64>(found, room)),
    from = load<usize>(OUT) + (written << 3),
    full = from + ((room - written) << 3);
  let to = from,
    overlaps = (end - work) >> 1;
  for (let at = work; at < end; at += 2) {
    const first = load<u32>(work + (u32(load<u16>(at, FIRSTS)) << 1), SORTED),
      second = load<u32>(work + (u32(load<u16>(at, SECONDS)) << 1), SORTED);
    const a = inline.always(boxOf(boxes, first)),
      b = inline.always(boxOf(boxes, second));
    if (
      i64x2.bitmask(v128.and(f64x2.le(v128.load(a), v128.load(b, 16)), f64x2.le(v128.load(b), v128.load(a, 16)))) !== 3
    ) {
      overlaps--;
      continue;
    }
    if (first & second & GUEST_BITS) continue;
    if (layers && !inline.always(passesFilter(layers, first & ~GUEST_BITS, second & ~GUEST_BITS))) continue;
    if (to < full) {
      const least = min(first, second);
      store<u32>(to, least >> 2);
      store<u32>(to, (first ^ second ^ least) >> 2, 4);
    }
    to += 8;
  }
  store<u64>(OVERLAPS, load<u64>(OVERLAPS) + overlaps);
  return found + ((to - from) >> 3);
}

function passesFilter(layers: usize, a: usize, b: usize): bool {
  const masks = load<usize>(MASKS);
  return min(load<u32>(layers + a) & load<u32>(masks + b), load<u32>(layers + b) & load<u32>(masks + a)) !== 0;
}

function isTooCostly(tried: u64, size: u64, done: u64): bool {
  return (
    tried > size * CANDIDATES_PER_BOX + done * CANDIDATES_PER_BOX_DONE + load<u64>(OVERLAPS) * CANDIDATES_PER_OVERLAP
  );
}
