import { arenaCreate, arenaFloat64 } from 'shapekernel/simd';

export default {
  simdPointsTransformBy: (g) => {
    const arena = arenaCreate(4096);
    const p = arenaFloat64(arena, 20);
    p.set(g.list(20));
    return [arena, arenaFloat64(arena, 20), p, g.numbers(6)];
  },
};
