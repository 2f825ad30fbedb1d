export type * from './types.js';
export * from './box3.js';
export * from './ray3.js';
export * from './plane.js';
export * from './sphere.js';
export * from './triangle.js';
export * from './frustum.js';
