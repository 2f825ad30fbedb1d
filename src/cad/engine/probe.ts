// A second opinion on a solid, from its triangles. OpenCascade's own check looks at each face alone, so it passes a
// solid that runs through itself, and a boolean that missed an intersection.
import type { Vec3 } from '../../3d/types.js';
import { meshArea, meshVolume } from '../../mesh/operations/measure.js';
import type { Mesh } from '../../mesh/mesh.js';
import { octreeBuild } from '../../mesh/octree/build.js';
import { type Octree, octreeAlloc } from '../../mesh/octree/octree.js';
import { octreeNearestPoint } from '../../mesh/octree/point.js';
import { octreeRaycastAll } from '../../mesh/octree/raycast.js';
import type { CadRaw } from '../types.js';
import { areaVector, diagonalOf, dot, meanOf, minus, plus, roughVolume, times, unit } from './geometry.js';
import type { Engine } from './load.js';
import { scoped } from './memory.js';
import { cornersOf, triangulate } from './tessellate.js';
import { partsOf } from './topology.js';

/** The triangles of a solid, ready for rays. */
export interface Probe {
  mesh: Mesh;
  tree: Octree;
  normals: Vec3[];
  diagonal: number;
  /** Nearer to the surface than this, the triangles say nothing about the solid. */
  margin: number;
}

/** A part of a line, and how many times the surface encloses it. */
interface Stretch {
  from: number;
  to: number;
  winding: number;
}

/** The distance of the triangles from the surface, as a share of the solid's diagonal. */
const COARSE = 2e-3;
const FINE = 2e-4;
const MOST_HITS = 256;
const MOST_TRIANGLES_TRIED = 4000;

/** Meshes a solid. One that cannot be meshed gives undefined. */
export function probeOf(engine: Engine, solid: CadRaw, fineness = COARSE): Probe | undefined {
  const diagonal = diagonalOf(engine, solid);
  const tolerance = Math.max(fineness * diagonal, 1e-6);
  let mesh: Mesh;
  try {
    mesh = scoped(engine, () => triangulate(engine, [solid], tolerance, 1));
  } catch {
    return undefined;
  }
  const normals = Array.from({ length: mesh.triangleCount }, (_, t) => unit(areaVector(cornersOf(mesh, t))));
  return { mesh, tree: octreeBuild(octreeAlloc(), mesh), normals, diagonal, margin: 3 * tolerance };
}

/** Whether the triangles enclose what the solid does. The engine can mesh a sound face wrongly near a pole or tip. */
export function isFaithful(engine: Engine, { mesh, margin }: Probe, solid: CadRaw): boolean {
  return Math.abs(meshVolume(mesh) - roughVolume(engine, solid)) <= (margin / 3) * meshArea(mesh);
}

/** Whether a point is in the solid, or undefined if it is too near the surface, or within `slack` of that, to tell. */
export function probeContains(probe: Probe, point: Vec3, slack: number): boolean | undefined {
  if (octreeNearestPoint([0, 0, 0, 0, 0], probe.tree, point)[4] < (probe.margin + slack) ** 2) return undefined;
  // Along no axis or diagonal, so that the line is unlikely to lie in a face.
  const stretches = stretchesAlong(probe, point, unit([0.31, 0.53, 0.79]));
  return stretches?.some(({ from, to, winding }) => from < 0 && to > 0 && winding > 0);
}

/** Whether a solid of `shape` overlaps itself or is partly inside out, by more than about 1% of its size. */
export function crossesItself(engine: Engine, shape: CadRaw): boolean {
  // Coarse triangles can cross where a wall is only thin, so finer ones have to agree.
  return partsOf(engine, shape, 'Solid').some((solid) =>
    [COARSE, FINE].every((fineness) => {
      const probe = probeOf(engine, solid, fineness);
      return probe !== undefined && hasWrongWinding(probe);
    }),
  );
}

/** Looks along lines just above and just below the edges of the triangles, since any wrong region borders on some. */
function hasWrongWinding(probe: Probe): boolean {
  const { mesh, normals, margin } = probe;
  const isWrong = ({ from, to, winding }: Stretch): boolean => (winding < 0 || winding > 1) && to - from > margin;
  const stride = Math.ceil(mesh.triangleCount / MOST_TRIANGLES_TRIED);
  for (let t = 0; t < mesh.triangleCount; t += stride) {
    const corners = cornersOf(mesh, t);
    const center = meanOf(corners);
    for (const [i, start] of corners.entries()) {
      const end = corners[(i + 1) % 3];
      const middle = meanOf([start, end]);
      const onFace = plus(middle, times(unit(minus(center, middle)), 0.7 * margin));
      for (const side of [margin, -margin]) {
        const origin = plus(onFace, times(normals[t], side));
        if (stretchesAlong(probe, origin, unit(minus(end, start)))?.some(isWrong)) return true;
      }
    }
  }
  return false;
}

const hits = /* @__PURE__ */ new Float64Array(5 * MOST_HITS);

/** The parts of a line between its crossings. It gives undefined if it slips through a gap, or only grazes an edge. */
function stretchesAlong({ tree, normals, diagonal }: Probe, origin: Vec3, direction: Vec3): Stretch[] | undefined {
  const back = 2 * diagonal;
  const [x, y, z] = minus(origin, times(direction, back));
  const count = octreeRaycastAll(hits, tree, [x, y, z, direction[0], direction[1], direction[2]]);
  if (count > MOST_HITS) return undefined;
  const stretches: Stretch[] = [];
  let winding = 0;
  for (let i = 0; i < count; i++) {
    if (i > 0) stretches.push({ from: hits[5 * i - 2] - back, to: hits[5 * i + 3] - back, winding });
    winding -= Math.sign(dot(normals[hits[5 * i + 4]], direction));
  }
  return winding === 0 ? stretches : undefined;
}
