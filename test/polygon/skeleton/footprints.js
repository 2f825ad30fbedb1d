// Seeded footprints. Each is a list of rings of [x, y] pairs, the outer one first, not closed.
import { polygonAlloc, polygonFromRings } from 'shapekernel';

export const toPolygon = (rings) =>
  polygonFromRings(
    polygonAlloc(),
    rings.map((ring) => ring.flat()),
  );

/** The outline of a random connected set of grid cells. Its holes may touch each other and the outside at corners. */
export function rectilinear(random, size = random.integer(2, 9), keepCollinear = random.integer(0, 3) === 0) {
  const key = (x, y) => x * 1024 + y;
  const steps = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const cells = [[size >> 1, size >> 1]];
  const filled = new Set([key(...cells[0])]);
  for (const wanted = size * size * random.between(0.3, 0.9); cells.length < wanted;) {
    const [x, y] = random.pick(cells),
      [dx, dy] = random.pick(steps);
    if (Math.min(x + dx, y + dy) < 0 || Math.max(x + dx, y + dy) >= size || filled.has(key(x + dx, y + dy))) continue;
    filled.add(key(x + dx, y + dy));
    cells.push([x + dx, y + dy]);
  }
  const spacing = random.pick([
    () => 1,
    () => random.integer(1, 3),
    () => random.integer(5, 40) / 10,
    () => random.between(0.5, 4),
  ]);
  const gridLines = () => {
    let at = 0;
    return Array.from({ length: size + 1 }, () => (at += spacing()));
  };
  const xs = gridLines(),
    ys = gridLines();

  // Side `d` of a cell runs in direction `d` with the cell on its left. Turning right first keeps each ring simple.
  const isFilled = (x, y) => y >= 0 && filled.has(key(x, y));
  const isSide = (x, y, d) => isFilled(x, y) && !isFilled(x + steps[(d + 3) % 4][0], y + steps[(d + 3) % 4][1]);
  const seen = new Set(),
    rings = [];
  for (const cell of cells.toSorted((a, b) => key(...a) - key(...b))) {
    for (const side of [3, 0, 1, 2]) {
      const ring = [];
      for (let [x, y] = cell, d = side; isSide(x, y, d) && !seen.has(4 * key(x, y) + d);) {
        seen.add(4 * key(x, y) + d);
        const corner = [xs[x + (d < 2 ? 1 : 0)], ys[y + (d === 1 || d === 2 ? 1 : 0)]];
        const [dx, dy] = steps[d],
          right = (d + 3) % 4,
          before = d;
        if (isFilled(x + dx + steps[right][0], y + dy + steps[right][1]))
          [x, y, d] = [x + dx + steps[right][0], y + dy + steps[right][1], right];
        else if (isFilled(x + dx, y + dy)) [x, y] = [x + dx, y + dy];
        else d = (d + 1) % 4;
        if (d !== before || keepCollinear) ring.push(corner);
      }
      if (ring.length > 0) rings.push(ring);
    }
  }
  return rings;
}

/** A polygon whose corners are all in view of the origin, which it surrounds by at least 1. */
export function star(random, count = random.integer(5, 30)) {
  return [
    Array.from({ length: count }, (_, i) => {
      const angle = (2 * Math.PI * (i + random.between(0, 0.6))) / count,
        radius = random.between(3, 10);
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  ];
}

/** A star with a smaller one as its courtyard. */
export function courtyard(random) {
  return [...star(random), ...mapPoints(star(random), ([x, y]) => [x / 11, y / 11])];
}

/** A regular polygon or star, perhaps around another, so that all its events come at once. */
export function regular(random) {
  const count = 2 * random.integer(2, 12),
    inner = random.pick([1, 0.5, 0.8, Math.cos((2 * Math.PI) / count) || 1]);
  const ring = (scale, phase) =>
    Array.from({ length: count }, (_, i) => {
      const angle = (2 * Math.PI * (i + phase)) / count,
        radius = scale * (i % 2 ? Math.max(inner, 0.5) : 1);
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
  return random.integer(0, 1) ? [ring(10, 0)] : [ring(10, 0), ring(3, random.pick([0, 0.5, 1]))];
}

/** A simple polygon on a small lattice, with walls in many directions and many coincidences. */
export function lattice(random, size = random.integer(3, 10)) {
  const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const liesOn = (p, a, b) =>
    cross(a, b, p) === 0 && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) <= 0;
  const crosses = (a, b, c, d) => cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0;
  const ring = [
    [0, 0],
    [size, 0],
    [size, size],
    [0, size],
  ];
  for (let tries = 12 * size; tries > 0; tries--) {
    const point = random.integers(2, 0, size),
      at = random.integer(0, ring.length - 1);
    const a = ring[at],
      b = ring[(at + 1) % ring.length];
    const isBlocked = ring.some((c, i) => {
      const d = ring[(i + 1) % ring.length];
      return (
        liesOn(point, c, d) || [a, b].some((end) => crosses(end, point, c, d) || (c !== end && liesOn(c, end, point)))
      );
    });
    if (!isBlocked) ring.splice(at + 1, 0, point);
  }
  return [ring];
}

export const SHAPES = [rectilinear, rectilinear, rectilinear, star, courtyard, regular, lattice];

export const mapPoints = (rings, move) => rings.map((ring) => ring.map(move));

/** Turns a footprint by any angle about the origin, then moves it. */
export function rotated(random, rings, [east, north] = [0, 0]) {
  const angle = random.between(0, 2 * Math.PI),
    cos = Math.cos(angle),
    sin = Math.sin(angle);
  return mapPoints(rings, ([x, y]) => [east + (cos * x - sin * y), north + (sin * x + cos * y)]);
}

/** Moves each corner by up to `amount` each way. Rings that touch still do. */
export function shaken(random, rings, amount) {
  const moved = new Map();
  return mapPoints(rings, (point) => {
    if (!moved.has(`${point}`))
      moved.set(
        `${point}`,
        point.map((value) => value + random.between(-amount, amount)),
      );
    return moved.get(`${point}`);
  });
}
