import { createRequire } from 'node:module';
import * as k from '../../dist/index.js';
import { seeded } from '../../test/support/random.js';

const require = createRequire(import.meta.url);

function nationFeature() {
  const atlas = require('us-atlas/nation-albers-10m.json');
  return require('topojson-client').feature(atlas, atlas.objects.nation).features[0];
}

function nationAndPoints() {
  const nation = nationFeature(),
    polygon = k.polygonFromGeoJSON(k.polygonAlloc(), nation);
  const bounds = k.polygonBounds(k.boxAlloc(), polygon),
    random = k.randomCreate(1);
  const points = Array.from({ length: 100_000 }, () =>
    k.boxPointAt(k.vecAlloc(), bounds, [k.randomNext(random), k.randomNext(random)]),
  );
  return { nation: { ...nation, bbox: bounds }, polygon, points };
}

const validNation = () => k.polygonDissolve(k.polygonAlloc(), k.polygonFromGeoJSON(k.polygonAlloc(), nationFeature()));

/** The corners of a regular polygon, or of a star with a radius for each. */
const around = (x, y, radii) =>
  Float64Array.from(
    radii.flatMap((radius, i) => k.vecAdd([], [x, y], k.vecRotate([], [radius, 0], (2 * Math.PI * i) / radii.length))),
  );

/** Each job is a polygon and a window: a box of four numbers, or a convex outline. */
function clipCase(name, clip, makeJobs) {
  const out = k.polygonAlloc();
  const toPolygon = (window) =>
    k.polygonFromPolyline(
      k.polygonAlloc(),
      window.length === 4 ? k.boxToPolyline(new Float64Array(10), window) : window,
    );
  const repeat = (operation, jobs) => () => {
    for (const [polygon, window] of jobs) operation(out, polygon, window);
  };
  return {
    name,
    contenders: {
      shapekernel: () => repeat(clip, makeJobs()),
      polygonIntersection: () =>
        repeat(
          k.polygonIntersection,
          makeJobs().map(([polygon, window]) => [polygon, toPolygon(window)]),
        ),
    },
  };
}

export default [
  {
    name: 'locate 100,000 points in the nation, preparation included',
    target: 50,
    contenders: {
      shapekernel() {
        const { polygon, points } = nationAndPoints();
        const prepared = k.preparedPolygonAlloc();
        return () => {
          k.polygonPrepare(prepared, polygon);
          let inside = 0;
          for (const point of points) if (k.preparedPolygonContainsPoint(prepared, point)) inside++;
          return inside;
        };
      },
      async turf() {
        const { booleanPointInPolygon } = await import('@turf/boolean-point-in-polygon');
        const { nation, points } = nationAndPoints();
        return () => {
          let inside = 0;
          for (const point of points) if (booleanPointInPolygon(point, nation)) inside++;
          return inside;
        };
      },
    },
  },
  clipCase('clip the nation to 60 tiles', k.polygonClipToBox, () => {
    const nation = validNation();
    return Array.from({ length: 60 }, (_, i) => {
      const x = 100 * (i % 10),
        y = 100 * Math.floor(i / 10);
      return [nation, k.boxCreate(x, y, x + 100, y + 100)];
    });
  }),
  clipCase('clip the nation to an octagon that keeps most of it', k.polygonClipToConvex, () => [
    [validNation(), around(480, 300, Array(8).fill(450))],
  ]),
  clipCase('clip 10,000 small polygons to a box', k.polygonClipToBox, () => {
    const random = seeded(1),
      box = k.boxCreate(-6, -6, 6, 6);
    const star = () => around(...random.numbers(2, -6, 6), random.numbers(8, 2, 9));
    return Array.from({ length: 10_000 }, () => [k.polygonFromPolyline(k.polygonAlloc(), star()), box]);
  }),
];
