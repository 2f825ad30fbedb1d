import {
  polygonAlloc,
  polygonFromPolyline,
  wallsAddBoxes,
  wallsAddSegments,
  wallsAlloc,
  wallsBuild,
  wallsClear,
} from 'shapekernel';
import { arenaCreate, arenaFloat64, arenaUint32 } from 'shapekernel/simd';

const NOTHING = new Float64Array(0);
const boxes = (g) => Float64Array.from(Array.from({ length: 6 }, g.box).flat());
const finiteBoxes = (g) => boxes(g).map((value) => (Number.isFinite(value) ? value : 0));
const options = (g) => ({ tag: 3, mask: 5, oneWay: g.random.pick([false, true, Float64Array.of(0.5, 1)]) });

function level(g) {
  const walls = wallsAddBoxes(wallsAlloc(), finiteBoxes(g));
  wallsAddSegments(walls, g.list(40));
  return wallsBuild(wallsAddSegments(walls, g.list(8), { oneWay: true }));
}

const adds = (operands) => ({
  args: (g) => [wallsAlloc(), ...operands(g), options(g)],
  reset: (walls) => wallsClear(walls),
});

const rays = (g) => [new Float64Array(32), g.list(32), level(g), { maxDistance: 0.5 + g.size(), mask: 3 }];

const circles = (g) => {
  const radii = g.random.pick([0.01, Float64Array.of(0.01, 0.02, 0)]),
    walls = wallsBuild(wallsAddSegments(wallsAlloc(), g.list(8)));
  return [new Uint32Array(3), new Float64Array(18), g.list(6), radii, g.list(6), walls, { mask: 3 }];
};

const inArena = (args) => (g) => {
  const arena = arenaCreate(32_768);
  const moveIn = (value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const copy = (value instanceof Float64Array ? arenaFloat64 : arenaUint32)(arena, value.length);
    copy.set(value);
    return copy;
  };
  return [arena, ...args(g).map(moveIn)];
};

export default {
  wallsAlloc: { args: () => [], allocates: 'makes a record' },
  wallsClear: { args: (g) => [level(g)], outs: [0] },
  wallsBuild: { args: (g) => [level(g)], outs: [0], reset: (walls) => wallsAddSegments(walls, NOTHING) },
  wallsCount: (g) => [level(g)],
  wallsAddPolyline: adds((g) => [g.list(20), 8]),
  wallsAddSegments: adds((g) => [g.list(20)]),
  wallsAddBoxes: adds((g) => [finiteBoxes(g)]),
  wallsAddTiles: adds((g) => [Uint8Array.from(g.random.integers(24, 0, 2)), 6, 0.5 + g.size()]),
  wallsAddPolygon: adds((g) => [polygonFromPolyline(polygonAlloc(), g.list(12))]),
  wallsSegment: (g) => [g.out(4), level(g), 3],
  wallsTag: (g) => [level(g), 3],
  wallsRaycast: (g) => [g.out(4), level(g), g.numbers(4), 0.5 + g.size(), 3],
  wallsVisibility: (g) => [polygonAlloc(), level(g), g.numbers(2), finiteBoxes(g).slice(0, 4), 3],
  raysCastWalls: rays,
  simdRaysCastWalls: inArena(rays),
  circlesCastWalls: { args: circles, aliasThrows: true },
  simdCirclesCastWalls: { args: inArena(circles), aliasThrows: true },
  simdWallsBytes: (g) => [level(g)],
};
