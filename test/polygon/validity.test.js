import { polygonAlloc, polygonIsValid, polygonValidate } from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { nudge, seeded } from '../support/random.js';
import {
  cross,
  gridPolygon,
  locateInPart,
  locateInRing,
  onSide,
  partsOf,
  polygonOf,
  sidesOf,
  square,
} from './figures.js';

const frame = square(0, 0, 8);
const edited = (edit) => {
  const polygon = polygonOf([frame]);
  edit(polygon);
  return polygon;
};

for (const [kind, polygon, message] of [
  ['layout', edited((p) => (p.partCount = 5)), 'the offsets must start at 0, increase, and stay within the arrays'],
  ['notFinite', edited((p) => (p.coords[2] = NaN)), 'ring 0 has a coordinate that is not finite at (NaN, 0)'],
  ['openRing', edited((p) => (p.coords[8] = 1)), 'ring 0 does not return to its first vertex at (0, 0)'],
  ['shortRing', polygonOf([[1, 2, 3, 4, 3, 4]]), 'ring 0 has fewer than three sides at (1, 2)'],
  ['crossing', polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]]), 'ring 0 crosses itself at (1, 1)'],
  ['crossing', polygonOf([[0, 0, 1, 1, 2, 2, 2, 0, 1, 1, 0, 2]]), 'ring 0 crosses itself at (1, 1)'],
  ['overlap', polygonOf([frame], [square(8, 2, 1)]), 'ring 1 runs along ring 0 at (8, 2)'],
  ['selfTouch', polygonOf([[0, 0, 4, 0, 4, 4, 2, 0, 0, 4]]), 'ring 0 touches itself at (2, 0)'],
  ['winding', edited((p) => p.coords.set([0, 8, 8, 8, 8, 0], 2)), 'ring 0 runs the wrong way round at (0, 0)'],
  ['strayHole', polygonOf([frame, square(9, 1, 1)]), 'ring 1 is a hole outside the interior of its part at (9, 1)'],
  ['nestedPart', polygonOf([frame], [square(1, 1, 1)]), 'ring 1 starts a part inside the part of ring 0 at (1, 1)'],
  [
    'splitPart',
    polygonOf([frame, [0, 4, 8, 4, 4, 6]]),
    'ring 1 cuts its part in two where it touches ring 0 at (8, 4)',
  ],
]) {
  test(`${kind}: ${message}`, () => {
    const fault = polygonValidate(polygon);
    assert.equal([fault.kind, fault.message, polygonIsValid(polygon)], [kind, message, false]);
  });
}

test('islands, single touches, repeated vertices and the empty polygon are valid', () => {
  assert.is(polygonValidate(polygonAlloc()), null);
  assert.is(polygonValidate(polygonOf([frame, square(1, 1, 6)], [[1, 4, 7, 4, 4, 7]], [square(8, 8, 1)])), null);
  assert.is(polygonValidate(polygonOf([frame, [0, 4, 2, 3, 2, 2], [0, 4, 2, 5, 2, 5, 2, 6]])), null);
});

test('one float step decides', () => {
  const withTipAt = (y) =>
    polygonOf([
      [0, 0, 3, 3, 0, 3],
      [0.1, y, 1, 2, 0.5, 2],
    ]);
  assert.equal(
    [-1, 0, 1].map((steps) => polygonIsValid(withTipAt(nudge(0.1, steps)))),
    [false, true, true],
  );
});

/** The rules, pair by pair. Rings that do not cross lie as the middles of the pieces between their contacts do. */
function validByBruteForce(parts) {
  const rings = parts.flat();
  const vertices = [...new Map(rings.flat().map((p) => [String(p), p])).values()];
  const sides = (ring) => sidesOf(ring).filter(([a, b]) => String(a) !== String(b));
  const pieces = (ring) =>
    sides(ring).flatMap((side) =>
      sidesOf(vertices.filter((p) => onSide(side, p)).sort((p, q) => p[0] - q[0] || p[1] - q[1])),
    );
  const middles = (ring) => pieces(ring).map(([a, b]) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
  const all = rings.flatMap(sides);
  const straddles = ([a, b], [c, d]) => cross(a, b, c) * cross(a, b, d) < 0;
  if (rings.some((ring) => sides(ring).length < 3)) return false;
  if (all.some((s) => all.some((t) => straddles(s, t) && straddles(t, s)))) return false;
  if (new Set(rings.flatMap(middles).map(String)).size < rings.flatMap(middles).length) return false;
  if (rings.some((ring) => new Set(pieces(ring).flat()).size < pieces(ring).length)) return false;
  return parts.every((part) => {
    const [outer, ...holes] = part;
    const placed = (hole) =>
      middles(hole).every((p) => locateInPart([outer, ...holes.filter((other) => other !== hole)], p) === 1);
    const clear = (other) => other === part || other.flatMap(middles).every((p) => locateInPart(part, p) === -1);
    const group = part.map((_, i) => i);
    const connected = vertices.every((p) => {
      const met = group.filter((_, i) => locateInRing(part[i], p) === 0);
      group.forEach((value, i) => (group[i] = met.includes(value) ? met[0] : value));
      return new Set(met).size === met.length;
    });
    return holes.every(placed) && parts.every(clear) && connected;
  });
}

test('agrees with brute force on small grids', () => {
  const random = seeded(3);
  const triangle = () => random.integers(6, 0, 4);
  let valid = 0;
  for (let i = 0; i < 15000; i++) {
    const polygon = random.pick([
      () => gridPolygon(random, 3, 6),
      () => polygonOf([square(0, 0, 4), triangle(), triangle()]),
      () => polygonOf([square(0, 0, 4), [0, 2, 3, 1, 3, 3]], [triangle()]),
      () => polygonOf([triangle()], [triangle()], [triangle()]),
    ])();
    const parts = partsOf(polygon);
    assert.is(polygonIsValid(polygon), validByBruteForce(parts), JSON.stringify(parts));
    if (polygonIsValid(polygon)) valid++;
  }
  assert.ok(valid > 300, `only ${valid} valid cases`);
});

test('handles 50,000 long teeth, and 20,000 parts at one point', () => {
  const teeth = Array.from({ length: 50000 }, (_, i) => [1, 2 * i, 1e6, 2 * i + 1e6]).flat();
  assert.is(polygonValidate(polygonOf([[...teeth, 0, 1e6, 0, 0]])), null);
  const blades = Array.from({ length: 20000 }, (_, i) => [[0, 0, 9, 2 * i, 9, 2 * i + 1]]);
  assert.is(polygonValidate(polygonOf(...blades)), null);
});

test.run();
