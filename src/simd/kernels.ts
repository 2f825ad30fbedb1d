import type { Kernels2d } from './batch2d-kernels.js';
import type { Kernels3d } from './batch3d-kernels.js';
import type { WallsKernels } from './walls-kernels.js';
import type { PairsKernels } from './pairs-kernels.js';

/** The build replaces this name with the compiled contents of assembly/. */
declare const KERNELS_BASE64: string;

/** The functions that assembly/ exports. Arrays are passed as addresses, and small values in `Arena.operands`. */
export type Kernels = Kernels2d & Kernels3d & WallsKernels & PairsKernels;

// Null once compiling has failed, so that a page's security policy is tripped only once.
let compiled: WebAssembly.Module | null | undefined;

/** Compiles the kernels on first use. Null where WebAssembly or its SIMD is missing or blocked. */
export function kernelModule(): WebAssembly.Module | null {
  if (compiled !== undefined) return compiled;
  try {
    compiled = new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (byte) => byte.charCodeAt(0)));
  } catch {
    compiled = null;
  }
  return compiled;
}
