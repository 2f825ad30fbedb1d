// Each closed shell gets a probe just inside its surface. It is a cavity if a ray straight up from there passes through
// the shells around it an odd number of times. The probes are sorted by x, so one pass over the triangles serves all.
import { orient } from '../../../core/predicates.js';
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import { sortByKey } from '../../../core/sort.js';
import type { Mesh } from '../../mesh.js';
import { areaNormal } from '../../vertex-normals.js';
import { turnShell, type Shells } from './shells.js';

/** The depth of a probe, as a share of the size of its triangle. On the surface, it might lie on another shell too. */
const PROBE_DEPTH = 1e-6;

const shellBoxes: Scratch<Float64Array> = { value: undefined };
const shellProbes: Scratch<Float64Array> = { value: undefined };
const probeKeys: Scratch<Float64Array> = { value: undefined };
const probeShells: Scratch<Int32Array> = { value: undefined };
const shellCrossings: Scratch<Int32Array> = { value: undefined };
const normal = /* @__PURE__ */ new Float64Array(3);

/** Turns inward each closed shell that lies within an odd number of others. All must face outward before. */
export function turnCavities(shells: Shells, mesh: Readonly<Mesh>): void {
  const { count, starts, triangles, isClosed } = shells;
  const boxes = scratchFloat64(shellBoxes, 6 * count),
    probes = scratchFloat64(shellProbes, 3 * count),
    xs = scratchFloat64(probeKeys, count);
  const closed = scratchInt32(probeShells, count),
    crossings = scratchInt32(shellCrossings, count).fill(0, 0, count);
  let closedCount = 0;
  for (let shell = 0; shell < count; shell++) {
    if (!isClosed[shell]) continue;
    writeBox(boxes, mesh, shells, shell);
    writeProbe(probes, mesh, shells, shell);
    xs[closedCount] = probes[3 * shell];
    closed[closedCount++] = shell;
  }
  if (closedCount < 2) return;
  sortByKey(xs, closed, 0, closedCount);

  const { positions, indices } = mesh;
  for (let outer = 0; outer < count; outer++) {
    if (!isClosed[outer] || !holdsAnyBox(boxes, outer, xs, closed, closedCount)) continue;
    for (let i = starts[outer]; i < starts[outer + 1]; i++) {
      const triangle = triangles[i];
      let left = 3 * indices[3 * triangle],
        right = left;
      for (let corner = 3 * triangle + 1; corner < 3 * triangle + 3; corner++) {
        const at = 3 * indices[corner];
        if (positions[at] < positions[left]) left = at;
        if (positions[at] > positions[right]) right = at;
      }
      for (let j = firstFrom(xs, closedCount, positions, left); j < closedCount && xs[j] <= positions[right]; j++) {
        const inner = closed[j];
        if (holdsBox(boxes, outer, inner) && isAbove(mesh, triangle, probes, 3 * inner)) crossings[inner]++;
      }
    }
  }
  for (let shell = 0; shell < count; shell++) if (crossings[shell] & 1) turnShell(shells, shell);
}

function writeBox(out: Float64Array, { positions, indices }: Readonly<Mesh>, shells: Shells, shell: number): void {
  for (let axis = 0; axis < 3; axis++) {
    let min = Infinity,
      max = -Infinity;
    for (let i = shells.starts[shell]; i < shells.starts[shell + 1]; i++) {
      for (let corner = 0; corner < 3; corner++) {
        const value = positions[3 * indices[3 * shells.triangles[i] + corner] + axis];
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
    out[6 * shell + axis] = min;
    out[6 * shell + axis + 3] = max;
  }
}

/** Puts the probe behind the middle of the shell's largest triangle. */
function writeProbe(out: Float64Array, mesh: Readonly<Mesh>, shells: Shells, shell: number): void {
  const { positions, indices } = mesh;
  let largest = shells.triangles[shells.starts[shell]],
    largestSize = 0;
  for (let i = shells.starts[shell]; i < shells.starts[shell + 1]; i++) {
    areaNormal(normal, 0, mesh, shells.triangles[i]);
    const size = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
    if (size <= largestSize) continue;
    largestSize = size;
    largest = shells.triangles[i];
  }
  areaNormal(normal, 0, mesh, largest);
  const depth = largestSize > 0 ? (shells.sides[largest] * PROBE_DEPTH) / Math.sqrt(largestSize) : 0;
  for (let axis = 0; axis < 3; axis++) {
    let sum = 0;
    for (let corner = 0; corner < 3; corner++) sum += positions[3 * indices[3 * largest + corner] + axis];
    out[3 * shell + axis] = sum / 3 - depth * normal[axis];
  }
}

/** The first of the sorted `xs` that is not below `values[at]`. */
function firstFrom(xs: Float64Array, count: number, values: Float64Array, at: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (xs[middle] < values[at]) low = middle + 1;
    else high = middle;
  }
  return low;
}

function holdsAnyBox(boxes: Float64Array, outer: number, xs: Float64Array, shells: Int32Array, count: number): boolean {
  for (let i = firstFrom(xs, count, boxes, 6 * outer); i < count && xs[i] <= boxes[6 * outer + 3]; i++)
    if (holdsBox(boxes, outer, shells[i])) return true;
  return false;
}

/** Strictly, so that solids which overlap with flush sides both stay solids. */
function holdsBox(boxes: Float64Array, outer: number, inner: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (!(boxes[6 * outer + axis] < boxes[6 * inner + axis])) return false;
    if (!(boxes[6 * inner + axis + 3] < boxes[6 * outer + axis + 3])) return false;
  }
  return true;
}

/** Whether a triangle is straight above a point. Of those that share an edge or a vertex there, just one is. */
function isAbove(mesh: Readonly<Mesh>, triangle: number, points: Float64Array, at: number): boolean {
  const { positions, indices } = mesh;
  let winding = 0,
    from = 3 * indices[3 * triangle + 2];
  for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
    const to = 3 * indices[corner];
    const rise = +(positions[to + 1] > points[at + 1]) - +(positions[from + 1] > points[at + 1]);
    if (rise !== 0 && orient(positions, from, positions, to, points, at) === rise) winding += rise;
    from = to;
  }
  if (winding === 0) return false;
  areaNormal(normal, 0, mesh, triangle);
  let height = 0;
  for (let axis = 0; axis < 3; axis++) height += normal[axis] * (positions[from + axis] - points[at + axis]);
  return winding * height > 0;
}
