// Follows the polyline from contact to contact. The edges at a contact say exactly where the path goes on from there,
// so only the coordinates of the cuts are rounded.
import { samePoint } from '../../2d/measure.js';
import { placeProbe, probeAlloc } from '../../2d/polyline/probe.js';
import type { Polylines } from '../../2d/types.js';
import { numberOf, optionsOf } from '../../core/check.js';
import { OUTSIDE } from '../../core/location.js';
import { pathsAlloc, pathsReserve } from '../../core/paths.js';
import { scratchFloat64, scratchRecord, type Scratch } from '../../core/scratch.js';
import { copy4, copyNumbers } from '../../core/tuple.js';
import type { NumbersIn } from '../../core/types.js';
import { badOption, countFinitePoints } from '../check.js';
import type { Polygon } from '../polygon.js';
import { edgeTreeAlloc, edgeTreeBuild, type EdgeTree } from '../prepared/edge-tree.js';
import { locateInTree } from '../prepared/search.js';
import { validForm } from '../valid-form.js';
import { contactsAlloc, findContacts, isAtStart, type Contacts } from './contacts.js';
import { endOfMeeting, goesInside, storeMeeting } from './meeting.js';

const probe = /* @__PURE__ */ probeAlloc();
/** Which pieces of a polyline a clip gives. */
export interface ClipOptions {
  /** The default is `'inside'`, which takes in what runs along the boundary. */
  keep?: 'inside' | 'outside';
}

const pathSlot: Scratch<Float64Array> = { value: undefined };
const piecesSlot: Scratch<Polylines> = { value: undefined };
const treeSlot: Scratch<EdgeTree> = { value: undefined };
const contactSlot: Scratch<Contacts> = { value: undefined };
const cut = /* @__PURE__ */ new Float64Array(2);

/**
 * Gives the pieces of a polyline that lie in a polygon or along its boundary, in order, or with `keep` as `'outside'`
 * the rest. Which pieces there are is exact: a touch in a single point gives none, and the slightest dip across the
 * boundary gives one, even if its ends round to one point. An invalid polygon is dissolved first.
 * Throws for a vertex that is not finite.
 */
export function polylineClipToPolygon(
  out: Polylines,
  polyline: NumbersIn,
  polygon: Readonly<Polygon>,
  count?: number | Readonly<ClipOptions>,
  keep?: 'inside' | 'outside' | Readonly<ClipOptions>,
): Polylines {
  const used = countFinitePoints('polylineClipToPolygon', polyline, numberOf(count));
  const side = optionsOf(count, keep)?.keep;
  if (side !== undefined && side !== 'inside' && side !== 'outside')
    throw badOption('polylineClipToPolygon', 'keep', "'inside' or 'outside'", side);
  const tree = edgeTreeBuild(scratchRecord(treeSlot, edgeTreeAlloc), validForm('polylineClipToPolygon', polygon));
  const path = scratchFloat64(pathSlot, 2 * used),
    pieces = scratchRecord(piecesSlot, pathsAlloc);
  copyNumbers(path, 0, polyline, 0, 2 * used);
  pieces.count = 0;
  if (used > 0) addPieces(pieces, path, used, tree, (side ?? keep) !== 'outside');
  const length = 2 * pieces.offsets[pieces.count];
  pathsReserve(out, pieces.count, length);
  copyNumbers(out.coords, 0, pieces.coords, 0, length);
  for (let piece = 0; piece <= pieces.count; piece++) out.offsets[piece] = pieces.offsets[piece];
  out.count = pieces.count;
  return out;
}

function addPieces(
  out: Polylines,
  path: Float64Array,
  used: number,
  tree: Readonly<EdgeTree>,
  keepsInside: boolean,
): void {
  const contacts = scratchRecord(contactSlot, contactsAlloc);
  let isKept = (locateInTree(placeProbe(probe, path, 0), tree) !== OUTSIDE) === keepsInside,
    inPiece = false;
  for (let at = 0; at < 2 * used - 2; at += 2) {
    if (samePoint(path, at, at + 2)) continue;
    copy4(contacts.segment, 0, path, at);
    findContacts(contacts, tree);
    let from = 0;
    if (contacts.count > 0 && isAtStart(contacts.segment, tree.coords, contacts.ids[0])) {
      from = endOfMeeting(contacts, tree.coords, 0);
      isKept = goesInside(contacts, tree.coords, 0, from) === keepsInside;
    }
    if (isKept && !inPiece) startPiece(out, path, at);
    for (let to: number; from < contacts.count; from = to) {
      to = endOfMeeting(contacts, tree.coords, from);
      if ((goesInside(contacts, tree.coords, from, to) === keepsInside) === isKept) continue;
      storeMeeting(cut, contacts, tree.coords, from, to);
      if (isKept) extendPiece(out, cut, 0);
      else startPiece(out, cut, 0);
      isKept = !isKept;
    }
    if (isKept) extendPiece(out, path, at + 2);
    inPiece = isKept;
  }
}

function startPiece(out: Polylines, points: Float64Array, at: number): void {
  pathsReserve(out, out.count + 1, 0);
  out.offsets[out.count + 1] = out.offsets[out.count];
  out.count++;
  extendPiece(out, points, at);
}

function extendPiece(out: Polylines, points: Float64Array, at: number): void {
  const to = 2 * out.offsets[out.count]++;
  pathsReserve(out, out.count, to + 2);
  copyNumbers(out.coords, to, points, at, 2);
}
