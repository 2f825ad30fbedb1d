// Arcs as SVG and Canvas give them: by radii and a rotation.
import { ROUNDING, type Curve } from '../curve/curve.js';
import { addVerb, ARC_A, ARC_B, ARC_SWEEP, ARC_TO, LINE_TO, STRIDE, type Path } from './path.js';

/** An arc in SVG's endpoint form, with its rotation in radians. */
export interface EndpointArc {
  radiusX: number;
  radiusY: number;
  rotation: number;
  isLarge: boolean;
  isPositive: boolean;
  endX: number;
  endY: number;
}

export function endpointArcAlloc(): EndpointArc {
  return { radiusX: NaN, radiusY: NaN, rotation: NaN, isLarge: false, isPositive: false, endX: NaN, endY: NaN };
}

/** Appends an arc by the rules of SVG. Returns false, and adds nothing, if its numbers overflow. */
export function addEndpointArc(out: Path, arc: EndpointArc): boolean {
  const last = STRIDE * (out.verbCount - 1),
    { endX, endY } = arc;
  const chordX = endX - out.coords[last],
    chordY = endY - out.coords[last + 1];
  if (chordX === 0 && chordY === 0) return true;
  // Stretched along its y axis, the ellipse is a circle.
  const cos = Math.cos(arc.rotation),
    sin = Math.sin(arc.rotation),
    aspect = Math.abs(arc.radiusY / arc.radiusX),
    radius = Math.abs(arc.radiusX);
  const halfX = (chordX * cos + chordY * sin) / 2,
    halfY = (chordY * cos - chordX * sin) / (2 * aspect);
  const half = Math.sqrt(halfX * halfX + halfY * halfY);
  // Near a half turn, the square root would blow rounding errors up into a visible shift of the centre.
  const noise = (ROUNDING / 4) * (radius + (Math.abs(endX) + Math.abs(endY)) / Math.min(aspect, 1));
  const rise = radius - half <= Math.min(noise, 1e-6 * radius) ? 0 : Math.sqrt((radius - half) * (radius + half));
  const sweep = 2 * Math.atan2(half, arc.isLarge ? -rise : rise),
    turn = arc.isPositive ? 1 : -1;
  const lean = ((arc.isLarge ? -turn : turn) * rise) / half;
  const toCenterX = halfX - lean * halfY,
    toCenterY = halfY + lean * halfX;
  const isStraight = radius === 0 || aspect === 0 || sweep < Number.EPSILON;
  if (!isStraight && !Number.isFinite((Math.abs(toCenterX) + Math.abs(toCenterY)) * (1 + aspect))) return false;
  const at = addVerb(out, isStraight ? LINE_TO : ARC_TO),
    coords = out.coords;
  coords[at] = endX;
  coords[at + 1] = endY;
  if (isStraight) return true;
  coords[at + ARC_A] = turn * (toCenterY * cos + aspect * toCenterX * sin);
  coords[at + ARC_A + 1] = turn * (toCenterY * sin - aspect * toCenterX * cos);
  coords[at + ARC_B] = toCenterX * cos - aspect * toCenterY * sin;
  coords[at + ARC_B + 1] = toCenterX * sin + aspect * toCenterY * cos;
  coords[at + ARC_SWEEP] = sweep;
  return true;
}

/** Writes the endpoint form of an arc, with the longer radius as `radiusX`: a singular value decomposition. */
export function storeEndpointArc(out: EndpointArc, { ax, ay, bx, by, sweep, endX, endY }: Curve): EndpointArc {
  const widthSq = ax * ax + bx * bx,
    heightSq = ay * ay + by * by,
    skew = 2 * (ax * ay + bx * by);
  const spread = Math.sqrt((widthSq - heightSq) * (widthSq - heightSq) + skew * skew),
    area = ax * by - ay * bx;
  const isCircle = spread <= 8 * ROUNDING * widthSq;
  out.radiusX = Math.sqrt(isCircle ? widthSq : (widthSq + heightSq + spread) / 2);
  out.radiusY = isCircle ? out.radiusX : Math.abs(area) / out.radiusX;
  out.rotation = isCircle ? 0 : Math.atan2(skew, widthSq - heightSq) / 2;
  out.isLarge = sweep > Math.PI;
  out.isPositive = area > 0;
  out.endX = endX;
  out.endY = endY;
  return out;
}
