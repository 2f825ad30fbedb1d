export {
  arenaClear,
  arenaCreate,
  arenaFloat32,
  arenaFloat64,
  arenaInt32,
  arenaUint8,
  arenaUint16,
  arenaUint32,
  type Arena,
} from './arena.js';
export * from './batch2d.js';
export * from './batch3d.js';
export { simdWallsBytes } from './walls-copy.js';
export * from './walls.js';
export * from './pairs.js';
export * from './circles.js';
