// Seeded cases for the validity check, against its rules applied pair by pair in exact arithmetic.
// With an argument, runs that many cases:
//   node test/polygon/validity-cases.js 1000000 [first seed]
import { fileURLToPath } from 'node:url';
import * as k from 'shapekernel';
import * as assert from 'uvu/assert';
import { nudge, seeded } from '../support/random.js';
import {
  coast,
  cross,
  gridPolygon,
  locateInPart,
  locateInRing,
  mosaic,
  onSide,
  partsOf,
  polygonOf,
  several,
  sidesOf,
  square,
  toWhole,
} from './figures.js';

const isSame = (p, q) => p[0] === q[0] && p[1] === q[1];
const hasRepeats = (points) => new Set(points.map(String)).size < points.length;
const straddles = ([a, b], [c, d]) => cross(a, b, c) * cross(a, b, d) < 0;
const byPlace = (p, q) => Number(p[0] - q[0] || p[1] - q[1]);

/** Takes even BigInt coordinates. Rings that do not cross lie as the middles of the pieces between their contacts do. */
function isValidByBruteForce(parts) {
  const rings = parts.flat();
  const sides = rings.map((ring) => sidesOf(ring).filter(([a, b]) => !isSame(a, b)));
  if (sides.some((ofRing) => ofRing.length < 3)) return false;
  const allSides = sides.flat();
  if (allSides.some((s) => allSides.some((t) => straddles(s, t) && straddles(t, s)))) return false;

  const vertices = [...new Map(rings.flat().map((p) => [String(p), p])).values()].sort(byPlace);
  const pieces = sides.map((ofRing) => ofRing.flatMap((side) => sidesOf(vertices.filter((p) => onSide(side, p)))));
  if (hasRepeats(pieces.flat())) return false;
  if (pieces.some((ofRing) => new Set(ofRing.flat()).size < ofRing.length)) return false;

  const middles = (ring) => pieces[rings.indexOf(ring)].map(([a, b]) => [(a[0] + b[0]) / 2n, (a[1] + b[1]) / 2n]);
  const area = (ring) => sidesOf(ring).reduce((sum, [a, b]) => sum + cross(ring[0], a, b), 0n);
  return parts.every((part) => {
    const [outer, ...holes] = part;
    const without = (hole) => part.filter((ring) => ring !== hole);
    const isPlaced = (hole) => area(hole) < 0 && middles(hole).every((p) => locateInPart(without(hole), p) === 1);
    const isClear = (other) => other === part || other.flatMap(middles).every((p) => locateInPart(part, p) === -1);
    return area(outer) > 0 && holes.every(isPlaced) && parts.every(isClear) && isConnected(part, vertices);
  });
}

/** Rings that touch join one group, and a second touch within a group cuts off a piece. */
function isConnected(part, vertices) {
  let groups = part.map((_, i) => i);
  return vertices.every((p) => {
    const met = groups.filter((_, i) => locateInRing(part[i], p) === 0);
    groups = groups.map((group) => (met.includes(group) ? met[0] : group));
    return new Set(met).size === met.length;
  });
}

/** One small change, which leaves a valid polygon close to the line between valid and not. */
function spoil(random, polygon) {
  const parts = partsOf(polygon).map((part) => part.map((ring) => ring.slice(1)));
  if (parts.length === 0) return polygon;
  const part = random.pick(parts),
    ring = random.pick(part),
    i = random.integer(0, ring.length - 1);
  const anyVertex = () => random.pick(parts.flat(2));
  random.pick([
    () => (ring[i] = random.integers(2, 0, 8)),
    () => (ring[i] = anyVertex()),
    () => ring.splice(i, 1),
    () => ring.splice(i, 0, ring[i], anyVertex()),
    () => ring.splice(i, 0, ring[i]),
    () => part.push([anyVertex(), anyVertex(), random.integers(2, 0, 8)]),
    () => parts.push([[anyVertex(), anyVertex(), random.integers(2, 0, 8)]]),
    () => random.pick(parts).push(part.pop()),
  ])();
  return polygonOf(...parts.filter((rings) => rings.length > 0).map((rings) => rings.map((points) => points.flat())));
}

/** Triangles that meet at the origin, each with a corner there or with a side through it. */
function hub(random) {
  const corner = () => random.integers(2, -5, 5);
  const through = ([x, y]) => [x, y, -x, -y];
  return polygonOf(
    ...several(random, 3, 4, () => [[...random.pick([through(corner()), [0, 0, ...corner()]]), ...corner()]]),
  );
}

function makeCase(random) {
  const triangle = () => random.integers(6, 0, 4);
  const polygon = random.pick([
    () => gridPolygon(random, 3, 6),
    () => polygonOf([square(0, 0, 4), triangle(), triangle()]),
    () => polygonOf([square(0, 0, 4), [0, 2, 3, 1, 3, 3]], [triangle()]),
    () => polygonOf(...several(random, 2, 4, () => [triangle()])),
    () => polygonOf([random.integers(2 * random.integer(3, 7), 0, 4)]),
    () => spoil(random, polygonOf([coast(random, 4).map(Math.round)])),
    () => hub(random),
    () => mosaic(random),
    () => spoil(random, mosaic(random)),
    () => spoil(random, mosaic(random)),
    () => spoil(random, spoil(random, mosaic(random))),
  ])();
  const turn = random.pick([
    [1, 0, 0, 1],
    [0, 1, 1, 0],
    [-1, 0, 0, 1],
    [1, 1, -2, 1],
    [0.6, 0.8, -0.8, 0.6],
  ]);
  const scale = random.pick([1, 1, 1, 0.1, 1e-9, 1e9]),
    shift = scale * random.pick([0, 0, 1e6]);
  k.polygonTransformBy(polygon, polygon, [...turn.map((value) => value * scale), shift, shift]);
  const at = random.integer(0, polygon.coords.length);
  if (random.integer(0, 3) === 0)
    polygon.coords = polygon.coords.map((value) => (value === polygon.coords[at] ? nudge(value, 1) : value));
  return polygon;
}

/** Checks one case, and says whether it is valid. */
export function checkCase(seed) {
  const polygon = makeCase(seeded(seed));
  const parts = partsOf(polygon).map((part) => part.map((ring) => ring.map(toWhole)));
  const isValid = k.polygonIsValid(polygon);
  if (isValid !== isValidByBruteForce(parts)) assert.unreachable(`seed ${seed}: ${JSON.stringify(partsOf(polygon))}`);
  return isValid;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [count, first = 0] = process.argv.slice(2).map(Number);
  let valid = 0;
  for (let seed = first; seed < first + count; seed++) valid += checkCase(seed);
  console.log(`${count} cases passed, ${valid} of them valid`);
}
