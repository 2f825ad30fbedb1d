export type * from './types.js';
export type { FillOptions, FillRule } from './fill-rule.js';
export { BOUNDARY, INSIDE, OUTSIDE, type PointLocation } from './location.js';
export { randomCreate, randomNext, type Random } from './random.js';
export { releaseScratch } from './scratch.js';
export { ON_CEILING, ON_GROUND, ON_WALL } from './mover/flags.js';
export type { MoverOptions } from './mover/options.js';
