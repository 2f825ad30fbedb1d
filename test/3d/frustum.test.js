import * as k from 'shapekernel';
import { Box3, Frustum, Matrix4, Quaternion, Sphere, Vector3 } from 'three';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same } from '../support/assert.js';
import { seeded } from '../support/random.js';

const VIEWPORT = [10, 20, 800, 600];
const view = new Matrix4().compose(new Vector3(1, -2, 3), new Quaternion(1, 2, 3, 4).normalize(), new Vector3(1, 1, 1));
const perspective = new Matrix4().makePerspective(-1, 2, 1, -0.5, 1, 9);
const orthographic = new Matrix4().makeOrthographic(-4, 6, 5, -3, 1, 9);
const infinite = perspective.clone();
infinite.elements[10] = -1;
infinite.elements[14] = -2;

/** The view-projection matrix with WebGL's depths of -1 and 1 moved to these. */
const withDepths = (projection, nearDepth, farDepth) =>
  new Matrix4()
    .makeScale(1, 1, (farDepth - nearDepth) / 2)
    .setPosition(0, 0, (farDepth + nearDepth) / 2)
    .multiply(projection)
    .multiply(view);

for (const depths of [
  [-1, 1],
  [0, 1],
  [1, 0],
  [1, -1],
]) {
  test(`culling agrees with three for depths ${depths}`, () => {
    const random = seeded(1);
    for (const projection of [perspective, orthographic]) {
      const frustum = k.frustumCopy([], k.frustumFromMat4([], withDepths(projection, ...depths).elements, ...depths));
      const theirs = new Frustum().setFromProjectionMatrix(withDepths(projection, -1, 1));
      near(
        frustum,
        [1, 0, 2, 3, 5, 4].flatMap((side) => [...theirs.planes[side].normal, theirs.planes[side].constant]),
      );
      for (let i = 0; i < 1000; i++) {
        const point = new Vector3(...random.numbers(3)),
          box = new Box3(point, point.clone().addScalar(2));
        assert.is(k.frustumContainsPoint(frustum, [...point]), theirs.containsPoint(point));
        assert.is(k.frustumIntersectsSphere(frustum, [...point, 2]), theirs.intersectsSphere(new Sphere(point, 2)));
        assert.is(k.frustumIntersectsBox(frustum, [...box.min, ...box.max]), theirs.intersectsBox(box));
      }
    }
  });

  test(`an infinite far plane culls nothing for depths ${depths}`, () => {
    const frustum = k.frustumFromMat4([], withDepths(infinite, ...depths).elements, ...depths);
    same(frustum.slice(20), [0, 0, 0, 1]);
    const ahead = (distance) => [...new Vector3(0, 0, -distance).applyMatrix4(view.clone().invert())];
    assert.equal(
      [0.9, 1.1, 1e30].map((distance) => k.frustumContainsPoint(frustum, ahead(distance))),
      [false, true, true],
    );
    assert.ok(k.frustumIntersectsBox(frustum, [-Infinity, -Infinity, -Infinity, Infinity, Infinity, Infinity]));
    assert.not(k.frustumIntersectsBox(frustum, k.box3Empty([])));
  });

  test(`the picking ray runs from the near plane through the pixel for depths ${depths}`, () => {
    for (const projection of [perspective, orthographic, infinite]) {
      const ray = [],
        inverse = withDepths(projection, -1, 1).invert();
      assert.ok(k.ray3FromScreen(ray, [210, 80], withDepths(projection, ...depths).elements, VIEWPORT, depths[0]));
      const [start, further] = [-1, 0].map((depth) => new Vector3(-0.5, 0.8, depth).applyMatrix4(inverse));
      near(ray, [...start, ...further.sub(start).normalize()]);
    }
  });
}

test('there is no picking ray for a singular matrix or an empty viewport', () => {
  assert.not(k.ray3FromScreen([], [1, 1], new Float32Array(16), VIEWPORT));
  assert.not(k.ray3FromScreen([], [1, 1], perspective.elements, [0, 0, 0, 0]));
});

test.run();
