// Usage: node --expose-gc bench/octree-memory.js
//
// Prints all the memory that building an octree keeps, for each triangle beyond the mesh. The target is at most 100.
import { meshAddTriangles, meshAlloc, octreeAlloc, octreeBuild } from '../dist/mesh/index.js';
import { DRAGONS, loadDragon } from './support/dragon.js';

function bufferBytes() {
  // Buffers are freed one collection after they are found dead.
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().arrayBuffers;
}

const kept = [];
for (const [size, file] of Object.entries(DRAGONS)) {
  const dragon = loadDragon(file),
    mesh = meshAlloc();
  meshAddTriangles(mesh, dragon.positions, dragon.indices);
  kept.push(dragon, mesh);
  const before = bufferBytes();
  kept.push(octreeBuild(octreeAlloc(), mesh));
  console.log(`dragon ${size}: ${((bufferBytes() - before) / mesh.triangleCount).toFixed(1)} bytes a triangle`);
}
