import * as k from 'shapekernel';

const polygon = (g) => k.polygonFromPolyline(k.polygonAlloc(), g.list(8));
const paths = () => ({ coords: new Float64Array(0), offsets: new Uint32Array(1), count: 0 });
const style = (g) => ({
  join: g.random.pick(['miter', 'round', 'bevel']),
  cap: g.random.pick(['butt', 'round', 'square']),
  arcTolerance: 0.5,
});

export default {
  polygonOffset: (g) => [k.polygonAlloc(), polygon(g), g.number() / 4, style(g)],
  polylineStroke: (g) => [k.polygonAlloc(), g.list(6), g.size(), undefined, style(g)],
  polygonClipToBox: (g) => [k.polygonAlloc(), polygon(g), g.box()],
  polygonClipToConvex: (g) => [k.polygonAlloc(), polygon(g), g.list(6)],
  polylineClipToPolygon: (g) => [paths(), g.list(8), polygon(g)],
};
