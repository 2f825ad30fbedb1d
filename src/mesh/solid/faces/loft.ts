import { NONE } from '../../../core/none.js';
import { scratchInt32, type Scratch } from '../../../core/scratch.js';
import { meshTruncate } from '../../builder.js';
import type { Mesh } from '../../mesh.js';
import { appendBand } from './band.js';
import { addLoops, emptyLoops, type Loops } from './loops.js';
import { turnFaces } from './reverse.js';
import { requireOpen, selectFaces, type Selection } from './selection.js';

const partnersSlot: Scratch<Int32Array> = { value: undefined };

/**
 * Joins two faces with walls into a solid, and gives the first new face id. A face that points at the other is turned
 * over. Outlines of equal vertex counts are joined by quadrilaterals with the least twist, unless those would cross,
 * and others by triangles. The faces must have equally many holes, and each is joined to the one that lies most like it.
 */
export function meshLoftFaces(mesh: Mesh, faceA: number, faceB: number): number {
  const caller = 'meshLoftFaces';
  const a = selectFaces(caller, mesh, faceA, 0),
    b = selectFaces(caller, mesh, faceB, 1);
  requireOpen(caller, a, faceA);
  requireOpen(caller, b, faceB);
  const facingA = facing(a, b),
    facingB = facing(b, a);
  if (facingA === 0 || facingB === 0)
    throw new RangeError(`${caller}: the middle of one face lies in the plane of the other`);
  const loops = emptyLoops();
  for (let i = 0; i < 3; i++) loops.axis[i] = b.centre[i] - a.centre[i];
  addLoops(loops, a, facingA);
  const count = loops.paths.count;
  addLoops(loops, b, -facingB);
  const partners = scratchInt32(partnersSlot, 2 * count);
  if (loops.paths.count !== 2 * count || !pairLoops(partners, loops, count))
    throw new RangeError(`${caller}: faces ${faceA} and ${faceB} differ in their numbers of outlines or holes`);

  const { vertexCount, triangleCount, faceCount } = mesh;
  try {
    for (let loop = 0; loop < count; loop++) appendBand(mesh, loops, loop, partners[loop]);
    // Last, since it cannot be undone.
    if (facingA > 0 || facingB > 0) turnFaces(mesh, faceA, facingA > 0 ? faceA + 1 : faceA, facingB > 0 ? faceB : NONE);
  } catch (error) {
    meshTruncate(mesh, vertexCount, triangleCount, faceCount);
    throw error;
  }
  return faceCount;
}

/** 1 if `from` points at `to`, -1 if away from it, and 0 if neither. */
function facing(from: Selection, to: Selection): number {
  let along = 0,
    apart = 0;
  for (let i = 0; i < 3; i++) {
    along += from.normal[i] * (to.centre[i] - from.centre[i]);
    apart += Math.abs(to.centre[i] - from.centre[i]);
  }
  return Math.abs(along) <= 1e-12 * apart ? 0 : along > 0 ? 1 : -1;
}

/** Gives each loop the nearest free one of its kind, outline or hole, on the other face. False if there is none. */
function pairLoops(outPartners: Int32Array, { centres, windings, axis }: Loops, count: number): boolean {
  outPartners.fill(-1, 0, 2 * count);
  for (let loop = 0; loop < count; loop++) {
    let least = Infinity;
    for (let other = count; other < 2 * count; other++) {
      if (outPartners[other] >= 0 || windings[other] !== windings[loop]) continue;
      let distanceSq = 0;
      for (let i = 0; i < 3; i++) distanceSq += (centres[3 * other + i] - centres[3 * loop + i] - axis[i]) ** 2;
      if (distanceSq >= least) continue;
      least = distanceSq;
      outPartners[loop] = other;
    }
    if (outPartners[loop] < 0) return false;
    outPartners[outPartners[loop]] = loop;
  }
  return true;
}
