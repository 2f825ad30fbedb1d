import type { Vec3In } from '../../3d/types.js';
import { direction, finite, point, requireSizes, within } from '../arguments.js';
import { booleanOf } from '../engine/boolean.js';
import { axisOf, CONFUSION, diagonalOf, massOf, roughVolume, times, tupleOf, vectorOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { make, own } from '../engine/memory.js';
import { crossesItself } from '../engine/probe.js';
import { built, hasPart, loosePartsOf, oneShape, partsOf, requireValid, resultOf } from '../engine/topology.js';
import { onlyWireOf, wireOf, wiresOf } from '../engine/wires.js';
import { produce, shapeList, type Step } from '../operation.js';
import type { Build } from '../store.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape } from '../types.js';

/** Options of `cadRevolve`. */
export interface CadRevolveOptions extends CadKeepOptions {
  /** The direction of the axis. The default is +z. */
  axis?: Vec3In;
  /** A point on the axis. The default is the origin. */
  about?: Vec3In;
}

/** Options of `cadLoft`. */
export interface CadLoftOptions extends CadKeepOptions {
  /** Joins each section to the next by straight lines, in place of one smooth surface. */
  ruled?: boolean;
}

/** Sweeps a face along `vector` into a solid, or a wire into a shell. */
export function cadExtrude(cad: Cad, shape: CadShape, vector: Vec3In, options?: CadKeepOptions): CadShape {
  const plan = (): Step => {
    const key = direction('vector', vector);
    const build: Build = (engine, [raw]) => {
      const prism = built(engine, 'BRepPrimAPI_MakePrism', profileOf(engine, raw), vectorOf(engine, key), true, true);
      return checked(engine, prism, 'the vector must lead out of the plane of the profile');
    };
    return { key, inputs: [shape], build };
  };
  return produce(cad, 'cadExtrude', plan, options);
}

/** Turns a face into a solid, or a wire into a shell, by up to 2π either way. */
export function cadRevolve(
  cad: Cad,
  shape: CadShape,
  angle: number = 2 * Math.PI,
  options?: CadRevolveOptions,
): CadShape {
  const plan = (): Step => {
    const axis = direction('axis', options?.axis ?? [0, 0, 1]),
      about = point('about', options?.about ?? [0, 0, 0]);
    requireSizes({ 'the size of angle': Math.abs(within('angle, in radians,', angle, -2 * Math.PI, 2 * Math.PI)) });
    const failure = 'the profile must lie on one side of the axis, and must not turn within its own plane';
    const build: Build = (engine, [raw]) => {
      const line = axisOf(engine, about, times(axis, Math.sign(angle)));
      const builder = make(engine, 'BRepPrimAPI_MakeRevol', profileOf(engine, raw), line, Math.abs(angle), true);
      return checked(engine, resultOf(engine, builder, failure), failure);
    };
    return { key: [angle, axis, about], inputs: [shape], build };
  };
  return produce(cad, 'cadRevolve', plan, options);
}

/** A solid through closed wires, or faces without holes, in order. Open wires give a shell. */
export function cadLoft(cad: Cad, sections: readonly CadShape[], options?: CadLoftOptions): CadShape {
  const ruled = Boolean(options?.ruled);
  const failure = 'the sections must be apart, in order, and all closed or all open, and the first and last flat';
  const build: Build = (engine, shapes) => {
    const wires = shapes.flatMap((shape) => wiresOf(engine, shape));
    if (wires.length < 2) throw new RangeError('it needs at least two sections');
    if (wires.length > shapes.length) throw new RangeError('each section must be one wire, with no holes');
    const closed = wires.every((wire) => engine.oc.BRep_Tool.IsClosed(wire));
    const builder = make(engine, 'BRepOffsetAPI_ThruSections', closed, ruled, 1e-6);
    builder.SetMutableInput(false);
    for (const wire of wires) builder.AddWire(wire);
    builder.Build(make(engine, 'Message_ProgressRange'));
    return uncrossed(engine, checked(engine, resultOf(engine, builder, failure), failure), failure);
  };
  return produce(cad, 'cadLoft', () => ({ key: ruled, inputs: shapeList(sections), build }), options);
}

/**
 * Sweeps a profile, from where it is, along a wire, and mitres the corners. A face gives a solid and a wire a shell.
 * The result replaces both the profile and the path.
 */
export function cadSweep(cad: Cad, profile: CadShape, path: CadShape, options?: CadKeepOptions): CadShape {
  const failure = 'the profile must lie across the path, and be small enough for its bends and not to meet itself';
  const build: Build = (engine, [raw, spine]) => {
    const sweep = (sectionOf: (wire: CadRaw) => CadRaw): CadRaw =>
      pipes(engine, raw, onlyWireOf(engine, spine), false, failure, (builder, wire) => {
        builder.SetTransitionMode('BRepBuilderAPI_RightCorner');
        builder.Add(sectionOf(wire), false, false);
      });
    let swept: CadRaw;
    try {
      swept = sweep((wire) => wire);
    } catch (error) {
      // The engine cannot mitre a whole circle that leans against the path, but it can mitre the halves.
      if (!partsOf(engine, raw, 'Wire').some((wire) => isCircle(engine, wire))) throw error;
      swept = sweep((wire) => (isCircle(engine, wire) ? halved(engine, wire) : wire));
    }
    return uncrossed(engine, swept, failure);
  };
  return produce(cad, 'cadSweep', () => ({ key: [], inputs: [profile, path], build }), options);
}

/** Raises a face or closed wire in the xy plane by `height` into a solid, while turning it about the z axis. */
export function cadExtrudeAndRotate(
  cad: Cad,
  profile: CadShape,
  height: number,
  angle: number,
  options?: CadKeepOptions,
): CadShape {
  const build: Build = (engine, [raw]) => {
    const base = massOf(engine, raw, 1).center[2];
    const spine = wireOf(engine, [{ to: [0, 0, base] }, { to: [0, 0, base + height] }], false);
    const guide = helix(engine, diagonalOf(engine, raw), base, height, angle);
    return pipes(engine, raw, spine, true, 'the profile must be flat and level', (builder, wire) => {
      builder.SetMode(guide, false, 'BRepFill_NoContact');
      builder.SetMaxSegments(200);
      builder.Add(wire, false, false);
    });
  };
  const plan = (): Step => {
    requireSizes({ 'the size of height': Math.abs(finite('height', height)) });
    within('angle, in radians,', angle, -100, 100);
    return { key: [height, angle], inputs: [profile], build };
  };
  return produce(cad, 'cadExtrudeAndRotate', plan, options);
}

function isCircle(engine: Engine, wire: CadRaw): boolean {
  const edges = partsOf(engine, wire, 'Edge');
  if (edges.length !== 1 || !engine.oc.BRep_Tool.IsClosed(wire)) return false;
  return make(engine, 'BRepAdaptor_Curve', edges[0]).GetType() === 'GeomAbs_Circle';
}

/** A circle as a wire of two arcs. */
function halved(engine: Engine, circle: CadRaw): CadRaw {
  const curve = make(engine, 'BRepAdaptor_Curve', partsOf(engine, circle, 'Edge')[0]);
  const [a, b, c, d] = [0, 1, 2, 3].map((quarter) => tupleOf(own(engine, curve.Value((quarter * Math.PI) / 2))));
  return wireOf(engine, [{ to: a }, { through: b, to: c }, { through: d, to: a }], false);
}

/** A helix about the z axis, as a straight line on a cylinder. */
function helix(engine: Engine, radius: number, base: number, height: number, angle: number): CadRaw {
  const cylinder = make(engine, 'Geom_CylindricalSurface', make(engine, 'gp_Ax3'), radius);
  const line = make(engine, 'Geom2d_Line', make(engine, 'gp_Pnt2d', 0, base), make(engine, 'gp_Dir2d', angle, height));
  const builder = make(engine, 'BRepBuilderAPI_MakeEdge', line, cylinder, 0, Math.sqrt(angle ** 2 + height ** 2));
  const wire = own(engine, make(engine, 'BRepBuilderAPI_MakeWire', own(engine, builder.Edge())).Wire());
  engine.oc.BRepLib.BuildCurves3d(wire, 1e-7 * radius, 'GeomAbs_C2', 14, 200);
  return wire;
}

/** Sweeps each face or wire of `profile`. The engine sweeps only wires, so holes are swept too, and cut out. */
function pipes(
  engine: Engine,
  profile: CadRaw,
  spine: CadRaw,
  fillWires: boolean,
  failure: string,
  load: (builder: CadRaw, wire: CadRaw) => void,
): CadRaw {
  const faces = partsOf(engine, profileOf(engine, profile), 'Face');
  const pipe = (wire: CadRaw): CadRaw => {
    const builder = make(engine, 'BRepOffsetAPI_MakePipeShell', spine);
    load(builder, wire);
    builder.Build(make(engine, 'Message_ProgressRange'));
    const solid = faces.length > 0 || (fillWires && engine.oc.BRep_Tool.IsClosed(wire));
    if (builder.IsDone() && solid && !builder.MakeSolid()) throw new Error(failure);
    return resultOf(engine, builder, failure);
  };
  const solids = faces.map((face) => {
    const [outer, ...holes] = wiresOf(engine, face).map(pipe);
    return holes.length > 0 ? booleanOf(engine, 'Cut', [outer], holes) : outer;
  });
  return checked(engine, oneShape(engine, faces.length > 0 ? solids : wiresOf(engine, profile).map(pipe)), failure);
}

function profileOf(engine: Engine, shape: CadRaw): CadRaw {
  if (hasPart(engine, shape, 'Solid') || !hasPart(engine, shape, 'Edge'))
    throw new TypeError('the profile must be made of faces or wires');
  return shape;
}

/** A swept shape that is valid, and whose solids each have some thickness and face outward. */
function checked(engine: Engine, shape: CadRaw, failure: string): CadRaw {
  const solids = partsOf(engine, shape, 'Solid');
  if (solids.length === 0 && !(massOf(engine, shape, 2).size > CONFUSION * diagonalOf(engine, shape)))
    throw new Error(failure);
  const outward = solids.map((solid) => {
    const volume = roughVolume(engine, solid);
    if (!(Math.abs(volume) > CONFUSION * massOf(engine, solid, 2).size)) throw new Error(failure);
    return volume < 0 ? own(engine, solid.Reversed()) : solid;
  });
  const isTurned = outward.some((solid, i) => solid !== solids[i]);
  return requireValid(
    engine,
    isTurned ? oneShape(engine, [...outward, ...loosePartsOf(engine, shape)]) : shape,
    failure,
  );
}

function uncrossed(engine: Engine, shape: CadRaw, failure: string): CadRaw {
  if (crossesItself(engine, shape)) throw new Error(failure);
  return shape;
}
