// The arguments that set how much a call makes. docs/limits.md lists their limits.
import * as k from 'shapekernel';
import * as cad from 'shapekernel/cad';
import * as m from 'shapekernel/mesh';
import * as simd from 'shapekernel/simd';
import { inputs } from './inputs.js';
import { loadRows } from './table.js';

export const EXTREMES = { huge: 1e12, tiny: 1e-12, Infinity, NaN };

const SQUARE = [0, 0, 4, 0, 4, 4, 0, 4];
const QUAD = [0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0];
const mesh = m.meshAlloc;
const square = () => k.polygonFromPolyline(k.polygonAlloc(), SQUARE);
const cube = (made = mesh()) => (m.meshAddCuboid(made, 1), made);
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i)).flat();
const ring = (count) => list(count, (i) => [2 + Math.cos((6.28 * i) / count), Math.sin((6.28 * i) / count)]);
const zigzag = () => list(400, (i) => [i, 99 * (i % 2)]);
const comb = () => k.polygonFromPolyline(k.polygonAlloc(), [...zigzag(), 399, -9, 0, -9]);
const curve = () => k.pathFromSVGPath(k.pathAlloc(), 'M0 0Q1e9 1e9 2e9 0');
const arcs = (count) => [['move', 1, 0], ...list(count, () => [['arc', 0, 0, 6]])];
const round = (arcTolerance) => ({ join: 'round', arcTolerance });
const out = () => new Float64Array(300);
const grid = (cells) => m.volumeCreate({ cells });

/** A mesh that costs little to make, and much to write: its vertices are all alike, or its triangles are. */
function largeMesh(vertexCount, triangleCount) {
  const positions = new Float64Array(3 * vertexCount).fill(-Math.PI * 1e-100);
  const indices = new Uint32Array(3 * triangleCount);
  return { ...mesh(), positions, normals: positions, indices, faceIds: indices, vertexCount, triangleCount };
}

/**
 * A row is a function, a pattern for what its error must name, its arguments for a value, a value just beyond the
 * limit, and those of the extremes that it accepts. `null` in their place means that the value is the size of an input.
 */
export const KERNEL_LIMITS = [
  ['polylineAlloc', 'vertexCount', (n) => [n], 2 ** 27 + 1],
  ['circleToPolyline', 'segmentCount', (n) => [out(), [0, 0, 1], n], 2 ** 20 + 1],
  ['polylineResample', 'sampleCount|out', (n) => [out(), SQUARE, n], 151],
  ['points3Fibonacci', 'count|out', (n) => [out(), n], 101],
  ['points3Random', 'count|out', (n) => [out(), k.randomCreate(1), n], 101],
  ['points3LatLong', 'latitudes|out', (n) => [out(), n], 9],
  ['points3LatLong', 'longitudes|out', (n) => [out(), 8, n], 16],
  ['points3Geodesic', 'detail|out', (n) => [out(), n], 9],
  ['pathFlatten', 'tolerance', (t) => [k.polylinesAlloc(), curve(), t], 1e-6, ['huge']],
  ['polygonFromPath', 'tolerance', (tolerance) => [k.polygonAlloc(), curve(), { tolerance }], 1e-6, ['huge']],
  ['polygonOffset', 'arcTolerance', (t) => [k.polygonAlloc(), comb(), 1, round(t)], 1e-9, ['huge', 'Infinity']],
  ['polylineStroke', 'arcTolerance', (t) => [k.polygonAlloc(), zigzag(), 1, round(t)], 1e-9, ['huge', 'Infinity']],
  ['polylineOffset', 'arcTolerance', (t) => [k.polylinesAlloc(), zigzag(), 1, round(t)], 1e-9, ['huge', 'Infinity']],
  ['wallsAddTiles', 'columns', (n) => [k.wallsAlloc(), [1, 0], n, 1], 3],
  ['boxesPairs', 'count', (n) => [new Uint32Array(2), new Float32Array(2 ** 28 + 4), n], 2 ** 26 + 1, null],
  ['arenaCreate', 'bytes', (n) => [n], 2 ** 31 - 2 ** 16 + 1],
  ['meshAddSphere', 'segments', (segments) => [mesh(), 1, { segments }], 5800],
  ['meshAddDome', 'segments', (segments) => [mesh(), 1, { segments }], 8192],
  ['meshAddCylinder', 'segments', (segments) => [mesh(), 1, 1, { segments, fillet: 0.1 }], 65536],
  ['meshAddRevolution', 'segments', (segments) => [mesh(), ring(257), { segments }], 65536],
  ['meshAddRoundedPrism', 'segments', (segments) => [mesh(), square(), 2, 1, { segments }], 8192],
  ['meshAddSweep', 'the profile and the path', (n) => [mesh(), ring(n), list(n, (i) => [i, 0, 0])], 4100, null],
  ['meshAddGeodesicDome', 'detail', (detail) => [mesh(), 1, { detail }], 65],
  ['meshAddSubdividedQuad', 'size', (size) => [mesh(), QUAD, size], 4 / 4097, ['huge']],
  ['meshAddSubdividedTriangle', 'size', (size) => [mesh(), QUAD.slice(0, 9), size], 1e-3, ['huge']],
  ['profileFromPath', 'segments', (n) => [k.polylinesAlloc(), arcs(1100), n], 4096],
  ['meshAddBarrelRoof', 'facets', (facets) => [mesh(), QUAD, { facets }], 361],
  ['meshAddSpotHeightRoof', 'gridDensity', (gridDensity) => [mesh(), square(), { gridDensity }], 1001],
  ['meshAddSkirt', 'depth', (depth) => [cube(), 5, { depth }], 0, ['huge', 'tiny']],
  ['octreeBuild', 'maxDepth', (maxDepth) => [m.octreeAlloc(), cube(), { maxDepth }], -1, ['huge', 'Infinity']],
  ['volumeCreate', 'cells', (cells) => [{ cells }], 1025],
  ['volumeResize', 'cells', (cells) => [grid(1), cells], 1025],
  ['volumeToCSV', 'the volume', (n) => [grid(n)], 360, null],
  ['volumeToJSON', 'the volume', (n) => [grid(n)], 465, null],
  ['volumeToVOX', '256', (n) => [grid([n, 1, 1])], 257, null],
  ['meshToOBJ', 'the mesh', (n) => [largeMesh(n, 1)], 4e6, null],
  ['meshToSTL', 'the mesh', (n) => [largeMesh(1, n), { format: 'ascii' }], 2 ** 23 + 1, null],
  ['meshToSTL', 'the mesh', (n) => [largeMesh(1, n)], 2 ** 26 + 1, null],
  ['meshFromOBJ', 'the file', (n) => [mesh(), new Uint8Array(n)], 2 ** 29, null],
];

const ball = (c) => cad.cadSphere(c, 10);

/** The arguments of these also get the context. */
export const CAD_LIMITS = [
  ['cadToMesh', 'tolerance', (tolerance, c) => [mesh(), c, ball(c), { tolerance }], 1e-6, ['huge']],
  ['cadToMesh', 'angle', (angle, c) => [mesh(), c, ball(c), { angle, tolerance: 0.01 }], 1e-4, ['huge']],
  ['cadToMesh', 'one edge', (r, c) => [mesh(), c, cad.cadCylinder(c, r, 1), { tolerance: 1e-6 }], 100, null],
  ['cadPrism', 'sides', (sides, c) => [c, 1, sides, 1], 257],
  ['cadDuplicate', 'copies', (copies, c) => [c, ball(c), [1, 0, 0], copies], 1e6 + 1],
  ['cadDistribute', 'columns', (columns, c) => [c, ball(c), 1, columns], 0, ['huge']],
  ['cadDistribute', 'spacing', (spacing, c) => [c, ball(c), spacing], NaN, ['huge', 'tiny']],
  ['cadExtrudeAndRotate', 'angle', (angle, c) => [c, cad.cadCircle(c, 1), 1, angle], 101, ['tiny']],
  ['cadPolyhedron', 'edges', (n, c) => [c, `${'a'.repeat(n)}C`], 8, null],
];

export const subjectOf = (name) => k[name] ?? m[name] ?? simd[name] ?? cad[name];

/** Each numeric parameter of an exported function that is a count, a tolerance, a spacing or a depth by its name. */
export async function namedParameters() {
  return Object.values(await loadRows())
    .flat()
    .filter(({ large }) => !large)
    .flatMap(({ subject, args }) =>
      /\(([^)]*)/
        .exec(subject)[1]
        .split(',')
        .flatMap((parameter, position) => {
          if (!/^\s*(\w*(count|tolerance|spacing|depth|detail)\b|segments =)/i.test(parameter)) return [];
          const argsWith = (value) => Object.assign([...args(inputs('ordinary', 1))], { [position]: value });
          return [[subject.name, parameter.trim(), argsWith]];
        }),
    );
}
