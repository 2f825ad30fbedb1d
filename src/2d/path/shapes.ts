// Closed shapes, which all run counter-clockwise, so that overlapping ones add up under the non-zero rule.
import { boxIsEmpty } from '../box.js';
import type { BoxIn, CircleIn, VecIn } from '../types.js';
import { notFinite, requireNumbers } from './build.js';
import { addClose, addVerb, ARC_A, ARC_B, ARC_SWEEP, ARC_TO, LINE_TO, MOVE_TO } from './path.js';
import { reserveVerbs, verbCountOf, type Path } from './path.js';

const equalRadii = /* @__PURE__ */ new Float64Array(2);

/** Adds a circle as a closed subpath, counter-clockwise from its point on the +x side. */
export function pathAddCircle(out: Path, circle: CircleIn): Path {
  requireNumbers('pathAddCircle', 'circle', circle, 3);
  equalRadii[0] = equalRadii[1] = circle[2];
  return addEllipse('pathAddCircle', out, circle, equalRadii, 0);
}

/** Adds an ellipse as a closed subpath, counter-clockwise from the end of its first radius, which `rotation` turns. */
export function pathAddEllipse(out: Path, center: VecIn, radii: VecIn, rotation = 0): Path {
  requireNumbers('pathAddEllipse', 'center', center, 2);
  requireNumbers('pathAddEllipse', 'radii', radii, 2);
  if (!Number.isFinite(rotation)) throw notFinite('pathAddEllipse', 'rotation', rotation);
  return addEllipse('pathAddEllipse', out, center, radii, rotation);
}

function addEllipse(caller: string, out: Path, center: VecIn, radii: VecIn, rotation: number): Path {
  reserveVerbs(out, verbCountOf(caller, out) + 3);
  if (radii[0] < 0 || radii[1] < 0) throw negativeRadius(caller);
  const cos = Math.cos(rotation),
    sin = Math.sin(rotation);
  const start = addVerb(out, MOVE_TO),
    at = addVerb(out, ARC_TO),
    coords = out.coords;
  coords[start] = coords[at] = center[0] + radii[0] * cos;
  coords[start + 1] = coords[at + 1] = center[1] + radii[0] * sin;
  coords[at + ARC_A] = -radii[1] * sin;
  coords[at + ARC_A + 1] = radii[1] * cos;
  coords[at + ARC_B] = -radii[0] * cos;
  coords[at + ARC_B + 1] = -radii[0] * sin;
  coords[at + ARC_SWEEP] = 2 * Math.PI;
  return addClose(out);
}

/**
 * Adds a box with round corners as a closed subpath, counter-clockwise from its side at `minY`.
 * `radius` is limited to half of the shorter side. An empty box adds nothing.
 */
export function pathAddRoundedBox(out: Path, box: BoxIn, radius: number): Path {
  reserveVerbs(out, verbCountOf('pathAddRoundedBox', out) + 10);
  if (!(radius >= 0)) throw negativeRadius('pathAddRoundedBox');
  if (boxIsEmpty(box)) return out;
  requireNumbers('pathAddRoundedBox', 'box', box, 4);
  const r = Math.min(radius, (box[2] - box[0]) / 2, (box[3] - box[1]) / 2);
  let at = addVerb(out, MOVE_TO);
  out.coords[at] = box[0] + r;
  out.coords[at + 1] = box[1];
  for (let side = 0, dx = 1, dy = 0; side < 4; side++) {
    const cornerX = box[side < 2 ? 2 : 0],
      cornerY = box[side === 1 || side === 2 ? 3 : 1];
    const length = dy === 0 ? box[2] - box[0] : box[3] - box[1];
    if (length > 2 * r && (r > 0 || side < 3)) {
      at = addVerb(out, LINE_TO);
      out.coords[at] = cornerX - r * dx;
      out.coords[at + 1] = cornerY - r * dy;
    }
    const nextX = 0 - dy,
      nextY = dx;
    if (r > 0) {
      at = addVerb(out, ARC_TO);
      const coords = out.coords;
      coords[at] = cornerX + r * nextX;
      coords[at + 1] = cornerY + r * nextY;
      coords[at + ARC_A] = r * dx;
      coords[at + ARC_A + 1] = r * dy;
      coords[at + ARC_B] = r * nextX;
      coords[at + ARC_B + 1] = r * nextY;
      coords[at + ARC_SWEEP] = Math.PI / 2;
    }
    dx = nextX;
    dy = nextY;
  }
  return addClose(out);
}

function negativeRadius(caller: string): RangeError {
  return new RangeError(`${caller}: a radius must be a number from 0 up`);
}
