export type { RoofOptions } from './options.js';
export * from './footprint/index.js';
