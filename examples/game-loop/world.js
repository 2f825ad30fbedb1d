// The state of the game: plain numbers and typed arrays, all made once.
import {
  boxIndexAlloc,
  boxIndexBuild,
  polylineEnclosesPoint,
  randomCreate,
  randomNext,
  segmentAlloc,
  segmentBounds,
  segmentLoad,
  boxAlloc,
  boxStore,
} from 'shapekernel';
import { arenaCreate, arenaFloat64, arenaUint32 } from 'shapekernel/simd';
import { feature, mesh } from 'topojson-client';

export const RADIUS = 1;
/** The furthest that a body moves in one frame. */
export const MAX_SPEED = 0.5;
export const SIGHT = 40;
export const SCREEN = [0, 0, 975, 610];

/** The state borders of a us-atlas topology, as a flat list of segments. */
function borderSegments(atlas) {
  const paths = mesh(atlas, atlas.objects.states).coordinates;
  return Float64Array.from(paths.flatMap((path) => path.slice(1).flatMap((end, i) => [...path[i], ...end])));
}

function scatterBodies({ positions, velocities }, atlas) {
  const parts = feature(atlas, atlas.objects.nation).features[0].geometry.coordinates;
  const mainland = Float64Array.from(parts.map(([outer]) => outer.flat()).sort((a, b) => b.length - a.length)[0]);
  const random = randomCreate(1);
  for (let at = 0; at < positions.length; at += 2) {
    let point;
    do point = Float64Array.of(SCREEN[2] * randomNext(random), SCREEN[3] * randomNext(random));
    while (!polylineEnclosesPoint(mainland, point));
    const heading = 2 * Math.PI * randomNext(random);
    positions.set(point, at);
    velocities.set([MAX_SPEED * Math.cos(heading), MAX_SPEED * Math.sin(heading)], at);
  }
}

export function worldCreate(atlas, bodyCount = 10_000, rayCount = 1_000) {
  const walls = borderSegments(atlas);
  const wallBoxes = new Float64Array(walls.length);
  const wall = segmentAlloc(),
    box = boxAlloc();
  for (let i = 0; i < walls.length / 4; i++) boxStore(wallBoxes, i, segmentBounds(box, segmentLoad(wall, walls, i)));
  const arena = arenaCreate(100 * bodyCount + 1024);
  const world = {
    arena,
    bodyCount,
    rayCount,
    frame: 0,
    walls,
    wallIndex: boxIndexBuild(boxIndexAlloc(), wallBoxes),
    bodyIndex: boxIndexAlloc(),
    positions: arenaFloat64(arena, 2 * bodyCount),
    velocities: arenaFloat64(arena, 2 * bodyCount),
    /** For each body, a box around all that it can touch in this frame. */
    reaches: arenaFloat64(arena, 4 * bodyCount),
    /** For each body, the normal and the fraction of its first impact in this frame. */
    impacts: new Float64Array(3 * bodyCount),
    pairs: new Uint32Array(16 * bodyCount),
    wallIds: new Uint32Array(walls.length / 4),
    /** For each ray, the segment from its body to what it sees. */
    sightLines: new Float64Array(4 * rayCount),
    camera: new Float64Array(6),
    screenPositions: arenaFloat64(arena, 2 * bodyCount),
    visibleIds: arenaUint32(arena, bodyCount),
    visibleCount: 0,
  };
  scatterBodies(world, atlas);
  return world;
}
