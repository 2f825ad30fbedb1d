export * from './along-ray.js';
export { boxIndexAlloc, boxIndexBuild, type BoxIndex } from './box-index.js';
export * from './nearest-boxes.js';
export { boxIndexPairs, boxIndexPairsBetween, boxIndexQuery } from './overlap.js';
