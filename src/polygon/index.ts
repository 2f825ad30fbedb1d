export * from './boolean/index.js';
export * from './offset/index.js';
export * from './clip/index.js';
export * from './skeleton/index.js';
export { polygonAddHole, polygonAddPart, polygonFromPolyline, polygonFromRings } from './build.js';
export { polygonArea } from './measure.js';
export {
  polygonAlloc,
  polygonClear,
  polygonClone,
  polygonCopy,
  polygonRingCount,
  polygonVertexCount,
  type Polygon,
} from './polygon.js';
export { polygonFromGeoJSON, polygonToGeoJSON, type GeoJSONMultiPolygon } from './geojson.js';
