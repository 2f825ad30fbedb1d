// Where one segment meets the rings of a valid polygon, in exact order. Its edges do not cross, so which of two
// contacts comes first follows from which side of an edge a vertex lies on, and needs no computed point.
import { grow } from '../../core/grow.js';
import { crossExact, orient } from '../../core/predicates.js';
import { sortByKey } from '../../core/sort.js';
import { samePoint } from '../../2d/measure.js';
import type { EdgeTree } from '../prepared/edge-tree.js';
import { nextLeafAlong } from '../prepared/search.js';

const crossValue = /* @__PURE__ */ new Float64Array(1);

/** The kinds of contact: at the vertex that an edge leaves, between its ends, and at the vertex where it arrives. */
export const LEAVES = 0;
export const PASSES = 1;
export const ARRIVES = 2;

export interface Contacts {
  /** Each contact as four times its edge plus its kind. */
  ids: Int32Array;
  /** The rounded fraction of the segment at each, for a first sort. */
  keys: Float64Array;
  count: number;
  /** Where the segment starts and ends. */
  segment: Float64Array;
}

export function contactsAlloc(): Contacts {
  return { ids: new Int32Array(0), keys: new Float64Array(0), count: 0, segment: new Float64Array(4) };
}

export const kindOf = (contact: number): number => contact & 3;
/** The offset of the start of a contact's edge. */
export const edgeOf = (contact: number): number => 2 * (contact >> 2);
/** The offset of the vertex at a contact that is not between the ends of its edge. */
export const vertexOf = (contact: number): number => edgeOf(contact) + kindOf(contact);

/** Lists the contacts from the start of `contacts.segment`, which must have some length, up to but not at its end. */
export function findContacts(contacts: Contacts, tree: Readonly<EdgeTree>): void {
  const { coords, nodes, nodeCount } = tree,
    segment = contacts.segment;
  contacts.count = 0;
  for (let leaf = nextLeafAlong(tree, 0, segment); leaf < nodeCount; leaf = nextLeafAlong(tree, leaf + 1, segment)) {
    const first = nodes[3 * leaf + 1];
    let startSide = orient(segment, 0, segment, 2, coords, 2 * first);
    for (let edge = first; edge < nodes[3 * leaf + 2]; edge++) {
      if (samePoint(coords, 2 * edge, 2 * edge + 2)) continue;
      const endSide = orient(segment, 0, segment, 2, coords, 2 * edge + 2);
      if (startSide === 0) addVertex(contacts, coords, 4 * edge + LEAVES);
      if (endSide === 0) addVertex(contacts, coords, 4 * edge + ARRIVES);
      if (startSide === -endSide && endSide !== 0) addCrossing(contacts, coords, edge, startSide);
      else if (startSide === 0 && endSide === 0) addIfAroundStart(contacts, coords, edge);
      startSide = endSide;
    }
  }
  sortContacts(contacts, coords);
}

/** 0 for x or 1 for y: the axis along which the segment moves most. */
function majorAxis(segment: Float64Array): number {
  return Math.abs(segment[2] - segment[0]) >= Math.abs(segment[3] - segment[1]) ? 0 : 1;
}

/** For two points on the line of the segment: -1 if `a` comes first, 1 if `b` does, and 0 if they are one. */
export function compareAlong(
  segment: Float64Array,
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
): number {
  const axis = majorAxis(segment);
  if (a[aAt + axis] === b[bAt + axis]) return 0;
  return a[aAt + axis] < b[bAt + axis] === segment[axis] < segment[2 + axis] ? -1 : 1;
}

/** Appends a contact, and returns its place, where the caller writes its key. */
function append(contacts: Contacts, contact: number): number {
  contacts.ids = grow(contacts.ids, contacts.count + 1);
  contacts.keys = grow(contacts.keys, contacts.count + 1);
  contacts.ids[contacts.count] = contact;
  return contacts.count++;
}

function addVertex(contacts: Contacts, coords: Float64Array, contact: number): void {
  const segment = contacts.segment,
    at = vertexOf(contact);
  if (compareAlong(segment, coords, at, segment, 0) < 0 || compareAlong(segment, coords, at, segment, 2) >= 0) return;
  const axis = majorAxis(segment),
    place = append(contacts, contact);
  contacts.keys[place] = (coords[at + axis] - segment[axis]) / (segment[2 + axis] - segment[axis]);
}

/** Takes an edge whose ends lie on either side of the segment's line, the start on `startSide`. */
function addCrossing(contacts: Contacts, coords: Float64Array, edge: number, startSide: number): void {
  const segment = contacts.segment,
    at = 2 * edge;
  if (orient(coords, at, coords, at + 2, segment, 0) === startSide) return;
  if (orient(coords, at, coords, at + 2, segment, 2) !== startSide) return;
  const place = append(contacts, 4 * edge + PASSES);
  crossExact(crossValue, segment, 0, coords, at, coords, at, coords, at + 2);
  const along = crossValue[0];
  crossExact(crossValue, segment, 0, segment, 2, coords, at, coords, at + 2);
  contacts.keys[place] = Math.min(along / crossValue[0], 1);
}

/** Takes an edge on the segment's line. Its ends tell all but that the segment starts between them. */
function addIfAroundStart(contacts: Contacts, coords: Float64Array, edge: number): void {
  const segment = contacts.segment;
  const fromStart = compareAlong(segment, coords, 2 * edge, segment, 0);
  if (fromStart === 0 || fromStart !== compareAlong(segment, segment, 0, coords, 2 * edge + 2)) return;
  const place = append(contacts, 4 * edge + PASSES);
  contacts.keys[place] = 0;
}

/** The keys are right but for rounding, so the exact pass moves few contacts, and not far. */
function sortContacts(contacts: Contacts, coords: Float64Array): void {
  const { ids, keys, count, segment } = contacts;
  sortByKey(keys, ids, 0, count);
  for (let i = 1; i < count; i++) {
    const id = ids[i];
    let at = i;
    for (; at > 0 && compareContacts(segment, coords, id, ids[at - 1]) < 0; at--) ids[at] = ids[at - 1];
    ids[at] = id;
  }
}

/** Whether a contact is at the very start of the segment. */
export function isAtStart(segment: Float64Array, coords: Float64Array, contact: number): boolean {
  if (kindOf(contact) !== PASSES) return compareAlong(segment, coords, vertexOf(contact), segment, 0) === 0;
  return orient(coords, edgeOf(contact), coords, edgeOf(contact) + 2, segment, 0) === 0;
}

/** Negative if contact `a` comes before `b` along the segment, positive if after, and 0 if they are at one point. */
export function compareContacts(segment: Float64Array, coords: Float64Array, a: number, b: number): number {
  const aStarts = isAtStart(segment, coords, a),
    bStarts = isAtStart(segment, coords, b);
  if (aStarts || bStarts) return +bStarts - +aStarts;
  if (kindOf(a) !== PASSES) {
    return kindOf(b) === PASSES
      ? comparePoint(segment, coords, vertexOf(a), edgeOf(b))
      : compareAlong(segment, coords, vertexOf(a), coords, vertexOf(b));
  }
  if (kindOf(b) !== PASSES) return 0 - comparePoint(segment, coords, vertexOf(b), edgeOf(a));
  // Of two edges that do not cross, one at least keeps to one side of the other.
  return compareEdge(segment, coords, edgeOf(a), edgeOf(b)) || 0 - compareEdge(segment, coords, edgeOf(b), edgeOf(a));
}

/** -1 if a point is on the same side of an edge as the start of the segment, 1 if on the other, and 0 if in line. */
function comparePoint(segment: Float64Array, coords: Float64Array, point: number, edge: number): number {
  const side = orient(coords, edge, coords, edge + 2, coords, point);
  return side === 0 ? 0 : side === orient(coords, edge, coords, edge + 2, segment, 0) ? -1 : 1;
}

function compareEdge(segment: Float64Array, coords: Float64Array, edge: number, other: number): number {
  return comparePoint(segment, coords, edge, other) + comparePoint(segment, coords, edge + 2, other);
}
