export * from './collide/index.js';
export * from './octree/index.js';
export * from './solid/index.js';
export * from './roof/index.js';
