import * as ours from 'shapekernel/shapetypes';
import theirs from 'shapetypes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { seeded } from '../support/random.js';
import { describe } from './outcome.js';

const ring = (library, flat) =>
  library.Polyline.fromCoords(
    flat.flatMap((x, i) => (i % 2 === 0 ? [[x, flat[i + 1]]] : [])),
    true,
  );
const square = (x, y, size) => [x, y, x + size, y, x + size, y + size, x, y + size];
const diamond = (x, y, size) => [x - size, y, x, y - size, x + size, y, x, y + size];

function agree(operation, subject, operands) {
  const [our, their] = [ours, theirs].map((library) =>
    new library.Polygon(ring(library, subject))[operation](operands.map((flat) => ring(library, flat))),
  );
  assert.is(describe(our), describe(their, false), `${operation} of ${subject} and ${operands.join(' ')}`);
}

test('where no crossing is rounded, rings start and are ordered as in shapetypes', () => {
  const random = seeded(4);
  for (let i = 0; i < 200; i++) {
    const shape = () => random.pick([square, diamond, diamond])(...random.integers(2, 1, 7), random.integer(1, 2));
    const operands = Array.from({ length: random.integer(1, 6) }, shape);
    agree(['difference', 'difference', 'union', 'intersection'][i % 4], square(0, 0, 8), operands);
  }
});

test('holes that reach the boundary start where they touch', () => {
  // prettier-ignore
  const cases = [
    [[2, 2, 5, 2, 5, 5], [5, 5, 3, 8, 6, 8]],
    [[2, 2, 5, 2, 5, 5], [5, 5, 3, 8, 6, 8], [6, 8, 7, 12, 8, 9]],
    [[5, 0, 4, 2, 6, 2], [5, 0, 7, 2, 9, 1], [5, 0, 1, 1, 2, 2]],
    [[0, 0, 4, 2, 2, 4], [12, 5, 8, 6, 9, 4]],
  ];
  for (const holes of cases) agree('difference', square(0, 0, 12), holes);
  agree('difference', [0, 0, 12, 0, 12, 12, 6, 4, 0, 12], [[2, 4, 10, 4, 6, 2]]);
});

test('an island that touching holes cut off is a polygon of its own', () => {
  const holes = [diamond(3, 3, 2), diamond(5, 3, 1), square(4, 4, 1)].map((flat) => ring(ours, flat));
  const [rest, island] = new ours.Polygon(ring(ours, square(0, 0, 8))).difference(holes);
  assert.equal([rest.holes.length, String(island)], [1, '[[(4,4),(4.5,3.5),(5,4),(4,4)]]']);
});

test('a long chain of touching holes does not overflow the stack', () => {
  const holes = Array.from({ length: 12000 }, (_, i) => ring(ours, diamond(2 * i + 1, 2, 1)));
  const [result] = new ours.Polygon(ring(ours, square(0, 0, 24001))).difference(holes);
  assert.equal([result.holes.length, String(result.holes[0].from)], [12000, '(23998,2)']);
});

test('an operand that is no polyline or polygon is an error', () => {
  assert.throws(() => new ours.Polygon(ring(ours, square(0, 0, 1))).union([new ours.Circle(1)]), /only polylines/);
});

test.run();
