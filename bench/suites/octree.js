import { seeded } from '../../test/support/random.js';
import { DRAGONS, loadDragon } from '../support/dragon.js';

const QUERIES = 2000;

/** The same queries for each contender: rays from all around toward the dragon, and bodies close to its surface. */
function makeQueries({ vertices, height }) {
  const random = seeded(1);
  const around = (point, range) => point.map((value) => value + height * random.between(-range, range));
  return Array.from({ length: QUERIES }, () => {
    const target = around(random.pick(vertices), 0.1),
      origin = around(target, 2),
      centre = around(random.pick(vertices), 0.03);
    const length = Math.hypot(...target.map((value, axis) => value - origin[axis]));
    return {
      ray: [...origin, ...target.map((value, axis) => (value - origin[axis]) / length)],
      sphere: [...centre, 0.02 * height],
      capsule: [...centre, ...around(centre, 0.04), 0.02 * height],
    };
  });
}

async function ours(dragon) {
  const k = await import('../../dist/mesh/index.js');
  const mesh = k.meshAlloc();
  k.meshAddTriangles(mesh, dragon.positions, dragon.indices);
  const build = () => k.octreeBuild(k.octreeAlloc(), mesh);
  const query = (run, size) => () => {
    const tree = build(),
      out = new Float64Array(size);
    return { prepare: (shape) => Float64Array.from(shape), run: (shape) => run(out, tree, shape) };
  };
  return {
    build,
    rebuild:
      (tree = build()) =>
      () =>
        k.octreeBuild(tree, mesh),
    ray: query(k.octreeRaycast, 5),
    sphere: query(k.octreeCollideSphere, 8),
    capsule: query(k.octreeCollideCapsule, 8),
  };
}

async function theirs(dragon) {
  const { Box3, BufferAttribute, BufferGeometry, DoubleSide, Line3, Ray, Vector3 } = await import('three');
  const { MeshBVH } = await import('three-mesh-bvh');
  const build = () => {
    const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(dragon.positions, 3));
    // The build reorders the index, so each one starts from a copy.
    return new MeshBVH(geometry.setIndex(new BufferAttribute(dragon.indices.slice(), 1)));
  };
  const vector = (list, at) => new Vector3().fromArray(list, at);
  return {
    build,
    // It has no rebuild in place.
    rebuild: () => build,
    ray(bvh = build()) {
      return {
        prepare: (ray) => new Ray(vector(ray, 0), vector(ray, 3)),
        run: (ray) => bvh.raycastFirst(ray, DoubleSide),
      };
    },
    sphere(bvh = build(), out = {}) {
      return {
        prepare: (sphere) => ({ centre: vector(sphere, 0), radius: sphere[3] }),
        run: ({ centre, radius }) => bvh.closestPointToPoint(centre, out, 0, radius),
      };
    },
    // The shapecast of its character controller, keeping the deepest contact.
    capsule(bvh = build()) {
      const bounds = new Box3(),
        onTriangle = new Vector3(),
        onAxis = new Vector3(),
        normal = new Vector3();
      const state = { axis: null, least: Infinity };
      const callbacks = {
        intersectsBounds: (box) => box.intersectsBox(bounds),
        intersectsTriangle(triangle) {
          const distance = triangle.closestPointToSegment(state.axis, onTriangle, onAxis);
          if (distance > state.least) return;
          state.least = distance;
          normal.subVectors(onAxis, onTriangle).normalize();
        },
      };
      return {
        prepare: (capsule) => ({ axis: new Line3(vector(capsule, 0), vector(capsule, 3)), radius: capsule[6] }),
        run({ axis, radius }) {
          bounds.makeEmpty().expandByPoint(axis.start).expandByPoint(axis.end).expandByScalar(radius);
          state.axis = axis;
          state.least = radius;
          bvh.shapecast(callbacks);
          return state.least < radius;
        },
      };
    },
  };
}

const contenders = (file, makeWork) =>
  Object.fromEntries(
    Object.entries({ shapekernel: ours, 'three-mesh-bvh': theirs }).map(([name, load]) => [
      name,
      async () => {
        const dragon = loadDragon(file);
        return makeWork(await load(dragon), dragon);
      },
    ]),
  );

const queryCase = (size, file, name, kind, count) => ({
  name: `${name}, dragon ${size}`,
  per: count,
  target: 2.5,
  contenders: contenders(file, (library, dragon) => {
    const { prepare, run } = library[kind]();
    const shapes = makeQueries(dragon)
      .slice(0, count)
      .map((query) => prepare(query[kind]));
    return () => shapes.reduce((found, shape) => (run(shape) ? found + 1 : found), 0);
  }),
});

export default Object.entries(DRAGONS).flatMap(([size, file]) => [
  queryCase(size, file, 'nearest hit of a ray', 'ray', QUERIES),
  queryCase(size, file, 'sphere contact', 'sphere', QUERIES),
  queryCase(size, file, 'capsule contact', 'capsule', QUERIES / 10),
  { name: `build, dragon ${size}`, target: 2, contenders: contenders(file, (library) => library.build) },
  { name: `rebuild in place, dragon ${size}`, contenders: contenders(file, (library) => library.rebuild()) },
]);
