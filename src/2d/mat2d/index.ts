export * from './algebra.js';
export * from './elementary.js';
export * from './mapping.js';
export * from './parts.js';
