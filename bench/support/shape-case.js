import { singleValue } from './single-value.js';

const CAMERA = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.02, -1, 0.1, 0.2, 3.1, 5];
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));

/** Seeded numbers for each kind of argument. */
const NUMBERS = {
  number: (r) => [r.between(0, 2)],
  vec3: (r) => r.numbers(3),
  size: (r) => r.numbers(3, 0, 8),
  box3: (r) => [...r.numbers(3, -8, 0), ...r.numbers(3, 0, 8)],
  sphere: (r) => [...r.numbers(3), r.between(1, 8)],
  plane: (r) => [...unit(r.numbers(3)), r.between(-5, 5)],
  ray3(r) {
    const origin = r.numbers(3);
    return [...origin, ...unit(origin.map((value) => r.between(-6, 6) - value))];
  },
  mat4: (r) => r.numbers(16).map((value, i) => (i % 4 < 3 ? value : +(i === 15))),
  frustum: () => CAMERA,
};

// Each library gives its module, how to make an argument of each kind from numbers, and how to make an `out`.
const LIBRARIES = {
  async shapekernel() {
    const k = await import('../../dist/index.js');
    const make = (kind, values) =>
      kind === 'frustum'
        ? k.frustumFromMat4(k.frustumAlloc(), values)
        : (k[`${kind}Create`] ?? k.vec3Create)(...values);
    return { module: k, make, alloc: (kind) => k[`${kind}Alloc`]() };
  },
  async mathcat() {
    const m = await import('mathcat');
    const makers = {
      sphere: (values) => ({ center: values.slice(0, 3), radius: values[3] }),
      plane: (values) => ({ normal: values.slice(0, 3), constant: values[3] }),
      ray3: (values) => m.raycast3.fromValues(values.slice(0, 3), values.slice(3), 1000.5),
    };
    const outs = { meshHit: m.raycast3.createIntersectsTriangleResult, plane: m.plane3.create, box3: m.box3.create };
    return {
      module: m,
      make: (kind, values) => makers[kind]?.(values) ?? [...values],
      alloc: (kind) => (outs[kind] ?? m.vec3.create)(),
    };
  },
  async three() {
    const three = await import('three');
    const { Box3, Frustum, Matrix4, Plane, Ray, Sphere, Vector3 } = three;
    const point = (values, at) => new Vector3().fromArray(values, at);
    const makers = {
      box3: (values) => new Box3(point(values), point(values, 3)),
      sphere: (values) => new Sphere(point(values), values[3]),
      plane: (values) => new Plane(point(values), values[3]),
      ray3: (values) => new Ray(point(values), point(values, 3)),
      mat4: (values) => new Matrix4().fromArray(values),
      frustum: (values) => new Frustum().setFromProjectionMatrix(new Matrix4().fromArray(values)),
    };
    const outs = { box3: Box3, sphere: Sphere, plane: Plane, ray3: Ray, frustum: Frustum };
    return {
      module: three,
      make: (kind, values) => (makers[kind] ?? point)(values),
      alloc: (kind) => new (outs[kind] ?? Vector3)(),
    };
  },
};

/**
 * Times a function of ours, given as `name(out: kind, kind, …)`, against its counterparts. `three` and `mathcat` each
 * take their module and give the operation.
 */
export function shapeCase(signature, three, mathcat) {
  const [name, ...kinds] = signature.match(/\w+/g);
  const out = kinds[0] === 'out' ? kinds.splice(0, 2)[1] : undefined;
  const contender = (library, pick) => async () => {
    const { module, make, alloc } = await LIBRARIES[library]();
    const scratch = out ? [alloc(out)] : [];
    const argument = (kind, values) => (kind === 'number' ? values[0] : make(kind, values));
    return [pick(module), (r) => [...scratch, ...kinds.map((kind) => argument(kind, NUMBERS[kind](r)))]];
  };
  return singleValue(name, {
    shapekernel: contender('shapekernel', (k) => k[name]),
    ...(mathcat && { mathcat: contender('mathcat', mathcat) }),
    three: contender('three', three),
  });
}
