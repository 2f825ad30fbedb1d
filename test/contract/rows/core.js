import { randomCreate } from 'shapekernel';

export default {
  randomCreate: { args: (g) => [g.number()], allocates: 'makes a generator' },
  randomNext: { args: (g) => [randomCreate(g.number())], outs: [0] },
  releaseScratch: () => [],
};
