export { polygonOffset } from './offset.js';
export { polylineOffset } from './one-side.js';
export type { OffsetOptions, StrokeOptions } from './pen.js';
export { polylineStroke } from './stroke.js';
