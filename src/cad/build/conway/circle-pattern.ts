// Circles that cross at right angles, after Bobenko and Springborn, "Variational principles for circle patterns and
// Koebe's theorem". Their radii minimise a convex function, so Newton's method finds them from any start.

/** Passes its `points` counter-clockwise, and crosses `neighbours[k]` at points `k` and `k + 1`. */
export interface Circle {
  points: number[];
  neighbours: number[];
}

const MOST_NEWTON_STEPS = 200;

/** Places the points in the plane. Point 0 is left out: it is at infinity, and the circles through it are lines. */
export function layOutPattern(circles: Circle[]): [x: number, y: number][] {
  const radii = findLogRadii(circles).map(Math.exp);
  const places: [number, number][] = [];
  const first = radii.indexOf(Math.max(...radii.filter(Number.isFinite)));
  const queue = [{ id: first, x: 0, y: 0, point: circles[first].points[0], angle: 0 }];
  const queued = new Set([first]);
  for (const { id, x, y, point, angle: firstAngle } of queue) {
    const { points, neighbours } = circles[id],
      radius = radii[id];
    for (
      let i = 0, k = points.indexOf(point), angle = firstAngle;
      i < points.length;
      i++, k = (k + 1) % points.length
    ) {
      places[points[k]] ??= [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
      const other = neighbours[k],
        half = Math.atan(radii[other] / radius),
        reach = Math.sqrt(radius ** 2 + radii[other] ** 2);
      if (reach < Infinity && !queued.has(other)) {
        queued.add(other);
        const center = { x: x + reach * Math.cos(angle + half), y: y + reach * Math.sin(angle + half) };
        queue.push({ id: other, ...center, point: points[k], angle: angle - Math.PI / 2 });
      }
      angle += 2 * half;
    }
  }
  return places;
}

/** The radii at which each circle's neighbours go round it exactly once. */
function findLogRadii(circles: Circle[]): number[] {
  let logs = circles.map(({ points }): number => (points.includes(0) ? Infinity : 0));
  for (let step = 0, size = 1; step < MOST_NEWTON_STEPS && size > 1e-9; step++) {
    const gaps = circles.map(({ neighbours }, id) =>
      logs[id] === Infinity ? [] : neighbours.map((other) => logs[other] - logs[id]),
    );
    const excess = gaps.map((row) => row.reduce((sum, gap) => sum + Math.atan(Math.exp(gap)), row.length && -Math.PI));
    const weights = gaps.map((row) => row.map((gap) => 0.5 / Math.cosh(gap)));
    // Scale is free, so one circle is held still.
    const held = logs.findIndex(Number.isFinite);
    weights[held] = [];
    excess[held] = 0;
    const change = solve(
      (x) => weights.map((row, id) => row.reduce((sum, w, k) => sum + w * (x[id] - x[circles[id].neighbours[k]]), 0)),
      excess,
    );
    size = Math.max(...change.map(Math.abs));
    logs = logs.map((log, id) => log + change[id] / Math.max(1, size));
  }
  return logs;
}

/** Conjugate gradients. */
function solve(multiply: (x: number[]) => number[], target: number[]): number[] {
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const addScaled = (a: number[], b: number[], scale: number): number[] => a.map((value, i) => value + scale * b[i]);
  let x = target.map(() => 0),
    residual = target,
    direction = target,
    error = dot(target, target);
  const enough = 1e-16 * error;
  for (let step = 0; step < 4 * target.length && error > enough; step++) {
    const image = multiply(direction),
      length = error / dot(direction, image),
      lastError = error;
    x = addScaled(x, direction, length);
    residual = addScaled(residual, image, -length);
    error = dot(residual, residual);
    direction = addScaled(residual, direction, error / lastError);
  }
  return x;
}
