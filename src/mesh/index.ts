export { meshAddMesh, meshAddTriangles, meshCopyFace } from './add.js';
export { meshArea, meshBounds, meshVolume } from './measure.js';
export { meshAlloc, meshClear, type Mesh } from './mesh.js';
export { meshIsClosed } from './topology.js';
export * from './collide/index.js';
export * from './octree/index.js';
export * from './solid/index.js';
export * from './roof/index.js';
