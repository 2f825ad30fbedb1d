import * as k from 'shapekernel';
import { circle, raggedCircle } from '../../polygon/crowded-figures.js';

/** A random ring, which is often invalid, or a frame, which is valid and too large for the booleans' short cut. */
function polygon(g) {
  if (g.random.pick([true, false])) return k.polygonFromPolyline(k.polygonAlloc(), g.list(8));
  const scale = g.degenerate ? 0.05 : 2;
  const rings = [
    [-1, -1, 4, -2, 3.5, 2, 4, 4, -2, 5],
    [1, 1, 2, 1, 1, 2],
  ];
  return k.polygonFromRings(
    k.polygonAlloc(),
    rings.map((ring) => Float64Array.from(ring, (value) => value * scale)),
  );
}
const style = (g) => ({
  join: g.random.pick(['miter', 'round', 'bevel']),
  cap: g.random.pick(['butt', 'round', 'square']),
  arcTolerance: 0.5,
});

export default {
  polygonOffset: (g) => [k.polygonAlloc(), polygon(g), g.number() / 4, style(g)],
  polylineStroke: (g) => [k.polygonAlloc(), g.list(6), g.size(), undefined, style(g)],
  'polygonOffset: pruned': {
    args: () => [k.polygonAlloc(), k.polygonFromPolyline(k.polygonAlloc(), raggedCircle(60)), 0.5, { join: 'round' }],
    large: true,
  },
  'polylineStroke: by halves': { args: () => [k.polygonAlloc(), Float64Array.from(circle(50)), 3], large: true },
  polylineOffset: (g) => [k.polylinesAlloc(), g.list(8), g.number() / 4, undefined, style(g)],
  polygonClipToBox: (g) => [k.polygonAlloc(), polygon(g), g.box()],
  polygonClipToConvex: (g) => [k.polygonAlloc(), polygon(g), g.list(6)],
  polylineClipToPolygon: (g) => [k.polylinesAlloc(), g.list(8), polygon(g)],
};
