// Every function of the contract table that takes a Polygon or Polylines, on records that the library did not lay out:
// slices of longer GeoArrow arrays, and records whose buffers were transferred.
import * as k from 'shapekernel';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inputs } from '../contract/inputs.js';
import { functions, loadRows } from '../contract/table.js';
import { same, throwsError } from '../support/assert.js';
import { partsOf, polygonOf, square } from './figures.js';

const isPolygon = (value) => value?.partOffsets !== undefined;
const isPolylines = (value) => value?.offsets !== undefined && value.coords !== undefined;
const STRANGER = [...square(-50, -50, 100), -50, -50];
const shifted = (offsets, by) => offsets.map((offset) => offset + by);

/** The same polygon or paths, after five vertices that are not its own. With `skipsRing`, they make a ring. */
function sliceOf(record, skipsRing = true) {
  const coords = Float64Array.of(...STRANGER, ...record.coords);
  if (isPolylines(record)) return { ...record, coords, offsets: shifted(record.offsets, 5) };
  const ringOffsets = shifted(record.ringOffsets, 5);
  if (!skipsRing) return { ...record, coords, ringOffsets };
  return {
    ...record,
    coords,
    ringOffsets: Uint32Array.of(0, ...ringOffsets),
    partOffsets: shifted(record.partOffsets, 1),
  };
}

function transferred(record) {
  const copy = structuredClone(record);
  structuredClone(0, { transfer: [...new Set(Object.values(copy).flatMap((field) => field.buffer ?? []))] });
  return copy;
}

const plain = (value) => (isPolygon(value) ? partsOf(value) : value);

/** What a call gives and writes, with the argument at `position` changed first. */
function outcome({ subject, args, outs }, seed, position, change) {
  const given = args(inputs('ordinary', seed));
  given[position] = change(given[position]);
  return [plain(subject(...given)), ...outs.map((at) => plain(given[at]))];
}

/** These take or give numbers of rings or vertices, which in a slice count from the start of the arrays. */
const NUMBERING = /^polygon(Intersect(Segment|Ray|Line)|Raycast|Nearest(Point|Ring)|PerimeterPointAt|Triangulate)$/;
/** These report a layout that they cannot read as a fault. */
const JUDGING = /^polygon(IsValid|Validate)$/;
const APPENDING = /^polygon(Add|Clear)/;

for (const row of Object.values(await loadRows()).flat()) {
  const name = row.name.split(':')[0];
  if (row.subject !== functions[name]) continue;
  if (!/poly|footprint|profile/i.test(/\(([^)]*)/.exec(row.subject)?.[1] + name) || JUDGING.test(name)) continue;
  row.args(inputs('ordinary', 1)).forEach((argument, position) => {
    if (row.outs.includes(position)) {
      if (!isPolygon(argument) || APPENDING.test(name)) return;
      return test(`${row.name} refills a slice, or a polygon that was transferred`, () => {
        const expected = outcome(row, 1, position, (record) => record);
        for (const change of [sliceOf, transferred]) assert.equal(outcome(row, 1, position, change), expected);
      });
    }
    if (!isPolygon(argument) && !isPolylines(argument)) return;
    test(`${row.name} refuses argument ${position} if it was transferred`, () => {
      throwsError(() => outcome(row, 1, position, transferred), TypeError, /were transferred/);
    });
    if (NUMBERING.test(name)) return;
    test(`${row.name} reads a slice as argument ${position}, or says that offsets start at 0`, () => {
      const expected = outcome(row, 1, position, (record) => record);
      for (const skipsRing of [true, false]) {
        let actual = expected;
        try {
          actual = outcome(row, 1, position, (record) => sliceOf(record, skipsRing));
        } catch (error) {
          assert.match(error.message, /offsets .*must start at 0/);
        }
        assert.equal(actual, expected);
      }
    });
  });
}

test('a slice has its own area, and numbers its vertices as its arrays do', () => {
  const slice = sliceOf(polygonOf([square(10, 0, 1)])),
    hits = new Float64Array(8);
  same([k.polygonArea(slice), k.polygonNearestRing(slice, [-50, -50])], [1, 1]);
  same(k.polygonNearestPoint([], slice, [10.5, -49]), [10.5, 0, 5.5, 49 ** 2]);
  same(k.polygonPerimeterPointAt([], slice, 5.5), [10.5, 0]);
  assert.is(k.polygonIntersectLine(hits, slice, [10.5, -99, 0, 1]), 2);
  assert.ok(k.polygonRaycast(hits, slice, [10.5, -99, 0, 1]));
  same([...hits.subarray(0, 4)], [10.5, 0, 5.5, 99]);
  const corners = new Uint32Array(6);
  assert.is(k.polygonTriangulate(corners, slice), 2);
  same([...new Set(corners)].sort(), [5, 6, 7, 8]);
  assert.ok(k.polygonIsValid(k.polygonClone(slice)));
});

test('transforming a slice in place leaves its neighbours alone', () => {
  const slice = sliceOf(polygonOf([square(10, 0, 1)]));
  k.polygonTransformBy(slice, slice, [-2, 0, 0, 2, 0, 0]);
  same([...slice.coords.subarray(0, 10), k.polygonArea(slice)], [...STRANGER, 4]);
});

test('a transferred polygon takes new parts once it is cleared, and a prepared one once it is prepared again', () => {
  const polygon = transferred(polygonOf([square(0, 0, 9)]));
  throwsError(() => k.polygonAddPart(polygon, square(0, 0, 2)), TypeError, /polygonAddPart: .* were transferred/);
  assert.is(k.polygonArea(k.polygonClear(polygon)), 0);
  assert.is(k.polygonArea(k.polygonAddPart(polygon, square(0, 0, 2))), 4);
  const prepared = transferred(k.polygonPrepare(k.preparedPolygonAlloc(), polygon));
  throwsError(() => k.preparedPolygonLocatePoint(prepared, [1, 1]), TypeError, /were transferred/);
  assert.is(k.preparedPolygonLocatePoint(k.polygonPrepare(prepared, polygon), [1, 1]), k.INSIDE);
});

test.run();
