export type * from './types.js';
export * from './vec.js';
export * from './batch/points.js';
