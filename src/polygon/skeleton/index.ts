export { polygonStraightSkeleton } from './straight-skeleton.js';
