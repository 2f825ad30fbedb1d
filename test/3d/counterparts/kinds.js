// No library makes these values, since V8 would then have seen its functions with other arrays before they are timed.

const SIZES = { vec: 2, vec3: 3, vec4: 4, quat: 4, mat2d: 6, quat2: 8, mat3: 9, mat4: 16 };

const unit = (values) => values.map((value) => value / Math.hypot(...values));
const rotation = (r) => unit(r.numbers(4));
const scales = (r) => r.numbers(3, 0.5, 3);

/** A unit dual quaternion is a rotation, then anything at right angles to it. */
function motion(r) {
  const real = rotation(r),
    dual = r.numbers(4);
  const along = real.reduce((sum, value, i) => sum + value * dual[i], 0);
  return [...real, ...dual.map((value, i) => value - along * real[i])];
}

/** Three right-handed unit axes at right angles. */
function axes(r) {
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const x = unit(r.numbers(3)),
    y = unit(cross(x, r.numbers(3)));
  return [x, y, cross(x, y)];
}

function placement(r, scale) {
  return [...axes(r).flatMap((axis, i) => [...axis.map((value) => value * scale[i]), 0]), ...r.numbers(3), 1];
}

/** By name, the type of each kind of argument, and a way to draw its numbers. */
const KINDS = {
  ...Object.fromEntries(Object.entries(SIZES).map(([type, size]) => [type, [type, (r) => r.numbers(size)]])),
  number: ['number', (r) => r.between(-3, 3)],
  fraction: ['number', (r) => r.between(0.1, 0.9)],
  low: ['number', (r) => r.between(-12, -1)],
  high: ['number', (r) => r.between(1, 12)],
  direction: ['vec3', (r) => unit(r.numbers(3))],
  scales: ['vec3', scales],
  far: ['vec3', (r) => r.numbers(3, 4, 8)],
  rotation: ['quat', rotation],
  motion: ['quat2', motion],
  basis: ['mat3', (r) => axes(r).flat()],
  rigid: ['mat4', (r) => placement(r, [1, 1, 1])],
  affine: ['mat4', (r) => placement(r, scales(r))],
};

/** A copy of `values` that, half of the time, differs in one place. */
function twinOf(values, r) {
  const at = r.integer(0, 2 * values.length - 1);
  return values.map((value, i) => (i === at ? value + 1 : value));
}

/**
 * Draws `{ type, values, isOut }` for each word of `args`: a kind, `kind*n` for several, `out` for an output of the
 * function's own type, `out:type` for another, or `twin` for a value much like the first.
 */
export function drawArguments(args, ownType, r) {
  const drawn = [];
  for (const word of args.split(' ')) {
    const [kind, times = 1] = word.split('*');
    const isOut = kind.startsWith('out');
    const [type, draw] =
      kind === 'twin'
        ? [drawn[0].type, () => twinOf(drawn[0].values, r)]
        : KINDS[isOut ? (kind.split(':')[1] ?? ownType) : kind];
    for (let i = 0; i < times; i++) drawn.push({ type, values: draw(r), isOut });
  }
  return drawn;
}
