// Quickhull (Barber, Dobkin and Huhdanpaa), with every decision taken by an exact predicate.
import { orient3d } from 'robust-predicates';

/** A triangle of a hull, counter-clockwise from outside. */
export interface Facet {
  corners: [number, number, number];
  /** The facet across the edge from each corner to the next. */
  neighbours: Facet[];
  /** The points waiting above this facet. */
  outside: number[];
  isRemoved: boolean;
}

/** Positive if `point` is above the triangle, in proportion to its height, and exactly 0 in its plane. */
export function height(coords: Float64Array, corners: readonly number[], point: number): number {
  const a = 3 * corners[0],
    b = 3 * corners[1],
    c = 3 * corners[2],
    d = 3 * point;
  // prettier-ignore
  return -orient3d(
    coords[a], coords[a + 1], coords[a + 2],
    coords[b], coords[b + 1], coords[b + 2],
    coords[c], coords[c + 1], coords[c + 2],
    coords[d], coords[d + 1], coords[d + 2],
  );
}

/** The facets around the first `count` points, grown from a triangle and an apex that is off its plane. */
export function quickhull(coords: Float64Array, count: number, base: Facet['corners'], apex: number): Facet[] {
  const [a, b, c] = base;
  const front = facetOf(a, b, c),
    back = facetOf(a, c, b);
  front.neighbours = [back, back, back];
  back.neighbours = [front, front, front];
  const [seen, unseen] = height(coords, base, apex) > 0 ? [front, back] : [back, front];
  const facets = [unseen, ...coneOver(removeVisible(coords, seen, apex), apex)];
  for (let point = 0; point < count; point++) assign(coords, facets, point);

  for (const facet of facets) {
    if (facet.outside.length === 0) continue;
    const eye = highestOutside(coords, facet);
    const removed = removeVisible(coords, facet, eye);
    const cone = coneOver(removed, eye);
    for (const old of removed) {
      for (const point of old.outside) if (point !== eye) assign(coords, cone, point);
      old.outside = [];
    }
    for (const added of cone) facets.push(added);
  }
  return facets.filter((facet) => !facet.isRemoved);
}

function facetOf(a: number, b: number, c: number): Facet {
  return { corners: [a, b, c], neighbours: [], outside: [], isRemoved: false };
}

function assign(coords: Float64Array, facets: Facet[], point: number): void {
  for (const facet of facets) {
    if (height(coords, facet.corners, point) > 0) {
      facet.outside.push(point);
      return;
    }
  }
}

function highestOutside(coords: Float64Array, facet: Facet): number {
  let highest = facet.outside[0],
    greatest = 0;
  for (const point of facet.outside) {
    const above = height(coords, facet.corners, point);
    if (above > greatest) {
      greatest = above;
      highest = point;
    }
  }
  return highest;
}

function removeVisible(coords: Float64Array, start: Facet, eye: number): Facet[] {
  const removed = [start];
  start.isRemoved = true;
  for (const facet of removed) {
    for (const neighbour of facet.neighbours) {
      if (neighbour.isRemoved || !(height(coords, neighbour.corners, eye) > 0)) continue;
      neighbour.isRemoved = true;
      removed.push(neighbour);
    }
  }
  return removed;
}

/** Joins `eye` to the rim of the removed facets. */
function coneOver(removed: Facet[], eye: number): Facet[] {
  const byStart = new Map<number, Facet>();
  for (const { corners, neighbours } of removed) {
    for (let side = 0; side < 3; side++) {
      const kept = neighbours[side];
      if (kept.isRemoved) continue;
      const facet = facetOf(corners[side], corners[(side + 1) % 3], eye);
      facet.neighbours = [kept, facet, facet];
      kept.neighbours[kept.corners.indexOf(facet.corners[1])] = facet;
      byStart.set(corners[side], facet);
    }
  }
  for (const facet of byStart.values()) {
    const next = byStart.get(facet.corners[1]) ?? facet;
    facet.neighbours[1] = next;
    next.neighbours[2] = facet;
  }
  return [...byStart.values()];
}
