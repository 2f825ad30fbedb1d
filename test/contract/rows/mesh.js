import * as sk from 'shapekernel/mesh';
import { emptyPaths, scaleAndMove } from '../../mesh/shapes.js';
import { tuple } from '../inputs.js';

const CORNERS = [0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2];

function tetrahedron(input) {
  const mesh = sk.meshAlloc();
  sk.meshAddTriangles(mesh, input.list(12), Uint32Array.from(CORNERS));
  return mesh;
}

function nested(input) {
  const mesh = tetrahedron(input);
  sk.meshAddMesh(mesh, mesh, scaleAndMove([-0.1, 0.1, 0.1]));
  return mesh;
}

function wallWithWindow(input) {
  const [x, y, z] = input.numbers(3);
  const square = (half) =>
    Float64Array.of(x - half, y, z - half, x + half, y, z - half, x + half, y, z + half, x - half, y, z + half);
  return [square(2.5), [square(0.5)]];
}

function volume(input) {
  const made = sk.volumeCreate({ cells: 3, min: [-10, -10, -10], max: [10, 10, 10], threshold: 0.1 });
  made.data.set(input.list(27));
  return made;
}

const placement = (input) => tuple(...scaleAndMove(input.numbers(3), input.numbers(3)));
const uvw = (input) => tuple(input.fraction(), input.fraction(), input.fraction());
const appends = (args) => ({
  args: (input) => [sk.meshAlloc(), ...args(input)],
  reset: (mesh) => sk.meshClear(mesh),
});
const allocating = (allocates, args) => ({ allocates, args });
const ofMesh = (input) => [tetrahedron(input)];
const ofVolume = (input) => [volume(input)];
const atPosition = (input) => [volume(input), input.numbers(3)];
const ramp = (x, y, z) => 0.1 * x + y - z;
const changes = (args) => ({ args, outs: [0] });
const mapping = changes((input) => [volume(input), ramp]);
const FILE = 'it reads or writes a file',
  RECORD = 'it makes a record';

export default {
  meshAlloc: allocating(RECORD, () => []),
  meshClear: changes(ofMesh),
  meshAddTriangles: appends((input) => [input.list(12), Uint32Array.from(CORNERS)]),
  meshAddMesh: appends((input) => [tetrahedron(input), placement(input)]),
  meshCopyFace: appends((input) => [tetrahedron(input), 1, placement(input)]),
  meshAddFace: appends(wallWithWindow),
  meshAddConvexHull: appends((input) => [input.list(24)]),
  meshArea: ofMesh,
  meshVolume: ofMesh,
  meshIsClosed: ofMesh,
  meshBounds: (input) => [input.out(6), tetrahedron(input)],
  meshFaceOutlines: (input) => [emptyPaths(), tetrahedron(input)],
  meshSlice: (input) => [emptyPaths(), tetrahedron(input), input.numbers(4)],
  meshWeld: (input) => [sk.meshAlloc(), tetrahedron(input), input.size()],
  meshSmoothNormals: (input) => [sk.meshAlloc(), tetrahedron(input), input.size() % 3],
  meshOrient: (input) => [sk.meshAlloc(), nested(input)],
  meshToFloat32: (input) => [new Float32Array(12), new Float32Array(12), tetrahedron(input), input.numbers(3)],
  meshFromOBJ: allocating(FILE, (input) => [sk.meshAlloc(), sk.meshToOBJ(tetrahedron(input))]),
  meshFromSTL: allocating(FILE, (input) => [sk.meshAlloc(), sk.meshToSTL(tetrahedron(input))]),
  meshToOBJ: allocating(FILE, ofMesh),
  meshToSTL: allocating(FILE, ofMesh),

  meshAddMarchingCubes: appends(ofVolume),
  meshAddSurfaceNets: appends((input) => [volume(input), input.number()]),
  meshAddVoxels: appends(ofVolume),
  volumeCreate: allocating(RECORD, () => [{ cells: 2 }]),
  volumeResize: changes((input) => [volume(input), input.random.pick([3, Uint32Array.of(9, 1, 3)])]),
  volumeSetExtents: changes((input) => [volume(input), input.numbers(3), tuple(10.5, 11, 12), input.fraction()]),
  volumeIndex: (input) => [volume(input), 0, 1, 2],
  volumeValue: (input) => [volume(input), 0, 1, 2],
  volumeIndexAtPosition: atPosition,
  volumeValueAtPosition: atPosition,
  volumeSample: atPosition,
  volumeIndexAtUVW: (input) => [volume(input), uvw(input)],
  volumeValueAtUVW: (input) => [volume(input), uvw(input)],
  volumeMap: mapping,
  volumeMapByPosition: mapping,
  volumeMapByUVW: mapping,
  volumeToCSV: allocating(FILE, ofVolume),
  volumeToJSON: allocating(FILE, ofVolume),
  volumeToVOX: allocating(FILE, ofVolume),
  volumeFromCSV: allocating(FILE, (input) => [sk.volumeToCSV(volume(input))]),
  volumeFromJSON: allocating(FILE, (input) => [sk.volumeToJSON(volume(input))]),
};
