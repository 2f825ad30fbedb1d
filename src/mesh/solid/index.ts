export { meshAddCuboid, meshAddWedge, type WedgeOptions } from './block.js';
export { meshAddSkirt, meshExtrudeFace, meshOffsetFaces, type SkirtOptions } from './faces.js';
export { meshAddGeodesicDome, type GeodesicDomeOptions } from './geodesic.js';
export { meshLoftFaces } from './loft.js';
export type { SolidOptions } from './options.js';
export { meshAddPrism, meshAddRoundedPrism } from './prism.js';
export { profileFromPath, type PathCommand, type ProfileIn } from './profile.js';
export {
  meshAddCylinder,
  meshAddDome,
  meshAddRevolution,
  meshAddSphere,
  type CylinderOptions,
  type RevolutionOptions,
  type RoundOptions,
} from './revolve.js';
export { meshAddSubdividedQuad, meshAddSubdividedTriangle, type SubdivisionOptions } from './subdivide.js';
export { meshAddSweep, type SweepOptions } from './sweep.js';
