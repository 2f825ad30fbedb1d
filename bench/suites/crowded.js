// Input whose crossings grow as its square, and lie buried in the result.
import * as k from '../../dist/index.js';
import { circle, pile, raggedCircle } from '../../test/polygon/crowded-figures.js';
import { growthCase } from '../support/growth.js';

const out = k.polygonAlloc();

export default [
  growthCase('dissolve a pile of 3,000 16-gons', 3000, (count) => {
    const parts = pile(count).reduce((polygon, ring) => k.polygonAddPart(polygon, ring), k.polygonAlloc());
    return () => k.polygonDissolve(out, parts);
  }),
  growthCase('stroke a unit circle of 1,000 points, width 3', 1000, (count) => {
    const path = Float64Array.from(circle(count));
    return () => k.polylineStroke(out, path, 3);
  }),
  growthCase('offset a ragged circle of 10,000 points by its radius', 10_000, (count) => {
    const ring = k.polygonFromPolyline(k.polygonAlloc(), raggedCircle(count));
    return () => k.polygonOffset(out, ring, 1);
  }),
];
