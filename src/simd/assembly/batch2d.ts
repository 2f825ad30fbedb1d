export function pointsTransformBy(out: usize, points: usize, count: usize): void {
  const xAxis = v128.load(0),
    yAxis = v128.load(16),
    shift = v128.load(32);
  for (let at: usize = 0, end = count << 4; at < end; at += 16) {
    const x = v128.load64_splat(points + at),
      y = v128.load64_splat(points + at, 8);
    v128.store(out + at, f64x2.add(f64x2.add(f64x2.mul(xAxis, x), f64x2.mul(yAxis, y)), shift));
  }
}
