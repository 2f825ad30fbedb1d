// Finds the convex patches of a draft's surface, by clipping a large square on each plane with the other planes.
import { grow } from '../../core/grow.js';
import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import { CAVITY, SEAM, type RoofDraft } from './draft.js';

/** A convex outline, counter-clockwise about the normal of its plane. */
interface Piece {
  points: Float64Array;
  count: number;
}

/** Outlines, in the order of their planes. */
export interface Patches {
  points: Float64Array;
  /** For each patch, its plane and the number of points up to its end. */
  entries: Int32Array;
  count: number;
}

interface Workshop {
  readonly patches: Patches;
  readonly face: Piece;
  readonly opening: Piece;
  readonly piece: Piece;
  readonly spare: Piece;
}

const slot: Scratch<Workshop> = { value: undefined };
const allocPiece = (): Piece => ({ points: new Float64Array(0), count: 0 });
const allocWorkshop = (): Workshop => ({
  patches: { points: new Float64Array(0), entries: new Int32Array(0), count: 0 },
  face: allocPiece(),
  opening: allocPiece(),
  piece: allocPiece(),
  spare: allocPiece(),
});

/** Gives the patches of `draft`, which are working memory. */
export function carve(draft: RoofDraft): Patches {
  const shop = scratchRecord(slot, allocWorkshop);
  const { roles, parts, planeCount } = draft;
  shop.patches.count = 0;
  for (let plane = 0; plane < planeCount; plane++) {
    if (roles[plane] === SEAM) continue;
    for (let part = 1; part <= draft.partCount; part++) {
      if ((parts[plane] & part) === 0) continue;
      startSquare(shop.face, draft, plane);
      for (let other = 0; other < planeCount; other++) {
        if (other !== plane && parts[other] & part && (roles[other] !== CAVITY || roles[plane] === CAVITY))
          clip(shop.face, shop.face, shop.spare, draft, other, 1);
      }
      if (roles[plane] === CAVITY) addPatch(shop.patches, shop.face, plane);
      else addAroundCavity(shop, draft, plane, part);
    }
  }
  return shop.patches;
}

/** Adds what the cavity leaves of the face, as one piece beyond each edge of the opening. */
function addAroundCavity(shop: Workshop, draft: RoofDraft, plane: number, part: number): void {
  const { patches, face, opening, piece, spare } = shop;
  const { roles, parts, planeCount } = draft;
  let rest = face;
  for (let other = 0; other < planeCount; other++) {
    if (roles[other] !== CAVITY || (parts[other] & part) === 0) continue;
    clip(opening, rest, spare, draft, other, 1);
    rest = opening;
  }
  if (rest === face || opening.count === 0) return addPatch(patches, face, plane);
  for (let other = 0; other < planeCount; other++) {
    if (roles[other] !== CAVITY || (parts[other] & part) === 0 || !hasEdgeOn(opening, draft, other)) continue;
    clip(piece, face, spare, draft, other, -1);
    addPatch(patches, piece, plane);
    clip(face, face, spare, draft, other, 1);
  }
}

function startSquare(out: Piece, { planes, reach }: RoofDraft, plane: number): void {
  const nx = planes[4 * plane],
    ny = planes[4 * plane + 1],
    nz = planes[4 * plane + 2],
    d = planes[4 * plane + 3];
  const tilt = Math.sqrt(nx * nx + ny * ny);
  const ux = tilt > 0 ? -ny / tilt : 1,
    uy = tilt > 0 ? nx / tilt : 0;
  const points = (out.points = grow(out.points, 12));
  for (let i = 0; i < 4; i++) {
    const u = i === 1 || i === 2 ? reach : -reach,
      v = i < 2 ? -reach : reach;
    points[3 * i] = -d * nx + u * ux - v * nz * uy;
    points[3 * i + 1] = -d * ny + u * uy + v * nz * ux;
    points[3 * i + 2] = -d * nz + v * (nx * uy - ny * ux);
  }
  out.count = 4;
}

/** Keeps what is behind a plane, or for a `sign` of -1 in front of it. The method is Sutherland and Hodgman's. */
function clip(out: Piece, outline: Piece, spare: Piece, draft: RoofDraft, plane: number, sign: number): void {
  const { points, count } = outline,
    planes = draft.planes;
  const nx = sign * planes[4 * plane],
    ny = sign * planes[4 * plane + 1],
    nz = sign * planes[4 * plane + 2],
    d = sign * planes[4 * plane + 3];
  const tolerance = draft.onPlane;
  const kept = grow(spare.points, 6 * count);
  let to = 0,
    hasInside = false;
  for (let a = 0; a < 3 * count; a += 3) {
    const b = a + 3 === 3 * count ? 0 : a + 3;
    const here = nx * points[a] + ny * points[a + 1] + nz * points[a + 2] + d;
    const there = nx * points[b] + ny * points[b + 1] + nz * points[b + 2] + d;
    if (here < -tolerance) hasInside = true;
    if (here <= tolerance) for (let axis = 0; axis < 3; axis++) kept[to++] = points[a + axis];
    if (Math.min(here, there) < -tolerance && Math.max(here, there) > tolerance) {
      const t = here / (here - there);
      for (let axis = 0; axis < 3; axis++) kept[to++] = points[a + axis] + t * (points[b + axis] - points[a + axis]);
    }
  }
  spare.points = out.points;
  out.points = kept;
  out.count = hasInside ? (to / 3) | 0 : 0;
}

function hasEdgeOn({ points, count }: Piece, { planes, onPlane }: RoofDraft, plane: number): boolean {
  const at = 4 * plane;
  let touching = 0;
  for (let i = 0; i < 3 * count; i += 3) {
    const distance =
      planes[at] * points[i] + planes[at + 1] * points[i + 1] + planes[at + 2] * points[i + 2] + planes[at + 3];
    if (distance > -2 * onPlane) touching++;
  }
  return touching > 1;
}

function addPatch(patches: Patches, outline: Piece, plane: number): void {
  if (outline.count < 3) return;
  const at = 2 * patches.count++;
  const start = at === 0 ? 0 : patches.entries[at - 1];
  patches.entries = grow(patches.entries, at + 2);
  patches.points = grow(patches.points, 3 * (start + outline.count));
  copyNumbers(patches.points, 3 * start, outline.points, 0, 3 * outline.count);
  patches.entries[at] = plane;
  patches.entries[at + 1] = start + outline.count;
}
