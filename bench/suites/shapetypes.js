// The headline cases. Small calls are in shapetypes-members.js.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const QUERIES = 64;

/** One program, run on the facade and on the published package. */
const onBoth = (name, target, per, prepare) => ({
  name,
  target,
  per,
  contenders: {
    shapekernel: async () => prepare(await import('../../dist/shapetypes/index.js')),
    shapetypes: () => prepare(require('shapetypes')),
  },
});

const spiral = (s, count) =>
  Array.from({ length: count }, (_, i) => new s.Point((1 + i / 6) * Math.cos(i), (1 + i / 6) * Math.sin(i)));

function wavyRing(s) {
  const vertex = (_, i) => {
    const angle = (2 * Math.PI * i) / 1000,
      radius = 10 + Math.sin(9 * angle);
    return new s.Point(radius * Math.cos(angle), radius * Math.sin(angle));
  };
  return new s.Polyline(Array.from({ length: 1000 }, vertex), true);
}

/** Times `query(shape, point)` over points in and around the shape. */
const perPoint = (name, target, make, query) =>
  onBoth(name, target, QUERIES, (s) => {
    const shape = make(s),
      points = spiral(s, QUERIES),
      results = [];
    return () => {
      for (let i = 0; i < QUERIES; i++) results[i] = query(shape, points[i]);
      return results;
    };
  });

async function texas(s) {
  const { feature } = await import('topojson-client');
  const atlas = require('us-atlas/states-10m.json');
  const { geometry } = feature(atlas, atlas.objects.states).features.find(
    ({ properties }) => properties.name === 'Texas',
  );
  const parts = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return s.Polygon.fromCoords(parts.reduce((a, b) => (b[0].length > a[0].length ? b : a)));
}

export default [
  onBoth('transform a 1,000-vertex polyline', 5, 1, (s) => {
    const ring = wavyRing(s),
      change = s.Transform.rotate(1);
    return () => ring.transform(change);
  }),
  perPoint('contains on a 1,000-vertex polyline', 5, wavyRing, (ring, point) => ring.contains(point)),
  perPoint('closestPoint on a 1,000-vertex polyline', 5, wavyRing, (ring, point) => ring.closestPoint(point)),
  ...['union', 'intersection', 'difference'].map((operation) =>
    onBoth(`${operation} of Texas and a turned copy`, 5, 1, async (s) => {
      const a = await texas(s),
        b = a.rotate(0.05, a.boundingBox.center);
      return () => a[operation](b);
    }),
  ),
  onBoth('intersection of two 1,000-vertex polylines', 1, 1, (s) => {
    const ring = wavyRing(s),
      turned = ring.rotate(0.1);
    return () => ring.intersection(turned);
  }),
];
