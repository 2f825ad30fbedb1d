import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { nudge, seeded } from '../support/random.js';
import { cross, locateInPart, mosaic, partsOf, polygonOf, several, sidesOf, square, toWhole } from './figures.js';

function clip(path, polygon, keep) {
  const { coords, offsets, count } = k.polylineClipToPolygon(k.polylinesAlloc(), path, polygon, undefined, keep);
  return Array.from({ length: count }, (_, i) => [...coords.subarray(2 * offsets[i], 2 * offsets[i + 1])]);
}

const frame = polygonOf([square(0, 0, 6), square(2, 2, 2)]);

test('a polyline is cut at holes, and kept along the boundary', () => {
  assert.equal(clip([-2, 3, 6, 3, 6, 8], frame).map(String), ['0,3,2,3', '4,3,6,3,6,6']);
  assert.equal(clip([-2, 3, 6, 3, 6, 8], frame, 'outside').map(String), ['-2,3,0,3', '2,3,4,3', '6,6,6,8']);
  assert.equal(clip([1, 2, 5, 2], frame), [[1, 2, 5, 2]]);
  for (const path of [[-1, 1, 1, -1], [], [1, 1], [1, 1, 1, 1]]) assert.equal(clip(path, frame), []);
  assert.equal(clip([0, 0, 1, 1], k.polygonAlloc(), 'outside'), [[0, 0, 1, 1]]);
});

test('a corner that touches the side being followed changes nothing', () => {
  const touching = polygonOf([square(0, 0, 4)], [[2, 4, 3, 6, 1, 6]]);
  assert.equal(clip([-1, 4, 5, 4, 1, 4], touching).map(String), ['0,4,4,4', '4,4,1,4']);
});

test('one float step decides', () => {
  const counts = [-1, 0, 1].map((steps) => clip([1, nudge(6, steps), 5, nudge(6, steps)], frame).length);
  assert.equal(counts, [1, 1, 0]);
  assert.is(clip([5, 7, 7, nudge(5, -1)], frame).length, 1);
});

test('a far end costs no digits, and an invalid polygon counts as its points', () => {
  near(clip([-1e15, 1, 1e15, 1], polygonOf([[0, 0, 1, 0, 0, 3]]))[0], [0, 1, 2 / 3, 1], 1e-15);
  assert.equal(clip([-1, 0.5, 3, 0.5], polygonOf([[0, 0, 2, 2, 2, 0, 0, 2]])).map(String), [
    '0,0.5,0.5,0.5',
    '1.5,0.5,2,0.5',
  ]);
});

test('bad arguments are named', () => {
  throwsError(() => clip([0, 0, 1, NaN], frame), RangeError, /point 1 is not a finite number/);
  const lost = k.polygonTransformBy(k.polygonAlloc(), frame, [NaN, 0, 0, 1, 0, 0]);
  throwsError(() => clip([0, 0, 1, 1], lost), RangeError, /polylineClipToPolygon: ring 0, vertex 0/);
});

/** The fractions, as pairs of BigInts, at which a segment may pass from one side of the rings to the other. */
function stopsAlong([p, q], sides) {
  const compare = ([a, b], [c, d]) => Number(a * d > c * b) - Number(a * d < c * b);
  const crossings = sides
    .filter(([a, b]) => cross(p, q, a) * cross(p, q, b) <= 0)
    .map(([a, b]) => [cross(a, b, p), cross(a, b, p) - cross(a, b, q)])
    .map(([above, below]) => (below < 0 ? [-above, -below] : [above, below]))
    .filter(([above, below]) => above > 0 && above < below);
  return [[0n, 1n], ...crossings, [1n, 1n]]
    .sort(compare)
    .filter((t, i, all) => i === 0 || compare(t, all[i - 1]) !== 0);
}

/** The first and last point of each piece, by locating the middle of every stretch in rational arithmetic. */
function endsByBruteForce(points, polygon, keep) {
  const parts = partsOf(polygon).map((part) => part.map((ring) => ring.map(toWhole)));
  const ends = [];
  let inPiece = false;
  for (const [from, to] of sidesOf(points).filter(([a, b]) => String(a) !== String(b))) {
    const [p, q] = [from, to].map(toWhole);
    const pointAt = ([a, b]) => from.map((value, axis) => value + (Number(a) / Number(b)) * (to[axis] - value));
    for (const [[a, b], [c, d]] of sidesOf(stopsAlong([p, q], parts.flat().flatMap(sidesOf)))) {
      const scale = 2n * b * d,
        middle = p.map((value, axis) => value * scale + (a * d + c * b) * (q[axis] - value));
      const scaled = (ring) => ring.map(([x, y]) => [x * scale, y * scale]);
      const isKept = parts.some((part) => locateInPart(part.map(scaled), middle) >= 0) === (keep === 'inside');
      if (isKept) ends.push(inPiece ? ends.splice(-2)[0] : pointAt([a, b]), pointAt([c, d]));
      inPiece = isKept;
    }
  }
  return ends.flat();
}

test('agrees with rational arithmetic on paths that graze and follow the boundary', () => {
  const random = seeded(2);
  for (let i = 0; i < 300; i++) {
    const scale = random.pick([1, 1, 0.1, 1e-9, 1e9]);
    const turn = [
      ...random
        .pick([
          [1, 0, 0, 1],
          [2, 1, -1, 1],
          [0.6, 0.8, -0.8, 0.6],
        ])
        .map((value) => value * scale),
      0,
      0,
    ];
    const polygon = k.polygonTransformBy(k.polygonAlloc(), mosaic(random), turn);
    if (!k.polygonIsValid(polygon)) k.polygonDissolve(polygon, polygon);
    const steps = random.pick([0, 0, 1]);
    const vertices = partsOf(polygon).flat(2);
    const anyPoint = () =>
      random.pick([
        k.vecTransformBy([], random.integers(2, -1, 9), turn),
        ...vertices.splice(random.integer(0, 20), 1),
      ]);
    const points = several(random, 2, 5, () => anyPoint().map((value) => nudge(value, random.integer(-steps, steps))));
    const keep = random.pick(['inside', 'outside']);
    const ends = clip(points.flat(), polygon, keep).flatMap((piece) => [...piece.slice(0, 2), ...piece.slice(-2)]);
    near(ends, endsByBruteForce(points, polygon, keep), 1e-13 * scale, `case ${i}`);
  }
});

test('handles a zigzag between 20,000 long slanted teeth', () => {
  const zigzag = (lift) => Array.from({ length: 20000 }, (_, i) => [1, 2 * i + lift, 1e6, 2 * i + 1e6 + lift]).flat();
  const comb = polygonOf([[...zigzag(0), 0, 1e6, 0, 0]]);
  assert.equal(clip(zigzag(0), comb), [zigzag(0)]);
});

test.run();
