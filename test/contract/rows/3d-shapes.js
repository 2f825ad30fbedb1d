const corners = (g) => [g.numbers(3), g.numbers(3), g.numbers(3)];

export default {
  triangleArea: corners,
  triangleCross: (g) => [g.out(3), ...corners(g)],
  triangleNormal: (g) => [g.out(3), ...corners(g)],
  triangleCentroid: (g) => [g.out(3), ...corners(g)],
  triangleBounds: (g) => [g.out(6), ...corners(g)],
  triangleBarycentric: (g) => [g.out(3), ...corners(g), g.numbers(3)],
  triangleNearestPoint: (g) => [g.out(5), ...corners(g), g.numbers(3)],
  triangleDistanceToPoint: (g) => [...corners(g), g.numbers(3)],
  triangleContainsPoint: (g) => [...corners(g), g.numbers(3), g.size()],
};
