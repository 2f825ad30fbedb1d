import { cross } from '../2d/components.js';
import { frameAlloc } from '../2d/frame.js';
import { mat2dAlloc, mat2dSet } from '../2d/mat2d/algebra.js';
import {
  mat2dFromRotation,
  mat2dFromRotationAbout,
  mat2dFromScalingAbout,
  mat2dPreTranslate,
  mat2dTranslate,
} from '../2d/mat2d/elementary.js';
import { mat2dChangeBasis } from '../2d/mat2d/mapping.js';
import type { Mat2d, Mat2dIn, Mat2dOut } from '../2d/types.js';
import { vecAlloc, vecSet } from '../2d/vec.js';
import { mat3Multiply, mat3Transpose } from '../3d/mat3/algebra.js';
import { mat3Invert } from '../3d/mat3/invert.js';
import { mat3Alloc, mat3ExactEquals } from '../3d/mat3/value.js';
import type { Mat3, Mat3In } from '../3d/types.js';
import type { Plane } from './plane.js';
import type { Point } from './point.js';
import { orNew, worldFrame } from './unpack.js';
import type { Vector } from './vector.js';

const frameA = /* @__PURE__ */ frameAlloc();
const mat3A = /* @__PURE__ */ mat3Alloc();
const mat3B = /* @__PURE__ */ mat3Alloc();
const matrix = /* @__PURE__ */ mat2dAlloc();
const vecA = /* @__PURE__ */ vecAlloc();
const vecB = /* @__PURE__ */ vecAlloc();

/** A 3×3 matrix, where `Mcr` is the entry in column `c` and row `r`. Shapes ignore the bottom row. */
export class Transform {
  /** A matrix with `diagonal` on its diagonal and `base` elsewhere. */
  static fromDiagonal(base = 0, diagonal = 1): Transform {
    return new Transform(diagonal, base, base, base, diagonal, base, base, base, diagonal);
  }

  static identity(): Transform {
    return IDENTITY;
  }

  /** Turns coordinates in `planeFrom` into those of the same place in `planeTo`. */
  static changeBasis(planeFrom: Plane, planeTo: Plane): Transform {
    const { origin, xAxis } = planeFrom;
    if (origin.x === 0 && origin.y === 0 && xAxis.x === 1 && xAxis.y === 0)
      return Transform.fromKernel(mat2dChangeBasis(matrix, worldFrame, planeTo.toKernel(frameA)));
    // Here and in planeToPlane, going by way of the angle gives the last digits of shapetypes.
    const { x, y } = planeFrom.remapToPlaneSpace(planeTo.origin);
    mat2dFromRotation(matrix, planeTo.xAxis.angleSigned(xAxis));
    return Transform.fromKernel(mat2dTranslate(matrix, matrix, vecSet(vecA, -x, -y)));
  }

  /** Carries shapes from `planeFrom` to the same coordinates in `planeTo`. */
  static planeToPlane(planeFrom: Plane, planeTo: Plane): Transform {
    const { origin, xAxis } = planeFrom;
    mat2dFromRotationAbout(matrix, xAxis.angleSigned(planeTo.xAxis), origin.toKernel(vecA));
    return Transform.fromKernel(mat2dPreTranslate(matrix, matrix, planeTo.origin.subtract(origin).toKernel(vecA)));
  }

  /** A counter-clockwise turn in radians, by default about the origin. */
  static rotate(angle: number, pivot?: Point | undefined): Transform {
    return Transform.fromKernel(
      pivot === undefined
        ? mat2dFromRotation(matrix, angle)
        : mat2dFromRotationAbout(matrix, angle, pivot.toKernel(vecA)),
    );
  }

  /** A scaling, by default even and about the origin. */
  static scale(x: number, y: number = x, center?: Point): Transform {
    if (center === undefined) return new Transform(x + 0, 0, 0, 0, y + 0, 0, 0, 0, 1);
    return Transform.fromKernel(mat2dFromScalingAbout(matrix, vecSet(vecA, x, y), center.toKernel(vecB)));
  }

  /** A move by `move`, or by `distance` in its direction. */
  static translate(move: Vector, distance?: number | undefined): Transform {
    const { x, y } = distance === undefined || (move.x === 0 && move.y === 0) ? move : move.withLength(distance);
    return new Transform(1, 0, x + 0, 0, 1, y + 0, 0, 0, 1);
  }

  /** Copies a `Mat2d`. */
  static fromKernel(m: Mat2dIn): Transform {
    return new Transform(m[0] + 0, m[2] + 0, m[4] + 0, m[1] + 0, m[3] + 0, m[5] + 0, 0, 0, 1);
  }

  /** Row by row, which to the kernel is the transpose. */
  declare private readonly _matrix: Mat3;

  /** Takes the entries row by row. */
  constructor(
    M00: number,
    M10: number,
    M20: number,
    M01: number,
    M11: number,
    M21: number,
    M02: number,
    M12: number,
    M22: number,
  ) {
    this._matrix = [M00, M10, M20, M01, M11, M21, M02, M12, M22];
  }

  get determinant(): number {
    const m = this._matrix;
    return (
      m[0] * cross(m[4], m[7], m[5], m[8]) -
      m[3] * cross(m[1], m[7], m[2], m[8]) +
      m[6] * cross(m[1], m[4], m[2], m[5]) +
      0
    );
  }
  get M00(): number {
    return this._matrix[0];
  }
  get M10(): number {
    return this._matrix[1];
  }
  get M20(): number {
    return this._matrix[2];
  }
  get M01(): number {
    return this._matrix[3];
  }
  get M11(): number {
    return this._matrix[4];
  }
  get M21(): number {
    return this._matrix[5];
  }
  get M02(): number {
    return this._matrix[6];
  }
  get M12(): number {
    return this._matrix[7];
  }
  get M22(): number {
    return this._matrix[8];
  }

  /** Whether all entries are exactly equal. */
  equals(otherMatrix: Transform): boolean {
    return mat3ExactEquals(this._matrix, otherMatrix._matrix);
  }

  /** A singular matrix gives itself, without success. */
  inverse(): { readonly success: boolean; readonly result: Transform } {
    const success = mat3Invert(mat3B, mat3Transpose(mat3A, this._matrix));
    return { success, result: success ? fromRows(mat3Transpose(mat3A, mat3B)) : this };
  }

  /** The transform that applies `factor` first, and then this one. */
  multiply(factor: Transform): Transform {
    return fromRows(mat3Multiply(mat3A, factor._matrix, this._matrix));
  }

  /** The nine entries, row by row. */
  toString(): string {
    return `[${this.M00},${this.M10},${this.M20},${this.M01},${this.M11},${this.M21},${this.M02},${this.M12},${this.M22}]`;
  }

  /** Replaces the entries that are not `undefined`. */
  withValues(
    M00: number | undefined,
    M10: number | undefined,
    M20: number | undefined,
    M01: number | undefined,
    M11: number | undefined,
    M21: number | undefined,
    M02: number | undefined,
    M12: number | undefined,
    M22: number | undefined,
  ): Transform {
    return new Transform(
      M00 ?? this.M00,
      M10 ?? this.M10,
      M20 ?? this.M20,
      M01 ?? this.M01,
      M11 ?? this.M11,
      M21 ?? this.M21,
      M02 ?? this.M02,
      M12 ?? this.M12,
      M22 ?? this.M22,
    );
  }

  transformPoint(point: Point): Point {
    return point.transform(this);
  }
  transformPoints(points: readonly Point[]): readonly Point[] {
    return points.map((point) => point.transform(this));
  }
  /** A vector ignores the translation. */
  transformVector(vector: Vector): Vector {
    return vector.transform(this);
  }

  /** Copies the top two rows to a `Mat2d`. */
  toKernel<T extends Mat2dOut = Mat2d>(out?: T): T {
    const m = this._matrix;
    return mat2dSet(orNew(out, mat2dAlloc), m[0], m[3], m[1], m[4], m[2], m[5]);
  }
}

const IDENTITY = /* @__PURE__ */ Transform.fromDiagonal();

function fromRows(m: Mat3In): Transform {
  return new Transform(m[0] + 0, m[1] + 0, m[2] + 0, m[3] + 0, m[4] + 0, m[5] + 0, m[6] + 0, m[7] + 0, m[8] + 0);
}
