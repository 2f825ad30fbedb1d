// What the page shows. The z axis points up.
import { polygonAlloc, polygonFromPolyline, polygonFromRings } from 'shapekernel';
import {
  meshAddBarrelRoof,
  meshAddCuboid,
  meshAddCylinder,
  meshAddFreeFormRoof,
  meshAddGableRoof,
  meshAddGambrelRoof,
  meshAddGeodesicDome,
  meshAddHipRoof,
  meshAddMansardRoof,
  meshAddRoundedPrism,
  meshAddSphere,
  meshAlloc,
  volumeCreate,
  volumeMapByPosition,
} from 'shapekernel/mesh';

const at = (x, y, z = 0) => ({ placement: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1] });

export function createSolids() {
  const mesh = meshAlloc();
  const ell = polygonFromPolyline(polygonAlloc(), [0, 0, 3, 0, 3, 1.4, 1.4, 1.4, 1.4, 3, 0, 3]);
  meshAddCuboid(mesh, [2.5, 2.5, 2], at(-9.5, -1));
  meshAddCylinder(mesh, 1.3, 2.4, at(-4, 0));
  meshAddSphere(mesh, 1.4, at(0, 0, 1.4));
  meshAddGeodesicDome(mesh, 1.7, at(4, 0));
  meshAddRoundedPrism(mesh, ell, 1.2, 0.3, at(7, -1.5));
  return mesh;
}

export function createRoofs() {
  const mesh = meshAlloc();
  const quad = [0, 0, 0, 0, 4, 0, 2.8, 4, 0, 2.8, 0, 0];
  [meshAddGableRoof, meshAddHipRoof, meshAddGambrelRoof, meshAddMansardRoof, meshAddBarrelRoof].forEach((addRoof, i) =>
    addRoof(mesh, quad, { height: 1.6, ...at(4 * i - 9.4, 5) }),
  );
  const courtyard = polygonFromRings(polygonAlloc(), [
    [0, 0, 4, 0, 4, -1, 6, -1, 6, 4.5, 0, 4.5],
    [1.6, 1.6, 4, 1.6, 4, 3, 1.6, 3],
  ]);
  meshAddFreeFormRoof(mesh, courtyard, { height: 1, angle: 0.7, ...at(-9.5, -8) });
  return mesh;
}

/** Three blobs, which merge as the threshold falls. */
export function createField() {
  const volume = volumeCreate({ cells: 48, min: [-3, -9, -1], max: [4, -3, 5] });
  const blob = (x, y, z) => 4 * Math.exp(-1.1 * (x * x + y * y + z * z));
  volumeMapByPosition(
    volume,
    (x, y, z) => blob(x + 0.7, y + 6, z - 1.3) + blob(x - 1.7, y + 6.2, z - 1.3) + blob(x - 0.5, y + 6, z - 3.2),
  );
  return volume;
}
