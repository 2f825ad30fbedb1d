// Long walks of the 2D and 3D movers. Levels and input use only arithmetic, which is the same in every engine.
import * as k from 'shapekernel';
import * as mesh from 'shapekernel/mesh';
import { block, prism, terrain } from '../../mesh/collision/solids.js';
import { seeded } from '../../support/random.js';

const FRAMES = 20_000;
const FRAMES_PER_CHECKPOINT = 1000;
const FLAGS = { ground: k.ON_GROUND, wall: k.ON_WALL, ceiling: k.ON_CEILING };
const STEPPING = { stepHeight: 0.35, snapDistance: 0.35 };

/**
 * Runs, jumps and sometimes dashes. `step(wish)` makes the move, and gives `[flags, …numbers]`. Each checkpoint holds a
 * hash of every bit so far, so that the first difference shows when it arose.
 */
function walk(size, random, step) {
  const wish = Array(size).fill(0),
    checkpoints = [],
    touched = { ground: 0, wall: 0, ceiling: 0 };
  for (let frame = 0, hash = 0; frame < FRAMES; frame++) {
    const speed = frame % 700 < 50 ? 3 : 0.2;
    if (frame % 50 === 0) for (let axis = 0; axis < size; axis += 2) wish[axis] = random.between(-speed, speed);
    wish[1] -= 0.012;
    const state = step(wish),
      [flags] = state;
    if (!state.every(Number.isFinite)) throw new Error(`Frame ${frame} gave ${state}`);
    if (flags & k.ON_GROUND) wish[1] = random.integer(0, 15) === 0 ? 0.35 : 0;
    else if (flags & k.ON_CEILING) wish[1] = Math.min(wish[1], 0);
    for (const [name, flag] of Object.entries(FLAGS)) if (flags & flag) touched[name]++;
    for (const word of new Int32Array(Float64Array.from(state).buffer))
      hash = Math.imul(hash ^ word, 16777619) ^ (hash >>> 15);
    if ((frame + 1) % FRAMES_PER_CHECKPOINT === 0) checkpoints.push(`${hash}: ${state}`);
  }
  return { checkpoints, touched };
}

/** A room with rough ground, some of it too steep, under floating blocks. */
function cave(random) {
  const walls = k.wallsAlloc();
  const ground = Array.from({ length: 41 }, (_, i) => [i, random.between(0, i % 7 === 0 ? 2 : 0.6)]);
  k.wallsAddPolyline(walls, [0, 8, ...ground.flat(), 40, 8, 0, 8]);
  for (let x = 4; x < 40; x += 6) {
    const y = random.between(3.5, 5);
    k.wallsAddBoxes(walls, [x, y, x + random.between(1, 3), y + 0.4, x + 1, 0, x + 2, 0.8]);
  }
  return k.wallsBuild(walls);
}

function walk2d(seed, fill, options) {
  const random = seeded(seed),
    walls = cave(random),
    body = fill(k.colliderAlloc());
  const [move, bounds] = [k.moveAlloc(), k.boxAlloc()];
  return walk(2, random, (wish) => {
    k.colliderTranslate(body, body, k.wallsMove(move, walls, body, wish, { up: [0, 1], ...options }));
    return [k.moveFlags(move), ...k.colliderBounds(bounds, body), ...move];
  });
}

/** A low room with rough ground, stairs and a steep ramp. */
function hall(random) {
  const heights = random.numbers(17 * 17, 0, 0.5);
  const triangles = [
    ...block(-8, -1, -8, 8, 5, 8),
    ...terrain(8, 1, (x, z) => heights[17 * (x + 8) + z + 8]),
    ...[1, 2, 3, 4, 5].flatMap((i) => block(2 + 0.6 * i, 0, -6, 8, 0.3 + 0.3 * i, -1)),
    ...prism(
      [
        [-7, 0],
        [-3, 0],
        [-5, 3],
      ],
      1,
      6,
    ),
  ];
  const level = mesh.meshAlloc();
  mesh.meshAddTriangles(
    level,
    triangles.flat(2),
    Uint32Array.from({ length: 3 * triangles.length }, (_, i) => i),
  );
  return mesh.octreeBuild(mesh.octreeAlloc(), level);
}

function walk3d(seed, height, options) {
  const random = seeded(seed),
    tree = hall(random);
  const body = k.capsuleCreate(0, 2, 0, 0, 2 + height, 0, 0.4),
    move = k.move3Alloc();
  return walk(3, random, (wish) => {
    k.capsuleTranslate(body, body, mesh.octreeMoveCapsule(move, tree, body, wish, { up: [0, 1, 0], ...options }));
    return [k.move3Flags(move), ...body, ...move];
  });
}

export const WALKS = {
  'a box in 2D': () => walk2d(1, (out) => k.colliderFromBox(out, [20, 6, 20.8, 7.5]), STEPPING),
  'a capsule in 2D': () =>
    walk2d(2, (out) => k.colliderFromCapsule(out, [20, 6.3, 20, 7.1], 0.4), { ...STEPPING, maxSlope: 0.7 }),
  'a rounded triangle in 2D': () => walk2d(3, (out) => k.colliderFromConvex(out, [20, 6, 21, 6.2, 20.4, 7], 0.1), {}),
  'a capsule in 3D': () => walk3d(4, 1, { ...STEPPING, maxSlope: 0.7 }),
  'a ball in 3D': () => walk3d(5, 0, {}),
};

export default (name) => WALKS[name]();
