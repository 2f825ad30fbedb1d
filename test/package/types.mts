import { boxCreate, segmentLength, vecAdd, vecCreate, type Vec } from 'shapekernel';

const fixed = [1, 2] as const;
export const tuple: Vec = vecAdd(vecCreate(), fixed, new Float64Array(2));
export const typed: Float32Array = vecAdd(new Float32Array(2), [1, 2], tuple);
export const length: number = segmentLength([0, 0, 3, 4]);

// @ts-expect-error A box is no segment.
segmentLength(boxCreate());
// @ts-expect-error A read-only array is no out.
vecAdd(fixed, tuple, tuple);
