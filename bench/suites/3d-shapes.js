import { singleValue } from '../support/single-value.js';

const CAMERA = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.02, -1, 0.1, 0.2, 3.1, 5];

/** Seeded numbers for each kind of argument. */
const NUMBERS = {
  point: (r) => r.numbers(3),
  box: (r) => [...r.numbers(3, -8, 0), ...r.numbers(3, 0, 8)],
  sphere: (r) => [...r.numbers(3), r.between(1, 8)],
  ray(r) {
    const origin = r.numbers(3),
      direction = origin.map((value) => r.between(-6, 6) - value);
    return [...origin, ...direction.map((value) => value / Math.hypot(...direction))];
  },
  matrix: (r) => r.numbers(16).map((value, i) => (i % 4 < 3 ? value : +(i === 15))),
  frustum: () => CAMERA,
};

/** The operations that mathcat has too. */
const MATHCAT = {
  box3Union: ({ box3 }) => box3.union,
  box3TransformBy: ({ box3 }) => box3.transformMat4,
  box3IntersectsSphere: ({ box3 }) => box3.intersectsSphere,
  ray3IntersectTriangle:
    ({ raycast3: { intersectsTriangle } }) =>
    (out, ray, a, b, c) =>
      intersectsTriangle(out, ray, a, b, c, false),
  triangleNormal: ({ triangle3 }) => triangle3.normal,
};

/**
 * A case whose arguments are of these kinds. `three` is a function of its objects. Both sides also get a scratch value
 * of the kind `out`, if there is one.
 */
function shapeCase(name, out, kinds, three) {
  const mathcat = MATHCAT[name];
  const make = (convert, scratch) => (r) => [...scratch, ...kinds.map((kind) => convert[kind](NUMBERS[kind](r)))];
  return singleValue(name, {
    shapekernel: async () => {
      const k = await import('../../dist/index.js');
      const from = (create) => (values) => create(...values);
      const convert = {
        point: from(k.vec3Create),
        box: from(k.box3Create),
        sphere: from(k.sphereCreate),
        ray: from(k.ray3Create),
        matrix: from(k.mat4Create),
        frustum: (m) => k.frustumFromMat4(k.frustumAlloc(), m),
      };
      return [k[name], make(convert, out ? [k[`${out}Alloc`]()] : [])];
    },
    ...(mathcat && {
      mathcat: async () => {
        const library = await import('mathcat');
        const plain = (values) => [...values];
        const convert = {
          point: plain,
          box: plain,
          matrix: plain,
          sphere: (values) => ({ center: values.slice(0, 3), radius: values[3] }),
          ray: (values) => library.raycast3.fromValues(values.slice(0, 3), values.slice(3), 1000.5),
        };
        const scratch = out === 'meshHit' ? library.raycast3.createIntersectsTriangleResult() : library[out]?.create();
        return [mathcat(library), make(convert, out ? [scratch] : [])];
      },
    }),
    three: async () => {
      const { Box3, Frustum, Matrix4, Ray, Sphere, Triangle, Vector3 } = await import('three');
      const point = (values, at) => new Vector3().fromArray(values, at);
      const convert = {
        point,
        box: (values) => new Box3(point(values), point(values, 3)),
        sphere: (values) => new Sphere(point(values), values[3]),
        ray: (values) => new Ray(point(values), point(values, 3)),
        matrix: (values) => new Matrix4().fromArray(values),
        frustum: (m) => new Frustum().setFromProjectionMatrix(new Matrix4().fromArray(m)),
      };
      const scratch = { box3: Box3, frustum: Frustum }[out] ?? Vector3;
      return [three(new Triangle(), Triangle), make(convert, out ? [new scratch()] : [])];
    },
  });
}

const TRIANGLE = ['point', 'point', 'point'];

export default [
  shapeCase('box3Union', 'box3', ['box', 'box'], () => (out, a, b) => out.copy(a).union(b)),
  shapeCase('box3TransformBy', 'box3', ['box', 'matrix'], () => (out, box, m) => out.copy(box).applyMatrix4(m)),
  shapeCase('box3IntersectsSphere', '', ['box', 'sphere'], () => (box, sphere) => box.intersectsSphere(sphere)),
  shapeCase('ray3IntersectBox', 'meshHit', ['ray', 'box'], () => (out, ray, box) => ray.intersectBox(box, out)),
  shapeCase(
    'ray3IntersectSphere',
    'meshHit',
    ['ray', 'sphere'],
    () => (out, ray, sphere) => ray.intersectSphere(sphere, out),
  ),
  shapeCase(
    'ray3IntersectTriangle',
    'meshHit',
    ['ray', ...TRIANGLE],
    () => (out, ray, a, b, c) => ray.intersectTriangle(a, b, c, false, out),
  ),
  shapeCase('triangleNormal', 'vec3', TRIANGLE, (_, Triangle) => (out, a, b, c) => Triangle.getNormal(a, b, c, out)),
  shapeCase(
    'triangleNearestPoint',
    'nearest3',
    [...TRIANGLE, 'point'],
    (triangle) => (out, a, b, c, point) => triangle.set(a, b, c).closestPointToPoint(point, out),
  ),
  shapeCase('frustumFromMat4', 'frustum', ['matrix'], () => (out, m) => out.setFromProjectionMatrix(m)),
  shapeCase('frustumIntersectsBox', '', ['frustum', 'box'], () => (frustum, box) => frustum.intersectsBox(box)),
  shapeCase(
    'frustumIntersectsSphere',
    '',
    ['frustum', 'sphere'],
    () => (frustum, sphere) => frustum.intersectsSphere(sphere),
  ),
];
