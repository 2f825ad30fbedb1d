import { tuple } from '../inputs.js';

const number = (length) => (g) => [tuple(...g.numbers(length).map(Math.abs))];
const vector = (dimensions, length) => (g) => [g.out(dimensions), g.numbers(length)];

export default {
  hitPoint: vector(2, 4),
  hitT0: number(4),
  hitT1: number(4),
  nearestPoint: vector(2, 4),
  nearestT: number(4),
  nearestDistance: number(4),
  nearestDistanceSq: number(4),
  contactNormal: vector(2, 5),
  contactDepth: number(5),
  contactPoint: vector(2, 5),
  sweepNormal: vector(2, 5),
  sweepFraction: number(5),
  sweepPoint: vector(2, 5),
  meshHitPoint: vector(3, 5),
  meshHitT: number(5),
  meshHitTriangle: number(5),
  nearest3Point: vector(3, 5),
  nearest3T: number(5),
  nearest3Distance: number(5),
  nearest3DistanceSq: number(5),
  contact3Normal: vector(3, 8),
  contact3Depth: number(8),
  contact3Point: vector(3, 8),
  contact3Triangle: number(8),
  sweep3Normal: vector(3, 8),
  sweep3Fraction: number(8),
  sweep3Point: vector(3, 8),
  sweep3Triangle: number(8),
};
