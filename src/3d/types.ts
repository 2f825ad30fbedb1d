import type { Tag, TupleIn, TupleOut } from '../core/types.js';

/** A point or a direction in space. */
export type Vec3 = [x: number, y: number, z: number] & Tag<'Vec3'>;
/**
 * A {@link Vec3} that is only read. A `MeshHit` or a `Nearest3` serves as its point, a `Sphere` as its centre, a
 * `Sweep3` or a `Contact3` as its normal, and a `Move3` as its displacement.
 */
export type Vec3In = TupleIn<'Vec3' | 'MeshHit' | 'Nearest3' | 'Sphere' | 'Sweep3' | 'Contact3' | 'Move3'>;
/** A {@link Vec3} that is written. */
export type Vec3Out = TupleOut<'Vec3'>;

/** A vector of four components, such as a homogeneous point. */
export type Vec4 = [x: number, y: number, z: number, w: number] & Tag<'Vec4'>;
/** A {@link Vec4} that is only read. */
export type Vec4In = TupleIn<'Vec4'>;
/** A {@link Vec4} that is written. */
export type Vec4Out = TupleOut<'Vec4'>;

/** A quaternion. A unit one is a rotation. */
export type Quat = [x: number, y: number, z: number, w: number] & Tag<'Quat'>;
/** A {@link Quat} that is only read. */
export type QuatIn = TupleIn<'Quat'>;
/** A {@link Quat} that is written. */
export type QuatOut = TupleOut<'Quat'>;

/** A dual quaternion: the real part, then the dual part. A unit one is a rigid motion. */
export type Quat2 = [
  x: number,
  y: number,
  z: number,
  w: number,
  dualX: number,
  dualY: number,
  dualZ: number,
  dualW: number,
] &
  Tag<'Quat2'>;
/** A {@link Quat2} that is only read. */
export type Quat2In = TupleIn<'Quat2'>;
/** A {@link Quat2} that is written. */
export type Quat2Out = TupleOut<'Quat2'>;

/** A column-major 3×3 matrix. `mCR` is column C, row R. */
export type Mat3 = [
  m00: number,
  m01: number,
  m02: number,
  m10: number,
  m11: number,
  m12: number,
  m20: number,
  m21: number,
  m22: number,
] &
  Tag<'Mat3'>;
/** A {@link Mat3} that is only read. */
export type Mat3In = TupleIn<'Mat3'>;
/** A {@link Mat3} that is written. */
export type Mat3Out = TupleOut<'Mat3'>;

/** A column-major 4×4 matrix. `mCR` is column C, row R. */
export type Mat4 = [
  m00: number,
  m01: number,
  m02: number,
  m03: number,
  m10: number,
  m11: number,
  m12: number,
  m13: number,
  m20: number,
  m21: number,
  m22: number,
  m23: number,
  m30: number,
  m31: number,
  m32: number,
  m33: number,
] &
  Tag<'Mat4'>;
/** A {@link Mat4} that is only read. */
export type Mat4In = TupleIn<'Mat4'>;
/** A {@link Mat4} that is written. */
export type Mat4Out = TupleOut<'Mat4'>;

/** A closed, axis-aligned box. It is empty when a minimum is above its maximum. */
export type Box3 = [minX: number, minY: number, minZ: number, maxX: number, maxY: number, maxZ: number] & Tag<'Box3'>;
/** A {@link Box3} that is only read. */
export type Box3In = TupleIn<'Box3'>;
/** A {@link Box3} that is written. */
export type Box3Out = TupleOut<'Box3'>;

/** The points from a start at `t = 0` to an end at `t = 1`. */
export type Segment3 = [x0: number, y0: number, z0: number, x1: number, y1: number, z1: number] & Tag<'Segment3'>;
/** A {@link Segment3} that is only read. */
export type Segment3In = TupleIn<'Segment3'>;
/** A {@link Segment3} that is written. */
export type Segment3Out = TupleOut<'Segment3'>;

/** The points `origin + t·direction` for `t ≥ 0`. The direction may have any length but zero. */
export type Ray3 = [x: number, y: number, z: number, dirX: number, dirY: number, dirZ: number] & Tag<'Ray3'>;
/** A {@link Ray3} that is only read. */
export type Ray3In = TupleIn<'Ray3'>;
/** A {@link Ray3} that is written. */
export type Ray3Out = TupleOut<'Ray3'>;

/** The points with `n·p + d = 0`. */
export type Plane = [nx: number, ny: number, nz: number, d: number] & Tag<'Plane'>;
/** A {@link Plane} that is only read. */
export type PlaneIn = TupleIn<'Plane'>;
/** A {@link Plane} that is written. */
export type PlaneOut = TupleOut<'Plane'>;

/** A centre and a radius. */
export type Sphere = [x: number, y: number, z: number, radius: number] & Tag<'Sphere'>;
/** A {@link Sphere} that is only read. */
export type SphereIn = TupleIn<'Sphere'>;
/** A {@link Sphere} that is written. */
export type SphereOut = TupleOut<'Sphere'>;

/** The points within a radius of the segment between two centres. */
export type Capsule = [x0: number, y0: number, z0: number, x1: number, y1: number, z1: number, radius: number] &
  Tag<'Capsule'>;
/** A {@link Capsule} that is only read. */
export type CapsuleIn = TupleIn<'Capsule'>;
/** A {@link Capsule} that is written. */
export type CapsuleOut = TupleOut<'Capsule'>;

/** The nearest point of a shape, its parameter there (on a mesh, the triangle), and the squared distance. */
export type Nearest3 = [x: number, y: number, z: number, t: number, distanceSq: number] & Tag<'Nearest3'>;
/** A {@link Nearest3} that is only read. */
export type Nearest3In = TupleIn<'Nearest3'>;
/** A {@link Nearest3} that is written. */
export type Nearest3Out = TupleOut<'Nearest3'>;

/** A point where a ray meets a surface, its parameter on the ray, and the triangle. */
export type MeshHit = [x: number, y: number, z: number, t: number, triangle: number] & Tag<'MeshHit'>;
/** A {@link MeshHit} that is only read. */
export type MeshHitIn = TupleIn<'MeshHit'>;
/** A {@link MeshHit} that is written. */
export type MeshHitOut = TupleOut<'MeshHit'>;

/** The deepest overlap: moving the shape by `depth` along the unit normal frees it from the point touched. */
export type Contact3 = [
  nx: number,
  ny: number,
  nz: number,
  depth: number,
  x: number,
  y: number,
  z: number,
  triangle: number,
] &
  Tag<'Contact3'>;
/** A {@link Contact3} that is only read. */
export type Contact3In = TupleIn<'Contact3'>;
/** A {@link Contact3} that is written. */
export type Contact3Out = TupleOut<'Contact3'>;

/** A first touch: the unit normal of the obstacle, the fraction of the move made, and the point touched. */
export type Sweep3 = [
  nx: number,
  ny: number,
  nz: number,
  fraction: number,
  x: number,
  y: number,
  z: number,
  triangle: number,
] &
  Tag<'Sweep3'>;
/** A {@link Sweep3} that is only read. */
export type Sweep3In = TupleIn<'Sweep3'>;
/** A {@link Sweep3} that is written. */
export type Sweep3Out = TupleOut<'Sweep3'>;

/** A character's move: the displacement that can be made, the ground's normal (zero in the air), and `ON_…` bits. */
export type Move3 = [dx: number, dy: number, dz: number, nx: number, ny: number, nz: number, flags: number] &
  Tag<'Move3'>;
/** A {@link Move3} that is only read. */
export type Move3In = TupleIn<'Move3'>;
/** A {@link Move3} that is written. */
export type Move3Out = TupleOut<'Move3'>;

/** Six planes that face inward, one after another: left, right, bottom, top, near, far. */
export type Frustum = number[] & Tag<'Frustum'>;
/** A {@link Frustum} that is only read. */
export type FrustumIn = TupleIn<'Frustum'>;
/** A {@link Frustum} that is written. */
export type FrustumOut = TupleOut<'Frustum'>;

/** Interleaved coordinates `x0, y0, z0, x1, y1, z1, …`. */
export type Points3 = Float64Array;

/** A path through interleaved coordinates. Its parameter `t = 2.5` is the middle of segment 2. */
export type Polyline3 = Float64Array;

/** Several paths in space. Path `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. */
export interface Polylines3 extends Tag<'Polylines3'> {
  coords: Float64Array;
  offsets: Uint32Array;
  count: number;
}
