import { meshAddTriangles, meshAlloc, octreeAlloc, octreeBuild } from 'shapekernel/mesh';
import { tuple } from '../inputs.js';

function mesh(g, triangleCount = 16) {
  const result = meshAlloc();
  meshAddTriangles(result, g.list(9 * triangleCount));
  return result;
}

/** Half of the trees are clones, as a worker would get them. */
function tree(g) {
  const built = octreeBuild(octreeAlloc(), mesh(g));
  return g.random.pick([built, structuredClone(built)]);
}

const sphere = (g) => tuple(...g.numbers(3), g.size() / 4);
const capsule = (g) => tuple(...g.numbers(6), g.size() / 4);
const corners = (g) => [g.numbers(3), g.numbers(3), g.numbers(3)];
const ids = () => new Uint32Array(8);

export default {
  octreeAlloc: { args: () => [], allocates: 'makes a new record' },
  octreeClear: { args: (g) => [tree(g)], outs: [0], allocates: 'swaps its arrays for empty ones' },
  // Enough triangles for the radix sort.
  octreeBuild: { args: (g) => [tree(g), mesh(g, 100)], outs: [0] },
  octreeRefit: { args: (g) => [tree(g), mesh(g)], outs: [0] },
  octreeBounds: (g) => [g.out(6), tree(g)],
  octreeRaycast: (g) => [g.out(5), tree(g), g.numbers(6), g.size()],
  octreeRaycastAny: (g) => [tree(g), g.numbers(6), g.size()],
  octreeRaycastAll: (g) => [g.list(10), tree(g), g.numbers(6), g.size()],
  octreeRaycasts: { args: (g) => [g.list(12), tree(g), g.list(12), 2, g.size()], aliasThrows: true },
  octreeCollideSphere: (g) => [g.out(8), tree(g), sphere(g)],
  octreeCollideCapsule: (g) => [g.out(8), tree(g), capsule(g)],
  octreeSweepSphere: (g) => [g.out(8), tree(g), sphere(g), g.numbers(3)],
  octreeSweepCapsule: (g) => [g.out(8), tree(g), capsule(g), g.numbers(3)],
  octreeNearestPoint: (g) => [g.out(5), tree(g), g.numbers(3), g.size()],
  octreeLocatePoint: (g) => [tree(g), g.numbers(3), g.size() / 16],
  octreeContainsPoint: (g) => [tree(g), g.numbers(3)],
  octreeQueryRay: (g) => [ids(), tree(g), g.numbers(6), g.size()],
  octreeQueryRayNodes: (g) => [g.list(12), tree(g), g.numbers(6)],
  octreeQueryBox: (g) => [ids(), tree(g), g.box3()],
  octreeQuerySphere: (g) => [ids(), tree(g), sphere(g)],
  octreeQueryCapsule: (g) => [ids(), tree(g), capsule(g)],
  triangleCollideSphere: (g) => [g.out(8), ...corners(g), sphere(g)],
  triangleCollideCapsule: (g) => [g.out(8), ...corners(g), capsule(g)],
};
