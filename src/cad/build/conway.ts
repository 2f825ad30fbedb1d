// Conway notation. The operators work on faces alone; relaxing to the canonical form, in which every edge touches the
// unit sphere, then makes the faces flat and the Archimedean solids regular.
import type { Vec3 } from '../../3d/types.js';
import { whole } from '../arguments.js';
import { areaVector, distance, dot, meanOf, minus, norm, plus, times, unit } from '../engine/geometry.js';

interface Polyhedron {
  points: Vec3[];
  faces: number[][];
}

const MOST_EDGES = 3000;
/** Seeds and operators in terms of the pyramid, the prism, and dual, ambo, kis and gyro. */
const MEANINGS: Record<string, string> = {
  T: 'Y3',
  C: 'P4',
  O: 'dP4',
  D: 'gY3',
  I: 'dgY3',
  e: 'aa',
  b: 'dkda',
  j: 'da',
  m: 'kda',
  o: 'daa',
  s: 'dg',
  n: 'kd',
  z: 'dk',
};

/** The faces of a polyhedron whose farthest corner is at distance 1. */
export function conwayFacets(notation: string): Vec3[][] {
  if (!/^([abdegjmnosz]|[kt]\d*)*([TCODI]|[PAY]\d+)$/.test(notation))
    throw new SyntaxError(`"${notation}" is not operators of abdegjkmnostz followed by T, C, O, D, I, Pn, An or Yn`);
  const expanded = notation.replace(/t(\d*)/g, 'dk$1d').replace(/\D/g, (letter) => MEANINGS[letter] ?? letter);
  const [[, letter, sides], ...operators] = [...expanded.matchAll(/(\D)(\d*)/g)].reverse();
  let shape = seed(letter, whole('the number of sides', Number(sides), 3, 256));
  for (const [, operator, degree] of operators) {
    shape =
      operator === 'd'
        ? dual(shape)
        : operator === 'a'
          ? ambo(shape)
          : operator === 'g'
            ? gyro(shape)
            : kis(shape, Number(degree));
    if (shape.faces.flat().length > 2 * MOST_EDGES) throw new RangeError(`"${notation}" has over ${MOST_EDGES} edges`);
    shape.points = shape.points.map(unit);
  }
  if (operators.length > 0 && !relax(shape)) throw new Error(`the faces of "${notation}" could not be made flat`);
  const radius = Math.max(...shape.points.map(norm));
  return shape.faces.map((face) => face.map((i) => times(shape.points[i], 1 / radius)));
}

const nextIn = (face: number[], i: number): number => face[(i + 1) % face.length];
const cornersOf = ({ points }: Polyhedron, face: number[]): Vec3[] => face.map((i) => points[i]);

/** A pyramid, or a prism or antiprism with regular faces. */
function seed(letter: string, n: number): Polyhedron {
  const half = Math.PI / n;
  const lower = Array.from({ length: n }, (_, i) => i);
  const ring = (z: number, turn = 0): Vec3[] =>
    lower.map((i) => [Math.cos(2 * half * i + turn), Math.sin(2 * half * i + turn), z]);
  const bottom = [...lower].reverse();
  if (letter === 'Y') {
    const depth = Math.SQRT2 / 4;
    return { points: [...ring(-depth), [0, 0, 3 * depth]], faces: [bottom, ...lower.map((i) => [i, (i + 1) % n, n])] };
  }
  const isPrism = letter === 'P';
  const z = Math.sqrt(Math.sin(half) ** 2 - (isPrism ? 0 : Math.sin(half / 2) ** 2));
  const sides = lower.flatMap((i) => {
    const j = (i + 1) % n;
    return isPrism
      ? [[i, j, n + j, n + i]]
      : [
          [i, j, n + i],
          [j, n + j, n + i],
        ];
  });
  return { points: [...ring(-z), ...ring(z, isPrism ? 0 : half)], faces: [bottom, lower.map((i) => n + i), ...sides] };
}

/** For each vertex, its faces and the neighbour that follows it in each, counter-clockwise. */
function fans({ points, faces }: Polyhedron): { face: number; next: number }[][] {
  const corners = points.map(() => new Map<number, { face: number; next: number; previous: number }>());
  faces.forEach((ring, face) =>
    ring.forEach((v, i) =>
      corners[v].set(nextIn(ring, i), { face, next: nextIn(ring, i), previous: ring.at(i - 1) as number }),
    ),
  );
  return corners.map((byNext) => {
    const fan = [...byNext.values()];
    for (let i = 1; i < fan.length; i++) fan[i] = byNext.get(fan[i - 1].previous) ?? fan[i];
    return fan;
  });
}

function dual(shape: Polyhedron): Polyhedron {
  const points = shape.faces.map((face) => meanOf(cornersOf(shape, face)));
  return { points, faces: fans(shape).map((fan) => fan.map(({ face }) => face)) };
}

/** Gives the index in `points` of the point at `t` along an edge, and adds it on first use. */
function edgePoints(shape: Polyhedron, points: Vec3[], t: number): (a: number, b: number) => number {
  const known = new Map<string, number>();
  return (a, b) => {
    const key = t === 0.5 && a > b ? `${b} ${a}` : `${a} ${b}`;
    const index = known.get(key) ?? points.push(plus(times(shape.points[a], 1 - t), times(shape.points[b], t))) - 1;
    known.set(key, index);
    return index;
  };
}

function ambo(shape: Polyhedron): Polyhedron {
  const points: Vec3[] = [];
  const middle = edgePoints(shape, points, 0.5);
  const inFaces = shape.faces.map((face) => face.map((v, i) => middle(v, nextIn(face, i))));
  return { points, faces: [...inFaces, ...fans(shape).map((fan, v) => fan.map(({ next }) => middle(v, next)))] };
}

function kis(shape: Polyhedron, degree: number): Polyhedron {
  const points = [...shape.points];
  const faces = shape.faces.flatMap((face) => {
    if (degree && face.length !== degree) return [face];
    const apex = points.push(meanOf(cornersOf(shape, face))) - 1;
    return face.map((v, i) => [v, nextIn(face, i), apex]);
  });
  return { points, faces };
}

function gyro(shape: Polyhedron): Polyhedron {
  const points = [...shape.points];
  const third = edgePoints(shape, points, 1 / 3);
  const faces = shape.faces.flatMap((face) => {
    const center = points.push(meanOf(cornersOf(shape, face))) - 1;
    return face.map((a, i) => {
      const b = nextIn(face, i);
      return [center, third(a, b), third(b, a), b, third(b, nextIn(face, i + 1))];
    });
  });
  return { points, faces };
}

/** Moves the points until the edges touch the unit sphere and the faces are flat, and says whether they settled. */
function relax(shape: Polyhedron): boolean {
  const edges = shape.faces.flatMap((face) => face.map((a, i) => [a, nextIn(face, i)])).filter(([a, b]) => a < b);
  const degrees = fans(shape).map((fan) => fan.length);
  let before = shape.points;
  for (let round = 0; round < 5000; round++) {
    const { points } = shape;
    const pulls = points.map((): Vec3 => [0, 0, 0]);
    const touches = edges.map(([a, b]) => {
      const along = unit(minus(points[b], points[a]));
      const touch = minus(points[a], times(along, dot(points[a], along)));
      for (const end of [a, b]) pulls[end] = plus(pulls[end], minus(unit(touch), touch));
      return touch;
    });
    for (const face of shape.faces) {
      const corners = cornersOf(shape, face);
      const normal = unit(areaVector(corners)),
        center = meanOf(corners);
      for (const v of face) pulls[v] = plus(pulls[v], times(normal, dot(normal, minus(center, points[v]))));
    }
    const drift = times(meanOf(touches), 0.5);
    // Momentum, since plain relaxation needs rounds in proportion to the square of the size.
    const momentum = round < 20 ? 0 : 0.9;
    shape.points = points.map((p, v) =>
      plus(minus(plus(p, times(pulls[v], 0.5 / degrees[v])), drift), times(minus(p, before[v]), momentum)),
    );
    before = points;
    if (shape.points.every((p, v) => distance(p, points[v]) < 1e-13)) return true;
  }
  return false;
}
