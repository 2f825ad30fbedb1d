import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import { distance, figures, pointAt, read } from './figures.js';

const write = k.pathToSVGPath;
const fresh = k.pathAlloc;

test('the whole grammar is read', () => {
  for (const [text, expected] of [
    ['', ''],
    [' \t\r\n\f', ''],
    ['m1 2 3 4 5 6', 'M1 2L4 6L9 12'],
    ['M1.5.5.25-.5', 'M1.5 0.5L0.25 -0.5'],
    ['M1e-3 1E+2L+1.+2.e1 1e2.5', 'M0.001 100L1 20L100 0.5'],
    ['M 1 , 2\fL\n3,4 , 5\t6, L7 8', 'M1 2L3 4L5 6L7 8'],
    ['M1 1h2 3v-1 2H0V9', 'M1 1L3 1L6 1L6 0L6 2L0 2L0 9'],
    ['M1 1h1zl2 2zzm1 1 1 1', 'M1 1L2 1ZM1 1L3 3ZM2 2L3 3'],
    ['M1 1h1zv2', 'M1 1L2 1ZM1 1L1 3'],
    ['M0 0c1 1 2 1 3 0s2-1 3 0 2 1 3 0', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0C7 1 8 1 9 0'],
    ['M0 0q1 1 2 0t2 0 2 0', 'M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0'],
    ['M0 0Q1 1 2 0S3 1 4 0T5 5', 'M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 5 5'],
    ['M0 0C1 1 2 1 3 0zs1 1 2 0', 'M0 0C1 1 2 1 3 0ZM0 0C0 0 1 1 2 0'],
    ['M0 0C1 1 2 1 3 0a1 1 0 000 0s1 1 2 0', 'M0 0C1 1 2 1 3 0C3 0 4 1 5 0'],
    ['M0 0a5 5 0 018 0 5 5 0 108 0', 'M0 0A5 5 0 0 1 8 0A5 5 0 1 0 16 0'],
    ['M0 0a.1.1 0 00.5 0', 'M0 0A0.25 0.25 0 0 0 0.5 0'],
    ['M0 0A1 .5 0 0 1 8 0', 'M0 0A4 2 0 0 1 8 0'],
    ['M0 0A-5-5 0 0,1,8 0', 'M0 0A5 5 0 0 1 8 0'],
    ['M0 0A0 5 0 0 1 8 0A5 0 0 0 1 9 0A0 0 0 1 1 9 9A1e300 1e300 0 0 0 0 0', 'M0 0L8 0L9 0L9 9L0 0'],
  ])
    assert.is(write(read(text)), expected);
});

test('numbers are read as JavaScript reads them', () => {
  const random = seeded(1);
  for (let i = 0; i < 5000; i++) {
    const value = random.between(-1, 1) * 10 ** random.integer(-9, 18),
      texts = [value.toFixed(random.integer(0, 24)), String(value)];
    same(pointAt(read(`M${texts}`), 0), texts.map(Number));
  }
});

test('malformed text gives its place, and leaves the path alone', () => {
  const path = read('M1 2L3 4');
  for (const [text, index] of [
    ['L1 1', 0],
    ['5 5', 0],
    ['<path d="M0 0"/>', 0],
    ['M', 1],
    ['M,0 0', 1],
    ['M0,,0', 3],
    ['M0 0L1', 6],
    ['M0 0LL1 1', 5],
    ['M0 0L1 1,', 9],
    ['M0 0z1 1', 5],
    ['M0 0z,M1 1', 5],
    ['M0 0L1e 2', 7],
    ['M0 0L. 2', 5],
    ['M0 0L--1 2', 5],
    ['M0 0x', 4],
    ['M0 0L1e999 0', 5],
    ['M0 0LNaN 0', 5],
    ['M0 0a1 1 0 2 0 1 1', 11],
    ['M0 0C1 1 2 2z', 12],
    ['M1e308 0h1e308', 9],
    ['M0 0A1e300 1e300 0 1 0 1 1', 5],
  ])
    // prettier-ignore
    throwsError(() => k.pathFromSVGPath(path, text), SyntaxError, new RegExp(`^pathFromSVGPath: .* at index ${index},`));
  throwsError(() => k.pathFromSVGPath(path, null), TypeError, /text must be a string/);
  assert.is(write(path), 'M1 2L3 4');
});

test('the flags of an arc choose among the four, and its rotation is in degrees', () => {
  const middle = (text) => pointAt(read(text), 0.5);
  near(['00', '01', '10', '11'].flatMap((flags) => middle(`M0 0A5 5 0 ${flags}8 0`)), [4, 2, 4, -2, 4, 8, 4, -8]); // prettier-ignore
  near(middle('M0 0A2 1 90 0 1 0 4'), [1, 2]);
  near(middle('M10.1 7.3a.3.3 0 0 1 .6 0'), [10.4, 7]);
});

test('what is written is read back, also after any transform', () => {
  const ellipse = k.pathAddEllipse(fresh(), [1, 2], [3, 4], 0.5);
  const others = [
    ellipse,
    k.pathTransformBy(fresh(), ellipse, [1, 2, 2, 4, 0, 0]),
    k.pathAddCircle(fresh(), [1, 2, 0]),
  ];
  for (const path of [...figures(100).map((figure) => figure.path), ...others]) {
    const back = read(write(path));
    near(k.pathLength(back), k.pathLength(path), 1e-6, write(path));
    for (const share of [0, 0.3, 0.8]) {
      const along = (any) => pointAt(any, k.pathParameterAtDistance(any, share * k.pathLength(path)));
      near(along(back), along(path), 1e-6, write(path));
    }
  }
  assert.is(
    write(k.pathAddCircle(fresh(), [0, 0, 2])).replace(/[\d.]+e-16/, '0'),
    'M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0Z',
  );
});

test('drawing makes the same calls as the text, and arcs follow their ellipse', () => {
  const calls = [],
    context = new Proxy({}, { get: (_, name) => (...args) => calls.push([name, ...args]) }); // prettier-ignore
  k.pathDraw(context, read('M0 1L2 3Q4 5 6 7C1 2 3 4 5 6Z'));
  k.polygonDraw(context, k.polygonFromPolyline(k.polygonAlloc(), [0, 0, 1, 0, 0, 1]));
  assert.is(
    calls.join(' '),
    'moveTo,0,1 lineTo,2,3 quadraticCurveTo,4,5,6,7 bezierCurveTo,1,2,3,4,5,6 closePath moveTo,0,0 lineTo,1,0 lineTo,0,1 closePath',
  );
  for (const { name, path, at } of figures(50).filter((figure) => !figure.points)) {
    k.pathDraw(context, path);
    const [, x, y, radiusX, radiusY, rotation, start, end, counterclockwise] = calls.at(-1);
    assert.is(counterclockwise, end < start);
    for (const t of [0, 0.4, 1]) {
      const angle = start + t * (end - start);
      const offset = k.vecRotate([], [radiusX * Math.cos(angle), radiusY * Math.sin(angle)], rotation);
      near([x + offset[0], y + offset[1]], at(t), 1e-10, name);
    }
  }
});

test('the builders make what the text does, and refuse bad input before they add', () => {
  const path = fresh();
  throwsError(() => k.pathLineTo(path, [1, 1]), Error, /pathLineTo: the path is empty/);
  k.pathLineTo(k.pathMoveTo(k.pathClose(path), [1, 2]), [3, 4]);
  k.pathCubicTo(k.pathQuadraticTo(path, [5, 6], [7, 8]), [1, 2], [3, 4], [5, 6]);
  k.pathArcTo(k.pathClose(path), [5, 5], 0, true, false, [9, 2]);
  for (const build of [
    () => k.pathMoveTo(path, 1, 2),
    () => k.pathLineTo(path, [1]),
    () => k.pathQuadraticTo(path, [NaN, 0], [0, 0]),
    () => k.pathCubicTo(path, [0, 0], [0, Infinity], [0, 0]),
    () => k.pathArcTo(path, [1, 1], NaN, true, true, [0, 0]),
    () => k.pathAddCircle(path, [0, 0, -1]),
    () => k.pathAddEllipse(path, [0, 0], [1, NaN]),
    () => k.pathAddRoundedBox(path, [0, 0, 1, 1], NaN),
    () => k.pathAddSpline(path, [0, 0, 1, NaN]),
    () => k.pathAddSpline(path, [0, 0, 1]),
  ])
    throwsError(build, RangeError, new RegExp(`^${/path\w+/.exec(build)}: `));
  assert.is(write(path), 'M1 2L3 4Q5 6 7 8C1 2 3 4 5 6ZM1 2A5 5 0 1 0 9 2');
  throwsError(() => k.pathLength('M0 0H1'), TypeError, /pathLength: .*pathFromSVGPath/);
});

test('shapes are closed and counter-clockwise', () => {
  const area = (path) =>
    k.polygonArea(k.polygonFromPath(k.polygonAlloc(), path, { tolerance: 1e-6, fillRule: 'positive' }));
  near(area(k.pathAddEllipse(fresh(), [1, 2], [3, 1], 1)), 3 * Math.PI, 1e-4);
  near(area(k.pathAddRoundedBox(fresh(), [1, 1, 7, 5], 1)), 20 + Math.PI, 1e-4);
  same(k.pathBounds([], k.pathAddCircle(fresh(), [1, 2, 3])), [-2, -1, 4, 5]);
  assert.is(write(k.pathAddRoundedBox(fresh(), [0, 0, 4, 2], 0)), 'M0 0L4 0L4 2L0 2Z');
  assert.is(
    write(k.pathAddRoundedBox(fresh(), [0, 0, 4, 2], Infinity)),
    'M1 0L3 0A1 1 0 0 1 4 1A1 1 0 0 1 3 2L1 2A1 1 0 0 1 0 1A1 1 0 0 1 1 0Z',
  );
  assert.is(write(k.pathAddRoundedBox(fresh(), k.boxEmpty([]), 1)), '');
});

test('a spline is the centripetal Catmull-Rom one, by the pyramid of Barry and Goldman', () => {
  const random = seeded(2);
  for (let round = 0; round < 20; round++) {
    const points = Array.from({ length: 5 }, () => random.numbers(2)),
      closed = round % 2 === 0;
    const path = k.pathAddSpline(fresh(), points.flat(), { closed });
    const mirror = (end, inner) => k.vecLerp([], points.at(inner), points.at(end), 2);
    const padded = closed ? [points[4], ...points, points[0], points[1]] : [mirror(0, 1), ...points, mirror(-1, -2)];
    for (let span = 0; span + 3 < padded.length; span++) {
      const p = padded.slice(span, span + 4),
        knots = [0];
      for (let i = 1; i < 4; i++) knots.push(knots[i - 1] + Math.sqrt(distance(p[i - 1], p[i])));
      const t = knots[1] + 0.3 * (knots[2] - knots[1]);
      const mix = (a, b, i, j) => k.vecLerp([], a, b, (t - knots[i]) / (knots[j] - knots[i]));
      const [a, b, c] = [0, 1, 2].map((i) => mix(p[i], p[i + 1], i, i + 1));
      near(pointAt(path, span + 0.3), mix(mix(a, b, 0, 2), mix(b, c, 1, 3), 1, 2));
    }
  }
  const spline = (...args) => write(k.pathAddSpline(fresh(), ...args));
  assert.equal(
    [spline([]), spline([1, 2, 1, 2]), spline([0, 0, 0, 0, 3, 0, 9, 9], 3)],
    ['', 'M1 2', 'M0 0C1 0 2 0 3 0'],
  );
  assert.is(spline([0, 0, 3, 0, 0, 3, 0, 0]), spline([0, 0, 3, 0, 0, 3], 3, { closed: true }));
});

test('parameters and distances run through all subpaths', () => {
  const path = read('M0 0H4V3ZM10 0L10 0V2M7 7');
  assert.is(k.pathSegmentCount(path), 7);
  same([0, 1.5, 3, 3.5, 4, 6, 7.5].flatMap((t) => pointAt(path, t)), [0, 0, 4, 1.5, 0, 0, 0, 0, 10, 0, 10, 2, NaN, NaN]); // prettier-ignore
  near([0, 1, 3.5, 4, 5, 7].flatMap((t) => k.pathDirectionAt([], path, t)), [1, 0, 1, 0, -0.8, -0.6, 0, 1, 0, 1, NaN, NaN]); // prettier-ignore
  same([-1, 1.5, 3.5, 5.5, 99, NaN].map((t) => k.pathDistanceAt(path, t)), [0, 5.5, 12, 13, 14, NaN]); // prettier-ignore
  same([-1, 4, 12, 13, 99, NaN].map((d) => k.pathParameterAtDistance(path, d)), [0, 1, 3, 5.5, 6, NaN]); // prettier-ignore
  same(k.pathBounds([], path), [0, 0, 10, 3]);
  same(k.pathNearestPoint([], path, [9, 7]), [10, 2, 6, 26]);
  const empty = fresh();
  same([k.pathLength(empty), k.pathSegmentCount(empty), k.pathLocatePoint(empty, [0, 0])], [0, 0, k.OUTSIDE]);
  same(k.pathNearestPoint([], empty, [0, 0]), [NaN, NaN, NaN, Infinity]);
  assert.ok(k.boxIsEmpty(k.pathBounds([], empty)));
  assert.is(k.polygonFromPath(k.polygonAlloc(), empty).partCount, 0);
});

test('trimming keeps the stretch, and closes only what is whole', () => {
  const trim = (t0, t1) => write(k.pathTrim(fresh(), read('M0 0H4V4ZM8 0H9V1Z'), t0, t1));
  assert.is(trim(-1, 99), 'M0 0L4 0L4 4ZM8 0L9 0L9 1Z');
  assert.is(trim(0.5, 7), 'M2 0L4 0L4 4L0 0M8 0L9 0L9 1Z');
  assert.is(trim(0, 3.5), 'M0 0L4 0L4 4Z');
  assert.is(trim(3, 6.5), 'M8 0L9 0L9 1L8.5 0.5');
  assert.equal(
    [trim(1.5, 1.5), trim(3.2, 3.4), trim(9, 10), trim(2, 1), trim(NaN, 1)],
    ['M4 2', 'M0 0', 'M8 0', '', ''],
  );
  for (const { name, path, at } of figures(20)) {
    const piece = k.pathTrim(fresh(), path, 0.2, 0.7),
      after = fresh();
    k.pathSplit(piece, after, piece, 0.4);
    near([...pointAt(piece, 0.5), ...pointAt(after, 0.5)], [...at(0.3), ...at(0.55)], 1e-11, name);
  }
});

test('a path survives a transfer, and what stays behind can be refilled', () => {
  const path = read('M0 0H3V4Z');
  const send = () => structuredClone(path, { transfer: [path.verbs.buffer, path.coords.buffer] });
  assert.is(k.pathLength(send()), 12);
  for (const use of [k.pathLength, k.pathToSVGPath, k.pathClose, (lost) => k.polygonFromPath(k.polygonAlloc(), lost)])
    throwsError(() => use(path), TypeError, /buffers of the path were transferred/);
  assert.is(write(k.pathLineTo(k.pathMoveTo(k.pathClear(path), [1, 2]), [3, 4])), 'M1 2L3 4');
  send();
  assert.is(write(k.pathFromSVGPath(path, 'M5 6')), 'M5 6');
});

test.run();
