export * from './convex.js';
export {
  boxCollideBox,
  boxCollideCircle,
  circleCollideBox,
  circleCollideCircle,
  circleCollideSegment,
} from './simple.js';
export * from './sweep.js';
