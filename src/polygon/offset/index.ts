export { polygonOffset, polylineStroke } from './offset.js';
export type { OffsetOptions, StrokeOptions } from './style.js';
