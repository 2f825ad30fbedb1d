import { singleValue } from '../support/single-value.js';

export default [
  singleValue('vecAdd', {
    shapekernel: async () => {
      const k = await import('../../dist/index.js');
      const out = k.vecAlloc();
      return [k.vecAdd, (r) => [out, k.vecCreate(...r.numbers(2)), k.vecCreate(...r.numbers(2))]];
    },
    'gl-matrix': async () => {
      const { vec2 } = await import('gl-matrix');
      const out = vec2.create();
      return [vec2.add, (r) => [out, vec2.fromValues(...r.numbers(2)), vec2.fromValues(...r.numbers(2))]];
    },
  }),
];
