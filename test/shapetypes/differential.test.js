import { readFileSync } from 'node:fs';
import * as ours from 'shapekernel/shapetypes';
import theirs from 'shapetypes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { alike, listCalls, outcome } from './calls.js';

const levelWithVertex = (rings, point) => rings.some((ring) => ring.points.some(({ y }) => y === point.y));
const sameAreas =
  (key) =>
  ([polygon, operand], [theirPolygon, theirOperand]) => {
    near(
      polygon[key](operand).map(({ area }) => area),
      theirPolygon[key](theirOperand).map(({ area }) => area),
      1e-9,
    );
    return true;
  };

/** Each allowed difference: the calls, why, and a test of our arguments and theirs for whether it applies. */
const ALLOWED = [
  [/^Vector.angleSigned/, 'opposite vectors may give +π for -π', ([a, b]) => a.angle(b) === Math.PI],
  [
    /^(Circle|Rectangle|Polyline).closestPoint\(Pb/,
    'outside is taken for inside',
    ([shape, point, interior]) => interior && shape.contains(point) === 2,
  ],
  [/^Rectangle.scale/, 'a parallelogram or a point is no rectangle', ([, x, y = x]) => x !== y || x === 0],
  [/^Polyline.mergeColinear/, 'a ring keeps three sides', ([, angle]) => angle > Math.PI / 2],
  [/^Polyline.normalAt/, 'a vertex takes the later segment', ([, u]) => Number.isInteger(u)],
  [
    /^Polyline.contains/,
    'a vertex level with the point counts twice',
    ([ring, point]) => levelWithVertex([ring], point),
  ],
  [
    /^Polygon.contains\(Pp/,
    'the limit is left out',
    ([polygon, point, limit]) => polygon.boundary.closestPoint(point).distanceTo(point) === limit,
  ],
  [
    /^Intersection.rayBox/,
    'the start counts as positive',
    ([ray, box, range]) => range === 0 && box.contains(ray.from),
  ],
  ...['union', 'intersection', 'difference'].map((key) => [
    new RegExp(`^Polygon.${key}`),
    'a touching hole starts elsewhere, and rounding decides what is collinear',
    sameAreas(key),
  ]),
];

for (const call of listCalls(theirs)) {
  test(`${call.name} agrees with shapetypes`, () => {
    let allowed = 0;
    for (let seed = 0; seed < 120; seed++) {
      const [actual, expected] = [ours, theirs].map((library) => outcome(library, call, seed >> 1, seed % 2 === 0));
      if (alike(actual.text, expected.text)) continue;
      const excuse = ALLOWED.find(([names, , applies]) => names.test(call.name) && applies(actual.args, expected.args));
      assert.ok(excuse, `${actual.args.join(' ')} gives ${actual.text}, not ${expected.text}`);
      allowed++;
    }
    assert.ok(allowed < 90, 'most results differ');
  });
}

test('centres and turns about a pivot agree to the last digit', () => {
  for (const call of listCalls(theirs).filter(({ name }) => /^(Polyline.center|Transform.rotate)/.test(name))) {
    for (let seed = 0; seed < 50; seed++)
      assert.is(outcome(ours, call, seed, true).text, outcome(theirs, call, seed, true).text, call.name);
  }
});

test('every export and declared member of shapetypes is here', () => {
  const folder = new URL('../../node_modules/shapetypes/build/main/lib/', import.meta.url);
  for (const [name, value] of Object.entries(theirs)) {
    assert.type(ours[name], typeof value, name);
    if (typeof value === 'object') for (const key of Object.keys(value)) assert.ok(key in ours[name], `${name}.${key}`);
    if (!String(value?.name).match(/^[A-Z]/)) continue;
    const declaration = readFileSync(new URL(`${name[0].toLowerCase()}${name.slice(1)}.d.ts`, folder), 'utf8');
    const members = [...declaration.matchAll(/^ {4}(static |get )?(\w+)\(/gm)];
    assert.ok(members.length > 0, name);
    for (const [, kind, key] of members)
      assert.ok(key in (kind === 'static ' ? ours[name] : ours[name].prototype), `${name}.${key}`);
  }
});

test('every class crosses to the kernel and back', () => {
  const { Point, Vector, Plane, Interval, IntervalSorted } = ours;
  const point = new Point(1, 2),
    vector = new Vector(3, 4),
    plane = new Plane(point, vector);
  const rectangle = new ours.Rectangle(plane, 2, 3),
    ring = rectangle.toPolyline();
  const shapes = [
    point,
    vector,
    plane,
    rectangle,
    ring,
    ring.boundingBox,
    ring.segmentAt(0),
    new ours.Polygon(ring),
    new Interval(3, 1),
    new IntervalSorted(3, 1),
    new ours.Ray(point, vector),
    new ours.Circle(2, point),
    ours.Transform.rotate(1, point),
  ];
  for (const shape of shapes) assert.is(String(shape.constructor.fromKernel(shape.toKernel())), String(shape));
  ring.toKernel().fill(0);
  near(ring.area, 6);
});

test.run();
