// One frame of the game. Batches do the geometry for all bodies, and loops apply the rules to the few that touch.
// Nothing allocates. Each loop calls a function for its item, which V8 optimises long before the loop itself.
import {
  contactAlloc,
  contactDepth,
  contactLoad,
  contactNormal,
  sweepFraction,
  sweepNormal,
  vecAlloc,
  vecClampLength,
  vecDot,
  vecLoad,
  vecNormalizeOrZero,
  vecReflect,
  vecScale,
  vecScaleAndAdd,
  vecStore,
  wallCastAlloc,
  wallCastLoad,
} from 'shapekernel';
import { plainBatches } from './batches.js';
import { SIGHT } from './world.js';

/** The share of an overlap that turns into speed. */
const STIFFNESS = 0.05;
const WITHIN_SIGHT = { maxDistance: SIGHT };

const point = vecAlloc(),
  normal = vecAlloc(),
  velocity = vecAlloc(),
  otherVelocity = vecAlloc();
const contact = contactAlloc(),
  cast = wallCastAlloc();

/** The stages of a frame, in order. */
export const STAGES = [findPairs, collideBodies, moveBodies, lookAhead, project];

export function worldStep(world, simd = true) {
  for (let i = 0; i < STAGES.length; i++) STAGES[i](world, simd ? world.batches : plainBatches);
}

function findPairs(world, batches) {
  batches.circlesBounds(world.bounds, world.positions, world.radii);
  // Pairs beyond the buffer would wait for a later frame. It has room for 20 times the usual number.
  world.pairCount = Math.min(batches.boxesPairs(world.pairs, world.bounds), world.maxPairs);
}

/** Bodies are parted through their velocities, so that none is ever pushed across a border. */
function collideBodies(world, batches) {
  const { pairs, contacts, positions, radii } = world;
  const count = batches.circlesCollidePairs(pairs, contacts, positions, radii, pairs, world.pairCount);
  for (let i = 0; i < count; i++) pushApart(world, i);
  for (let i = 0; i < 2 * count; i++) limitSpeed(world, pairs[i]);
}

function pushApart({ pairs, contacts, velocities }, i) {
  const id = pairs[2 * i],
    otherId = pairs[2 * i + 1];
  contactNormal(normal, contactLoad(contact, contacts, i));
  vecLoad(velocity, velocities, id);
  vecLoad(otherVelocity, velocities, otherId);
  const closing = vecDot(otherVelocity, normal) - vecDot(velocity, normal);
  const impulse = Math.max(closing, 0) + STIFFNESS * contactDepth(contact);
  vecStore(velocities, id, vecScaleAndAdd(velocity, velocity, normal, impulse));
  vecStore(velocities, otherId, vecScaleAndAdd(otherVelocity, otherVelocity, normal, -impulse));
}

function limitSpeed({ velocities, maxSpeed }, id) {
  vecStore(velocities, id, vecClampLength(velocity, vecLoad(velocity, velocities, id), 0, maxSpeed));
}

function moveBodies(world, batches) {
  const { blockedIds, casts, positions, radii, moves, walls } = world;
  moves.set(world.velocities);
  const count = batches.circlesCastWalls(blockedIds, casts, positions, radii, moves, walls);
  for (let i = 0; i < count; i++) bounce(world, i);
  batches.pointsScaleAndAdd(positions, positions, moves, 1);
}

/** A blocked body moves as far as the border, and its velocity is reflected. */
function bounce({ blockedIds, casts, velocities, moves }, i) {
  const id = blockedIds[i];
  wallCastLoad(cast, casts, i);
  vecLoad(velocity, velocities, id);
  vecStore(moves, id, vecScale(point, velocity, sweepFraction(cast)));
  vecStore(velocities, id, vecReflect(velocity, velocity, sweepNormal(normal, cast)));
}

function lookAhead(world, batches) {
  for (let id = 0; id < world.rayCount; id++) aim(world, id);
  batches.raysCastWalls(world.sights, world.rays, world.walls, WITHIN_SIGHT);
}

/** A ray is two vectors: its origin and its direction. */
function aim({ positions, velocities, rays }, id) {
  vecStore(rays, 2 * id, vecLoad(point, positions, id));
  vecStore(rays, 2 * id + 1, vecNormalizeOrZero(velocity, vecLoad(velocity, velocities, id)));
}

function project(world, batches) {
  const { camera, view } = world.pan[world.frame++ % world.pan.length];
  world.camera = camera;
  world.visibleCount = batches.boxesCull(world.visibleIds, world.bounds, view);
  batches.pointsTransformBy(world.screenPositions, world.positions, camera);
}
