// Finds the closed shells whose boxes nest, by a sweep along x, and counts those that wholly enclose each.
import { scratchFloat64, scratchInt32, type Scratch } from '../../../core/scratch.js';
import { sortByKey } from '../../../core/sort.js';
import type { Mesh } from '../../mesh.js';
import { encloses, indexShell, type Enclosure } from './enclosure.js';
import { turnShell, type Shells } from './shells.js';

const shellBoxes: Scratch<Float64Array> = { value: undefined };
const leastXs: Scratch<Float64Array> = { value: undefined };
const closedShells: Scratch<Int32Array> = { value: undefined };
const shellDepths: Scratch<Int32Array> = { value: undefined };

/** Turns inward each closed shell that lies wholly inside an odd number of others. All must face outward before. */
export function turnCavities(shells: Shells, mesh: Readonly<Mesh>): void {
  const { count, isClosed } = shells;
  const boxes = scratchFloat64(shellBoxes, 6 * count),
    xs = scratchFloat64(leastXs, count);
  const closed = scratchInt32(closedShells, count),
    depths = scratchInt32(shellDepths, count).fill(0, 0, count);
  let closedCount = 0;
  for (let shell = 0; shell < count; shell++) {
    if (!isClosed[shell]) continue;
    writeBox(boxes, mesh, shells, shell);
    xs[closedCount] = boxes[6 * shell];
    closed[closedCount++] = shell;
  }
  sortByKey(xs, closed, 0, closedCount);

  for (let place = 0; place < closedCount; place++) {
    const outer = closed[place];
    let enclosure: Enclosure | undefined;
    for (let i = place + 1; i < closedCount && xs[i] < boxes[6 * outer + 3]; i++) {
      if (!holdsBox(boxes, outer, closed[i])) continue;
      enclosure ??= indexShell(mesh, shells, outer);
      if (encloses(enclosure, mesh, shells, closed[i], boxes)) depths[closed[i]]++;
    }
  }
  for (let shell = 0; shell < count; shell++) if (depths[shell] & 1) turnShell(shells, shell);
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

function holdsBox(boxes: Float64Array, outer: number, inner: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (!(boxes[6 * outer + axis] < boxes[6 * inner + axis])) return false;
    if (!(boxes[6 * inner + axis + 3] < boxes[6 * outer + axis + 3])) return false;
  }
  return true;
}
