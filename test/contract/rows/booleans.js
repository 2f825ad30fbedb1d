import { polygonAlloc, polygonFromPolyline } from 'shapekernel';
import { pile, regular } from '../../polygon/crowded-figures.js';
import { polygonOf, polylinesOf } from '../../polygon/figures.js';

const polygon = (g) => polygonFromPolyline(polygonAlloc(), g.list(12));
const binary = (g) => [polygonAlloc(), polygon(g), polygon(g)];

export default {
  polygonUnion: binary,
  polygonIntersection: binary,
  polygonDifference: binary,
  polygonXor: binary,
  polygonDissolve: (g) => [polygonAlloc(), polygon(g)],
  polygonFromPolylines: (g) => [
    polygonAlloc(),
    polylinesOf([[...g.list(12)], [...g.list(8)]]),
    { fillRule: g.random.pick(['evenodd', 'nonzero', 'positive', 'negative']) },
  ],
  'polygonDifference: a crater in a long outline': {
    args: () => [polygonAlloc(), polygonOf([regular(200)]), polygonOf([regular(12, 1.8, 0.1)])],
    large: true,
  },
  'polygonDissolve: by halves': {
    args: () => [polygonAlloc(), polygonOf(...pile(70).map((ring) => [ring]))],
    large: true,
  },
  polygonSplit: (g) => [polygonAlloc(), polygon(g), g.list(6), undefined, { keepParts: g.random.pick([true, false]) }],
};
