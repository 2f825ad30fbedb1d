import type { Mat4Out, Vec3, Vec3In } from '../types.js';
import { vec3Subtract } from '../vec3/algebra.js';
import { vec3Normalize } from '../vec3/measure.js';
import { measureTurn, turnAlloc } from '../vec3/turn.js';
import { VEC3_Y_AXIS, VEC3_Z_AXIS, vec3Copy } from '../vec3/value.js';

const turn = /* @__PURE__ */ turnAlloc();
const right: Vec3 = [NaN, NaN, NaN];
const back: Vec3 = [NaN, NaN, NaN];

/**
 * The view matrix of a camera at `eye` that looks down its -z axis at `target`. It is always rigid: if `up` lies along
 * the view, another is chosen, and if `eye` is `target`, the view is along -z.
 */
export function mat4LookAt<T extends Mat4Out>(out: T, eye: Vec3In, target: Vec3In, up: Vec3In): T {
  aim(right, back, eye, target, up);
  const x = eye[0],
    y = eye[1],
    z = eye[2];
  const rightX = right[0],
    rightY = right[1],
    rightZ = right[2];
  const backX = back[0],
    backY = back[1],
    backZ = back[2];
  const upX = backY * rightZ - backZ * rightY,
    upY = backZ * rightX - backX * rightZ,
    upZ = backX * rightY - backY * rightX;
  out[0] = rightX;
  out[1] = upX;
  out[2] = backX;
  out[3] = 0;
  out[4] = rightY;
  out[5] = upY;
  out[6] = backY;
  out[7] = 0;
  out[8] = rightZ;
  out[9] = upZ;
  out[10] = backZ;
  out[11] = 0;
  out[12] = 0 - (rightX * x + rightY * y + rightZ * z);
  out[13] = 0 - (upX * x + upY * y + upZ * z);
  out[14] = 0 - (backX * x + backY * y + backZ * z);
  out[15] = 1;
  return out;
}

/** Places an object at `eye` with its -z axis toward `target`: the inverse of {@link mat4LookAt}, and as rigid. */
export function mat4TargetTo<T extends Mat4Out>(out: T, eye: Vec3In, target: Vec3In, up: Vec3In): T {
  aim(right, back, eye, target, up);
  const x = eye[0],
    y = eye[1],
    z = eye[2];
  const rightX = right[0],
    rightY = right[1],
    rightZ = right[2];
  const backX = back[0],
    backY = back[1],
    backZ = back[2];
  out[0] = rightX;
  out[1] = rightY;
  out[2] = rightZ;
  out[3] = 0;
  out[4] = backY * rightZ - backZ * rightY;
  out[5] = backZ * rightX - backX * rightZ;
  out[6] = backX * rightY - backY * rightX;
  out[7] = 0;
  out[8] = backX;
  out[9] = backY;
  out[10] = backZ;
  out[11] = 0;
  out[12] = x;
  out[13] = y;
  out[14] = z;
  out[15] = 1;
  return out;
}

/** Finds the viewer's +x and +z axes. */
function aim(outRight: Vec3, outBack: Vec3, eye: Vec3In, target: Vec3In, up: Vec3In): void {
  const x = eye[0] - target[0],
    y = eye[1] - target[1],
    z = eye[2] - target[2];
  const upX = up[0],
    upY = up[1],
    upZ = up[2];
  const sideX = upY * z - upZ * y,
    sideY = upZ * x - upX * z,
    sideZ = upX * y - upY * x;
  const distanceSq = x * x + y * y + z * z,
    sideSq = sideX * sideX + sideY * sideY + sideZ * sideZ;
  const along = upX * x + upY * y + upZ * z;
  if (!(sideSq > 1e-3 * along * along + 1e-290 && distanceSq > 1e-290 && sideSq + distanceSq < 1e290))
    return aimCarefully(outRight, outBack, eye, target, up);
  const overDistance = 1 / Math.sqrt(distanceSq),
    overSide = 1 / Math.sqrt(sideSq);
  outBack[0] = x * overDistance;
  outBack[1] = y * overDistance;
  outBack[2] = z * overDistance;
  outRight[0] = sideX * overSide;
  outRight[1] = sideY * overSide;
  outRight[2] = sideZ * overSide;
}

/** For an `up` near the line of view, where the cross product cancels. */
function aimCarefully(outRight: Vec3, outBack: Vec3, eye: Vec3In, target: Vec3In, up: Vec3In): void {
  vec3Subtract(outBack, eye, target);
  if (isZero(outBack)) vec3Copy(outBack, VEC3_Z_AXIS);
  measureTurn(turn, isZero(up) ? VEC3_Y_AXIS : up, outBack);
  vec3Copy(outRight, turn.axis);
  vec3Normalize(outBack, outBack);
}

function isZero(a: Vec3In): boolean {
  return a[0] === 0 && a[1] === 0 && a[2] === 0;
}
