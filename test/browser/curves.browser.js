// Compares paths with Chromium's own, which works in single precision.
import * as k from 'shapekernel';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { icons } from '../support/icons.js';
import { seeded } from '../support/random.js';
import { browserSuite } from './session.js';

const test = browserSuite('curves');
const random = seeded(1);
const RULES = ['nonzero', 'evenodd'];
const CLEARANCE = 0.02;

const ODD_TEXTS = [
  'M2 2a0 5 0 0 1 9 3A-9-4 30 1 0 5 20z',
  'M3 12a1 2 40 0 1 18 0zl9 9h-9',
  'm2 2 1e1.5.5 9\fq5 5 9 0t-3 9s-9 3-15-3',
  'M2,2, L20,4, 9,20',
];
const sample = [...icons.filter((_, i) => i % 10 === 0), ...ODD_TEXTS.map((path) => ({ slug: path, path }))].map(
  ({ slug, path: text }) => ({ slug, text, path: k.pathFromSVGPath(k.pathAlloc(), text) }),
);

const pointsClearOf = (path) =>
  Array.from({ length: 40 }, () => random.numbers(2, 0, 24)).filter(
    (point) => k.pathLocatePoint(path, point, { tolerance: CLEARANCE }) !== k.BOUNDARY,
  );

/** What the browser fills, for each job's `text`, or else its `calls` on a `Path2D`. */
function filledInBrowser(page, jobs) {
  return page.evaluate((all) => {
    const context = document.createElement('canvas').getContext('2d');
    // Curves are taken apart to a fraction of a pixel.
    const scale = 100;
    context.scale(scale, scale);
    return all.map(({ text, calls = [], points, fillRule }) => {
      const path = new Path2D(text);
      for (const [name, ...args] of calls) path[name](...args);
      return points.map(([x, y]) => context.isPointInPath(path, scale * x, scale * y, fillRule));
    });
  }, jobs);
}

function callsOf(draw, shape) {
  const calls = [];
  const record = (name) => (...args) => calls.push([name, ...args]); // prettier-ignore
  draw(new Proxy({}, { get: (_, name) => record(name) }), shape);
  return calls;
}

async function assertFills(page, jobs) {
  const filled = await filledInBrowser(page, jobs.map((job) => ({ ...job, path: undefined }))); // prettier-ignore
  jobs.forEach(({ slug, path, points, fillRule }, i) => {
    const ours = points.map((point) => k.pathLocatePoint(path, point, { fillRule }) === k.INSIDE);
    assert.equal(ours, filled[i], `${slug}, ${fillRule}`);
  });
}

test('lengths, bounds and points along the way are those of an SVG path', async ({ open }) => {
  const page = await open('about:blank');
  const measured = await page.evaluate(
    (texts) => {
      document.body.innerHTML = '<svg><path/></svg>';
      const element = document.querySelector('path');
      return texts.map((text) => {
        element.setAttribute('d', text);
        const { x, y, width, height } = element.getBBox(),
          point = element.getPointAtLength(1.234);
        return { length: element.getTotalLength(), box: [x, y, x + width, y + height], point: [point.x, point.y] };
      });
    },
    sample.map(({ text }) => text),
  );
  sample.forEach(({ slug, path }, i) => {
    near(k.pathLength(path) / measured[i].length, 1, 1e-3, slug);
    near(k.pathBounds([], path), measured[i].box, 0.01, slug);
    near(k.pathPointAt([], path, k.pathParameterAtDistance(path, 1.234)), measured[i].point, 0.01, slug);
  });
});

test('points are inside where isPointInPath says so', async ({ open }) => {
  const jobs = sample.flatMap((icon) =>
    RULES.map((fillRule) => ({ ...icon, fillRule, points: pointsClearOf(icon.path) })),
  );
  await assertFills(await open('about:blank'), jobs);
});

test('a transformed path fills the same when drawn, when written, and as a polygon', async ({ open }) => {
  const jobs = sample.flatMap(({ slug, path: original }) => {
    const path = k.pathTransformBy(k.pathAlloc(), original, [-0.9, 0.2, 0.4, 0.8, 18, 0]);
    const job = { slug, path, fillRule: 'nonzero', points: pointsClearOf(path) },
      polygon = k.polygonFromPath(k.polygonAlloc(), path, { tolerance: CLEARANCE / 2 });
    return [
      { ...job, calls: callsOf(k.pathDraw, path) },
      { ...job, text: k.pathToSVGPath(path) },
      { ...job, calls: callsOf(k.polygonDraw, polygon) },
    ];
  });
  await assertFills(await open('about:blank'), jobs);
});

test.run();
