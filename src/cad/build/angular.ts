import type { Vec3, Vec3In } from '../../3d/types.js';
import type { NumbersIn } from '../../core/types.js';
import { finite, point, requireSizes, whole, within } from '../arguments.js';
import { areaVector, minus, norm, pointAt } from '../engine/geometry.js';
import { solidOfFacets } from '../engine/sewing.js';
import { built } from '../engine/topology.js';
import { produce, type Step } from '../operation.js';
import type { Cad, CadKeepOptions, CadShape } from '../types.js';
import type { CadCenteredOptions } from './round.js';

/** A box from the origin along +x, +y and +z. */
export function cadBox(cad: Cad, width: number, depth: number, height: number, options?: CadCenteredOptions): CadShape {
  const plan = (): Step =>
    boxStep(options?.centered ? [-width / 2, -depth / 2, -height / 2] : [0, 0, 0], [width, depth, height]);
  return produce(cad, 'cadBox', plan, options as CadKeepOptions);
}

/** The box between two corners. `max` must be above `min` on each axis. */
export function cadBoxByMinMax(cad: Cad, min: Vec3In, max: Vec3In): CadShape {
  return produce(cad, 'cadBoxByMinMax', () => boxStep(point('min', min), minus(point('max', max), min)));
}

function boxStep(corner: Vec3, [width, depth, height]: Vec3): Step {
  requireSizes({ width, depth, height });
  return {
    key: [corner, width, depth, height],
    build: (engine) => built(engine, 'BRepPrimAPI_MakeBox', pointAt(engine, corner), width, depth, height),
  };
}

/** A regular prism standing on the origin, with 3 to 256 sides. Its corners are at `radius`, the first on +x. */
export function cadPrism(cad: Cad, radius: number, sides: number, height: number): CadShape {
  return produce(cad, 'cadPrism', () => {
    requireSizes({ radius, height });
    const turn = (2 * Math.PI) / whole('sides', sides, 3, 256);
    const ring = (z: number): Vec3[] =>
      Array.from({ length: sides }, (_, i) => [radius * Math.cos(i * turn), radius * Math.sin(i * turn), z]);
    return between(ring(0), ring(height));
  });
}

/** A pyramid on the rectangle from the origin to `[width, depth]`, cut off at the fraction `truncate` of its height. */
export function cadPyramid(cad: Cad, width: number, depth: number, height: number, truncate = 1): CadShape {
  return produce(cad, 'cadPyramid', () => {
    requireSizes({ width, depth, height, truncate: within('truncate', truncate, 0, 1) });
    const section = (t: number): Vec3[] =>
      corners([(width * t) / 2, width * (1 - t / 2)], [(depth * t) / 2, depth * (1 - t / 2)]).map(([x, y]) => [
        x,
        y,
        height * t,
      ]);
    return between(section(0), section(truncate));
  });
}

/**
 * A solid from a `width` by `height` rectangle at y = 0 to another at y = `depth`, whose z and x ranges are
 * `endHeight` and `endWidth`. Each is `[min, max]`, or a maximum from 0. By default the far end is an edge at z = 0.
 */
export function cadWedge(
  cad: Cad,
  width: number,
  depth: number,
  height: number,
  endHeight: number | NumbersIn = 0,
  endWidth: number | NumbersIn = width,
): CadShape {
  return produce(cad, 'cadWedge', () => {
    requireSizes({ width, depth, height });
    const near = corners([0, height], [0, width]).map(([z, x]): Vec3 => [x, 0, z]);
    const far = corners(range('endHeight', endHeight), range('endWidth', endWidth)).map(([z, x]): Vec3 => [
      x,
      depth,
      z,
    ]);
    return between(near, far);
  });
}

function range(name: string, value: number | NumbersIn): number[] {
  if (typeof value === 'number') return [0, within(name, value, 0)];
  return [finite(name, value[0]), within(`the maximum of ${name}`, value[1], value[0])];
}

function corners([u0, u1]: number[], [v0, v1]: number[]): number[][] {
  return [
    [u0, v0],
    [u1, v0],
    [u1, v1],
    [u0, v1],
  ];
}

/** The solid between two matching rings, of which the second may have shrunk to an edge or a point. */
function between(bottom: Vec3[], top: Vec3[]): Step {
  const sides = bottom.map((corner, i) => {
    const next = (i + 1) % bottom.length;
    return [corner, bottom[next], top[next], top[i]];
  });
  const facets = [[...bottom].reverse(), top, ...sides]
    .filter((ring) => norm(areaVector(ring)) > 0)
    .map((ring) => [ring]);
  return { key: [bottom, top], build: (engine) => solidOfFacets(engine, facets) };
}
