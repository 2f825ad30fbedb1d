import type { Vec3 } from '../../../3d/types.js';
import { whole } from '../../arguments.js';
import { norm, times, unit } from '../../engine/geometry.js';
import { canonicalPoints } from './canonical.js';
import { ambo, dual, gyro, kis, seed } from './operators.js';
import type { Polyhedron } from './polyhedron.js';

const MOST_EDGES = 3000;
const OPERATORS: Record<string, (shape: Polyhedron, degree: number) => Polyhedron> = {
  d: dual,
  a: ambo,
  k: kis,
  g: gyro,
};
/** Seeds and operators in terms of the pyramid, the prism, and dual, ambo, kis and gyro. */
const MEANINGS: Record<string, string> = {
  T: 'Y3',
  C: 'P4',
  O: 'dP4',
  D: 'gY3',
  I: 'dgY3',
  e: 'aa',
  b: 'dkda',
  j: 'da',
  m: 'kda',
  o: 'daa',
  s: 'dg',
  n: 'kd',
  z: 'dk',
};

/** The faces of a polyhedron whose farthest corner is at distance 1. */
export function conwayFacets(notation: string): Vec3[][] {
  if (!/^([abdegjmnosz]|[kt]\d*)*([TCODI]|[PAY]\d+)$/.test(notation))
    throw new SyntaxError(`"${notation}" is not operators of abdegjkmnostz followed by T, C, O, D, I, Pn, An or Yn`);
  const expanded = notation.replace(/t(\d*)/g, 'dk$1d').replace(/\D/g, (letter) => MEANINGS[letter] ?? letter);
  const [[, letter, sides], ...operators] = [...expanded.matchAll(/(\D)(\d*)/g)].reverse();
  let shape = seed(letter, whole('the number of sides', Number(sides), 3, 256));
  for (const [, operator, degree] of operators) {
    shape = OPERATORS[operator](shape, Number(degree));
    if (shape.faces.flat().length > 2 * MOST_EDGES) throw new RangeError(`"${notation}" has over ${MOST_EDGES} edges`);
    shape.points = shape.points.map(unit);
  }
  if (operators.length > 0) shape.points = canonicalPoints(shape);
  const radius = Math.max(...shape.points.map(norm));
  return shape.faces.map((face) => face.map((i) => times(shape.points[i], 1 / radius)));
}
