export { polygonFromPolylines } from './fill.js';
export { polygonDifference, polygonDissolve, polygonIntersection, polygonUnion, polygonXor } from './operations.js';
export { polygonSplit, type SplitOptions } from './split.js';
