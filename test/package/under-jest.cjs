/* global expect, require, test */
/* eslint-disable @typescript-eslint/no-require-imports */
const { pointsConcaveHull, vecAdd } = require('shapekernel');
const { cadOpen, cadRunScript } = require('shapekernel/cad');
const { meshAddCuboid, meshAlloc, meshVolume } = require('shapekernel/mesh');
const { Point, Vector } = require('shapekernel/shapetypes');
const { arenaCreate } = require('shapekernel/simd');

test('the kernel', () => {
  expect(vecAdd([], [1, 2], [3, 4])).toEqual([4, 6]);
  expect(pointsConcaveHull(new Float64Array(10), [0, 0, 9, 0, 9, 9, 0, 9, 4, 1])).toBe(5);
  expect(arenaCreate(8).simd).toBe(true);
  const cube = meshAlloc();
  meshAddCuboid(cube, 2);
  expect(meshVolume(cube)).toBeCloseTo(8);
});

test('the facade', () => {
  expect(new Point(1, 2).translate(new Vector(3, 4))).toStrictEqual(new Point(4, 6));
});

test('a CAD script', async () => {
  expect((await cadRunScript('CAD.addBox(2, 3, 4)')).volume).toBeCloseTo(24);
}, 120_000);

test('cadOpen names the flag that it needs', async () => {
  await expect(cadOpen()).rejects.toThrow('--experimental-vm-modules');
});
