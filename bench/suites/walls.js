import { createRequire } from 'node:module';
import { mesh } from 'topojson-client';
import { seeded } from '../../test/support/random.js';
import { importRelease, RELEASE_0_2_0 } from '../support/release.js';

const kernel = () => import('../../dist/index.js');
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each call takes the next of this many inputs, so that the processor cannot learn its branches. */
const FRAMES = 8;

function borders() {
  const atlas = createRequire(import.meta.url)('us-atlas/states-albers-10m.json'),
    paths = mesh(atlas, atlas.objects.states).coordinates;
  return Float64Array.from(paths.flatMap((path) => path.slice(1).flatMap((end, i) => [...path[i], ...end])));
}

/** A place in the middle of the map and a direction of this length, for each item of each frame. */
function headings(count, length, isFree = () => true) {
  const random = seeded(1);
  return repeat(FRAMES, () =>
    repeat(count, () => {
      let place;
      do place = [random.between(100, 850), random.between(80, 480)];
      while (!isFree(place));
      const angle = random.between(0, 2 * Math.PI);
      return [...place, length * Math.cos(angle), length * Math.sin(angle)];
    }),
  );
}

/** The borders as walls, and a maker of arrays, in an arena if `inArena`. */
async function borderWalls(inArena) {
  const k = await kernel(),
    simd = await import('../../dist/simd/index.js'),
    arena = simd.arenaCreate(8_000_000);
  function list(values) {
    const array = inArena ? simd.arenaFloat64(arena, values.length) : new Float64Array(values.length);
    array.set(values);
    return array;
  }
  return { k, simd, arena, list, walls: k.wallsBuild(k.wallsAddSegments(k.wallsAlloc(), borders())) };
}

/** The borders in a box index of 0.2.0, which had no walls. */
async function borderIndex() {
  const k = await importRelease(RELEASE_0_2_0, 'dist/index.js'),
    segments = borders(),
    boxes = new Float64Array(segments.length),
    wall = k.segmentAlloc();
  for (let i = 0; i < boxes.length / 4; i++)
    k.boxStore(boxes, i, k.segmentBounds(k.boxAlloc(), k.segmentLoad(wall, segments, i)));
  return { k, segments, wall, index: k.boxIndexBuild(k.boxIndexAlloc(), boxes), ids: new Uint32Array(boxes.length) };
}

const eachFrame = (frames, work) => () => frames.reduce((sum, frame) => sum + work(frame), 0);

const castRays = (inArena) => async () => {
  const { k, simd, arena, list, walls } = await borderWalls(inArena),
    hits = list(Array(4000).fill(0)),
    options = { maxDistance: 1 };
  return eachFrame(
    headings(1000, 40).map((rays) => list(rays.flat())),
    (rays) =>
      inArena ? simd.simdRaysCastWalls(arena, hits, rays, walls, options) : k.raysCastWalls(hits, rays, walls, options),
  );
};

/** Circles of radius 1 that start clear of the borders, as those of a game do. */
async function movingCircles() {
  const { k, walls } = await borderWalls(false),
    body = k.colliderAlloc(),
    contact = k.wallContactAlloc();
  return headings(10_000, 0.5, (place) => !k.wallsCollide(contact, walls, k.colliderFromCircle(body, [...place, 1])));
}

const castCircles = (inArena) => async () => {
  const { k, simd, arena, list, walls } = await borderWalls(inArena),
    ids = simd.arenaUint32(arena, 10_000),
    casts = list(Array(60_000).fill(0));
  return eachFrame(
    (await movingCircles()).map((all) => [0, 2].map((at) => list(all.flatMap((circle) => circle.slice(at, at + 2))))),
    ([centers, moves]) =>
      inArena
        ? simd.simdCirclesCastWalls(arena, ids, casts, centers, 1, moves, walls)
        : k.circlesCastWalls(ids, casts, centers, 1, moves, walls),
  );
};

/** `make` gives the segments of 1,000 walls that do not cross, which visibility-polygon needs, and how we add them. */
function visibility(name, make) {
  const random = seeded(2),
    { segments, add } = make(random),
    eyes = repeat(16, (i) => [5 + 2 * (i % 4), 5 + 2 * (i >> 2)].map((line) => 62 * line + random.between(-3, 3)));
  return {
    name: `visibility among 1,000 walls: ${name}`,
    per: eyes.length,
    target: 10,
    contenders: {
      async shapekernel() {
        const k = await kernel(),
          walls = k.wallsBuild(add(k, k.wallsAlloc())),
          seen = k.polygonAlloc(),
          box = k.boxCreate(0, 0, 1000, 1000);
        return eachFrame(eyes, (eye) => k.wallsVisibility(seen, walls, eye, box).partCount);
      },
      // Its `computeViewport` is slower than `compute` with the box as four more walls.
      async 'visibility-polygon'() {
        const { compute } = await import('visibility-polygon'),
          pairs = [...segments, ...sidesOf([0, 0, 1000, 1000])].map((wall) => [wall.slice(0, 2), wall.slice(2)]);
        return eachFrame(eyes, (eye) => compute(eye, pairs).length);
      },
    },
  };
}

const sidesOf = ([x0, y0, x1, y1]) => [
  [x0, y0, x1, y0],
  [x1, y0, x1, y1],
  [x1, y1, x0, y1],
  [x0, y1, x0, y0],
];

export default [
  {
    name: '1,000 rays against the state borders',
    per: FRAMES,
    contenders: {
      shapekernel: castRays(true),
      'without SIMD': castRays(false),
      async '0.2.0'() {
        const { k, segments, wall, index, ids } = await borderIndex(),
          hit = k.hitAlloc();
        function nearest(ray) {
          let t = 1;
          for (let i = k.boxIndexQueryRay(ids, index, ray, 1) - 1; i >= 0; i--)
            if (k.rayIntersectSegment(hit, ray, k.segmentLoad(wall, segments, ids[i]))) t = Math.min(t, hit[2]);
          return t;
        }
        return eachFrame(headings(1000, 40), (rays) => rays.reduce((sum, ray) => sum + nearest(ray), 0));
      },
    },
  },
  {
    name: '10,000 moving circles against the state borders',
    per: FRAMES,
    contenders: {
      shapekernel: castCircles(true),
      'without SIMD': castCircles(false),
      async '0.2.0'() {
        const { k, segments, wall, index, ids } = await borderIndex(),
          [box, circle, move, sweep] = [k.boxAlloc(), k.circleCreate(0, 0, 1), k.vecAlloc(), k.sweepAlloc()];
        function touches(path) {
          const x = (circle[0] = path[0]),
            y = (circle[1] = path[1]);
          k.vecLoad(move, path, 1);
          let count = 0;
          for (let i = k.boxIndexQuery(ids, index, k.boxSet(box, x - 1.5, y - 1.5, x + 1.5, y + 1.5)) - 1; i >= 0; i--)
            if (k.circleSweepSegment(sweep, circle, move, k.segmentLoad(wall, segments, ids[i]))) count++;
          return count;
        }
        return eachFrame(await movingCircles(), (paths) => paths.reduce((sum, path) => sum + touches(path), 0));
      },
    },
  },
  {
    name: 'clear, add and build terrain of 4,000 vertices',
    contenders: {
      async shapekernel() {
        const k = await kernel(),
          surface = repeat(3998, (x) => [x, 100 * Math.sin(x / 150) + 5 * Math.sin(x / 3.5)]).flat(),
          terrain = k.polygonFromPolyline(k.polygonAlloc(), [...surface, 3997, -300, 0, -300]),
          walls = k.wallsAlloc();
        return () => k.wallsBuild(k.wallsAddPolygon(k.wallsClear(walls), terrain));
      },
    },
  },
  visibility('250 boxes', (random) => {
    const boxes = repeat(250, (i) => {
      const corner = [i % 16, i >> 4].map((line) => 62 * line + random.between(5, 25));
      return [...corner, ...corner.map((low) => low + random.between(8, 30))];
    });
    return { segments: boxes.flatMap(sidesOf), add: (k, walls) => k.wallsAddBoxes(walls, boxes.flat()) };
  }),
  visibility('loose segments', (random) => {
    const segments = repeat(1000, (i) => {
      const [x, y] = [i % 32, i >> 5].map((line) => 31 * line + 15),
        [dx, dy] = random.numbers(2, -12, 12);
      return [x - dx, y - dy, x + dx, y + dy];
    });
    return { segments, add: (k, walls) => k.wallsAddSegments(walls, segments.flat()) };
  }),
];
