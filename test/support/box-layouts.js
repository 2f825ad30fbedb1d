// Lists of boxes for the tests and benchmarks of pairs. Each layout takes a count, and most have about a pair a box.
import { seeded } from './random.js';

const EMPTY = [Infinity, Infinity, -Infinity, -Infinity];
const NO_BOXES = [EMPTY, [1, 1, 0, 0], [NaN, NaN, NaN, NaN], [0, NaN, 1, 1]];

/** Makes a layout from a function that gives box `i`. `side` is that of a square with a unit of area for each box. */
const layout =
  (boxAt) =>
  (count, seed = 2) => {
    const random = seeded(seed),
      side = Math.sqrt(count);
    const sized = (width, height, [x, y] = random.numbers(2, 0, side)) => [x, y, x + width, y + height];
    const small = (corner) => sized(random.between(0.4, 1), random.between(0.4, 1), corner);
    const boxes = new Float64Array(4 * count);
    for (let i = 0; i < count; i++) boxes.set(boxAt({ i, count, side, random, sized, small }), 4 * i);
    return boxes;
  };

const clusters = (number, spread) =>
  layout(({ i, side, random, small }) => {
    const center = seeded(1000 + (i % number)).numbers(2, 0, spread * side);
    return small(center.map((value) => value + random.between(0, side / Math.sqrt(number))));
  });

export const evenBoxes = layout(({ small }) => small());

export const awkwardLayouts = {
  clusters: clusters(20, 10),
  'far clusters': clusters(50, 1e5),
  'a few boxes 10,000 times the size': layout(({ i, side, random, sized, small }) =>
    i % 500 === 7 ? sized(7000, 7000, random.numbers(2, -7000, side)) : small(),
  ),
  'all sizes from 1 to 10,000': layout(({ side, random, sized }) => {
    const size = 10 ** random.between(0, 4);
    return sized(size, size, random.numbers(2, 0, 2000 * side));
  }),
  'small boxes among large': layout(({ i, side, random, sized, small }) =>
    i % 2 ? small() : sized(7000, 7000, random.numbers(2, -5000 * side, 5000 * side)),
  ),
  'long thin boxes': layout(({ side, sized }) => sized(side / 2, 1 / side)),
  'long thin boxes both ways': layout(({ i, sized }) => (i % 2 ? sized(5, 0.005) : sized(0.005, 5))),
  'long thin boxes, each way apart': layout(({ i, side, random, sized }) =>
    i % 2
      ? sized(side, 1 / side, [random.between(0, 1), random.between(0, side)])
      : sized(1 / side, side, [random.between(2, 3) * side, random.between(0, 1)]),
  ),
  'a few long thin boxes': layout(({ i, side, sized, small }) =>
    i % 20 ? small() : i % 40 ? sized(side, 0.01) : sized(0.01, side),
  ),
  'nested frames': layout(({ i }) => {
    const r = 1 + (i >> 2);
    return [
      [-r, -r, r, -r],
      [r, -r, r, r],
      [-r, r, r, r],
      [-r, -r, -r, r],
    ][i % 4];
  }),
  'one far outlier': layout(({ i, small }) => (i === 0 ? small([1e12, -1e12]) : small())),
  'coordinates near 1e9': layout(({ small }) => small().map((value) => value + 1e9)),
  'stacks of identical boxes': layout(({ i, side, sized }) => sized(1, 1, seeded(i % 499).numbers(2, 0, side))),
  'a thousand identical boxes': layout(({ i, small }) => (i < 1000 ? [3, 3, 4, 4] : small())),
  'all identical': layout(() => [3, 3, 4, 4]),
  'large boxes, closely packed': layout(({ side, sized }) => sized(side / 5, side / 5)),
  'empty, infinite and NaN boxes': layout(({ i, side, random, small }) => {
    if (i % 2000 === 0) return [-Infinity, -Infinity, Infinity, Infinity];
    if (i % 500 === 1) return [-Infinity, i % side, Infinity, i % side];
    return i % 5 === 2 ? random.pick(NO_BOXES) : small();
  }),
  'a diagonal line': layout(({ i, small }) => small([i / 2, i / 2])),
  'tiles that touch': layout(({ i, side, sized }) =>
    sized(1, 1, [i % Math.ceil(side), Math.floor(i / Math.ceil(side))]),
  ),
  'a dense core with a long tail': layout(({ side, random, sized }) => {
    const distance = 10 ** random.between(0, 12),
      angle = random.between(0, 2 * Math.PI);
    const size = (10 * distance) / side;
    return sized(size, size, [distance * Math.cos(angle), distance * Math.sin(angle)]);
  }),
};

/** Whether the pairs of a layout grow as the square of its count. */
export const isQuadratic = (name) => name === 'all identical' || name === 'large boxes, closely packed';
