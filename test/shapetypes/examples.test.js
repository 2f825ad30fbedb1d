// The cases that the reference pages and type declarations of shapetypes work through, with the right value where a page is wrong.
import {
  BoundingBox,
  Circle,
  Interval,
  IntervalSorted,
  Line,
  Plane,
  Point,
  PointContainment,
  Polygon,
  Polyline,
  Ray,
  Rectangle,
  Transform,
  Vector,
} from 'shapekernel/shapetypes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';

const { inside, outside } = PointContainment;
const p = (x, y) => new Point(x, y);
const prints = (value, text) => assert.is(String(value), text);
const moved = (shape, x, y) => [
  shape.translate(new Vector(x, y)),
  shape.transform(Transform.translate(new Vector(x, y))),
];
const doubled = (shape) => [shape.scale(2), shape.transform(Transform.scale(2))];
const triangle = new Polyline([p(0, 0), p(1, 1), p(2, 0)], true);

test('BoundingBox', () => {
  const box = new BoundingBox(new IntervalSorted(0, 10), new IntervalSorted(5, 25));
  assert.equal([box.area, String(box.center), box.contains(p(5, 15))], [200, '(5,15)', true]);
  assert.is(box.withXRange(new IntervalSorted(0, 20)).area, 400);
  for (const result of doubled(box)) assert.is(result.area, 800);
});

test('Interval and IntervalSorted', () => {
  const facts = (interval) => [interval.length, interval.mid, interval.contains(8), interval.isIncreasing];
  assert.equal(facts(new Interval(5, 10)), [5, 7.5, true, true]);
  assert.equal(facts(new Interval(10, 5)), [-5, 7.5, true, false]);
  assert.equal(facts(new IntervalSorted(5, 10)), [5, 7.5, true, true]);
  prints(Interval.fromValues([5, 3, 4]), '[3,5]');
  prints(new IntervalSorted(5, 10).inflate(2), '[3,12]');
});

test('Line', () => {
  const slope = new Line(p(1, 1), p(4, 5));
  prints([slope.from, slope.to, slope.length, slope.pointAt(0.5)], '(1,1),(4,5),5,(2.5,3)');
  prints(slope.closestPoint(p(5, 5)), '(4,5)');
  prints(slope.translate(new Vector(5, 0)), '[(6,1),(9,5)]');
  const line = new Line(p(0, 0), p(10, 0));
  prints(line, '[(0,0),(10,0)]');
  prints(
    [0, 0.5, 1].map((u) => line.pointAt(u)),
    '(0,0),(5,0),(10,0)',
  );
  for (const result of moved(line, 5, 4)) prints(result, '[(5,4),(15,4)]');
});

test('Circle', () => {
  const circle = new Circle(10, p(3, 4));
  assert.equal([String(circle.center), circle.area.toFixed(2)], ['(3,4)', '314.16']);
  for (const result of [...doubled(circle), ...doubled(new Circle(10))]) assert.is(result.radius, 20);
});

test('Plane', () => {
  const plane = new Plane(p(3, 4), Vector.worldX());
  prints([plane.remapToPlaneSpace(p(5, 6)), plane.pointAt(p(2, 2))], '(2,2),(5,6)');
  for (const result of moved(plane, 10, 20)) prints(result.origin, '(13,24)');
  for (const result of moved(plane.withOrigin(p(2, 2)), 3, 4)) prints(result.origin, '(5,6)');
});

test('Point', () => {
  const other = p(3, 4).withX(-1);
  assert.equal([p(3, 4).x, other.x, p(3, 4).distanceTo(other)], [3, -1, 4]);
  for (const result of moved(p(3, 4), 10, 20)) prints(result, '(13,24)');
});

test('Vector', () => {
  const vector = new Vector(10, 0);
  assert.equal([vector.x, vector.length, vector.angle(new Vector(0, 1))], [10, 10, Math.PI / 2]);
  near(vector.rotate(Math.PI / 2).toKernel(), [0, 10]);
});

test('Polygon', () => {
  const polygon = new Polygon(triangle);
  assert.equal([polygon.area, String(polygon.boundary.from), polygon.contains(p(1, 0.5))], [1, '(0,0)', inside]);
  const outer = new Polygon(new Rectangle(Plane.worldXY(), 10, 10).toPolyline());
  const [rest] = outer.difference(triangle);
  assert.equal([outer.area, rest.area, rest.contains(p(1, 0.5))], [100, 99, outside]);
  for (const result of moved(polygon, 3, 4)) prints(result.boundary.from, '(3,4)');
});

test('Polyline', () => {
  assert.equal([triangle.area, triangle.length, triangle.contains(p(1, 0.5))], [1, 4.82842712474619, inside]);
  prints(
    [0, 0.5, 1, 1.5].map((u) => triangle.pointAt(u)),
    '(0,0),(0.5,0.5),(1,1),(1.5,0.5)',
  );
  for (const result of moved(triangle, 3, 4))
    assert.equal([String(result.from), result.contains(p(1, 0.5))], ['(3,4)', outside]);
});

test('Ray', () => {
  const ray = new Ray(p(3, 4), new Vector(1, 0));
  prints([ray.from, ray.direction, ray.pointAt(5)], '(3,4),⟨1,0⟩,(8,4)');
  assert.equal(ray.intersection(p(8, 4)), [5]);
  for (const result of moved(ray, 3, 4)) prints(result.from, '(6,8)');
  for (const result of moved(ray.withFrom(p(2, 2)), 3, 4)) prints(result.from, '(5,6)');
});

test('Rectangle', () => {
  const rectangle = new Rectangle(Plane.worldXY(), 10, 20);
  assert.equal([rectangle.area, rectangle.circumference, String(rectangle.center)], [200, 60, '(5,10)']);
  prints(
    new Rectangle(new Plane(p(3, 4), new Vector(1, 1)), 10, 20).getCorners(),
    '(3,4),(-11.14213562373095,18.14213562373095),(-4.071067811865474,25.213203435596427),(10.071067811865476,11.071067811865476)',
  );
  for (const result of doubled(rectangle)) assert.is(result.area, 800);
});

test('Transform', () => {
  assert.is(new Vector(3, 4).length, 5);
  for (const result of doubled(new Vector(3, 4))) assert.is(result.length, 10);
  const from = new Plane(p(3, 4), Vector.worldX());
  prints(Transform.changeBasis(from, Plane.worldXY()).transformPoint(p(1, 2)), '(4,6)');
  prints(Transform.planeToPlane(from, Plane.worldXY()).transformPoint(p(4, 6)), '(1,2)');
});

test.run();
