const makes = (args) => ({ args, allocates: 'makes a new value' });

export default {
  vecAlloc: makes(() => []),
  vecAdd: (g) => [g.out(2), g.numbers(2), g.numbers(2)],
  vecTransformBy: (g) => [g.out(2), g.numbers(2), g.numbers(6)],
  vecStore: { args: (g) => [g.list(8), 2, g.numbers(2)], outs: [0] },
  pointsTransformBy: (g) => [g.list(20), g.list(20), g.numbers(6)],
};
