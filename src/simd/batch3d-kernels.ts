/** The exports of assembly/batch3d.ts. */
export interface Kernels3d {
  points3TransformBy(out: number, points: number, count: number): void;
  points3Bounds(points: number, count: number): void;
  points3Skin(out: number, points: number, quat2s: number, joints: number, weights: number, count: number): void;
  mat4sMultiply(out: number, a: number, b: number, count: number): void;
  mat4sFromHierarchy(out: number, locals: number, parents: number, count: number): void;
  mat4sCompose(out: number, translations: number, rotations: number, scales: number, count: number): void;
  box3sCull(outIds: number, capacity: number, boxes: number, count: number): number;
  spheresCull(outIds: number, capacity: number, spheres: number, count: number): number;
  numbersToFloat32(out: number, numbers: number, count: number): void;
}
