// Three habits run through all the classes:
// - Their fields are those of shapetypes, so that deep equality and JSON agree, and no subclass meets a new name.
// - The fields are only declared, so that V8 never sees `undefined` in them.
// - `+ 0` turns a computed -0 into 0.
import type { Plane } from './plane.js';
import type { Point } from './point.js';
import { Transform } from './transform.js';
import type { Vector } from './vector.js';

/** The base of every shape. Shapes are immutable: each method gives a new one. */
export abstract class Geometry {
  abstract transform(change: Transform): this;

  /** Describes in `planeTo` a shape that is described in `planeFrom`. */
  changeBasis(planeFrom: Plane, planeTo: Plane): this {
    return this.transform(Transform.changeBasis(planeFrom, planeTo));
  }

  /** Carries the shape from `planeFrom` to the same coordinates in `planeTo`. */
  planeToPlane(planeFrom: Plane, planeTo: Plane): this {
    return this.transform(Transform.planeToPlane(planeFrom, planeTo));
  }

  /** Turns counter-clockwise in radians, by default about the origin. */
  rotate(angle: number, pivot?: Point): this {
    return this.transform(Transform.rotate(angle, pivot));
  }

  /** Scales, by default evenly and about the origin. */
  scale(x: number, y?: number, center?: Point): this {
    return this.transform(Transform.scale(x, y, center));
  }

  /** Moves by `move`, or by `distance` in its direction. */
  translate(move: Vector, distance?: number | undefined): this {
    return this.transform(Transform.translate(move, distance));
  }
}
