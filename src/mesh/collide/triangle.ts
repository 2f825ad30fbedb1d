import { stageCorners } from '../../3d/corners.js';
import type { CapsuleIn, Contact3Out, SphereIn, Vec3In } from '../../3d/types.js';
import { body, contact, findContact, stageCapsule, stageSphere } from './contact.js';

/**
 * Finds the contact of a sphere with either side of a triangle, whose index is written as 0. Touching counts.
 * A centre on the triangle is pushed to the side from which the corners run counter-clockwise.
 */
export function triangleCollideSphere(out: Contact3Out, a: Vec3In, b: Vec3In, c: Vec3In, sphere: SphereIn): boolean {
  stageSphere(sphere);
  return collide(out, stageCorners(a, b, c));
}

/**
 * As {@link triangleCollideSphere}, for a capsule. One whose axis passes through the triangle is pushed along the
 * normal, the shorter way that brings all of it clear.
 */
export function triangleCollideCapsule(out: Contact3Out, a: Vec3In, b: Vec3In, c: Vec3In, capsule: CapsuleIn): boolean {
  stageCapsule(capsule);
  return collide(out, stageCorners(a, b, c));
}

function collide(out: Contact3Out, corners: Float64Array): boolean {
  findContact(corners, body);
  if (!(contact[3] >= 0 && body[6] >= 0)) return false;
  for (let i = 0; i < 7; i++) out[i] = contact[i];
  out[7] = 0;
  return true;
}
