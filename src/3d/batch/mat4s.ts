import { requireLength } from '../../core/check.js';
import { copyNumbers } from '../../core/tuple.js';
import type { NumbersIn, NumbersOut } from '../../core/types.js';
import { checkCompose, checkHierarchy, checkMap } from './check.js';

/** Multiplies pair by pair: matrix `i` of `out` is that of `a` times that of `b`. `out` needs length `16 * count`. */
export function mat4sMultiply<T extends NumbersOut>(out: T, a: NumbersIn, b: NumbersIn, count?: number): T {
  const end = 16 * checkMap('mat4sMultiply', out, a, 16, count);
  requireLength('mat4sMultiply', 'b', b, end);
  for (let at = 0; at < end; at += 16) multiplyAt(out, a, at, b, at);
  return out;
}

/**
 * Finds the world matrix of each node: that of its parent times its local one. `parents[i]` is an earlier node, or -1
 * for a root; anything later is a RangeError. `out` needs length `16 * count`.
 */
export function mat4sFromHierarchy<T extends NumbersOut>(
  out: T,
  locals: NumbersIn,
  parents: NumbersIn,
  count?: number,
): T {
  const n = checkHierarchy('mat4sFromHierarchy', out, locals, parents, count);
  for (let i = 0; i < n; i++) {
    if (parents[i] < 0) copyNumbers(out, 16 * i, locals, 16 * i, 16);
    else multiplyAt(out, out, 16 * parents[i], locals, 16 * i);
  }
  return out;
}

function multiplyAt(out: NumbersOut, a: NumbersIn, aAt: number, b: NumbersIn, at: number): void {
  const a00 = a[aAt],
    a01 = a[aAt + 1],
    a02 = a[aAt + 2],
    a03 = a[aAt + 3];
  const a10 = a[aAt + 4],
    a11 = a[aAt + 5],
    a12 = a[aAt + 6],
    a13 = a[aAt + 7];
  const a20 = a[aAt + 8],
    a21 = a[aAt + 9],
    a22 = a[aAt + 10],
    a23 = a[aAt + 11];
  const a30 = a[aAt + 12],
    a31 = a[aAt + 13],
    a32 = a[aAt + 14],
    a33 = a[aAt + 15];
  for (let i = at; i < at + 16; i += 4) {
    const x = b[i],
      y = b[i + 1],
      z = b[i + 2],
      w = b[i + 3];
    out[i] = a00 * x + a10 * y + a20 * z + a30 * w;
    out[i + 1] = a01 * x + a11 * y + a21 * z + a31 * w;
    out[i + 2] = a02 * x + a12 * y + a22 * z + a32 * w;
    out[i + 3] = a03 * x + a13 * y + a23 * z + a33 * w;
  }
}

/**
 * Makes each matrix as {@link mat4FromRotationTranslationScale} does, from lists of 3, 4 and 3 numbers an item.
 * `out` needs length `16 * count`, and must not be one of those lists.
 */
export function mat4sCompose<T extends NumbersOut>(
  out: T,
  translations: NumbersIn,
  rotations: NumbersIn,
  scales: NumbersIn,
  count?: number,
): T {
  const n = checkCompose('mat4sCompose', out, translations, rotations, scales, count);
  for (let i = 0, at = 0; i < n; i++, at += 16) {
    const x = rotations[4 * i],
      y = rotations[4 * i + 1],
      z = rotations[4 * i + 2],
      w = rotations[4 * i + 3];
    const sx = scales[3 * i],
      sy = scales[3 * i + 1],
      sz = scales[3 * i + 2];
    const x2 = x + x,
      y2 = y + y,
      z2 = z + z;
    out[at] = (1 - (y * y2 + z * z2)) * sx;
    out[at + 1] = (x * y2 + w * z2) * sx;
    out[at + 2] = (x * z2 - w * y2) * sx;
    out[at + 4] = (x * y2 - w * z2) * sy;
    out[at + 5] = (1 - (x * x2 + z * z2)) * sy;
    out[at + 6] = (y * z2 + w * x2) * sy;
    out[at + 8] = (x * z2 + w * y2) * sz;
    out[at + 9] = (y * z2 - w * x2) * sz;
    out[at + 10] = (1 - (x * x2 + y * y2)) * sz;
    out[at + 12] = translations[3 * i];
    out[at + 13] = translations[3 * i + 1];
    out[at + 14] = translations[3 * i + 2];
    out[at + 3] = out[at + 7] = out[at + 11] = 0;
    out[at + 15] = 1;
  }
  return out;
}
