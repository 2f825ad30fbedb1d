export {
  polygonPrepare,
  preparedPolygonAlloc,
  preparedPolygonContainsPoint,
  preparedPolygonLocatePoint,
  type PreparedPolygon,
} from './prepared.js';
