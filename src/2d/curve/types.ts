import type { Tag, TupleIn, TupleOut } from '../../core/types.js';

/** A quadratic Bézier curve: its start at `t = 0`, a control point, and its end at `t = 1`. */
export type Quadratic = [x0: number, y0: number, x1: number, y1: number, x2: number, y2: number] & Tag<'Quadratic'>;
/** A {@link Quadratic} that is only read. */
export type QuadraticIn = TupleIn<'Quadratic'>;
/** A {@link Quadratic} that is written. */
export type QuadraticOut = TupleOut<'Quadratic'>;

/** A cubic Bézier curve: its start at `t = 0`, two control points, and its end at `t = 1`. */
export type Cubic = [x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, x3: number, y3: number] &
  Tag<'Cubic'>;
/** A {@link Cubic} that is only read. */
export type CubicIn = TupleIn<'Cubic'>;
/** A {@link Cubic} that is written. */
export type CubicOut = TupleOut<'Cubic'>;
