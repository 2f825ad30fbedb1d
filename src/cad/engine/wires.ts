import type { Vec3 } from '../../3d/types.js';
import type { CadRaw } from '../types.js';
import { areaVector, CONFUSION, cross, directionOf, distance, dot, frameOf } from './geometry.js';
import { minus, norm, plus, pointAt, times, unit } from './geometry.js';
import type { Engine } from './load.js';
import { make, own, tool } from './memory.js';
import { built, hasPart, partsOf, resultOf } from './topology.js';

/** A piece of a path, from the end of the piece before: a line, an arc through a point, or a Bézier curve. */
export interface Piece {
  to: Vec3;
  through?: Vec3;
  controls?: Vec3[];
}

/** A wire from the first piece's point through the rest. Lines of no length are left out. */
export function wireOf(engine: Engine, pieces: readonly Piece[], closed: boolean): CadRaw {
  const wire = make(engine, 'BRepBuilderAPI_MakeWire');
  let from = pieces[0].to;
  for (const piece of closed ? [...pieces.slice(1), { to: from }] : pieces.slice(1)) {
    if ([piece.to, piece.through ?? from, ...(piece.controls ?? [])].every((p) => distance(p, from) <= CONFUSION))
      continue;
    wire.Add(own(engine, engine.oc.TopoDS.Edge(edgeOf(engine, from, piece))));
    from = piece.to;
  }
  if (!wire.IsDone()) throw new RangeError('a wire needs at least two distinct points');
  return own(engine, wire.Wire());
}

function edgeOf(engine: Engine, from: Vec3, { to, through, controls }: Piece): CadRaw {
  if (controls?.length) {
    const poles = tool(engine, 'NCollection_Array1_gp_Pnt', 1, controls.length + 2);
    [from, ...controls, to].forEach((pole, i) => poles.SetValue(i + 1, pointAt(engine, pole)));
    return built(engine, 'BRepBuilderAPI_MakeEdge', make(engine, 'Geom_BezierCurve', poles));
  }
  const ends = [pointAt(engine, from), pointAt(engine, to)];
  if (!through) return built(engine, 'BRepBuilderAPI_MakeEdge', ...ends);
  const a = minus(through, from),
    b = minus(to, from),
    normal = cross(a, b);
  if (norm(normal) <= CONFUSION * norm(b)) throw new RangeError(`the arc to [${to}] has its three points on one line`);
  const toCenter = times(cross(minus(times(b, dot(a, a)), times(a, dot(b, b))), normal), 0.5 / dot(normal, normal));
  const circle = make(engine, 'gp_Circ', frameOf(engine, plus(from, toCenter), unit(normal)), norm(toCenter));
  return built(engine, 'BRepBuilderAPI_MakeEdge', circle, ...ends);
}

/** A closed wire of straight lines. */
export function ringOf(engine: Engine, ring: readonly Vec3[]): CadRaw {
  const pieces = ring.map((to) => ({ to }));
  return wireOf(engine, pieces, true);
}

/** A face in the plane through `origin`. Seen from `normal`, the first wire runs counter-clockwise and the rest not. */
export function planarFace(engine: Engine, origin: Vec3, normal: Vec3, wires: readonly CadRaw[]): CadRaw {
  const plane = make(engine, 'gp_Pln', pointAt(engine, origin), directionOf(engine, unit(normal)));
  const face = make(engine, 'BRepBuilderAPI_MakeFace', plane, wires[0], false);
  for (const hole of wires.slice(1)) face.Add(hole);
  return resultOf(engine, face);
}

/** A flat face from an outline and its holes. It faces the side from which the outline runs counter-clockwise. */
export function polygonFace(engine: Engine, rings: readonly Vec3[][], tolerance = CONFUSION): CadRaw {
  const area = areaVector(rings[0]);
  if (norm(area) === 0) throw new RangeError(`the outline that starts at [${rings[0][0] ?? ''}] encloses no area`);
  const origin = rings[0][0],
    normal = unit(area);
  const flatten = (p: Vec3): Vec3 => {
    const height = dot(minus(p, origin), normal);
    if (Math.abs(height) > tolerance) throw new RangeError(`[${p}] is ${Math.abs(height)} off the plane of its face`);
    return minus(p, times(normal, height));
  };
  const wires = rings.map((ring, i) => {
    const flat = ring.map(flatten);
    return ringOf(engine, i > 0 && dot(areaVector(flat), normal) > 0 ? flat.reverse() : flat);
  });
  return planarFace(engine, origin, normal, wires);
}

/** The wires of a face, the outer one first, or those of any other shape. Throws if there is none. */
export function wiresOf(engine: Engine, shape: CadRaw): CadRaw[] {
  const wires = partsOf(engine, shape, 'Wire');
  const faces = partsOf(engine, shape, 'Face');
  if (wires.length === 0 || faces.length > 1) throw new TypeError('expected a wire or a single face');
  if (faces.length === 0) return wires;
  const outer = own(engine, engine.oc.BRepTools.OuterWire(faces[0]));
  return [outer, ...wires.filter((wire) => !wire.IsSame(outer))];
}

/** The outer wire of a face, or the one wire of any other shape. */
export function onlyWireOf(engine: Engine, shape: CadRaw): CadRaw {
  const wires = wiresOf(engine, shape);
  if (wires.length > 1 && !hasPart(engine, shape, 'Face'))
    throw new TypeError(`expected one wire, not ${wires.length}`);
  return wires[0];
}
