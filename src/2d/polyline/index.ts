export * from './access.js';
export * from './convex.js';
export * from './edit.js';
export * from './length.js';
export * from './proximity.js';
export * from './reduce.js';
export * from './region.js';
export { pointsBounds as polylineBounds, pointsTransformBy as polylineTransformBy } from '../batch/points.js';
