// Arc length by Gauss-Legendre quadrature. The speed is smooth but for the complex parameters at which it is zero, and
// the error of n points falls as ρ^(-2n), where ρ sizes the Bernstein ellipse through the nearest of them (Trefethen,
// "Is Gauss Quadrature Better than Clenshaw-Curtis?", 2008). So the order is chosen beforehand, and no cusp can hide
// between the nodes, as it can from a comparison of two rules.
import { evaluate, isCircular, type Curve } from './curve.js';
import { gaussLegendreRules, HIGHEST_ORDER, ORDER_STEP } from './gauss-legendre.js';
import { improveGuess, rootSearchAlloc } from './roots.js';

export interface Measure {
  /** The error allowed. Anything below `FINEST` times the curve's size counts as that. */
  tolerance: number;
  /** What {@link measureLength} finds. */
  length: number;
  /** What {@link findDistance} looks for. */
  distance: number;
}

export function measureAlloc(): Measure {
  return { tolerance: NaN, length: NaN, distance: NaN };
}

const FINEST = 1e-12;
/** No part is cut shorter than this, as its whole length is then within the tolerance. */
const SHORTEST_PART = 1e-13;

/** The part of a stretch that one rule covers. */
const part = { low: NaN, high: NaN, allowedError: NaN };
type Part = typeof part;

/** Two zeros of the speed, each as its real part and the square of its imaginary part. NaN where there is none. */
const zeros = /* @__PURE__ */ new Float64Array(4);
const search = /* @__PURE__ */ rootSearchAlloc();

/** Finds the length of the curve's stretch. */
export function measureLength(measure: Measure, curve: Curve): Measure {
  const { sweep, from, to } = curve;
  const hasEvenSpeed =
    sweep > 0 ? isCircular(curve) : curve.bx === 0 && curve.by === 0 && curve.cx === 0 && curve.cy === 0;
  if (hasEvenSpeed || !(from < to)) {
    measure.length = Math.sqrt(curve.ax * curve.ax + curve.ay * curve.ay) * (sweep || 1) * (to - from);
    return measure;
  }
  if (sweep > 0) storeArcZero(curve);
  else storePolynomialZeros(curve);
  const share = measure.tolerance / ((sweep > 1 ? sweep : 1) * curve.reach);
  part.allowedError = share > FINEST ? share : FINEST;
  measure.length = 0;
  for (part.low = from; part.low < to; part.low = part.high) {
    part.high = to;
    let order;
    do order = chooseOrder(part, curve);
    while (order === 0);
    if (sweep > 0) addArcPart(measure, curve, part, order);
    else addPolynomialPart(measure, curve, part, order);
  }
  return measure;
}

/** Gives the number of points that the part needs. If no rule has so many, shortens the part and gives 0. */
function chooseOrder(part: Part, { sweep }: Curve): number {
  const { low, high, allowedError } = part,
    width = high - low;
  // The major axis of the Bernstein ellipse, whose foci are the ends of the part.
  let major = 1e3 * width,
    cut = low + width / 2;
  if (sweep > 0) {
    // An arc has a zero in each half turn, and its sines grow fast away from the real line.
    zeros[0] += (Math.round(((cut - zeros[0]) * sweep) / Math.PI) * Math.PI) / sweep;
    major = Math.sqrt(width * width + 16 / (sweep * sweep));
  }
  for (let at = 0; at < 4; at += 2) {
    const left = zeros[at] - low,
      right = high - zeros[at],
      offSq = zeros[at + 1];
    const isWithin = Math.min(left, right) > SHORTEST_PART;
    // A real zero is a kink, and the speed is smooth right up to it.
    if (100 * offSq <= allowedError && !isWithin) continue;
    const throughZero = Math.sqrt(left * left + offSq) + Math.sqrt(right * right + offSq);
    if (!(throughZero < major)) continue;
    major = throughZero;
    cut = isWithin ? zeros[at] : left < right ? low + width / 8 : high - width / 8;
  }
  // With `major / width = cosh x`, ρ is eˣ. Doubling x three times gives a floor under ρ⁸, the gain of four points.
  let cosh = major / width;
  for (let i = 0; i < 3; i++) cosh = 2 * cosh * cosh - 1;
  const gain = 2 * cosh - 1;
  for (
    let order = ORDER_STEP, margin = allowedError * gain;
    order <= HIGHEST_ORDER;
    order += ORDER_STEP, margin *= gain
  )
    if (!(margin < 1)) return order;
  if (width <= SHORTEST_PART) return ORDER_STEP;
  part.high = cut;
  return 0;
}

function addPolynomialPart(measure: Measure, { ax, ay, bx, by, cx, cy }: Curve, part: Part, order: number): void {
  const middle = (part.low + part.high) / 2,
    half = (part.high - part.low) / 2;
  // The derivative about the middle: `velocity + slope·x + bend·x²`, for x from -1 to 1.
  const velocityX = ax + middle * (2 * bx + 3 * middle * cx),
    velocityY = ay + middle * (2 * by + 3 * middle * cy);
  const slopeX = half * (2 * bx + 6 * middle * cx),
    slopeY = half * (2 * by + 6 * middle * cy);
  const bendX = 3 * half * half * cx,
    bendY = 3 * half * half * cy;
  const rules = gaussLegendreRules();
  let sum = 0;
  for (let at = order * HIGHEST_ORDER, end = at + order; at < end; at += 2) {
    const x = rules[at];
    const evenX = velocityX + bendX * (x * x),
      evenY = velocityY + bendY * (x * x);
    const leftX = evenX - slopeX * x,
      leftY = evenY - slopeY * x;
    const rightX = evenX + slopeX * x,
      rightY = evenY + slopeY * x;
    sum += rules[at + 1] * (Math.sqrt(leftX * leftX + leftY * leftY) + Math.sqrt(rightX * rightX + rightY * rightY));
  }
  measure.length += half * sum;
}

function addArcPart(measure: Measure, curve: Curve, part: Part, order: number): void {
  const half = (part.high - part.low) / 2,
    rules = gaussLegendreRules();
  for (let at = order * HIGHEST_ORDER, end = at + order; at < end; at += 2) {
    for (let side = -1; side <= 1; side += 2) {
      curve.t = part.low + half * (1 + side * rules[at]);
      evaluate(curve);
      measure.length += half * rules[at + 1] * Math.sqrt(curve.dx * curve.dx + curve.dy * curve.dy);
    }
  }
}

/** Solves `a + 2b·t + 3c·t² = 0`, taking the vectors as complex numbers. */
function storePolynomialZeros({ ax, ay, bx, by, cx, cy }: Curve): void {
  const squareX = bx * bx - by * by - 3 * (ax * cx - ay * cy),
    squareY = 2 * bx * by - 3 * (ax * cy + ay * cx);
  const larger = Math.sqrt((Math.sqrt(squareX * squareX + squareY * squareY) + Math.abs(squareX)) / 2),
    smaller = larger === 0 ? 0 : squareY / (2 * larger);
  const rootX = squareX >= 0 ? larger : smaller,
    rootY = squareX >= 0 ? smaller : larger;
  const sign = bx * rootX + by * rootY < 0 ? -1 : 1;
  const qx = -bx - sign * rootX,
    qy = -by - sign * rootY;
  // The zeros are q / 3c and a / q.
  const overC = 1 / (3 * (cx * cx + cy * cy)),
    overQ = 1 / (qx * qx + qy * qy);
  const firstOff = (qy * cx - qx * cy) * overC,
    secondOff = (ay * qx - ax * qy) * overQ;
  zeros[0] = (qx * cx + qy * cy) * overC;
  zeros[1] = firstOff * firstOff;
  zeros[2] = (ax * qx + ay * qy) * overQ;
  zeros[3] = secondOff * secondOff;
}

/** The speed is least at the tip of the ellipse, and zero at `atanh(minor / major)` beside it. */
function storeArcZero({ ax, ay, bx, by, sweep }: Curve): void {
  const aSq = ax * ax + ay * ay,
    bSq = bx * bx + by * by,
    skew = 2 * (ax * bx + ay * by);
  const majorSq = (aSq + bSq + Math.sqrt((aSq - bSq) * (aSq - bSq) + skew * skew)) / 2;
  const off = Math.atanh(Math.min(Math.abs(ax * by - ay * bx) / majorSq, 1)) / sweep;
  zeros[0] = (Math.atan2(skew, aSq - bSq) + Math.PI) / (2 * sweep);
  zeros[1] = off * off;
  zeros[2] = zeros[3] = NaN;
}

/** Sets `curve.t` to where the whole curve, whose length `measure` holds, has run for `measure.distance`. */
export function findDistance(curve: Curve, measure: Measure): Curve {
  const { distance, length } = measure;
  if (!(distance > 0 && distance < length)) {
    curve.t = distance <= 0 ? 0 : distance >= length ? 1 : NaN;
    return curve;
  }
  search.low = 0;
  search.high = 1;
  search.guess = distance / length;
  let reached = 0,
    walked = 0;
  do {
    const t = search.guess;
    curve.from = Math.min(reached, t);
    curve.to = Math.max(reached, t);
    walked += Math.sign(t - reached) * measureLength(measure, curve).length;
    curve.t = reached = t;
    evaluate(curve);
    search.value = walked - distance;
    search.slope = Math.sqrt(curve.dx * curve.dx + curve.dy * curve.dy);
  } while (improveGuess(search));
  curve.t = search.guess;
  return curve;
}
