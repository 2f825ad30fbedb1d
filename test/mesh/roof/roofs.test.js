import * as api from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../../support/assert.js';
import { seeded } from '../../support/random.js';
import {
  assertEdgesPair,
  assertFlatShaded,
  assertRefused,
  assertSolid,
  assertVolume,
  built,
  dot,
  minus,
  MIRROR,
  sum,
  trianglesOf,
} from '../../support/solids.js';
import { SETTINGS } from '../solid/shapes.js';

const KINDS = ['Gable', 'Hip', 'HippedGable', 'Gambrel', 'Mansard', 'Butterfly', 'Pavilion', 'Barrel'];
const STYLES = ['flat', 'gutter', 'normal', 'horizontal', 'vertical'];
const roof = (kind) => api[`meshAdd${kind}Roof`];
const rectangle = (length, span) => [0, 0, 0, length, 0, 0, length, span, 0, 0, span, 0];
const rewound = (quad) => [3, 2, 1, 0].flatMap((i) => quad.slice(3 * i, 3 * i + 3));
const planArea = (q) => Math.abs((q[6] - q[0]) * (q[10] - q[4]) - (q[7] - q[1]) * (q[9] - q[3])) / 2;

/** A level quadrilateral turned about z, and then tilted about y. */
const posed = (quad, turn, tilt) =>
  [0, 3, 6, 9].flatMap((at) => {
    const x = quad[at] * Math.cos(turn) - quad[at + 1] * Math.sin(turn),
      y = quad[at] * Math.sin(turn) + quad[at + 1] * Math.cos(turn);
    return [x * Math.cos(tilt), y, x * Math.sin(tilt)];
  });

/** Squares, rectangles and general convex quadrilaterals, turned or not, in both windings. */
function randomQuad(random) {
  const length = random.integer(4, 12),
    span = random.pick([length, random.integer(4, 12)]);
  const wobble = random.pick([0, 0, 0.2, 0.2]),
    turn = random.pick([0, random.between(0, 7)]),
    z = random.between(-3, 3);
  const quad = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].flatMap(([u, v]) => {
    const x = length * (u + random.between(-wobble, wobble)),
      y = span * (v + random.between(-wobble, wobble));
    return [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn), z];
  });
  return random.pick([quad, rewound(quad)]);
}

function randomOptions(random) {
  const angle = random.pick([Math.PI / 4, random.between(0.05, 1.2)]);
  const fraction = () => random.pick([0, 1, 0.5, random.between(0, 1)]);
  const size = () => random.pick([undefined, random.between(0.05, 0.8)]);
  return {
    angle,
    angleLower: random.between(angle + 0.05, 1.5),
    fraction: fraction(),
    dutchGable: fraction(),
    facets: random.integer(2, 16),
    heightFactor: random.between(0.2, 2),
    height: random.pick([0, random.between(0, 3)]),
    thickness: size(),
    eavesWidth: size(),
    eavesDepth: size(),
  };
}

for (const kind of KINDS) {
  test(`${kind}: solids and all ceilings are closed and face out`, () => {
    const random = seeded(1);
    for (let i = 0; i < 40; i++) {
      const quad = randomQuad(random),
        options = { ...randomOptions(random), placement: random.pick([undefined, MIRROR]) };
      for (const form of [{}, ...STYLES.map((ceilingStyle) => ({ form: 'ceiling', ceilingStyle }))]) {
        const mesh = built(roof(kind), quad, { ...options, ...form });
        assertSolid(mesh, JSON.stringify([quad, options, form]));
        assertEdgesPair(mesh);
        assertFlatShaded(mesh);
      }
    }
  });

  test(`${kind}: slopes are flat, tile the footprint and have their pitch`, () => {
    const random = seeded(2);
    for (let i = 0; i < 100; i++) {
      const quad = randomQuad(random),
        options = { ...randomOptions(random), dutchGable: 0 };
      const triangles = trianglesOf(built(roof(kind), quad, { ...options, form: 'surfaces' }));
      near(sum(triangles.map(({ area, normal }) => area * normal[2])), planArea(quad), 1e-9);
      for (const { points, normal, face } of triangles) {
        assert.ok(normal[2] > 0);
        const first = triangles.find((other) => other.face === face);
        for (const point of points) near(dot(minus(point, first.points[0]), first.normal), 0, 1e-9);
      }
      for (let sample = 0; sample < 10; sample++) {
        const weights = random.numbers(4, 0, 1);
        const [x, y] = [0, 1].map(
          (axis) => sum(weights.map((weight, j) => weight * quad[3 * j + axis])) / sum(weights),
        );
        const isLeft = (a, b) => (b[0] - a[0]) * (y - a[1]) > (b[1] - a[1]) * (x - a[0]);
        assert.is(triangles.filter(({ points: [a, b, c] }) => isLeft(a, b) && isLeft(b, c) && isLeft(c, a)).length, 1);
      }
      near(
        Math.min(...triangles.flatMap(({ points }) => points.map((point) => point[2]))),
        quad[2] + options.height,
        1e-9,
      );
      const pitches = triangles.map(({ normal }) => Math.acos(normal[2]));
      const lowerFaces = { Gambrel: 2, Mansard: 4 }[kind] ?? 0;
      if (kind === 'Pavilion') near(Math.max(...pitches), options.angle, 1e-9);
      else if (kind !== 'Barrel')
        near(
          pitches,
          triangles.map(({ face }) => (face < lowerFaces ? options.angleLower : options.angle)),
          1e-9,
        );
    }
  });

  test(`${kind}: stays sound near a square, at any scale and at map coordinates`, () => {
    const random = seeded(3);
    for (let i = 0; i < 150; i++) {
      const [scale, east] = random.pick(SETTINGS);
      const noise = 10 ** random.between(-16, -5),
        options = { form: random.pick(['solid', 'ceiling']), ceilingStyle: random.pick(STYLES) };
      const quad = rectangle(8, 8).map((value, j) =>
        j % 3 < 2 ? scale * (value + random.between(-noise, noise)) + east : 0,
      );
      const mesh = built(roof(kind), quad, options);
      assert.ok(api.meshIsClosed(mesh));
      near(api.meshVolume(mesh) / scale ** 3, api.meshVolume(built(roof(kind), rectangle(8, 8), options)), 2e-3);
    }
  });

  test(`${kind}: stays sound at extreme angles and sizes, on trapezoids that slope`, () => {
    const random = seeded(5);
    for (let i = 0; i < 60; i++) {
      const [scale, east] = random.pick(SETTINGS),
        taper = random.pick([0, 1, 2.9]);
      const plan = random.pick([
        [0, 0, 0, 6, 0, 0, 6 - taper, 4, 0, taper, 4, 0],
        [0, 0, 0, 4, taper, 0, 4, 6 - taper, 0, 0, 6, 0],
      ]);
      const fraction = random.pick([0, 0.01, 0.99, 1]);
      const choices = {
        form: random.pick(['solid', 'ceiling', 'ceiling']),
        ceilingStyle: random.pick(STYLES),
        angle: random.pick([0.01, 1.55]),
        fraction,
        dutchGable: fraction,
        heightFactor: random.pick([0.01, 10]),
      };
      const [thickness, eavesWidth] = [0, 1].map(() => random.pick([0.02, 1, 2, 8]));
      const options = (unit) => ({ ...choices, thickness: unit * thickness, eavesWidth: unit * eavesWidth });
      const quad = posed(plan, random.between(0, 7), random.pick([0, random.between(-1, 1)]));
      const mesh = built(
        roof(kind),
        quad.map((value) => scale * value + east),
        options(scale),
      );
      near(assertSolid(mesh) / scale ** 3 / api.meshVolume(built(roof(kind), plan, options(1))), 1, 1e-6);
      assertEdgesPair(mesh);
    }
  });

  test(`${kind}: refuses bad input`, () => {
    const refused = (quad, options, pattern, type) =>
      assertRefused((mesh) => roof(kind)(mesh, quad, options), pattern, type);
    const quad = rectangle(6, 4);
    refused([0, 0, 0, 6, 0, 0, 1, 1, 0, 0, 4, 0], {}, /concave.*corner 2/);
    refused([0, 0, 0, 6, 0, 0, 0, 4, 0, 6, 4, 0], {}, /not convex/);
    refused([0, 0, 0, 6, 0, 0, 6, 4, 1, 0, 4, 0], {}, /twisted/);
    refused([0, 0, 0, 6, 0, 0, 6, 0, 0, 0, 4, 0], {}, /corners 1 and 2/);
    refused(quad.slice(3), {}, /12 numbers/);
    refused([NaN, ...quad.slice(1)], {}, /finite/);
    for (const angle of kind === 'Barrel' ? [] : [0, -1, 30, Math.PI / 2, NaN]) refused(quad, { angle }, /angle/);
    for (const name of ['thickness', 'eavesWidth', 'eavesDepth'])
      refused(quad, { form: 'ceiling', [name]: 0 }, new RegExp(name));
    refused(quad, { form: 'shape' }, /form must be one of/);
    refused(quad, { ceilingStyle: 1 }, /ceilingStyle/);
    refused(quad, { base: 1 }, /base/);
    refused(quad, { base: [0, 0, 1, -1] }, /base/);
    refused(quad, { height: Infinity }, /height/);
    refused(quad, MIRROR, /options must be an object/, TypeError);
  });
}

test('volumes match their formulas', () => {
  const random = seeded(4);
  for (let i = 0; i < 20; i++) {
    const span = random.between(3, 6),
      length = span + random.between(0, 6),
      angle = random.between(0.2, 0.9);
    const tan = Math.tan(angle),
      rise = (tan * span) / 2,
      box = length * span;
    const quad = random.pick([rectangle(length, span), rewound(rectangle(length, span))]);
    const check = (kind, volume, options) => assertVolume(volume, roof(kind), [quad], { angle, ...options });
    const hip = (l, s) => (tan * s * s * (3 * l - s)) / 12;
    check('Gable', (box * rise) / 2);
    check('Gable', box * (rise / 2 + 3), { height: 2, base: -1 });
    check('Gable', box * (rise / 2 + 1 + length / 4), { base: [0.5, 0, 1, 1] });
    check('Hip', hip(length, span));
    check('HippedGable', (box * rise) / 2 - (0.4 ** 3 * span * span * rise) / 6, { fraction: 0.4 });
    check('Pavilion', (box * rise) / 3);
    check('Butterfly', box * (rise / 2 + span / 25));
    check('Butterfly', box * (rise / 2 + 1), { height: 1 });
    check('Barrel', length * 0.7 * 5 * (span / 2) ** 2 * Math.sin(Math.PI / 10), { facets: 10, heightFactor: 0.7 });

    const lower = { angleLower: 1.2, heightLower: 1 },
      inset = 1 / Math.tan(1.2);
    const l = length - 2 * inset,
      s = span - 2 * inset,
      frustum = (box + 4 * (length - inset) * (span - inset) + l * s) / 6;
    check('Gambrel', length * (span - inset + (tan * s * s) / 4), lower);
    check('Mansard', frustum + hip(l, s), lower);
    check('Mansard', frustum + (l * tan * s * s) / 4, { ...lower, dutchGable: 1 });
    check('Mansard', frustum + (tan * s * s * (3 * l - s / 2)) / 12, { ...lower, dutchGable: 0.5 });

    const thickness = 0.2,
      drop = thickness / Math.cos(angle),
      slab = box * drop;
    const ceiling = (ceilingStyle) => ({ form: 'ceiling', ceilingStyle, thickness, eavesWidth: 0.3, eavesDepth: 0.5 });
    for (const kind of ['Gable', 'Hip', 'HippedGable', 'Butterfly']) check(kind, slab, ceiling('vertical'));
    check('Gable', slab - (length * drop * drop) / tan, ceiling('horizontal'));
    check('Gable', slab - length * thickness * thickness * tan, ceiling('normal'));
    check('Gable', slab + 2 * length * 0.3 * (0.5 - drop + 0.15 * tan), ceiling('gutter'));
    check('Gable', box * (rise / 2 + 0.5), ceiling('flat'));
    const cut = (2 * drop) / tan;
    if (cut < span) check('Hip', hip(length, span) - hip(length - cut, span - cut), ceiling('horizontal'));
  }
});

test('a barrel has its rise with any number of facets', () => {
  for (const facets of [2, 3, 7, 12, 72]) {
    const mesh = built(roof('Barrel'), rectangle(9, 4), { facets, heightFactor: 1.5, form: 'surfaces' });
    near(api.meshBounds([], mesh), [0, 0, 0, 9, 4, 3], 1e-11);
    assert.is(mesh.faceCount, facets);
  }
});

test('a hip roof has no more triangles than it needs', () => {
  assert.is(built(roof('Hip'), rectangle(9, 4)).triangleCount, 8);
  assert.is(built(roof('Hip'), rectangle(4, 4)).triangleCount, 6);
});

test('a roof stands square on a tilted quadrilateral', () => {
  assertVolume(40, roof('Gable'), [[0, 0, 0, 8, 0, 6, 8, 4, 6, 0, 4, 0]], { angle: Math.PI / 4 });
});

test('gutters that meet in the middle make a level ceiling, also at map coordinates', () => {
  for (let turn = 0; turn < 3; turn += 0.1) {
    const quad = posed(rectangle(8, 4), turn, 0).map((value) => value + 5e6);
    const mesh = built(roof('Gable'), quad, { form: 'ceiling', angle: Math.PI / 4, eavesWidth: 2, eavesDepth: 1 });
    near(assertSolid(mesh), 32 + 32, 1e-6);
    assertEdgesPair(mesh);
  }
});

test('options of single roofs are checked', () => {
  const refused = (kind, options, pattern) =>
    assertRefused((mesh) => roof(kind)(mesh, rectangle(6, 4), options), pattern);
  refused('HippedGable', { fraction: 1.5 }, /fraction/);
  refused('Mansard', { dutchGable: -1 }, /dutchGable/);
  refused('Gambrel', { angle: 1, angleLower: 0.5 }, /angleLower must be steeper/);
  refused('Gambrel', { heightLower: 100 }, /heightLower/);
  refused('Barrel', { facets: 1 }, /facets/);
  refused('Barrel', { heightFactor: 0 }, /heightFactor/);
  refused('Gable', { angle: 1e-20 }, /too extreme/);
});

test.run();
