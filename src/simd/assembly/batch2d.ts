function transformPoint(point: usize, xAxis: v128, yAxis: v128, shift: v128): v128 {
  const x = v128.load64_splat(point),
    y = v128.load64_splat(point, 8);
  return f64x2.add(f64x2.add(f64x2.mul(xAxis, x), f64x2.mul(yAxis, y)), shift);
}

export function pointsTransformBy(out: usize, points: usize, count: usize): void {
  const xAxis = v128.load(0),
    yAxis = v128.load(16),
    shift = v128.load(32);
  const end = points + (count << 4);
  for (; points + 64 <= end; points += 64, out += 64) {
    v128.store(out, inline.always(transformPoint(points, xAxis, yAxis, shift)));
    v128.store(out, inline.always(transformPoint(points + 16, xAxis, yAxis, shift)), 16);
    v128.store(out, inline.always(transformPoint(points + 32, xAxis, yAxis, shift)), 32);
    v128.store(out, inline.always(transformPoint(points + 48, xAxis, yAxis, shift)), 48);
  }
  for (; points < end; points += 16, out += 16)
    v128.store(out, inline.always(transformPoint(points, xAxis, yAxis, shift)));
}

/** Leaves the bounds in the first four operands. Four running results hide the latency of each comparison. */
export function pointsBounds(points: usize, count: usize): void {
  let min0 = f64x2.splat(Infinity),
    min1 = min0,
    min2 = min0,
    min3 = min0;
  let max0 = f64x2.splat(-Infinity),
    max1 = max0,
    max2 = max0,
    max3 = max0;
  const end = points + (count << 4);
  for (; points + 64 <= end; points += 64) {
    const p0 = v128.load(points),
      p1 = v128.load(points, 16),
      p2 = v128.load(points, 32),
      p3 = v128.load(points, 48);
    min0 = f64x2.pmin(min0, p0);
    max0 = f64x2.pmax(max0, p0);
    min1 = f64x2.pmin(min1, p1);
    max1 = f64x2.pmax(max1, p1);
    min2 = f64x2.pmin(min2, p2);
    max2 = f64x2.pmax(max2, p2);
    min3 = f64x2.pmin(min3, p3);
    max3 = f64x2.pmax(max3, p3);
  }
  for (; points < end; points += 16) {
    min0 = f64x2.pmin(min0, v128.load(points));
    max0 = f64x2.pmax(max0, v128.load(points));
  }
  const zero = f64x2.splat(0);
  v128.store(0, f64x2.add(f64x2.pmin(f64x2.pmin(min0, min1), f64x2.pmin(min2, min3)), zero));
  v128.store(16, f64x2.add(f64x2.pmax(f64x2.pmax(max0, max1), f64x2.pmax(max2, max3)), zero));
}

export function pointsScaleAndAdd(out: usize, a: usize, b: usize, count: usize): void {
  const scale = v128.load64_splat(0);
  for (let at: usize = 0, end = count << 4; at < end; at += 16) {
    v128.store(out + at, f64x2.add(v128.load(a + at), f64x2.mul(v128.load(b + at), scale)));
  }
}

/** `axis` times `ifPositive` or `ifNegative` by its own sign, or times zero. */
function pickedTerm(axis: v128, ifPositive: v128, ifNegative: v128): v128 {
  const zero = f64x2.splat(0);
  return f64x2.mul(
    axis,
    v128.or(v128.and(ifPositive, f64x2.gt(axis, zero)), v128.and(ifNegative, f64x2.lt(axis, zero))),
  );
}

export function boxesTransformBy(out: usize, boxes: usize, count: usize): void {
  const xAxis = v128.load(0),
    yAxis = v128.load(16),
    shift = v128.load(32);
  for (let at: usize = 0, end = count << 5; at < end; at += 32) {
    const box = boxes + at;
    let min = f64x2.splat(Infinity),
      max = f64x2.splat(-Infinity);
    if (!v128.any_true(f64x2.gt(v128.load(box), v128.load(box, 16)))) {
      const minX = v128.load64_splat(box),
        minY = v128.load64_splat(box, 8);
      const maxX = v128.load64_splat(box, 16),
        maxY = v128.load64_splat(box, 24);
      min = f64x2.add(
        f64x2.add(inline.always(pickedTerm(xAxis, minX, maxX)), inline.always(pickedTerm(yAxis, minY, maxY))),
        shift,
      );
      max = f64x2.add(
        f64x2.add(inline.always(pickedTerm(xAxis, maxX, minX)), inline.always(pickedTerm(yAxis, maxY, minY))),
        shift,
      );
    }
    v128.store(out + at, min);
    v128.store(out + at, max, 16);
  }
}

export function boxesCull(outIds: usize, room: u32, boxes: usize, count: u32): u32 {
  const viewMin = v128.load(0),
    viewMax = v128.load(16);
  if (!i64x2.all_true(f64x2.le(viewMin, viewMax))) return 0;
  let found: u32 = 0;
  for (let id: u32 = 0; id < count; id++, boxes += 32) {
    const min = v128.load(boxes),
      max = v128.load(boxes, 16);
    const seen = u32(
      i64x2.all_true(v128.and(v128.and(f64x2.le(min, viewMax), f64x2.ge(max, viewMin)), f64x2.le(min, max))),
    );
    // An id that is not wanted goes to a spare operand, which costs less than a branch.
    store<u32>(select<usize>(outIds + (found << 2), 32, seen & u32(found < room)), id);
    found += seen;
  }
  return found;
}

/** The first segment from `index` on that is not surely clear of the line in the operands, or else `count`. */
export function nextSegmentAcross(segments: usize, index: u32, count: u32): u32 {
  const x = v128.load64_splat(0),
    y = v128.load64_splat(8),
    dx = v128.load64_splat(16),
    dy = v128.load64_splat(24);
  const error = f64x2.splat(1e-15);
  for (let at = segments + (index << 5); index < count; index++, at += 32) {
    const start = v128.load(at),
      end = v128.load(at, 16);
    const left = f64x2.mul(dx, f64x2.sub(v128.shuffle<f64>(start, end, 1, 3), y));
    const side = f64x2.sub(left, f64x2.mul(dy, f64x2.sub(v128.shuffle<f64>(start, end, 0, 2), x)));
    const bound = f64x2.mul(f64x2.abs(left), error);
    if (!(i32(i64x2.all_true(f64x2.gt(side, bound))) | i32(i64x2.all_true(f64x2.lt(side, f64x2.neg(bound)))))) break;
  }
  return index;
}
