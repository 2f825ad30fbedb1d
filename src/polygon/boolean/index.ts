export { polygonFromPolylines } from './fill.js';
export {
  polygonDifference,
  polygonDissolve,
  polygonIntersection,
  polygonSplit,
  polygonUnion,
  polygonXor,
} from './operations.js';
