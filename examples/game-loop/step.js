// One frame of the game. Nothing here allocates. Each loop calls a function for its item: V8 may enter a loop
// that runs once a frame in unoptimised code, where any arithmetic on fractions would be boxed.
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
  for (let i = 0; i < world.bodyCount; i++) setReach(world, i);
  boxIndexBuild(world.bodyIndex, world.reaches);
  resolveOverlaps(world);
  for (let i = 0; i < world.bodyCount; i++) limitSpeed(world, i);
  findImpacts(world);
  if (simd) simdPointsScaleAndAdd(arena, positions, positions, velocities, 1);
  else pointsScaleAndAdd(positions, positions, velocities, 1);
  for (let i = 0; i < world.bodyCount; i++) bounce(world, i);
  for (let i = 0; i < world.rayCount; i++) castRay(world, i);
  project(world, simd);
  world.frame++;
}

function setReach({ positions, reaches }, i) {
  const reach = RADIUS + MAX_SPEED;
  const x = positions[2 * i],
    y = positions[2 * i + 1];
  reaches[4 * i] = x - reach;
  reaches[4 * i + 1] = y - reach;
  reaches[4 * i + 2] = x + reach;
  reaches[4 * i + 3] = y + reach;
}

/** Overlapping bodies are parted through their velocities, so that none is ever pushed across a border. */
function resolveOverlaps(world) {
  const { pairs } = world;
  const pairCount = boxIndexPairs(pairs, world.bodyIndex);
  if (2 * pairCount > pairs.length) return growPairsAndRetry(world, pairCount, resolveOverlaps);
  for (let pair = 0; pair < pairCount; pair++) resolveOverlap(world, pair);
}

function resolveOverlap({ positions, velocities, pairs }, pair) {
  const a = pairs[2 * pair],
    b = pairs[2 * pair + 1];
  if (!circleCollideCircle(contact, vecLoad(body, positions, a), vecLoad(other, positions, b))) return;
  const nx = contact[0],
    ny = contact[1];
  const closing = (velocities[2 * b] - velocities[2 * a]) * nx + (velocities[2 * b + 1] - velocities[2 * a + 1]) * ny;
  const impulse = Math.max(closing, 0) + 0.05 * contact[2];
  velocities[2 * a] += impulse * nx;
  velocities[2 * a + 1] += impulse * ny;
  velocities[2 * b] -= impulse * nx;
  velocities[2 * b + 1] -= impulse * ny;
}

function growPairsAndRetry(world, pairCount, stage) {
  world.pairs = new Uint32Array(4 * pairCount);
  stage(world);
}

function limitSpeed({ velocities, impacts }, i) {
  const limit = MAX_SPEED;
  impacts[3 * i + 2] = Infinity;
  const speedSq = velocities[2 * i] * velocities[2 * i] + velocities[2 * i + 1] * velocities[2 * i + 1];
  if (speedSq <= limit * limit) return;
  const scale = limit / Math.sqrt(speedSq);
  velocities[2 * i] *= scale;
  velocities[2 * i + 1] *= scale;
}

function findImpacts(world) {
  const { pairs } = world;
  const pairCount = boxIndexPairsBetween(pairs, world.bodyIndex, world.wallIndex);
  if (2 * pairCount > pairs.length) return growPairsAndRetry(world, pairCount, findImpacts);
  for (let pair = 0; pair < pairCount; pair++) findImpact(world, pair);
}

function findImpact({ positions, velocities, walls, pairs, impacts }, pair) {
  const i = pairs[2 * pair];
  vecLoad(body, positions, i);
  vecLoad(move, velocities, i);
  if (!circleSweepSegment(sweep, body, move, segmentLoad(wall, walls, pairs[2 * pair + 1]))) return;
  // A body that rests on a border is free to leave it.
  if (sweep[0] * move[0] + sweep[1] * move[1] >= 0 || sweep[2] >= impacts[3 * i + 2]) return;
  impacts[3 * i] = sweep[0];
  impacts[3 * i + 1] = sweep[1];
  impacts[3 * i + 2] = sweep[2];
}

/** Takes a body that hit a border back to the place of impact, and reflects its velocity. */
function bounce({ positions, velocities, impacts }, i) {
  const excess = 1 - impacts[3 * i + 2];
  if (excess < 0) return;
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

/** A body looks ahead for the nearest border. */
function castRay({ positions, velocities, walls, wallIndex, wallIds, sightLines }, i) {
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

function project(world, simd) {
  const { arena, camera, positions, reaches, screenPositions, visibleIds } = world;
  viewCenter[0] = 520 + 150 * Math.sin(world.frame / 240);
  viewCenter[1] = 290;
  mat2dFitBox(camera, boxFromCenter(view, viewCenter, viewSize), SCREEN, 'cover');
  world.visibleCount = simd ? simdBoxesCull(arena, visibleIds, reaches, view) : boxesCull(visibleIds, reaches, view);
  if (simd) simdPointsTransformBy(arena, screenPositions, positions, camera);
  else pointsTransformBy(screenPositions, positions, camera);
}
