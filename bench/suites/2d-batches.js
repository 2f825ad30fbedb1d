import { evenBoxes } from '../../test/support/box-layouts.js';
import { seeded } from '../../test/support/random.js';
import { loadStates } from '../support/atlas.js';
import { growthCase } from '../support/growth.js';
import { importRelease, RELEASE_0_2_0 } from '../support/release.js';

const kernel = () => import('../../dist/index.js');
const math2d = async () => (await import('../support/math2d.js')).default;
const MATRIX = [0.8, 0.6, -0.6, 0.8, 3.5, -2.5];
const pointList = (count) => Float64Array.from(seeded(1).numbers(2 * count));

/** A wavy closed outline, which a ray crosses a few times. */
const outline = (count, phase = 0) =>
  Float64Array.from({ length: 2 * count }, (_, at) => {
    const angle = (2 * Math.PI * (at >> 1)) / (count - 1);
    return (8 + Math.sin(9 * angle + phase)) * (at % 2 ? Math.sin(angle) : Math.cos(angle));
  });
const rays = (create) =>
  Array.from({ length: 16 }, (_, i) => create(...seeded(i).numbers(2), Math.cos(i + 0.5), Math.sin(i + 0.5)));

async function inArena(count) {
  const simd = await import('../../dist/simd/index.js'),
    arena = simd.arenaCreate(32 * count);
  const points = simd.arenaFloat64(arena, 2 * count);
  points.set(pointList(count));
  return { simd, arena, points, out: simd.arenaFloat64(arena, 2 * count) };
}

async function glMatrixLoop() {
  const { vec2 } = await import('gl-matrix'),
    flat = pointList(10_000);
  const points = Array.from({ length: 10_000 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]),
    out = points.map((point) => [...point]);
  return () => {
    for (let i = 0; i < points.length; i++) vec2.transformMat2d(out[i], points[i], MATRIX);
    return out;
  };
}

function indexedPairs(k, count) {
  const boxes = evenBoxes(count),
    index = k.boxIndexAlloc(),
    pairs = new Uint32Array(4 * count);
  return () => k.boxIndexPairs(pairs, k.boxIndexBuild(index, boxes));
}

const indexAndPairs = (count, target) => ({
  name: `index ${count.toLocaleString('en')} boxes and list all pairs`,
  target,
  notes: { flatbush: 'has no self-join, so it searches once for each box and meets each pair twice' },
  contenders: {
    shapekernel: async () => indexedPairs(await kernel(), count),
    '0.2.0': async () => indexedPairs(await importRelease(RELEASE_0_2_0, 'dist/index.js'), count),
    async flatbush() {
      const { default: Flatbush } = await import('flatbush'),
        boxes = evenBoxes(count),
        pairs = new Uint32Array(4 * count);
      return () => {
        const index = new Flatbush(count);
        for (let at = 0; at < boxes.length; at += 4) index.add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
        index.finish();
        let id = 0,
          end = 0;
        const record = (other) => void (other > id && ((pairs[end++] = id), (pairs[end++] = other)));
        for (; id < count; id++)
          index.search(boxes[4 * id], boxes[4 * id + 1], boxes[4 * id + 2], boxes[4 * id + 3], record);
        return end / 2;
      };
    },
  },
});

async function polylinePair(count) {
  const k = await kernel(),
    a = outline(count),
    b = outline(count, 1),
    hits = new Float64Array(256);
  return () => k.polylineIntersectPolyline(hits, a, b);
}

/** Runs 100 frames of a version of the game, so that its bodies have met. */
async function warmGame({ release, bodyCount, stepOf } = {}) {
  const [{ worldCreate }, { worldStep }] = await Promise.all(
    release
      ? ['world', 'step'].map((name) => importRelease(release, `examples/game-loop/${name}.js`))
      : [import('../../examples/game-loop/world.js'), import('../../examples/game-loop/step.js')],
  );
  const world = worldCreate(await loadStates(), bodyCount);
  const step = stepOf?.(world) ?? (() => worldStep(world, true));
  for (let frame = 0; frame < 100; frame++) step();
  return step;
}

export default [
  {
    name: 'ray against a polyline of 1,000 vertices',
    per: 16,
    target: 8,
    contenders: {
      async shapekernel() {
        const k = await kernel(),
          path = outline(1000),
          hits = new Float64Array(256),
          all = rays(k.rayCreate);
        return () => all.reduce((sum, ray) => sum + k.rayIntersectPolyline(hits, ray, path), 0);
      },
      async math2d() {
        const m = await math2d(),
          path = Array.from(outline(1000)),
          all = rays(m._ray);
        return () => all.reduce((sum, ray) => sum + m.rayIntersectPolyline(ray, path).length, 0);
      },
    },
  },
  {
    name: 'transform 10,000 points, plain',
    target: 3,
    contenders: {
      async shapekernel() {
        const k = await kernel(),
          points = pointList(10_000),
          out = points.slice();
        return () => k.pointsTransformBy(out, points, MATRIX);
      },
      'gl-matrix': glMatrixLoop,
    },
  },
  {
    name: 'transform 10,000 points, SIMD',
    target: 9,
    contenders: {
      async shapekernel() {
        const { simd, arena, points, out } = await inArena(10_000);
        return () => simd.simdPointsTransformBy(arena, out, points, MATRIX);
      },
      'gl-matrix': glMatrixLoop,
    },
  },
  {
    name: 'bounds of 10,000 points, SIMD',
    target: 6,
    contenders: {
      async shapekernel() {
        const { simd, arena, points } = await inArena(10_000),
          box = (await kernel()).boxAlloc();
        return () => simd.simdPointsBounds(arena, box, points);
      },
      async math2d() {
        const m = await math2d(),
          points = Array.from(pointList(10_000)),
          box = m.boxAlloc();
        return () => m.polylineGetBounds(points, box);
      },
    },
  },
  indexAndPairs(10_000, { flatbush: 3 }),
  indexAndPairs(100_000),
  growthCase('polyline against polyline, 100,000 vertices each', 100_000, polylinePair, 0.4),
  {
    name: 'a frame of the game loop',
    target: { '0.2.0': 2.5, 'math2d and flatbush': 4 },
    notes: { 'math2d and flatbush': 'no self-join, and a cheaper approximation in place of the swept test' },
    contenders: {
      shapekernel: () => warmGame(),
      '0.2.0': () => warmGame({ release: RELEASE_0_2_0 }),
      'math2d and flatbush': async () => warmGame({ stepOf: (await import('../support/peer-frame.js')).peerFrame }),
    },
  },
  {
    name: 'a frame of 100,000 bodies',
    target: 1 / 12,
    contenders: { shapekernel: () => warmGame({ bodyCount: 100_000 }), '10,000 bodies': () => warmGame() },
  },
];
