export {
  polygonDifference,
  polygonDissolve,
  polygonIntersection,
  polygonSplit,
  polygonUnion,
  polygonXor,
} from './operations.js';
