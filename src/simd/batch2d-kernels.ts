/** The exports of assembly/batch2d.ts. */
export interface Kernels2d {
  pointsTransformBy(out: number, points: number, count: number): void;
  pointsBounds(points: number, count: number): void;
  pointsScaleAndAdd(out: number, a: number, b: number, count: number): void;
  boxesTransformBy(out: number, boxes: number, count: number): void;
  boxesCull(outIds: number, room: number, boxes: number, count: number): number;
  nextSegmentAcross(segments: number, index: number, count: number): number;
}
