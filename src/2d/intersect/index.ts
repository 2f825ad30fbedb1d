export * from './clip.js';
export * from './lists.js';
export * from './points.js';
export * from './proximity.js';
export * from './raycast.js';
export * from './paths.js';
