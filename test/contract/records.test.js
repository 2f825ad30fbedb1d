// Tries every row of the contract table with records whose buffers were transferred, and with too little memory.
// An argument limits the run to the files of rows whose name contains it.
import { isDeepStrictEqual } from 'node:util';
import { releaseScratch } from 'shapekernel';
import {
  meshAddCuboid,
  meshAddMarchingCubes,
  meshAlloc,
  meshClear,
  volumeCreate,
  volumeResize,
  volumeSample,
} from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inputs } from './inputs.js';
import { loadRows } from './table.js';

const arraysOf = (value) => Object.values(value).filter(ArrayBuffer.isView);
const numbersOf = (value) => Object.values(value).filter((field) => typeof field === 'number');
const isRecord = (value) =>
  value?.constructor === Object && !('simd' in value) && arraysOf(value).length > 1 && numbersOf(value).length > 0;
const transfer = (record) => structuredClone(null, { transfer: [...new Set(arraysOf(record).map((a) => a.buffer))] });
const first = (array, length) => Array.from({ length }, (_, i) => array[i]);

/** What is in use in a value. Of an opaque record, that is its numbers. */
function contentsOf(value) {
  if (!isRecord(value)) return ArrayBuffer.isView(value) || Array.isArray(value) ? Array.from(value) : value;
  const counts = numbersOf(value);
  if ('isBuilt' in value) return [value.isBuilt, first(value.segments, 4 * value.count)];
  if ('faceIds' in value) {
    const vertices = [value.positions, value.normals].map((array) => first(array, 3 * value.vertexCount));
    return [counts, vertices, first(value.indices, 3 * value.triangleCount), first(value.faceIds, value.triangleCount)];
  }
  if ('cells' in value && 'useCenter' in value)
    return [counts, arraysOf(value).map((array) => first(array, array.length))];
  const pathCount = value.partOffsets?.[value.partCount] ?? value.count,
    offsets = value.ringOffsets ?? value.offsets;
  if (!offsets || !value.coords || !pathCount) return counts;
  return [counts, first(offsets, pathCount + 1), first(value.coords, 2 * offsets[pathCount])];
}

const argsOf = (row, mode = 'ordinary') => row.args(inputs(mode, 1));

/** The result of a call, and the arguments that it writes. */
function outcomeOf(row, args) {
  const result = row.subject(...args);
  return [result, ...row.outs.map((position) => args[position])].map(contentsOf);
}

/** Arguments in which each record that is written already holds something. */
function usedArgs(row) {
  const args = argsOf(row).map((arg) => (isRecord(arg) ? structuredClone(arg) : arg));
  const earlier = argsOf(row, 'degenerate');
  const isEmpty = (record) => !numbersOf(record).some(Boolean);
  row.subject(...earlier);
  return args.map((arg, i) =>
    isRecord(arg) && isEmpty(arg) && isRecord(earlier[i]) ? structuredClone(earlier[i]) : arg,
  );
}

/** A call must work as if nothing were lost, or say what happened. One that only replaces a record must work. */
function findTransferFault(row) {
  for (const position of argsOf(row).keys()) {
    if (!isRecord(argsOf(row)[position])) continue;
    const [intact, args] = [usedArgs(row), usedArgs(row)];
    transfer(args[position]);
    const isReplaced = /^[^(]*\(\s*out/.test(row.subject) && position === 0 && !/Add|To$|Close$/.test(row.subject.name);
    try {
      if (!isDeepStrictEqual(outcomeOf(row, args), outcomeOf(row, intact))) return `argument ${position} is misread`;
    } catch (error) {
      if (isReplaced || !/^\w+: the buffers of the .* were transferred/.test(error.message))
        return `argument ${position} gives: ${error.message}`;
    }
  }
}

const ARRAY_TYPES = [Float64Array, Float32Array, Int32Array, Uint32Array, Uint16Array, Uint8Array];

/** Runs `action` with the typed array after the first `allowed` refused. Gives whether that stopped it. */
function runsOutOfMemory(action, allowed) {
  const shortage = new RangeError('Array buffer allocation failed');
  const construct = (Type, args) => {
    if (typeof args[0] === 'number' && args[0] > 0 && allowed-- === 0) throw shortage;
    return new Type(...args);
  };
  for (const Type of ARRAY_TYPES) globalThis[Type.name] = Type.prototype.constructor = new Proxy(Type, { construct });
  try {
    action();
    return false;
  } catch (error) {
    if (error !== shortage) throw error;
    return true;
  } finally {
    for (const Type of ARRAY_TYPES) globalThis[Type.name] = Type.prototype.constructor = Type;
  }
}

/** Whichever allocation fails, the records must be as they were, and the next call must work. */
function findShortageFault(row) {
  const expected = outcomeOf(row, usedArgs(row));
  for (let allowed = 0; ; allowed += 1 + (allowed >> 5)) {
    const args = usedArgs(row),
      records = args.filter(isRecord);
    const before = records.map(contentsOf);
    releaseScratch();
    if (!runsOutOfMemory(() => row.subject(...args), allowed)) return undefined;
    if (!isDeepStrictEqual(records.map(contentsOf), before)) return `a record changed at allocation ${allowed}`;
    if (!isDeepStrictEqual(outcomeOf(row, usedArgs(row)), expected))
      return `allocation ${allowed} spoils the next call`;
  }
}

for (const row of Object.values(await loadRows(process.argv[2])).flat()) {
  if (row.large || !argsOf(row).some(isRecord)) continue;
  test(`${row.name} copes with transferred buffers`, () => assert.is(findTransferFault(row), undefined));
  test(`${row.name} leaves its records as they were when memory runs out`, () =>
    assert.is(findShortageFault(row), undefined));
}

const cube = (mesh = meshAlloc()) => (meshAddCuboid(mesh, 1), mesh);

test('a transferred mesh or volume is refilled', () => {
  const mesh = cube(),
    volume = volumeCreate({ cells: 2, value: 1 });
  [mesh, volume].forEach(transfer);
  assert.equal(contentsOf(cube(meshClear(mesh))), contentsOf(cube()));
  volumeResize(volume, 2, [0, 0, 0], [1, 1, 1]).data.fill(3);
  assert.is(volumeSample(volume, [0.5, 0.5, 0.5]), 3);
});

test('a mesh can be sent every frame, also when it comes out empty', () => {
  const mesh = meshAlloc(),
    volume = volumeCreate({ cells: 2, threshold: 0 });
  const sent = [1, 0, 0, 1].map((value) => {
    volume.data[0] = value;
    meshAddMarchingCubes(meshClear(mesh), volume);
    return structuredClone(mesh, { transfer: arraysOf(mesh).map(({ buffer }) => buffer) }).triangleCount;
  });
  assert.equal(sent, [1, 0, 0, 1]);
});

test('the checks catch a function that reads a lost array, and one that stops half way', () => {
  const rowOf = (subject) => ({ name: 'control', subject, args: () => [cube()], outs: [0] });
  assert.match(findTransferFault(rowOf((mesh) => mesh.positions[3])), 'misread');
  assert.match(findShortageFault(rowOf((mesh) => cube(cube(mesh)).faceCount)), 'a record changed');
});

test.run();
