export {
  volumeIndex,
  volumeIndexAtPosition,
  volumeIndexAtUVW,
  volumeSample,
  volumeValue,
  volumeValueAtPosition,
  volumeValueAtUVW,
} from './access.js';
export { volumeMap, volumeMapByPosition, volumeMapByUVW, type VolumeMapper } from './map.js';
export { meshAddMarchingCubes } from './surface/marching-cubes.js';
export { meshAddSurfaceNets } from './surface/surface-nets.js';
export { volumeCreate, volumeResize, volumeSetExtents, type Volume, type VolumeOptions } from './volume.js';
export { meshAddVoxels } from './surface/voxels.js';
export { volumeFromCSV, volumeToCSV } from './files/csv.js';
export { volumeFromJSON, volumeToJSON, type VolumeJSON } from './files/json.js';
export { volumeToVOX } from './files/vox.js';
