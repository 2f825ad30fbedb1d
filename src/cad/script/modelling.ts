// The methods of `CAD` that make, change and measure shapes, with PD's argument order, degrees and default sizes.
import { pathsAlloc } from '../../core/paths.js';
import { meshAlloc } from '../../mesh/mesh.js';
import * as k from '../functions.js';
import { faceIndices } from '../modify/parts.js';
import type { Cad, CadRaw } from '../types.js';

/** Scripts are untyped, and the functions that they reach check their arguments. */
export type Methods = Record<string, (...args: CadRaw[]) => unknown>;

const SIZE = 1000;
const radians = (degrees: number): number => (degrees / 180) * Math.PI;

/** The outline of `addPolygon` is a list of one wire, which scripts pass on as it is. */
const single = (shape: CadRaw): CadRaw => (Array.isArray(shape) && shape.length === 1 ? shape[0] : shape);

/** Groups of a size and its edges may come in place of either, and one group needs no outer list. */
function blendSize(size: CadRaw, edges: CadRaw): k.CadBlendSize {
  if (Array.isArray(edges?.[0])) return edges;
  return typeof size?.[0] === 'number' && Array.isArray(size) ? [size] : size;
}

/** The methods for one context. */
export function modellingMethods(cad: Cad): Methods {
  return { ...builders(cad), ...modifiers(cad), ...queries(cad) };
}

function builders(cad: Cad): Methods {
  return {
    add: (...shapes) => k.cadAdd(cad, shapes.flat().filter(Boolean)),
    remove: (...shapes) => k.cadRemove(cad, shapes.flat().filter(Boolean)),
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
    addChamfer: (shape, distance, edges, keep) => k.cadChamfer(cad, shape, blendSize(distance, edges), edges, { keep }),
    addFillet: (shape, radius, edges, keep) => k.cadFillet(cad, shape, blendSize(radius, edges), edges, { keep }),
    combine: (shapes, keep) => k.cadCombine(cad, shapes, { keep }),
    distribute: (shapes, spacing, columns) => k.cadDistribute(cad, shapes, spacing, columns),
    duplicate: (shapes, offset, copies) => k.cadDuplicate(cad, shapes, offset, copies),
    extrude: (face, vector, keep) => k.cadExtrude(cad, single(face), vector, { keep }),
    extrudeAndRotate: (wire, height, degrees, keep) =>
      k.cadExtrudeAndRotate(cad, single(wire), height, radians(degrees), { keep }),
    getFace: (shape, index, keep) => k.cadGetFace(cad, shape, index, { keep }),
    getSolid: (shape, index, keep) => k.cadGetSolid(cad, shape, index, { keep }),
    getWire: (shape, index, keep) => k.cadGetWire(cad, shape, index, { keep }),
    hollow(shape, faces, thickness, tolerance, keep) {
      const openings = [faces ?? []].flat();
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
    offset: (shape, distance, tolerance, keep) => k.cadOffset(cad, single(shape), distance, { tolerance, keep }),
    removeInternalEdges: (shape, keep) => k.cadRemoveInternalEdges(cad, shape, { keep }),
    revolve: (shape, degrees = 360, axis, about, keep) =>
      k.cadRevolve(cad, single(shape), radians(degrees), { axis, about, keep }),
    rotate: (shapes, axis, degrees, keep) => k.cadRotate(cad, shapes, axis, radians(degrees), { keep }),
    rotateX: (shapes, degrees, keep) => k.cadRotateX(cad, shapes, radians(degrees), { keep }),
    rotateY: (shapes, degrees, keep) => k.cadRotateY(cad, shapes, radians(degrees), { keep }),
    rotateZ: (shapes, degrees, keep) => k.cadRotateZ(cad, shapes, radians(degrees), { keep }),
    scale: (shapes, factor, keep) => k.cadScale(cad, shapes, factor, { keep }),
    sweep: (shape, path, keep) => k.cadSweep(cad, single(shape), single(path), { keep }),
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
