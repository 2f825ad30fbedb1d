// The frame of examples/game-loop, on math2d and flatbush: objects made once, `out` arguments, no result arrays.
import Flatbush from 'flatbush';
import math2d from './math2d.js';
import { MAX_SPEED, RADIUS, SIGHT } from '../../examples/game-loop/world.js';

const {
  _box,
  _mat2d,
  _ray,
  _segment,
  _vec,
  boxContainsPoint,
  boxReset,
  intersectionResultAlloc,
  mat2dReset,
  nearestPointResultAlloc,
  rayIntersectSegment,
  rayReset,
  segmentNearestDistanceSqToPoint,
  vecAdd,
  vecDot,
  vecGetLength,
  vecScale,
  vecSubtract,
  vecTransformBy,
} = math2d;
const REACH = RADIUS + MAX_SPEED;

export function peerFrame(world) {
  const vectors = (list) => Array.from({ length: world.bodyCount }, (_, i) => _vec(list[2 * i], list[2 * i + 1]));
  const positions = vectors(world.positions),
    velocities = vectors(world.velocities),
    onScreen = vectors(world.positions);
  const walls = Array.from({ length: world.borders.length / 4 }, (_, i) =>
    _segment(...world.borders.subarray(4 * i, 4 * i + 4)),
  );
  const wallIndex = new Flatbush(walls.length);
  for (const { x0, y0, x1, y1 } of walls)
    wallIndex.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  wallIndex.finish();
  const offset = _vec(0.5, 0.5),
    normal = _vec(0.5, 0.5),
    ray = _ray(0.5, 0.5, 0.5, 0.5),
    view = _box(0.5, 0.5, 0.5, 0.5),
    camera = _mat2d(0.5, 0, 0, 0.5, 0.5, 0.5);
  const hit = intersectionResultAlloc(),
    nearest = nearestPointResultAlloc(),
    first = { t: 0.5 };
  let body = 0,
    frame = 0;

  function part(other) {
    if (other <= body) return;
    const distance = vecGetLength(vecSubtract(positions[body], positions[other], offset));
    if (distance > 2 * RADIUS || distance === 0) return;
    vecScale(offset, 1 / distance, normal);
    const closing = vecDot(vecSubtract(velocities[other], velocities[body], offset), normal);
    vecScale(normal, Math.max(closing, 0) + 0.05 * (2 * RADIUS - distance), offset);
    vecAdd(velocities[body], offset, velocities[body]);
    vecSubtract(velocities[other], offset, velocities[other]);
  }

  // math2d has no swept test. One step of conservative advancement is the cheapest stand-in that does not tunnel.
  function sweep(wall) {
    vecSubtract(positions[body], segmentNearestDistanceSqToPoint(walls[wall], positions[body], nearest), offset);
    const distance = Math.sqrt(nearest.distanceValue),
      closing = -vecDot(offset, velocities[body]) / distance;
    const t = Math.max(0, distance - RADIUS) / closing;
    if (!(closing > 0 && t < first.t)) return;
    first.t = t;
    vecScale(offset, 1 / distance, normal);
  }

  function look(wall) {
    if (rayIntersectSegment(ray, walls[wall], hit).exists && hit.t0 < first.t) first.t = hit.t0;
  }

  return () => {
    const index = new Flatbush(positions.length),
      reach = 2 * RADIUS;
    for (const { x, y } of positions) index.add(x, y, x, y);
    index.finish();
    for (body = 0; body < positions.length; body++) {
      const { x, y } = positions[body];
      index.search(x - reach, y - reach, x + reach, y + reach, part);
    }
    for (body = 0; body < positions.length; body++) {
      const position = positions[body],
        velocity = velocities[body],
        speed = vecGetLength(velocity);
      if (speed > MAX_SPEED) vecScale(velocity, MAX_SPEED / speed, velocity);
      first.t = 1;
      wallIndex.search(position.x - REACH, position.y - REACH, position.x + REACH, position.y + REACH, sweep);
      vecAdd(position, vecScale(velocity, first.t, offset), position);
      if (first.t < 1) vecSubtract(velocity, vecScale(normal, 2 * vecDot(velocity, normal), offset), velocity);
    }
    for (let i = 0; i < world.rayCount; i++) {
      const { x, y } = positions[i];
      vecScale(velocities[i], 1 / vecGetLength(velocities[i]), offset);
      rayReset(x, y, offset.x, offset.y, ray);
      const endX = x + SIGHT * offset.x,
        endY = y + SIGHT * offset.y;
      first.t = SIGHT;
      wallIndex.search(Math.min(x, endX), Math.min(y, endY), Math.max(x, endX), Math.max(y, endY), look);
      world.sights[4 * i] = x + first.t * offset.x;
      world.sights[4 * i + 1] = y + first.t * offset.y;
    }
    const left = 200 + 150 * Math.sin(frame++ / 240);
    boxReset(left - REACH, 90 - REACH, left + 640 + REACH, 490 + REACH, view);
    mat2dReset(1.525, 0, 0, 1.525, -1.525 * left, -1.525 * 90, camera);
    let visible = 0;
    for (let i = 0; i < positions.length; i++) {
      if (boxContainsPoint(view, positions[i], 1)) world.visibleIds[visible++] = i;
      vecTransformBy(positions[i], camera, onScreen[i]);
    }
    return visible;
  };
}
