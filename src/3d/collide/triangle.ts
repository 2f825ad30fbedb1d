import { type Corners, cornersAlloc, setCorners } from '../corners.js';
import type { CapsuleIn, Contact3Out, SphereIn, Vec3In } from '../types.js';
import { type Body, bodyAlloc, bodyFromCapsule, bodyFromSphere, RADIUS } from './body.js';
import { findContact, touchAlloc, writeContact } from './contact.js';

const triangle = /* @__PURE__ */ cornersAlloc();
const shape = /* @__PURE__ */ bodyAlloc();
const contact = /* @__PURE__ */ touchAlloc();

/**
 * Finds the contact of a sphere with either side of a triangle, whose index is written as 0. Touching counts.
 * A centre on the triangle is pushed to the side from which the corners run counter-clockwise.
 */
export function triangleCollideSphere(out: Contact3Out, a: Vec3In, b: Vec3In, c: Vec3In, sphere: SphereIn): boolean {
  return collide(out, setCorners(triangle, a, b, c), bodyFromSphere(shape, sphere));
}

/**
 * As {@link triangleCollideSphere}, for a capsule. One whose axis passes through the triangle is pushed along the
 * normal, the shorter way that brings all of it clear.
 */
export function triangleCollideCapsule(out: Contact3Out, a: Vec3In, b: Vec3In, c: Vec3In, capsule: CapsuleIn): boolean {
  return collide(out, setCorners(triangle, a, b, c), bodyFromCapsule(shape, capsule));
}

function collide(out: Contact3Out, corners: Corners, body: Body): boolean {
  findContact(contact, corners, body);
  return contact.depth >= 0 && body[RADIUS] >= 0 && writeContact(out, contact);
}
