// Slow, plain geometry that shares nothing with the kernel. A triangle is a list of three points.
export const add = (a, b, t = 1) => [a[0] + t * b[0], a[1] + t * b[1], a[2] + t * b[2]];
export const sub = (a, b) => add(a, b, -1);
export const scale = (a, t) => [a[0] * t, a[1] * t, a[2] * t];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const length = (a) => Math.sqrt(dot(a, a));
export const unit = (a) => scale(a, 1 / length(a));

export const startOf = (capsule) => [capsule[0], capsule[1], capsule[2]];
export const endOf = (capsule) => [capsule[3], capsule[4], capsule[5]];
export const moveBy = (capsule, move, t = 1) => [...add(capsule, move, t), ...add(endOf(capsule), move, t), capsule[6]];

function pointToSegment(point, from, to) {
  const edge = sub(to, from),
    offset = sub(point, from);
  return length(add(offset, edge, -Math.max(0, Math.min(1, dot(offset, edge) / dot(edge, edge) || 0))));
}

/** The distance of two segments if it is between inner points of both, and else ∞. */
function betweenLines(p, q, a, b) {
  const u = sub(q, p),
    v = sub(b, a),
    w = sub(a, p),
    normal = cross(u, v);
  const s = dot(cross(w, v), normal) / dot(normal, normal);
  return s > 0 && s < 1 ? pointToSegment(scale(u, s), w, sub(b, p)) : Infinity;
}

const volume = (origin, a, b, c) => dot(sub(a, origin), cross(sub(b, origin), sub(c, origin)));

/** Whether the segment from `p` to `q` passes through a triangle. */
export function crosses([a, b, c], p, q) {
  if (volume(a, b, c, p) * volume(a, b, c, q) >= 0) return false;
  const sides = [volume(p, q, a, b), volume(p, q, b, c), volume(p, q, c, a)];
  return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
}

function overFace([a, b, c], point) {
  const normal = unit(cross(sub(b, a), sub(c, a)));
  const isWithin = (from, to) => dot(cross(sub(to, from), sub(point, from)), normal) >= 0;
  return isWithin(a, b) && isWithin(b, c) && isWithin(c, a) ? Math.abs(dot(sub(point, a), normal)) : Infinity;
}

/** The distance from the surface of a capsule to a triangle, down to minus its radius. */
export function clearance(triangle, capsule) {
  const p = startOf(capsule),
    q = endOf(capsule);
  let least = crosses(triangle, p, q) ? 0 : Math.min(overFace(triangle, p), overFace(triangle, q));
  for (let i = 0; i < 3; i++) {
    const a = triangle[i],
      b = triangle[(i + 1) % 3];
    const atEnds = Math.min(pointToSegment(p, a, b), pointToSegment(q, a, b), pointToSegment(a, p, q));
    least = Math.min(least, atEnds, betweenLines(p, q, a, b));
  }
  return least - capsule[6];
}

/** The fraction of a move at which a capsule is nearest to a triangle, by ternary search. */
export function nearestFraction(triangle, capsule, move) {
  let low = 0,
    high = 1;
  while (high - low > 1e-11) {
    const third = (high - low) / 3;
    const [early, late] = [low + third, high - third].map((t) => clearance(triangle, moveBy(capsule, move, t)));
    if (early <= late) high -= third;
    else low += third;
  }
  return high;
}

/** How many of the closed, outward-facing solids among the triangles hold the point, by their solid angles. */
export function windingNumber(triangles, point) {
  let angle = 0;
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((corner) => unit(sub(corner, point)));
    angle += 2 * Math.atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return Math.round(angle / (4 * Math.PI)) + 0;
}

/** A rigid placement of a level that was drawn with y up: turned at random or not at all, and moved by `distance`. */
export function placement(random, isTurned, distance = 0) {
  const y = isTurned ? unit(random.numbers(3)) : [0, 1, 0],
    z = isTurned ? unit(cross(random.numbers(3), y)) : [0, 0, 1],
    x = cross(y, z);
  const origin = [distance, -0.5 * distance, 0.75 * distance];
  const vector = (v) => add(add(scale(x, v[0]), y, v[1]), z, v[2]);
  const point = (p) => add(origin, vector(p));
  const localVector = (v) => [dot(v, x), dot(v, y), dot(v, z)];
  return {
    name: `${isTurned ? 'turned' : 'upright'} at ${distance}`,
    /** Well above the rounding of coordinates here, and well below anything that could be felt. */
    tolerance: 1e-11 + 1e-13 * distance,
    up: y,
    vector,
    point,
    localVector,
    localPoint: (p) => localVector(sub(p, origin)),
    capsule: (c) => [...point(c), ...point(endOf(c)), c[6]],
    triangles: (list) => list.map((triangle) => triangle.map(point)),
  };
}

/** Upright and turned, at the origin and a million units from it. */
export const placements = (random) =>
  [0, 1e6].flatMap((distance) => [false, true].map((isTurned) => placement(random, isTurned, distance)));
