export { boxesPairs } from './boxes-pairs.js';
export type { BoxesPairsOptions } from './search.js';
