// Where one lane holds each of two items, an odd last item goes in both lanes.

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** `a·x + b·y + c·z + last`, summed from the left. */
function combine(a: v128, x: v128, b: v128, y: v128, c: v128, z: v128, last: v128): v128 {
  return add(add(add(mul(a, x), mul(b, y)), mul(c, z)), last);
}

/** The doubles at two addresses. */
function gather(low: usize, high: usize): v128 {
  return v128.load_lane<f64>(high, v128.load64_zero(low), 1);
}

/** Stores the low lanes of `a` and `b` at `low`, and their high lanes at `high`. */
function scatter(low: usize, high: usize, a: v128, b: v128): void {
  v128.store(low, v128.shuffle<f64>(a, b, 0, 2));
  v128.store(high, v128.shuffle<f64>(a, b, 1, 3));
}

export function points3TransformBy(out: usize, points: usize, count: usize): void {
  const affine = load<f64>(24) === 0 && load<f64>(56) === 0 && load<f64>(88) === 0 && load<f64>(120) === 1;
  const xAxis = v128.load(0),
    yAxis = v128.load(32),
    zAxis = v128.load(64),
    shift = v128.load(96);
  const end = points + count * 24;
  if (affine) {
    // Two points make three vectors: x and y of each, and z of both.
    const zOfX = v128.load64_splat(16),
      zOfY = v128.load64_splat(48),
      zOfZ = v128.load64_splat(80),
      zShift = v128.load64_splat(112);
    for (; points + 48 <= end; points += 48, out += 48) {
      const x0 = v128.load64_splat(points),
        y0 = v128.load64_splat(points, 8),
        z0 = v128.load64_splat(points, 16);
      const x1 = v128.load64_splat(points, 24),
        y1 = v128.load64_splat(points, 32),
        z1 = v128.load64_splat(points, 40);
      const zs = combine(
        zOfX,
        v128.shuffle<f64>(x0, x1, 0, 3),
        zOfY,
        v128.shuffle<f64>(y0, y1, 0, 3),
        zOfZ,
        v128.shuffle<f64>(z0, z1, 0, 3),
        zShift,
      );
      const xy0 = combine(xAxis, x0, yAxis, y0, zAxis, z0, shift),
        xy1 = combine(xAxis, x1, yAxis, y1, zAxis, z1, shift);
      v128.store(out, xy0);
      // Storing both lanes is faster than picking the high one. The last store covers the one too many.
      v128.store(out, zs, 32);
      v128.store_lane<f64>(out, zs, 0, 16);
      v128.store(out, xy1, 24);
    }
  }
  for (; points < end; points += 24, out += 24) {
    const x = v128.load64_splat(points),
      y = v128.load64_splat(points, 8),
      z = v128.load64_splat(points, 16);
    const zw = combine(v128.load(16), x, v128.load(48), y, v128.load(80), z, v128.load(112));
    const scale = affine ? 1.0 : 1 / f64x2.extract_lane(zw, 1);
    v128.store(out, mul(combine(xAxis, x, yAxis, y, zAxis, z, shift), f64x2.splat(scale)));
    store<f64>(out, f64x2.extract_lane(zw, 0) * scale, 16);
  }
}

export function points3Bounds(points: usize, count: usize): void {
  // Two points make three vectors: x and y, z and x, y and z. pmin and pmax keep their first operand against NaN.
  let minXY = f64x2.splat(Infinity),
    minZX = minXY,
    minYZ = minXY;
  let maxXY = f64x2.splat(-Infinity),
    maxZX = maxXY,
    maxYZ = maxXY;
  const end = points + count * 24;
  for (; points + 48 <= end; points += 48) {
    const xy = v128.load(points),
      zx = v128.load(points, 16),
      yz = v128.load(points, 32);
    minXY = f64x2.pmin(minXY, xy);
    minZX = f64x2.pmin(minZX, zx);
    minYZ = f64x2.pmin(minYZ, yz);
    maxXY = f64x2.pmax(maxXY, xy);
    maxZX = f64x2.pmax(maxZX, zx);
    maxYZ = f64x2.pmax(maxYZ, yz);
  }
  if (points < end) {
    minXY = f64x2.pmin(minXY, v128.load(points));
    minYZ = f64x2.pmin(minYZ, v128.load(points, 8));
    maxXY = f64x2.pmax(maxXY, v128.load(points));
    maxYZ = f64x2.pmax(maxYZ, v128.load(points, 8));
  }
  store<f64>(0, min(f64x2.extract_lane(minXY, 0), f64x2.extract_lane(minZX, 1)));
  store<f64>(8, min(f64x2.extract_lane(minXY, 1), f64x2.extract_lane(minYZ, 0)));
  store<f64>(16, min(f64x2.extract_lane(minZX, 0), f64x2.extract_lane(minYZ, 1)));
  store<f64>(24, max(f64x2.extract_lane(maxXY, 0), f64x2.extract_lane(maxZX, 1)));
  store<f64>(32, max(f64x2.extract_lane(maxXY, 1), f64x2.extract_lane(maxYZ, 0)));
  store<f64>(40, max(f64x2.extract_lane(maxZX, 0), f64x2.extract_lane(maxYZ, 1)));
  for (let at: usize = 0; at < 48; at += 8) if (load<f64>(at) === 0) store<f64>(at, 0);
}

export function points3Skin(
  out: usize,
  points: usize,
  quat2s: usize,
  joints: usize,
  weights: usize,
  count: usize,
): void {
  for (; count > 0; count--, out += 24, points += 24, joints += 8, weights += 32) {
    let heaviest: usize = 0;
    for (let k: usize = 1; k < 4; k++) if (load<f64>(weights + 8 * k) > load<f64>(weights + 8 * heaviest)) heaviest = k;
    const pivot = quat2s + 64 * <usize>load<u16>(joints + 2 * heaviest);
    let xy = f64x2.splat(0),
      zw = xy,
      dualXY = xy,
      dualZW = xy,
      weighted = false;
    for (let k: usize = 0; k < 4; k++) {
      const size = load<f64>(weights + 8 * k);
      if (size === 0) continue;
      weighted = true;
      const at = quat2s + 64 * <usize>load<u16>(joints + 2 * k);
      const dot = add(mul(v128.load(at), v128.load(pivot)), mul(v128.load(at, 16), v128.load(pivot, 16)));
      const flips = f64x2.lt(add(dot, v128.shuffle<f64>(dot, dot, 1, 0)), f64x2.splat(0));
      const weight = v128.xor(f64x2.splat(size), i64x2.shl(flips, 63));
      xy = add(xy, mul(v128.load(at), weight));
      zw = add(zw, mul(v128.load(at, 16), weight));
      dualXY = add(dualXY, mul(v128.load(at, 32), weight));
      dualZW = add(dualZW, mul(v128.load(at, 48), weight));
    }
    const x = load<f64>(points),
      y = load<f64>(points, 8),
      z = load<f64>(points, 16);
    const qx = f64x2.extract_lane(xy, 0),
      qy = f64x2.extract_lane(xy, 1),
      qz = f64x2.extract_lane(zw, 0),
      qw = f64x2.extract_lane(zw, 1),
      dualW = f64x2.extract_lane(dualZW, 1);
    const scale = 2 / (qx * qx + qy * qy + qz * qz + qw * qw);
    const armX = qy * z - qz * y + f64x2.extract_lane(dualXY, 0),
      armY = qz * x - qx * z + f64x2.extract_lane(dualXY, 1),
      armZ = qx * y - qy * x + f64x2.extract_lane(dualZW, 0);
    store<f64>(out, weighted ? x + (qy * armZ - qz * armY + qw * armX - dualW * qx) * scale : x);
    store<f64>(out, weighted ? y + (qz * armX - qx * armZ + qw * armY - dualW * qy) * scale : y, 8);
    store<f64>(out, weighted ? z + (qx * armY - qy * armX + qw * armZ - dualW * qz) * scale : z, 16);
  }
}

function multiply(out: usize, a: usize, b: usize): void {
  const xTop = v128.load(a),
    xBottom = v128.load(a, 16),
    yTop = v128.load(a, 32),
    yBottom = v128.load(a, 48),
    zTop = v128.load(a, 64),
    zBottom = v128.load(a, 80),
    wTop = v128.load(a, 96),
    wBottom = v128.load(a, 112);
  let x = v128.load64_splat(b),
    y = v128.load64_splat(b, 8),
    z = v128.load64_splat(b, 16),
    w = v128.load64_splat(b, 24);
  v128.store(out, combine(xTop, x, yTop, y, zTop, z, mul(wTop, w)));
  v128.store(out, combine(xBottom, x, yBottom, y, zBottom, z, mul(wBottom, w)), 16);
  x = v128.load64_splat(b, 32);
  y = v128.load64_splat(b, 40);
  z = v128.load64_splat(b, 48);
  w = v128.load64_splat(b, 56);
  v128.store(out, combine(xTop, x, yTop, y, zTop, z, mul(wTop, w)), 32);
  v128.store(out, combine(xBottom, x, yBottom, y, zBottom, z, mul(wBottom, w)), 48);
  x = v128.load64_splat(b, 64);
  y = v128.load64_splat(b, 72);
  z = v128.load64_splat(b, 80);
  w = v128.load64_splat(b, 88);
  v128.store(out, combine(xTop, x, yTop, y, zTop, z, mul(wTop, w)), 64);
  v128.store(out, combine(xBottom, x, yBottom, y, zBottom, z, mul(wBottom, w)), 80);
  x = v128.load64_splat(b, 96);
  y = v128.load64_splat(b, 104);
  z = v128.load64_splat(b, 112);
  w = v128.load64_splat(b, 120);
  v128.store(out, combine(xTop, x, yTop, y, zTop, z, mul(wTop, w)), 96);
  v128.store(out, combine(xBottom, x, yBottom, y, zBottom, z, mul(wBottom, w)), 112);
}

export function mat4sMultiply(out: usize, a: usize, b: usize, count: usize): void {
  for (let at: usize = 0, end = count << 7; at < end; at += 128) inline.always(multiply(out + at, a + at, b + at));
}

export function mat4sFromHierarchy(out: usize, locals: usize, parents: usize, count: usize): void {
  for (let at: usize = 0, end = count << 7; at < end; at += 128, parents += 4) {
    const parent = load<i32>(parents);
    if (parent >= 0) inline.always(multiply(out + at, out + ((<usize>parent) << 7), locals + at));
    else for (let i = at; i < at + 128; i += 16) v128.store(out + i, v128.load(locals + i));
  }
}

export function mat4sCompose(out: usize, translations: usize, rotations: usize, scales: usize, count: usize): void {
  const zero = f64x2.splat(0),
    one = f64x2.splat(1);
  for (let i: usize = 0; i < count; i += 2) {
    const j = min(i + 1, count - 1);
    const q0 = rotations + 32 * i,
      q1 = rotations + 32 * j,
      s0 = scales + 24 * i,
      s1 = scales + 24 * j,
      t0 = translations + 24 * i,
      t1 = translations + 24 * j,
      m0 = out + 128 * i,
      m1 = out + 128 * j;
    const x = gather(q0, q1),
      y = gather(q0 + 8, q1 + 8),
      z = gather(q0 + 16, q1 + 16),
      w = gather(q0 + 24, q1 + 24);
    const sx = gather(s0, s1),
      sy = gather(s0 + 8, s1 + 8),
      sz = gather(s0 + 16, s1 + 16);
    const x2 = add(x, x),
      y2 = add(y, y),
      z2 = add(z, z);
    const xx = mul(x, x2),
      yy = mul(y, y2),
      zz = mul(z, z2),
      xy = mul(x, y2),
      xz = mul(x, z2),
      yz = mul(y, z2),
      wx = mul(w, x2),
      wy = mul(w, y2),
      wz = mul(w, z2);
    scatter(m0, m1, mul(sub(one, add(yy, zz)), sx), mul(add(xy, wz), sx));
    scatter(m0 + 16, m1 + 16, mul(sub(xz, wy), sx), zero);
    scatter(m0 + 32, m1 + 32, mul(sub(xy, wz), sy), mul(sub(one, add(xx, zz)), sy));
    scatter(m0 + 48, m1 + 48, mul(add(yz, wx), sy), zero);
    scatter(m0 + 64, m1 + 64, mul(add(xz, wy), sz), mul(sub(yz, wx), sz));
    scatter(m0 + 80, m1 + 80, mul(sub(one, add(xx, yy)), sz), zero);
    v128.store(m0 + 96, v128.load(t0));
    v128.store(m1 + 96, v128.load(t1));
    scatter(m0 + 112, m1 + 112, gather(t0 + 16, t1 + 16), one);
  }
}

// The culls find the planes in the operands two by two, one in each lane.

/** The coordinate of the box's corner that lies furthest along `normal`. */
function furthest(normal: v128, minAt: usize): v128 {
  return v128.bitselect(v128.load64_splat(minAt, 24), v128.load64_splat(minAt), f64x2.gt(normal, f64x2.splat(0)));
}

export function box3sCull(outIds: usize, capacity: u32, boxes: usize, count: u32): u32 {
  let found: u32 = 0;
  for (let id: u32 = 0; id < count; id++, boxes += 48) {
    let dropped = v128.not(
      v128.and(f64x2.le(v128.load(boxes), v128.load(boxes, 24)), f64x2.le(v128.load(boxes, 8), v128.load(boxes, 32))),
    );
    for (let pair: usize = 0; pair < 192; pair += 64) {
      const nx = v128.load(pair),
        ny = v128.load(pair, 16),
        nz = v128.load(pair, 32);
      const distance = combine(
        nx,
        furthest(nx, boxes),
        ny,
        furthest(ny, boxes + 8),
        nz,
        furthest(nz, boxes + 16),
        v128.load(pair, 48),
      );
      dropped = v128.or(dropped, f64x2.lt(distance, f64x2.splat(0)));
    }
    if (!v128.any_true(dropped) && found++ < capacity) store<u32>(outIds + 4 * (found - 1), id);
  }
  return found;
}

export function spheresCull(outIds: usize, capacity: u32, spheres: usize, count: u32): u32 {
  let found: u32 = 0;
  for (let id: u32 = 0; id < count; id++, spheres += 32) {
    const x = v128.load64_splat(spheres),
      y = v128.load64_splat(spheres, 8),
      z = v128.load64_splat(spheres, 16),
      least = f64x2.neg(v128.load64_splat(spheres, 24));
    let kept = f64x2.le(least, f64x2.splat(0));
    for (let pair: usize = 0; pair < 192; pair += 64) {
      const distance = combine(v128.load(pair), x, v128.load(pair, 16), y, v128.load(pair, 32), z, v128.load(pair, 48));
      kept = v128.and(kept, f64x2.ge(distance, least));
    }
    if (i64x2.all_true(kept) && found++ < capacity) store<u32>(outIds + 4 * (found - 1), id);
  }
  return found;
}

export function numbersToFloat32(out: usize, numbers: usize, count: usize): void {
  for (; count >= 4; count -= 4, out += 16, numbers += 32) {
    const low = f32x4.demote_f64x2_zero(v128.load(numbers)),
      high = f32x4.demote_f64x2_zero(v128.load(numbers, 16));
    v128.store(out, v128.shuffle<f64>(low, high, 0, 2));
  }
  for (; count > 0; count--, out += 4, numbers += 8) store<f32>(out, <f32>load<f64>(numbers));
}
