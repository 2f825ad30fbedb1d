// A ring of a few vertices costs less to cut than a sweep costs to set up. This clips its ears (Meisters, 1975), with
// sets of vertices as bits. Triangles that all run counter-clockwise and have the ring for their boundary cover it
// exactly, so only their turn needs a bound on rounding.
import { samePoint } from '../../2d/measure.js';
import { lowestBit } from '../../core/bits.js';
import { grow } from '../../core/grow.js';
import { CROSS_ERROR } from '../../core/predicates.js';
import type { NumbersIn } from '../../core/types.js';
import type { Triangulation } from './triangulation.js';

const MAX_VERTICES = 32;

/** Adds the triangles of a part that is one small ring of finite points. False, with nothing added, leaves it open. */
export function cutSmallRing(mesh: Triangulation, offsets: NumbersIn, firstRing: number, endRing: number): boolean {
  const { coords } = mesh;
  const start = offsets[firstRing] | 0,
    last = (offsets[endRing] - 1) | 0;
  if (endRing !== firstRing + 1 || last - start < 2 || mesh.dropsCollinear) return false;
  const count = last - start + +!samePoint(coords, 2 * start, 2 * last);
  if (count < 3 || count > MAX_VERTICES) return false;
  const corners = (mesh.corners = grow(mesh.corners, mesh.cornerCount + 3 * count)),
    base = 2 * start;
  let reflex = reflexVertices(coords, base, count),
    remaining = (-1 >>> (32 - count)) | 0,
    at = mesh.cornerCount;
  for (let a = count - 1, b = 0, c = 1, leftCount = count, misses = 0; leftCount > 2;) {
    const x0 = coords[base + 2 * a],
      y0 = coords[base + 2 * a + 1];
    const bx = coords[base + 2 * b] - x0,
      by = coords[base + 2 * b + 1] - y0;
    const cx = coords[base + 2 * c] - x0,
      cy = coords[base + 2 * c + 1] - y0;
    const area = bx * cy - by * cx;
    let isEar = area > CROSS_ERROR * (Math.abs(bx * cy) + Math.abs(by * cx));
    if (isEar) {
      reflex &= ~(1 << b);
      for (let rest = reflex & ~((1 << a) | (1 << c)); rest !== 0; rest &= rest - 1) {
        const point = base + 2 * lowestBit(rest);
        const x = coords[point] - x0,
          y = coords[point + 1] - y0;
        const u = bx * y - by * x,
          v = x * cy - y * cx;
        if ((+(u >= 0) & +(v >= 0) & +(u + v <= area)) === 0) continue;
        isEar = false;
        break;
      }
    }
    if (isEar) {
      corners[at++] = start + a;
      corners[at++] = start + b;
      corners[at++] = start + c;
      remaining ^= 1 << b;
      leftCount--;
      misses = 0;
    } else if (++misses === leftCount) return false;
    else a = b;
    b = c;
    c = lowestBit(remaining & (-2 << c) || remaining);
  }
  mesh.cornerCount = at;
  mesh.standIns[last] = start + count > last ? last : start;
  return true;
}

/** A bit for each vertex that does not seem to turn left. Only those can keep a corner from being an ear. */
function reflexVertices(coords: Float64Array, base: number, count: number): number {
  let x0 = coords[base + 2 * count - 2],
    y0 = coords[base + 2 * count - 1];
  let dx0 = x0 - coords[base + 2 * count - 4],
    dy0 = y0 - coords[base + 2 * count - 3];
  let reflex = 0;
  for (let next = 0, vertex = count - 1; next < count; vertex = next++) {
    const x = coords[base + 2 * next],
      y = coords[base + 2 * next + 1];
    const dx = x - x0,
      dy = y - y0;
    reflex |= +(dx0 * dy <= dy0 * dx) << vertex;
    x0 = x;
    y0 = y;
    dx0 = dx;
    dy0 = dy;
  }
  return reflex;
}
