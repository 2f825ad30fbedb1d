// Closed levels to walk in, drawn with y up. Each has `triangles`, `spawn(random)` for a point above the ground with
// room around it, and `holds(point)`, which says by its own arithmetic whether a point is in the open part.
import { TeapotGeometry } from 'three/examples/jsm/geometries/TeapotGeometry.js';
import { mapPoints, quad } from '../octree/shapes.js';
import { windingNumber } from './oracle.js';
import { block, FLAT_FLOORS, prism, range, sheet, terrain } from './solids.js';

const ROOF = 12;

/** Walls of no thickness around a convex outline of `[x, z]` points, and a roof. */
function enclosure(outline) {
  const edges = outline.map((point, i) => [point, outline[(i + 1) % outline.length]]);
  const sides = ([x, , z]) =>
    edges.map(([[x0, z0], [x1, z1]]) => Math.sign((x1 - x0) * (z - z0) - (z1 - z0) * (x - x0)));
  return {
    triangles: [...edges.flatMap(([from, to]) => sheet(from, to, -9, ROOF)), ...terrain(1, 30, () => ROOF)],
    holds: (point) => point[1] < ROOF && new Set(sides(point)).size === 1,
  };
}

const square = (half) => [
  [-half, -half],
  [half, -half],
  [half, half],
  [-half, half],
];

function level({
  outline = square(7.5),
  floor = terrain(1, 30),
  height = () => 0,
  solids = [],
  sheets = [],
  spread = 5,
}) {
  const room = enclosure(outline);
  return {
    triangles: [...room.triangles, ...floor, ...solids, ...sheets],
    spawn: (random) => [random.between(-spread, spread), 8, random.between(-spread, spread)],
    holds: (point) => room.holds(point) && point[1] > height(point[0], point[2]) && windingNumber(solids, point) === 0,
  };
}

/** `count` stairs that rise toward +x from x = 0, and a landing. */
export const stairs = (rise, run, count, width = 8) =>
  range(0, count).flatMap((i) =>
    block(i * run, -1, -width, i === count - 1 ? 30 : (i + 1) * run, (i + 1) * rise, width),
  );

/** A ramp that rises toward +x from x = 0. */
export const ramp = (degrees, width = 8, length = 6) =>
  prism(
    [
      [0, 0],
      [length, 0],
      [length, length * Math.tan((degrees * Math.PI) / 180)],
    ],
    -width,
    width,
  );

const turn = (triangles, angle, [x0, y0, z0]) =>
  mapPoints(triangles, ([x, y, z]) => [
    x0 + x * Math.cos(angle) - z * Math.sin(angle),
    y0 + y,
    z0 + x * Math.sin(angle) + z * Math.cos(angle),
  ]);

const tumble = (triangles, angle) =>
  mapPoints(triangles, ([x, y, z]) => [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
    z,
  ]);

/** A groove along z, whose sides rise at these slopes, and which itself falls by `tilt`. */
export const groove = (left, right, tilt = 0) => {
  const height = (x, z) => (x < 0 ? -left * x : right * x) + tilt * z;
  return { floor: terrain(1, 30, height), height };
};

/** The Utah teapot, half sunk into the floor. Its parts overlap, and some triangles have no area. */
function teapot() {
  const { array } = new TeapotGeometry(1.2, 6).toNonIndexed().attributes.position;
  const corner = (at) => [array[at], array[at + 1] + 0.3, array[at + 2]];
  return range(0, array.length / 9).map((i) => [corner(9 * i), corner(9 * i + 3), corner(9 * i + 6)]);
}

/** By name, a function that makes a level from a seeded source. */
export const LEVELS = {
  flat: (random) => level({ floor: random.pick(Object.values(FLAT_FLOORS)) }),
  stairs: (random) =>
    level({ solids: stairs(random.between(0.1, 0.3), random.between(0.2, 0.6), 10, random.pick([2, 8])) }),
  ramps: (random) =>
    level({
      solids: range(0, 5).flatMap(() =>
        turn(ramp(random.between(5, 65), 1.5, 2.5), random.between(0, 7), random.numbers(3, -5, 5).with(1, 0)),
      ),
    }),
  corners(random) {
    const angle = (random.pick([8, 20, 45, 60, 90, 120, 150]) * Math.PI) / 360;
    const tip = Math.min(1.5 / Math.sin(angle), 25),
      half = Math.min((tip + 3) * Math.tan(angle), 25);
    const outline = [
      [tip, 0],
      [-3, half],
      [-3, -half],
    ];
    return level({ outline, spread: 0.3 });
  },
  creases: (random) =>
    level({ ...groove(random.between(0.2, 3), random.between(0.2, 3), random.pick([0, 0.3])), spread: 1 }),
  'thin walls': (random) =>
    level({
      sheets: range(0, 10).flatMap(() => {
        const [x, z, dx, dz] = random.numbers(4, -6, 6),
          top = random.pick([0.15, 1, 4]),
          lean = random.pick([0, 0, 1, -2]);
        return quad([x, 0, z], [x + dx, 0, z + dz], [x + dx + lean, top, z + dz], [x + lean, top, z]);
      }),
    }),
  rubble: (random) =>
    level({
      solids: range(0, 30).flatMap(() =>
        turn(
          tumble(block(0, 0, 0, ...random.numbers(3, 0.1, 2.5)), random.pick([0, random.between(0, 7)])),
          random.between(0, 7),
          random.numbers(3, -6, 6).with(1, random.between(-1, 1.5)),
        ),
      ),
    }),
  hills(random) {
    const [a, b, phase] = random.numbers(3, 0.4, 1.2);
    const height = (x, z) => 1.5 * Math.sin(a * x + phase) * Math.cos(b * z);
    // The triangles stray from the waves by less than this.
    return level({ floor: terrain(12, 0.7, height), height: (x, z) => height(x, z) - 0.3 });
  },
  teapot: () => level({ solids: teapot(), outline: square(3.5), spread: 2 }),
};
