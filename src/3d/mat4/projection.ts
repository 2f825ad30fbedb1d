import type { Mat4Out } from '../types.js';

// The camera looks down -z. NO puts near and far at depths -1 and 1, ZO at 0 and 1, and ReversedZO at 1 and 0.
// Each function writes all of its own numbers, since passing them on would box them wherever V8 does not inline.

/** A perspective for WebGL, with depth from -1 to 1. `fovY` is the whole vertical angle. `far` defaults to infinity. */
export function mat4PerspectiveNO<T extends Mat4Out>(
  out: T,
  fovY: number,
  aspect: number,
  near: number,
  far?: number | null,
): T {
  const focal = 1 / Math.tan(fovY / 2),
    excess = near / ((far ?? Infinity) - near);
  out[0] = focal / aspect;
  out[5] = focal;
  out[8] = out[9] = 0;
  out[10] = -1 - 2 * excess;
  out[14] = -2 * near * (1 + excess);
  return finishPerspective(out);
}

/** A perspective for WebGPU, with depth from 0 to 1. `fovY` is the whole vertical angle. `far` defaults to infinity. */
export function mat4PerspectiveZO<T extends Mat4Out>(
  out: T,
  fovY: number,
  aspect: number,
  near: number,
  far?: number | null,
): T {
  const focal = 1 / Math.tan(fovY / 2),
    excess = near / ((far ?? Infinity) - near);
  out[0] = focal / aspect;
  out[5] = focal;
  out[8] = out[9] = 0;
  out[10] = -1 - excess;
  out[14] = -near * (1 + excess);
  return finishPerspective(out);
}

/** As {@link mat4PerspectiveZO} with near at depth 1 and far at 0, which suits a floating-point depth buffer. */
export function mat4PerspectiveReversedZO<T extends Mat4Out>(
  out: T,
  fovY: number,
  aspect: number,
  near: number,
  far?: number | null,
): T {
  const focal = 1 / Math.tan(fovY / 2),
    excess = near / ((far ?? Infinity) - near);
  out[0] = focal / aspect;
  out[5] = focal;
  out[8] = out[9] = 0;
  out[10] = excess;
  out[14] = near * (1 + excess);
  return finishPerspective(out);
}

/** A perspective with depth from 0 to 1, from the angle between the view and each side. `far` defaults to infinity. */
export function mat4PerspectiveFromFieldOfViewZO<T extends Mat4Out>(
  out: T,
  upAngle: number,
  downAngle: number,
  leftAngle: number,
  rightAngle: number,
  near: number,
  far?: number | null,
): T {
  const up = Math.tan(upAngle),
    down = Math.tan(downAngle),
    left = Math.tan(leftAngle),
    right = Math.tan(rightAngle);
  const excess = near / ((far ?? Infinity) - near);
  out[0] = 2 / (left + right);
  out[5] = 2 / (up + down);
  out[8] = (right - left) / (left + right);
  out[9] = (up - down) / (up + down);
  out[10] = -1 - excess;
  out[14] = -near * (1 + excess);
  return finishPerspective(out);
}

/** A perspective through a window on the near plane, with depth from -1 to 1. `far` defaults to infinity. */
export function mat4FrustumNO<T extends Mat4Out>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far?: number | null,
): T {
  const overWidth = 1 / (right - left),
    overHeight = 1 / (top - bottom),
    excess = near / ((far ?? Infinity) - near);
  out[0] = 2 * near * overWidth;
  out[5] = 2 * near * overHeight;
  out[8] = (right + left) * overWidth;
  out[9] = (top + bottom) * overHeight;
  out[10] = -1 - 2 * excess;
  out[14] = -2 * near * (1 + excess);
  return finishPerspective(out);
}

/** As {@link mat4FrustumNO} with depth from 0 to 1. */
export function mat4FrustumZO<T extends Mat4Out>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far?: number | null,
): T {
  const overWidth = 1 / (right - left),
    overHeight = 1 / (top - bottom),
    excess = near / ((far ?? Infinity) - near);
  out[0] = 2 * near * overWidth;
  out[5] = 2 * near * overHeight;
  out[8] = (right + left) * overWidth;
  out[9] = (top + bottom) * overHeight;
  out[10] = -1 - excess;
  out[14] = -near * (1 + excess);
  return finishPerspective(out);
}

/** As {@link mat4FrustumNO} with near at depth 1 and far at 0. */
export function mat4FrustumReversedZO<T extends Mat4Out>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far?: number | null,
): T {
  const overWidth = 1 / (right - left),
    overHeight = 1 / (top - bottom),
    excess = near / ((far ?? Infinity) - near);
  out[0] = 2 * near * overWidth;
  out[5] = 2 * near * overHeight;
  out[8] = (right + left) * overWidth;
  out[9] = (top + bottom) * overHeight;
  out[10] = excess;
  out[14] = near * (1 + excess);
  return finishPerspective(out);
}

function finishPerspective<T extends Mat4Out>(out: T): T {
  out[1] = out[2] = out[3] = out[4] = out[6] = out[7] = out[12] = out[13] = out[15] = 0;
  out[11] = -1;
  return out;
}

/** A parallel projection for WebGL, with depth from -1 to 1. */
export function mat4OrthoNO<T extends Mat4Out>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): T {
  const overWidth = 1 / (right - left),
    overHeight = 1 / (top - bottom),
    overDepth = 1 / (near - far);
  out[0] = 2 * overWidth;
  out[5] = 2 * overHeight;
  out[10] = 2 * overDepth;
  out[12] = (0 - left - right) * overWidth;
  out[13] = (0 - bottom - top) * overHeight;
  out[14] = (near + far) * overDepth;
  return finishOrtho(out);
}

/** A parallel projection for WebGPU, with depth from 0 to 1. Swap `near` and `far` to reverse the depth. */
export function mat4OrthoZO<T extends Mat4Out>(
  out: T,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): T {
  const overWidth = 1 / (right - left),
    overHeight = 1 / (top - bottom),
    overDepth = 1 / (near - far);
  out[0] = 2 * overWidth;
  out[5] = 2 * overHeight;
  out[10] = overDepth;
  out[12] = (0 - left - right) * overWidth;
  out[13] = (0 - bottom - top) * overHeight;
  out[14] = near * overDepth;
  return finishOrtho(out);
}

function finishOrtho<T extends Mat4Out>(out: T): T {
  out[1] = out[2] = out[3] = out[4] = out[6] = out[7] = out[8] = out[9] = out[11] = 0;
  out[15] = 1;
  return out;
}
