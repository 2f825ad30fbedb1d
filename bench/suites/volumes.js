import * as sk from '../../dist/mesh/index.js';

const SIZE = 128;
const REACH = 2 * Math.PI;

function gyroid() {
  const { sin, cos } = Math;
  const volume = sk.volumeCreate({
    cells: SIZE,
    min: [-REACH, -REACH, -REACH],
    max: [REACH, REACH, REACH],
    threshold: 0,
  });
  return sk.volumeMapByPosition(volume, (x, y, z) => sin(x) * cos(y) + sin(y) * cos(z) + sin(z) * cos(x));
}

/** Both sides read the same stored values, so neither pays for the sines. Only ours makes normals. */
const isoSurface = (name, add, peerName) => ({
  name: `${name} on a 128³ gyroid`,
  target: 10,
  contenders: {
    shapekernel() {
      const volume = gyroid(),
        mesh = sk.meshAlloc();
      return () => add(sk.meshClear(mesh), volume) + mesh.triangleCount;
    },
    async isosurface() {
      const extract = (await import('isosurface')).default[peerName];
      const { data } = gyroid();
      const lookUp = (x, y, z) => data[x + SIZE * (y + SIZE * z)];
      return () => extract([SIZE, SIZE, SIZE], lookUp).cells.length;
    },
  },
});

export default [
  isoSurface('marching cubes', sk.meshAddMarchingCubes, 'marchingCubes'),
  isoSurface('surface nets', sk.meshAddSurfaceNets, 'surfaceNets'),
];
