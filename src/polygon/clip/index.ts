export { polygonClipToBox, polygonClipToConvex } from './outline.js';
export { polylineClipToPolygon, type ClipOptions } from './polyline.js';
