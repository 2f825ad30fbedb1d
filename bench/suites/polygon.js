import { createRequire } from 'node:module';
import * as k from '../../dist/index.js';

async function nationAndPoints() {
  const { feature } = await import('topojson-client');
  const atlas = createRequire(import.meta.url)('us-atlas/nation-albers-10m.json');
  const nation = feature(atlas, atlas.objects.nation).features[0];
  const polygon = k.polygonFromGeoJSON(k.polygonAlloc(), nation);
  const bounds = k.polygonBounds(k.boxAlloc(), polygon),
    random = k.randomCreate(1);
  const points = Array.from({ length: 100_000 }, () =>
    k.boxPointAt(k.vecAlloc(), bounds, [k.randomNext(random), k.randomNext(random)]),
  );
  return { nation: { ...nation, bbox: bounds }, polygon, points };
}

export default [
  {
    name: 'locate 100,000 points in the nation, preparation included',
    target: 50,
    contenders: {
      async shapekernel() {
        const { polygon, points } = await nationAndPoints();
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
        const { nation, points } = await nationAndPoints();
        return () => {
          let inside = 0;
          for (const point of points) if (booleanPointInPolygon(point, nation)) inside++;
          return inside;
        };
      },
    },
  },
];
