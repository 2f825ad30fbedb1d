import type { Tag, TupleIn, TupleOut } from '../core/types.js';

/** A point or a direction. */
export type Vec = [x: number, y: number] & Tag<'Vec'>;
/**
 * A {@link Vec} that is only read. A `Hit` or a `Nearest` serves as its point, a `Circle` as its centre, a `Sweep`,
 * `Contact`, `WallCast` or `WallContact` as its normal, and a `Move` as its displacement.
 */
export type VecIn = TupleIn<
  'Vec' | 'Hit' | 'Nearest' | 'Circle' | 'Sweep' | 'Contact' | 'WallCast' | 'WallContact' | 'Move'
>;
/** A {@link Vec} that is written. */
export type VecOut = TupleOut<'Vec'>;

/** An affine transform, as in Canvas: `x′ = a·x + c·y + tx` and `y′ = b·x + d·y + ty`. */
export type Mat2d = [a: number, b: number, c: number, d: number, tx: number, ty: number] & Tag<'Mat2d'>;
/** A {@link Mat2d} that is only read. */
export type Mat2dIn = TupleIn<'Mat2d'>;
/** A {@link Mat2d} that is written. */
export type Mat2dOut = TupleOut<'Mat2d'>;

/** A {@link Mat2d} taken apart: `(x, y)` goes to `(scaleX·x + shear·y, scaleY·y)`, is rotated, and is translated. */
export type Mat2dParts = [tx: number, ty: number, angle: number, scaleX: number, scaleY: number, shear: number] &
  Tag<'Mat2dParts'>;
/** {@link Mat2dParts} that are only read. */
export type Mat2dPartsIn = TupleIn<'Mat2dParts'>;
/** {@link Mat2dParts} that are written. */
export type Mat2dPartsOut = TupleOut<'Mat2dParts'>;

/** A range of numbers, which may decrease. */
export type Interval = [t0: number, t1: number] & Tag<'Interval'>;
/** A {@link Interval} that is only read. */
export type IntervalIn = TupleIn<'Interval'>;
/** A {@link Interval} that is written. */
export type IntervalOut = TupleOut<'Interval'>;

/**
 * A closed, axis-aligned box. It is empty when a minimum is above its maximum. A parameter on its outline is the side
 * plus the fraction, counter-clockwise from the minimum corner: 0 is the side at `minY`, and 1 the side at `maxX`.
 */
export type Box = [minX: number, minY: number, maxX: number, maxY: number] & Tag<'Box'>;
/** A {@link Box} that is only read. */
export type BoxIn = TupleIn<'Box'>;
/** A {@link Box} that is written. */
export type BoxOut = TupleOut<'Box'>;

/** The points from a start at `t = 0` to an end at `t = 1`. */
export type Segment = [x0: number, y0: number, x1: number, y1: number] & Tag<'Segment'>;
/** A {@link Segment} that is only read. */
export type SegmentIn = TupleIn<'Segment'>;
/** A {@link Segment} that is written. */
export type SegmentOut = TupleOut<'Segment'>;

/** The points `origin + t·direction` for `t ≥ 0`. The direction may have any length but zero. */
export type Ray = [x: number, y: number, dirX: number, dirY: number] & Tag<'Ray'>;
/** A {@link Ray} that is only read. */
export type RayIn = TupleIn<'Ray'>;
/** A {@link Ray} that is written. */
export type RayOut = TupleOut<'Ray'>;

/** The points `origin + t·direction` for every `t`. The direction may have any length but zero. */
export type Line = [x: number, y: number, dirX: number, dirY: number] & Tag<'Line'>;
/** A {@link Line} that is only read. */
export type LineIn = TupleIn<'Line'>;
/** A {@link Line} that is written. */
export type LineOut = TupleOut<'Line'>;

/** A centre and a radius. Its parameter is the angle from +x, from 0 up to 2π. */
export type Circle = [x: number, y: number, radius: number] & Tag<'Circle'>;
/** A {@link Circle} that is only read. */
export type CircleIn = TupleIn<'Circle'>;
/** A {@link Circle} that is written. */
export type CircleOut = TupleOut<'Circle'>;

/** A right-handed coordinate system: an origin and a unit x axis. */
export type Frame = [x: number, y: number, axisX: number, axisY: number] & Tag<'Frame'>;
/** A {@link Frame} that is only read. */
export type FrameIn = TupleIn<'Frame'>;
/** A {@link Frame} that is written. */
export type FrameOut = TupleOut<'Frame'>;

/** A rotated rectangle: a frame, then a box in that frame. */
export type Rect = [
  x: number,
  y: number,
  axisX: number,
  axisY: number,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
] &
  Tag<'Rect'>;
/** A {@link Rect} that is only read. */
export type RectIn = TupleIn<'Rect'>;
/** A {@link Rect} that is written. */
export type RectOut = TupleOut<'Rect'>;

/** A point where two shapes meet, and its parameter on the first and on the second. */
export type Hit = [x: number, y: number, t0: number, t1: number] & Tag<'Hit'>;
/** A {@link Hit} that is only read. */
export type HitIn = TupleIn<'Hit'>;
/** A {@link Hit} that is written. */
export type HitOut = TupleOut<'Hit'>;

/** The nearest point of a shape, its parameter there, and the squared distance to it. */
export type Nearest = [x: number, y: number, t: number, distanceSq: number] & Tag<'Nearest'>;
/** A {@link Nearest} that is only read. */
export type NearestIn = TupleIn<'Nearest'>;
/** A {@link Nearest} that is written. */
export type NearestOut = TupleOut<'Nearest'>;

/** An overlap: moving the first shape by `depth` along the unit normal frees it. The point is on the second. */
export type Contact = [nx: number, ny: number, depth: number, x: number, y: number] & Tag<'Contact'>;
/** A {@link Contact} that is only read. A `WallContact` serves as one. */
export type ContactIn = TupleIn<'Contact' | 'WallContact'>;
/** A {@link Contact} that is written. */
export type ContactOut = TupleOut<'Contact'>;

/** A first touch: the unit normal of the obstacle, the fraction of the move made, and the point touched. */
export type Sweep = [nx: number, ny: number, fraction: number, x: number, y: number] & Tag<'Sweep'>;
/** A {@link Sweep} that is only read. A `WallCast` serves as one. */
export type SweepIn = TupleIn<'Sweep' | 'WallCast'>;
/** A {@link Sweep} that is written. */
export type SweepOut = TupleOut<'Sweep'>;

/** The nearest point of a first shape to a second, that of the second to the first, and their distance. */
export type NearestPair = [x0: number, y0: number, x1: number, y1: number, distance: number] & Tag<'NearestPair'>;
/** A {@link NearestPair} that is only read. */
export type NearestPairIn = TupleIn<'NearestPair'>;
/** A {@link NearestPair} that is written. */
export type NearestPairOut = TupleOut<'NearestPair'>;

/** A {@link Contact} with a wall, then the wall's number. */
export type WallContact = [nx: number, ny: number, depth: number, x: number, y: number, wall: number] &
  Tag<'WallContact'>;
/** A {@link WallContact} that is only read. */
export type WallContactIn = TupleIn<'WallContact'>;
/** A {@link WallContact} that is written. */
export type WallContactOut = TupleOut<'WallContact'>;

/** A {@link Sweep} that a wall blocks, then the wall's number. */
export type WallCast = [nx: number, ny: number, fraction: number, x: number, y: number, wall: number] & Tag<'WallCast'>;
/** A {@link WallCast} that is only read. */
export type WallCastIn = TupleIn<'WallCast'>;
/** A {@link WallCast} that is written. */
export type WallCastOut = TupleOut<'WallCast'>;

/** The displacement that a body can make, the ground's normal (zero in the air), and bits such as `ON_GROUND`. */
export type Move = [dx: number, dy: number, nx: number, ny: number, flags: number] & Tag<'Move'>;
/** A {@link Move} that is only read. */
export type MoveIn = TupleIn<'Move'>;
/** A {@link Move} that is written. */
export type MoveOut = TupleOut<'Move'>;

/** Interleaved coordinates `x0, y0, x1, y1, …`. */
export type Points = Float64Array;

/** A path through interleaved coordinates. Its parameter `t = 2.5` is the middle of segment 2. */
export type Polyline = Float64Array;

/** Several paths. Path `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. */
export interface Polylines extends Tag<'Polylines'> {
  coords: Float64Array;
  offsets: Uint32Array;
  count: number;
}
