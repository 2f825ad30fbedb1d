export {
  colliderBounds,
  colliderCenter,
  colliderCopy,
  colliderFromBox,
  colliderFromCapsule,
  colliderFromCircle,
  colliderFromConvex,
  colliderFromRect,
  colliderPlace,
  colliderTranslate,
} from './collider.js';
export * from './collider-cast.js';
export * from './collider-contact.js';
export { colliderAlloc, type Collider } from './convex/shape.js';
export * from './outline-pairs.js';
export * from './simple.js';
export * from './sweep-box.js';
export { circleSweepCircle, circleSweepSegment } from './sweep-circle.js';
export * from './sweep-edges.js';
export * from './results.js';
