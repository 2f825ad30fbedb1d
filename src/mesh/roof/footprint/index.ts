export type { FreeFormRoofOptions, SpotHeightRoofOptions } from './options.js';
export { meshAddFreeFormRoof, meshAddSpotHeightRoof } from './roofs.js';
