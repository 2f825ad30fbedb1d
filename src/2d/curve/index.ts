export type * from './types.js';
export * from './quadratic.js';
export * from './cubic.js';
export { cubicIntersectCubic } from './cubic-pair.js';
