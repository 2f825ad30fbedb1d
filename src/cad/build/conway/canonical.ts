// The canonical form of a polyhedron: faces are flat, every edge touches the unit sphere, and the centre of those
// touches is the origin. It is unique but for a turn, and makes the Archimedean solids regular. The touches round a
// vertex lie on a circle, as do those round a face, and these circles cross at right angles.
import type { Vec3 } from '../../../3d/types.js';
import { areaVector, cross, dot, meanOf, minus, norm, plus, times, unit } from '../../engine/geometry.js';
import { layOutPattern, type Circle } from './circle-pattern.js';
import { fans, nextIn, type Polyhedron } from './polyhedron.js';

const MOST_STEPS = 200;

/** The corners of the canonical form, turned to lie as those of `shape` do. */
export function canonicalPoints(shape: Polyhedron): Vec3[] {
  const circles = circlesOf(shape);
  const touches = centered(Array.from(layOutPattern(circles), toSphere));
  const corners = shape.points.map((_, vertex) => {
    const ring = circles[vertex].points.map((edge) => touches[edge]),
      axis = unit(areaVector(ring));
    return times(axis, 1 / dot(axis, meanOf(ring)));
  });
  return turnedToward(corners, shape.points);
}

/** A circle for each vertex and then each face, whose points are the edges. */
function circlesOf(shape: Polyhedron): Circle[] {
  const vertexCount = shape.points.length,
    edges = new Map<number, number>();
  const edge = (a: number, b: number): number => {
    const key = Math.min(a, b) * vertexCount + Math.max(a, b),
      id = edges.get(key) ?? edges.size;
    edges.set(key, id);
    return id;
  };
  const aroundVertices = fans(shape).map((fan, vertex) => ({
    points: fan.map(({ next }) => edge(vertex, next)),
    neighbours: fan.map(({ face }) => vertexCount + face),
  }));
  const aroundFaces = shape.faces.map((face) => ({
    points: face.map((vertex, i) => edge(vertex, nextIn(face, i))),
    neighbours: face.map((_, i) => nextIn(face, i)),
  }));
  return [...aroundVertices, ...aroundFaces];
}

/** Stereographic projection, with infinity at the south pole, so that counter-clockwise stays so from outside. */
function toSphere(place: [number, number] | undefined): Vec3 {
  if (!place) return [0, 0, -1];
  const [x, y] = place,
    scale = 2 / (1 + x * x + y * y);
  return [scale * x, scale * y, scale - 1];
}

/** Pushes points of the sphere away from their mean by Möbius maps, which keep circles and angles. */
function centered(points: Vec3[]): Vec3[] {
  for (let step = 0; step < MOST_STEPS; step++) {
    const pole = times(meanOf(points), 0.5);
    if (norm(pole) < 1e-15) break;
    points = points.map((point) => {
      const away = minus(point, pole);
      return unit(minus(times(away, (1 - dot(pole, pole)) / dot(away, away)), pole));
    });
  }
  return points;
}

/** The best turn is the orthogonal factor of the covariance: the limit of means of a matrix and its inverse transpose. */
function turnedToward(points: Vec3[], targets: Vec3[]): Vec3[] {
  let rows = [0, 1, 2].map((axis) => meanOf(points.map((point, i) => times(unit(point), targets[i][axis]))));
  for (let step = 0; step < MOST_STEPS; step++) {
    const cofactors = rows.map((_, i) => cross(rows[(i + 1) % 3], rows[(i + 2) % 3])),
      determinant = dot(rows[0], cofactors[0]);
    rows = rows.map((row, i) => times(plus(row, times(cofactors[i], 1 / determinant)), 0.5));
  }
  return points.map((point) => [dot(rows[0], point), dot(rows[1], point), dot(rows[2], point)]);
}
