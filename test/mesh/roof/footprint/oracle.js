import loadManifold from 'manifold-3d';
import { polygonArea, polygonStraightSkeleton, polylines3Alloc } from 'shapekernel';
import { meshAddFreeFormRoof, meshAlloc, meshClear, meshIsClosed } from 'shapekernel/mesh';
import * as assert from 'uvu/assert';
import { near } from '../../../support/assert.js';

const manifold = await loadManifold();
manifold.setup();

/** The mesh that these checks look at. */
export const mesh = meshAlloc();

export const cornersOf = (triangle) =>
  [0, 1, 2].map((corner) => {
    const at = 3 * mesh.indices[3 * triangle + corner];
    return [mesh.positions[at], mesh.positions[at + 1], mesh.positions[at + 2]];
  });

/** The area of a triangle in plan, which is negative if it faces down. */
export const shadowOf = ([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;

/** Checks that the faces rise at `angle` from their own edges, face up, cover the area and make a closed solid. */
export function checkRoof(polygon, angle, tolerance, context) {
  const { coords, offsets, count } = polygonStraightSkeleton(polylines3Alloc(), polygon);
  meshAddFreeFormRoof(meshClear(mesh), polygon, { angle });
  assert.ok(meshIsClosed(mesh), `${context} is closed`);
  assert.is(mesh.faceCount, count + 1, context);
  let shadow = 0,
    perimeter = 0,
    offPlane = 0;
  for (let triangle = 0; mesh.faceIds[triangle] < count; triangle++) {
    const at = 3 * offsets[mesh.faceIds[triangle]];
    const dx = coords[at + 3] - coords[at],
      dy = coords[at + 4] - coords[at + 1],
      length = Math.hypot(dx, dy);
    if (mesh.faceIds[triangle] !== mesh.faceIds[triangle + 1]) perimeter += length;
    const [a, b, c] = cornersOf(triangle);
    for (const [x, y, z] of [a, b, c]) {
      const distance = (dx * (y - coords[at + 1]) - dy * (x - coords[at])) / length;
      offPlane = Math.max(offPlane, Math.abs(z / Math.tan(angle) - distance));
    }
    // A fold or an overlap would add to this sum.
    shadow += Math.abs(shadowOf([a, b, c]));
  }
  near(offPlane, 0, tolerance, `${context} plane`);
  near(shadow, polygonArea(polygon), tolerance * perimeter, `${context} shadow`);
}

/** The volume by manifold-3d, which throws unless the triangles make an oriented manifold. */
export function manifoldVolume() {
  const ids = new Map(),
    positions = [];
  const triVerts = mesh.indices.slice(0, 3 * mesh.triangleCount).map((vertex) => {
    const point = mesh.positions.subarray(3 * vertex, 3 * vertex + 3);
    if (!ids.has(`${point}`)) ids.set(`${point}`, positions.push(...point) / 3 - 1);
    return ids.get(`${point}`);
  });
  const solid = new manifold.Manifold(
    new manifold.Mesh({ numProp: 3, vertProperties: Float32Array.from(positions), triVerts }),
  );
  const volume = solid.volume();
  solid.delete();
  return volume;
}
