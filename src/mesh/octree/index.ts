export { octreeBuild, octreeRefit, type OctreeOptions } from './build.js';
export {
  octreeQueryBox,
  octreeQueryCapsule,
  octreeQueryRay,
  octreeQueryRayNodes,
  octreeQuerySphere,
} from './candidates.js';
export { octreeCastCapsule, octreeCastSphere } from './cast.js';
export { octreeCollideCapsule, octreeCollideSphere, octreeSweepCapsule, octreeSweepSphere } from './collide.js';
export { type Move3Options, octreeMoveCapsule } from './move.js';
export { octreeAlloc, octreeBounds, octreeClear, type Octree } from './octree.js';
export { octreeContainsPoint, octreeLocatePoint, octreeNearestPoint } from './point.js';
export { octreeRaycast, octreeRaycastAll, octreeRaycastAny, octreeRaycasts } from './raycast.js';
