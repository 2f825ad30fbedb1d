import { createRequire } from 'node:module';
import * as sk from '../../dist/index.js';
import { meshAddFreeFormRoof, meshAlloc, meshClear } from '../../dist/mesh/index.js';

const ROOF_COUNT = 10000;
const VERTICES_PER_CALL = 20000;
const toPolygon = (ring) => sk.polygonFromRings(sk.polygonAlloc(), [ring]);

function tenSidedFootprints() {
  const random = sk.randomCreate(1);
  const corner = (_, i) => {
    const angle = (Math.PI / 5) * (i + 0.6 * sk.randomNext(random)),
      radius = 4 + 6 * sk.randomNext(random);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };
  return Array.from({ length: ROOF_COUNT }, () => Array.from({ length: 10 }, corner).flat());
}

/** A ring thinned evenly to `count` vertices. Where that makes it cross, a vertex goes. */
function resampled(ring, count) {
  // Beyond the detail of the data, vertices are added along a slight bulge of each edge.
  const points = Array.from({ length: count }, (_, i) => {
    const at = (i * ring.length) / count,
      t = count > ring.length ? at % 1 : 0,
      bulge = 0.1 * t * (1 - t);
    const [x, y] = ring[Math.floor(at)],
      [nextX, nextY] = ring[(Math.floor(at) + 1) % ring.length];
    return [x + t * (nextX - x) - bulge * (nextY - y), y + t * (nextY - y) + bulge * (nextX - x)];
  });
  for (;;) {
    const polygon = toPolygon(points.flat()),
      fault = sk.polygonValidate(polygon);
    if (fault === null) return polygon;
    const distances = points.map(([x, y]) => Math.hypot(x - fault.x, y - fault.y));
    points.splice(distances.indexOf(Math.min(...distances)), 1);
  }
}

/**
 * The mainland of the United States at `count` vertices, sampled from one start after another. Repeating one small
 * outline would let the processor learn its branches, and so overstate the growth.
 */
async function coasts(count) {
  const { feature } = await import('topojson-client');
  const atlas = createRequire(import.meta.url)('us-atlas/nation-10m.json');
  const [nation] = feature(atlas, atlas.objects.nation).features;
  const rings = nation.geometry.coordinates.map((part) => part[0]);
  const ring = rings.reduce((a, b) => (b.length > a.length ? b : a)).slice(1);
  return Array.from({ length: VERTICES_PER_CALL / count }, (_, i) =>
    resampled([...ring.slice(i), ...ring.slice(0, i)], count),
  );
}

const growth = (count) => ({
  name: `skeleton of a coast of ${count} vertices, per vertex`,
  per: VERTICES_PER_CALL,
  contenders: {
    async shapekernel() {
      const polygons = await coasts(count),
        faces = sk.polylines3Alloc();
      return () => polygons.reduce((sum, polygon) => sum + sk.polygonStraightSkeleton(faces, polygon).count, 0);
    },
    async earcut() {
      const { default: earcut } = await import('earcut');
      const rings = (await coasts(count)).map((polygon) => polygon.coords.slice(0, 2 * sk.polygonVertexCount(polygon)));
      return () => rings.reduce((sum, ring) => sum + earcut(ring).length, 0);
    },
  },
});

const roofs = (form) => ({
  name: `10,000 ten-sided free-form roofs (${form}) against flat triangulation, each`,
  per: ROOF_COUNT,
  target: 1 / 30,
  contenders: {
    shapekernel() {
      const footprints = tenSidedFootprints().map(toPolygon),
        mesh = meshAlloc(),
        options = { form };
      return () => {
        meshClear(mesh);
        for (const footprint of footprints) meshAddFreeFormRoof(mesh, footprint, options);
        return mesh.triangleCount;
      };
    },
    async earcut() {
      const { default: earcut } = await import('earcut');
      const footprints = tenSidedFootprints();
      return () => footprints.reduce((count, footprint) => count + earcut(footprint).length, 0);
    },
  },
});

export default [roofs('solid'), roofs('surfaces'), ...[100, 1000, 10000].map(growth)];
