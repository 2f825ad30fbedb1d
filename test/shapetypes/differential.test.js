// Every member against the published package, to the last bit, but that ours gives 0 where theirs gives -0.
import * as ours from 'shapekernel/shapetypes';
import theirs from 'shapetypes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { listCalls } from './calls.js';
import { alike, describe, outcome } from './outcome.js';

const SEEDS = 60;

const isNear = (a, b) => Math.abs(a - b) < 1e-12;
const distanceTo = (polyline, point) => polyline.closestPoint(point).distanceTo(point);
const ringsOf = (shape) => (shape.boundary ? [shape.boundary, ...shape.holes] : [shape]);
const cornersOf = (shape) => {
  if (Array.isArray(shape)) return shape.flatMap(cornersOf);
  return shape.getCorners?.() ?? ringsOf(shape).flatMap((ring) => ring.points ?? (ring.to ? [ring.from, ring.to] : []));
};

const passesCorner = (ray, shape) =>
  ray instanceof ours.Ray && cornersOf(shape).some((corner) => ray.closestPoint(corner).equals(corner, 1e-12));

/** The rings of a boolean's result, without the vertices at which they run straight but for rounding. */
const outlines = (polygons) =>
  describe(
    polygons.map((polygon) =>
      ringsOf(polygon).map((ring) => ours.Polyline.fromCoords(ring.asGeoJSON()).mergeColinearSegments(1e-12)),
    ),
  );

/** Each allowed difference: the calls, the reason, and whether it applies to our inputs and the two results. */
const ALLOWED = [
  // Faults of shapetypes, whose right values are in faults.test.js.
  [
    /^(Circle|Rectangle|Polyline).closestPoint\(Pb/,
    'outside is taken for inside',
    ([shape, point, interior], _, their) =>
      interior && describe(their) === describe(point) && shape.contains(point) === 2,
  ],
  [
    /^Rectangle.scale/,
    'a parallelogram or a point is taken for a rectangle',
    ([{ plane }, x, y = x], our) =>
      our === undefined && (x * y === 0 || (Math.abs(x) !== Math.abs(y) && plane.xAxis.x * plane.xAxis.y !== 0)),
  ],
  [
    /^Polyline.mergeColinear/,
    'the seam of a triangle is merged, which leaves two sides',
    (_, our, their) => our.count === 4 && their.count < 4,
  ],
  [
    /^Polyline.deleteShort/,
    'a segment is measured along each axis, and not by its length',
    ([, limit], our) =>
      our.segments.some(({ direction: { x, y, length } }) => length > limit && Math.max(x, -x, y, -y) <= limit),
  ],
  [
    /^Polyline.withOrientation/,
    'no goal reverses a closed polyline',
    ([polyline, goal], our) => goal === ours.CurveOrientation.undefined && polyline.isClosed && our === polyline,
  ],
  [/^Circle.closestPoint/, 'the centre gives NaN', ([circle, point]) => circle.center.equals(point, 0)],
  [/^Polyline.normalAt/, 'a vertex takes the later segment', ([, u]) => Number.isInteger(u)],
  [
    /^Poly(line|gon).contains/,
    'a vertex level with the point counts twice',
    ([shape, point]) => cornersOf(shape).some(({ y }) => y === point.y),
  ],
  [
    /^Poly(line|gon).contains\(Pp/,
    'the limit is left out',
    ([shape, point, limit]) => ringsOf(shape).some((ring) => isNear(distanceTo(ring, point), limit)),
  ],
  [
    /^Intersection.rayBox/,
    'the start counts as positive',
    ([, , range], our, their) => range === ours.RayRange.positive && !our.intersects && their.domain.max === 0,
  ],
  [
    /^((Ray|Line|Polyline).intersection|Intersection.(ray|rayLine|line|polyline)\()/,
    'a ray through the end of a line may miss it',
    ([a, b]) => passesCorner(a, b) || passesCorner(b, a),
  ],
  [
    /^(Polyline.intersection|Intersection.polyline)/,
    'a crossing at a vertex may miss it, or come twice',
    (_, our, their) =>
      their.some((u) => !Number.isInteger(u) && isNear(u, Math.round(u)) && our.includes(Math.round(u))),
  ],
  // Results that the rounding of shapetypes decides.
  [
    /^Polyline.closest(Parameter|Point)/,
    'rounding breaks an exact tie, which goes to the first segment',
    ([polyline, point], our, their) => {
      const [a, b] = [our, their].map((result) => (typeof result === 'number' ? polyline.pointAt(result) : result));
      return isNear(point.distanceTo(a), point.distanceTo(b)) && point.distanceTo(a) > 0 && !isNear(0, a.distanceTo(b));
    },
  ],
  [
    /^(Intersection.(ray|line)(Circle)?\(|(Ray|Line).intersection)/,
    'the square root of a rounding error moves a tangent',
    ([straight, circle], our) =>
      circle.radius > 0 &&
      (our.u ?? our).length === 1 &&
      isNear(straight.closestPoint(circle.center).distanceTo(circle.center), circle.radius),
  ],
  [
    /^Polygon.(union|intersection|difference)/,
    'the last digits of a slanted crossing, and so what is collinear, depend on the order of their sweep',
    (_, our, their) => alike(outlines(our), outlines(their), 1e-12),
  ],
];

for (const call of listCalls(theirs)) {
  test(`${call.name} agrees with shapetypes`, () => {
    let exact = 0;
    for (let turn = 0; turn < 2 * SEEDS; turn++) {
      const seed = turn >> 1,
        whole = turn % 2 === 0;
      const our = outcome(ours, call, seed, whole, true),
        their = outcome(theirs, call, seed, whole, false);
      if (our.text === their.text) exact++;
      else {
        const isAllowed = ([names, , applies]) =>
          names.test(call.name) && applies(our.inputs, our.result, their.result);
        assert.ok(ALLOWED.some(isAllowed), `${our.inputs.join(' ')} gives ${our.text}, not ${their.text}`);
      }
    }
    assert.ok(exact > SEEDS / 2, `only ${exact} results are the same`);
  });
}

test.run();
