import type { BoxIn, FrameIn, Mat2dOut } from '../types.js';

/** The transform from the coordinates of `frame` to those of the world. */
export function mat2dFromFrame<T extends Mat2dOut>(out: T, frame: FrameIn): T {
  const x = frame[0],
    y = frame[1],
    cos = frame[2],
    sin = frame[3];
  out[0] = cos;
  out[1] = sin;
  out[2] = 0 - sin;
  out[3] = cos;
  out[4] = x;
  out[5] = y;
  return out;
}

/** The rigid motion that carries `from` onto `to`. Compare {@link mat2dChangeBasis}, which moves nothing. */
export function mat2dFrameToFrame<T extends Mat2dOut>(out: T, from: FrameIn, to: FrameIn): T {
  const fromX = from[0],
    fromY = from[1],
    fromCos = from[2],
    fromSin = from[3];
  const toX = to[0],
    toY = to[1],
    toCos = to[2],
    toSin = to[3];
  const cos = toCos * fromCos + toSin * fromSin,
    sin = toSin * fromCos - toCos * fromSin;
  out[0] = cos;
  out[1] = sin;
  out[2] = 0 - sin;
  out[3] = cos;
  out[4] = toX - (cos * fromX - sin * fromY);
  out[5] = toY - (sin * fromX + cos * fromY);
  return out;
}

/** Turns the coordinates of a point in `from` into the coordinates of the same point in `to`. */
export function mat2dChangeBasis<T extends Mat2dOut>(out: T, from: FrameIn, to: FrameIn): T {
  const fromCos = from[2],
    fromSin = from[3],
    toCos = to[2],
    toSin = to[3];
  const dx = from[0] - to[0],
    dy = from[1] - to[1];
  const cos = toCos * fromCos + toSin * fromSin,
    sin = toCos * fromSin - toSin * fromCos;
  out[0] = cos;
  out[1] = sin;
  out[2] = 0 - sin;
  out[3] = cos;
  out[4] = toCos * dx + toSin * dy;
  out[5] = toCos * dy - toSin * dx;
  return out;
}

/**
 * Scales and moves `from` onto `to`, centre on centre. `contain` and `cover` keep its proportions; `stretch` does not.
 * Returns false if a box is empty, or if `from` has too little extent to set the scale.
 */
export function mat2dFitBox(
  out: Mat2dOut,
  from: BoxIn,
  to: BoxIn,
  fit: 'contain' | 'cover' | 'stretch' = 'contain',
): boolean {
  const width = from[2] - from[0],
    height = from[3] - from[1];
  const toWidth = to[2] - to[0],
    toHeight = to[3] - to[1];
  if (!(width >= 0 && height >= 0 && toWidth >= 0 && toHeight >= 0)) return false;
  let scaleX = toWidth / width,
    scaleY = toHeight / height;
  if (fit !== 'stretch') {
    const byWidth = height === 0 || (width !== 0 && (fit === 'cover' ? scaleX > scaleY : scaleX < scaleY));
    scaleX = scaleY = byWidth ? scaleX : scaleY;
  }
  const tx = (to[0] + to[2] - scaleX * (from[0] + from[2])) / 2;
  const ty = (to[1] + to[3] - scaleY * (from[1] + from[3])) / 2;
  if (!Number.isFinite(tx + ty)) return false;
  out[0] = scaleX;
  out[1] = 0;
  out[2] = 0;
  out[3] = scaleY;
  out[4] = tx;
  out[5] = ty;
  return true;
}
