import type { Vec3 } from '../../../3d/types.js';

/** Each face lists its corners counter-clockwise, seen from outside. */
export interface Polyhedron {
  points: Vec3[];
  faces: number[][];
}

export const nextIn = (face: number[], i: number): number => face[(i + 1) % face.length];

/** For each vertex, its faces and the neighbour that follows it in each, counter-clockwise. */
export function fans({ points, faces }: Polyhedron): { face: number; next: number }[][] {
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
