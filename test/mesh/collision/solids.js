// Pieces of levels, with y up. Each is a list of triangles, and solids face outward.
import { quad } from '../octree/shapes.js';

/** A convex outline of `[x, y]` points, counter-clockwise, drawn out along z. */
export function prism(outline, z0, z1) {
  const at = (i, z) => [...outline[i % outline.length], z];
  return outline.flatMap((_, i) => [
    ...quad(at(i, z0), at(i + 1, z0), at(i + 1, z1), at(i, z1)),
    ...(i < 2
      ? []
      : [
          [at(0, z1), at(i - 1, z1), at(i, z1)],
          [at(0, z0), at(i, z0), at(i - 1, z0)],
        ]),
  ]);
}

export const block = (x0, y0, z0, x1, y1, z1) =>
  prism(
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    z0,
    z1,
  );

export const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** Squares of side `size` from `-half` to `half` of them, at the heights that a function gives. */
export function terrain(half, size, height = () => 0) {
  const at = (i, j) => [i * size, height(i * size, j * size), j * size];
  return range(-half, half).flatMap((i) =>
    range(-half, half).flatMap((j) => quad(at(i, j), at(i, j + 1), at(i + 1, j + 1), at(i + 1, j))),
  );
}

/** An upright wall of no thickness between two `[x, z]` points. */
export const sheet = ([x0, z0], [x1, z1], y0, y1) => quad([x0, y0, z0], [x1, y0, z1], [x1, y1, z1], [x0, y1, z0]);

/** The floor y = 0 from -8 to 8, built in ways that leave different joints. */
export const FLAT_FLOORS = {
  grid: terrain(8, 1),
  cubes: range(-4, 4).flatMap((i) => range(-4, 4).flatMap((j) => block(2 * i, -2, 2 * j, 2 * i + 2, 0, 2 * j + 2))),
  'T-junctions': range(-8, 8).flatMap((x) => {
    const count = 1 + ((x + 8) % 5),
      z = (j) => -8 + (16 * j) / count;
    return range(0, count).flatMap((j) => quad([x, 0, z(j)], [x, 0, z(j + 1)], [x + 1, 0, z(j + 1)], [x + 1, 0, z(j)]));
  }),
  slivers: range(-160, 160).flatMap((i) =>
    quad([i / 20, 0, -8], [i / 20, 0, 8], [(i + 1) / 20, 0, 8], [(i + 1) / 20, 0, -8]),
  ),
};
