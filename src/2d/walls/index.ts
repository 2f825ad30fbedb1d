export { wallsAddBoxes, wallsAddPolyline, wallsAddSegments } from './add.js';
export { wallsBuild } from './build.js';
export type { WallOptions } from './draft.js';
export { wallsRaycast } from './raycast.js';
export { wallsAddTiles, type TileOptions } from './tiles.js';
export { wallsAlloc, wallsClear, wallsCount, wallsSegment, wallsTag, type Walls } from './walls.js';
export { raysCastWalls, type RaysCastOptions } from './rays.js';
