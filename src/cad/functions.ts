// The functions that run on the calling thread. The worker imports them from here, without the code that starts it.
export type { CadPoints } from './arguments.js';
export { cadBox, cadBoxByMinMax, cadPrism, cadPyramid, cadWedge } from './build/angular.js';
export * from './build/flat.js';
export * from './build/round.js';
export { cadAdd, cadClearCache, cadClose, cadFromRaw, cadOpen, cadRemove, cadToRaw } from './context.js';
export { cadToSTEP } from './io/step.js';
export { type CadMeshOptions, cadToMesh } from './io/to-mesh.js';
export * from './measure.js';
export * from './modify/blends.js';
export {
  type CadBooleanOptions,
  cadDifference,
  cadIntersection,
  cadRemoveInternalEdges,
  cadUnion,
} from './modify/booleans.js';
export * from './modify/offsets.js';
export { cadCombine, cadGetFace, cadGetSolid, cadGetWire } from './modify/parts.js';
export * from './modify/sweeps.js';
export * from './modify/transforms.js';
export type * from './types.js';
export {
  type CadFacet,
  cadFacetedShell,
  cadHull,
  cadHullChain,
  type CadHullItems,
  type CadIndexedFace,
  cadIndexedShell,
  cadPolyhedron,
  type CadPolyhedronOptions,
  cadShell,
  cadSolid,
  type CadSurface,
} from './build/faceted.js';
export * from './build/text.js';
