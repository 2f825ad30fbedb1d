import * as k from 'shapekernel';

const makes = (args) => ({ args, allocates: 'makes a new value' });
const loose = (g, length) => Array.from({ length }, g.number);
const hits = () => new Float64Array(64);
const radii = (g) => g.numbers(2).map(Math.abs);

function bezierRows(type, size) {
  const curve = (g) => g.numbers(size);
  const rows = {
    Alloc: makes(() => []),
    Create: makes((g) => loose(g, size)),
    Set: (g) => [g.out(size), ...loose(g, size)],
    Copy: (g) => [g.out(size), curve(g)],
    Equals: (g) => [curve(g), curve(g)],
    PointAt: (g) => [g.out(2), curve(g), g.fraction()],
    DirectionAt: (g) => [g.out(2), curve(g), g.fraction()],
    Trim: (g) => [g.out(size), curve(g), g.fraction(), g.fraction()],
    Split: (g) => [g.out(size), g.out(size), curve(g), g.fraction()],
    TransformBy: (g) => [g.out(size), curve(g), g.numbers(6)],
    Bounds: (g) => [g.out(4), curve(g)],
    Length: (g) => [curve(g)],
    DistanceAt: (g) => [curve(g), g.fraction()],
    ParameterAtDistance: (g) => [curve(g), g.size()],
    NearestPoint: (g) => [g.out(4), curve(g), g.numbers(2)],
    IntersectSegment: (g) => [hits(), curve(g), g.numbers(4)],
    IntersectRay: (g) => [hits(), curve(g), g.numbers(4)],
    IntersectLine: (g) => [hits(), curve(g), g.numbers(4)],
  };
  return Object.fromEntries(Object.entries(rows).map(([name, row]) => [type + name, row]));
}

/** One verb of each kind, and a second subpath. */
function path(g) {
  const point = () => g.numbers(2),
    out = k.pathMoveTo(k.pathAlloc(), point());
  k.pathCubicTo(k.pathQuadraticTo(out, point(), point()), point(), point(), point());
  k.pathClose(k.pathArcTo(out, radii(g), g.number(), true, false, point()));
  return k.pathLineTo(out, point());
}

const START = k.vecCreate(0.5, 0.5);
const appends = (rest) => ({
  args: (g) => [k.pathMoveTo(k.pathAlloc(), START), ...rest(g)],
  reset: (out) => k.pathMoveTo(k.pathClear(out), START),
});
const parameter = (g) => 6 * g.fraction();

const ignore = () => {};
const context = Object.fromEntries(
  ['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo', 'ellipse', 'closePath'].map((name) => [name, ignore]),
);
const draws = (shape) => ({ args: (g) => [context, shape(g)], allocates: 'passes loose numbers to the context' });

export default {
  ...bezierRows('quadratic', 6),
  ...bezierRows('cubic', 8),
  cubicFromQuadratic: (g) => [g.out(8), g.numbers(6)],
  cubicIntersectCubic: (g) => [hits(), g.numbers(8), g.numbers(8)],
  pathAlloc: makes(() => []),
  pathClear: (g) => [path(g)],
  pathCopy: (g) => [k.pathAlloc(), path(g)],
  pathSegmentCount: (g) => [path(g)],
  pathMoveTo: appends((g) => [g.numbers(2)]),
  pathLineTo: appends((g) => [g.numbers(2)]),
  pathQuadraticTo: appends((g) => [g.numbers(2), g.numbers(2)]),
  pathCubicTo: appends((g) => [g.numbers(2), g.numbers(2), g.numbers(2)]),
  pathArcTo: appends((g) => [radii(g), g.number(), false, true, g.numbers(2)]),
  pathClose: appends(() => []),
  pathAddCircle: appends((g) => [g.numbers(3).map(Math.abs)]),
  pathAddEllipse: appends((g) => [g.numbers(2), radii(g), g.number()]),
  pathAddRoundedBox: appends((g) => [g.box(), g.size()]),
  pathAddSpline: appends((g) => [g.list(12), { closed: true }]),
  pathFromSVGPath: { args: (g) => [k.pathAlloc(), k.pathToSVGPath(path(g))], allocates: 'reads text' },
  pathToSVGPath: makes((g) => [path(g)]),
  pathDraw: draws(path),
  polygonDraw: draws((g) => k.polygonFromPath(k.polygonAlloc(), path(g))),
  pathPointAt: (g) => [g.out(2), path(g), parameter(g)],
  pathDirectionAt: (g) => [g.out(2), path(g), parameter(g)],
  pathBounds: (g) => [g.out(4), path(g)],
  pathLength: (g) => [path(g)],
  pathDistanceAt: (g) => [path(g), parameter(g)],
  pathParameterAtDistance: (g) => [path(g), 5 * g.size()],
  pathNearestPoint: (g) => [g.out(4), path(g), g.numbers(2)],
  pathTransformBy: (g) => [k.pathAlloc(), path(g), g.numbers(6)],
  pathTrim: (g) => [k.pathAlloc(), path(g), g.fraction(), parameter(g)],
  pathSplit: (g) => [k.pathAlloc(), k.pathAlloc(), path(g), parameter(g)],
  pathIntersectSegment: (g) => [hits(), path(g), g.numbers(4)],
  pathIntersectRay: (g) => [hits(), path(g), g.numbers(4)],
  pathIntersectLine: (g) => [hits(), path(g), g.numbers(4)],
  pathLocatePoint: (g) => [path(g), g.numbers(2), g.random.pick([undefined, { fillRule: 'evenodd', tolerance: 0.01 }])],
  pathFlatten: (g) => [k.polylinesAlloc(), path(g), 0.05],
  polygonFromPath: (g) => [k.polygonAlloc(), path(g), g.random.pick([undefined, { tolerance: 0.05 }])],
};
