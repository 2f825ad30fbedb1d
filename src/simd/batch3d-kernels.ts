/** The exports of assembly/batch3d.ts. */
export type Kernels3d = object;
