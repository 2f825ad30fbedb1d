// Meshes and slow, independent answers for the octree's tests.
import { meshAddTriangles, meshAlloc, octreeAlloc, octreeBuild } from 'shapekernel/mesh';
import { Line3, Triangle, Vector3 } from 'three';

export function meshOf(triangles) {
  const mesh = meshAlloc();
  meshAddTriangles(mesh, triangles.flat(2));
  return mesh;
}

/** A tree over unwelded triangles, each a list of three points. */
export const treeOf = (triangles, options) => octreeBuild(octreeAlloc(), meshOf(triangles), options);

export const mapPoints = (triangles, change) => triangles.map((triangle) => triangle.map(change));

export function soup(random, count, size = 2) {
  return Array.from({ length: count }, () => {
    const centre = random.numbers(3);
    return [0, 1, 2].map(() => centre.map((value) => value + random.between(-size, size)));
  });
}

/** The orders of three corners. */
export const ORDERS = ['012', '120', '201', '021', '210', '102'];

export const quad = (a, b, c, d) => [
  [a, b, c],
  [a, c, d],
];

export const FLOOR = quad([-5, 0, -5], [-5, 0, 5], [5, 0, 5], [5, 0, -5]);

/** The cube from `-half` to `half`, with each side cut into unit squares. */
export function gridCube(half) {
  const triangles = [];
  for (let side = 0; side < 6; side++) {
    const point = (u, v) => [0, 1, 2].map((axis) => [side < 3 ? half : -half, u, v][(axis + side) % 3]);
    for (let u = -half; u < half; u++)
      for (let v = -half; v < half; v++)
        triangles.push(...quad(point(u, v), point(u + 1, v), point(u + 1, v + 1), point(u, v + 1)));
  }
  return triangles;
}

/** A closed, bumpy ball around the origin, whose coordinates use every bit. */
export const ball = (half) =>
  mapPoints(gridCube(half), ([x, y, z]) =>
    [x, y, z].map((value) => (value * (5 + 0.3 * Math.sin(x + 2 * y - z))) / Math.hypot(x, y, z)),
  );

export function distanceToTriangle(triangle, point) {
  const target = new Vector3(...point);
  return new Triangle(...triangle.map((corner) => new Vector3(...corner)))
    .closestPointToPoint(target, new Vector3())
    .distanceTo(target);
}

/** The distance along a segment is convex, so a ternary search finds its least value. */
export function axisDistance(triangle, capsule) {
  const axis = new Line3(new Vector3(...capsule), new Vector3(...capsule.slice(3)));
  const at = (t) => distanceToTriangle(triangle, axis.at(t, new Vector3()).toArray());
  let low = 0,
    high = 1;
  while (high - low > 1e-11) {
    const third = (high - low) / 3;
    if (at(low + third) < at(high - third)) high -= third;
    else low += third;
  }
  return at(low);
}
