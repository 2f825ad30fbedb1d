// Time is cut into periods, and for each the pieces are indexed by where they can get to before it ends.
//
// Events only make the ends of a piece turn further left. So within a period, a piece stays within what it would sweep
// if its reflex ends went straight on and its convex ends moved at right angles to it.
import { boxIndexAlloc, boxIndexBuild, type BoxIndex } from '../../2d/box-index/box-index.js';
import { boxIndexQuery } from '../../2d/box-index/overlap.js';
import { grow } from '../../core/grow.js';
import { isReflex, type Wavefront } from './wavefront.js';

/** With no more pairs of a reflex vertex and a piece than this, it is quickest to try them all, once. */
const FEW_PAIRS = 600;

export interface Period {
  start: number;
  /** The last period never ends, and has no index. */
  end: number;
  /** The pieces that there were at the start, and which of them began with a reflex vertex. */
  pieces: Int32Array;
  pieceCount: number;
  reflexVertices: Int32Array;
  reflexCount: number;
  /** Twice the area of the part over its perimeter. */
  meanWidth: number;
  /** Boxes are turned to lie along this wall, the longest, so that those in a turned building fit tightly. */
  axisWall: number;
  boxes: Float64Array;
  index: BoxIndex;
  /** The result of {@link findNearbyPieces}. */
  nearby: Int32Array;
}

export function periodAlloc(): Period {
  const integers = new Int32Array(0);
  return {
    start: NaN,
    end: NaN,
    pieces: integers,
    pieceCount: 0,
    reflexVertices: integers,
    reflexCount: 0,
    meanWidth: NaN,
    axisWall: 0,
    boxes: new Float64Array(0),
    index: boxIndexAlloc(),
    nearby: integers,
  };
}

const pathBox = [NaN, NaN, NaN, NaN];

/** Starts a period where the one before it ended. */
export function startPeriod(period: Period, wave: Wavefront): void {
  const pieces = (period.pieces = grow(period.pieces, wave.movingCount)),
    reflexVertices = (period.reflexVertices = grow(period.reflexVertices, wave.movingCount));
  let pieceCount = 0,
    reflexCount = 0;
  for (let vertex = 0; vertex < wave.vertexCount; vertex++) {
    if (wave.ends[vertex] >= 0) continue;
    pieces[pieceCount++] = reflexVertices[reflexCount] = vertex;
    reflexCount += +isReflex(wave, vertex);
  }
  period.pieceCount = pieceCount;
  period.reflexCount = reflexCount;
  period.start = period.end;
  period.end = Infinity;
  // Nothing within ±1 lasts beyond time 1.
  if (reflexCount <= FEW_PAIRS / pieceCount || period.start > 1) return;
  if (period.start === 0) measureOutline(period, wave);
  chooseEnd(period, wave);
  indexPieces(period, wave);
}

function measureOutline(period: Period, wave: Wavefront): void {
  const { nodes, directions } = wave;
  let twiceArea = 0,
    perimeter = 0,
    longest = 0;
  for (let wall = 0; wall < wave.wallCount; wall++) {
    const from = 3 * wall,
      to = 3 * wave.wallEnds[wall];
    const length =
      directions[2 * wall] * (nodes[to] - nodes[from]) + directions[2 * wall + 1] * (nodes[to + 1] - nodes[from + 1]);
    twiceArea += nodes[from] * nodes[to + 1] - nodes[from + 1] * nodes[to];
    perimeter += length;
    if (length > longest) period.axisWall = wall;
    longest = Math.max(longest, length);
  }
  period.meanWidth = twiceArea / perimeter;
}

/**
 * A period lasts while the front moves by a typical piece, or by the width of the part if that is less. It at least
 * doubles the time, so that there are few.
 */
function chooseEnd(period: Period, wave: Wavefront): void {
  const { nodes, origins } = wave;
  const { pieces, pieceCount, start } = period;
  let roots = 0;
  for (let i = 0; i < pieceCount; i++) {
    const from = 3 * origins[pieces[i]],
      to = 3 * origins[wave.next[pieces[i]]];
    roots += Math.sqrt(Math.abs(nodes[to] - nodes[from]) + Math.abs(nodes[to + 1] - nodes[from + 1]));
  }
  const typical = (roots / pieceCount) * (roots / pieceCount);
  period.end = start + Math.max(start, Math.min(typical, period.meanWidth), wave.tolerance);
}

function indexPieces(period: Period, wave: Wavefront): void {
  const { pieces, pieceCount } = period;
  period.nearby = grow(period.nearby, pieceCount);
  const boxes = (period.boxes = grow(period.boxes, 4 * pieceCount));
  for (let i = 0, at = 0; i < pieceCount; i++, at += 4) {
    const piece = pieces[i],
      wall = wave.wallsOut[piece];
    boundPath(period, wave, piece, wall);
    const minX = pathBox[0],
      minY = pathBox[1],
      maxX = pathBox[2],
      maxY = pathBox[3];
    boundPath(period, wave, wave.next[piece], wall);
    boxes[at] = Math.min(minX, pathBox[0]);
    boxes[at + 1] = Math.min(minY, pathBox[1]);
    boxes[at + 2] = Math.max(maxX, pathBox[2]);
    boxes[at + 3] = Math.max(maxY, pathBox[3]);
  }
  boxIndexBuild(period.index, boxes, pieceCount);
}

/** Sets `pathBox` around the furthest way that the end of a piece of `wall` can take within the period. */
function boundPath(period: Period, wave: Wavefront, vertex: number, wall: number): void {
  const { nodes, headings, directions } = wave;
  const origin = 3 * wave.origins[vertex],
    slack = 8 * wave.tolerance;
  const age = Math.max(0, period.start - slack - nodes[origin + 2]),
    duration = period.end - period.start + 2 * slack;
  const velocityX = headings[3 * vertex] / headings[3 * vertex + 2],
    velocityY = headings[3 * vertex + 1] / headings[3 * vertex + 2];
  const goesStraight = wave.turns[vertex] < 0;
  const x = nodes[origin] + age * velocityX,
    y = nodes[origin + 1] + age * velocityY;
  const dx = duration * (goesStraight ? velocityX : -directions[2 * wall + 1]),
    dy = duration * (goesStraight ? velocityY : directions[2 * wall]);

  const cos = directions[2 * period.axisWall],
    sin = directions[2 * period.axisWall + 1];
  const along = cos * x + sin * y,
    across = cos * y - sin * x;
  const moveAlong = cos * dx + sin * dy,
    moveAcross = cos * dy - sin * dx;
  // These are the smaller and the larger of each move and zero, with no branch.
  pathBox[0] = along + (moveAlong - Math.abs(moveAlong)) / 2 - slack;
  pathBox[1] = across + (moveAcross - Math.abs(moveAcross)) / 2 - slack;
  pathBox[2] = along + (moveAlong + Math.abs(moveAlong)) / 2 + slack;
  pathBox[3] = across + (moveAcross + Math.abs(moveAcross)) / 2 + slack;
}

/** Lists in `period.nearby` the pieces that a reflex vertex may meet within the period, and gives their number. */
export function findNearbyPieces(period: Period, wave: Wavefront, vertex: number): number {
  const { nearby, pieces } = period;
  boundPath(period, wave, vertex, wave.wallsOut[vertex]);
  const count = boxIndexQuery(nearby, period.index, pathBox);
  for (let i = 0; i < count; i++) nearby[i] = pieces[nearby[i]];
  return count;
}
