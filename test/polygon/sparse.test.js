// The short cut for long outlines, against the full overlay.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { overlayFull, overlayLoad } from '../../dist/polygon/boolean/overlay-full.js';
import { overlaySparse } from '../../dist/polygon/boolean/sparse/overlay-sparse.js';
import { nudge, seeded } from '../support/random.js';
import { regular } from './crowded-figures.js';
import { gridPolygon, mosaic, partsOf, polygonOf, several } from './figures.js';

// The rules of boolean/classify.ts, which the build writes as literals and so does not export.
const [UNION, INTERSECTION, DIFFERENCE, XOR] = [0b1110, 0b1000, 0b0010, 0b0110];
const [POSITIVE, NEGATIVE, NONZERO, EVEN_ODD] = [16, 17, 18, 19];

const [quick, full] = [k.polygonAlloc(), k.polygonAlloc()];

/** Returns whether the short cut was taken. */
function compare(rule, a, b, context) {
  overlayFull(full, overlayLoad('test', a, b), rule, a, b);
  if (!overlaySparse(quick, rule, a, b)) return false;
  assert.ok(k.polygonExactEquals(quick, full), context);
  return true;
}

const disc = (random, sides, radius) => {
  const [x, y] = random.numbers(2, 0, 8);
  return k.pointsTransformBy(Array(2 * sides), regular(sides), [radius, 0, 0, radius, x, y]);
};

test('on rings that cross, nest and touch, it gives the same numbers or leaves the work to the full overlay', () => {
  const random = seeded(1);
  let taken = 0;
  for (let i = 0; i < 1500; i++) {
    const discs = () => several(random, 1, 2, () => disc(random, 130, random.between(0.2, 6)));
    const other = () =>
      partsOf(random.pick([() => gridPolygon(random, 8, 4), () => mosaic(random), () => polygonOf(discs())])());
    const a = k.polygonFromGeoJSON(k.polygonAlloc(), [...partsOf(polygonOf(discs())), ...other()]);
    const b = i % 2 ? k.polygonFromGeoJSON(k.polygonAlloc(), other()) : null;
    const rule = random.pick(b ? [UNION, INTERSECTION, DIFFERENCE, XOR] : [POSITIVE, NEGATIVE, NONZERO, EVEN_ODD]);
    taken += compare(rule, a, b, `case ${i}`);
  }
  assert.ok(taken > 400, `${taken} short cuts`);
});

test('a corner within a few float steps of a side or a vertex gives the same numbers too', () => {
  const random = seeded(2);
  for (let i = 0; i < 600; i++) {
    const ring = disc(random, 130, 3),
      at = 2 * random.integer(0, 128);
    const tip = k.vecLerp([], ring.slice(at), ring.slice(at + 2), random.pick([0, 0.5, random.between(0, 1)]));
    const steps = random.pick([0, 1, -1, 3, 40, -300]),
      spike = [...tip.map((value) => nudge(value, steps)), ...random.numbers(4, -5, 13)];
    compare(random.pick([UNION, DIFFERENCE, XOR]), polygonOf([ring]), polygonOf([spike]), `case ${i}`);
  }
});

test('terrain takes the short cut through 200 blasts, and stays valid', () => {
  const random = seeded(3),
    surface = Array.from({ length: 800 }, (_, i) => [8 - i / 100, 6 + Math.sin(i / 50)]);
  const ground = polygonOf([[0, 0, 8, 0, ...surface.flat()]]);
  let taken = 0;
  for (let i = 0; i < 200; i++) {
    taken += compare(DIFFERENCE, ground, polygonOf([disc(random, 32, 0.25)]), `blast ${i}`);
    k.polygonCopy(ground, full);
  }
  assert.ok(k.polygonIsValid(ground));
  assert.is(taken, 200);
});

test.run();
