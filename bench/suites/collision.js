import { seeded } from '../../test/support/random.js';

const kernel = () => import('../../dist/index.js');

/** Pairs of octagons of radius 1, each turned at random, whose centres are up to `spread` apart on each axis. */
function octagonPairs(spread) {
  const random = seeded(1);
  const octagon = () => {
    const [x, y] = random.numbers(2, 0, spread),
      phase = random.between(0, 7);
    return Array.from({ length: 8 }, (_, i) => [
      x + Math.cos(phase + (i * Math.PI) / 4),
      y + Math.sin(phase + (i * Math.PI) / 4),
    ]);
  };
  return Array.from({ length: 64 }, () => [octagon(), octagon()]);
}

const octagons = (name, spread) => ({
  name,
  per: 64,
  target: 5,
  contenders: {
    async shapekernel() {
      const k = await kernel(),
        contact = k.contactAlloc();
      const pairs = octagonPairs(spread).map((pair) =>
        pair.map((points) => k.colliderFromConvex(k.colliderAlloc(), points.flat())),
      );
      return () => {
        let depth = 0;
        for (let i = 0; i < pairs.length; i++)
          if (k.colliderCollideCollider(contact, pairs[i][0], pairs[i][1])) depth += contact[2];
        return depth;
      };
    },
    async 'SAT.js'() {
      const { default: SAT } = await import('sat'),
        response = new SAT.Response();
      const polygon = (points) =>
        new SAT.Polygon(
          new SAT.Vector(),
          points.map(([x, y]) => new SAT.Vector(x, y)),
        );
      const pairs = octagonPairs(spread).map((pair) => pair.map(polygon));
      return () => {
        let depth = 0;
        for (let i = 0; i < pairs.length; i++)
          if (SAT.testPolygonPolygon(pairs[i][0], pairs[i][1], response.clear())) depth += response.overlap;
        return depth;
      };
    },
  },
});

const [COLUMNS, ROWS, FRAMES] = [256, 64, 600];

/** Hills of unit tiles between two walls, with platforms above them. */
function tileMap() {
  const random = seeded(2),
    cells = new Uint8Array(COLUMNS * ROWS);
  for (let column = 0, height = 10; column < COLUMNS; column++) {
    if (column % 4 === 0) height = Math.min(Math.max(height + random.integer(-1, 1), 4), 20);
    const top = column === 0 || column === COLUMNS - 1 ? ROWS : height;
    for (let row = 0; row < ROWS; row++)
      cells[row * COLUMNS + column] = +(row < top || (row > height + 4 && row % 5 === 0 && column % 11 < 4));
  }
  return cells;
}

/** Runs and jumps for some frames. `step(wish)` moves the character, and says whether it is on the ground. */
function play(step) {
  const wish = Float64Array.of(0, 0);
  let frame = 0;
  return () => {
    for (const end = frame + FRAMES; frame < end; frame++) {
      wish[0] = frame % 1200 < 600 ? 0.12 : -0.12;
      wish[1] = Math.max(wish[1] - 0.012, -0.5);
      if (step(wish)) wish[1] = frame % 90 === 0 ? 0.3 : 0;
    }
    return wish;
  };
}

/** Rapier with the map as one voxel collider, or as a box for each run of tiles in a row. */
const rapier = (shape, useVoxels) => async () => {
  const { default: R } = await import('@dimforge/rapier2d-simd-compat');
  await R.init();
  const world = new R.World({ x: 0, y: 0 }),
    cells = tileMap();
  if (useVoxels) {
    const solid = [...cells.keys()].filter((i) => cells[i]).flatMap((i) => [i % COLUMNS, Math.floor(i / COLUMNS)]);
    world.createCollider(R.ColliderDesc.voxels(Int32Array.from(solid), { x: 1, y: 1 }));
  }
  for (let i = 0, start = 0; i < cells.length && !useVoxels; i++) {
    if (!cells[i]) start = i + 1;
    else if (!cells[i + 1] || (i + 1) % COLUMNS === 0) {
      const half = (i + 1 - start) / 2;
      world.createCollider(
        R.ColliderDesc.cuboid(half, 0.5).setTranslation((start % COLUMNS) + half, Math.floor(i / COLUMNS) + 0.5),
      );
      start = i + 1;
    }
  }
  const position = { x: 100.5, y: 23 },
    [wish, made] = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
  const description = shape === 'box' ? R.ColliderDesc.cuboid(0.4, 0.9) : R.ColliderDesc.capsule(0.5, 0.4);
  const body = world.createCollider(description.setTranslation(position.x, position.y)),
    controller = world.createCharacterController(0.01);
  controller.enableAutostep(1.1, 0.1, false);
  controller.enableSnapToGround(1.1);
  controller.setMaxSlopeClimbAngle((50 * Math.PI) / 180);
  // Only the character moves, so one step is enough to index the level.
  world.step();
  return play((step) => {
    wish.x = step[0];
    wish.y = step[1];
    controller.computeColliderMovement(body, wish);
    const { x, y } = controller.computedMovement(made);
    position.x += x;
    position.y += y;
    body.setTranslation(position);
    return controller.computedGrounded();
  });
};

const character = (shape) => ({
  name: `a ${shape}'s move on a tile map`,
  per: FRAMES,
  target: 5,
  contenders: {
    async shapekernel() {
      const k = await kernel(),
        walls = k.wallsBuild(k.wallsAddTiles(k.wallsAlloc(), tileMap(), COLUMNS, 1));
      const [body, move] = [k.colliderAlloc(), k.moveAlloc()],
        options = { up: k.vecCreate(0, 1), stepHeight: 1.1, snapDistance: 1.1 };
      if (shape === 'box') k.colliderFromBox(body, [100.1, 22.1, 100.9, 23.9]);
      else k.colliderFromCapsule(body, [100.5, 22.5, 100.5, 23.5], 0.4);
      return play((wish) => {
        k.colliderTranslate(body, body, k.wallsMove(move, walls, body, wish, options));
        return (k.moveFlags(move) & k.ON_GROUND) !== 0;
      });
    },
    'Rapier, voxels': rapier(shape, true),
    'Rapier, boxes': rapier(shape, false),
  },
});

export default [
  octagons('contact of two octagons that overlap', 1.2),
  octagons('contact of two octagons, half of them apart', 3.8),
  character('box'),
  character('capsule'),
];
