// Files whose data a reader could lose or change without a word.
import { readFileSync } from 'node:fs';
import * as k from 'shapekernel';
import * as sk from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near, same, throwsError } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { contentsOf, isManifold, unitCube } from './shapes.js';

const readSTL = (contents) => sk.meshFromSTL(sk.meshAlloc(), contents);
const readOBJ = (contents, options) => sk.meshFromOBJ(sk.meshAlloc(), contents, options);

const HEAD = 'shapekernel-volume,1\ncells,2,1,1\nmin,0,0,0\nmax,1,1,1\nuseCenter,0\nthreshold,1\ntype,0\n';
const valuesOf = (table, head = HEAD) => sk.volumeFromCSV(head + table).data;

test('CSV: only what is read decides the decimal mark', () => {
  same(valuesOf('i,j,k,value,tags\n0,0,0,5,"1,2"\n1,0,0,7.125,x'), [5, 7.125]);
  same(valuesOf('scale,"1,2"\ni,j,k,value\n0,0,0,5\n1,0,0,7.125'), [5, 7.125]);
  same(valuesOf('i;j;k;value;release\n0;0;0;5;1.2\n1;0;0;7,125;x', HEAD.replaceAll(',', ';')), [5, 7.125]);
  throwsError(() => valuesOf('i,j,k,value,tags\n0,0,0,5,1.5\n1,0,0,"7,125"'), SyntaxError, /line 10: .*ambiguous/);
});

test('CSV: fields keep their columns', () => {
  for (const table of [
    'note,i,j,k,value\na,0,0,0,5\n,1,0,0,7',
    'note,i,j,k,value\n#1 of 2,0,0,0,5\n# checked, twice\n"#2, last",1,0,0,7',
    'note,i,j,k,value\n#old,1,0,0,3\n,0,0,0,5\nnew,1,0,0,7',
    'i,j,k,value\n#1,0,0,3\n0,0,0,5\n1,0,0,7',
    '#,i,j,k,value\n1,0,0,0,5\n2,1,0,0,7',
    '# columns,i,j,k,value\ni,j,k,value\n0,0,0,5\n1,0,0,7',
    ',i,j,k,value\n0,0,0,0,5\n1,1,0,0,7',
    ',,i,,j,k,density\n,,0,,0,0,5\n,x,1,,0,0,7',
    'i,j,k,bore,length,value,depth\n0,0,0,2",3",5,9\n1,0,0,2",3,7,9',
    'note,i,j,k,value\n"a,\n\n""b"",\nc",0,0,0,5\n"",1,0,0,7',
    'i,j,k,value,note\n0,0,0,5,"never closed\n1,0,0,7',
  ])
    same(valuesOf(table), [5, 7], table);
  same(valuesOf('note,i,j,k,value\n,0,0,0,5\n,1,0,0,7', HEAD.replaceAll(/^(?=.)/gm, ',')), [5, 7]);
  throwsError(() => valuesOf('i,j,k,value,note\n0,0,0,5\n,1,0,0,7'), SyntaxError, /line 10: expected j from/);
  throwsError(() => valuesOf('i,j,k,Value,value\n0,0,0,5,6\n1,0,0,7,8'), SyntaxError, /line 8: two columns/);
});

test('JSON: no setting is replaced by its default, and strings are left alone', () => {
  const json = readFileSync(new URL('samples/volume-v1.json', import.meta.url), 'utf8');
  throwsError(() => sk.volumeFromJSON(json.replace('threshold', 'Threshold')), TypeError, /"Threshold" must be/);
  throwsError(() => sk.volumeFromJSON(json.replace('-1.5', '-1,5')), RangeError, /three numbers each/);
  assert.is(sk.volumeFromJSON(json.replace('{', '{"note": "gaps, NaN, \\"kept",')).threshold, 0.5);
});

const binary = Buffer.from(sk.meshToSTL(unitCube()));
const ascii = new TextDecoder().decode(sk.meshToSTL(unitCube(), { format: 'ascii' }));

test('ASCII STL: end marks of two words, and facets on the line of a name', () => {
  const cube = contentsOf(readSTL(ascii));
  for (const form of [
    ascii.replace('endsolid mesh', 'end solid'),
    ascii.replaceAll('end', 'END ').replace('mesh', 'facet'),
    ascii.replace('mesh\n', ''),
    ascii.replaceAll('\n', ' '),
  ])
    assert.is(contentsOf(readSTL(Buffer.from(form))), cube);
  for (const form of [ascii.trim() + ascii, (ascii + ascii).replaceAll('\n', ' ')])
    assert.is(readSTL(form).triangleCount, 24);
  throwsError(() => readSTL(ascii.replace('endsolid mesh', 'end')), SyntaxError, /line 86/);
});

test('binary STL: triangles beyond the count are an error, and padding is not', () => {
  for (const count of [1, 6, 11]) {
    const short = Buffer.from(binary);
    short.writeUInt32LE(count, 80);
    for (const form of [short, Buffer.concat([short, Buffer.from('\r\n')]), short.subarray(0, -2)])
      throwsError(() => readSTL(form), SyntaxError, new RegExp(`offset ${84 + 50 * count}: more triangles follow`));
  }
  throwsError(() => readSTL(Buffer.concat([binary, binary])), SyntaxError, /offset 684: more triangles/);
  for (const tail of [
    ...[0, 0x1a, 0x20, 0xcd, 0xff].map((byte) => Buffer.alloc(500, byte)),
    Buffer.from('EXPORTED 2020-01-01 12:00:00 BY A SCANNER, SERIAL 0123456789\r\n'.repeat(4)),
    Buffer.from(seeded(3).integers(500, 0, 255)),
  ])
    assert.is(readSTL(Buffer.concat([binary, tail])).triangleCount, 12);
});

const POINTS = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';

test('OBJ: normals that were never written are averaged', () => {
  for (const face of ['f 1//1 2//2 3//3', 'f 1/1/0 2/2/0 3/3/0', 'f -3//-3 -2//-2 -1//-1', 'fo 1 2 3']) {
    const { vertexCount, triangleCount, normals } = readOBJ(`${POINTS}${face}\n${face.replaceAll('//1', '//2')}`);
    same([vertexCount, triangleCount, ...normals.subarray(0, 3)], [3, 2, 0, 0, 1], face);
  }
  throwsError(() => readOBJ(`${POINTS}vn 0 0 1\nf 1//1 2//2 3//3`), SyntaxError, /line 5: there is no normal 2/);
  throwsError(() => readOBJ(`${POINTS}vn 0 0 1\nf 1//0 2//0 3//0`), SyntaxError, /line 5: .* a normal/);
});

test('OBJ: geometry that would be skipped is an error, unless partial', () => {
  for (const rest of ['surf 0 1 0 1 1 2 3\nf 1 2 3', 'call wheel.obj\nf 1 2 3', 'l 1 2 3', 'curv 0 1 1 2 3']) {
    throwsError(() => readOBJ(POINTS + rest), SyntaxError, /line 4: .*partial: true/);
    assert.is(readOBJ(POINTS + rest, { partial: true }).vertexCount, 3);
  }
  for (const rest of ['v1 1 0', 'v,1,1,0', '"f 1 2 3"', 'f1/1 2/2 3/3', 'v 1 1 0 v 2 2 0', 'f 1 2 3\n1 2'])
    throwsError(() => readOBJ(`${POINTS}${rest}\nf 1 2 3`), SyntaxError, /line [45]: expected/);
  assert.is(readOBJ(`v1.2 of 3\n2020 01 01\n${POINTS}l 1 2\np 1\nvp 0 0 1\nf 1 2 3`).triangleCount, 1);
});

test('a comma is no decimal mark beside decimal points', () => {
  same(readOBJ('v 1,250 0,5 0').positions, [1.25, 0.5, 0]);
  for (const text of ['v 1,250 0 0\nv 0.5 0 0', 'v 1,250 0.5 0'])
    throwsError(() => readOBJ(text), SyntaxError, /line 1: .*thousands separator.*1,250/);
});

test('GeoJSON: nothing is passed over that holds a ring', () => {
  const read = (text) => k.polygonFromGeoJSON(k.polygonAlloc(), JSON.parse(text));
  const ring = '[[0, 0], [2, 0], [0, 2]]';
  for (const member of [`"geom": {"type": "Polygon", "coordinates": [${ring}]}`, `"coordinates": [${ring}]`])
    throwsError(() => read(`{"type": "Feature", ${member}}`), TypeError, /a member called "geometry"/);
  assert.is(read('{"type": "Feature", "id": 1, "properties": {"coordinates": "none"}}').partCount, 0);
  throwsError(() => read(`[[], ${ring}]`), RangeError, /ring 1 is a hole/);
  throwsError(() => read('[[[0, 0, 2, 0, 0, 2]]]'), TypeError, /ring 0, vertex 0 is a flat list/);
});

test('writers refuse what could not be read back', () => {
  const polygon = k.polygonFromPolyline(k.polygonAlloc(), [0, 0, 2, 0, 0, 2]),
    mesh = unitCube();
  for (const bad of [NaN, Infinity]) {
    polygon.coords[3] = mesh.positions[4] = bad;
    throwsError(() => k.polygonToGeoJSON(polygon), RangeError, /^polygonToGeoJSON: ring 0, vertex 1/);
    throwsError(() => sk.meshToOBJ(mesh), RangeError, /^meshToOBJ: vertex 1/);
    for (const format of ['binary', 'ascii'])
      throwsError(() => sk.meshToSTL(mesh, { format }), RangeError, /^meshToSTL: triangle/);
  }
});

test('a profile that is a slice of longer arrays starts at its first offset', () => {
  const mesh = sk.meshAlloc();
  const profile = { coords: Float64Array.of(9, 9, 1, 0, 2, 0, 2, 1, 1, 1), offsets: Uint32Array.of(1, 5), count: 1 };
  sk.meshAddRevolution(mesh, profile, { segments: 4 });
  near(sk.meshVolume(mesh), 6);
});

test('text of many chunks comes back whole', () => {
  const mesh = sk.meshAlloc();
  sk.meshAddSphere(mesh, 1, { segments: 72 });
  for (const copy of [readSTL(sk.meshToSTL(mesh, { format: 'ascii' })), readOBJ(sk.meshToOBJ(mesh))])
    near([copy.triangleCount, sk.meshVolume(copy)], [mesh.triangleCount, sk.meshVolume(mesh)]);
});

test('surfaces through data points keep their vertices apart in a binary STL', () => {
  const random = seeded(16);
  const isInner = (...indices) => indices.every((index) => index > 0 && index < 7);
  for (const [start, size] of [
    [0, 1],
    [-1, 2],
    [900, 3.5],
    [-1e-6, 1e-7],
  ]) {
    for (const [threshold, outside] of [
      [0, 0],
      [0, -1e-9],
      [1 - 1e-9, 0],
    ]) {
      const volume = sk.volumeCreate({ cells: 8, min: Array(3).fill(start), max: Array(3).fill(start + size) });
      sk.volumeMap(volume, (i, j, l) => (isInner(i, j, l) && random.integer(0, 1) ? 1 : outside));
      for (const extract of [sk.meshAddMarchingCubes, sk.meshAddSurfaceNets]) {
        const mesh = sk.meshAlloc();
        extract(mesh, volume, threshold);
        const saved = readSTL(sk.meshToSTL(mesh));
        if (extract === sk.meshAddMarchingCubes) assert.ok(isManifold(saved));
        assert.is(sk.meshWeld(saved, saved).vertexCount, mesh.vertexCount, `${extract.name} from ${start}`);
      }
    }
  }
});

test.run();
