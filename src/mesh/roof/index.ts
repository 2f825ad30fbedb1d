export type { RoofOptions } from './options.js';
export * from './footprint/index.js';
export type { QuadRoofOptions } from './forms.js';
export { meshAddBarrelRoof, type BarrelRoofOptions } from './barrel.js';
export {
  meshAddGambrelRoof,
  meshAddMansardRoof,
  type GambrelRoofOptions,
  type MansardRoofOptions,
} from './two-storey.js';
export {
  meshAddButterflyRoof,
  meshAddGableRoof,
  meshAddHippedGableRoof,
  meshAddHipRoof,
  meshAddPavilionRoof,
  type HippedGableRoofOptions,
} from './roofs.js';
