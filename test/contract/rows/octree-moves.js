import { meshAddTriangles, meshAlloc, octreeAlloc, octreeBuild } from 'shapekernel/mesh';
import { tuple } from '../inputs.js';

function tree(g) {
  const mesh = meshAlloc();
  meshAddTriangles(mesh, g.list(9 * 12));
  return octreeBuild(octreeAlloc(), mesh);
}

/** Some bodies have no thickness, which takes a path of its own. */
const radius = (g) => g.random.pick([0, g.size() / 16, g.size() / 4]);
const capsule = (g, start = g.numbers(3)) => tuple(...start, start[0], start[1] + 0.75, start[2], radius(g));
const walking = (g) => ({ up: tuple(0, 1, 0), maxSlope: 0.9, stepHeight: g.size() / 8, snapDistance: g.size() / 8 });

export default {
  octreeCastSphere: (g) => [g.out(8), tree(g), tuple(...g.numbers(3), radius(g)), g.numbers(3)],
  octreeCastCapsule: (g) => [g.out(8), tree(g), capsule(g), g.numbers(3)],
  octreeMoveCapsule: (g) => [g.out(7), tree(g), capsule(g), g.numbers(3), walking(g)],
  move3Alloc: { args: () => [], allocates: 'makes a new tuple' },
  move3Displacement: (g) => [g.out(3), g.numbers(7)],
  move3GroundNormal: (g) => [g.out(3), g.numbers(7)],
  move3Flags: (g) => [tuple(...g.numbers(6), 3)],
};
