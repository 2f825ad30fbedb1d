export { polygonClipToBox, polygonClipToConvex } from './outline.js';
export { polylineClipToPolygon } from './polyline.js';
