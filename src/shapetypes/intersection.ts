export { line, polyline, ray } from './any-shape.js';
export { LineCircleIntersection } from './enums.js';
export {
  horizontalRayLine,
  horizontalRayPolyline,
  lineBox,
  lineCircle,
  lineLine,
  rayBox,
  rayCircle,
  rayLine,
  rayRay,
} from './pairs.js';
