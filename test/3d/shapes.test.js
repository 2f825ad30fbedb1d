import * as k from 'shapekernel';
import { Box3, Matrix4, Plane, Quaternion, Ray, Sphere, Triangle, Vector3 } from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { exact, sign } from '../support/exact.js';
import { nudge, seeded } from '../support/random.js';

const EMPTY = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
const v = (list, at = 0) => new Vector3().fromArray(list, at);
const flatBox = (box) => [...box.min, ...box.max];
const flatPlane = (plane) => [...plane.normal, plane.constant];
const nearestOf = (found, point, t = 0) => [...found, t, found.distanceToSquared(v(point))];

/** Runs `check` on seeded shapes, each as our tuple and as three's object. */
function forShapes(check) {
  const random = seeded(1),
    point = () => random.numbers(3, -3, 3);
  for (let i = 0; i < 1000; i++) {
    const [a, b, c, p] = [point(), point(), point(), point()];
    const turn = new Quaternion(...random.numbers(4)).normalize();
    const theirs = {
      box: new Box3().setFromPoints([v(a), v(b)]),
      other: new Box3().setFromPoints([v(c), v(point())]),
      sphere: new Sphere(v(c), random.between(0, 3)),
      ray: new Ray(v(p), v(point()).normalize()),
      triangle: new Triangle(v(a), v(b), v(c)),
      plane: new Plane().setFromCoplanarPoints(v(a), v(b), v(c)),
      m: new Matrix4().compose(v(point()), turn, v(point())),
    };
    const box = flatBox(theirs.box),
      other = flatBox(theirs.other),
      sphere = [...c, theirs.sphere.radius];
    check(
      {
        a,
        b,
        c,
        p,
        box,
        other,
        sphere,
        ray: [...p, ...theirs.ray.direction],
        plane: flatPlane(theirs.plane),
        m: theirs.m.elements,
      },
      theirs,
    );
  }
}

test('the everyday functions keep every component', () => {
  for (const [type, size] of Object.entries({ box3: 6, ray3: 6, plane: 4, sphere: 4, capsule: 7 })) {
    const values = seeded(size).numbers(size),
      made = k[`${type}Create`](...values);
    same(k[`${type}Clone`](made), values);
    same(k[`${type}Create`](), Array(size).fill(0));
    assert.is(k[`${type}ToString`](made), `${type}(${values.join(', ')})`);
    made[size - 1] += 1e-7;
    assert.equal(
      [k[`${type}Equals`](made, values), k[`${type}Equals`](made, values, 1e-8), k[`${type}ExactEquals`](made, values)],
      [true, false, false],
    );
    if (type !== 'capsule') same(k[`${type}Load`]([], k[`${type}Store`](new Float64Array(20), 2, values), 2), values);
  }
  for (const [type, size] of Object.entries({ nearest3: 5, meshHit: 5, contact3: 8, sweep3: 8, frustum: 24 }))
    same(k[`${type}Alloc`](), Array(size).fill(NaN));
  same(k.meshHitLoad([], [0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 1), [5, 6, 7, 8, 9]);
  same(k.capsuleBounds([], k.capsuleTranslate([], [0, 2, 0, 1, 0, 0, 0.5], [1, 2, 3])), [0.5, 1.5, 2.5, 2.5, 4.5, 3.5]);
});

test('boxes agree with three', () =>
  forShapes(({ a, b, c, p, box, other, sphere, m }, theirs) => {
    const changed = (method, ...args) => flatBox(theirs.box.clone()[method](...args));
    same(k.box3FromCorners([], a, b), box);
    near(k.box3FromCenter([], k.box3Center([], box), k.box3Size([], box)), box);
    same(k.box3Union([], box, other), changed('union', theirs.other));
    same(k.box3Intersection([], box, other), changed('intersect', theirs.other));
    same(k.box3Encapsulate([], box, p), changed('expandByPoint', v(p)));
    same(
      k.box3EncapsulatePoints([], box, [...p, ...c, 99, 99, 99], 2),
      flatBox(new Box3().setFromPoints([a, b, c, p].map((point) => v(point)))),
    );
    same(k.box3EncapsulateSphere([], box, sphere), changed('union', theirs.sphere.getBoundingBox(new Box3())));
    same(k.box3Grow([], box, 0.3), changed('expandByScalar', 0.3));
    same(k.box3Translate([], box, p), changed('translate', v(p)));
    near(k.box3TransformBy([], box, m), changed('applyMatrix4', theirs.m));
    near(k.box3NearestPoint([], box, p), nearestOf(theirs.box.clampPoint(v(p), new Vector3()), p));
    near(k.box3DistanceToPoint(box, p), theirs.box.distanceToPoint(v(p)));
    assert.is(k.box3ContainsPoint(box, p), theirs.box.containsPoint(v(p)));
    assert.is(k.box3ContainsPoint(box, p, 1), theirs.box.distanceToPoint(v(p)) <= 1);
    assert.is(k.box3ContainsBox(box, other), theirs.box.containsBox(theirs.other));
    assert.is(k.box3IntersectsBox(box, other), theirs.box.intersectsBox(theirs.other));
    assert.is(k.box3IntersectsSphere(box, sphere), theirs.box.intersectsSphere(theirs.sphere));
  }));

test('an empty box is empty however it is written', () => {
  const box = [0, 0, 0, 1, 2, 3];
  same([k.box3Volume(box), k.box3Area(box)], [6, 22]);
  for (const empty of [EMPTY, [0.6, 0, 0, 0.4, 9, 9]]) {
    same(k.box3Union([], empty, box), box);
    same(k.box3Encapsulate([], empty, [1, 2, 3]), [1, 2, 3, 1, 2, 3]);
    same(k.box3Grow([], empty, 5), EMPTY);
    same(k.box3TransformBy([], empty, new Matrix4().elements), EMPTY);
    same([k.box3Volume(empty), k.box3Area(empty), ...k.box3Size([], empty)], [0, 0, 0, 0, 0]);
    same(k.box3NearestPoint([], empty, [0, 0, 0]), [NaN, NaN, NaN, NaN, Infinity]);
    assert.not(
      k.box3IntersectsBox(box, empty) ||
        k.box3IntersectsSphere(empty, [0, 0, 0, 9]) ||
        k.ray3IntersectsBox([-1, 1, 1, 1, 0, 0], empty),
    );
    const nothing = k.sphereFromBox([], empty);
    assert.not(k.sphereContainsPoint(nothing, [0, 0, 0], 2));
    same(k.sphereNearestPoint([], nothing, [1, 2, 3]), [NaN, NaN, NaN, NaN, Infinity]);
    same(k.sphereDistanceToPoint(nothing, [1, 2, 3]), Infinity);
  }
  throwsError(() => k.box3EncapsulatePoints([], box, [1, 2]), RangeError, /multiple of 3/);
});

test('a box without end moves as one, and shrinking past the middle empties a box', () => {
  const slab = [-Infinity, 1, -Infinity, Infinity, 2, Infinity];
  const turn = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1];
  same(k.box3TransformBy([], slab, turn), [3, -Infinity, -Infinity, 4, Infinity, Infinity]);
  same(k.box3Grow([], [0, 0, 0, 1, 2, 3], -0.5), [0.5, 0.5, 0.5, 0.5, 1.5, 2.5]);
  same(k.box3Grow([], [0, 0, 0, 1, 2, 3], -0.6), EMPTY);
});

test('spheres and planes agree with three', () =>
  forShapes(({ a, b, c, p, box, sphere, plane, m }, theirs) => {
    const around = theirs.box.getBoundingSphere(new Sphere()),
      moved = theirs.sphere.clone().applyMatrix4(theirs.m);
    near(k.sphereFromBox([], box), [...around.center, around.radius]);
    near(k.sphereTransformBy([], sphere, m), [...moved.center, moved.radius]);
    near(k.sphereNearestPoint([], sphere, p), nearestOf(theirs.sphere.clampPoint(v(p), new Vector3()), p));
    near(k.sphereDistanceToPoint(sphere, p), Math.max(0, theirs.sphere.distanceToPoint(v(p))));
    assert.is(k.sphereContainsPoint(sphere, p), theirs.sphere.containsPoint(v(p)));
    assert.is(k.sphereIntersectsSphere(sphere, [...p, 1]), theirs.sphere.intersectsSphere(new Sphere(v(p), 1)));
    const out = [],
      long = plane.map((value) => 3 * value);
    assert.ok(k.planeThroughPoints(out, a, b, c) && k.planeContainsPoint(long, b));
    near(out, plane);
    near(k.planeNegate([], k.planeNormalize([], long)), flatPlane(theirs.plane.clone().negate()));
    near(k.planeSignedDistanceToPoint(long, p), theirs.plane.distanceToPoint(v(p)));
    near(k.planeNearestPoint([], long, p), nearestOf(theirs.plane.projectPoint(v(p), new Vector3()), p));
    assert.ok(k.planeTransformBy(out, long, m));
    near(out, flatPlane(theirs.plane.clone().applyMatrix4(theirs.m)), 1e-9);
  }));

test('a sheared sphere stays inside its bound, and a flat matrix moves no plane', () => {
  assert.ok(
    k.sphereTransformBy([], [0, 0, 0, 1], new Matrix4().makeShear(1, 0, 0, 0, 0, 0).elements)[3] >=
      (1 + Math.sqrt(5)) / 2,
  );
  assert.not(k.planeTransformBy([], [0, 1, 0, 0], new Matrix4().makeScale(1, 0, 1).elements));
  assert.not(k.planeThroughPoints([], [0, 0, 0], [1, 1, 1], [3, 3, 3]));
});

test('triangles and rays agree with three', () =>
  forShapes(({ a, b, c, p, box, sphere, plane, ray, m }, theirs) => {
    const target = new Vector3(),
      { triangle } = theirs;
    near(k.triangleArea(a, b, c), triangle.getArea());
    near(k.triangleNormal([], a, b, c), triangle.getNormal(target));
    near(k.triangleCross([], a, b, c), target.multiplyScalar(2 * triangle.getArea()));
    near(k.triangleCentroid([], a, b, c), triangle.getMidpoint(target));
    assert.ok(k.triangleContainsPoint(a, b, c, [...target]));
    same(k.triangleBounds([], a, b, c), k.box3Encapsulate([], box, c));
    near(k.triangleBarycentric([], a, b, c, p), triangle.getBarycoord(v(p), target), 1e-8);
    near(k.triangleNearestPoint([], a, b, c, p), nearestOf(triangle.closestPointToPoint(v(p), target), p), 1e-10);
    near(k.triangleDistanceToPoint(a, b, c, p), target.distanceTo(v(p)));
    theirs.ray.closestPointToPoint(v(a), target);
    near(k.ray3NearestPoint([], ray, a), nearestOf(target, a, target.distanceTo(v(p))));
    near(k.ray3DistanceToPoint(ray, a), theirs.ray.distanceToPoint(v(a)));
    near(k.ray3ProjectPoint(k.ray3LookAt([], a, b), b), v(a).distanceTo(v(b)));
    near(k.ray3PointAt([], k.ray3TransformBy([], ray, m), 2), theirs.ray.at(2, target).applyMatrix4(theirs.m));
    for (const [name, shape, expected, index] of [
      ['Triangle', [a, b, c], theirs.ray.intersectTriangle(v(a), v(b), v(c), false, new Vector3()), 0],
      ['Plane', [plane], theirs.ray.intersectPlane(theirs.plane, new Vector3()), -1],
      ['Box', [box], theirs.ray.intersectBox(theirs.box, new Vector3()), -1],
      ['Sphere', [sphere], theirs.ray.intersectSphere(theirs.sphere, new Vector3()), -1],
    ]) {
      const hit = [],
        doubled = ray.map((value, i) => (i < 3 ? value : 2 * value));
      assert.is(k[`ray3Intersect${name}`](hit, doubled, ...shape), expected !== null);
      near(hit, expected ? [...expected, expected.distanceTo(v(p)) / 2, index] : [], 1e-9, name);
    }
  }));

test('rays that only touch, start on a surface, or come from far away', () => {
  const t = (name, ray, shape, hit = []) => (k[`ray3Intersect${name}`](hit, ray, shape), hit.slice(3, 4));
  same(t('Box', [-1, 1, 1, 1, 0, -0], [0, 0, 0, 1, 1, 1]), [1]);
  same(t('Box', [0.5, 1, 0.5, 1, 0, 0], [0, 0, 0, 1, 1, 1]), [0]);
  same(t('Box', [-1, 0.5, 0.5, 1, -0, -0], [0, 0, 0, 1, 1, 1]), [1]);
  same(t('Box', [-1, 1, 2, 1, 0, 0], [0, 0, 0, 1, 1, 1]), []);
  same(t('Box', [NaN, 0, 0, 1, 0, 0], [0, 0, 0, 1, 1, 1]), []);
  same(t('Sphere', [-1e9, 2, 0, 1, 0, 0], [0, 0, 0, 1]), []);
  same(t('Sphere', [-1e9, 1, 0, 1, 0, 0], [0, 0, 0, 1]), [1e9]);
  same(t('Sphere', [1, 0, 0, 1, 0, 0], [0, 0, 0, 1]), [0]);
  same(t('Plane', [0, 0, 0, 1, 0, 0], [0, 1, 0, 0]), [0]);
  same(t('Plane', [0, -1, 0, 1, 0, 0], [0, 1, 0, 0]), []);
});

test('the ray test of a triangle agrees with whole-number arithmetic', () => {
  const random = seeded(2),
    minus = (a, b) => a.map((value, i) => value - b[i]);
  const triple = (a, b, c) =>
    sign(
      [0, 1, 2].reduce(
        (sum, i) => sum + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
        0n,
      ),
    );
  let hits = 0;
  for (let i = 0; i < 12000; i++) {
    const scale = random.pick([0.1, 1e-41, 3e39]);
    const points = Array.from({ length: 5 }, () =>
      random.integers(3, -1, 2).map((value) => nudge(value * scale, random.pick([0, 0, 0, 0, 1]))),
    );
    if (i % 2) points[4] = points[0].map((value, axis) => (value + points[1][axis]) / 2 - points[3][axis]);
    const [a, b, c, origin, direction] = points.map((point) => point.map(exact));
    const [p, q, r] = [a, b, c].map((corner) => minus(corner, origin));
    const sides = [triple(direction, p, q), triple(direction, q, r), triple(direction, r, p)];
    const facing = sides.includes(1) - sides.includes(-1),
      expected = facing !== 0 && triple(p, q, r) !== -facing;
    assert.is(
      k.ray3IntersectTriangle([], [...points[3], ...points[4]], points[0], points[1], points[2]),
      expected,
      String(points),
    );
    hits += expected;
  }
  assert.ok(hits > 2000);
});

test('triangles of zero area are segments, and a tolerance of 0 is exact', () => {
  const line = [
      [0, 0, 0],
      [3, 3, 3],
      [1, 1, 1],
    ],
    flat = [
      [0, 0, 1],
      [4, 0, 1],
      [0, 4, 1],
    ];
  same(k.triangleNearestPoint([], ...line, [5, 5, 5]), [3, 3, 3, 0, 12]);
  same(k.triangleNormal([], ...line), [NaN, NaN, NaN]);
  assert.equal(
    [2, nudge(2, 1)].map((z) => k.triangleContainsPoint(...line, [2, 2, z], 0)),
    [true, false],
  );
  assert.equal(
    [2, nudge(2, 1)].map((x) => k.triangleContainsPoint(...flat, [x, 2, 1], 0)),
    [true, false],
  );
  near(
    k.triangleDistanceToPoint([0.1, 0.2, 0.3], [0.3, 0.6, 0.9], [0.2, 0.4, 0.6], [0.7, 1.4, 2.1]),
    0.4 * Math.sqrt(14),
  );
});

test.run();
