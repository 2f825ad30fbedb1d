export {
  volumeIndex,
  volumeIndexAtPosition,
  volumeIndexAtUVW,
  volumeMap,
  volumeMapByPosition,
  volumeMapByUVW,
  volumeSample,
  volumeValue,
  volumeValueAtPosition,
  volumeValueAtUVW,
  type VolumeMapper,
} from './access.js';
export { meshAddMarchingCubes } from './marching-cubes.js';
export { meshAddSurfaceNets } from './surface-nets.js';
export { volumeCreate, volumeResize, volumeSetExtents, type Volume, type VolumeOptions } from './volume.js';
export { meshAddVoxels } from './voxels.js';
export { volumeFromCSV, volumeToCSV } from './csv.js';
export { volumeFromJSON, volumeToJSON, type VolumeJSON } from './json.js';
export { volumeToVOX } from './vox.js';
