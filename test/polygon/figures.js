import { polygonAddHole, polygonAddPart, polygonAlloc, polygonXor } from 'shapekernel';

export const square = (x, y, size) => [x, y, x + size, y, x + size, y + size, x, y + size];

/** A polygon from parts, each a list of flat rings. */
export function polygonOf(...parts) {
  const polygon = polygonAlloc();
  for (const [outer, ...holes] of parts) {
    polygonAddPart(polygon, outer);
    for (const hole of holes) polygonAddHole(polygon, hole);
  }
  return polygon;
}

/** Any rings on a small grid, so that crossings, shared points and overlaps are common. */
export function gridPolygon(random, size, maxVertices = 5) {
  const ring = () => random.integers(2 * random.integer(3, maxVertices), 0, size);
  const some = (make) => Array.from({ length: random.pick([1, 1, 2, 2, 3]) }, make);
  return polygonOf(...some(() => some(ring)));
}

export const several = (random, min, max, make) => Array.from({ length: random.integer(min, max) }, make);

/** A valid polygon of many touching parts and holes, on whole numbers or with rounded crossings. */
export function mosaic(random) {
  const half = () => {
    const [x, y] = random.integers(2, 0, 3);
    return [square(2 * x, 2 * y, 2).toSpliced(2 * random.integer(0, 3), 2)];
  };
  const tiles = polygonOf(...several(random, 2, 9, half));
  const other = random.pick([
    () => polygonOf([square(0, 0, 8)]),
    () => polygonOf([square(-1, -1, 10)]),
    () => polygonOf([[4, 0, 5, 2, 3, 2]], [[1, 4, 2, 3, 3, 4, 2, 5]], [[6, 5, 8, 4, 8, 6]]),
    () => gridPolygon(random, 8, 3),
  ])();
  return polygonXor(tiles, tiles, other);
}

/** A ragged or smooth outline round (4, 4), with sides that may be far shorter than the distance. */
export function coast(random, radius) {
  const count = random.integer(8, 60),
    roughness = random.pick([0, 0.01, 0.1, 0.3]);
  return random.numbers(count, 1 - roughness, 1).flatMap((share, i) => {
    const angle = (2 * Math.PI * (i + 8 * roughness * random.between(-1, 1))) / count;
    return [4 + radius * share * Math.cos(angle), 4 + radius * share * Math.sin(angle)];
  });
}

/** A point scaled without rounding to even BigInts. */
export const toWhole = (point) => point.map((value) => 2n * BigInt(value * 2 ** 200));

/** The parts of a polygon as closed rings of `[x, y]`. */
export function partsOf({ coords, ringOffsets, partOffsets, partCount }) {
  const range = (from, to, make) => Array.from({ length: to - from }, (_, i) => make(from + i));
  const ringAt = (ring) => range(ringOffsets[ring], ringOffsets[ring + 1], (i) => [coords[2 * i], coords[2 * i + 1]]);
  return range(0, partCount, (part) => range(partOffsets[part], partOffsets[part + 1], ringAt));
}

export const sidesOf = (ring) => ring.slice(1).map((end, i) => [ring[i], end]);

/** Exact on BigInts, and on small whole numbers and their halves. */
export const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const onSide = ([a, b], p) =>
  Number(cross(a, b, p)) === 0 && (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) <= 0;

/** 1 inside, 0 on and -1 outside a ring, by a ray toward +y. */
export function locateInRing(ring, p) {
  const sides = sidesOf(ring);
  if (sides.some((side) => onSide(side, p))) return 0;
  const above = sides.filter(([a, b]) => a[0] < p[0] !== b[0] < p[0] && cross(a, b, p) < 0 === a[0] < b[0]);
  return above.length % 2 === 1 ? 1 : -1;
}

export const locateInPart = ([outer, ...holes], p) =>
  Math.min(locateInRing(outer, p), ...holes.map((hole) => 0 - locateInRing(hole, p)));

/** A `Polylines` record of flat paths. */
export function polylinesOf(paths) {
  const offsets = new Uint32Array(paths.length + 1);
  paths.forEach((path, i) => (offsets[i + 1] = offsets[i] + path.length / 2));
  return { coords: Float64Array.from(paths.flat()), offsets, count: paths.length };
}

export function distanceToSides(sides, [x, y]) {
  let least = Infinity;
  for (const [[x0, y0], [x1, y1]] of sides) {
    const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const t = Math.min(Math.max(along || 0, 0), 1);
    least = Math.min(least, Math.sqrt((x0 + t * (x1 - x0) - x) ** 2 + (y0 + t * (y1 - y0) - y) ** 2));
  }
  return least;
}
