// A character's move on a mesh. Both sides step up, snap down and limit slopes, with the same capsule and the same gap.
// Each walks by itself first. What is timed is the replay of its own moves, so that Rapier need not step its world.
import { seeded } from '../../test/support/random.js';
import { block, terrain } from '../../test/mesh/collision/solids.js';
import { DRAGONS, loadDragon } from '../support/dragon.js';

const WALKERS = 12;
const FRAMES = 40;
const RADIUS = 0.4;
const HEIGHT = 1;
const GAP = 0.01;
const STEP = 0.3;
const MAX_SLOPE = (50 * Math.PI) / 180;

function flatten(triangles) {
  const positions = Float32Array.from(triangles.flat(2));
  return { positions, indices: Uint32Array.from({ length: positions.length / 3 }, (_, i) => i) };
}

const LEVELS = {
  hills: () => flatten(terrain(50, 1, (x, z) => 1.5 * Math.sin(0.4 * x) * Math.cos(0.3 * z))),
  'stairs and walls'(random) {
    const triangles = terrain(12, 4);
    for (let x = -40; x < 40; x += 5)
      for (let z = -40; z < 40; z += 5)
        if (random.integer(0, 1))
          triangles.push(...block(x, 0, z, x + 4, 3, z + 0.5), ...block(x, 0, z, x + 0.5, 3, z + 4));
        else
          for (let i = 0; i < 5; i++)
            triangles.push(...block(x + 0.4 * i, 0, z, x + 4 - 0.4 * i, 0.2 * (i + 1), z + 4));
    return flatten(triangles);
  },
  'dragon 48k'() {
    const { positions, indices } = loadDragon(DRAGONS['48k']);
    return { positions: positions.map((value) => value / 2), indices };
  },
};

async function ours({ positions, indices }) {
  const k = await import('../../dist/mesh/index.js');
  const mesh = k.meshAlloc();
  k.meshAddTriangles(mesh, positions, indices);
  const tree = k.octreeBuild(k.octreeAlloc(), mesh);
  const options = { up: [0, 1, 0], maxSlope: MAX_SLOPE, stepHeight: STEP, snapDistance: STEP, gap: GAP };
  const out = new Float64Array(7),
    capsule = new Float64Array(7).fill(RADIUS);
  return (centre, move) => {
    capsule[0] = capsule[3] = centre[0];
    capsule[1] = centre[1] - HEIGHT / 2;
    capsule[4] = centre[1] + HEIGHT / 2;
    capsule[2] = capsule[5] = centre[2];
    k.octreeMoveCapsule(out, tree, capsule, move, options);
    out[3] = out[6] & 1;
    return out;
  };
}

async function rapier({ positions, indices }) {
  const { default: RAPIER } = await import('@dimforge/rapier3d-simd-compat');
  await RAPIER.init();
  const world = new RAPIER.World({ x: 0, y: 0, z: 0 });
  world.createCollider(RAPIER.ColliderDesc.trimesh(positions, indices));
  const body = world.createCollider(RAPIER.ColliderDesc.capsule(HEIGHT / 2, RADIUS).setTranslation(0, 500, 0));
  world.step();
  const controller = world.createCharacterController(GAP);
  controller.enableAutostep(STEP, 0.1, false);
  controller.enableSnapToGround(STEP);
  controller.setMaxSlopeClimbAngle(MAX_SLOPE);
  controller.setMinSlopeSlideAngle(MAX_SLOPE);
  const out = new Float64Array(4),
    vector = { x: 0, y: 0, z: 0 };
  const load = (list) => ((vector.x = list[0]), (vector.y = list[1]), (vector.z = list[2]), vector);
  return (centre, move) => {
    body.setTranslation(load(centre));
    controller.computeColliderMovement(body, load(move));
    const { x, y, z } = controller.computedMovement(vector);
    out[0] = x;
    out[1] = y;
    out[2] = z;
    out[3] = +controller.computedGrounded();
    return out;
  };
}

/** Drops walkers over the level, and records their moves from the moment that they land. */
function record(step, { positions }, random) {
  const moves = [];
  while (moves.length < WALKERS * FRAMES) {
    const vertex = 3 * random.integer(0, positions.length / 3 - 1),
      heading = random.between(0, 2 * Math.PI);
    let centre = [0.8 * positions[vertex] + 0.37, 60, 0.8 * positions[vertex + 2] + 0.21],
      result;
    const make = (move) => {
      result = step(centre, move);
      centre = centre.map((value, axis) => value + result[axis]);
    };
    do make([0, -1, 0]);
    while (!result[3] && centre[1] > -5);
    for (let frame = 0, fall = 0; frame < FRAMES && centre[1] > -5; frame++) {
      fall = (result[3] ? 0 : fall) - 0.005;
      const move = Float64Array.of(0.08 * Math.cos(heading), fall, 0.08 * Math.sin(heading));
      moves.push({ centre: Float64Array.from(centre), move });
      make(move);
    }
  }
  return moves.slice(0, WALKERS * FRAMES);
}

const contender = (load, makeLevel) => async () => {
  const level = makeLevel(seeded(1)),
    step = await load(level),
    moves = record(step, level, seeded(2));
  return () => moves.reduce((grounded, { centre, move }) => grounded + step(centre, move)[3], 0);
};

export default Object.entries(LEVELS).map(([name, makeLevel]) => ({
  name: `a character's move, ${name}`,
  per: WALKERS * FRAMES,
  target: 5,
  contenders: { shapekernel: contender(ours, makeLevel), 'rapier3d-simd': contender(rapier, makeLevel) },
}));
