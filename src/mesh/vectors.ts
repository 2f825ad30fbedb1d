// Arithmetic on 3D points that are given as offsets in a flat array.

/** Whether the points at two offsets coincide. */
export function samePosition(points: Float64Array, a: number, b: number): boolean {
  return points[a] === points[b] && points[a + 1] === points[b + 1] && points[a + 2] === points[b + 2];
}

/** Writes the normal of the triangle on three offsets of `points`, with twice its area as the length. */
export function crossOf(out: Float64Array, points: Float64Array, a: number, b: number, c: number): void {
  const ux = points[b] - points[a],
    uy = points[b + 1] - points[a + 1],
    uz = points[b + 2] - points[a + 2];
  const vx = points[c] - points[a],
    vy = points[c + 1] - points[a + 1],
    vz = points[c + 2] - points[a + 2];
  out[0] = uy * vz - uz * vy;
  out[1] = uz * vx - ux * vz;
  out[2] = ux * vy - uy * vx;
}
