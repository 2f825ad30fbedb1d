import * as k from 'shapekernel';

const rings = (g) => [g.list(12), g.list(6)];
const polygon = (g) => k.polygonAddPart(k.polygonFromRings(k.polygonAlloc(), rings(g)), g.list(8));
const alone = (g) => [polygon(g)];
const pair = (g) => [polygon(g), polygon(g)];
const withPoint = (g) => [polygon(g), g.numbers(2)];
const preparedWithPoint = (g) => [k.polygonPrepare(k.preparedPolygonAlloc(), polygon(g)), g.numbers(2)];
const withStraight = (g) => [new Float64Array(32), polygon(g), g.numbers(4)];
const triangle = (g) => k.polygonFromPolyline(k.polygonAlloc(), g.list(6));
const appending = {
  args: (g) => [triangle(g), g.list(8)],
  reset: (out) => void (out.partCount = out.partOffsets[1] = 1),
};

export default {
  polygonAlloc: { args: () => [], allocates: 'makes a record' },
  polygonClone: { args: alone, allocates: 'makes a record' },
  polygonClear: alone,
  polygonCopy: pair,
  polygonEquals: pair,
  polygonExactEquals: pair,
  polygonRingCount: alone,
  polygonVertexCount: alone,
  polygonFromRings: (g) => [k.polygonAlloc(), rings(g)],
  polygonFromPolyline: (g) => [k.polygonAlloc(), g.list(10)],
  polygonAddPart: appending,
  polygonAddHole: appending,
  polygonFromGeoJSON: { args: (g) => [k.polygonAlloc(), k.polygonToGeoJSON(polygon(g))], allocates: 'reads objects' },
  polygonToGeoJSON: { args: alone, allocates: 'makes objects' },
  polygonToSVGPath: { args: alone, allocates: 'makes a string' },
  polylineToSVGPath: { args: (g) => [g.list(8)], allocates: 'makes a string' },
  polygonArea: alone,
  polygonPerimeter: alone,
  polygonBounds: (g) => [g.out(4), polygon(g)],
  polygonCentroid: (g) => [g.out(2), polygon(g)],
  polygonSegmentCount: alone,
  polygonSegment: (g) => [g.out(4), polygon(g), g.random.integer(0, 14)],
  polygonSegmentLength: (g) => [polygon(g), g.random.integer(0, 14)],
  polygonPerimeterPointAt: (g) => [g.out(2), polygon(g), g.number()],
  polygonNearestPoint: (g) => [g.out(4), ...withPoint(g)],
  polygonNearestRing: withPoint,
  polygonIntersectSegment: withStraight,
  polygonIntersectRay: withStraight,
  polygonRaycast: (g) => [g.out(4), polygon(g), g.numbers(4), g.size()],
  polygonIntersectLine: withStraight,
  polygonTransformBy: (g) => [...pair(g), g.numbers(6)],
  polygonLocatePoint: (g) => [...withPoint(g), g.size()],
  polygonContainsPoint: withPoint,
  preparedPolygonAlloc: { args: () => [], allocates: 'makes a record' },
  polygonPrepare: (g) => [k.preparedPolygonAlloc(), polygon(g)],
  preparedPolygonLocatePoint: (g) => [...preparedWithPoint(g), g.size()],
  preparedPolygonContainsPoint: preparedWithPoint,
  polygonIsValid: alone,
  polygonValidate: { args: alone, allocates: 'makes a report' },
  polygonTriangulate: { args: (g) => [new Uint32Array(15), triangle(g)] },
  pointsConvexHull: (g) => [g.list(20), g.list(20)],
  pointsConcaveHull: { args: (g) => [g.list(20), g.list(20)], allocates: 'uses concaveman' },
};
