import { mat2dAlloc, mat2dSet } from '../2d/mat2d/algebra.js';
import {
  mat2dFromRotation,
  mat2dFromScaling,
  mat2dFromScalingAbout,
  mat2dFromTranslation,
} from '../2d/mat2d/elementary.js';
import { mat2dChangeBasis, mat2dFrameToFrame } from '../2d/mat2d/mapping.js';
import type { Mat2d, Mat2dIn, Mat2dOut } from '../2d/types.js';
import { vecSet } from '../2d/vec.js';
import { mat3Multiply } from '../3d/mat3/algebra.js';
import { mat3Determinant, mat3Invert } from '../3d/mat3/invert.js';
import { mat3ExactEquals } from '../3d/mat3/value.js';
import type { Mat3, Mat3In } from '../3d/types.js';
import type { Plane } from './plane.js';
import type { Point } from './point.js';
import { frameA, frameB, mat3A, matrix, orNew, vecA, vecB } from './registers.js';
import type { Vector } from './vector.js';

/** A 3×3 matrix, where `Mcr` is the entry in column `c` and row `r`. Shapes ignore the bottom row. */
export class Transform {
  /** A matrix with `diagonal` on its diagonal and `base` elsewhere. */
  static fromDiagonal(base = 0, diagonal = 1): Transform {
    return new Transform(diagonal, base, base, base, diagonal, base, base, base, diagonal);
  }

  static identity(): Transform {
    return Transform.fromDiagonal();
  }

  /** Turns coordinates in `planeFrom` into those of the same place in `planeTo`. */
  static changeBasis(planeFrom: Plane, planeTo: Plane): Transform {
    return Transform.fromKernel(mat2dChangeBasis(matrix, planeFrom.toKernel(frameA), planeTo.toKernel(frameB)));
  }

  /** Carries shapes from `planeFrom` to the same coordinates in `planeTo`. */
  static planeToPlane(planeFrom: Plane, planeTo: Plane): Transform {
    return Transform.fromKernel(mat2dFrameToFrame(matrix, planeFrom.toKernel(frameA), planeTo.toKernel(frameB)));
  }

  /** A counter-clockwise turn in radians, by default about the origin. */
  static rotate(angle: number, pivot?: Point | undefined): Transform {
    mat2dFromRotation(matrix, angle);
    if (pivot !== undefined) {
      // Not mat2dFromRotationAbout, whose last digits differ from those of shapetypes.
      matrix[4] = pivot.x * (1 - matrix[0]) + pivot.y * matrix[1];
      matrix[5] = pivot.y * (1 - matrix[0]) - pivot.x * matrix[1];
    }
    return Transform.fromKernel(matrix);
  }

  /** A scaling, by default even and about the origin. */
  static scale(x: number, y: number = x, center?: Point): Transform {
    vecSet(vecA, x, y);
    return Transform.fromKernel(
      center === undefined
        ? mat2dFromScaling(matrix, vecA)
        : mat2dFromScalingAbout(matrix, vecA, center.toKernel(vecB)),
    );
  }

  /** A move by `move`, or by `distance` in its direction. */
  static translate(move: Vector, distance?: number | undefined): Transform {
    const offset = distance === undefined || move.length === 0 ? move : move.withLength(distance);
    return Transform.fromKernel(mat2dFromTranslation(matrix, offset.toKernel(vecA)));
  }

  /** Copies a `Mat2d`. */
  static fromKernel(m: Mat2dIn): Transform {
    return new Transform(m[0] + 0, m[2] + 0, m[4] + 0, m[1] + 0, m[3] + 0, m[5] + 0, 0, 0, 1);
  }

  private static fromMat3(m: Mat3In): Transform {
    return new Transform(m[0] + 0, m[3] + 0, m[6] + 0, m[1] + 0, m[4] + 0, m[7] + 0, m[2] + 0, m[5] + 0, m[8] + 0);
  }

  private readonly entries: Mat3;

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
    this.entries = [M00, M01, M02, M10, M11, M12, M20, M21, M22];
  }

  get determinant(): number {
    return mat3Determinant(this.entries) + 0;
  }
  get M00(): number {
    return this.entries[0];
  }
  get M10(): number {
    return this.entries[3];
  }
  get M20(): number {
    return this.entries[6];
  }
  get M01(): number {
    return this.entries[1];
  }
  get M11(): number {
    return this.entries[4];
  }
  get M21(): number {
    return this.entries[7];
  }
  get M02(): number {
    return this.entries[2];
  }
  get M12(): number {
    return this.entries[5];
  }
  get M22(): number {
    return this.entries[8];
  }

  /** Whether all entries are exactly equal. */
  equals(otherMatrix: Transform): boolean {
    return mat3ExactEquals(this.entries, otherMatrix.entries);
  }

  /** A singular matrix gives itself, without success. */
  inverse(): { readonly success: boolean; readonly result: Transform } {
    const success = mat3Invert(mat3A, this.entries);
    return { success, result: success ? Transform.fromMat3(mat3A) : this };
  }

  /** The transform that applies `factor` first, and then this one. */
  multiply(factor: Transform): Transform {
    return Transform.fromMat3(mat3Multiply(mat3A, this.entries, factor.entries));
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
    const m = this.entries;
    return mat2dSet(orNew(out, mat2dAlloc), m[0], m[1], m[3], m[4], m[6], m[7]);
  }
}
