import type { Vec3, Vec3In } from '../../3d/types.js';
import { requireReadable } from '../../polygon/check.js';
import type { Polygon } from '../../polygon/polygon.js';
import { type CadPoints, point, pointList, requireSizes } from '../arguments.js';
import { booleanOf } from '../engine/boolean.js';
import { frameOf, massOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own } from '../engine/memory.js';
import { SEWING_TOLERANCE } from '../engine/sewing.js';
import { hasPart, oneShape, requireValid, resultOf } from '../engine/topology.js';
import { onlyWireOf, type Piece, planarFace, polygonFace, ringOf, wireOf, wiresOf } from '../engine/wires.js';
import { produce, produceAll, type Step } from '../operation.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape } from '../types.js';

/** A curved piece of a wire: an arc `through` a point, or a Bézier curve with these `controls`. */
export type CadCurve = { to: Vec3In; through: Vec3In } | { to: Vec3In; controls: readonly Vec3In[] };

/** A start point, then a point for each line and a {@link CadCurve} for each curve. */
export type CadPath = CadPoints | readonly (Vec3In | CadCurve)[];

/** For flat shapes. */
export interface CadOutlineOptions {
  /** Gives the bounding wire in place of the face, or a compound if there are several. */
  outline?: boolean;
}

/** For wires. */
export interface CadWireOptions {
  /** Adds a line back to the start, unless the path ends there. */
  closed?: boolean;
}

/** A disc about the origin in the xy plane. */
export function cadCircle(cad: Cad, radius: number, options?: CadOutlineOptions): CadShape {
  const outline = Boolean(options?.outline);
  const build = (engine: Engine): CadRaw => {
    const circle = make(engine, 'gp_Circ', frameOf(engine, [0, 0, 0], [0, 0, 1]), radius);
    const edge = own(engine, make(engine, 'BRepBuilderAPI_MakeEdge', circle).Edge());
    const wire = own(engine, make(engine, 'BRepBuilderAPI_MakeWire', edge).Wire());
    return outline ? wire : planarFace(engine, [0, 0, 0], [0, 0, 1], [wire]);
  };
  const plan = (): Step => {
    requireSizes({ radius });
    return { key: [radius, outline], build };
  };
  return produce(cad, 'cadCircle', plan, options as CadKeepOptions);
}

/** A flat face from points in any one plane, or from a `Polygon` at z = 0, whose parts become a face each. */
export function cadPolygon(cad: Cad, source: CadPoints | Readonly<Polygon>, options?: CadOutlineOptions): CadShape {
  const plan = (): Step => {
    const parts = Object(source).partOffsets ? partsOfPolygon(source as Polygon) : [[pointList(source as CadPoints)]];
    const outline = Boolean(options?.outline);
    if (parts.length === 0 || parts[0][0].length < 3) throw new RangeError('a polygon needs at least three points');
    const build = (engine: Engine): CadRaw => {
      const shapes = outline
        ? parts.flat().map((ring) => ringOf(engine, ring))
        : parts.map((rings) => polygonFace(engine, rings, SEWING_TOLERANCE));
      return requireValid(engine, oneShape(engine, shapes), 'its rings cross, or a hole lies outside its outline');
    };
    return { key: [parts, outline], build };
  };
  return produce(cad, 'cadPolygon', plan, options as CadKeepOptions);
}

function partsOfPolygon(polygon: Polygon): Vec3[][][] {
  requireReadable('source', polygon);
  const { coords, ringOffsets, partOffsets, partCount } = polygon;
  const span = (offsets: Uint32Array, i: number): number[] =>
    Array.from({ length: offsets[i + 1] - offsets[i] }, (_, k) => offsets[i] + k);
  const ringAt = (ring: number): Vec3[] =>
    span(ringOffsets, ring).map((i) => point(`vertex ${i}`, [coords[2 * i], coords[2 * i + 1]]));
  return Array.from({ length: partCount }, (_, part) => span(partOffsets, part).map(ringAt));
}

/** The flat face that a closed wire bounds. Of several wires in one plane, one that lies within another is a hole. */
export function cadFace(cad: Cad, wire: CadShape, options?: CadKeepOptions): CadShape {
  const failure = 'the wire must be closed and flat, and must not cross itself';
  const build = (engine: Engine, [raw]: CadRaw[]): CadRaw => {
    const wires = hasPart(engine, raw, 'Face') ? [onlyWireOf(engine, raw)] : wiresOf(engine, raw);
    const faces = wires.map((ring) => {
      const builder = make(engine, 'BRepBuilderAPI_MakeFace', ring, true);
      const face = requireValid(engine, resultOf(engine, builder, failure), failure);
      return { face, area: massOf(engine, face, 2).size };
    });
    const nest = (region: CadRaw, face: CadRaw): CadRaw => {
      const isHole = !hasPart(engine, booleanOf(engine, 'Cut', [face], [region]), 'Face');
      return requireValid(engine, booleanOf(engine, isHole ? 'Cut' : 'Fuse', [region], [face]), failure);
    };
    return faces
      .sort((a, b) => b.area - a.area)
      .map(({ face }) => face)
      .reduce(nest);
  };
  return produce(cad, 'cadFace', () => ({ key: [], inputs: [wire], build }), options);
}

/** A wire of lines, arcs and Bézier curves. Repeated points are left out. */
export function cadWire(cad: Cad, path: CadPath, options?: CadWireOptions): CadShape {
  return produce(cad, 'cadWire', () => wireStep(path, Boolean(options?.closed)), options as CadKeepOptions);
}

/** A wire for each path. */
export function cadWires(cad: Cad, paths: readonly CadPath[], options?: CadWireOptions): CadShape[] {
  const plan = (): Step[] => paths.map((path) => wireStep(path, Boolean(options?.closed)));
  return produceAll(cad, 'cadWires', plan, options as CadKeepOptions);
}

function wireStep(path: CadPath, closed: boolean): Step {
  const isList = Array.isArray(path) && typeof path[0] === 'object';
  const pieces = (isList ? (path as (Vec3In | CadCurve)[]) : pointList(path as CadPoints)).map(pieceOf);
  if (pieces.length < 2) throw new RangeError('a wire needs at least two distinct points');
  if (pieces[0].through || pieces[0].controls) throw new TypeError('a path must start with a point');
  return { key: [pieces, closed], build: (engine) => wireOf(engine, pieces, closed) };
}

function pieceOf(entry: Vec3In | CadCurve, index: number): Piece {
  const name = `point ${index}`;
  if (!Object(entry).to) return { to: point(name, entry as Vec3In) };
  const curve = entry as CadCurve;
  const to = point(name, curve.to);
  if ('through' in curve) return { to, through: point(name, curve.through) };
  return { to, controls: curve.controls?.map((control) => point(name, control)) };
}
