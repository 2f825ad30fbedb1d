import type { Polylines } from '../../2d/types.js';
import { itemCount } from '../../core/check.js';
import { requireAttached } from '../../core/grow.js';
import { aboveLimit } from '../../core/limit.js';
import { pathsReserve } from '../../core/paths.js';
import type { NumbersIn } from '../../core/types.js';
import { polygonValidate } from '../../polygon/validity/validate.js';
import { requireWhole } from './options.js';
import { closeOutline, emptyOutline, pushPoint, type Outline } from './skin/outline.js';

/**
 * One step of a path, from where the last one ended. An arc turns by `angle` about a centre, counter-clockwise if
 * that is positive; with `aspect`, it follows an ellipse that is this many times as high as it is wide.
 */
export type PathCommand =
  | readonly [kind: 'move' | 'line', x: number, y: number]
  | readonly [kind: 'arc', centreX: number, centreY: number, angle: number, aspect?: number]
  | readonly [kind: 'quadratic', controlX: number, controlY: number, x: number, y: number]
  | readonly [kind: 'cubic', x1: number, y1: number, x2: number, y2: number, x: number, y: number];

/**
 * A cross-section, which a straight line closes if it is open. In `Polylines`, each path is a section that becomes one
 * smooth face. In a flat list of x and y, each edge is a section.
 */
export type ProfileIn = Readonly<Polylines> | NumbersIn;

const MAX_POINTS = 1 << 24;

/**
 * Makes a profile with one section for each line and curve of `path`, which has a `'move'` first and nowhere else.
 * A curve gets `segments` edges, and an arc that many for each quarter turn.
 */
export function profileFromPath(out: Polylines, path: readonly PathCommand[], segments = 12): Polylines {
  requireWhole('profileFromPath', 'segments', segments, 1, 4096);
  if (!Array.isArray(path) || path.length === 0)
    throw new TypeError("profileFromPath: path must be a list of commands, such as [['move', 0, 0], ['line', 1, 0]]");
  let pointCount = 0;
  for (let i = 0; i < path.length; i++) {
    checkCommand(path[i], i);
    pointCount += 1 + edgeCount(path[i], segments);
  }
  if (pointCount > MAX_POINTS) throw aboveLimit('profileFromPath', 'segments', pointCount, 'points', MAX_POINTS);
  pathsReserve(out, path.length, 2 * pointCount);
  const coords = out.coords;
  out.offsets[0] = 0;
  coords[0] = path[0][1];
  coords[1] = path[0][2];
  for (let i = 1; i < path.length; i++) {
    const edges = edgeCount(path[i], segments),
      start = out.offsets[i - 1];
    sample(coords, 2 * start, path[i], edges);
    const end = (out.offsets[i] = start + edges + 1);
    coords[2 * end] = coords[2 * end - 2];
    coords[2 * end + 1] = coords[2 * end - 1];
  }
  out.count = path.length - 1;
  return out;
}

function checkCommand(command: PathCommand, index: number): void {
  const kind = command?.[0];
  const length =
    kind === 'move' || kind === 'line' ? 3 : kind === 'quadratic' ? 5 : kind === 'cubic' ? 7 : kind === 'arc' ? 4 : 0;
  if (length === 0) throw badCommand(index, "is not 'move', 'line', 'arc', 'quadratic' or 'cubic'");
  if ((kind === 'move') !== (index === 0))
    throw badCommand(index, index === 0 ? "must be a 'move'" : "is a second 'move'");
  if (command.length !== length && !(kind === 'arc' && command.length === 5))
    throw badCommand(index, `needs ${length - 1} numbers`);
  for (let i = 1; i < command.length; i++)
    if (!Number.isFinite(command[i])) throw badCommand(index, 'has a value that is not a finite number');
  if (command[0] !== 'arc') return;
  if (Math.abs(command[3]) > 2 * Math.PI) throw badCommand(index, 'has an angle of more than 2π radians');
  if ((command[4] ?? 1) <= 0) throw badCommand(index, 'has an aspect that is not positive');
}

function badCommand(index: number, fault: string): RangeError {
  return new RangeError(`profileFromPath: command ${index} ${fault}`);
}

function edgeCount(command: PathCommand, segments: number): number {
  if (command[0] === 'arc') return Math.max(1, Math.ceil((segments * Math.abs(command[3])) / (Math.PI / 2) - 1e-9)) | 0;
  return command[0] === 'quadratic' || command[0] === 'cubic' ? segments : 1;
}

/** Writes the points that follow the one at offset `at`. */
function sample(coords: Float64Array, at: number, command: PathCommand, edges: number): void {
  const x0 = coords[at],
    y0 = coords[at + 1];
  for (let i = 1, to = at + 2; i <= edges; i++, to += 2) {
    const t = i / edges,
      s = 1 - t;
    if (command[0] === 'arc') {
      const dx = x0 - command[1],
        dy = y0 - command[2],
        aspect = command[4] ?? 1;
      const cos = Math.cos(t * command[3]),
        sin = Math.sin(t * command[3]);
      coords[to] = command[1] + dx * cos - (dy / aspect) * sin;
      coords[to + 1] = command[2] + dx * aspect * sin + dy * cos;
    } else if (command[0] === 'quadratic') {
      coords[to] = s * s * x0 + 2 * s * t * command[1] + t * t * command[3];
      coords[to + 1] = s * s * y0 + 2 * s * t * command[2] + t * t * command[4];
    } else if (command[0] === 'cubic') {
      coords[to] = s * s * s * x0 + 3 * s * t * (s * command[1] + t * command[3]) + t * t * t * command[5];
      coords[to + 1] = s * s * s * y0 + 3 * s * t * (s * command[2] + t * command[4]) + t * t * t * command[6];
    } else {
      coords[to] = command[1];
      coords[to + 1] = command[2];
    }
  }
}

/** Arcs miss the axis and each other's ends by rounding. Gaps within this fraction of the profile's size are closed. */
const ROUNDING = 1e-12;

/** Checks `profile` in the name of `caller`, and gives it as the shared outline. */
export function readProfile(caller: string, profile: ProfileIn): Outline {
  if (typeof profile !== 'object' || profile === null || !('length' in profile || 'offsets' in profile))
    throw new TypeError(`${caller}: profile must come from profileFromPath, or be a flat list of x and y`);
  const sections = 'offsets' in profile ? profile : undefined;
  const coords = 'offsets' in profile ? profile.coords : profile;
  if (sections) {
    requireAttached(caller, 'profile', sections.coords, sections.count);
    requireAttached(caller, 'profile', sections.offsets, sections.count);
  }
  const count = itemCount(caller, coords, 2, sections?.offsets[sections.count]);
  const first = sections ? sections.offsets[0] : 0;
  let size = 0;
  for (let i = 2 * first; i < 2 * count; i++) {
    if (!Number.isFinite(coords[i])) throw new RangeError(`${caller}: point ${i >> 1} of the profile is not finite`);
    size = Math.max(size, Math.abs(coords[i]));
  }
  const outline = emptyOutline(),
    { pen } = outline,
    gap = ROUNDING * size;
  for (let i = first, section = 0; i < count; i++) {
    while (sections && sections.offsets[section + 1] <= i) section++;
    const x = coords[2 * i],
      y = coords[2 * i + 1];
    const isRepeat = i > first && Math.abs(x - pen[0]) + Math.abs(y - pen[1]) <= gap;
    const from = Math.abs(x - coords[2 * first]) + Math.abs(y - coords[2 * first + 1]) <= gap ? 2 * first : 2 * i;
    if (!isRepeat) {
      pen[0] = Math.abs(coords[from]) <= gap ? 0 : +coords[from];
      pen[1] = coords[from + 1];
    }
    pushPoint(outline, !sections || i === sections.offsets[section] || i + 1 === sections.offsets[section + 1]);
  }
  if (outline.count < 3) throw new RangeError(`${caller}: the profile needs three distinct points`);
  closeOutline(outline);
  const fault = polygonValidate(outline.polygon);
  if (fault !== null) throw new RangeError(`${caller}: the profile is not a simple outline: ${fault.message}`);
  return outline;
}
