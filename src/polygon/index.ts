export * from './boolean/index.js';
export * from './offset/index.js';
export * from './clip/index.js';
export * from './skeleton/index.js';
