import { scratchRecord, type Scratch } from '../../../core/scratch.js';
import { copyMesh } from '../../add.js';
import { flipTriangle } from '../../builder.js';
import { requireMesh, type Mesh } from '../../mesh.js';
import { averageNormals } from '../../vertex-normals.js';
import { coneVolume } from '../measure.js';
import { turnCavities } from './cavities.js';
import { findShells, shellsAlloc, turnShell, type Shells } from './shells.js';

const shellStore: Scratch<Shells> = { value: undefined };
const cone = /* @__PURE__ */ new Float64Array(1);

/**
 * Turns triangles so that neighbours, matched by position, agree. A closed shell then faces outward, or inward if it
 * lies wholly inside another, and an open one keeps the side that most of its triangles had. If any triangle turns,
 * normals become the area-weighted mean. `out` may be `mesh`.
 */
export function meshOrient(out: Mesh, mesh: Readonly<Mesh>): Mesh {
  requireMesh('meshOrient', mesh);
  const shells = scratchRecord(shellStore, shellsAlloc);
  findShells(shells, mesh);
  for (let shell = 0; shell < shells.count; shell++) if (isBackward(mesh, shells, shell)) turnShell(shells, shell);
  turnCavities(shells, mesh);

  copyMesh(out, mesh);
  let hasTurned = false;
  for (let triangle = 0; triangle < out.triangleCount; triangle++) {
    if (shells.sides[triangle] > 0) continue;
    flipTriangle(out.indices, triangle);
    hasTurned = true;
  }
  if (hasTurned) averageNormals(out, 0, 0);
  return out;
}

/** Whether the `sides` of a shell give it a negative volume or, if it is open, turn most of its triangles. */
function isBackward(mesh: Readonly<Mesh>, { starts, triangles, sides, isClosed }: Shells, shell: number): boolean {
  const apex = mesh.indices[3 * triangles[starts[shell]]];
  let score = 0;
  cone[0] = 1;
  for (let i = starts[shell]; i < starts[shell + 1]; i++) {
    if (isClosed[shell]) coneVolume(cone, mesh, triangles[i], apex);
    score += sides[triangles[i]] * cone[0];
  }
  return score < 0;
}
