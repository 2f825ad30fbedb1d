export * from './footprint/index.js';
