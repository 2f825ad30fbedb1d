import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { LONG_FIGURES } from '../../test/polygon/long-figures.js';
import { seeded } from '../../test/support/random.js';
import { loadCounties } from '../support/atlas.js';
import { growthCase } from '../support/growth.js';

/** Clipper works on integers. This keeps all the digits of the atlas. */
const GRID = 1e6;

/** The features of one layer of us-atlas, each as the coordinates of a MultiPolygon. */
async function layer(name) {
  const atlas = await loadCounties();
  const { features } = feature(atlas, atlas.objects[name]);
  return features.map(({ geometry }) => (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates));
}
const mapPoints = (parts, map) => parts.map((rings) => rings.map((ring) => ring.map(map)));
const copies = (parts, count) =>
  Array.from({ length: count }, (_, i) => mapPoints(parts, ([x, y]) => [x + 1100 * i, y])).flat();

/** Each job is one operand to dissolve or offset, or two to intersect. */
const engines = {
  async shapekernel(jobs, distance, arcTolerance) {
    const k = await import('../../dist/index.js'),
      out = k.polygonAlloc(),
      options = arcTolerance ? { join: 'round', arcTolerance } : { join: 'miter', miterLimit: 2 };
    const operands = jobs.map((job) => job.map((parts) => k.polygonFromGeoJSON(k.polygonAlloc(), parts)));
    return () => {
      for (const [a, b] of operands) {
        if (distance) k.polygonOffset(out, a, distance, options);
        else if (b) k.polygonIntersection(out, a, b);
        else k.polygonDissolve(out, a);
      }
    };
  },
  async 'clipper2-ts'(jobs, distance) {
    const { Clipper, EndType, FillRule, JoinType } = await import('clipper2-ts');
    const operands = jobs.map((job) =>
      job.map((parts) => integerRings(parts).map((ring) => ring.map(([x, y]) => ({ x, y })))),
    );
    return () => {
      for (const [a, b] of operands) {
        if (distance) Clipper.inflatePaths(a, distance * GRID, JoinType.Miter, EndType.Polygon, 2);
        else if (b) Clipper.intersect(a, b, FillRule.NonZero);
        else Clipper.union(a, FillRule.NonZero);
      }
    };
  },
  async 'clipper2-wasm'(jobs, distance, arcTolerance) {
    const clipper = await createRequire(import.meta.url)('clipper2-wasm/dist/umd/clipper2z.js')(),
      rule = clipper.FillRule.NonZero;
    const toPaths = (parts) => {
      const paths = new clipper.Paths64();
      for (const ring of integerRings(parts)) paths.push_back(clipper.MakePath64(ring.flat()));
      return paths;
    };
    const operands = jobs.map((job) => job.map(toPaths));
    const { JoinType, EndType } = clipper;
    return () => {
      for (const [a, b] of operands) {
        if (distance)
          clipper.InflatePaths64(a, distance * GRID, JoinType.Round, EndType.Polygon, 2, arcTolerance * GRID).delete();
        else (b ? clipper.Intersect64(a, b, rule) : clipper.UnionSelf64(a, rule)).delete();
      }
    };
  },
};
const integerRings = (parts) =>
  mapPoints(parts, (point) => point.map((value) => Math.round(value * GRID)))
    .flat()
    .map((ring) => ring.slice(1));

function booleanCase(name, target, makeJobs, distance = 0, arcTolerance = 0) {
  const contenders = ['shapekernel', ...Object.keys(target)].map((engine) => [
    engine,
    async () => engines[engine](await makeJobs(), distance, arcTolerance),
  ]);
  return { name, target, memory: true, contenders: Object.fromEntries(contenders) };
}

const shiftedPair = (parts) => [[parts, mapPoints(parts, ([x, y]) => [x + 7.3, y + 4.1])]];

function smallPairs() {
  const random = seeded(1);
  const star = () => {
    const ring = random
      .numbers(8, 2, 9)
      .map((radius, i) => [radius * Math.cos(0.785 * i), radius * Math.sin(0.785 * i)]);
    return [[[...ring, ring[0]]]];
  };
  return Array.from({ length: 10_000 }, () => [star(), mapPoints(star(), ([x, y]) => [x + 3.1, y + 1.7])]);
}

const eachState = async () => (await layer('states')).map((state) => [state]);
const allCounties = async (count) => [[copies((await layer('counties')).flat(), count)]];
const shiftedNations = async (count) => shiftedPair(copies((await layer('nation'))[0], count));

const booleanGrowth = (name, size, makeJobs) =>
  growthCase(name, size, async (count) => engines.shapekernel(await makeJobs(count)));

const BOTH = { 'clipper2-ts': 4, 'clipper2-wasm': 1 };

export default [
  booleanCase('dissolve all counties', BOTH, () => allCounties(1)),
  booleanGrowth('dissolve ten copies of all counties', 10, allCounties),
  booleanCase('intersect the nation with a shifted copy', BOTH, () => shiftedNations(1)),
  booleanGrowth('intersect ten copies of the nation likewise', 10, shiftedNations),
  booleanCase('10,000 intersections of small polygons', { 'clipper2-ts': 4 }, smallPairs),
  booleanCase('offset each state', { 'clipper2-ts': 2 }, eachState, 2),
  ...[1, 10].map((distance) =>
    booleanCase(
      `round offset of each state by ${distance}`,
      { 'clipper2-wasm': 2 },
      eachState,
      distance,
      distance / 1000,
    ),
  ),
  ...Object.entries(LONG_FIGURES).map(([name, figure]) =>
    booleanGrowth(`dissolve a ${name} of size 100,000`, 100_000, (count) => [[figure(count)]]),
  ),
];
