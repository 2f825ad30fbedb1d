export type { RoofOptions } from './options.js';
export * from './footprint/index.js';
export type { QuadRoofOptions } from './forms.js';
export {
  meshAddBarrelRoof,
  meshAddButterflyRoof,
  meshAddGableRoof,
  meshAddGambrelRoof,
  meshAddHippedGableRoof,
  meshAddHipRoof,
  meshAddMansardRoof,
  meshAddPavilionRoof,
  type BarrelRoofOptions,
  type GambrelRoofOptions,
  type HippedGableRoofOptions,
  type MansardRoofOptions,
} from './roofs.js';
