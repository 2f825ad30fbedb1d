// Every query takes its shape as a capsule: a sphere has both centres in one place, and a point has no radius either.
import type { CapsuleIn, SphereIn, Vec3In } from '../types.js';

/** A capsule in the one kind of array that the kernels read: the ends of its axis, then its {@link RADIUS}. */
export type Body = Float64Array;

/** The slot of a body's radius. */
export const RADIUS = 6;

/** Makes room for a body. */
export function bodyAlloc(): Body {
  return new Float64Array(RADIUS + 1);
}

/** Makes a body of a point. */
export function bodyFromPoint(out: Body, point: Vec3In): Body {
  out[0] = out[3] = point[0];
  out[1] = out[4] = point[1];
  out[2] = out[5] = point[2];
  out[RADIUS] = 0;
  return out;
}

/** Makes a body of a sphere. */
export function bodyFromSphere(out: Body, sphere: SphereIn): Body {
  out[0] = out[3] = sphere[0];
  out[1] = out[4] = sphere[1];
  out[2] = out[5] = sphere[2];
  out[RADIUS] = sphere[3];
  return out;
}

/** Makes a body of a capsule. */
export function bodyFromCapsule(out: Body, capsule: CapsuleIn): Body {
  for (let i = 0; i <= RADIUS; i++) out[i] = capsule[i];
  return out;
}
