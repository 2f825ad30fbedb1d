import { boxIndexAlloc, boxIndexBuild, polylinesAlloc } from 'shapekernel';
import { tuple } from './inputs.js';

const LENGTHS = { Vec: 2, Interval: 2, Circle: 3, Contact: 5, Sweep: 5, Mat2d: 6, Mat2dParts: 6, Rect: 8 };
const boxes = (g) => Float64Array.from(Array.from({ length: 20 }, g.box).flat());

function frame(g) {
  const angle = g.number();
  return tuple(...g.numbers(2), Math.cos(angle), Math.sin(angle));
}

const kinds = {
  number: (g) => g.number(),
  size: (g) => g.size(),
  fraction: (g) => g.fraction(),
  tolerance: (g) => g.random.pick([0, 0.01]),
  index: (g) => g.random.integer(0, 3),
  several: () => 5,
  count: (g) => (g.degenerate ? g.random.pick([0, 1, 2, 8, 8]) : 8),
  box: (g) => g.box(),
  circle: (g) => tuple(...g.numbers(2), g.size()),
  frame,
  rect: (g) => tuple(...frame(g), ...g.box()),
  list: (g) => g.list(40),
  convex: (g) => g.list(6),
  boxes,
  ids: () => new Uint32Array(64),
  boxIndex: (g) => boxIndexBuild(boxIndexAlloc(), boxes(g)),
  polylines: polylinesAlloc,
};

function make(g, kind) {
  if (kind.startsWith('out')) return g.out(LENGTHS[kind.slice(3)] ?? 4);
  return kinds[kind]?.(g) ?? g.numbers(LENGTHS[kind[0].toUpperCase() + kind.slice(1)] ?? 4);
}

/** A row from the kinds of its arguments, such as `outVec vec mat2d`. */
export const takes = (signature) => (g) =>
  signature
    .split(' ')
    .filter(Boolean)
    .map((kind) => make(g, kind));

export const makes = (signature) => ({ args: takes(signature), allocates: 'makes a new value' });
