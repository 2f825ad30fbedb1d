import { createRequire } from 'node:module';
import * as k from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';

const require = createRequire(import.meta.url);
/** Clipper works on integers. */
const GRID = 1e4;

/** Each feature of a layer of us-atlas. A few have rings that cross, and are repaired. */
function layer(name) {
  const atlas = require('us-atlas/counties-albers-10m.json');
  return require('topojson-client')
    .feature(atlas, atlas.objects[name])
    .features.map((feature) => k.polygonFromGeoJSON(k.polygonAlloc(), feature))
    .map((polygon) => (k.polygonIsValid(polygon) ? polygon : k.polygonDissolve(polygon, polygon)));
}

function perforated(side) {
  const square = (x, y, size) => [x, y, x + size, y, x + size, y + size, x, y + size];
  const holes = Array.from({ length: side * side }, (_, i) =>
    square(1 + 2 * (i % side), 1 + 2 * Math.floor(i / side), 1),
  );
  return [k.polygonFromRings(k.polygonAlloc(), [square(0, 0, 2 * side + 1), ...holes])];
}

const indicesFor = (polygons) =>
  new Uint32Array(
    3 * Math.max(...polygons.map((polygon) => k.polygonVertexCount(polygon) + k.polygonRingCount(polygon))),
  );

function triangulateCase(name, target, makePolygons) {
  return {
    name,
    target,
    contenders: {
      shapekernel() {
        const polygons = makePolygons(),
          indices = indicesFor(polygons);
        return () => polygons.reduce((count, polygon) => count + k.polygonTriangulate(indices, polygon), 0);
      },
      async earcut() {
        const { default: earcut, flatten } = await import('earcut');
        const parts = makePolygons().flatMap((polygon) => k.polygonToGeoJSON(polygon).coordinates.map(flatten));
        return () => parts.reduce((count, { vertices, holes }) => count + earcut(vertices, holes).length, 0);
      },
    },
  };
}

const circle = (x, y, radius, count) =>
  Array.from({ length: count }, (_, i) =>
    k.vecAdd([], [x, y], k.vecRotate([], [radius, 0], (2 * Math.PI * i) / count)),
  ).flat();

/** Hills over 40 caves, 4,000 vertices in all, and blasts near the surface. Each frame takes one from the whole. */
function terrain() {
  const random = seeded(1),
    height = (x) => 600 + 80 * Math.sin(x / 190) + 25 * Math.sin(x / 37);
  const surface = Array.from({ length: 3038 }, (_, i) => [3037 - i, height(3037 - i) + random.between(-1, 1)]);
  const caves = Array.from({ length: 40 }, (_, i) =>
    circle(50 + 75 * i, random.between(80, 420), random.between(15, 33), 24),
  );
  const blasts = random.numbers(32, 50, 3000).map((x) => circle(x, height(x) - random.between(0, 60), 30, 32));
  return { rings: [[0, 0, 3037, 0, ...surface.flat()], ...caves], blasts };
}

export default [
  triangulateCase('triangulate the counties', 1.5, () => layer('counties')),
  triangulateCase('triangulate the nation', 1.5, () => layer('nation')),
  triangulateCase('triangulate a square with 900 holes', undefined, () => perforated(30)),
  {
    name: 'a frame of terrain: subtract a circle from 4,000 vertices, triangulate, rebuild the walls',
    target: 3,
    contenders: {
      shapekernel() {
        const { rings, blasts } = terrain();
        const ground = k.polygonFromRings(k.polygonAlloc(), rings),
          circles = blasts.map((blast) => k.polygonFromPolyline(k.polygonAlloc(), blast));
        const rest = k.polygonAlloc(),
          indices = new Uint32Array(3 * 5000),
          walls = k.wallsAlloc();
        let frame = 0;
        return () => {
          k.polygonDifference(rest, ground, circles[frame++ & 31]);
          k.wallsBuild(k.wallsAddPolygon(k.wallsClear(walls), rest));
          return k.polygonTriangulate(indices, rest);
        };
      },
      /** It builds no walls, having none. */
      async 'clipper2-ts with earcut'() {
        const { Clipper64, ClipType, FillRule, PolyTree64 } = await import('clipper2-ts');
        const { default: earcut } = await import('earcut');
        const toPath = (ring) =>
          Array.from({ length: ring.length / 2 }, (_, i) => ({
            x: Math.round(ring[2 * i] * GRID),
            y: Math.round(ring[2 * i + 1] * GRID),
          }));
        const { rings, blasts } = terrain();
        const ground = rings.map(toPath),
          circles = blasts.map((blast) => [toPath(blast)]);
        let frame = 0;
        return () => {
          const clipper = new Clipper64(),
            tree = new PolyTree64();
          clipper.addSubject(ground);
          clipper.addClip(circles[frame++ & 31]);
          clipper.execute(ClipType.Difference, FillRule.EvenOdd, tree);
          let count = 0;
          for (let i = 0; i < tree.count; i++) {
            const part = tree.child(i),
              vertices = [],
              holes = [];
            for (let ring = -1; ring < part.count; ring++) {
              if (ring >= 0) holes.push(vertices.length / 2);
              for (const { x, y } of (ring < 0 ? part : part.child(ring)).polygon) vertices.push(x, y);
            }
            count += earcut(vertices, holes).length / 3;
          }
          return count;
        };
      },
    },
  },
];
