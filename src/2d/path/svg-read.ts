import { scratchRecord, type Scratch } from '../../core/scratch.js';
import { addEndpointArc, endpointArcAlloc } from './arc.js';
import { addClose, addVerb, CONTROL_1, CONTROL_2, CUBIC_TO, LINE_TO, MOVE_TO, QUADRATIC_TO, STRIDE } from './path.js';
import { pathAlloc, pathClear, pathCopy, type Path } from './path.js';
import { END, isAtNumber, peek, scanFlag, scanNumber, skipTo, unexpected, type Scanner } from './svg-scan.js';

const COMMANDS = 'MmLlHhVvCcSsQqTtAaZz';

const draft: Scratch<Path> = { value: undefined };
const arc = /* @__PURE__ */ endpointArcAlloc();
const numbers = /* @__PURE__ */ new Float64Array(3);
/** What coordinates count from: the current point for a relative command, and otherwise zero. */
const origin = /* @__PURE__ */ new Float64Array(2);

/**
 * Reads SVG path data, the `d` attribute of a `<path>`. y is not flipped. Malformed text throws a SyntaxError that
 * gives the index of the fault, and leaves `out` as it was.
 */
export function pathFromSVGPath(out: Path, text: string): Path {
  if (typeof text !== 'string') throw new TypeError(`pathFromSVGPath: text must be a string, not ${typeof text}`);
  const path = pathClear(scratchRecord(draft, pathAlloc)),
    scanner: Scanner = { text, index: 0, isAfterComma: false };
  skipTo(scanner, 0, false);
  for (let previous = ''; peek(scanner) !== END;) {
    const letter = text[scanner.index],
      known = COMMANDS.indexOf(letter);
    let command = COMMANDS[known & ~1];
    if (previous === '' && command !== 'M') throw unexpected(scanner, 'M or m');
    if (known < 0) throw unexpected(scanner, 'a command');
    skipTo(scanner, scanner.index + 1, false);
    do {
      readCommand(path, scanner, command, letter !== COMMANDS[known & ~1], previous);
      previous = command;
      if (command === 'M') command = 'L';
    } while (command !== 'Z' && isAtNumber(scanner));
  }
  // Browsers draw on past a comma before a command, but one at the end is a sign of text that was cut off.
  if (scanner.isAfterComma) throw unexpected(scanner, 'a number');
  return pathCopy(out, path);
}

function readCommand(path: Path, scanner: Scanner, command: string, isRelative: boolean, previous: string): void {
  const last = STRIDE * (path.verbCount - 1);
  origin[0] = isRelative && last >= 0 ? path.coords[last] : 0;
  origin[1] = isRelative && last >= 0 ? path.coords[last + 1] : 0;
  if (command === 'Z') return void addClose(path);
  if (command === 'A') return readArc(path, scanner);
  const isCubic = command === 'C' || command === 'S',
    isQuadratic = command === 'Q' || command === 'T';
  const at = addVerb(path, isCubic ? CUBIC_TO : isQuadratic ? QUADRATIC_TO : command === 'M' ? MOVE_TO : LINE_TO),
    coords = path.coords;
  if (command === 'H' || command === 'V') {
    const axis = command === 'H' ? 0 : 1;
    coords[at + 1 - axis] = coords[last + 1 - axis];
    return readCoordinate(coords, at, axis, scanner);
  }
  if (command === 'C' || command === 'Q') readPoint(coords, at + CONTROL_1, scanner);
  else if (command === 'S') reflect(coords, at, previous === 'C' || previous === 'S' ? CONTROL_2 : 0);
  else if (command === 'T') reflect(coords, at, previous === 'Q' || previous === 'T' ? CONTROL_1 : 0);
  if (isCubic) readPoint(coords, at + CONTROL_2, scanner);
  readPoint(coords, at, scanner);
}

/** Sets the first control point to the mirror image, in the current point, of slot `mirrored` of the verb before. */
function reflect(coords: Float64Array, at: number, mirrored: number): void {
  for (let from = at - STRIDE, axis = 0; axis < 2; axis++)
    coords[at + CONTROL_1 + axis] = coords[from + axis] + (coords[from + axis] - coords[from + mirrored + axis]);
}

function readPoint(out: Float64Array, at: number, scanner: Scanner): void {
  for (let axis = 0; axis < 2; axis++) readCoordinate(out, at, axis, scanner);
}

function readCoordinate(out: Float64Array, at: number, axis: number, scanner: Scanner): void {
  const index = scanner.index;
  scanNumber(out, at + axis, scanner);
  if (!Number.isFinite((out[at + axis] += origin[axis]))) throw unexpected({ ...scanner, index }, 'a smaller number');
}

function readArc(path: Path, scanner: Scanner): void {
  const index = scanner.index;
  for (let i = 0; i < 3; i++) scanNumber(numbers, i, scanner);
  arc.radiusX = numbers[0];
  arc.radiusY = numbers[1];
  arc.rotation = (numbers[2] % 180) * (Math.PI / 180);
  arc.isLarge = scanFlag(scanner);
  arc.isPositive = scanFlag(scanner);
  readPoint(numbers, 0, scanner);
  arc.endX = numbers[0];
  arc.endY = numbers[1];
  if (!addEndpointArc(path, arc)) throw unexpected({ ...scanner, index }, 'a smaller arc');
}
