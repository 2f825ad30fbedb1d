// Convex shapes as lists of points with a radius, and brute-force answers about them.
import * as k from 'shapekernel';

export const pairsOf = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
export const KINDS = ['point', 'circle', 'segment', 'capsule', 'box', 'rect', 'convex', 'rounded'];

/** A collider, with the `points` whose hull it grows by `radius`. On a grid, all but rects have whole coordinates. */
export function makeShape(random, kind, grid) {
  const numbers = (length) => (grid ? random.integers(length, -3, 3) : random.numbers(length, -3, 3));
  const collider = k.colliderAlloc(),
    center = numbers(2),
    size = numbers(2).map(Math.abs);
  const radius = ['circle', 'capsule', 'rounded'].includes(kind) ? size[0] / 2 + 0.5 : 0;
  let flat = center;
  if (kind === 'point' || kind === 'circle') k.colliderFromCircle(collider, [...center, radius]);
  if (kind === 'segment' || kind === 'capsule') k.colliderFromCapsule(collider, (flat = numbers(4)), radius);
  if (kind === 'box') {
    const box = k.boxFromCenter([], center, size);
    k.colliderFromBox(collider, box);
    flat = k.boxToPolyline(Array(10), box);
  }
  if (kind === 'rect') {
    const rect = k.rectFromCenter([], center, size, random.between(0, 7));
    k.colliderFromRect(collider, rect);
    flat = k.rectToPolyline(Array(10), rect);
  }
  if (kind === 'convex' || kind === 'rounded') {
    const cloud = numbers(2 * random.pick([3, 4, 12])),
      corners = pairsOf(cloud.slice(0, 2 * k.pointsConvexHull(cloud, cloud)));
    flat = (random.pick([true, false]) ? corners.reverse() : corners).flat();
    k.colliderFromConvex(collider, flat, radius);
  }
  return { collider, points: pairsOf(flat), radius, kind };
}

export const segmentShape = (segment) => ({ points: pairsOf(segment), radius: 0 });

/** The shape as drawn in a frame. */
export const placed = (shape, frame) => ({
  ...shape,
  collider: k.colliderPlace(k.colliderAlloc(), shape.collider, frame),
  points: shape.points.map((point) => k.framePointAt([], frame, point)),
});

export const moved = (shape, move, t = 1) => ({
  ...shape,
  points: shape.points.map(([x, y]) => [x + t * move[0], y + t * move[1]]),
});

/** How far `a` must go along a unit direction to be clear of `b`. */
export function depthAlong(a, b, nx, ny) {
  let most = -Infinity;
  for (const p of a.points) for (const q of b.points) most = Math.max(most, (q[0] - p[0]) * nx + (q[1] - p[1]) * ny);
  return most + a.radius + b.radius;
}

/** The distance between two shapes, or minus their least overlap: the best over every direction that can matter. */
export function signedDistance(a, b) {
  let least = Infinity;
  const offer = (x, y) => {
    const length = Math.hypot(x, y);
    if (length > 0) for (const sign of [length, -length]) least = Math.min(least, depthAlong(a, b, x / sign, y / sign));
  };
  offer(1, 0);
  for (const { points } of [a, b])
    points.forEach(([x, y], i) => offer(points.at(i - 1)[1] - y, x - points.at(i - 1)[0]));
  for (const p of a.points) for (const q of b.points) offer(p[0] - q[0], p[1] - q[1]);
  return -least;
}

export const distanceToPoint = (shape, x, y) => signedDistance({ points: [[x, y]], radius: 0 }, shape);

/** The least signed distance during a move. It is convex in time, so a golden-section search finds it. */
export function leastDistance(a, move, b) {
  const at = (t) => signedDistance(moved(a, move, t), b),
    ratio = (Math.sqrt(5) - 1) / 2;
  let [low, high, t] = [0, 1, ratio],
    value = at(t);
  for (let round = 0; round < 52; round++) {
    const other = t - low > high - t ? high - ratio * (high - low) : low + ratio * (high - low),
      otherValue = at(other);
    if (otherValue < value) [low, high, t, value] = [other < t ? low : t, other < t ? t : high, other, otherValue];
    else [low, high] = other < t ? [other, high] : [low, other];
  }
  return Math.min(value, at(0), at(1));
}

/** Where a test's figures are put: as they are, turned, and turned far from the origin. */
export const PLACES = [
  { frame: [0, 0, 1, 0], tolerance: 1e-10 },
  { frame: [0.3, -0.7, Math.cos(0.9), Math.sin(0.9)], tolerance: 1e-10 },
  { frame: [1e6 + 0.1, -1e6, Math.cos(2.2), Math.sin(2.2)], tolerance: 1e-6 },
];

export const turned = (vector, frame) => k.framePointAt([], [0, 0, frame[2], frame[3]], vector);
