import * as k from 'shapekernel';
import * as sk from 'shapekernel/mesh';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { near } from '../support/assert.js';
import { seeded } from '../support/random.js';
import { contentsOf, scaleAndMove } from './shapes.js';

const L = [0, 0, 6, 0, 6, 2, 2, 2, 2, 6, 0, 6];
const U = [0, 0, 9, 0, 9, 9, 6, 9, 6, 3, 3, 3, 3, 9, 0, 9];

function prismAndBlock(ring, height, min, max) {
  const mesh = sk.meshAlloc();
  sk.meshAddPrism(mesh, k.polygonFromPolyline(k.polygonAlloc(), ring), height);
  const size = max.map((value, axis) => value - min[axis]);
  sk.meshAddCuboid(mesh, size, { placement: scaleAndMove([1, 1, 1], min) });
  return mesh;
}

const orientedVolume = (mesh) => sk.meshVolume(sk.meshOrient(sk.meshAlloc(), mesh));

test('a block that sticks out of a concave solid stays a solid', () => {
  const mesh = prismAndBlock(L, 3, [1, 1, 1], [3, 3, 2]);
  assert.is(contentsOf(sk.meshOrient(sk.meshAlloc(), mesh)), contentsOf(mesh));
  near(orientedVolume(mesh), 64);
  near(orientedVolume(sk.meshReverseFaces(mesh, 0)), 64);
  // Every corner of this bar is inside.
  near(orientedVolume(prismAndBlock(U, 3, [1, 5, 1], [8, 6, 2])), 189 + 7);
});

test('a block on a grid is a cavity just if it is clear of the walls, however the two are turned', () => {
  const random = seeded(5),
    turn = k.mat4Create();
  let cavities = 0;
  for (let run = 0; run < 600; run++) {
    const min = [random.integer(0, 7), random.integer(0, 7), random.integer(1, 2)];
    const max = [min[0] + random.pick([1, 1, 2, 5]), min[1] + random.pick([1, 1, 2, 5]), 3];
    // A block may touch an inner corner along an edge, but share no face with the notch.
    const overlaps = [Math.min(max[0], 6) - Math.max(min[0], 3), max[1] - Math.max(min[1], 3)];
    const missesNotch = Math.min(...overlaps) < 0 || Math.max(...overlaps) === 0;
    const isClear = min[0] > 0 && min[1] > 0 && max[0] < 9 && max[1] < 9 && missesNotch;
    const mesh = sk.meshAlloc(),
      scale = random.pick([1e-9, 1, 1e9]);
    k.mat4FromRotation(turn, run % 2 ? run : 0, [1, 2, 3]);
    k.mat4Scale(turn, turn, [scale, scale, scale]);
    const pair = prismAndBlock(U, 4, min, max);
    sk.meshAddMesh(mesh, run % 3 ? pair : sk.meshReverseFaces(pair, 0), turn);
    const block = (max[0] - min[0]) * (max[1] - min[1]) * (max[2] - min[2]);
    near(orientedVolume(mesh) / scale ** 3, 252 + (isClear ? -block : block), 1e-9, `${min} to ${max}:`);
    cavities += isClear;
  }
  assert.ok(cavities > 30);
});

test('a cavity may touch the wall at a point, and a spike through its side makes it a solid', () => {
  const touching = sk.meshAlloc();
  sk.meshAddPrism(touching, k.polygonFromPolyline(k.polygonAlloc(), L), 3);
  sk.meshAddConvexHull(touching, [2, 4, 1.5, 1, 3, 1, 1, 5, 1, 1, 4, 2]);
  near(orientedVolume(touching), 60 - 1 / 3);
  const spiked = [0, 0, 9, 0, 9, 9, 4.01, 9, 4, 4.9, 3.99, 9, 0, 9];
  near(orientedVolume(prismAndBlock(spiked, 3, [1, 1, 1], [8, 5, 2])), 3 * (81 - 0.041) + 28, 1e-9);
});

test('shells within shells take turns, however thin the walls', () => {
  const mesh = sk.meshAlloc(),
    ball = sk.meshAlloc();
  sk.meshAddSphere(ball, 1);
  for (const radius of [0.5, 1, 0.9999]) sk.meshAddSphere(mesh, radius);
  near(orientedVolume(mesh), sk.meshVolume(ball) * (1 - 0.9999 ** 3 + 0.125));
});

test.run();
