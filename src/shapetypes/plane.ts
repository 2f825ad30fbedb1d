import { frameAlloc, framePointAt, frameSet } from '../2d/frame.js';
import { mat2dAlloc } from '../2d/mat2d/algebra.js';
import { mat2dChangeBasis } from '../2d/mat2d/mapping.js';
import type { Frame, FrameIn, FrameOut } from '../2d/types.js';
import { vecAlloc, vecTransformBy } from '../2d/vec.js';
import { Geometry } from './geometry.js';
import { Point } from './point.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';
import { orNew, unpackUV, worldFrame } from './unpack.js';
import { Vector } from './vector.js';

const frameA = /* @__PURE__ */ frameAlloc();
const matrix = /* @__PURE__ */ mat2dAlloc();
const vecA = /* @__PURE__ */ vecAlloc();
const vecB = /* @__PURE__ */ vecAlloc();

/** A right-handed coordinate system: an origin and a unit x axis. */
export class Plane extends Geometry {
  static worldXY(): Plane {
    return WORLD_XY;
  }
  /** The plane whose x axis points from `origin` to `axisPoint`. */
  static fromPoints(origin: Point, axisPoint: Point): Plane {
    return new Plane(origin, Vector.fromPoints(origin, axisPoint));
  }
  /** Copies a `Frame`. */
  static fromKernel(frame: FrameIn): Plane {
    return new Plane(new Point(frame[0], frame[1]), new Vector(frame[2], frame[3]));
  }

  declare private readonly _origin: Point;
  declare private readonly _xAxis: Vector;

  constructor(origin: Point, xAxis?: Vector) {
    super();
    this._origin = origin;
    this._xAxis = xAxis === undefined ? Vector.worldX() : xAxis.unitize();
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
    return Point.fromKernel(framePointAt(vecA, this.toKernel(frameA), unpackUV(vecB, u, v)));
  }

  /** Turns world coordinates into coordinates in this plane. */
  remapToPlaneSpace(point: Point): Point {
    mat2dChangeBasis(matrix, worldFrame, this.toKernel(frameA));
    return Point.fromKernel(vecTransformBy(vecA, point.toKernel(vecA), matrix));
  }

  withOrigin(newOrigin: Point): Plane {
    return new Plane(newOrigin, this._xAxis);
  }
  withXAxis(newXAxis: Vector): Plane {
    return new Plane(this._origin, newXAxis);
  }
  /** `[origin,xAxis]` */
  override toString(): string {
    return `[${this._origin.toString()},${this._xAxis.toString()}]`;
  }
  transform(change: Transform): this {
    return new Plane(this._origin.transform(change), this._xAxis.transform(change)) as this;
  }

  /** Copies to a `Frame`. */
  toKernel<T extends FrameOut = Frame>(out?: T): T {
    return frameSet(orNew(out, frameAlloc), this._origin.x, this._origin.y, this._xAxis.x, this._xAxis.y);
  }
}

const WORLD_XY = /* @__PURE__ */ new Plane(/* @__PURE__ */ Point.origin());
