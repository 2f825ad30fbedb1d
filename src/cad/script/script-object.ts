// The `CAD` object of scripts: PD's method names, argument order, degrees and default sizes.
import { pathsAlloc } from '../../core/paths.js';
import { meshAlloc } from '../../mesh/mesh.js';
import type { CadFont } from '../build/text.js';
import { cacheCapacity } from '../context.js';
import * as k from '../functions.js';
import { igesRecords, importFile } from '../io/read-file.js';
import { reportProgress, writeLog } from '../operation.js';
import type { Cad, CadRaw } from '../types.js';
import { faceIndices } from '../modify/parts.js';

/** Scripts are untyped, and the functions that they reach check their arguments. */
type Methods = Record<string, (...args: CadRaw[]) => unknown>;

const SIZE = 1000;
const radians = (degrees: number): number => (degrees / 180) * Math.PI;

/** Makes the `CAD` object for one run. */
export function scriptObject(
  cad: Cad,
  font: CadFont | undefined,
  readIGES: ((text: string) => string) | undefined,
): object {
  const { capacity } = cad.store;
  const state = {
    font,
    isCancelled: false,
    model: cad.model,
    processLog: cad.log,
    get logLevel() {
      return cad.logLevel;
    },
    set logLevel(level) {
      cad.logLevel = level;
    },
    get useCache() {
      return cad.store.capacity > 0;
    },
    set useCache(use) {
      cad.store.capacity = use ? capacity || cacheCapacity() : 0;
    },
  };
  const checkCancelToken = (): void => {
    if (state.isCancelled) throw new Error('cadRunScript: the script cancelled itself');
  };
  const report = (level: number, message?: string): void => {
    checkCancelToken();
    reportProgress(cad, message ?? '');
    if (message !== undefined) writeLog(cad, level, String(message));
  };
  const importAny = (_name: string, content: string): unknown => {
    const iges = igesRecords(content);
    return importFile(cad, content, iges && readIGES?.(iges));
  };
  const remembered = new Map<string, unknown>();
  const housekeeping: Methods = {
    addText: (text, size = 36, height = 0.15) => k.cadText(cad, text, state.font as CadFont, size, height),
    importSTEPorIGES: importAny,
    importSTL: importAny,
    log: (message) => writeLog(cad, 1, String(message)),
    error: (message) => writeLog(cad, 0, String(message)),
    addLogEntry: (level, message) => (writeLog(cad, level, String(message)), { level, message }),
    setLogLevel: (level) => void (cad.logLevel = level),
    progress: (operation) => report(2, operation),
    progressMessage: report,
    progressOperation: report,
    cancelOperation: (cancelled) => void (state.isCancelled = Boolean(cancelled)),
    checkCancelToken,
    clearCache: () => (remembered.clear(), k.cadClearCache(cad)),
    checkCache(caller, args, generate) {
      const key = JSON.stringify([caller, args], (_key, value) => (value?.recipe ? { shape: value.recipe.id } : value));
      if (!state.useCache || !remembered.has(key)) remembered.set(key, generate());
      return remembered.get(key);
    },
  };
  return Object.assign(state, housekeeping, builders(cad), modifiers(cad), queries(cad));
}

function builders(cad: Cad): Methods {
  return {
    add: (...shapes) =>
      shapes.flat().forEach((shape) => (shape?.recipe ? k.cadAdd(cad, shape) : k.cadFromRaw(cad, shape))),
    remove: (...shapes) => k.cadRemove(cad, shapes.flat()),
    addBox: (width = SIZE, depth = SIZE, height = SIZE, centered) => k.cadBox(cad, width, depth, height, { centered }),
    addBoxByMinMax: (min, max) => k.cadBoxByMinMax(cad, min, max),
    addCapsule: (radius, height, endRadius) => k.cadCapsule(cad, radius, height, endRadius),
    addCircle: (radius, outline) => k.cadCircle(cad, radius, { outline }),
    addCone: (bottom, top, height, centered) => k.cadCone(cad, bottom, top, height, { centered }),
    addCylinder: (radius, height, centered) => k.cadCylinder(cad, radius, height, { centered }),
    addDome: (radius) => k.cadDome(cad, radius),
    addFacetedShell: (facets, tolerance) => k.cadFacetedShell(cad, facets, { tolerance }),
    addHull: (items, tolerance, keep) => k.cadHull(cad, items, { tolerance, keep }),
    addHullChain: (items, tolerance, keep) => k.cadHullChain(cad, items, { tolerance, keep }),
    addIndexedShell: (points, faces, tolerance) => k.cadIndexedShell(cad, points, faces, { tolerance }),
    addPolygon: (points, outline) => (outline ? [k.cadPolygon(cad, points, { outline })] : k.cadPolygon(cad, points)),
    addPolyhedron: (source, tolerance) => k.cadPolyhedron(cad, source, { tolerance, radius: SIZE }),
    addPrism: (radius, sides, height) => k.cadPrism(cad, radius, sides, height),
    addPyramid: (width, depth, height, truncate) => k.cadPyramid(cad, width, depth, height, truncate),
    addShell: (surface, tolerance) => k.cadShell(cad, surface, { tolerance }),
    addSolid: (surface, tolerance) => k.cadSolid(cad, surface, { tolerance }),
    addSphere: (radius) => k.cadSphere(cad, radius),
    addTorus: (ring, pipe) => k.cadTorus(cad, ring, pipe),
    addWedge: (width, depth, height, endHeight, endWidth) => k.cadWedge(cad, width, depth, height, endHeight, endWidth),
    addWire: (points, closed) => k.cadWire(cad, points, { closed }),
    addWires: (contours) => k.cadWires(cad, contours),
  };
}

function modifiers(cad: Cad): Methods {
  const translate: Methods[string] = (shapes, offset, keep) => k.cadTranslate(cad, shapes, offset, { keep });
  return {
    addChamfer: (shape, distance, edges, keep) => k.cadChamfer(cad, shape, distance, edges, { keep }),
    addFillet: (shape, radius, edges, keep) =>
      k.cadFillet(cad, shape, Array.isArray(edges?.[0]) ? edges : radius, edges, { keep }),
    combine: (shapes, keep) => k.cadCombine(cad, shapes, { keep }),
    distribute: (shapes, spacing, columns) => k.cadDistribute(cad, shapes, spacing, columns),
    duplicate: (shapes, offset, copies) => k.cadDuplicate(cad, shapes, offset, copies),
    extrude: (face, vector, keep) => k.cadExtrude(cad, face, vector, { keep }),
    extrudeAndRotate: (wire, height, degrees, keep) =>
      k.cadExtrudeAndRotate(cad, wire, height, radians(degrees), { keep }),
    getFace: (shape, index, keep) => k.cadGetFace(cad, shape, index, { keep }),
    getSolid: (shape, index, keep) => k.cadGetSolid(cad, shape, index, { keep }),
    getWire: (shape, index, keep) => k.cadGetWire(cad, shape, index, { keep }),
    hollow(shape, faces, thickness, tolerance, keep) {
      const openings = [faces].flat();
      const result = k.cadHollow(cad, shape, faceIndices(cad, shape, openings), thickness, { tolerance, keep });
      if (!keep)
        k.cadRemove(
          cad,
          openings.filter((face) => face.recipe),
        );
      return result;
    },
    intersect: (shapes, keep, tolerance, keepEdges) => k.cadIntersection(cad, shapes, { keep, tolerance, keepEdges }),
    subtract: (body, tools, keep, tolerance, keepEdges) =>
      k.cadDifference(cad, body, tools, { keep, tolerance, keepEdges }),
    union: (shapes, keep, tolerance, keepEdges) => k.cadUnion(cad, shapes, { keep, tolerance, keepEdges }),
    loft: (wires, keep) => k.cadLoft(cad, wires, { keep }),
    mirror: (shapes, normal, keep) => k.cadMirror(cad, shapes, normal, { keep }),
    offset: (shape, distance, tolerance, keep) => k.cadOffset(cad, shape, distance, { tolerance, keep }),
    removeInternalEdges: (shape, keep) => k.cadRemoveInternalEdges(cad, shape, { keep }),
    revolve: (shape, degrees = 360, axis, about, keep) =>
      k.cadRevolve(cad, shape, radians(degrees), { axis, about, keep }),
    rotate: (shapes, axis, degrees, keep) => k.cadRotate(cad, shapes, axis, radians(degrees), { keep }),
    rotateX: (shapes, degrees, keep) => k.cadRotateX(cad, shapes, radians(degrees), { keep }),
    rotateY: (shapes, degrees, keep) => k.cadRotateY(cad, shapes, radians(degrees), { keep }),
    rotateZ: (shapes, degrees, keep) => k.cadRotateZ(cad, shapes, radians(degrees), { keep }),
    scale: (shapes, factor, keep) => k.cadScale(cad, shapes, factor, { keep }),
    sweep: (shape, path, keep) => k.cadSweep(cad, shape, path, { keep }),
    move: translate,
    translate,
  };
}

function queries(cad: Cad): Methods {
  return {
    edges: (shape) => k.cadEdges(cad, shape),
    faces: (shape) => k.cadFaces(cad, shape),
    volume: (shape) => k.cadVolume(cad, shape),
    area: (shape) => k.cadArea(cad, shape),
    saveShapeSTEP: () => k.cadToSTEP(cad),
    getShapeGeometry(payload) {
      const edges = pathsAlloc();
      return [k.cadToMesh(meshAlloc(), cad, cad.model, { tolerance: payload?.maxDeviation, edges }), edges];
    },
  };
}
