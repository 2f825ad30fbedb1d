/** The exports of assembly/batch2d.ts. */
export interface Kernels2d {
  pointsTransformBy(out: number, points: number, count: number): void;
}
