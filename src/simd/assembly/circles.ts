// The twins of 2d/batch/circles.ts. One radius for all is the first operand, with a stride of 0.

export function circlesBounds(out: usize, centers: usize, radii: usize, radiusStride: usize, count: u32): void {
  for (const end = centers + (count << 4); centers < end; centers += 16, radii += radiusStride, out += 32) {
    const center = v128.load(centers),
      radius = v128.load64_splat(radii);
    v128.store(out, f64x2.sub(center, radius));
    v128.store(out, f64x2.add(center, radius), 16);
  }
}

/** Whether every id is below `circleCount`, with a finite centre and a finite radius from 0 up. */
export function circlePairsAreSound(
  idPairs: usize,
  count: u32,
  centers: usize,
  radii: usize,
  radiusStride: usize,
  circleCount: u32,
): bool {
  const zero = f64x2.splat(0);
  let isSound = f64x2.eq(zero, zero);
  for (const end = idPairs + (count << 3); idPairs < end; idPairs += 4) {
    const id = load<u32>(idPairs);
    if (id >= circleCount) return false;
    const center = v128.load(centers + (id << 4)),
      radius = v128.load64_splat(radii + id * radiusStride);
    // A number less itself is 0 only if it is finite.
    const isFinite = f64x2.eq(f64x2.sub(center, center), f64x2.sub(radius, radius));
    isSound = v128.and(isSound, v128.and(isFinite, f64x2.ge(radius, zero)));
  }
  return i64x2.all_true(isSound);
}

export function circlesCollidePairs(
  outIdPairs: usize,
  outContacts: usize,
  room: u32,
  centers: usize,
  radii: usize,
  radiusStride: usize,
  idPairs: usize,
  count: u32,
): u32 {
  let found: u32 = 0;
  for (const end = idPairs + (count << 3); idPairs < end; idPairs += 8) {
    const a = load<u32>(idPairs),
      b = load<u32>(idPairs, 4);
    const center = v128.load(centers + (b << 4)),
      radius = load<f64>(radii + b * radiusStride);
    const offset = f64x2.sub(v128.load(centers + (a << 4)), center),
      squares = f64x2.mul(offset, offset);
    const distance = sqrt(f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1)),
      depth = load<f64>(radii + a * radiusStride) + radius - distance;
    if (!(depth >= 0) || found++ >= room) continue;
    const normal = distance === 0 ? f64x2(1, 0) : f64x2.div(offset, f64x2.splat(distance));
    store<u32>(outIdPairs, a);
    store<u32>(outIdPairs, b, 4);
    v128.store(outContacts, normal);
    store<f64>(outContacts, depth, 16);
    v128.store(outContacts, f64x2.add(center, f64x2.mul(normal, f64x2.splat(radius))), 24);
    outIdPairs += 8;
    outContacts += 40;
  }
  return found;
}
