import type { Mesh } from '../../mesh.js';
import { appendCap, type Cap } from '../skin/cap.js';

/** Stations that lay an outline flat: at z = 0, and at the height that is in slot `HEIGHT`. */
const levels = /* @__PURE__ */ Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0);
const BOTTOM = 0,
  TOP = 9,
  HEIGHT = 11;

/** Appends the two flat faces of a prism. */
export function appendEnds(mesh: Mesh, bottom: Cap, top: Cap, height: number): void {
  levels[HEIGHT] = height;
  appendCap(mesh, bottom, levels, BOTTOM, true);
  appendCap(mesh, top, levels, TOP, false);
}
