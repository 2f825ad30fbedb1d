// Input whose crossings grow as its square, and lie buried in the result. The rival is the same work on a tenth of the
// input, done ten times: a ratio of 0.5 means that ten times the input takes 20 times as long.
import * as k from '../../dist/index.js';
import { circle, pile, raggedCircle } from '../../test/polygon/crowded-figures.js';

function growthCase(name, size, prepare) {
  const tenTenths = () => {
    const work = prepare(size / 10, k.polygonAlloc());
    return () => {
      for (let i = 0; i < 10; i++) work();
    };
  };
  const contenders = { shapekernel: () => prepare(size, k.polygonAlloc()), 'a tenth, ten times': tenTenths };
  return { name, target: 0.5, memory: true, contenders };
}

export default [
  growthCase('dissolve a pile of 3,000 16-gons', 3000, (count, out) => {
    const parts = pile(count).reduce((polygon, ring) => k.polygonAddPart(polygon, ring), k.polygonAlloc());
    return () => k.polygonDissolve(out, parts);
  }),
  growthCase('stroke a unit circle of 1,000 points, width 3', 1000, (count, out) => {
    const path = Float64Array.from(circle(count));
    return () => k.polylineStroke(out, path, 3);
  }),
  growthCase('offset a ragged circle of 10,000 points by its radius', 10_000, (count, out) => {
    const ring = k.polygonFromPolyline(k.polygonAlloc(), raggedCircle(count));
    return () => k.polygonOffset(out, ring, 1);
  }),
];
