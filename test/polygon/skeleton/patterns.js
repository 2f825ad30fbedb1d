// Seeded footprints that repeat one shape, so that many events come at the same moment. Rings are as in footprints.js.
const range = (length, item) => Array.from({ length }, (_, i) => item(i));

export function pairs(...coords) {
  return range(coords.length / 2, (i) => [coords[2 * i], coords[2 * i + 1]]);
}

const box = (x, y, width, height) => pairs(x, y, x + width, y, x + width, y + height, x, y + height);

/** The outline of a corridor of width 1 along a path with right-angled bends. */
function corridor(path) {
  const leftOf = (points) =>
    points.map(([x, y], i) => {
      const [from, to] = [points[i - 1] ?? [x, y], points[i + 1] ?? [x, y]];
      return [x - Math.sign(to[1] - from[1]) / 2, y + Math.sign(to[0] - from[0]) / 2];
    });
  return [[...leftOf(path), ...leftOf(path.toReversed())]];
}

export function spiral(random, bends = random.integer(2, 14)) {
  const pitch = random.pick([2, 1.5, 1.01, 3]);
  let x = 0,
    y = 0;
  const bend = (i) => {
    const step = pitch * (1 + (i >> 1)) * (i & 2 ? -1 : 1);
    return i & 1 ? [x, (y += step)] : [(x += step), y];
  };
  return corridor([[0, 0], ...range(bends + 1, bend)]);
}

/** A flight of steps: either a corridor, or the whole region below them. */
export function staircase(random, count = random.integer(2, 12)) {
  const run = random.pick([1, 2, 3]),
    rise = random.pick([1, 2]);
  const steps = range(2 * count + 1, (i) => [run * (i >> 1), rise * ((i + 1) >> 1)]);
  return random.integer(0, 1) ? corridor(steps) : [[...steps, [run * count, 0]]];
}

/** Teeth on one or both sides of a spine, which includes the letters U, E and H. */
export function comb(random, count = random.integer(2, 9)) {
  const [gap, spine, length] = range(3, () => random.pick([1, 1, 2, 0.5, 3]));
  const teeth = range(count, (i) => pairs(0, 0, 0, length, 1, length, 1, 0).map(([x, y]) => [x + i * (1 + gap), y]));
  const top = teeth.flat().slice(1, -1),
    width = top.at(-1)[0];
  const bottom = random.integer(0, 1) ? top : pairs(0, 0, width, 0);
  return [[...top, ...bottom.map(([x, y]) => [width - x, -spine - y])]];
}

/** Equal arms around a centre, which includes the cross. */
export function arms(random, count = random.pick([3, 4, 4, 5, 6, 8, 12, 20])) {
  const root = 1 / Math.tan(Math.PI / count),
    tip = root + random.pick([1, 2, 5]);
  const arm = (i) => {
    const cos = Math.cos((2 * Math.PI * i) / count),
      sin = Math.sin((2 * Math.PI * i) / count);
    return pairs(root, -1, tip, -1, tip, 1).map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
  };
  return [range(count, arm).flat()];
}

/** A block with a grid of equal courtyards: squares, diamonds or octagons. */
function perforated(random, columns = random.integer(1, 4), rows = random.integer(1, 4)) {
  const gap = random.pick([1, 3, 0.5]),
    pitch = 3 + gap;
  const hole = random.pick([
    box(0, 0, 3, 3),
    pairs(1.5, 0, 3, 1.5, 1.5, 3, 0, 1.5),
    pairs(1, 0, 2, 0, 3, 1, 3, 2, 2, 3, 1, 3, 0, 2, 0, 1),
  ]);
  const holeAt = (i) => hole.map(([x, y]) => [x + pitch * (i % columns), y + pitch * Math.floor(i / columns)]);
  return [box(-gap, -gap, pitch * columns + gap, pitch * rows + gap), ...range(columns * rows, holeAt)];
}

/** A round tower with up to 200 sides, which may be toothed or hollow. */
export function tower(random, count = 2 * random.integer(8, 100)) {
  const ring = (radius, tooth) =>
    range(count, (i) => [Math.cos, Math.sin].map((f) => (radius + (i & 1) * tooth) * f((2 * Math.PI * i) / count)));
  const outer = ring(10, random.pick([0, 0, 0.1, 5]));
  return random.integer(0, 1) ? [outer] : [outer, ring(random.pick([3, 9]), 0)];
}

/** Two rows of saw teeth whose points face each other, or each other's gaps. */
function sawtooth(random, count = random.integer(2, 9)) {
  const depth = random.pick([1, 0.25, 4]),
    gap = random.pick([1, 2]),
    shift = random.integer(0, 1);
  const row = (phase) => range(2 * count + 1, (i) => [i, gap / 2 + depth * ((i + phase) & 1)]);
  return [[...row(0), ...row(shift).map(([x, y]) => [2 * count - x, -y])]];
}

export const PATTERNS = [spiral, staircase, comb, arms, perforated, tower, sawtooth];

/** Adds vertices along the edges, and repeats some. */
export function padded(random, rings) {
  return rings.map((ring) =>
    ring.flatMap(([x, y], i) => {
      const [nextX, nextY] = ring[(i + 1) % ring.length],
        count = random.pick([1, 1, 2, 3, 4]);
      const points = range(count, (k) => [x + ((nextX - x) * k) / count, y + ((nextY - y) * k) / count]);
      return random.integer(0, 9) === 0 ? [[x, y], ...points] : points;
    }),
  );
}
