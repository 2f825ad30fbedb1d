export { meshFromOBJ, meshToOBJ, type OBJReadOptions } from './obj.js';
export { meshFromSTL } from './stl-read.js';
export { meshToSTL, type STLOptions } from './stl-write.js';
export type { FileContents, MeshFileOptions } from './text.js';
