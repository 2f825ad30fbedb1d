import { shapeCase } from '../support/shape-case.js';

export default [
  shapeCase(
    'box3FromCenter(out: box3, vec3, size)',
    () => (out, center, size) => out.setFromCenterAndSize(center, size),
    (m) => m.box3.setFromCenterAndSize,
  ),
  shapeCase(
    'box3Center(out: vec3, box3)',
    () => (out, box) => box.getCenter(out),
    (m) => m.box3.center,
  ),
  shapeCase(
    'box3Size(out: vec3, box3)',
    () => (out, box) => box.getSize(out),
    (m) => m.box3.size,
  ),
  shapeCase(
    'box3Encapsulate(out: box3, box3, vec3)',
    () => (out, box, point) => out.copy(box).expandByPoint(point),
    (m) => m.box3.expandByPoint,
  ),
  shapeCase(
    'box3Grow(out: box3, box3, number)',
    () => (out, box, amount) => out.copy(box).expandByScalar(amount),
    (m) => m.box3.expandByMargin,
  ),
  shapeCase(
    'box3Union(out: box3, box3, box3)',
    () => (out, a, b) => out.copy(a).union(b),
    (m) => m.box3.union,
  ),
  shapeCase('box3Intersection(out: box3, box3, box3)', () => (out, a, b) => out.copy(a).intersect(b)),
  shapeCase('box3Translate(out: box3, box3, vec3)', () => (out, box, offset) => out.copy(box).translate(offset)),
  shapeCase(
    'box3TransformBy(out: box3, box3, mat4)',
    () => (out, box, m) => out.copy(box).applyMatrix4(m),
    (m) => m.box3.transformMat4,
  ),
  shapeCase(
    'box3ContainsPoint(box3, vec3)',
    () => (box, point) => box.containsPoint(point),
    (m) => m.box3.containsPoint,
  ),
  shapeCase(
    'box3ContainsBox(box3, box3)',
    () => (a, b) => a.containsBox(b),
    (m) => m.box3.containsBox3,
  ),
  shapeCase(
    'box3IntersectsBox(box3, box3)',
    () => (a, b) => a.intersectsBox(b),
    (m) => m.box3.intersectsBox3,
  ),
  shapeCase(
    'box3IntersectsSphere(box3, sphere)',
    () => (box, sphere) => box.intersectsSphere(sphere),
    (m) => m.box3.intersectsSphere,
  ),
  shapeCase('box3DistanceToPoint(box3, vec3)', () => (box, point) => box.distanceToPoint(point)),

  shapeCase('sphereBounds(out: box3, sphere)', () => (out, sphere) => sphere.getBoundingBox(out)),
  shapeCase('sphereFromBox(out: sphere, box3)', () => (out, box) => box.getBoundingSphere(out)),
  shapeCase('sphereContainsPoint(sphere, vec3)', () => (sphere, point) => sphere.containsPoint(point)),
  shapeCase('sphereIntersectsSphere(sphere, sphere)', () => (a, b) => a.intersectsSphere(b)),
  shapeCase(
    'sphereNearestPoint(out: nearest3, sphere, vec3)',
    () => (out, sphere, point) => sphere.clampPoint(point, out),
  ),
  shapeCase('sphereTransformBy(out: sphere, sphere, mat4)', () => (out, sphere, m) => out.copy(sphere).applyMatrix4(m)),

  shapeCase(
    'planeThroughPoints(out: plane, vec3, vec3, vec3)',
    () => (out, a, b, c) => out.setFromCoplanarPoints(a, b, c),
    (m) => m.plane3.fromCoplanarPoints,
  ),
  shapeCase(
    'planeNormalize(out: plane, plane)',
    () => (out, plane) => out.copy(plane).normalize(),
    (m) => m.plane3.normalize,
  ),
  shapeCase(
    'planeSignedDistanceToPoint(plane, vec3)',
    () => (plane, point) => plane.distanceToPoint(point),
    (m) => m.plane3.distanceToPoint,
  ),
  shapeCase(
    'planeNearestPoint(out: nearest3, plane, vec3)',
    () => (out, plane, point) => plane.projectPoint(point, out),
    (m) => m.plane3.projectPoint,
  ),
  shapeCase('planeTransformBy(out: plane, plane, mat4)', () => (out, plane, m) => out.copy(plane).applyMatrix4(m)),

  shapeCase('ray3TransformBy(out: ray3, ray3, mat4)', () => (out, ray, m) => out.copy(ray).applyMatrix4(m)),
  shapeCase('ray3DistanceToPoint(ray3, vec3)', () => (ray, point) => ray.distanceToPoint(point)),
  shapeCase('ray3IntersectPlane(out: meshHit, ray3, plane)', () => (out, ray, plane) => ray.intersectPlane(plane, out)),
  shapeCase('ray3IntersectBox(out: meshHit, ray3, box3)', () => (out, ray, box) => ray.intersectBox(box, out)),
  shapeCase(
    'ray3IntersectsBox(ray3, box3)',
    () => (ray, box) => ray.intersectsBox(box),
    (m) => m.raycast3.intersectsBox3,
  ),
  shapeCase(
    'ray3IntersectSphere(out: meshHit, ray3, sphere)',
    () => (out, ray, sphere) => ray.intersectSphere(sphere, out),
  ),
  shapeCase('ray3IntersectsSphere(ray3, sphere)', () => (ray, sphere) => ray.intersectsSphere(sphere)),
  shapeCase(
    'ray3IntersectTriangle(out: meshHit, ray3, vec3, vec3, vec3)',
    () => (out, ray, a, b, c) => ray.intersectTriangle(a, b, c, false, out),
    ({ raycast3: { intersectsTriangle } }) =>
      (out, ray, a, b, c) =>
        intersectsTriangle(out, ray, a, b, c, false),
  ),

  shapeCase(
    'triangleArea(vec3, vec3, vec3)',
    ({ Triangle }, triangle = new Triangle()) =>
      (a, b, c) =>
        triangle.set(a, b, c).getArea(),
  ),
  shapeCase(
    'triangleNormal(out: vec3, vec3, vec3, vec3)',
    ({ Triangle }) =>
      (out, a, b, c) =>
        Triangle.getNormal(a, b, c, out),
    (m) => m.triangle3.normal,
  ),
  shapeCase(
    'triangleCentroid(out: vec3, vec3, vec3, vec3)',
    ({ Triangle }, triangle = new Triangle()) =>
      (out, a, b, c) =>
        triangle.set(a, b, c).getMidpoint(out),
    (m) => m.triangle3.centroid,
  ),
  shapeCase(
    'triangleBounds(out: box3, vec3, vec3, vec3)',
    () => (out, a, b, c) => out.set(a, a).expandByPoint(b).expandByPoint(c),
    (m) => m.triangle3.bounds,
  ),
  shapeCase(
    'triangleBarycentric(out: vec3, vec3, vec3, vec3, vec3)',
    ({ Triangle }) =>
      (out, a, b, c, point) =>
        Triangle.getBarycoord(point, a, b, c, out),
  ),
  shapeCase(
    'triangleNearestPoint(out: nearest3, vec3, vec3, vec3, vec3)',
    ({ Triangle }, triangle = new Triangle()) =>
      (out, a, b, c, point) =>
        triangle.set(a, b, c).closestPointToPoint(point, out),
  ),

  shapeCase('frustumFromMat4(out: frustum, mat4)', () => (out, m) => out.setFromProjectionMatrix(m)),
  shapeCase('frustumContainsPoint(frustum, vec3)', () => (frustum, point) => frustum.containsPoint(point)),
  shapeCase('frustumIntersectsBox(frustum, box3)', () => (frustum, box) => frustum.intersectsBox(box)),
  shapeCase('frustumIntersectsSphere(frustum, sphere)', () => (frustum, sphere) => frustum.intersectsSphere(sphere)),
];
