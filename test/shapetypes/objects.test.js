// How the objects look to deep equality, JSON, proxies, subclasses and the kernel.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import * as ours from 'shapekernel/shapetypes';
import theirs from 'shapetypes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LONG, makers } from './inputs.js';

const { Line, Point, Polygon, Polyline, Vector, shapetypesSettings } = ours;
const CLASSES = 'PVFISMLRCBQYG';

const arch = (count, lift = 0) => Array.from({ length: count }, (_, i) => new Point(i, i * (count - i) + lift));
const measure = (ring) => [ring.area, ring.length, ring.boundingBox, ring.segments, ring.contains(new Point(1, 1))];

/** One ring made in each way, and in each state of having been used. */
function twins(count, lift) {
  const given = () => new Polyline(arch(count, lift), true);
  const ways = [given, () => given().translate(new Vector(0, 0)), () => Polyline.fromKernel(given().toKernel())];
  return ways.flatMap((make) => {
    const used = make();
    measure(used);
    return [make(), used];
  });
}

for (const count of [4, LONG]) {
  test(`deep equality tells polylines of ${count} points apart, however they were made or used`, () => {
    for (let i = 0; i < 6; i++) {
      for (let j = 0; j < 6; j++) {
        deepStrictEqual(twins(count)[i], twins(count)[j]);
        assert.equal(new Polygon(twins(count)[i]), new Polygon(twins(count)[j]));
        notDeepStrictEqual(twins(count)[i], twins(count, 1)[j]);
        assert.not.equal(twins(count)[i], twins(count, 1)[j]);
      }
    }
  });

  test(`JSON and clones of a polyline of ${count} points hold just those`, () => {
    const plain = { _points: new Polyline(arch(count), true).points.map(({ x, y }) => ({ _x: x, _y: y })) };
    for (const ring of twins(count)) assert.is(JSON.stringify(ring), JSON.stringify(plain));
    for (const ring of twins(count)) deepStrictEqual(structuredClone(ring), plain);
  });

  test(`a polyline of ${count} points works through a proxy, copied and frozen`, () => {
    const wrappers = [
      (ring) => new Proxy(ring, {}),
      (ring) => Object.assign(Object.create(Polyline.prototype), ring),
      Object.freeze,
    ];
    for (const wrap of wrappers)
      for (const ring of twins(count)) deepStrictEqual(measure(wrap(ring)), measure(twins(count)[0]));
  });
}

test('JSON is that of shapetypes, without its caches', () => {
  const withoutCaches = (key, value) => (key.startsWith('_cache') ? undefined : value);
  for (const letter of CLASSES)
    assert.is(JSON.stringify(makers(ours, 1)[letter]()), JSON.stringify(makers(theirs, 1)[letter](), withoutCaches));
});

test('a subclass may use any name that shapetypes leaves free', () => {
  for (const letter of CLASSES) {
    const [our, their] = [ours, theirs].map((library) => makers(library, 1)[letter]());
    const added = [];
    for (let owner = our; owner !== null; owner = Object.getPrototypeOf(owner))
      added.push(...Object.getOwnPropertyNames(owner).filter((name) => !(name in their)));
    assert.equal([...new Set(added)], ['toKernel']);
  }
});

test('a subclass is met as its class, whatever fields it adds', () => {
  class Ball extends Point {
    radius = 1;
    direction = Vector.worldY();
  }
  class Road extends Polyline {
    boundary = 'fence';
  }
  const shapes = [new Ball(1, 0), new Road([new Point(3, -1), new Point(3, 1)])];
  assert.equal(new Line(new Point(0, 0), new Point(4, 0)).intersection(shapes), [0.25, 0.75]);
  assert.is(String(shapes[1].scale(2)), '[(6,-2),(6,2)]');
});

test('the constants are always the same objects', () => {
  for (const get of [Point.origin, Vector.worldX, Vector.worldY, ours.Plane.worldXY, ours.Transform.identity])
    assert.is(get(), get());
});

test('the tolerance applies from the moment it is set', () => {
  const path = Polyline.fromKernel([0, 0, 4, 0, 0, 4, 0, 0.5]);
  const [a, b] = [Line.fromKernel([0.1, 0.7, 0.3, 0.1]), Line.fromKernel([0.9, 0.6, 0.3, 0.1])];
  const usual = shapetypesSettings.absoluteTolerance;
  try {
    assert.not(path.isClosed);
    shapetypesSettings.absoluteTolerance = 0.5;
    assert.ok(path.isClosed);
    shapetypesSettings.absoluteTolerance = 0;
    for (let i = 1; i < 100; i++) assert.ok(ours.lineLine(a, b.withFrom(new Point(i / 7, 0.6))).intersects);
  } finally {
    shapetypesSettings.absoluteTolerance = usual;
  }
});

test('every class crosses to the kernel and back, by copy', () => {
  for (let seed = 0; seed < 20; seed++) {
    for (const letter of CLASSES.replace('M', 'T')) {
      const made = makers(ours, seed)[letter]();
      const shape = letter === 'C' ? new ours.Circle(made.radius, made.center) : made;
      const before = JSON.stringify(shape),
        value = shape.toKernel();
      assert.is(shape.toKernel(value), value);
      const back = shape.constructor.fromKernel(value);
      (value.coords ?? value).fill(NaN);
      deepStrictEqual(back, shape);
      assert.is(JSON.stringify(shape), before);
    }
  }
});

test.run();
