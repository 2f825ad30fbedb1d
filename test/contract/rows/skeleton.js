import { polylines3Alloc } from 'shapekernel';
import { meshAlloc, meshClear } from 'shapekernel/mesh';
import { rectilinear, star, toPolygon } from '../../polygon/skeleton/footprints.js';

const footprint = ({ random, degenerate }) => toPolygon(degenerate ? rectilinear(random, 3) : star(random, 7));
const roof = (options) => ({
  args: (given) => [meshAlloc(), footprint(given), { angle: 0.6, maxHeight: 0.3, height: 2.5, ...options }],
  outs: [0],
  reset: meshClear,
});

export default {
  polygonStraightSkeleton: (given) => [polylines3Alloc(), footprint(given)],
  meshAddFreeFormRoof: roof(),
  meshAddSpotHeightRoof: roof({ gridDensity: 2 }),
};
