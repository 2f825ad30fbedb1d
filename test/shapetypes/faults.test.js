// Calls that shapetypes 1.2.2 gets wrong, each with its right value.
import {
  BoundingBox,
  Circle,
  CurveOrientation,
  Intersection,
  Interval,
  Line,
  LineCircleIntersection,
  Plane,
  Point,
  PointContainment,
  Polygon,
  Polyline,
  Ray,
  RayRange,
  Rectangle,
  Transform,
  Vector,
} from 'shapekernel/shapetypes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';

const { inside, coincident, outside } = PointContainment;
const p = (x, y) => new Point(x, y);
const line = (x0, y0, x1, y1) => new Line(p(x0, y0), p(x1, y1));
const ray = (x, y, dx, dy) => new Ray(p(x, y), new Vector(dx, dy));
const path = (...coords) => Polyline.fromKernel(coords);
const prints = (value, text) => assert.is(String(value), text);
const throws = (call, type) => assert.throws(call, (error) => error.constructor === type);

const diamond = path(0, 1, 1, 0, 2, 1, 1, 2, 0, 1);
const square = path(0, 0, 2, 0, 2, 2, 0, 2, 0, 0);
const elbow = path(0, 0, 2, 0, 2, 2);
const circle = new Circle(1);
const rectangle = new Rectangle(Plane.worldXY(), 2, 2);

test('a vertex level with the point counts once', () => {
  assert.is(diamond.contains(p(1, 1)), inside);
  prints(new Polygon(diamond).closestPoint(p(1, 1)), '(1,1)');
  assert.is(new Polygon(square.scale(3, 3, p(1, 1)), [diamond]).contains(p(1, 1)), outside);
});

test('an outside point is not its own closest point', () => {
  prints(square.closestPoint(p(5, 1), true), '(2,1)');
  prints(rectangle.closestPoint(p(5, 1), true), '(2,1)');
  prints(circle.closestPoint(p(5, 0), true), '(1,0)');
});

test('contains uses the tolerance given, limit included', () => {
  assert.is(square.contains(p(2, 1), 0), coincident);
  assert.is(square.contains(p(2.5, 1), 0.5), coincident);
  assert.is(square.contains(p(2 - 1e-7, 1), 1e-9), inside);
});

test('degenerate shapes have a closest point', () => {
  prints(line(1, 1, 1, 1).closestPoint(p(4, 5)), '(1,1)');
  assert.is(line(1, 1, 1, 1).distanceTo(p(4, 5)), 5);
  prints(path(0, 0, 0, 0, 2, 0).closestPoint(p(1, 1)), '(1,0)');
  assert.is(path(0, 0, 0, 0, 2, 0).closestParameter(p(1, 1)), 1.5);
  assert.is(path(0, 0, 0, 0, 2, 0, 2, 2, 0, 0).contains(p(1, 0)), coincident);
  prints(path(1, 1).closestPoint(p(4, 5)), '(1,1)');
  prints(circle.closestPoint(p(0, 0)), '(1,0)');
  prints(line(1, 1, 1, 1).extend(1, 1), '[(1,1),(1,1)]');
});

test('the normal at a vertex is that of the segment before', () => {
  prints(elbow.normalAt(1), '⟨0,1⟩');
  prints(elbow.normalAt(2), '⟨-1,0⟩');
});

test('a parameter just off a polyline is a RangeError', () => {
  throws(() => elbow.segmentAt(2), RangeError);
  throws(() => elbow.pointAt(2.5), RangeError);
  throws(() => elbow.trim(new Interval(-1, 1)), RangeError);
});

test('edits leave alone what they should', () => {
  const loop = path(0, 0, 2, 0, 2, 2, 0, 2, 2, 0);
  prints(loop.deleteShortSegments(), String(loop));
  prints(square.withOrientation(CurveOrientation.undefined), String(square));
  assert.is(elbow.withOrientation(CurveOrientation.undefined), elbow);
  throws(() => elbow.withOrientation(CurveOrientation.clockwise), Error);
});

test('a short segment is measured by its length', () => {
  prints(path(0, 0, 1, 1, 5, 5).deleteShortSegments(1), '[(0,0),(1,1),(5,5)]');
  prints(path(0, 0, 1, 0, 5, 5).deleteShortSegments(1), '[(0,0),(5,5)]');
});

test('merging leaves a triangle its seam', () => {
  prints(path(2, 1, 0, 0, 4, 0, 2, 1).mergeColinearSegments(1), '[(2,1),(0,0),(4,0),(2,1)]');
});

test('of segments equally near, the first wins', () => {
  assert.is(path(-3, 7, 6, 4, 5, -1, 0, -2).closestParameter(p(4, 0)), 1 + 22 / 26);
});

test('equals uses its tolerance', () => {
  for (const [a, b] of [
    [rectangle, new Rectangle(Plane.worldXY(), 2.001, 2)],
    [circle, circle.withCenter(p(0.01, 0))],
    [new Polygon(square), new Polygon(square.translate(new Vector(0.01, 0)))],
  ])
    assert.equal([a.equals(b, 0.1), a.equals(b)], [true, false]);
});

test('a transform throws just when the shape changes kind', () => {
  throws(() => circle.transform(new Transform(1, 0.6, 0, 0, 0.8, 0, 0, 0, 1)), Error);
  near(circle.scale(0.1 + 0.2, 0.3).radius, 0.3);
  throws(() => rectangle.rotate(Math.PI / 4).scale(2, 1), Error);
  throws(() => rectangle.scale(0), Error);
});

test('small sizes are not taken for zero', () => {
  near(Circle.fromThreePoints(p(0, 0), p(5e-4, 0), p(0, 5e-4)).radius * 1e4, 5 * Math.SQRT1_2);
  prints(new Vector(1.0000005, 0).unitize(), '⟨1,0⟩');
  prints(p(1, 2).translate(new Vector(0, 0), 0), '(1,2)');
});

test('lines that are apart do not meet', () => {
  const a = line(0, 0, 0.5, 0.9),
    b = line(2.5, 4.5, 3.5, 6.3);
  assert.not(Intersection.lineLine(a, b).intersects);
  near(a.distanceTo(b), Math.hypot(2, 3.6));
  assert.not(Intersection.lineLine(line(0, 0, 1e7, 0), line(1e7 + 5, -1, 1e7 + 5, 1)).intersects);
});

test('polyline hits are in range, and a vertex counts once', () => {
  assert.equal(path(0, 0, 1, 1).intersection(line(-1, 1 - 2e-7, 1 - 2e-7, -1)), [0]);
  for (const crossing of [line(0.1, -1, 0.1, 1), line(-0.9, -1.9, 1.1, 2.1), line(0.4, -0.6, -0.2, 0.8)]) {
    assert.equal(path(0, 0, 0.1, 0.1, 1, 0).intersection(crossing), [1]);
  }
});

test('the rounding of a unit direction decides nothing', () => {
  const { intersects, lineU } = Intersection.rayLine(ray(0, 0, 2, 5), line(2, 5, 3, 0));
  assert.equal([intersects, lineU], [true, 0]);
  assert.not(Intersection.rayRay(ray(0, 0, 2, 5), ray(1, 0, 6, 15)).intersects);
});

test('circles are met rightly from far away and along tangents', () => {
  assert.is(Intersection.lineCircle(line(-1e7, 0, 1e7, 0), circle).intersects, LineCircleIntersection.multiple);
  assert.is(Intersection.rayCircle(ray(-1e9, 2, 1, 0), circle).intersects, LineCircleIntersection.none);
  for (const shape of [circle, new Circle(7.3, p(120, -45))]) {
    for (let i = 0; i < 200; i++) {
      const touch = shape.pointAt(i / 31),
        along = shape.tangentAt(i / 31);
      assert.is(Intersection.rayCircle(new Ray(touch, along), shape).intersects, LineCircleIntersection.single);
      assert.is(
        Intersection.lineCircle(new Line(touch.subtract(along), touch.add(along)), shape).intersects,
        LineCircleIntersection.single,
      );
    }
  }
});

test('a miss within the tolerance is a touch', () => {
  assert.equal(Intersection.rayLine(ray(0, 0, 1, 0), line(5, 1e-7, 5, 2)), { intersects: true, rayU: 5, lineU: 0 });
  assert.equal(Intersection.lineCircle(line(0, 0, 1 - 1e-7, 0), circle).u, [1]);
  assert.equal(Intersection.rayCircle(ray(-3, 1 + 1e-7, 1, 0), circle).u, [3]);
});

test('a small circle far away keeps its size', () => {
  const far = Circle.fromThreePoints(p(1e9 + 5, 1e9), p(1e9 - 3, 1e9 + 4), p(1e9, 1e9 - 5));
  prints([far.center, far.radius], '(1000000000,1000000000),5');
  assert.equal(Intersection.rayCircle(ray(0, 1e9 + 3, 1, 0), far).u, [1e9 - 4, 1e9 + 4]);
});

test('nearly parallel lines cross where they should', () => {
  // Both pass through (1e9,1e9), a third of the way along.
  const { lineAU, lineBU } = Intersection.lineLine(line(0, 0, 3e9, 3e9), line(1, 0, 3e9 - 2, 3e9));
  near([lineAU, lineBU], [1 / 3, 1 / 3], 1e-15);
});

test('a positive ray leaves out its start', () => {
  assert.not(Intersection.rayBox(ray(2, 1, 1, 0), square.boundingBox, RayRange.positive).intersects);
});

test('booleans take empty and mixed lists', () => {
  const polygon = new Polygon(square);
  prints(polygon.union([]), String(polygon));
  prints(polygon.difference([]), String(polygon));
  assert.equal(polygon.intersection([]), []);
  const mixed = [polygon.translate(new Vector(1, 0)), square.translate(new Vector(2, 0))];
  prints(polygon.union(mixed), '[[(0,0),(4,0),(4,2),(0,2),(0,0)]]');
});

test('a box is made of any number of points but none', () => {
  throws(() => BoundingBox.fromPoints([]), RangeError);
  prints(BoundingBox.fromPoints(Array.from({ length: 200000 }, (_, i) => p(i, 1))), '[[0,199999],[1,1]]');
});

test.run();
