// Thin triangles, whose normals are mostly rounding. Nodes in line along a ridge make them, and so do nodes that
// nearly coincide. Flips within a face get rid of most. One that is narrower than the tolerance may also lose a side,
// or go to the face beside it, provided that every face keeps to its plane and the narrowest triangle gets wider.
import { flipEdge, nextHalfEdge, pairTwins, previousHalfEdge } from '../../../core/half-edges.js';
import { flipToDelaunay, twinsOf } from './flip.js';
import { orderTriangles, REMOVED } from './order.js';
import { faceOfSide, isOnOutline, liesInFace, type Surface } from './surface.js';

/** Below this ratio of width to length, rounding starts to show in the normal of a triangle. */
const THIN = 1e-4;
/** A round seldom leaves anything for the next. */
const MAX_ROUNDS = 16;

/** The width of the narrowest triangle that a change involves, before and after it. */
const narrowest = /* @__PURE__ */ new Float64Array(2);
const BEFORE = 0,
  AFTER = 1;

/** Gets rid of thin triangles where it can. If they were in the order of their faces, they stay so. */
export function removeSlivers(surface: Surface): void {
  if (!hasThinTriangle(surface)) return;
  const twins = twinsOf(surface);
  flipToDelaunay(surface, twins);
  let round = 0;
  for (; round < MAX_ROUNDS && removeNarrowTriangles(surface, twins); round++) flipToDelaunay(surface, twins);
  if (round > 0) orderTriangles(surface);
}

function hasThinTriangle(surface: Surface): boolean {
  const { corners, points, tolerance } = surface;
  for (let at = 0, end = 3 * surface.triangleCount; at < end; at += 3) {
    const a = 3 * corners[at],
      b = 3 * corners[at + 1],
      c = 3 * corners[at + 2];
    const abX = points[b] - points[a],
      abY = points[b + 1] - points[a + 1];
    const acX = points[c] - points[a],
      acY = points[c + 1] - points[a + 1];
    const area = abX * acY - abY * acX,
      sizeSq = abX * abX + abY * abY + acX * acX + acY * acY;
    if (area <= THIN * sizeSq || area * area < 2 * tolerance * tolerance * sizeSq) return true;
  }
  return false;
}

/** Tells whether it changed anything. */
function removeNarrowTriangles(surface: Surface, twins: Int32Array): boolean {
  const { corners } = surface;
  let changed = false;
  for (let first = 0; first < 3 * surface.triangleCount; first += 3) {
    if (corners[first] === REMOVED) continue;
    narrowest[BEFORE] = Infinity;
    measure(surface, BEFORE, corners[first], corners[first + 1], corners[first + 2]);
    if (narrowest[BEFORE] >= surface.tolerance) continue;
    let isGone = false;
    for (let side = first; side < first + 3 && !isGone; side++)
      isGone = tryContract(surface, twins, side) || tryContract(surface, twins, twins[side]);
    for (let side = first; side < first + 3 && !isGone; side++) isGone = tryHandOver(surface, twins, side);
    changed ||= isGone;
  }
  return changed;
}

/** Lowers a slot of `narrowest` to the width of a triangle in plan, which is negative if it runs clockwise. */
function measure(surface: Surface, slot: number, a: number, b: number, c: number): void {
  const { points } = surface;
  const abX = points[3 * b] - points[3 * a],
    abY = points[3 * b + 1] - points[3 * a + 1];
  const acX = points[3 * c] - points[3 * a],
    acY = points[3 * c + 1] - points[3 * a + 1];
  const bcX = acX - abX,
    bcY = acY - abY;
  const longestSq = Math.max(abX * abX + abY * abY, acX * acX + acY * acY, bcX * bcX + bcY * bcY);
  narrowest[slot] = Math.min(narrowest[slot], longestSq > 0 ? (abX * acY - abY * acX) / Math.sqrt(longestSq) : 0);
}

/** The next side that leaves the same point, counter-clockwise, or -1 on the outline. */
function nextSpoke(twins: Int32Array, side: number): number {
  return twins[previousHalfEdge(side)];
}

/** Whether a side leads to `point` from the start of `side`. */
function reaches(surface: Surface, twins: Int32Array, side: number, point: number): boolean {
  let spoke = side;
  do {
    if (surface.corners[nextHalfEdge(spoke)] === point) return true;
    spoke = nextSpoke(twins, spoke);
  } while (spoke !== side && spoke >= 0);
  // The outline was in the way, so the rest lie clockwise.
  if (spoke < 0)
    for (let inward = twins[side]; inward >= 0; inward = twins[nextHalfEdge(inward)])
      if (surface.corners[previousHalfEdge(inward)] === point) return true;
  return false;
}

/** Moves the start of `side` onto its end, which removes the two triangles beside it. */
function tryContract(surface: Surface, twins: Int32Array, side: number): boolean {
  if (side < 0 || twins[side] < 0 || !mayContract(surface, twins, side)) return false;
  const { corners } = surface;
  const twin = twins[side];
  for (let spoke = nextSpoke(twins, side); spoke !== side; spoke = nextSpoke(twins, spoke))
    corners[spoke] = corners[twin];
  removeTriangle(surface, twins, side);
  removeTriangle(surface, twins, twin);
  return true;
}

function mayContract(surface: Surface, twins: Int32Array, side: number): boolean {
  const { corners } = surface;
  const twin = twins[side];
  const from = corners[side],
    to = corners[twin];
  if (isOnOutline(surface, from) || isOnOutline(surface, to)) return false;
  narrowest[BEFORE] = narrowest[AFTER] = Infinity;
  let spoke = side;
  do {
    const b = corners[nextHalfEdge(spoke)],
      c = corners[previousHalfEdge(spoke)];
    measure(surface, BEFORE, from, b, c);
    if (b !== to && c !== to) {
      if (!liesInFace(surface, to, faceOfSide(surface, spoke))) return false;
      measure(surface, AFTER, to, b, c);
    }
    spoke = nextSpoke(twins, spoke);
  } while (spoke !== side && spoke >= 0);
  return spoke === side && narrowest[AFTER] >= narrowest[BEFORE] && !wouldDoubleEdge(surface, twins, side);
}

/** Whether the ends of `side` have a neighbour in common other than the two beside it. */
function wouldDoubleEdge(surface: Surface, twins: Int32Array, side: number): boolean {
  const twin = twins[side];
  const left = nextSpoke(twins, side),
    right = nextHalfEdge(twin);
  if (left === right) return true;
  for (let spoke = nextSpoke(twins, left); spoke !== right; spoke = nextSpoke(twins, spoke))
    if (reaches(surface, twins, twins[spoke], surface.corners[twin])) return true;
  return false;
}

/** Closes up the triangle of a side that has shrunk to nothing. */
function removeTriangle(surface: Surface, twins: Int32Array, side: number): void {
  pairTwins(twins, twins[nextHalfEdge(side)], twins[previousHalfEdge(side)]);
  const first = side - (side % 3);
  surface.corners[first] = REMOVED;
  twins[first] = twins[first + 1] = twins[first + 2] = -1;
}

/** Gives the triangle of `side` to the face across it, and flips that side. */
function tryHandOver(surface: Surface, twins: Int32Array, side: number): boolean {
  const { corners } = surface;
  const twin = twins[side];
  if (twin < 0) return false;
  const tip = corners[previousHalfEdge(side)],
    opposite = corners[previousHalfEdge(twin)],
    face = faceOfSide(surface, twin);
  if (isOnOutline(surface, tip) || !liesInFace(surface, tip, face)) return false;
  narrowest[BEFORE] = narrowest[AFTER] = Infinity;
  measure(surface, BEFORE, corners[side], corners[twin], tip);
  measure(surface, BEFORE, corners[twin], corners[side], opposite);
  measure(surface, AFTER, tip, corners[side], opposite);
  measure(surface, AFTER, opposite, corners[twin], tip);
  if (narrowest[AFTER] <= narrowest[BEFORE] || reaches(surface, twins, previousHalfEdge(side), opposite)) return false;
  surface.faceIds[(side / 3) | 0] = face;
  flipEdge(corners, twins, side);
  return true;
}
