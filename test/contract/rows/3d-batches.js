import { polylines3Alloc, randomCreate } from 'shapekernel';
import { batchArguments, inArena, twinName } from '../../3d/batch-inputs.js';

const batches = Object.entries(batchArguments).flatMap(([name, make]) => {
  const aliasThrows = name === 'mat4sCompose' || name === 'points3Skin';
  return [
    [name, { args: (g) => make(g, 3), aliasThrows }],
    [twinName(name), { args: (g) => inArena(make(g, 3)), aliasThrows }],
  ];
});

export default {
  ...Object.fromEntries(batches),
  points3RotateAroundAxis: (g) => [g.list(9), g.list(9), g.numbers(3), g.numbers(3), g.number()],
  points3ToPolar: (g) => [g.list(6), g.list(9)],
  points3Fibonacci: (g) => [g.list(12), 4, g.size(), g.degenerate],
  points3Random: { args: (g) => [g.list(12), randomCreate(g.number()), 4, g.size(), g.degenerate], outs: [0, 1] },
  points3LatLong: (g) => [g.list(33), 2, 3, g.size(), g.degenerate],
  points3Geodesic: (g) => [g.list(126), 1, g.size(), g.degenerate],
  quat2Blend: (g) => [g.out(8), g.list(24), g.list(3)],
  polyline3Length: (g) => [g.list(12)],
  polyline3Area: (g) => [g.list(12)],
  polyline3Normal: (g) => [g.out(3), g.list(12)],
  polyline3NormalIndexed: (g) => [g.out(3), Uint32Array.of(3, 0, 1), g.list(12)],
  polyline3Center: (g) => [g.out(3), g.list(12)],
  polylines3Alloc: { args: () => [], allocates: 'makes a record' },
  segments3ToPolylines: (g) => [polylines3Alloc(), g.list(36)],
};
