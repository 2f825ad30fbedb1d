import type { Vec3 } from '../../3d/types.js';
import { requireSizes, within } from '../arguments.js';
import { axisOf, frameOf } from '../engine/geometry.js';
import type { Engine } from '../engine/load.js';
import { built, requireValid } from '../engine/topology.js';
import { type Piece, planarFace, wireOf } from '../engine/wires.js';
import { produce, type Step } from '../operation.js';
import type { Cad, CadKeepOptions, CadRaw, CadShape } from '../types.js';

/** For primitives that stand on the origin. */
export interface CadCenteredOptions {
  /** Puts the middle of the shape's box at the origin. */
  centered?: boolean;
}

/** A cylinder along z, standing on the origin. */
export function cadCylinder(cad: Cad, radius: number, height: number, options?: CadCenteredOptions): CadShape {
  const base = options?.centered ? -height / 2 : 0;
  const build = (engine: Engine): CadRaw =>
    built(engine, 'BRepPrimAPI_MakeCylinder', frameOf(engine, [0, 0, base], [0, 0, 1]), radius, height);
  const plan = (): Step => {
    requireSizes({ radius, height });
    return { key: [radius, height, base], build };
  };
  return produce(cad, 'cadCylinder', plan, options as CadKeepOptions);
}

/** A cone along z, standing on the origin. One of the radii may be 0. */
export function cadCone(
  cad: Cad,
  bottomRadius: number,
  topRadius: number,
  height: number,
  options?: CadCenteredOptions,
): CadShape {
  const plan = (): Step => {
    const larger = Math.max(within('bottomRadius', bottomRadius, 0), within('topRadius', topRadius, 0));
    requireSizes({ 'the larger radius': larger, height });
    const base = options?.centered ? -height / 2 : 0;
    const side = [{ to: at(bottomRadius, base) }, { to: at(topRadius, base + height) }];
    return { key: side, build: (engine) => turn(engine, side) };
  };
  return produce(cad, 'cadCone', plan, options as CadKeepOptions);
}

/** A sphere about the origin. */
export function cadSphere(cad: Cad, radius: number): CadShape {
  return produce(cad, 'cadSphere', () => {
    requireSizes({ radius });
    return { key: radius, build: (engine) => built(engine, 'BRepPrimAPI_MakeSphere', radius) };
  });
}

/** The half of a sphere about the origin that has z ≥ 0. */
export function cadDome(cad: Cad, radius: number): CadShape {
  return produce(cad, 'cadDome', () => {
    requireSizes({ radius });
    const side = [
      { to: at(radius, 0) },
      { through: at(radius * Math.SQRT1_2, radius * Math.SQRT1_2), to: at(0, radius) },
    ];
    return { key: radius, build: (engine) => turn(engine, side) };
  });
}

/** A torus about the z axis. The pipe must be thinner than the ring. */
export function cadTorus(cad: Cad, ringRadius: number, pipeRadius: number): CadShape {
  return produce(cad, 'cadTorus', () => {
    requireSizes({ ringRadius, pipeRadius, 'ringRadius - pipeRadius': ringRadius - pipeRadius });
    const key = [ringRadius, pipeRadius];
    return { key, build: (engine) => built(engine, 'BRepPrimAPI_MakeTorus', ...key) };
  });
}

/** A cylinder from z = 0 to `height` whose rims are rounded. The height includes the rounded ends. */
export function cadCapsule(cad: Cad, radius: number, height: number, endRadius: number = radius): CadShape {
  return produce(cad, 'cadCapsule', () => {
    requireSizes({ radius, height });
    within('endRadius', endRadius, 0, radius);
    within('height, which includes both ends,', height, 2 * endRadius);
    const flat = radius - endRadius,
      bulge = endRadius * Math.SQRT1_2;
    const side = [
      { to: at(flat, 0) },
      { through: at(flat + bulge, endRadius - bulge), to: at(radius, endRadius) },
      { to: at(radius, height - endRadius) },
      { through: at(flat + bulge, height - endRadius + bulge), to: at(flat, height) },
    ];
    return { key: side, build: (engine) => turn(engine, side) };
  });
}

function at(radius: number, z: number): Vec3 {
  return [radius, 0, z];
}

/** The solid between the z axis and a rising path in the xz plane that is turned about it. */
function turn(engine: Engine, side: Piece[]): CadRaw {
  const bottom = at(0, side[0].to[2]),
    top = at(0, side[side.length - 1].to[2]);
  const profile = planarFace(
    engine,
    bottom,
    [0, -1, 0],
    [wireOf(engine, [{ to: bottom }, ...side, { to: top }], true)],
  );
  const solid = built(engine, 'BRepPrimAPI_MakeRevol', profile, axisOf(engine, bottom, [0, 0, 1]), 2 * Math.PI, false);
  return requireValid(engine, solid, 'these sizes give no valid solid');
}
