// The course, made of solids. Lengths are in metres, and z points up.
import { mat4Alloc, mat4FromTranslation, mat4RotateZ } from 'shapekernel';
import { meshAddCuboid, meshAddCylinder, meshAddGableRoof, meshAddGeodesicDome, meshAddWedge } from 'shapekernel/mesh';
import { meshAddMesh, meshAlloc, octreeAlloc, octreeBuild } from 'shapekernel/mesh';

const RISE = 0.25;

function at(x, y, z = 0, turn = 0) {
  const placement = mat4FromTranslation(mat4Alloc(), [x, y, z]);
  return { placement: mat4RotateZ(placement, placement, turn) };
}

/** A mesh for each colour. */
export const parts = {
  ground: meshAlloc(),
  blocks: meshAlloc(),
  stairs: meshAlloc(),
  ramps: meshAlloc(),
  steep: meshAlloc(),
};
const { ground, blocks, stairs, ramps, steep } = parts;

meshAddCuboid(ground, [26, 20, 1], at(-13, -11, -1));

// A terrace, with stairs in front and a ramp to the left.
meshAddCuboid(blocks, [8, 4, 2], at(-4, 1));
for (let step = 1; step <= 8; step++) meshAddCuboid(stairs, [3, 0.5, step * RISE], at(-1.5, step / 2 - 3.5));
meshAddWedge(ramps, [4, 6, 2], at(-4, 1, 0, Math.PI / 2));

// A tower, with winding stairs from the terrace.
meshAddCylinder(blocks, 1.2, 5, at(7, 3));
for (let step = 1; step <= 12; step++) {
  const tread = { angle: Math.PI / 8, startAngle: Math.PI + ((step - 1) * Math.PI) / 8 };
  meshAddCylinder(stairs, 3.2, RISE, { ...tread, ...at(7, 3, 2 + (step - 1) * RISE) });
}

// A house, whose roof is a jump away from a crate.
meshAddCuboid(blocks, [4, 4, 2], at(-11, -7));
meshAddGableRoof(ramps, [-11, -7, 2, -7, -7, 2, -7, -3, 2, -11, -3, 2], { angle: Math.PI / 6 });
meshAddCuboid(stairs, [1.4, 1.4, 1], at(-7, -7));

// Both are too steep to walk onto, but the dome flattens higher up.
meshAddWedge(steep, [2, 1, 2], at(4, 1, 0, Math.PI));
meshAddGeodesicDome(steep, [2.5, 2.5, 1.7], at(7, -6));

const whole = meshAlloc();
for (const mesh of Object.values(parts)) meshAddMesh(whole, mesh);
export const tree = octreeBuild(octreeAlloc(), whole);

export const START = [0, -6];
export const gems = [
  [0, 3, 2.8],
  [-7, 3, 1.8],
  [7, 3, 5.8],
  [-9, -5, 4],
  [7, -6, 2.5],
  [3, 5, 5.8],
];
