// Fits the boxes of a tree to its triangles, from the leaves up.
import { scratchFloat64, type Scratch } from '../../core/scratch.js';
import { copyNumbers } from '../../core/tuple.js';
import { COUNT, DEPTH_LIMIT, FIRST, HIGH, type Octree, STEP } from './octree.js';

/** The steps that the longest side of a branch spans. The rest of the grid is room for rounding outward. */
const SPAN = 1020;
/** A step is at least this part of a coordinate, so that the origin can be put one step below the branch. */
const LEAST_STEP = 4e-16;
/** Boxes are wider by at least this part of a step, which covers the rounding of all arithmetic within the grid. */
const MARGIN = 1e-9;
/** The exact boxes of the root, and of the children of each branch on the way down from it. */
const exactBoxes: Scratch<Float64Array> = { value: undefined };

/** Gives the working memory of {@link fitBoxes}. */
export function fitMemory(): Float64Array {
  return scratchFloat64(exactBoxes, 6 * (1 + 8 * DEPTH_LIMIT));
}

/** Sets the bounds, the grids and the box of each node of a tree that is not empty. */
export function fitBoxes(tree: Octree): void {
  const boxes = fitMemory();
  fitBranch(boxes, 0, 6, tree, 0);
  copyNumbers(tree.bounds, 0, boxes, 0, 6);
}

/** Writes the exact box of a branch at `at`, and uses `boxes` from `free` on for those below it. */
function fitBranch(boxes: Float64Array, at: number, free: number, tree: Octree, node: number): void {
  const { nodes, grids } = tree;
  const first = nodes[node + FIRST],
    count = (~nodes[node + COUNT] & 7) + 1,
    grid = (~nodes[node + COUNT] >> 3) << 2;
  const end = free + 6 * count;
  for (let child = first, box = free; box < end; child += 4, box += 6) {
    if (nodes[child + COUNT] > 0) encloseLeaf(boxes, box, tree, child);
    else fitBranch(boxes, box, end, tree, child);
  }

  // Even a single point gets a step that can be divided by.
  let step = 1e-280;
  for (let axis = 0; axis < 3; axis++) {
    let min = boxes[free + axis],
      max = boxes[free + axis + 3];
    for (let box = free + 6; box < end; box += 6) {
      if (boxes[box + axis] < min) min = boxes[box + axis];
      if (boxes[box + axis + 3] > max) max = boxes[box + axis + 3];
    }
    boxes[at + axis] = min;
    boxes[at + axis + 3] = max;
    step = Math.max(step, (max - min) / SPAN, LEAST_STEP * Math.abs(min));
  }
  for (let axis = 0; axis < 3; axis++) grids[grid + axis] = boxes[at + axis] - step;
  grids[grid + STEP] = step;
  for (let child = first, box = free; box < end; child += 4, box += 6) snapToGrid(tree, child, grid, boxes, box);
}

/** Stores the box at an offset in `node`, rounded outward. */
function snapToGrid(tree: Octree, node: number, grid: number, boxes: Float64Array, at: number): void {
  const { nodes, grids } = tree;
  const scale = 1 / grids[grid + STEP];
  let low = 0,
    high = 0;
  for (let axis = 0; axis < 3; axis++) {
    const origin = grids[grid + axis];
    low |= ((boxes[at + axis] - origin) * scale - MARGIN) << (10 * axis);
    high |= ((boxes[at + axis + 3] - origin) * scale + (1 + MARGIN)) << (10 * axis);
  }
  nodes[node] = low;
  nodes[node + HIGH] = high;
}

/** Writes the exact box of a leaf at an offset. */
export function encloseLeaf(out: Float64Array, at: number, tree: Readonly<Octree>, leaf: number): void {
  const { positions, corners, nodes } = tree;
  let minX = Infinity,
    minY = Infinity,
    minZ = Infinity,
    maxX = -Infinity,
    maxY = -Infinity,
    maxZ = -Infinity;
  for (let corner = 3 * nodes[leaf + FIRST], end = corner + 3 * nodes[leaf + COUNT]; corner < end; corner++) {
    const vertex = corners[corner];
    const x = positions[vertex],
      y = positions[vertex + 1],
      z = positions[vertex + 2];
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
