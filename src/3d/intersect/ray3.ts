// Each test writes a MeshHit, so that hits on single shapes and on an octree can be compared by `t`.
import { castAtTriangle, HIT_T, MISS, rayCastAlloc, setRay, writeHit } from './ray-triangle.js';
import type { Box3In, MeshHitOut, PlaneIn, Ray3In, SphereIn, Vec3In } from '../types.js';

/** Holds the `t` that a test has found, on its way to the result. */
const cast = /* @__PURE__ */ rayCastAlloc();

/**
 * Finds where the ray meets either side of a triangle, whose index is written as 0. The answer is exact, so no ray
 * slips between triangles that share an edge. A ray in the triangle's plane misses, as does any at zero area.
 */
export function ray3IntersectTriangle(out: MeshHitOut, ray: Ray3In, a: Vec3In, b: Vec3In, c: Vec3In): boolean {
  if (castAtTriangle(cast, ray, a, b, c) === MISS) return false;
  setRay(cast, ray);
  writeHit(out, 0, cast, 0);
  return true;
}

/** Finds where the ray meets either side of the plane, with -1 as the triangle. A ray in the plane hits at `t = 0`. */
export function ray3IntersectPlane(out: MeshHitOut, ray: Ray3In, plane: PlaneIn): boolean {
  const nx = plane[0],
    ny = plane[1],
    nz = plane[2];
  const height = nx * ray[0] + ny * ray[1] + nz * ray[2] + plane[3];
  const rate = nx * ray[3] + ny * ray[4] + nz * ray[5];
  const t = height === 0 ? 0 * Math.abs(rate) : -height / rate;
  cast[HIT_T] = t;
  return t >= 0 && t < Infinity && report(out, ray);
}

/** Finds the first point of the box's surface on the ray, with -1 as the triangle. From inside, that is the way out. */
export function ray3IntersectBox(out: MeshHitOut, ray: Ray3In, box: Box3In): boolean {
  return ray3IntersectsBox(ray, box) && cast[HIT_T] < Infinity && report(out, ray);
}

/** Whether the ray shares a point with the filled box. */
export function ray3IntersectsBox(ray: Ray3In, box: Box3In): boolean {
  // Adding 0 turns -0 into 0, so that a slab that the ray runs along spans every `t`, or none.
  const dx = ray[3] + 0,
    dy = ray[4] + 0,
    dz = ray[5] + 0;
  const lowX = (box[0] - ray[0]) / dx,
    highX = (box[3] - ray[0]) / dx;
  const lowY = (box[1] - ray[1]) / dy,
    highY = (box[4] - ray[1]) / dy;
  const lowZ = (box[2] - ray[2]) / dz,
    highZ = (box[5] - ray[2]) / dz;
  const enter = Math.max(dx < 0 ? highX : lowX, dy < 0 ? highY : lowY, dz < 0 ? highZ : lowZ);
  const leave = Math.min(dx < 0 ? lowX : highX, dy < 0 ? lowY : highY, dz < 0 ? lowZ : highZ);
  if (enter > leave || leave < 0 || enter === Infinity) return false;
  if (!(enter <= leave)) return meetsInSide(ray, box);
  cast[HIT_T] = enter >= 0 ? enter : leave;
  return true;
}

/** For slabs that come out as NaN: the ray runs in the plane of a side, unless the input has a NaN itself. */
function meetsInSide(ray: Ray3In, box: Box3In): boolean {
  let enter = 0,
    leave = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const direction = ray[axis + 3];
    const toMin = box[axis] - ray[axis],
      toMax = box[axis + 3] - ray[axis];
    if (direction === 0) {
      if (!(toMin <= 0 && toMax >= 0)) return false;
    } else {
      enter = Math.max(enter, (direction < 0 ? toMax : toMin) / direction);
      leave = Math.min(leave, (direction < 0 ? toMin : toMax) / direction);
    }
  }
  cast[HIT_T] = enter;
  return enter <= leave;
}

/** Finds the first point of the sphere's surface on the ray, with -1 as the triangle. From inside, that is the way out. */
export function ray3IntersectSphere(out: MeshHitOut, ray: Ray3In, sphere: SphereIn): boolean {
  return ray3IntersectsSphere(ray, sphere) && report(out, ray);
}

/** Whether the ray shares a point with the filled sphere. */
export function ray3IntersectsSphere(ray: Ray3In, sphere: SphereIn): boolean {
  const x = sphere[0] - ray[0],
    y = sphere[1] - ray[1],
    z = sphere[2] - ray[2],
    radius = sphere[3];
  const dx = ray[3],
    dy = ray[4],
    dz = ray[5];
  const speedSq = dx * dx + dy * dy + dz * dz;
  // The cross product gives the miss distance without the cancellation of the usual discriminant.
  const sideX = y * dz - z * dy,
    sideY = z * dx - x * dz,
    sideZ = x * dy - y * dx;
  const room = radius * Math.abs(radius) * speedSq - (sideX * sideX + sideY * sideY + sideZ * sideZ);
  if (!(room >= 0 && speedSq > 0)) return false;
  const along = x * dx + y * dy + z * dz,
    outside = x * x + y * y + z * z - radius * radius;
  if (outside > 0 && along < 0) return false;
  const root = Math.sqrt(room);
  cast[HIT_T] = outside === 0 ? 0 : outside > 0 && along > 0 ? outside / (along + root) : (along + root) / speedSq;
  return true;
}

function report(out: MeshHitOut, ray: Ray3In): true {
  const t = Math.abs(cast[HIT_T]);
  const x = ray[0] + t * ray[3],
    y = ray[1] + t * ray[4],
    z = ray[2] + t * ray[5];
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = t;
  out[4] = -1;
  return true;
}
