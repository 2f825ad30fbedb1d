import * as k from 'shapekernel';
import { boxCreate, segmentLength, vecAdd, vecCreate, type Vec } from 'shapekernel';

const fixed = [1, 2] as const;
export const tuple: Vec = vecAdd(vecCreate(), fixed, new Float64Array(2));
export const typed: Float32Array = vecAdd(new Float32Array(2), [1, 2], tuple);
export const length: number = segmentLength([0, 0, 3, 4]);

// @ts-expect-error A box is no segment.
segmentLength(boxCreate());
// @ts-expect-error A read-only array is no out.
vecAdd(fixed, tuple, tuple);

// Where a vector is read, a result serves as its normal or point, and a circle or sphere as its centre.
const vec3 = k.vec3Create();
for (const value of [k.sweepAlloc(), k.contactAlloc(), k.circleAlloc(), k.hitAlloc(), k.nearestAlloc()])
  k.vecReflect(tuple, tuple, value);
for (const value of [k.sweep3Alloc(), k.contact3Alloc(), k.sphereAlloc(), k.meshHitAlloc(), k.nearest3Alloc()])
  k.vec3Dot(vec3, value);
export const point: Vec = k.sweepPoint(tuple, k.sweepAlloc());

// @ts-expect-error A sweep is not written as a vector.
vecAdd(k.sweepAlloc(), tuple, tuple);
// @ts-expect-error Nor is a circle.
vecAdd(k.circleAlloc(), tuple, tuple);
// @ts-expect-error Nor is a sphere.
k.vec3Add(k.sphereAlloc(), vec3, vec3);
// @ts-expect-error A box is no vector.
k.vecLength(boxCreate());
// @ts-expect-error A vector is no circle.
k.circleArea(tuple);
// @ts-expect-error A circle has three numbers, but is no vector in space.
k.vec3Length(k.circleAlloc());
// @ts-expect-error A sweep in space is no vector in the plane.
k.vecLength(k.sweep3Alloc());
// @ts-expect-error A capsule has two centres.
k.vec3Length(k.capsuleAlloc());
// @ts-expect-error A contact has no fraction.
k.sweepFraction(k.contactAlloc());
// @ts-expect-error A sweep has no depth.
k.contact3Depth(k.sweep3Alloc());
// @ts-expect-error The fraction of a sweep in space is in another slot.
k.sweepFraction(k.sweep3Alloc());
// @ts-expect-error A nearest point is no hit.
k.hitT0(k.nearestAlloc());

// Options stand after a count, or in its place.
const line = new Float64Array(8),
  ray = k.rayCreate();
k.polylineRaycast(k.hitAlloc(), line, ray, { maxDistance: 1 });
k.polylineRaycast(k.hitAlloc(), line, ray, 2, { maxDistance: 1 });
k.polylineRaycast(k.hitAlloc(), line, ray, undefined, 1);
// @ts-expect-error A raycast has no tolerance.
k.polylineRaycast(k.hitAlloc(), line, ray, { tolerance: 1 });
// @ts-expect-error A list is neither a count nor options.
k.polylineIsClosed(line, line);
// @ts-expect-error This function has no options.
k.polylineLength(line, {});
