import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, throwsError } from '../support/assert.js';
import { icons } from '../support/icons.js';
import { seeded } from '../support/random.js';

const path = k.pathAlloc(),
  polygon = k.polygonAlloc();
const areaOf = (text, options) => k.polygonArea(k.polygonFromPath(polygon, k.pathFromSVGPath(path, text), options));

test('a path fills non-zero unless told otherwise', () => {
  const overlapping = 'M0 0H2V2H1V1H3V3H0';
  assert.equal([areaOf(overlapping), areaOf(overlapping, { fillRule: 'evenodd' })], [8, 7]);
  near(areaOf('M0 0Q3 6 6 0', { tolerance: 1e-6 }), 12, 1e-5);
  near(areaOf('M0 0Q3e-9 6e-9 6e-9 0') * 1e18, areaOf('M0 0Q3 6 6 0'), 1e-9);
  assert.equal([areaOf('M1 1Z'), areaOf('M0 0C1 1 5 5 2 2')], [0, 0]);
});

test('bad options are refused, and the polygon stays', () => {
  areaOf('M0 0H2V2');
  for (const options of [{ tolerance: 0 }, { tolerance: NaN }, { tolerance: 1e-300 }, { fillRule: 'odd' }])
    throwsError(() => areaOf('M0 0Q1 1 2 0', options), RangeError, /^polygonFromPath: .*(tolerance|fillRule)/);
  assert.is(k.polygonArea(polygon), 2);
});

test('every icon is read, and fills a valid polygon that agrees with its curves', () => {
  const random = seeded(1),
    tolerance = 0.01;
  assert.ok(icons.length > 3000);
  for (const { slug, path: text } of icons) {
    k.polygonFromPath(polygon, k.pathFromSVGPath(path, text), { tolerance });
    assert.is(k.polygonValidate(polygon), null, slug);
    assert.ok(k.polygonArea(polygon) > 0, slug);
    for (let i = 0; i < 3; i++) {
      const point = random.numbers(2, 0, 24),
        location = k.pathLocatePoint(path, point, { tolerance });
      if (location !== k.BOUNDARY) assert.is(k.polygonLocatePoint(polygon, point), location, `${slug} at ${point}`);
    }
  }
});

test.run();
