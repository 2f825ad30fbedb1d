// Whether two convex shapes overlap, and how deeply.
import { orient, ORIGIN } from '../../../core/predicates.js';
import { SLOP } from '../../../core/scalar.js';
import { scratchFloat64, scratchRecord, type Scratch } from '../../../core/scratch.js';
import type { NumbersIn, NumbersOut } from '../../../core/types.js';
import { CONTACT_DEPTH } from '../../slots.js';
import { differenceAlloc, locate, storeTouch, subtract, subtractAtRest, type Difference } from './difference.js';
import { finiteShape } from './finite.js';
import { colliderAlloc, storeVertices, type Collider } from './shape.js';

/** The working memory of a query about two shapes. */
export interface Pair {
  readonly difference: Difference;
  /** For the two shapes of a call that takes tuples. */
  readonly first: Collider;
  readonly second: Collider;
  /** For shapes that are infinite. */
  readonly firstStandIn: Collider;
  readonly secondStandIn: Collider;
}

const pairSlot: Scratch<Pair> = { value: undefined };
const ownSlot: Scratch<Float64Array> = { value: undefined };
const otherSlot: Scratch<Float64Array> = { value: undefined };

const pairAlloc = (): Pair => ({
  difference: differenceAlloc(),
  first: colliderAlloc(),
  second: colliderAlloc(),
  firstStandIn: colliderAlloc(),
  secondStandIn: colliderAlloc(),
});

export function scratchPair(): Pair {
  return scratchRecord(pairSlot, pairAlloc);
}

/** Sets the pair's difference for shapes that are not empty, of which `a` makes `move`. */
export function subtractPair(pair: Pair, a: Readonly<Collider>, move: NumbersIn, b: Readonly<Collider>): Difference {
  const { difference } = pair;
  difference.moveX = move[0];
  difference.moveY = move[1];
  subtract(difference, finiteShape(pair.secondStandIn, b, a, move), finiteShape(pair.firstStandIn, a, b, move));
  return difference;
}

/** Whether the shapes touch, which is exact where they have no radius. If so, the pair's difference is located. */
export function overlaps(pair: Pair, a: Readonly<Collider>, b: Readonly<Collider>): boolean {
  if (a.edges < 0 || b.edges < 0) return false;
  const reach = (a.radius + b.radius) * (1 + SLOP);
  if (
    b.minX + b.x - (a.maxX + a.x) > reach ||
    a.minX + a.x - (b.maxX + b.x) > reach ||
    b.minY + b.y - (a.maxY + a.y) > reach ||
    a.minY + a.y - (b.maxY + b.y) > reach
  )
    return false;
  const { difference } = pair,
    finiteA = finiteShape(pair.firstStandIn, a, b, ORIGIN),
    finiteB = finiteShape(pair.secondStandIn, b, a, ORIGIN);
  difference.moveX = difference.moveY = 0;
  subtractAtRest(difference, finiteB, finiteA);
  locate(difference);
  if (difference.radius !== 0 || Math.abs(difference.distance) > 2 * difference.slop) return difference.distance <= 0;
  return !separates(finiteA, finiteB) && !separates(finiteB, finiteA);
}

/** Whether `other` lies wholly outside one edge of `own`, exactly. */
function separates(own: Readonly<Collider>, other: Readonly<Collider>): boolean {
  const ring = storeVertices(scratchFloat64(ownSlot, 2 * own.edges + 2), own),
    points = storeVertices(scratchFloat64(otherSlot, 2 * other.edges + 2), other);
  // Starting with the vertex that was last found inside keeps the search short.
  for (let edge = 0, vertex = 0; edge < own.edges; edge++) {
    let outside = 0;
    for (; outside <= other.edges && orient(ring, 2 * edge, ring, 2 * edge + 2, points, 2 * vertex) < 0; outside++)
      vertex = vertex < other.edges ? vertex + 1 : 0;
    if (outside > other.edges) return true;
  }
  return false;
}

/** Writes the contact that has been located. */
export function storeContact(out: NumbersOut, difference: Readonly<Difference>): true {
  storeTouch(out, difference);
  out[CONTACT_DEPTH] = difference.distance < 0 ? -difference.distance : 0;
  return true;
}

/** Whether the shapes touch, and the shortest way to push `a` out. */
export function collideShapes(out: NumbersOut, pair: Pair, a: Readonly<Collider>, b: Readonly<Collider>): boolean {
  if (!overlaps(pair, a, b)) return false;
  storeContact(out, pair.difference);
  if (a.extent + b.extent < Infinity) return true;
  const { normalX, normalY } = pair.difference;
  // No push leads out through the cut side of an infinite box.
  if (
    isOpen(b, normalX > 0, normalX < 0, normalY > 0, normalY < 0) ||
    isOpen(a, normalX < 0, normalX > 0, normalY < 0, normalY > 0)
  )
    out[CONTACT_DEPTH] = Infinity;
  return true;
}

function isOpen(shape: Readonly<Collider>, right: boolean, left: boolean, up: boolean, down: boolean): boolean {
  return (
    (right && shape.maxX === Infinity) ||
    (left && shape.minX === -Infinity) ||
    (up && shape.maxY === Infinity) ||
    (down && shape.minY === -Infinity)
  );
}
