import { seeded } from '../support/random.js';

/** More vertices than a polyline holds as points alone. */
export const LONG = 40;

/**
 * Seeded makers of inputs for the library `s`, by letter. Lower case makes plain data, and upper case objects.
 * With `whole`, the numbers are small integers.
 */
export function makers(s, seed, whole, longShare = 0.25) {
  const random = seeded(seed);
  const n = () => (whole ? random.integer(-4, 4) : random.between(-4, 4));
  const p = () => Math.abs(n()) + 1;
  const b = () => random.pick([true, false]);
  const u = () => (whole ? random.integer(0, 8) / 4 : random.between(0, 2));
  const P = () => new s.Point(n(), n());
  const slope = () => (b() ? new s.Vector(n() || 1, n()) : new s.Vector(n(), n() || 1));
  const V = () => (random.integer(0, 7) === 0 ? slope().unitize() : slope());
  const axis = () => random.pick([s.Vector.worldX(), s.Vector.worldY(), new s.Vector(-1, 0), V(), V()]);
  const F = () => (random.integer(0, 7) === 0 ? s.Plane.worldXY() : new s.Plane(P(), whole ? axis() : V()));
  const S = (from = n()) => new s.IntervalSorted(from, from + p());
  const A = (start = P()) => [start, start.add(p(), n()), start.add(6, p() + 4), start.add(-p(), 9)];
  const zigzag = () => [
    ...Array.from({ length: LONG }, (_, i) => new s.Point(i - LONG / 2, n())),
    new s.Point(LONG / 2, 9),
    new s.Point(-LONG / 2, 9),
  ];
  const path = () => (random.between(0, 1) < longShare ? zigzag() : A());
  // prettier-ignore
  const g = (x = n(), y = n()) => [
    [[x, y], [x + 4 + p(), y], [x + 4, y + 4 + p()], [x, y + 4], [x, y]],
    [[x + 1, y + 1], [x + 3, y + 1], [x + 1, y + 3], [x + 1, y + 1]],
  ];
  const G = () => s.Polygon.fromCoords(g());
  const make = {
    n,
    p,
    b,
    u,
    g,
    P,
    V,
    F,
    S,
    A,
    G,
    r: () => random.integer(0, 2),
    o: () => random.integer(0, 2),
    l: () => Array.from({ length: 2 }, () => [n(), n()]),
    N: () => [n(), n(), n()],
    I: () => new s.Interval(n(), n()),
    U: () => new s.Interval(u(), u()),
    M: () => new s.Transform(...Array.from({ length: 9 }, n)),
    T: () => s.Transform.rotate(n(), P()).multiply(s.Transform.scale(p())),
    L: () => s.Line.fromVector(P(), slope()),
    R: () => new s.Ray(P(), V()),
    C: () => new s.Circle(p(), F()),
    B: () => new s.BoundingBox(S(), S()),
    Q: () => new s.Rectangle(F(), S(), S()),
    Y: () => new s.Polyline(b() ? path() : path().reverse(), b()),
    H: () => [G().boundary, G().boundary],
    X: () => make[random.pick('PLRCBQYGH')](),
  };
  return make;
}
