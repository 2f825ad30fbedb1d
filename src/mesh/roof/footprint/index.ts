export {
  meshAddFreeFormRoof,
  meshAddSpotHeightRoof,
  type FreeFormRoofOptions,
  type SpotHeightRoofOptions,
} from './roofs.js';
