// Where a line, ray or polyline meets any shapes, each taken apart into points, lines, rays and circles.
import { boxIndexAlloc, boxIndexBuild } from '../2d/box-index/box-index.js';
import { boxIndexQuery } from '../2d/box-index/overlap.js';
import { boxAlloc, boxGrow, boxIntersectsBox, boxStore } from '../2d/box.js';
import { lineIntersectsBox } from '../2d/intersect/clip.js';
import { lineAlloc } from '../2d/line.js';
import { segmentAlloc, segmentBounds } from '../2d/segment.js';
import type { Box } from '../2d/types.js';
import { BoundingBox } from './bounding-box.js';
import { Circle } from './circle.js';
import { RayRange, inRayRange } from './enums.js';
import { Line } from './line.js';
import { lineCircle, lineLine, rayCircle, rayLine, rayRay } from './pairs.js';
import { Point } from './point.js';
import type { Polygon } from './polygon.js';
import { Polyline } from './polyline.js';
import { Ray } from './ray.js';
import { Rectangle } from './rectangle.js';
import { shapetypesSettings } from './settings.js';
import { unpackRay } from './unpack.js';

const boxA = /* @__PURE__ */ boxAlloc();
const boxB = /* @__PURE__ */ boxAlloc();
const segmentA = /* @__PURE__ */ segmentAlloc();
const straightA = /* @__PURE__ */ lineAlloc();

/** Any shape that has an outline. */
export type Shape = Point | Line | Ray | BoundingBox | Circle | Rectangle | Polyline | Polygon;
/** A shape, or a list of them. */
export type Intersectable = Shape | readonly Shape[];

type Piece = Point | Line | Ray | Circle;

/** A crossing at a vertex may miss it by this share of a segment. */
const VERTEX_ROUNDING = 1e-13;
/** With more segments than this on both sides, an index beats trying every pair. */
const FEW_SEGMENTS = 16;

/** The sorted parameters at which a line meets outlines. A corner counts for both of its edges. */
export function line(theLine: Line, otherGeom: Intersectable): readonly number[] {
  const found: number[] = [];
  const isNear = (box: Box): boolean => boxIntersectsBox(box, boundsOf(theLine));
  for (const piece of addPieces([], otherGeom, isNear)) meetLine(found, theLine, piece);
  return ascending(found);
}

/** The sorted distances at which a ray meets outlines. A corner counts for both of its edges. */
export function ray(theRay: Ray, otherGeom: Intersectable, range = RayRange.both): readonly number[] {
  const found: number[] = [];
  const isNear = (box: Box): boolean => lineIntersectsBox(unpackRay(straightA, theRay), box);
  for (const piece of addPieces([], otherGeom, isNear)) meetRay(found, theRay, piece, range);
  return ascending(found);
}

/** The sorted parameters at which a polyline meets outlines. Each shape gives a parameter once; a seam has two. */
export function polyline(thePolyline: Polyline, otherGeom: Intersectable): readonly number[] {
  if (isList(otherGeom)) return ascending(otherGeom.flatMap((shape) => polyline(thePolyline, shape)));
  const { segments } = thePolyline;
  if (segments.length === 0) return [];
  const pieces = addPieces([], otherGeom, (box) => boxIntersectsBox(box, thePolyline.boundingBox.toKernel(boxB)));
  // Only lines come many to a shape.
  const piecesNear = Math.min(segments.length, pieces.length) > FEW_SEGMENTS ? indexLines(pieces as Line[]) : undefined;
  const found: number[] = [];
  for (let index = 0; index < segments.length; index++) {
    const first = found.length;
    for (const piece of piecesNear?.(segments[index]) ?? pieces) meetLine(found, segments[index], piece);
    for (let i = first; i < found.length; i++) {
      const u = found[i];
      found[i] = index + (u < VERTEX_ROUNDING ? 0 : u > 1 - VERTEX_ROUNDING ? 1 : u);
    }
  }
  // One crossing at a shared point comes from both segments, and may differ by rounding.
  return ascending(found).filter((u, i) => i === 0 || u - found[i - 1] > 1e-14 * (1 + u));
}

function meetLine(found: number[], theLine: Line, piece: Piece): void {
  if (piece instanceof Line) {
    const { intersects, lineAU } = lineLine(theLine, piece);
    if (intersects) found.push(lineAU);
  } else if (piece instanceof Ray) {
    const { intersects, lineU } = rayLine(piece, theLine);
    if (intersects) found.push(lineU);
  } else if (piece instanceof Circle) {
    for (const u of lineCircle(theLine, piece).u) found.push(u);
  } else {
    const u = theLine.closestParameter(piece);
    if (theLine.pointAt(u).equals(piece)) found.push(u);
  }
}

function meetRay(found: number[], theRay: Ray, piece: Piece, range: RayRange): void {
  if (piece instanceof Line) {
    const { intersects, rayU } = rayLine(theRay, piece, range);
    if (intersects) found.push(rayU);
  } else if (piece instanceof Ray) {
    const { intersects, rayAU } = rayRay(theRay, piece, range);
    if (intersects) found.push(rayAU);
  } else if (piece instanceof Circle) {
    for (const u of rayCircle(theRay, piece, range).u) found.push(u);
  } else {
    const u = theRay.closestParameter(piece);
    if (inRayRange(u, range) && theRay.pointAt(u).equals(piece)) found.push(u);
  }
}

/** Leaves out a polyline if `isNear` refuses its box. What is no shape has no pieces, as in shapetypes. */
function addPieces(pieces: Piece[], shape: Intersectable, isNear: (box: Box) => boolean): Piece[] {
  if (shape instanceof Line || shape instanceof Point || shape instanceof Ray || shape instanceof Circle) {
    pieces.push(shape);
  } else if (shape instanceof Polyline) {
    if (shape.count > 1 && isNear(widened(shape.boundingBox.toKernel(boxA))))
      for (const segment of shape.segments) pieces.push(segment);
  } else if (shape instanceof BoundingBox || shape instanceof Rectangle) {
    for (const edge of shape.getEdges()) pieces.push(edge);
  } else if (isList(shape)) {
    for (const item of shape) addPieces(pieces, item, isNear);
  } else if (shape.boundary instanceof Polyline) {
    // An `instanceof Polygon` would bring the boolean engine into every bundle.
    addPieces(addPieces(pieces, shape.boundary, isNear), shape.holes, isNear);
  }
  return pieces;
}

/** Gives a function that lists those of `lines` that come near a line. */
function indexLines(lines: readonly Line[]): (near: Line) => Line[] {
  const boxes = new Float64Array(4 * lines.length),
    ids = new Int32Array(lines.length);
  lines.forEach((item, i) => boxStore(boxes, i, widened(boundsOf(item))));
  const index = boxIndexBuild(boxIndexAlloc(), boxes);
  return (near) => {
    const nearby: Line[] = [];
    for (let i = 0, count = boxIndexQuery(ids, index, boundsOf(near)); i < count; i++) nearby.push(lines[ids[i]]);
    return nearby;
  };
}

function boundsOf(segment: Line): Box {
  return segmentBounds(boxB, segment.toKernel(segmentA));
}

/** Grows a box by the reach of two lines past their ends. */
function widened(box: Box): Box {
  return boxGrow(box, box, 2 * shapetypesSettings.absoluteTolerance);
}

function isList(shape: Intersectable): shape is readonly Shape[] {
  return Array.isArray(shape);
}

function ascending(values: number[]): number[] {
  return values.length < 2 ? values : values.sort((a, b) => a - b);
}
