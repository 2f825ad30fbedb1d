// Paths going out, to SVG and to Canvas.
import { curveAlloc, evaluate, isPoint } from '../curve/curve.js';
import { project, projectionAlloc } from '../curve/projection.js';
import { endpointArcAlloc, storeEndpointArc } from './arc.js';
import { ARC_TO, CLOSE, CONTROL_1, CONTROL_2, CUBIC_TO, MOVE_TO, QUADRATIC_TO, STRIDE } from './path.js';
import { loadVerb, verbCountOf, type Path } from './path.js';

/** What a path is traced onto. A Canvas context and a `Path2D` both have these methods. */
export interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise: boolean,
  ): void;
  closePath(): void;
}

/** The ends of an arc that sweeps more than this are too close together to fix its centre. */
const NEARLY_FULL = 6.28;
/** Nor do they fix it on an ellipse that is thinner than this, which is as good as straight. */
const NEARLY_FLAT = 1e-8;

const curve = /* @__PURE__ */ curveAlloc();
const arc = /* @__PURE__ */ endpointArcAlloc();
const majorAxis = /* @__PURE__ */ projectionAlloc();

/** Traces the path onto a Canvas context or a `Path2D`. The caller begins the path, and fills or strokes it. */
export function pathDraw(context: PathContext, path: Readonly<Path>): void {
  const count = verbCountOf('pathDraw', path),
    { verbs, coords } = path;
  for (let i = 0, at = 0; i < count; i++, at += STRIDE) {
    const x = coords[at],
      y = coords[at + 1];
    const x1 = coords[at + CONTROL_1],
      y1 = coords[at + CONTROL_1 + 1];
    if (verbs[i] === MOVE_TO) context.moveTo(x, y);
    else if (verbs[i] === CLOSE) context.closePath();
    else if (verbs[i] === QUADRATIC_TO) context.quadraticCurveTo(x1, y1, x, y);
    else if (verbs[i] === CUBIC_TO)
      context.bezierCurveTo(x1, y1, coords[at + CONTROL_2], coords[at + CONTROL_2 + 1], x, y);
    else if (verbs[i] === ARC_TO && loadVerb(curve, path, i) && !isPoint(curve)) drawArc(context);
    else context.lineTo(x, y);
  }
}

function drawArc(context: PathContext): void {
  const { radiusX, radiusY, rotation, isPositive } = storeEndpointArc(arc, curve),
    { startX, startY, ax, ay, bx, by, sweep } = curve;
  const cos = Math.cos(rotation),
    sin = Math.sin(rotation),
    turn = isPositive ? 1 : -1;
  // The angle comes from the major axis alone, so that a flat ellipse has one too.
  const start = Math.atan2(-turn * (ax * cos + ay * sin), -(bx * cos + by * sin)) + 0;
  context.ellipse(startX + bx, startY + by, radiusX, radiusY, rotation, start, start + turn * sweep, !isPositive);
}

/**
 * Gives SVG path data in absolute commands, such as `M0 0Q2 4 4 0Z`. A whole ellipse becomes two arcs.
 * Numbers keep all their digits, and y is not flipped. Allocates.
 */
export function pathToSVGPath(path: Readonly<Path>): string {
  const count = verbCountOf('pathToSVGPath', path),
    { verbs, coords } = path;
  const point = (at: number): string => `${coords[at]} ${coords[at + 1]}`;
  let text = '';
  for (let i = 0, at = 0; i < count; i++, at += STRIDE) {
    if (verbs[i] === CLOSE) text += 'Z';
    else if (verbs[i] === QUADRATIC_TO) text += `Q${point(at + CONTROL_1)} ${point(at)}`;
    else if (verbs[i] === CUBIC_TO) text += `C${point(at + CONTROL_1)} ${point(at + CONTROL_2)} ${point(at)}`;
    else if (verbs[i] === ARC_TO && loadVerb(curve, path, i) && !isPoint(curve)) text += arcCommands();
    else text += `${verbs[i] === MOVE_TO ? 'M' : 'L'}${point(at)}`;
  }
  return text;
}

function arcCommands(): string {
  const { radiusX, radiusY, rotation, isLarge, isPositive } = storeEndpointArc(arc, curve);
  const commandTo = (command: string, t: number): string => {
    curve.t = t;
    evaluate(curve);
    return `${command}${curve.x} ${curve.y}`;
  };
  if (radiusY < NEARLY_FLAT * radiusX) {
    majorAxis.axisX = Math.cos(rotation);
    majorAxis.axisY = Math.sin(rotation);
    project(majorAxis, curve);
    return Array.from(majorAxis.stops.subarray(1, majorAxis.stopCount), (t) => commandTo('L', t)).join('');
  }
  const isHalved = curve.sweep > NEARLY_FULL;
  const command = `A${radiusX} ${radiusY} ${(rotation * 180) / Math.PI} ${+(isLarge && !isHalved)} ${+isPositive} `;
  return (isHalved ? commandTo(command, 0.5) : '') + commandTo(command, 1);
}
