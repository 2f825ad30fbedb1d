// A caller's `[]` as an `out` slows the function that gets it. That must not spread through shared helpers.
import * as k from 'shapekernel';

for (let i = 0; i < 50; i++) {
  k.rectFromCenter([], [0, 0], [2.5, 2], 0.1);
  k.circleLoad(new Array(3), [0.5, 1, 2], 0);
  k.circleLoad([], new Float32Array(3), 0);
  k.circleLoad([0, 0, 0], [1, 2, 3], 0);
}

export default {
  'boxIndexBuild: after an empty out': { args: (g) => [k.boxIndexAlloc(), Float64Array.from(g.box())], outs: [0] },
  'polylineLocatePoint: after an empty out': (g) => [g.list(8), g.numbers(2)],
};
