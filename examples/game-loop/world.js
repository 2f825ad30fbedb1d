// The state of the game: plain numbers and typed arrays, all made once.
import {
  circleAlloc,
  circleSet,
  colliderAlloc,
  colliderFromCircle,
  mat2dCreate,
  polygonAlloc,
  polygonFromPolyline,
  polygonPrepare,
  preparedPolygonAlloc,
  preparedPolygonContainsPoint,
  randomCreate,
  randomNext,
  vecAlloc,
  vecFromAngle,
  vecScale,
  vecStore,
  wallContactAlloc,
  wallsAddSegments,
  wallsAlloc,
  wallsBuild,
  wallsCollide,
} from 'shapekernel';
import { arenaCreate, arenaFloat64, arenaUint32, simdWallsBytes } from 'shapekernel/simd';
import { feature, mesh } from 'topojson-client';
import { simdBatches } from './batches.js';
import { cameraPan, SCREEN_SIZE } from './camera.js';

export const RADIUS = 1;
/** The furthest that a body moves in one frame. */
export const MAX_SPEED = 0.5;
export const SIGHT = 40;
export const DEFAULT_BODIES = 10_000;

export function worldCreate(atlas, bodyCount = DEFAULT_BODIES, rayCount = 1_000) {
  const borders = borderSegments(atlas);
  const walls = wallsBuild(wallsAddSegments(wallsAlloc(), borders));
  // More bodies are smaller and slower, so that they are no more crowded.
  const scale = Math.min(1, Math.sqrt(DEFAULT_BODIES / bodyCount));
  const maxPairs = 3 * bodyCount;
  rayCount = Math.min(rayCount, bodyCount);
  // A body has 372 bytes of the arrays below at most. The search for pairs works in 32 more, and 50,000.
  const arena = arenaCreate(404 * bodyCount + 51_000 + simdWallsBytes(walls));
  const world = {
    arena,
    batches: simdBatches(arena),
    bodyCount,
    rayCount,
    frame: 0,
    borders,
    walls,
    maxSpeed: MAX_SPEED * scale,
    radii: arenaFloat64(arena, bodyCount).fill(RADIUS * scale),
    positions: arenaFloat64(arena, 2 * bodyCount),
    velocities: arenaFloat64(arena, 2 * bodyCount),
    moves: arenaFloat64(arena, 2 * bodyCount),
    bounds: arenaFloat64(arena, 4 * bodyCount),
    maxPairs,
    pairs: arenaUint32(arena, 2 * maxPairs),
    pairCount: 0,
    contacts: arenaFloat64(arena, 5 * maxPairs),
    blockedIds: arenaUint32(arena, bodyCount),
    casts: arenaFloat64(arena, 6 * bodyCount),
    rays: arenaFloat64(arena, 4 * rayCount),
    /** For each ray, the `Hit` where its sight ends. */
    sights: arenaFloat64(arena, 4 * rayCount),
    // Bodies are culled by their bounds from before they move.
    pan: cameraPan(MAX_SPEED),
    camera: mat2dCreate(),
    screenPositions: arenaFloat64(arena, 2 * bodyCount),
    visibleIds: arenaUint32(arena, bodyCount),
    visibleCount: 0,
  };
  scatterBodies(world, atlas);
  return world;
}

/** The state borders of a us-atlas topology, as a flat list of segments. */
function borderSegments(atlas) {
  const paths = mesh(atlas, atlas.objects.states).coordinates;
  return Float64Array.from(paths.flatMap((path) => path.slice(1).flatMap((end, i) => [...path[i], ...end])));
}

/** Puts each body on the mainland, clear of the borders. */
function scatterBodies({ bodyCount, positions, velocities, radii, maxSpeed, walls }, atlas) {
  const parts = feature(atlas, atlas.objects.nation).features[0].geometry.coordinates;
  const [coast] = parts.map(([outer]) => Float64Array.from(outer.flat())).sort((a, b) => b.length - a.length);
  const mainland = polygonPrepare(preparedPolygonAlloc(), polygonFromPolyline(polygonAlloc(), coast));
  const [width, height] = SCREEN_SIZE;
  const random = randomCreate(1),
    circle = circleAlloc(),
    body = colliderAlloc(),
    contact = wallContactAlloc(),
    velocity = vecAlloc();
  for (let id = 0; id < bodyCount; id++) {
    do circleSet(circle, width * randomNext(random), height * randomNext(random), radii[id]);
    while (
      !preparedPolygonContainsPoint(mainland, circle) ||
      wallsCollide(contact, walls, colliderFromCircle(body, circle))
    );
    vecStore(positions, id, circle);
    vecStore(velocities, id, vecScale(velocity, vecFromAngle(velocity, 2 * Math.PI * randomNext(random)), maxSpeed));
  }
}
