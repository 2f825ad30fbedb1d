// Seeded levels for the tests of walls, each awkward for an index in its own way.
import {
  polygonAlloc,
  polygonFromPolyline,
  segmentAlloc,
  wallsAddBoxes,
  wallsAddPolygon,
  wallsAddPolyline,
  wallsAddSegments,
  wallsAddTiles,
  wallsAlloc,
  wallsBuild,
  wallsCount,
  wallsSegment,
} from 'shapekernel';
import { exact, sign } from '../../support/exact.js';
import { seeded } from '../../support/random.js';

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat();

function shortSegments(random, count, x, y, spread, length) {
  return repeat(count, () => {
    const start = [x + random.between(0, spread), y + random.between(0, spread)];
    return [...start, ...start.map((value) => value + random.between(-length, length))];
  });
}

function star(random, count, x, y, radius) {
  const outline = repeat(count, (i) => {
    const angle = (2 * Math.PI * i) / count,
      reach = radius * random.between(0.9, 1);
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
  return polygonFromPolyline(polygonAlloc(), outline);
}

function boxes(numbers, count, spread, size) {
  return repeat(count, () => {
    const corner = numbers(2, 0, spread);
    return [...corner, ...numbers(2, 0, size).map((extent, axis) => corner[axis] + extent)];
  });
}

const tiles = (random, count) => repeat(count, () => random.pick([0, 0, 0, 1, 1, 2]));

/** Each adds walls through `add(adder, operands, options)`. */
const recipes = {
  scattered: (add, random) => add(wallsAddSegments, [shortSegments(random, 300, 0, 0, 100, 6)]),
  lattice(add, random) {
    for (let i = 0; i < 40; i++) {
      const oneWay = random.pick([false, false, true, [0, 1], [-1, 1]]);
      add(wallsAddPolyline, [random.integers(2 * random.integer(1, 3), 0, 12)], { oneWay, mask: random.integer(1, 7) });
    }
  },
  'overlapping boxes'(add, random) {
    for (const mask of [1, 2, 3, 4]) add(wallsAddBoxes, [boxes(random.integers, 15, 30, 6)], { mask });
    add(wallsAddBoxes, [boxes(random.integers, 5, 30, 6)], { oneWay: true });
  },
  tiles: (add, random) => add(wallsAddTiles, [tiles(random, 24 * 16), 24, 1]),
  'tiles far away': (add, random) => add(wallsAddTiles, [tiles(random, 256), 16, 0.1], { origin: [1e6, -1e6] }),
  'turned tiles'(add, random) {
    const turned = (x, y) => [0.08 * x - 0.06 * y, 0.06 * x + 0.08 * y];
    tiles(random, 100).forEach((tile, i) => {
      const [x, y] = [i % 10, Math.floor(i / 10)],
        outline = [turned(x, y), turned(x + 1, y), turned(x + 1, y + 1), turned(x, y + 1)].flat();
      if (tile === 1) add(wallsAddPolygon, [polygonFromPolyline(polygonAlloc(), outline)]);
      if (tile === 2) add(wallsAddSegments, [[...turned(x - 1, y), ...turned(x + 2, y)]]);
    });
  },
  'long diagonals': (add, random) => add(wallsAddSegments, [random.numbers(4 * 150, 0, 1000)]),
  'long diagonals in a corner'(add, random) {
    add(wallsAddPolygon, [star(random, 5, 50, 50, 70)]);
    add(wallsAddSegments, [[...random.numbers(4 * 200, 0, 100), 700, 700, 701, 700]]);
  },
  outlier(add, random) {
    add(wallsAddPolygon, [star(random, 300, 0, 0, 20)]);
    add(wallsAddBoxes, [[1e9, 1e9, 1e9 + 1, 1e9 + 1]]);
    add(wallsAddSegments, [[-1e9, -1e9, 1e9, 1e9 + 7]]);
  },
  clusters(add, random) {
    add(wallsAddBoxes, [[-1, -1, 1001, 1001]], { mask: 2 });
    for (const size of [100, 1, 1e-3, 1e-6]) {
      add(wallsAddSegments, [shortSegments(random, 60, 500, 500, size, size / 10)]);
      add(wallsAddPolygon, [star(random, 60, 500, 500, size)], { mask: random.pick([1, 4]) });
    }
  },
  'one spot'(add) {
    add(wallsAddSegments, [repeat(60, () => [3, 4, 3, 4])]);
    add(wallsAddSegments, [repeat(60, (i) => [3, 4, 3 + 9 * Math.cos(i), 4 + 9 * Math.sin(i)])]);
  },
  'one line': (add, random) => add(wallsAddPolyline, [repeat(80, () => [random.integer(0, 200), 5])]),
  tiny: (add, random) => add(wallsAddBoxes, [boxes(random.numbers, 50, 1e-30, 2e-31)]),
  huge: (add, random) => add(wallsAddBoxes, [boxes(random.numbers, 50, 1e30, 2e29)]),
};

export const levelNames = Object.keys(recipes);

/** The built walls; what was asked of each in `list`; and makers of points and rays that stay near the action. */
export function makeLevel(name, seed = 1) {
  const random = seeded(seed),
    walls = wallsAlloc(),
    list = [];
  recipes[name]((adder, operands, options = {}) => {
    adder(walls, ...operands, options);
    const { mask = -1, oneWay = false } = options,
      isFace = adder !== wallsAddSegments && adder !== wallsAddPolyline;
    while (list.length < wallsCount(walls))
      list.push({ segment: wallsSegment(segmentAlloc(), walls, list.length), mask, oneWay, isFace });
  }, random);
  const sizeOf = ([x0, y0, x1, y1]) => Math.abs(x1 - x0) + Math.abs(y1 - y0);
  const size = () => sizeOf(random.pick(list).segment) * random.pick([0.1, 0.5, 1, 4]);
  function point() {
    const { segment } = random.pick(list),
      t = random.pick([0, 1, 0.5, random.between(0, 1)]),
      spread = sizeOf(segment) * random.pick([0, 0.5, 1, 1, 8]);
    const offsets = random.pick([random.numbers, random.integers])(2, -1, 1);
    return offsets.map((offset, axis) => segment[axis] + t * (segment[axis + 2] - segment[axis]) + spread * offset);
  }
  function ray() {
    const from = point(),
      scale = size() || 1;
    const toPoint = point().map((value, axis) => value - from[axis]);
    const free = random.pick([random.numbers, random.integers])(2, -1, 1);
    return [...from, ...random.pick([toPoint, free.map((value) => value * scale)])];
  }
  return { walls: wallsBuild(walls), list, random, point, ray, size };
}

/** Whether a wall of `list` stops what moves in a direction, by the rule for one-way walls. */
export function blocks({ segment, oneWay, isFace }, dx, dy) {
  if (oneWay === false) return true;
  const [x0, y0, x1, y1] = segment.map(exact);
  const leftOf = (x, y) => sign((x1 - x0) * exact(y) - (y1 - y0) * exact(x));
  const front = oneWay === true ? (isFace ? -1 : 1) : leftOf(...oneWay);
  return front * leftOf(dx, dy) === -1;
}
