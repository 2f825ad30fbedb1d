export type { SolidOptions } from './options.js';
