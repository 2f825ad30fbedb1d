import { frameAlloc, framePointAt, framePointToLocal, frameSet } from '../2d/frame.js';
import type { Frame, FrameIn, FrameOut } from '../2d/types.js';
import { Geometry } from './geometry.js';
import { Point } from './point.js';
import { frameA, orNew, unpackUV, vecA } from './registers.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { Vector, asDirection } from './vector.js';

/** A right-handed coordinate system: an origin and a unit x axis. */
export class Plane extends Geometry {
  static worldXY(): Plane {
    return new Plane(Point.origin());
  }
  /** The plane whose x axis points from `origin` to `axisPoint`. */
  static fromPoints(origin: Point, axisPoint: Point): Plane {
    return new Plane(origin, Vector.fromPoints(origin, axisPoint));
  }
  /** Copies a `Frame`. */
  static fromKernel(frame: FrameIn): Plane {
    return new Plane(new Point(frame[0], frame[1]), new Vector(frame[2], frame[3]));
  }

  private readonly _origin: Point;
  private readonly _xAxis: Vector;

  constructor(origin: Point, xAxis?: Vector) {
    super();
    this._origin = origin;
    this._xAxis = xAxis === undefined ? Vector.worldX() : asDirection(xAxis);
  }

  get origin(): Point {
    return this._origin;
  }
  get xAxis(): Vector {
    return this._xAxis;
  }
  get yAxis(): Vector {
    return this._xAxis.perpendicular();
  }

  /** `tolerance` is for the origins. The axes may differ by the angle tolerance in each component. */
  equals(plane: Plane, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return (
      this._origin.equals(plane._origin, tolerance) &&
      this._xAxis.equals(plane._xAxis, shapetypesSettings.angleTolerance)
    );
  }

  /** Turns coordinates in this plane into world coordinates. */
  pointAt(u: number, v: number): Point;
  pointAt(uvPoint: Point): Point;
  pointAt(u: Point | number, v?: number): Point {
    return Point.fromKernel(framePointAt(vecA, this.toKernel(frameA), unpackUV(u, v)));
  }

  /** Turns world coordinates into coordinates in this plane. */
  remapToPlaneSpace(point: Point): Point {
    return Point.fromKernel(framePointToLocal(vecA, this.toKernel(frameA), point.toKernel(vecA)));
  }

  withOrigin(newOrigin: Point): Plane {
    return new Plane(newOrigin, this._xAxis);
  }
  withXAxis(newXAxis: Vector): Plane {
    return new Plane(this._origin, newXAxis);
  }
  /** `[origin,xAxis]` */
  override toString(): string {
    return `[${this._origin},${this._xAxis}]`;
  }
  transform(change: Transform): this {
    return new Plane(this._origin.transform(change), this._xAxis.transform(change)) as this;
  }

  /** Copies to a `Frame`. */
  toKernel<T extends FrameOut = Frame>(out?: T): T {
    return frameSet(orNew(out, frameAlloc), this._origin.x, this._origin.y, this._xAxis.x, this._xAxis.y);
  }
}
