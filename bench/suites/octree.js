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
    // It has no capsule query. This shapecast visits near nodes first, and narrows its reach at each deeper contact.
    capsule(bvh = build()) {
      const [onTriangle, onAxis, normal, middle, half] = Array.from({ length: 5 }, () => new Vector3());
      const bounds = new Box3(),
        state = { axis: null, least: Infinity };
      const isInReach = (box) => axisReachesBox(middle, half, state.least, box);
      const callbacks = {
        boundsTraverseOrder: (box) => box.distanceToPoint(middle),
        intersectsBounds: isInReach,
        intersectsTriangle(triangle) {
          const { a, b, c } = triangle;
          bounds.min.copy(a).min(b).min(c);
          bounds.max.copy(a).max(b).max(c);
          if (!isInReach(bounds)) return;
          const distance = triangle.closestPointToSegment(state.axis, onTriangle, onAxis);
          if (distance > state.least) return;
          state.least = distance;
          normal.subVectors(onAxis, onTriangle).normalize();
        },
      };
      return {
        prepare: (capsule) => ({ axis: new Line3(vector(capsule, 0), vector(capsule, 3)), radius: capsule[6] }),
        run({ axis, radius }) {
          axis.getCenter(middle);
          half.subVectors(axis.end, middle);
          state.axis = axis;
          state.least = radius;
          bvh.shapecast(callbacks);
          return state.least < radius;
        },
      };
    },
  };
}

/** Whether the segment `middle ± half` meets a box grown by `reach`, by the six separating axes. */
function axisReachesBox(middle, half, reach, { min, max }) {
  const x = middle.x - (min.x + max.x) / 2,
    y = middle.y - (min.y + max.y) / 2,
    z = middle.z - (min.z + max.z) / 2;
  const extentX = (max.x - min.x) / 2 + reach,
    extentY = (max.y - min.y) / 2 + reach,
    extentZ = (max.z - min.z) / 2 + reach;
  const spanX = Math.abs(half.x),
    spanY = Math.abs(half.y),
    spanZ = Math.abs(half.z);
  return (
    Math.abs(x) <= extentX + spanX &&
    Math.abs(y) <= extentY + spanY &&
    Math.abs(z) <= extentZ + spanZ &&
    Math.abs(y * half.z - z * half.y) <= extentY * spanZ + extentZ * spanY &&
    Math.abs(z * half.x - x * half.z) <= extentZ * spanX + extentX * spanZ &&
    Math.abs(x * half.y - y * half.x) <= extentX * spanY + extentY * spanX
  );
}

const NOTES = {
  sphere: 'gives the nearest point, with no normal or depth',
  capsule: 'has no capsule query, so this is a shapecast that prunes by the deepest contact so far',
  rebuild: 'has no rebuild in place, so it builds a new tree',
};
const notesOn = (kind) => ({ 'three-mesh-bvh': NOTES[kind] });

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
  notes: notesOn(kind),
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
  {
    name: `rebuild in place, dragon ${size}`,
    notes: notesOn('rebuild'),
    contenders: contenders(file, (library) => library.rebuild()),
  },
]);
