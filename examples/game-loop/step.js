// One frame of the game. Nothing here allocates.
import {
  boxAlloc,
  boxesCull,
  boxFromCenter,
  boxIndexBuild,
  boxIndexPairs,
  boxIndexPairsBetween,
  boxIndexQueryRay,
  circleAlloc,
  circleCollideCircle,
  circleSweepSegment,
  contactAlloc,
  hitAlloc,
  mat2dFitBox,
  pointsScaleAndAdd,
  pointsTransformBy,
  rayAlloc,
  rayIntersectSegment,
  segmentAlloc,
  segmentLoad,
  sweepAlloc,
  vecAlloc,
  vecCreate,
  vecLoad,
} from 'shapekernel';
import { simdBoxesCull, simdPointsScaleAndAdd, simdPointsTransformBy } from 'shapekernel/simd';
import { MAX_SPEED, RADIUS, SCREEN, SIGHT } from './world.js';

const body = circleAlloc(),
  other = circleAlloc(),
  contact = contactAlloc(),
  sweep = sweepAlloc();
const move = vecAlloc(),
  wall = segmentAlloc(),
  ray = rayAlloc(),
  hit = hitAlloc();
const view = boxAlloc(),
  viewCenter = vecAlloc(),
  viewSize = vecCreate(640, 400);
body[2] = other[2] = RADIUS;

export function worldStep(world, simd = true) {
  const { arena, positions, velocities } = world;
  indexBodies(world);
  resolveOverlaps(world);
  limitSpeeds(world);
  findImpacts(world);
  if (simd) simdPointsScaleAndAdd(arena, positions, positions, velocities, 1);
  else pointsScaleAndAdd(positions, positions, velocities, 1);
  bounce(world);
  castRays(world);
  project(world, simd);
  world.frame++;
}

function indexBodies({ bodyCount, positions, reaches, bodyIndex }) {
  const reach = RADIUS + MAX_SPEED;
  for (let i = 0; i < bodyCount; i++) {
    const x = positions[2 * i],
      y = positions[2 * i + 1];
    reaches[4 * i] = x - reach;
    reaches[4 * i + 1] = y - reach;
    reaches[4 * i + 2] = x + reach;
    reaches[4 * i + 3] = y + reach;
  }
  boxIndexBuild(bodyIndex, reaches);
}

/** Overlapping bodies are parted through their velocities, so that none is ever pushed across a border. */
function resolveOverlaps(world) {
  const { positions, velocities, pairs } = world;
  const pairCount = boxIndexPairs(pairs, world.bodyIndex);
  if (2 * pairCount > pairs.length) return growPairsAndRetry(world, pairCount, resolveOverlaps);
  for (let pair = 0; pair < pairCount; pair++) {
    const a = pairs[2 * pair],
      b = pairs[2 * pair + 1];
    if (!circleCollideCircle(contact, vecLoad(body, positions, a), vecLoad(other, positions, b))) continue;
    const nx = contact[0],
      ny = contact[1];
    const closing = (velocities[2 * b] - velocities[2 * a]) * nx + (velocities[2 * b + 1] - velocities[2 * a + 1]) * ny;
    const impulse = Math.max(closing, 0) + 0.05 * contact[2];
    velocities[2 * a] += impulse * nx;
    velocities[2 * a + 1] += impulse * ny;
    velocities[2 * b] -= impulse * nx;
    velocities[2 * b + 1] -= impulse * ny;
  }
}

function growPairsAndRetry(world, pairCount, stage) {
  world.pairs = new Uint32Array(4 * pairCount);
  stage(world);
}

function limitSpeeds({ bodyCount, velocities, impacts }) {
  const limit = MAX_SPEED;
  for (let i = 0; i < bodyCount; i++) {
    impacts[3 * i + 2] = Infinity;
    const speedSq = velocities[2 * i] * velocities[2 * i] + velocities[2 * i + 1] * velocities[2 * i + 1];
    if (speedSq <= limit * limit) continue;
    const scale = limit / Math.sqrt(speedSq);
    velocities[2 * i] *= scale;
    velocities[2 * i + 1] *= scale;
  }
}

function findImpacts(world) {
  const { positions, velocities, walls, pairs, impacts } = world;
  const pairCount = boxIndexPairsBetween(pairs, world.bodyIndex, world.wallIndex);
  if (2 * pairCount > pairs.length) return growPairsAndRetry(world, pairCount, findImpacts);
  for (let pair = 0; pair < pairCount; pair++) {
    const i = pairs[2 * pair];
    vecLoad(body, positions, i);
    vecLoad(move, velocities, i);
    if (!circleSweepSegment(sweep, body, move, segmentLoad(wall, walls, pairs[2 * pair + 1]))) continue;
    // A body that rests on a border is free to leave it.
    if (sweep[0] * move[0] + sweep[1] * move[1] >= 0 || sweep[2] >= impacts[3 * i + 2]) continue;
    impacts[3 * i] = sweep[0];
    impacts[3 * i + 1] = sweep[1];
    impacts[3 * i + 2] = sweep[2];
  }
}

/** Takes each body that hit a border back to the place of impact, and reflects its velocity. */
function bounce({ bodyCount, positions, velocities, impacts }) {
  for (let i = 0; i < bodyCount; i++) {
    const excess = 1 - impacts[3 * i + 2];
    if (excess < 0) continue;
    const nx = impacts[3 * i],
      ny = impacts[3 * i + 1],
      vx = velocities[2 * i],
      vy = velocities[2 * i + 1];
    const push = 2 * (vx * nx + vy * ny);
    positions[2 * i] -= excess * vx;
    positions[2 * i + 1] -= excess * vy;
    velocities[2 * i] = vx - push * nx;
    velocities[2 * i + 1] = vy - push * ny;
  }
}

/** The first bodies look ahead for the nearest border. */
function castRays({ rayCount, positions, velocities, walls, wallIndex, wallIds, sightLines }) {
  for (let i = 0; i < rayCount; i++) {
    const vx = velocities[2 * i],
      vy = velocities[2 * i + 1],
      scale = SIGHT / Math.sqrt(vx * vx + vy * vy);
    vecLoad(ray, positions, i);
    ray[2] = vx * scale;
    ray[3] = vy * scale;
    let nearest = 1;
    const found = boxIndexQueryRay(wallIds, wallIndex, ray, 1);
    for (let j = 0; j < found; j++) {
      if (rayIntersectSegment(hit, ray, segmentLoad(wall, walls, wallIds[j]))) nearest = Math.min(nearest, hit[2]);
    }
    sightLines[4 * i] = ray[0];
    sightLines[4 * i + 1] = ray[1];
    sightLines[4 * i + 2] = ray[0] + nearest * ray[2];
    sightLines[4 * i + 3] = ray[1] + nearest * ray[3];
  }
}

function project(world, simd) {
  const { arena, camera, positions, reaches, screenPositions, visibleIds } = world;
  viewCenter[0] = 520 + 150 * Math.sin(world.frame / 240);
  viewCenter[1] = 290;
  mat2dFitBox(camera, boxFromCenter(view, viewCenter, viewSize), SCREEN, 'cover');
  world.visibleCount = simd ? simdBoxesCull(arena, visibleIds, reaches, view) : boxesCull(visibleIds, reaches, view);
  if (simd) simdPointsTransformBy(arena, screenPositions, positions, camera);
  else pointsTransformBy(screenPositions, positions, camera);
}
