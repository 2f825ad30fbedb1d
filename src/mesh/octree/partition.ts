// Sorts triangles into a tree by their centres. A node is cut through the middle of the box of its centres, on up to
// three axes, so no triangle is split or stored twice, and empty space costs no levels.
//
// The work is done in `tree.corners`, which is filled only afterwards, so a build needs no other memory. It holds two
// lists of items (a centre, then the triangle) that the levels read and write in turn, then the octant of each item.
import type { Mesh } from '../mesh.js';
import type { Octree } from './octree.js';

const LEAF_SIZE = 6;
const ITEM = 4;

const spread = /* @__PURE__ */ new Float64Array(6);
const cuts = /* @__PURE__ */ new Float64Array(3);
const octantEnds = /* @__PURE__ */ new Int32Array(8);

/** Fills the links, the order of triangles and the node count of `tree`. */
export function partition(tree: Octree, mesh: Readonly<Mesh>, maxDepth: number, maxNodes: number): void {
  // Very uneven input makes many small leaves. Larger ones then keep the tree within its memory.
  for (let leafSize = LEAF_SIZE; ; leafSize += leafSize >> 1) {
    writeCentres(tree.corners, mesh);
    tree.links[0] = 0;
    tree.links[1] = tree.triangleCount;
    tree.nodeCount = 1;
    if (split(tree, 0, 0, maxDepth, leafSize, maxNodes)) return;
  }
}

function writeCentres(items: Float64Array, mesh: Readonly<Mesh>): void {
  const { positions, indices, triangleCount } = mesh;
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    const a = 3 * indices[3 * triangle],
      b = 3 * indices[3 * triangle + 1],
      c = 3 * indices[3 * triangle + 2];
    // Only their order matters, and eighths keep sums and differences from overflowing.
    for (let axis = 0; axis < 3; axis++)
      items[ITEM * triangle + axis] = positions[a + axis] / 8 + positions[b + axis] / 8 + positions[c + axis] / 8;
    items[ITEM * triangle + 3] = triangle;
  }
}

/** Turns a leaf, whose items are in the list at offset `list`, into a subtree. False if the nodes run out. */
function split(tree: Octree, node: number, list: number, levels: number, leafSize: number, maxNodes: number): boolean {
  const { corners: items, links, triangles } = tree;
  const start = links[2 * node],
    end = start + links[2 * node + 1];
  if (end - start <= leafSize || levels === 0 || !chooseCuts(items, list, start, end, leafSize)) {
    for (let i = start; i < end; i++) triangles[i] = items[list + ITEM * i + 3];
    return true;
  }

  const otherList = ITEM * tree.triangleCount - list;
  sortIntoOctants(items, list, otherList, 2 * ITEM * tree.triangleCount, start, end);
  const firstChild = tree.nodeCount;
  for (let octant = 0, from = start; octant < 8; from = octantEnds[octant++]) {
    if (octantEnds[octant] === from) continue;
    if (tree.nodeCount === maxNodes) return false;
    links[2 * tree.nodeCount] = from;
    links[2 * tree.nodeCount++ + 1] = octantEnds[octant] - from;
  }
  const endChild = tree.nodeCount;
  links[2 * node] = firstChild;
  links[2 * node + 1] = firstChild - endChild;
  for (let child = firstChild; child < endChild; child++)
    if (!split(tree, child, otherList, levels - 1, leafSize, maxNodes)) return false;
  return true;
}

/** Sets `cuts`, with infinity on an axis that is left whole. False if all centres are the same. */
function chooseCuts(items: Float64Array, list: number, start: number, end: number, leafSize: number): boolean {
  enclose(spread, 0, items, list + ITEM * start, list + ITEM * end, ITEM);
  // Cutting only the long axes keeps nodes near to cubes, and cutting few items less often keeps leaves full.
  const maxCuts = end - start <= 2 * leafSize ? 1 : end - start <= 4 * leafSize ? 2 : 3;
  cuts[0] = cuts[1] = cuts[2] = Infinity;
  let tooShort = 0;
  for (let made = 0; made < maxCuts; made++) {
    let longest = -1,
      length = tooShort;
    for (let axis = 0; axis < 3; axis++) {
      if (cuts[axis] !== Infinity || spread[axis + 3] - spread[axis] <= length) continue;
      longest = axis;
      length = spread[axis + 3] - spread[axis];
    }
    if (longest < 0) return made > 0;
    const middle = spread[longest] + length / 2;
    // Between neighbouring doubles the middle may round up, and would then part nothing.
    cuts[longest] = middle < spread[longest + 3] ? middle : spread[longest];
    if (made === 0) tooShort = length / 2;
  }
  return true;
}

/** A stable counting sort from one list to the other, which leaves the end of each octant in `octantEnds`. */
function sortIntoOctants(
  items: Float64Array,
  list: number,
  otherList: number,
  octants: number,
  start: number,
  end: number,
): void {
  const cutX = cuts[0],
    cutY = cuts[1],
    cutZ = cuts[2];
  for (let octant = 0; octant < 8; octant++) octantEnds[octant] = 0;
  for (let i = start, from = list + ITEM * start; i < end; i++, from += ITEM) {
    const octant = +(items[from] > cutX) | (+(items[from + 1] > cutY) << 1) | (+(items[from + 2] > cutZ) << 2);
    items[octants + i] = octant;
    octantEnds[octant]++;
  }
  for (let octant = 0, next = start; octant < 8; octant++) {
    const count = octantEnds[octant];
    octantEnds[octant] = next;
    next += count;
  }
  for (let i = start, from = list + ITEM * start; i < end; i++, from += ITEM) {
    const to = otherList + ITEM * octantEnds[items[octants + i] | 0]++;
    items[to] = items[from];
    items[to + 1] = items[from + 1];
    items[to + 2] = items[from + 2];
    items[to + 3] = items[from + 3];
  }
}

/** Writes at an offset the box around the points of `coords` from `start` up to `end`, `stride` numbers apart. */
export function enclose(
  out: Float64Array,
  at: number,
  coords: Float64Array,
  start: number,
  end: number,
  stride: number,
): void {
  let minX = coords[start],
    minY = coords[start + 1],
    minZ = coords[start + 2];
  let maxX = minX,
    maxY = minY,
    maxZ = minZ;
  for (let i = start + stride; i < end; i += stride) {
    const x = coords[i],
      y = coords[i + 1],
      z = coords[i + 2];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
  }
  out[at] = minX;
  out[at + 1] = minY;
  out[at + 2] = minZ;
  out[at + 3] = maxX;
  out[at + 4] = maxY;
  out[at + 5] = maxZ;
}
