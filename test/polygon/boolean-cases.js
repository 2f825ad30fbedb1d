// Seeded cases for the booleans, and the checks that each must pass. With an argument, runs that many cases:
//   node test/polygon/boolean-cases.js 1000000 [first seed]
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import * as assert from 'uvu/assert';
import { nudge, seeded } from '../support/random.js';

export const fromCoordinates = (coordinates) => k.polygonFromGeoJSON(k.polygonAlloc(), coordinates);
const RULES = {
  polygonUnion: (a, b) => a || b,
  polygonIntersection: (a, b) => a && b,
  polygonDifference: (a, b) => a && !b,
  polygonXor: (a, b) => a !== b,
  polygonDissolve: (a) => a,
};
const out = k.polygonAlloc();

/** Figures on a small grid: as they are, or rotated, scaled, moved far away and nudged by a few float steps. */
export function makeCase(seed) {
  const random = seeded(seed),
    size = random.integer(2, 6),
    plain = seed % 4 === 0;
  const angle = seed % 4 > 1 ? random.between(0, 7) : 0,
    scale = plain ? 1 : random.pick([1, 0.1, 1e-9, 1e9, 1e-50, 1e50]);
  const shift = plain ? 0 : random.pick([0, 0, 0.3, 1e6]),
    steps = plain ? 0 : random.pick([0, 1, 3, 20]);
  const place = (point) => k.vecRotate([], point, angle).map((value) => (value + shift) * scale);
  const vertex = () => place(random.integers(2, 0, size)).map((value) => nudge(value, random.integer(-steps, steps)));
  const several = (min, max, make) => Array.from({ length: random.integer(min, max) }, make);
  const figure = () => several(1, 2, () => several(1, 2, () => several(3, 7, vertex)));
  return {
    a: figure(),
    b: figure(),
    samples: several(12, 12, () => place(random.numbers(2, 0, size))),
    largest: (2 * size + shift) * scale,
  };
}

export function checkCase(seed) {
  const figures = makeCase(seed),
    a = fromCoordinates(figures.a),
    b = fromCoordinates(figures.b),
    areas = {};
  const slack = 1e-11 * figures.largest;
  const samples = figures.samples.map((point) => [
    point,
    k.polygonLocatePoint(a, point, slack),
    k.polygonLocatePoint(b, point, slack),
  ]);
  for (const [name, rule] of Object.entries(RULES)) {
    k[name](out, a, b);
    if (!k.polygonIsValid(out)) assert.unreachable(`seed ${seed}, ${name}: ${k.polygonValidate(out).message}`);
    areas[name] = k.polygonArea(out);
    for (const [point, inA, inB] of samples) {
      if (inA !== 0 && inB !== 0)
        assert.is(k.polygonContainsPoint(out, point), rule(inA > 0, inB > 0), `seed ${seed}, ${name}`);
    }
  }
  const excess =
    areas.polygonUnion + areas.polygonIntersection - areas.polygonDissolve - k.polygonArea(k.polygonDissolve(out, b));
  assert.ok(
    Math.abs(excess) <= slack * (k.polygonPerimeter(a) + k.polygonPerimeter(b)),
    `seed ${seed}: areas do not add up`,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [count, first = 0] = process.argv.slice(2).map(Number);
  for (let seed = first; seed < first + count; seed++) checkCase(seed);
  console.log(`${count} cases passed`);
}
