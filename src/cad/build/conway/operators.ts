// The seeds and operators of Conway notation. They get the faces right, and the points only roughly.
import type { Vec3 } from '../../../3d/types.js';
import { meanOf, plus, times } from '../../engine/geometry.js';
import { fans, nextIn, type Polyhedron } from './polyhedron.js';

const cornersOf = ({ points }: Polyhedron, face: number[]): Vec3[] => face.map((i) => points[i]);

/** A pyramid, or a prism or antiprism with regular faces. */
export function seed(letter: string, n: number): Polyhedron {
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

export function dual(shape: Polyhedron): Polyhedron {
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

export function ambo(shape: Polyhedron): Polyhedron {
  const points: Vec3[] = [];
  const middle = edgePoints(shape, points, 0.5);
  const inFaces = shape.faces.map((face) => face.map((v, i) => middle(v, nextIn(face, i))));
  return { points, faces: [...inFaces, ...fans(shape).map((fan, v) => fan.map(({ next }) => middle(v, next)))] };
}

export function kis(shape: Polyhedron, degree: number): Polyhedron {
  const points = [...shape.points];
  const faces = shape.faces.flatMap((face) => {
    if (degree && face.length !== degree) return [face];
    const apex = points.push(meanOf(cornersOf(shape, face))) - 1;
    return face.map((v, i) => [v, nextIn(face, i), apex]);
  });
  return { points, faces };
}

export function gyro(shape: Polyhedron): Polyhedron {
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
