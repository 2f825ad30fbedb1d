import { polygonAlloc, polygonFromPolyline } from 'shapekernel';

const polygon = (g) => polygonFromPolyline(polygonAlloc(), g.list(12));
const binary = (g) => [polygonAlloc(), polygon(g), polygon(g)];

export default {
  polygonUnion: binary,
  polygonIntersection: binary,
  polygonDifference: binary,
  polygonXor: binary,
  polygonDissolve: (g) => [polygonAlloc(), polygon(g)],
  polygonSplit: (g) => [polygonAlloc(), polygon(g), g.list(6)],
};
