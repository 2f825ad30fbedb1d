export * from './boolean/index.js';
export * from './offset/index.js';
export * from './clip/index.js';
export * from './prepared/index.js';
export * from './skeleton/index.js';
export { polygonAddHole, polygonAddPart, polygonFromPolyline, polygonFromRings } from './build.js';
export { polygonArea, polygonBounds, polygonCentroid, polygonPerimeter } from './measure.js';
export {
  polygonAlloc,
  polygonClear,
  polygonClone,
  polygonCopy,
  polygonEquals,
  polygonExactEquals,
  polygonRingCount,
  polygonVertexCount,
  type Polygon,
} from './polygon.js';
export { polygonFromGeoJSON, polygonToGeoJSON, type GeoJSONMultiPolygon } from './geojson.js';
export { polygonConvexParts, type ConvexPartsOptions } from './triangulate/convex-parts.js';
export { polygonTriangulate, type TriangulateOptions } from './triangulate/triangulate.js';
export type { PolygonFault, PolygonFaultKind } from './validity/fault.js';
export { polygonIsValid, polygonValidate } from './validity/validate.js';
export { pointsConcaveHull, type ConcaveHullOptions } from './hull/concave.js';
export { pointsConvexHull } from './hull/convex.js';
export { polygonContainsPoint, polygonLocatePoint } from './locate.js';
export { polygonToSVGPath, polylineToSVGPath } from './svg.js';
export { polygonIntersectLine, polygonIntersectRay, polygonIntersectSegment, polygonRaycast } from './intersect.js';
export {
  polygonNearestPoint,
  polygonNearestRing,
  polygonPerimeterPointAt,
  polygonSegment,
  polygonSegmentCount,
  polygonSegmentLength,
} from './outline.js';
export { polygonSimplify } from './simplify.js';
export { polygonTransformBy } from './transform.js';
export { wallsAddPolygon } from './walls/add.js';
export { polygonDraw, polygonFromPath, type PathFillOptions } from './path.js';
export { wallsVisibility } from './walls/visibility.js';
