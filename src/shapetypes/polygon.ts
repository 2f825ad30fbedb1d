import { nearestAlloc } from '../2d/results.js';
import { NEAREST_DISTANCE_SQ } from '../2d/slots.js';
import { polygonDifference, polygonIntersection, polygonUnion } from '../polygon/boolean/operations.js';
import { polygonAlloc, polygonClear, type Polygon as KernelPolygon } from '../polygon/polygon.js';
import { appendShape, combine, ringsOfPart } from './booleans.js';
import type { BoundingBox } from './bounding-box.js';
import { CurveOrientation, PointContainment } from './enums.js';
import { Geometry } from './geometry.js';
import type { Point } from './point.js';
import { Polyline, nearestOn, type Ring } from './polyline.js';
import { shapetypesSettings } from './settings.js';
import type { Transform } from './transform.js';

const nearest = /* @__PURE__ */ nearestAlloc();

/** The other operand of a boolean. A list stands for its union, and an open polyline is taken as closed. */
export type Operand = Polyline | Polygon | readonly (Polyline | Polygon)[];

/** A region within a counter-clockwise boundary, less any clockwise holes. */
export class Polygon extends Geometry {
  /** Takes the boundary and then the holes. Throws if there is no ring, or an open one. */
  static fromCoords(coordinates: Ring[]): Polygon {
    if (coordinates.length === 0) throw new RangeError('Polygon.fromCoords: there must be at least one ring');
    const rings = coordinates.map((ring) => Polyline.fromCoords(ring));
    return new Polygon(rings[0], rings.slice(1));
  }

  /** Copies a part of a kernel `Polygon`. Throws a RangeError if it has no such part, or several and none is named. */
  static fromKernel(polygon: Readonly<KernelPolygon>, part?: number): Polygon {
    const index = part ?? (polygon.partCount === 1 ? 0 : -1);
    if (index >>> 0 !== index || index >= polygon.partCount)
      throw new RangeError(`Polygon.fromKernel: name one of the polygon's ${polygon.partCount} parts`);
    const rings = ringsOfPart(polygon, index).map((ring) => Polyline.fromKernel(ring));
    return new Polygon(rings[0], rings.slice(1));
  }

  declare private readonly _boundary: Polyline;
  declare private readonly _holes: readonly Polyline[];

  /** Reverses the rings that run the wrong way. Throws if one is open. */
  constructor(boundary: Polyline, holes: readonly Polyline[] | undefined = []) {
    super();
    if (!boundary.isClosed || !holes.every((hole) => hole.isClosed))
      throw new Error('Polygon: the boundary and holes must be closed');
    this._boundary = boundary.withOrientation(CurveOrientation.counterclockwise);
    this._holes = holes.map((hole) => hole.withOrientation(CurveOrientation.clockwise));
  }

  get area(): number {
    return this._holes.reduce((area, hole) => area - hole.area, this._boundary.area);
  }
  get boundary(): Polyline {
    return this._boundary;
  }
  get boundingBox(): BoundingBox {
    return this._boundary.boundingBox;
  }
  get holes(): readonly Polyline[] {
    return this._holes;
  }

  /** The boundary or hole that comes nearest. */
  closestLoop(testPoint: Point): Polyline {
    let best = this._boundary;
    if (this._holes.length === 0) return best;
    let bestSq = nearestOn(nearest, best, testPoint)[NEAREST_DISTANCE_SQ];
    for (const hole of this._holes) {
      const distanceSq = nearestOn(nearest, hole, testPoint)[NEAREST_DISTANCE_SQ];
      if (distanceSq < bestSq) [best, bestSq] = [hole, distanceSq];
    }
    return best;
  }

  /** A point inside is its own nearest. */
  closestPoint(testPoint: Point): Point {
    return this.contains(testPoint) === PointContainment.inside
      ? testPoint
      : this.closestLoop(testPoint).closestPoint(testPoint);
  }

  contains(point: Point, tolerance = shapetypesSettings.absoluteTolerance): PointContainment {
    const inBoundary = this._boundary.contains(point, tolerance);
    if (inBoundary !== PointContainment.inside) return inBoundary;
    for (const hole of this._holes) {
      const inHole = hole.contains(point, tolerance);
      if (inHole !== PointContainment.outside)
        return inHole === PointContainment.inside ? PointContainment.outside : inHole;
    }
    return inBoundary;
  }

  /** Whether the rings match, in order. */
  equals(otherPolygon: Polygon, tolerance = shapetypesSettings.absoluteTolerance): boolean {
    return (
      this._holes.length === otherPolygon._holes.length &&
      this._boundary.equals(otherPolygon._boundary, tolerance) &&
      this._holes.every((hole, i) => hole.equals(otherPolygon._holes[i], tolerance))
    );
  }

  /** `[boundary,hole,…]` */
  override toString(): string {
    return `[${[this._boundary, ...this._holes].map((ring) => ring.toString()).join(',')}]`;
  }

  /** In the results of all three booleans, each ring starts at its least x and then y, and lists are in that order. */
  union(joiner: Operand): readonly Polygon[] {
    return combine(polygonUnion, this, joiner);
  }
  intersection(intersector: Operand): readonly Polygon[] {
    return combine(polygonIntersection, this, intersector);
  }
  difference(subtractor: Operand): readonly Polygon[] {
    return combine(polygonDifference, this, subtractor);
  }

  asGeoJSON(): Ring[] {
    return [this._boundary, ...this._holes].map((ring) => ring.asGeoJSON());
  }
  transform(change: Transform): this {
    return new Polygon(
      this._boundary.transform(change),
      this._holes.map((hole) => hole.transform(change)),
    ) as this;
  }

  /** Copies to a kernel `Polygon` of one part. */
  toKernel(out: KernelPolygon = polygonAlloc()): KernelPolygon {
    return appendShape(polygonClear(out), this);
  }
}
