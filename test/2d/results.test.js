// Each reader on the result of a real query, worked out by hand.
import * as k from 'shapekernel';
import * as m from 'shapekernel/mesh';
import { test } from 'uvu';
import { near } from '../support/assert.js';

test('a hit', () => {
  const hit = k.hitAlloc();
  k.polylineRaycast(hit, [5, 0, 5, 8], [1, 2, 1, 0]);
  near([...k.hitPoint([], hit), k.hitT0(hit), k.hitT1(hit)], [5, 2, 0.25, 4]);
});

test('a nearest point', () => {
  const nearest = k.segmentNearestPoint(k.nearestAlloc(), [0, 1, 8, 1], [2, 4]);
  near(k.nearestPoint([], nearest), [2, 1]);
  near([k.nearestT(nearest), k.nearestDistance(nearest), k.nearestDistanceSq(nearest)], [0.25, 3, 9]);
  near(k.nearestDistance(k.polylineNearestPoint(nearest, [], [0, 0])), Infinity);
});

test('a contact', () => {
  const contact = k.contactAlloc();
  k.circleCollideSegment(contact, [3, 5.75, 1], [0, 5, 8, 5]);
  near([...k.contactNormal([], contact), k.contactDepth(contact), ...k.contactPoint([], contact)], [0, 1, 0.25, 3, 5]);
});

test('a sweep, which also serves as its normal', () => {
  const sweep = k.sweepAlloc();
  k.circleSweepSegment(sweep, [0, 0, 1], [16, 8], [5, -9, 5, 9]);
  near([...k.sweepNormal([], sweep), k.sweepFraction(sweep), ...k.sweepPoint([], sweep)], [-1, 0, 0.25, 5, 2]);
  near(k.vecReflect([], [16, 8], sweep), [-16, 8]);
});

test('a nearest point in space', () => {
  const nearest = k.segment3NearestPoint(k.nearest3Alloc(), [0, 1, 5, 8, 1, 5], [2, 4, 5]);
  near(k.nearest3Point([], nearest), [2, 1, 5]);
  near([k.nearest3T(nearest), k.nearest3Distance(nearest), k.nearest3DistanceSq(nearest)], [0.25, 3, 9]);
});

// Triangles 0 to 5 are out of the way, and triangle 6 is a floor at z = 4.
const mesh = m.meshAlloc();
for (const z of [-60, -50, -40, -30, -20, -10, 4]) m.meshAddTriangles(mesh, [0, 0, z, 9, 0, z, 0, 9, z]);
const tree = m.octreeBuild(m.octreeAlloc(), mesh);

test('a hit on a mesh', () => {
  const hit = k.meshHitAlloc();
  m.octreeRaycast(hit, tree, [2, 3, 9, 0, 0, -1]);
  near([...k.meshHitPoint([], hit), k.meshHitT(hit), k.meshHitTriangle(hit)], [2, 3, 4, 5, 6]);
});

test('a contact in space', () => {
  const contact = k.contact3Alloc();
  m.octreeCollideSphere(contact, tree, [2, 3, 4.75, 1]);
  near([...k.contact3Normal([], contact), k.contact3Depth(contact)], [0, 0, 1, 0.25]);
  near([...k.contact3Point([], contact), k.contact3Triangle(contact)], [2, 3, 4, 6]);
});

test('a sweep in space', () => {
  const sweep = k.sweep3Alloc();
  m.octreeSweepSphere(sweep, tree, [2, 3, 7, 1], [0, 0, -8]);
  near([...k.sweep3Normal([], sweep), k.sweep3Fraction(sweep)], [0, 0, 1, 0.25]);
  near([...k.sweep3Point([], sweep), k.sweep3Triangle(sweep)], [2, 3, 4, 6]);
});

test.run();
