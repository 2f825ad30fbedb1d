export * from './core/index.js';
export * from './2d/index.js';
export * from './3d/index.js';
export * from './polygon/index.js';
