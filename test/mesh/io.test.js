import * as sk from 'shapekernel/mesh';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { readFixture, withFixtures } from '../support/fixtures.js';
import { fuzz, savedForms } from './files.js';
import { contentsOf, scaleAndMove, trianglesOf, unitCube } from './shapes.js';

const readSTL = (contents) => sk.meshFromSTL(sk.meshAlloc(), contents);
const readOBJ = (contents) => sk.meshFromOBJ(sk.meshAlloc(), contents);
const cornersOf = (mesh) => trianglesOf(mesh).flatMap(({ corners }) => corners.flat());
const peerCorners = (bytes) => new STLLoader().parse(Uint8Array.from(bytes).buffer).attributes.position.array;

const box = sk.meshAlloc();
sk.meshAddMesh(box, unitCube(), scaleAndMove([0.1, 1 / 3, 1e-7], [1, -2, 0]));
const binary = sk.meshToSTL(box);
const ascii = new TextDecoder().decode(sk.meshToSTL(box, { format: 'ascii' }));
const obj = `# an L\nmtllib a.mtl\no l\nv 2 1 0\nv 1 1 0 1.0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2E0 0 0 .5 .5 .5\nvt 0 0\nvn 0 0 2\nvn 0 1 0
f 1/1/1 2/1/1 3//1 \\\n -3//-2 -2//1 -1//1 # six sides\nf 1//2 2/1 3\n`;

test('what is written comes back, here and in three', () => {
  same(cornersOf(readSTL(binary)), cornersOf(box).map(Math.fround));
  same(peerCorners(binary), cornersOf(box).map(Math.fround));
  same(peerCorners(Buffer.from(ascii)), cornersOf(box).map(Math.fround));
  same(cornersOf(readOBJ(sk.meshToOBJ(box))), cornersOf(box));
  for (const format of ['binary', 'ascii'])
    assert.is(readSTL(sk.meshToSTL(sk.meshAlloc(), { format })).triangleCount, 0);
});

test('STL opens as other programs write it', () => {
  for (const form of [...savedForms(ascii), ascii.toUpperCase().replaceAll(' ', '\t')])
    same(cornersOf(readSTL(form)), cornersOf(box));
  assert.is(readSTL(ascii + ascii).triangleCount, 24);
  for (const padding of [' ', '\0']) {
    const solid = Buffer.concat([Buffer.from('solid facet'.padEnd(80, padding)), binary.subarray(80)]);
    for (const form of [solid, Buffer.concat([solid, Buffer.from('\r\n')])]) assert.is(readSTL(form).triangleCount, 12);
    throwsError(() => readSTL(solid.subarray(0, 300)), SyntaxError, /offset 300/);
  }
});

test('OBJ has concave faces, relative indices and split normals', () => {
  for (const form of [...savedForms(obj), obj.toUpperCase().replaceAll(' ', '\t')]) {
    const mesh = readOBJ(form);
    same([mesh.faceCount, mesh.triangleCount, mesh.vertexCount, sk.meshArea(mesh)], [2, 5, 9, 3.5]);
    near(trianglesOf(mesh)[4].normals.flat(), [0, 1, 0, 0, 0, -1, 0, 0, -1]);
  }
});

test('faults name their line or offset', () => {
  const huge = Buffer.from(binary).fill(255, 80, 84);
  throwsError(() => readSTL(huge), SyntaxError, /offset 684, but its 4294967295 triangles/);
  throwsError(() => readSTL(ascii.split('\n').slice(0, 8).join('\n')), SyntaxError, /line 8: .*"endsolid"/);
  throwsError(() => readSTL(new Uint8Array(0)), SyntaxError, /line 1/);
  throwsError(() => readOBJ('v 0 0 0\nv 1 2'), SyntaxError, /line 2/);
  throwsError(() => readOBJ('v 0 0 0\nf 1 1 2'), SyntaxError, /line 2: there is no vertex 2/);
  throwsError(() => readOBJ('v 0 0 0\nf 1 1 -2'), SyntaxError, /line 2/);
  throwsError(() => readOBJ(' \n'), SyntaxError, /empty/);
  throwsError(() => readOBJ(ascii), SyntaxError, /line 1: expected an OBJ/);
});

test('a name stays on its line', () => {
  const name = 'a\nv 1 2 3\rendsolid\u2028\\';
  assert.ok(sk.meshToOBJ(box, { name }).startsWith('o a_v 1 2 3_endsolid__\n'));
  assert.is(readSTL(sk.meshToSTL(box, { name, format: 'ascii' })).triangleCount, 12);
  assert.is(readSTL(sk.meshToSTL(box, { name: name.repeat(9) })).triangleCount, 12);
});

test('damaged files give a sound mesh, or an error and the mesh as it was', () => {
  const before = contentsOf(unitCube());
  for (const [reader, sample] of [
    ['meshFromSTL', binary],
    ['meshFromSTL', ascii],
    ['meshFromOBJ', obj],
  ]) {
    const read = (bytes) => {
      const mesh = unitCube();
      try {
        sk[reader](mesh, bytes);
      } catch (error) {
        assert.is(contentsOf(mesh), before);
        throw error;
      }
      assert.ok(cornersOf(mesh).every(Number.isFinite));
    };
    fuzz(reader, sample, read, 1500);
  }
});

withFixtures(test)('files from other programs match three', () => {
  for (const [name, volume] of Object.entries({ angle_block: 1.1455, mayo_cube_ascii: 1000, multibody: 0.0074 })) {
    const bytes = readFixture(`cad/${name}.stl`);
    const mesh = readSTL(bytes);
    same(cornersOf(mesh).map(Math.fround), peerCorners(bytes), name);
    // That file's triangles face both ways.
    assert.is(sk.meshIsClosed(sk.meshWeld(mesh, mesh, 1e-6)), name !== 'multibody', name);
    assert.ok(sk.meshIsClosed(sk.meshOrient(mesh, mesh)), name);
    near(sk.meshVolume(mesh), volume, 5e-5, name);
  }
});

test('padded names, Fortran exponents and normals that are no numbers are read', () => {
  same(cornersOf(readSTL(Buffer.from(ascii.replace('mesh', 'mesh\0\0').replaceAll('e-7', 'D-07')))), cornersOf(box));
  for (const normal of ['nan -nan nan', '-1.#IND00 -1.#IND00 -1.#IND00', '1.#QNAN 0 0', '0 0 3 # no nan here'])
    near(readOBJ(`v 0 0 0\nv 1 0 0\nv 0 1 0\nvn ${normal}\nf 1//1 2//1\\\n3//1`).normals.subarray(0, 3), [0, 0, 1]);
});

test.run();
