// A short cut past the mover for its commonest move: one that presses on a stretch of ground with nothing else near.
import { ON_GROUND } from '../../../core/mover/flags.js';
import { THIN } from '../../collide/convex/cast.js';
import { ONE_WAY } from '../walls.js';
import { seeFace } from './face.js';
import type { WallScene } from './scene.js';

/** Steeper ground may be given less than the whole gap. */
const LEAST_RISE = 0.25;

/** Whether the move of a body that is not buried is such a one. If so, gives the mover its result. */
export function crossOpenGround({ mover, query, walls, covered }: WallScene): boolean {
  const { candidates, face } = query,
    { wish, up, slop, offset, groundNormal } = mover;
  const id = candidates.ids[0],
    moveX = (face.moveX = wish[0]),
    moveY = (face.moveY = wish[1]),
    fall = -(moveX * up[0] + moveY * up[1]);
  if (candidates.count > 1 || fall < 0 || !seeFace(face, query.body, walls.segments, 4 * id)) return false;
  const { alongX, alongY, side, height } = face,
    gap = mover.gap > slop ? mover.gap : slop;
  const nx = side * alongY + 0,
    ny = 0 - side * alongX,
    rise = nx * up[0] + ny * up[1],
    depth = -(height + nx * moveX + ny * moveY);
  if (rise < mover.groundRise || rise < LEAST_RISE || depth <= slop) return false;
  if (side < 0 && walls.kinds[id] === ONE_WAY) return false;

  const lift = (depth + gap) / rise,
    x = moveX + lift * up[0],
    y = moveY + lift * up[1];
  if (x < covered[0] || y < covered[1] || x > covered[2] || y > covered[3]) return false;
  const margin = Math.abs(moveX) + Math.abs(moveY) + lift + 2 * gap + 4 * THIN * slop;
  if (face.high < margin || face.low > face.length - margin) return false;

  // A body that stands still stays exactly where it is.
  const rests = Math.abs(x) + Math.abs(y) <= 4 * slop;
  offset[0] = rests ? 0 : x;
  offset[1] = rests ? 0 : y;
  groundNormal[0] = nx;
  groundNormal[1] = ny;
  mover.flags = ON_GROUND;
  return true;
}
